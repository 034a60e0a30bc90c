// Looks into a failed run, with the steps that suit its verdict. docs/judge.md lists them.
import { parseCase } from '../../format/parse.js';
import { LimitError } from '../../model/errors.js';
import { contestLimits, type TestSet } from '../../model/limits.js';
import { isWithin } from '../cases/build.js';
import { Rng } from '../cases/random.js';
import { answersSoFar, firstMismatch } from '../compare.js';
import {
  isPastLimit,
  isWrongAnswer,
  runTrial,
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
import { measureMemory, measureTime, type Measurement } from './resources.js';
import { Shrinker, type Shrunk } from './shrink.js';

export interface SanitizerFinding {
  readonly kind: string;
  /** The place and what went wrong, and then the line of source. */
  readonly text: string;
}

export interface ExamineOptions {
  /** In seconds. */
  readonly timeLimit: number;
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
  readonly shrinking: Shrunk['shrinking'] | 'disputed';
  /** Whether two runs on one file gave different results. */
  readonly varies?: boolean;
  /** Whether another input gave the same output. */
  readonly ignoresInput?: boolean;
  readonly measurement?: Measurement;
  readonly sanitizer?: SanitizerFinding;
  readonly causes?: readonly Cause[];
  readonly circumstances?: readonly string[];
  /** Why the experiments were cut short. */
  readonly stopped?: Experiments['stopped'];
}

/** It shares neither its length nor its answers with a small file. */
const OTHER_INPUT = new Array<string>(2).fill('4 0 3 1 1  -1 +4 -1 *3').map(parseCase);
/** An experiment hangs after this many seconds, plus so many times those of the quickest file. */
const HANG = { seconds: 2, factor: 4 };
/**
 * For all short runs after TLE or MLE, so that the report comes within 10 s of the time limit. A file that was
 * split has used some of that.
 */
const SHORT_RUNS_SECONDS = { whole: 8, split: 3 };

type Leads = Partial<Finding>;

class Examiner {
  private readonly experiments: Experiments;
  private readonly rules: RuleChecker;
  private readonly rng: Rng;
  /** The test set that failed. */
  private readonly set: TestSet;

  constructor(
    private readonly program: Program,
    private readonly first: Trial<NamedFile>,
    private readonly passed: readonly Trial[],
    private readonly options: ExamineOptions,
  ) {
    const quickest = Math.min(...[...passed, first].map(({ run }) => run.seconds));
    const shortRuns = SHORT_RUNS_SECONDS[first.verdict === 'TLE' && first.file.maySplit ? 'split' : 'whole'];
    const hangLimit = HANG.seconds + HANG.factor * quickest;
    this.experiments = new Experiments(
      program,
      options.timeLimit,
      hangLimit,
      isPastLimit(first) ? shortRuns : undefined,
    );
    this.rules = new RuleChecker(this.experiments, { tinyOnly: first.verdict === 'TLE' });
    this.set = first.file.set ?? (first.file.problems.some(({ customers }) => customers.length > 0) ? 2 : 1);
    // Where set 1 fails, a mistake with customers must not get in the way.
    this.rng = new Rng(options.seed, contestLimits(this.set));
  }

  async examine(): Promise<Finding> {
    const { first } = this;
    const unshrunk = { first, trial: first, shrinking: 'finished' } as const;
    if (first.verdict === 'TLE') return { ...unshrunk, ...(await this.timeout()) };
    if (first.verdict === 'MLE') return { ...unshrunk, ...(await this.outOfMemory()) };
    if (isDisputed(first)) return { ...unshrunk, shrinking: 'disputed' };
    return { ...unshrunk, ...(await this.wrongOutput()) };
  }

  private async timeout(): Promise<Leads> {
    const { experiments, first } = this;
    this.options.onStage('timing short runs');
    const measurement = await measureTime(experiments, first);
    const hangsAtOnce = measurement !== undefined && measurement.lesson === undefined;
    return { measurement, causes: hangsAtOnce ? [] : await this.rules.findCauses(this.set, first) };
  }

  private async outOfMemory(): Promise<Leads> {
    const { experiments, first } = this;
    this.options.onStage('running its cases one by one');
    const measurement = await measureMemory(experiments, first);
    return { measurement, trial: measurement?.trial.verdict === 'MLE' ? measurement.trial : first };
  }

  /** What a wrong answer and a crash have in common. Shrinking may turn a crash into the wrong answer that it hid. */
  private async wrongOutput(): Promise<Leads> {
    const { program, first, rng, options } = this;
    options.onStage('making the failing case small');
    const runs = new Experiments(program, options.timeLimit, Infinity, options.shrinkTime);
    const { trial, shrinking } = await new Shrinker(first, runs, this.experiments).shrink(rng);
    if (shrinking === 'interrupted') return { trial, shrinking };
    options.onStage('looking for the cause');
    const sanitizer = await options.sanitize?.(trial.file);
    let leads = await this.oddBehaviour(trial);
    leads ??= trial.verdict === 'RE' ? await this.crash(trial, sanitizer) : await this.wrongAnswer(trial, sanitizer);
    return { trial, shrinking, sanitizer, ...leads, stopped: this.experiments.stopped };
  }

  private async wrongAnswer(trial: Trial, sanitizer?: SanitizerFinding): Promise<Leads> {
    // A mistake may also end in a format slip, such as "-inf" for an answer.
    if (!isWrongAnswer(trial))
      return sanitizer || trial.run.ending !== 'exit' ? {} : { causes: await this.causes(trial) };
    const causes = await this.causes(trial);
    // Memory that is not the program's own also changes with the case before.
    if (sanitizer) return { causes: causes.filter((cause) => cause.trial.file.problems.length === 1) };
    return causes.length > 0 ? { causes } : this.circumstances(trial);
  }

  private async crash(trial: Trial, sanitizer?: SanitizerFinding): Promise<Leads> {
    if (sanitizer) return {};
    const causes = await this.causes(trial);
    return causes.length > 0 || SOURCE_LINE.test(trial.run.stderr) ? { causes } : this.circumstances(trial);
  }

  private async causes(trial: Trial): Promise<Cause[]> {
    const causes = await this.rules.findCauses(this.options.set, trial);
    // Rules on customers may follow one that costs set 1, but do not explain that failure themselves.
    if (this.set === 1 && causes.every(({ mistake }) => needsCustomers(mistake))) return [];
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
  passed: readonly Trial[],
  options: ExamineOptions,
): Promise<Finding> {
  try {
    return await new Examiner(program, first, passed, options).examine();
  } catch (error) {
    // The verdict stands even where the user's own data is too hard for us to solve.
    if (error instanceof LimitError) return { first, trial: first, shrinking: 'out-of-time' };
    throw error;
  }
}
