// Goes through the cases of an input and prints something for each, as `solve` and `explain` both do.
import { answerLine } from '../format/print.js';
import { LimitError } from '../model/errors.js';
import { DEFAULT_MAX_MEMORY, MIB } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { bestTotal, type Settings } from '../solver/drive.js';
import { EXIT, Failure } from './failure.js';
import { readInput, type Input } from './system/input.js';
import { print, progress } from './system/terminal.js';

export interface AnswerOptions {
  readonly json?: boolean;
  readonly maxMemory?: number;
  /** The one case to answer. */
  readonly only?: number;
}

const FLUSH_LENGTH = 1 << 11;
/** What V8 keeps of its heap limit for young objects. */
const YOUNG_MIB = 48;

/** Half of what the heap can hold, which leaves room for the input and for garbage. */
function heapRoom(): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and seldom needed
  const { heap_size_limit } = (require('node:v8') as typeof import('node:v8')).getHeapStatistics();
  return Math.max(1, Math.floor((heap_size_limit / MIB - YOUNG_MIB) / 2)) * MIB;
}

/** With `json`, what `render` returns are the items of an array, which is closed even after a failure. */
export function printAnswers(
  input: Input,
  { json, maxMemory = DEFAULT_MAX_MEMORY, only }: AnswerOptions,
  render: (problem: Problem, caseNumber: number, settings: Settings) => string,
): void {
  let pending = json ? '[' : '';
  let separator = '';
  let caseNumber = 0;
  const flush = (): void => {
    print(pending);
    pending = '';
  };
  const onProgress = (share: number): void =>
    progress(() => {
      // JSON is of no use until it is whole.
      if (!json) flush();
      return `case ${caseNumber} of ${input.count}${share > 0 ? `, ${Math.floor(share * 100)}%` : ''}`;
    });
  const settings = { maxMemory, heapRoom, onProgress, keepMemory: true };

  try {
    for (const problem of input.cases()) {
      if (++caseNumber !== only && only) continue;
      const text = render(problem, caseNumber, settings);
      pending += separator + text;
      if (json) separator = ',';
      if (pending.length > FLUSH_LENGTH) flush();
      onProgress(0);
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const advice =
      error.max < maxMemory ? 'the most it can have here, whatever --max-memory says' : 'the limit set by --max-memory';
    throw new Failure(`${input.name}: case ${caseNumber}: ${error.message}, ${advice}`, EXIT.limit);
  } finally {
    if (json) pending += ']\n';
    flush();
  }
}

export function solveFile(file: string | undefined, options: AnswerOptions = {}): void {
  printAnswers(readInput(file), options, (problem, caseNumber, settings) => {
    const coins = bestTotal(problem, settings);
    return options.json
      ? JSON.stringify({ case: caseNumber, coins: coins?.toString() ?? null })
      : answerLine(caseNumber, coins);
  });
}
