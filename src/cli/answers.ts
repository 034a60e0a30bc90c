// Goes through the cases of an input and prints something for each, as `solve` and `explain` both do.
import { abridged } from '../explain/narration.js';
import { answerLine } from '../format/print.js';
import { bestSoFarText, LimitError } from '../model/errors.js';
import { DEFAULT_MAX_MEMORY, MIB } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { bestTotal, searchLimitText, type Settings } from '../solver/solve.js';
import { EXIT, Failure } from './failure.js';
import { readInput, type Input } from './io/input.js';
import { collectGarbage, MemoryGuard } from './io/memory.js';
import { print, progress } from './io/terminal.js';

export interface AnswerOptions {
  readonly json?: boolean;
  readonly maxMemory?: number;
  readonly timeLimit?: number;
  /** The one case to answer. */
  readonly only?: number;
}

const FLUSH_LENGTH = 1 << 11;

/** For solving many cases, with the whole process kept near `maxMemory`. */
export function searchSettings(maxMemory: number, showProgress: (best?: bigint) => void): Settings {
  let guard: MemoryGuard | undefined;
  const memory = (): MemoryGuard => (guard ??= new MemoryGuard(maxMemory * MIB));
  return {
    maxMemory,
    keepMemory: true,
    heapRoom: () => memory().heapRoom(),
    onGarbage: collectGarbage,
    onProgress(best, isExact) {
      // Only bigint makes garbage.
      if (isExact) memory().keepWithin();
      showProgress(best);
    },
  };
}

/** With `json`, what `render` returns are the items of an array, which is closed even after a failure. */
export function printAnswers(
  input: Input,
  { json, maxMemory = DEFAULT_MAX_MEMORY, timeLimit, only }: AnswerOptions,
  render: (problem: Problem, caseNumber: number, settings: Settings) => string,
): void {
  let pending = json ? '[' : '';
  let separator = '';
  let caseNumber = 0;
  const flush = (): void => {
    print(pending);
    pending = '';
  };
  const showProgress = (best?: bigint): void =>
    progress(() => {
      // JSON is of no use until it is whole.
      if (!json) flush();
      return `case ${caseNumber} of ${input.count}${best === undefined ? '' : `, best so far ${abridged(best, 20)}`}`;
    });
  const settings = { ...searchSettings(maxMemory, showProgress), timeLimit };

  try {
    for (const problem of input.cases()) {
      if (++caseNumber !== only && only) continue;
      const text = render(problem, caseNumber, settings);
      pending += separator + text;
      if (json) separator = ',';
      if (pending.length > FLUSH_LENGTH) flush();
      showProgress();
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const advice =
      error.limit === 'timeLimit'
        ? '--time-limit'
        : error.max < maxMemory
          ? 'the most it can have here, whatever --max-memory says'
          : '--max-memory';
    const reason = `${searchLimitText(error.limit, error.max)} (${advice})${bestSoFarText(error.best)}`;
    throw new Failure(`${input.name}: case ${caseNumber}: ${reason}`, EXIT.limit);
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
