// The steps of a diagnosis after a wrong answer or a crash. examine.ts has their order.
import { parseCase } from '../../format/parse.js';
import { contestLimits } from '../../model/limits.js';
import { isWithin } from '../cases/build.js';
import { answersSoFar } from '../compare.js';
import { needsCustomers } from '../mistakes/catalog.js';
import { observationsIn } from '../observations.js';
import { isWrongAnswer, runTrial, setOf, suspectIndex, type Trial } from '../trial.js';
import { RuleChecker } from './causes.js';
import { circumstances } from './circumstances.js';
import { Experiments } from './experiments.js';
import type { Cause, Context, Finding, Leads } from './finding.js';
import { Shrinker } from './shrink.js';
import { gives } from './way-tester.js';

/** Its number of cases and its answers differ from those of a `small` file, so a program's output should differ too. */
const OTHER_INPUT = new Array<string>(2).fill('4 0 3 1 1  -1 +4 -1 *3').map(parseCase);

function concluded(leads: Leads, { experiments }: Context): Leads {
  return { ...leads, cutShort: { checks: experiments.stopped !== undefined } };
}

/** Shrinking may turn a crash into the wrong answer that it hid. */
export async function shrink({ first, isRecursion }: Finding, context: Context): Promise<Leads | undefined> {
  if (isRecursion) return undefined;
  const { program, clock, shrinkTime, interruptibly, onStage } = context;
  onStage('making the failing case small');
  const runs = new Experiments(program, clock, { seconds: shrinkTime, interruptibly });
  const leads = await new Shrinker(first, runs, context.experiments).shrink(context.rng);
  onStage('looking for the cause');
  return leads;
}

export async function sanitizers({ trial }: Finding, { sanitize }: Context): Promise<Leads> {
  return { sanitizer: await sanitize?.(trial.file) };
}

/** Only answers count, as debug output may well hold a time or an address. */
async function varies({ file, run, verdict }: Trial, { program, timeLimit }: Context): Promise<boolean> {
  const again = run.ending === 'exit' && (await runTrial(program, file, timeLimit));
  if (!again || again.run.ending !== 'exit') return false;
  return again.verdict !== verdict || answersSoFar(again.run.stdout).join() !== answersSoFar(run.stdout).join();
}

/** Finds output that varies or that ignores the input. Either makes further experiments meaningless. */
export async function oddBehaviour({ first, trial }: Finding, context: Context): Promise<Leads | undefined> {
  for (const again of [trial, trial, first])
    if (await varies(again, context)) return concluded({ varies: true }, context);
  const { run, verdict } = trial;
  if (run.ending !== 'exit' || run.stdout !== first.run.stdout) return undefined;
  const other = await context.experiments.run(OTHER_INPUT);
  const ignoresInput = other?.verdict === verdict && other.run.stdout === run.stdout;
  return ignoresInput ? concluded({ ignoresInput }, context) : undefined;
}

/** Shows the cause on the counterexample, and not on the check's own case, if its model gives that wrong answer too. */
function shownBy(trial: Trial, cause: Cause): Cause {
  const seen = observationsIn(trial).at(suspectIndex(trial));
  const isAlone = trial.file.problems.length === 1 && isWithin(contestLimits(2), trial.file.problems[0]);
  return isAlone && seen && cause.model && gives(cause.model, seen) ? { ...cause, trial } : cause;
}

function causesToTell(causes: readonly Cause[], { first, trial, sanitizer }: Finding): Cause[] {
  // Set 1 has no customers, so checks that need them cannot explain its failure. They are told only beside another.
  if (setOf(first.file) === 1 && causes.every(({ mistake }) => needsCustomers(mistake))) return [];
  // A program that reads memory outside its own may seem to keep state between cases, so that check is not named.
  const trusted = causes.filter((cause) => !sanitizer || cause.trial.file.problems.length === 1);
  return trusted.map((cause) => shownBy(trial, cause));
}

/** It also ends the search where circumstances would tell nothing more. */
export async function failedChecks(soFar: Finding, context: Context): Promise<Leads | undefined> {
  const { trial, sanitizer } = soFar;
  // A mistake may also end in a crash, or in a format slip such as "-inf" for an answer.
  if (!isWrongAnswer(trial) && (sanitizer || trial.run.ending !== 'exit')) return concluded({}, context);
  const checked = await new RuleChecker(context.experiments).findCauses(context.set, trial);
  const causes = causesToTell(checked.causes, soFar);
  const printsZero = checked.printsZero && causes.length === 0;
  return causes.length > 0 || sanitizer || checked.failsPlainest
    ? concluded({ causes, printsZero }, context)
    : undefined;
}

export async function findCircumstances({ first, trial }: Finding, context: Context): Promise<Leads> {
  const { experiments, rng, judged, messageForms } = context;
  const [problem, ...others] = trial.file.problems;
  // A line of source, or a slip in the format, says more than a circumstance would.
  const isUnexplained = trial.verdict === 'RE' ? !messageForms.place.test(trial.run.stderr) : isWrongAnswer(trial);
  if (!isUnexplained || others.length > 0 || !isWithin(rng.limits, problem)) return concluded({}, context);
  context.onStage('finding out when it fails');
  return concluded({ circumstances: await circumstances(experiments, rng, trial, [...judged.passed, first]) }, context);
}
