// Lets Ctrl-C stop our own solver. A handler of signals cannot do that, as it waits until the solver has returned.
import { runInNewContext } from 'node:vm';
import { Interrupted } from '../model/errors.js';
import { errorCode } from './io/terminal.js';

/** Does the work, or throws `Interrupted` at Ctrl-C. No `finally` block of the work runs then. */
export function interruptibly<T>(work: () => T): T {
  try {
    return runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false }) as T;
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' ? new Interrupted() : error;
  }
}
