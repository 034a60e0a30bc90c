// The one check without a model: a case that is right alone, and wrong after another.
import { STALE_STATE } from '../mistakes/catalog.js';
import { isWrong, observationsIn, type Observation } from '../observations.js';
import type { Trial } from '../trial.js';
import type { Experiments } from './experiments.js';
import type { Cause } from './finding.js';

/** At most this many wrong cases of a run are tried alone. */
const MOST_SUSPECTS = 6;

/** @param isInDoubt whether the program may leave the lines of customers unread. That spoils the next case too. */
export async function findStaleState(
  experiments: Experiments,
  failed: Trial | undefined,
  isInDoubt: boolean,
): Promise<Cause | undefined> {
  const seen = failed ? observationsIn(failed) : [];
  const mayBeUnread = ({ problem }: Observation): boolean => isInDoubt && problem.customers.length > 0;
  const suspects = seen.filter((one, index) => index > 0 && isWrong(one) && !mayBeUnread(seen[index - 1]));
  for (const suspect of suspects.slice(0, MOST_SUSPECTS)) {
    if ((await experiments.run([suspect.problem]))?.verdict !== 'AC') continue;
    const trial = await experiments.run([seen[seen.indexOf(suspect) - 1].problem, suspect.problem]);
    const last = trial && observationsIn(trial).at(1);
    // Beside another mistake, the earlier case must be right, or else the pair would show that mistake.
    if (last && isInDoubt && isWrong(observationsIn(trial)[0])) continue;
    // A program that is wrong at random would hardly give the same wrong answer again.
    if (!last || !isWrong(last) || (await experiments.run(trial.file.problems))?.run.stdout !== trial.run.stdout)
      continue;
    return { mistake: STALE_STATE, rule: STALE_STATE.rule, trial };
  }
  return undefined;
}
