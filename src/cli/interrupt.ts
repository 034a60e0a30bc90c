// Lets Ctrl-C stop our own solver. A handler of signals cannot do that, as it waits until the solver has returned.
import { runInNewContext } from 'node:vm';
import { isWithin } from '../judge/cases/build.js';
import { Interrupted } from '../model/errors.js';
import { contestLimits } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { entriesOf, MOST_ENTRIES } from '../solver/table.js';
import { errorCode } from './io/terminal.js';

/** Whether these cases are solved in a moment, and so need no interrupting: a file of the contest, or a tiny one. */
export function areQuick(problems: readonly Problem[]): boolean {
  const limits = contestLimits(2);
  if (problems.length > limits.cases.max) return false;
  const beyondContest = problems.filter((problem) => !isWithin(limits, problem));
  return beyondContest.reduce((sum, problem) => sum + entriesOf(problem), 0) <= MOST_ENTRIES;
}

/**
 * Does the work, or throws `Interrupted` at Ctrl-C. No `finally` block of the work runs then.
 * Node takes our own handler away for a moment before and after, and a Ctrl-C in that moment kills the process.
 */
export function interruptibly<T>(work: () => T): T {
  try {
    return runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false }) as T;
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' ? new Interrupted() : error;
  }
}
