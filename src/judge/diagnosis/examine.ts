// Looks into a failed run, with the steps that suit its verdict. docs/judge.md lists them.
import { parseCase } from '../../format/parse.js';
import { LimitError } from '../../model/errors.js';
import { contestLimits } from '../../model/limits.js';
import { isWithin } from '../cases/build.js';
import { Rng } from '../cases/random.js';
import { Clock } from '../clock.js';
import { answersSoFar } from '../compare.js';
import type { Judged } from '../judge.js';
import { observationsIn } from '../observations.js';
import {
  isPastLimit,
  isWrongAnswer,
  runTrial,
  setOf,
  suspectIndex,
  type NamedFile,
  type Program,
  type Trial,
} from '../trial.js';
import { needsCustomers } from '../mistakes/catalog.js';
import { RuleChecker } from './causes.js';
import { gives } from './way-tester.js';
import { misreadLineBreak, mixedStreams } from './changes.js';
import { circumstances } from './circumstances.js';
import { Experiments } from './experiments.js';
import type { Cause, ExamineOptions, Finding, SanitizerFinding } from './finding.js';
import { endlessRecursion } from './recursion.js';
import { diagnoseLimit } from './resources.js';
import { Shrinker } from './shrink.js';

/** Its number of cases and its answers differ from those of a `small` file, so a program's output should differ too. */
const OTHER_INPUT = new Array<string>(2).fill('4 0 3 1 1  -1 +4 -1 *3').map(parseCase);
const EXPERIMENT_SECONDS = 60;

type Leads = Partial<Finding>;

/** The verdict stands even where the user's own data is too hard for us to solve. */
const TOO_HARD: Leads = { shrinking: 'out-of-time', isTooHard: true };

/** For a wrong answer or a crash. */
class Examiner {
  private readonly experiments: Experiments;
  private readonly rng: Rng;

  constructor(
    private readonly program: Program,
    private readonly first: Trial<NamedFile>,
    private readonly passed: readonly Trial[],
    clock: Clock,
    private readonly options: ExamineOptions,
  ) {
    this.experiments = new Experiments(program, clock, {
      seconds: EXPERIMENT_SECONDS,
      like: passed.at(0) ?? first,
      interruptibly: options.interruptibly,
    });
    // Where set 1 fails, new cases have no customers, so that a second mistake in set 2 does not confuse the result.
    this.rng = new Rng(options.seed, contestLimits(setOf(first.file)));
  }

  /** Shrinking may turn a crash into the wrong answer that it hid. */
  async examine(): Promise<Leads> {
    const { program, first, rng, options } = this;
    options.onStage('making the failing case small');
    const runs = new Experiments(program, this.experiments.clock, {
      seconds: options.shrinkTime,
      interruptibly: options.interruptibly,
    });
    const { trial, shrinking } = await new Shrinker(first, runs, this.experiments).shrink(rng);
    options.onStage('looking for the cause');
    const mixed = await mixedStreams(program, trial, options);
    if (mixed || shrinking === 'interrupted') return { trial, shrinking, ...mixed };
    const sanitizer = await options.sanitize?.(trial.file);
    const leads = (await this.oddBehaviour(trial)) ?? (await this.leads(trial, sanitizer));
    return { trial, shrinking, sanitizer, ...leads, cutShort: { checks: this.experiments.stopped !== undefined } };
  }

  private async leads(trial: Trial, sanitizer?: SanitizerFinding): Promise<Leads> {
    // A mistake may also end in a crash, or in a format slip such as "-inf" for an answer.
    if (!isWrongAnswer(trial) && (sanitizer || trial.run.ending !== 'exit')) return {};
    const checked = await new RuleChecker(this.experiments).findCauses(this.options.set, trial);
    const causes = this.causesToTell(checked.causes, trial);
    // A program that reads memory outside its own may seem to keep state between cases, so that check is not named.
    if (sanitizer) return { causes: causes.filter((cause) => cause.trial.file.problems.length === 1) };
    const { place } = this.options.messageForms;
    const isUnexplained = trial.verdict === 'RE' ? !place.test(trial.run.stderr) : isWrongAnswer(trial);
    if (causes.length > 0 || !isUnexplained) return { causes };
    return checked.failsPlainest ? {} : this.circumstances(trial);
  }

  private causesToTell(causes: readonly Cause[], trial: Trial): Cause[] {
    // Set 1 has no customers, so checks that need them cannot explain its failure. They are told only beside another.
    if (setOf(this.first.file) === 1 && causes.every(({ mistake }) => needsCustomers(mistake))) return [];
    return causes.map((cause) => shownBy(trial, cause));
  }

