// Builds C or C++ again with checks on every access, to find the line at which it first goes astray.
import type { TestFile } from '../../judge/trial.js';
import type { Runner } from './runner.js';
import type { Source } from './source.js';

const FLAGS = '-g -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS';
const SETTINGS = 'detect_leaks=0:handle_abort=1:print_stacktrace=1:print_legend=0:stack_trace_format="at %s:%l"';
const SECONDS = 3;
/** The checks take memory of their own. */
const MEMORY_FACTOR = 3;
const FINDINGS = [/runtime error: (.*)/, /(Assertion .* failed)/, /what\(\): +(.*)/, /AddressSanitizer: ([\w-]+)/];
const PLAIN_WORDS: Readonly<Record<string, string | undefined>> = {
  "Assertion '__n < this->size()' failed": 'an index past the end of a container',
  SEGV: 'an access to memory that it does not own',
};

/** The first finding on any of the files, with its line of source. Nothing if the compiler has no sanitizers. */
export async function sanitize(
  source: Source,
  runner: Runner,
  files: readonly TestFile[],
): Promise<string | undefined> {
  const built = files.length > 0 ? await source.rebuild(FLAGS) : undefined;
  if (!built) return undefined;
  const env = { ASAN_OPTIONS: SETTINGS, UBSAN_OPTIONS: SETTINGS };
  const program = runner.program({ ...built, env, memory: MEMORY_FACTOR * source.memory }, source.shown);
  for (const file of files) {
    const { ending, exitCode, stderr } = await program(file, SECONDS);
    if (ending !== 'exit') return undefined;
    const found = FINDINGS.map((pattern) => pattern.exec(stderr)).find(Boolean);
    if (exitCode === 0 || !found) continue;
    const rest = stderr.slice(stderr.lastIndexOf('\n', found.index) + 1);
    const line = parseInt(rest.split(`${source.file}:`).at(1) ?? '');
    if (line > 0) return `${source.file}:${line}: ${PLAIN_WORDS[found[1]] ?? found[1]}\n  ${source.line(line).trim()}`;
  }
  return undefined;
}
