// Runs C or C++ with checks on every access, to find the line at which it first goes wrong.
import { workOf } from '../../judge/cases/weight.js';
import { inOrder } from '../../judge/jobs.js';
import type { Judged } from '../../judge/judge.js';
import type { SanitizerFinding } from '../../judge/diagnosis/finding.js';
import { literally } from '../../judge/report/excerpt.js';
import { inFiles, testFile, type Run, type TestFile } from '../../judge/trial.js';
import type { Launch } from '../runner/launch.js';
import type { Runner } from '../runner/runner.js';
import type { Source } from './source.js';

export const SANITIZER_FLAGS = '-g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS';
const SETTINGS = 'detect_leaks=0:handle_abort=1:print_stacktrace=1:print_legend=0:stack_trace_format="at %s:%l"';
/** For all files together. */
const SECONDS = 3;
/** The checks take memory of their own. */
const MEMORY_FACTOR = 3;
/** They are slow too, so after AC they get only cases of up to this many table entries. */
const LIGHT_CASE = 4000;

/** The C++ library's own assertions are in plain quotes, and the user's are not. */
const FINDINGS: readonly (readonly [kind: string, RegExp])[] = [
  ['Undefined behaviour', /runtime error: (.*)/],
  ['Undefined behaviour', /Assertion '(.*)' failed/],
  ['Failed assertion', /Assertion `(.*)' failed/],
  ['Failed assertion', /Assertion failed: (.*?)(?:, function| \(|$)/m],
  ['Uncaught exception', /(?:what\(\):|uncaught exception of type) +(.*)/],
  ['Undefined behaviour', /AddressSanitizer: attempting (double-free|free)/],
  ['Stack overflow', /AddressSanitizer: (stack-overflow)/],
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

export function lightFiles({ passed }: Judged): TestFile[] {
  const light = passed.flatMap(({ file }) => file.problems).filter((problem) => workOf(problem) <= LIGHT_CASE);
  return inFiles(light).map((problems) => testFile(problems));
}

function findingIn({ exitCode, stderr }: Run, { file, text }: Source): SanitizerFinding | undefined {
  // The name must stand whole: "e.cpp" is also the end of the sanitizer's own "asan_new_delete.cpp".
  const ownLine = new RegExp(`(?<!\\S)(?:\\./)?${literally(file)}:(\\d+)`);
  for (const [kind, pattern] of exitCode === 0 ? [] : FINDINGS) {
    const found = pattern.exec(stderr);
    const rest = found ? stderr.slice(stderr.lastIndexOf('\n', found.index) + 1) : '';
    const line = Number(ownLine.exec(rest)?.[1]);
    const code = text.split('\n')[line - 1]?.trim();
    if (found && line > 0) return { kind, text: `${file}:${line}: ${PLAIN_WORDS[found[1]] ?? found[1]}\n  ${code}` };
  }
  return undefined;
}

/** The first finding on any of the files, with its line of source. */
export async function sanitize(
  { debug, shown }: { debug: Launch; shown: (text: string) => string },
  source: Source,
  runner: Runner,
  files: readonly TestFile[],
  jobs: number,
): Promise<SanitizerFinding | undefined> {
  const env = { ASAN_OPTIONS: SETTINGS, UBSAN_OPTIONS: SETTINGS };
  const program = runner.program({ ...debug, env, memory: MEMORY_FACTOR * (debug.memory ?? 0) }, shown);
  const until = performance.now() + SECONDS * 1000;
  for await (const run of inOrder(files, (file) => program(file, (until - performance.now()) / 1000), jobs)) {
    const finding = findingIn(run, source);
    if (finding || run.ending !== 'exit') return finding;
  }
  return undefined;
}