  private async circumstances(trial: Trial): Promise<Leads> {
    const [problem, ...others] = trial.file.problems;
    if (others.length > 0 || !isWithin(this.rng.limits, problem)) return {};
    this.options.onStage('finding out when it fails');
    return { circumstances: await circumstances(this.experiments, this.rng, trial, [...this.passed, this.first]) };
  }

  /** Finds output that varies or that ignores the input. Either makes further experiments meaningless. */
  private async oddBehaviour(trial: Trial): Promise<Leads | undefined> {
    for (const again of [trial, trial, this.first]) if (await this.varies(again)) return { varies: true };
    return (await this.ignoresInput(trial)) ? { ignoresInput: true } : undefined;
  }

  /** Only answers count, as debug output may well hold a time or an address. */
  private async varies({ file, run, verdict }: Trial): Promise<boolean> {
    const again = run.ending === 'exit' && (await runTrial(this.program, file, this.options.timeLimit));
    if (!again || again.run.ending !== 'exit') return false;
    return again.verdict !== verdict || answersSoFar(again.run.stdout).join() !== answersSoFar(run.stdout).join();
  }

  private async ignoresInput({ run, verdict }: Trial): Promise<boolean> {
    if (run.ending !== 'exit' || run.stdout !== this.first.run.stdout) return false;
    const other = await this.experiments.run(OTHER_INPUT);
    return other?.verdict === verdict && other.run.stdout === run.stdout;
  }
}

/** Shows the cause on the counterexample, and not on the check's own case, if its model gives that wrong answer too. */
function shownBy(trial: Trial, cause: Cause): Cause {
  const seen = observationsIn(trial).at(suspectIndex(trial));
  const isAlone = trial.file.problems.length === 1 && isWithin(contestLimits(2), trial.file.problems[0]);
  return isAlone && seen && cause.model && gives(cause.model, seen) ? { ...cause, trial } : cause;
}

/** The counterexample is the file of the experiment, if that has the same verdict. */
async function readingSlip(program: Program, first: Trial, judged: Judged, clock: Clock): Promise<Leads | undefined> {
  const isPast = isPastLimit(first);
  // A misread toll makes a run long only by spoiling the N and M of the next case.
  if (isPast && first.file.problems.length === 1) return undefined;
  // A run that was stopped at a limit does not tell how long to wait.
  const like = judged.passed.at(0) ?? (isPast ? undefined : first);
  const found = await misreadLineBreak(program, [...judged.passed.slice(0, 1), first], clock.wait(like));
  if (found?.cutShort && !isPast) return { ...found, shrinking: 'interrupted' };
  const trial = found?.causes?.at(0)?.trial;
  return trial?.verdict === first.verdict ? { ...found, trial } : found;
}

/** The leads, or mixed streams in their place if those spoil their counterexample. */
async function orMixedStreams(leads: Leads, program: Program, trial: Trial, options: ExamineOptions): Promise<Leads> {
  const mixed = await mixedStreams(program, trial, options);
  return mixed?.causes ? { trial, shrinking: leads.shrinking ?? 'finished', ...mixed } : { ...leads, ...mixed };
}

async function pastLimit(
  program: Program,
  first: Trial<NamedFile>,
  judged: Judged,
  options: ExamineOptions,
): Promise<Leads> {
  const mixed = await mixedStreams(program, first, options);
  if (mixed) return mixed;
  const leads = await diagnoseLimit(program, first, judged, options);
  // A second mistake may have spoiled the whole file, and not the one case that is to blame.
  const { trial = first } = leads;
  return trial === first ? leads : orMixedStreams(leads, program, trial, options);
}

async function leadsOn(
  program: Program,
  first: Trial<NamedFile>,
  judged: Judged,
  options: ExamineOptions,
): Promise<Leads> {
  const clock = new Clock(options.timeLimit, judged.smallest?.run.seconds);
  const early = await readingSlip(program, first, judged, clock);
  if (early) return early;
  const recursion = await endlessRecursion(program, first, clock, options);
  if (recursion) return orMixedStreams(recursion, program, recursion.trial, options);
  if (isPastLimit(first)) return pastLimit(program, first, judged, options);
  return new Examiner(program, first, judged.passed, clock, options).examine();
}

export async function examine(
  program: Program,
  first: Trial<NamedFile>,
  judged: Judged,
  options: ExamineOptions,
): Promise<Finding> {
  const unshrunk = { first, trial: first, shrinking: 'finished' } as const;
  try {
    return { ...unshrunk, ...(await leadsOn(program, first, judged, options)) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    // TLE and MLE are not shrunk.
    return isPastLimit(first) ? { ...unshrunk, isTooHard: true } : { ...unshrunk, ...TOO_HARD };
  }
}
