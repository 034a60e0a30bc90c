// Looks into a failed run, with the steps that suit its verdict. docs/judge.md lists them.
import { parseCase } from '../../format/parse.js';
import { LimitError } from '../../model/errors.js';
import { contestLimits, type TestSet } from '../../model/limits.js';
import { isWithin } from '../cases/build.js';
import { Rng } from '../cases/random.js';
import { Clock } from '../clock.js';
import { answersSoFar, firstMismatch } from '../compare.js';
import type { Judged, JudgeOptions } from '../judge.js';
import {
  isPastLimit,
  isWrongAnswer,
  runTrial,
  setOf,
  SOURCE_LINE,
  suspectIndex,
  testFile,
  type NamedFile,
  type Program,
  type TestFile,
  type Trial,
} from '../trial.js';
import { needsCustomers } from '../mistakes/catalog.js';
import { gives, RuleChecker, type Cause } from './causes.js';
import { circumstances } from './circumstances.js';
import { Experiments, observationsIn } from './experiments.js';
import { diagnoseLimit, type Measurement } from './resources.js';
import { Shrinker } from './shrink.js';

export interface SanitizerFinding {
  readonly kind: string;
  /** The place and what went wrong, and then the line of source. */
  readonly text: string;
}

export interface ExamineOptions extends Pick<JudgeOptions, 'timeLimit' | 'jobs'> {
  /** In seconds. */
  readonly shrinkTime: number;
  readonly onStage: (text: string) => void;
  readonly seed: number;
  readonly set: TestSet;
  readonly sanitize?: (file: TestFile) => Promise<SanitizerFinding | undefined>;
}

export interface Finding {
  /** The run on which the program first failed, and that on the counterexample. */
  readonly first: Trial<NamedFile>;
  readonly trial: Trial;
  /** Why shrinking stopped. `disputed`: it never began, as the file's own answers are not the exact ones. */
  readonly shrinking: 'finished' | 'out-of-time' | 'interrupted' | 'disputed';
  /** Whether two runs on one file gave different results. */
  readonly varies?: boolean;
  /** Whether another input gave the same output. */
  readonly ignoresInput?: boolean;
  readonly measurement?: Measurement;
  readonly sanitizer?: SanitizerFinding;
  readonly causes?: readonly Cause[];
  readonly circumstances?: readonly string[];
  /** What was left unfinished, for want of time or by Ctrl-C. */
  readonly cutShort?: { readonly search?: boolean; readonly checks?: boolean };
}

/** It shares neither its length nor its answers with a small file. */
const OTHER_INPUT = new Array<string>(2).fill('4 0 3 1 1  -1 +4 -1 *3').map(parseCase);
const EXPERIMENT_SECONDS = 60;

type Leads = Partial<Finding>;

/** For a wrong answer or a crash. */
class Examiner {
  private readonly experiments: Experiments;
  private readonly rules: RuleChecker;
  private readonly rng: Rng;

  constructor(
    private readonly program: Program,
    private readonly first: Trial<NamedFile>,
    private readonly passed: readonly Trial[],
    clock: Clock,
    private readonly options: ExamineOptions,
  ) {
    this.experiments = new Experiments(program, clock, { seconds: EXPERIMENT_SECONDS, like: passed.at(0) ?? first });
    this.rules = new RuleChecker(this.experiments);
    // Where set 1 fails, a mistake with customers must not get in the way.
    this.rng = new Rng(options.seed, contestLimits(setOf(first.file)));
  }

  /** Shrinking may turn a crash into the wrong answer that it hid. */
  async examine(): Promise<Leads> {
    const { program, first, rng, options } = this;
    options.onStage('making the failing case small');
    const runs = new Experiments(program, this.experiments.clock, { seconds: options.shrinkTime });
    const { trial, shrinking } = await new Shrinker(first, runs, this.experiments).shrink(rng);
    if (shrinking === 'interrupted') return { trial, shrinking };
    options.onStage('looking for the cause');
    const sanitizer = await options.sanitize?.(trial.file);
    const leads = (await this.oddBehaviour(trial)) ?? (await this.leads(trial, sanitizer));
    return { trial, shrinking, sanitizer, ...leads, cutShort: { checks: this.experiments.stopped !== undefined } };
  }

  private async leads(trial: Trial, sanitizer?: SanitizerFinding): Promise<Leads> {
    // A mistake may also end in a crash, or in a format slip such as "-inf" for an answer.
    if (!isWrongAnswer(trial) && (sanitizer || trial.run.ending !== 'exit')) return {};
    const causes = await this.causes(trial);
    // Memory that is not the program's own also changes with the case before.
    if (sanitizer) return { causes: causes.filter((cause) => cause.trial.file.problems.length === 1) };
    const isBare = trial.verdict === 'RE' ? !SOURCE_LINE.test(trial.run.stderr) : isWrongAnswer(trial);
    return causes.length === 0 && isBare ? this.circumstances(trial) : { causes };
  }

  private async causes(trial: Trial): Promise<Cause[]> {
    const causes = await this.rules.findCauses(this.options.set, trial);
    // Rules on customers may follow one that costs set 1, but do not explain that failure themselves.
    if (setOf(this.first.file) === 1 && causes.every(({ mistake }) => needsCustomers(mistake))) return [];
    return causes.map((cause) => shownBy(trial, cause));
  }

  private async circumstances(trial: Trial): Promise<Leads> {
    const [problem, ...others] = trial.file.problems;
    if (this.rules.failsPlainest || others.length > 0 || !isWithin(this.rng.limits, problem)) return {};
    this.options.onStage('finding out when it fails');
    return { circumstances: await circumstances(this.experiments, this.rng, trial, [...this.passed, this.first]) };
  }

  /** What would make any further experiment meaningless. */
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

/** Whether the answers of the user's own data are not the exact ones. */
function isDisputed({ file, verdict }: Trial<NamedFile>): boolean {
  if (file.set !== undefined || verdict !== 'WA') return false;
  return firstMismatch(file.expected, testFile(file.problems).expected) !== undefined;
}

/** With the counterexample for its case, where its model accounts for that. */
function shownBy(trial: Trial, cause: Cause): Cause {
  const seen = observationsIn(trial).at(suspectIndex(trial));
  const isAlone = trial.file.problems.length === 1 && isWithin(contestLimits(2), trial.file.problems[0]);
  return isAlone && seen && cause.model && gives(cause.model, seen) ? { ...cause, trial } : cause;
}

export async function examine(
  program: Program,
  first: Trial<NamedFile>,
  judged: Judged,
  options: ExamineOptions,
): Promise<Finding> {
  const unshrunk = { first, trial: first, shrinking: 'finished' } as const;
  try {
    if (isPastLimit(first)) return { ...unshrunk, ...(await diagnoseLimit(program, first, judged, options)) };
    if (isDisputed(first)) return { ...unshrunk, shrinking: 'disputed' };
    const clock = new Clock(options.timeLimit, judged.smallest?.run.seconds);
    return { ...unshrunk, ...(await new Examiner(program, first, judged.passed, clock, options).examine()) };
  } catch (error) {
    // The verdict stands even where the user's own data is too hard for us to solve.
    if (error instanceof LimitError) return { ...unshrunk, shrinking: 'out-of-time', cutShort: { checks: true } };
    throw error;
  }
}
