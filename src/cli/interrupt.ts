// Lets Ctrl-C stop our own solver. A handler of signals cannot do that, as it waits until the solver has returned.
import { runInNewContext } from 'node:vm';
import { Interrupted } from '../model/errors.js';
import { contestLimits } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { entriesOf, MOST_ENTRIES } from '../solver/table.js';
import { errorCode } from './io/terminal.js';

/** Whether these cases are solved in a moment, as any file of the contest is. They need no interrupting. */
export function areQuick(problems: readonly Problem[]): boolean {
  return problems.length <= contestLimits(2).cases.max && problems.every((one) => entriesOf(one) <= MOST_ENTRIES);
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
