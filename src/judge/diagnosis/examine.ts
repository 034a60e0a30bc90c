// Looks into a failed run, by one ordered list of steps.
import { LimitError } from '../../model/errors.js';
import { contestLimits } from '../../model/limits.js';
import { Rng } from '../cases/random.js';
import { Clock } from '../clock.js';
import type { Judged } from '../judge.js';
import { isPastLimit, setOf, type NamedFile, type Program, type Trial, type Verdict } from '../trial.js';
import { mixedStreams, otherLineBreaks } from './changes.js';
import { Experiments } from './experiments.js';
import type { Context, ExamineOptions, Finding, Leads } from './finding.js';
import { endlessRecursion } from './recursion.js';
import { diagnoseLimit } from './resources.js';
import { failedChecks, findCircumstances, oddBehaviour, sanitizers, shrink } from './wrong-runs.js';

/** A safeguard for the checks and the circumstances. Cases and runs are counted too, so that the same program and seed give the same report anywhere. */
const EXPERIMENT_SECONDS = 60;

interface Step {
  /** The verdicts of the first failure for which it runs. */
  readonly after: readonly Verdict[];
  /** Undefined if it finds nothing. */
  readonly run: (soFar: Finding, context: Context) => Promise<Leads | undefined> | Leads | undefined;
  /** Whether the search ends if it finds something. */
  readonly ends: boolean;
}

const WRONG: readonly Verdict[] = ['WA', 'RE'];
const PAST_LIMIT: readonly Verdict[] = ['TLE', 'MLE'];
const ANY = [...WRONG, ...PAST_LIMIT];

const STEPS: readonly Step[] = [
  // A misread input has all kinds of symptoms, which would mislead.
  { after: ANY, run: otherLineBreaks, ends: true },
  { after: ['RE', 'MLE'], run: endlessRecursion, ends: false },
  { after: WRONG, run: shrink, ends: false },
  // It comes after shrinking, as a second mistake may spoil the whole file, and not the counterexample.
  { after: ANY, run: mixedStreams, ends: true },
  // The line that recurses is the lead, and Ctrl-C asks for the report.
  {
    after: ANY,
    run: ({ isRecursion, shrinking }) => (isRecursion || shrinking === 'interrupted' ? {} : undefined),
    ends: true,
  },
  { after: PAST_LIMIT, run: diagnoseLimit, ends: false },
  // After MLE, the step above may have found a smaller counterexample.
  {
    after: ['MLE'],
    run: (soFar, context) => (soFar.trial === soFar.first ? undefined : mixedStreams(soFar, context)),
    ends: true,
  },
  { after: WRONG, run: sanitizers, ends: false },
  { after: WRONG, run: oddBehaviour, ends: true },
  { after: WRONG, run: failedChecks, ends: true },
  { after: WRONG, run: findCircumstances, ends: true },
];

function contextOf(program: Program, first: Trial<NamedFile>, judged: Judged, options: ExamineOptions): Context {
  const clock = new Clock(options.timeLimit, judged.smallest?.run.seconds);
  const budget = {
    seconds: EXPERIMENT_SECONDS,
    like: judged.passed.at(0) ?? first,
    interruptibly: options.interruptibly,
  };
  // Where set 1 fails, new cases have no customers, so that a second mistake in set 2 does not confuse the result.
  const rng = new Rng(options.seed, contestLimits(setOf(first.file)));
  return { ...options, program, judged, clock, experiments: new Experiments(program, clock, budget), rng };
}

export async function examine(
  program: Program,
  first: Trial<NamedFile>,
  judged: Judged,
  options: ExamineOptions,
): Promise<Finding> {
  const context = contextOf(program, first, judged, options);
  const unshrunk: Finding = { first, trial: first, shrinking: 'finished' };
  let finding = unshrunk;
  try {
    for (const { run, ends } of STEPS.filter(({ after }) => after.includes(first.verdict))) {
      const leads = await run(finding, context);
      finding = { ...finding, ...leads };
      if (leads && ends) break;
    }
    return finding;
  } catch (error) {
    // The verdict stands even where the user's own data takes our solver too long. TLE and MLE are never shrunk.
    if (!(error instanceof LimitError)) throw error;
    return { ...unshrunk, isTooHard: true, shrinking: isPastLimit(first) ? 'finished' : 'out-of-time' };
  }
}
