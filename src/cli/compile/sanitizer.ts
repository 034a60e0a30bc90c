// Runs C or C++ with checks on every access, to find the line at which it first goes wrong.
import { workOf } from '../../judge/cases/weight.js';
import { inOrder } from '../../judge/jobs.js';
import type { Judged } from '../../judge/judge.js';
import type { SanitizerFinding } from '../../judge/diagnosis/finding.js';
import { SMALL_STACK } from '../../judge/diagnosis/recursion.js';
import { literally } from '../../judge/report/excerpt.js';
import { inFiles, testFile, type Run, type TestFile } from '../../judge/trial.js';
import type { Launch } from '../runner/launch.js';
import type { Runner } from '../runner/runner.js';
import type { Source } from './source.js';

/** Each finding ends the run. For an overflow of a number, `halt_on_error` decides that. */
const CHECKS = '-fsanitize=address,undefined -fno-sanitize-recover=all -fsanitize-recover=signed-integer-overflow';
/** For GCC's library, and for libc++, which says what failed only in this mode. */
const ASSERTIONS = '-D_GLIBCXX_ASSERTIONS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG';
export const SANITIZER_FLAGS = `-g1 ${CHECKS} ${ASSERTIONS}`;
const SETTINGS = 'detect_leaks=0:handle_abort=1:print_stacktrace=1:print_legend=0:stack_trace_format="#%n at %s:%l"';
/** For all files together. */
const SECONDS = 3;
/** The checks take memory of their own. */
const MEMORY_FACTOR = 3;
/** They are slow too, so after AC they get only cases of up to this many table entries. */
const LIGHT_CASE = 4000;
/** In MiB: the small stack, and the sanitizers' own needs. A program that fills the heap instead is soon stopped. */
const RECURSION_MEMORY = 8 * SMALL_STACK;
/** A trace ends after about 250 frames. Neither a large local array nor a recursion over 20 minutes reaches this one. */
const DEEP_FRAME = /^#240 at /m;
const ENV = { ASAN_OPTIONS: SETTINGS, UBSAN_OPTIONS: `${SETTINGS}:halt_on_error=1` };
/** In an endless recursion, the coins may overflow long before the stack does. That is only a symptom. */
const RECURSION_ENV = { ...ENV, UBSAN_OPTIONS: `${SETTINGS}:halt_on_error=0:print_stacktrace=0` };

const STACK_OVERFLOW = /AddressSanitizer: (stack-overflow)/;
/** The C++ library's own assertions are in plain quotes, and the user's are not. */
const FINDINGS: readonly (readonly [kind: string, RegExp])[] = [
  ['Undefined behaviour', /runtime error: (.*)/],
  ['Undefined behaviour', /Assertion '(.*)' failed/],
  ['Undefined behaviour', /: (?:libc\+\+ Hardening )?assertion .* failed: (.*)/],
  ['Failed assertion', /Assertion `(.*)' failed/],
  ['Failed assertion', /Assertion failed: (.*?)(?:, function| \(|$)/m],
  ['Uncaught exception', /(?:what\(\):|uncaught exception of type) +(.*)/],
  ['Undefined behaviour', /AddressSanitizer: attempting (double-free|free)/],
  ['Stack overflow', STACK_OVERFLOW],
  [
    'Undefined behaviour',
    /AddressSanitizer: (SEGV|FPE|[\w-]*(?:-buffer-|use-after-|-free|-overlap)[\w-]*|container-overflow)/,
  ],
];
const PLAIN_WORDS: Readonly<Record<string, string | undefined>> = {
  '__n < this->size()': 'an index past the end of a container',
  SEGV: 'an access to memory that it does not own',
  FPE: 'a division by zero',
  'double-free': 'memory that is freed twice',
  free: 'freeing memory that was not allocated',
};

interface DebugBuild {
  readonly debug: Launch;
  readonly shown: (text: string) => string;
}

export function lightFiles({ passed }: Judged): TestFile[] {
  const light = passed.flatMap(({ file }) => file.problems).filter((problem) => workOf(problem) <= LIGHT_CASE);
  return inFiles(light).map((problems) => testFile(problems));
}

/** The source's lines that a message names, innermost first. */
function ownLines(message: string, { file }: Source): number[] {
  // The name must stand whole: "e.cpp" is also the end of the sanitizer's own "asan_new_delete.cpp".
  const ownLine = new RegExp(`(?<!\\S)(?:\\./)?${literally(file)}:(\\d+)`, 'g');
  return [...message.matchAll(ownLine)].map((found) => Number(found[1]));
}

function findingAt(line: number, kind: string, words: string, { file, text }: Source): SanitizerFinding {
  return { kind, text: `${file}:${line}: ${words}\n  ${text.split('\n')[line - 1]?.trim()}` };
}

/** The stack may run out in any function that the recursion calls, so its line is the one with the most frames. */
function recursionIn({ stderr }: Run, source: Source): SanitizerFinding | undefined {
  const start = stderr.search(STACK_OVERFLOW);
  if (start < 0 || !DEEP_FRAME.test(stderr)) return undefined;
  const lines = ownLines(stderr.slice(start), source);
  const frames = (line: number): number => lines.filter((other) => other === line).length;
  const [line] = lines.toSorted((a, b) => frames(b) - frames(a));
  return line > 0 ? findingAt(line, 'Stack overflow', 'a recursion that is endless, or too deep', source) : undefined;
}

function findingIn(run: Run, source: Source): SanitizerFinding | undefined {
  const { exitCode, stderr } = run;
  const recursion = recursionIn(run, source);
  if (recursion) return recursion;
  for (const [kind, pattern] of exitCode === 0 ? [] : FINDINGS) {
    const found = pattern.exec(stderr);
    const [line] = ownLines(found ? stderr.slice(stderr.lastIndexOf('\n', found.index) + 1) : '', source);
    if (found && line > 0) return findingAt(line, kind, PLAIN_WORDS[found[1]] ?? found[1], source);
  }
  return undefined;
}

/** The line of a recursion that overflows a small stack. No other finding counts, as a judge's stack is larger. */
export async function findRecursion(
  { debug, shown }: DebugBuild,
  source: Source,
  runner: Runner,
  file: TestFile,
): Promise<SanitizerFinding | undefined> {
  const program = runner.program({ ...debug, env: RECURSION_ENV, memory: RECURSION_MEMORY, stack: SMALL_STACK }, shown);
  return recursionIn(await program(file, SECONDS), source);
}

/** The first finding on any of the files, with its line of source. */
export async function sanitize(
  { debug, shown }: DebugBuild,
  source: Source,
  runner: Runner,
  files: readonly TestFile[],
  jobs: number,
): Promise<SanitizerFinding | undefined> {
  const program = runner.program({ ...debug, env: ENV, memory: MEMORY_FACTOR * (debug.memory ?? 0) }, shown);
  const until = performance.now() + SECONDS * 1000;
  for await (const run of inOrder(files, (file) => program(file, (until - performance.now()) / 1000), jobs)) {
    const finding = findingIn(run, source);
    if (finding || run.ending !== 'exit') return finding;
  }
  return undefined;
}
