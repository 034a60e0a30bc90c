// Looks into a failed run: makes its file small, and seeks the cause, or else when the program fails.
import { parseCase } from '../../format/parse.js';
import { LimitError } from '../../model/errors.js';
import { contestLimits, type TestSet } from '../../model/limits.js';
import { isWithin } from '../cases/build.js';
import { Rng } from '../cases/random.js';
import { answersSoFar, firstMismatch } from '../compare.js';
import {
  isWrongAnswer,
  runTrial,
  suspectIndex,
  testFile,
  type NamedFile,
  type Program,
  type TestFile,
  type Trial,
} from '../trial.js';
import { gives, RuleChecker, type Cause } from './causes.js';
import { circumstances } from './circumstances.js';
import { Experiments, observationsIn } from './experiments.js';
import { shrink, type ShrinkOptions, type Shrunk } from './shrink.js';
import { slownessOf, type Slowness } from './timeout.js';

export interface SanitizerFinding {
  readonly kind: string;
  /** The place and what went wrong, and then the line of source. */
  readonly text: string;
}

export interface ExamineOptions extends ShrinkOptions {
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
  readonly slowness?: Slowness;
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
/** The same where a hang is what is being sought, and so is frequent. */
const SOUGHT_HANG = { seconds: 0.2, factor: 2 };
const UNKNOWN_START_SECONDS = 0.3;
/** A line of source, as tracebacks give it. */
const TRACEBACK = /, line \d+|\w\.\w+:\d+/;

class Examiner {
  private readonly experiments: Experiments;
  private readonly rng: Rng;
  private readonly quickHang: number;

  constructor(
    private readonly program: Program,
    private readonly first: Trial<NamedFile>,
    private readonly passed: readonly Trial[],
    private readonly options: ExamineOptions,
  ) {
    const times = [...passed, first].filter(({ run }) => run.ending === 'exit').map(({ run }) => run.seconds);
    const quickest = times.length > 0 ? Math.min(...times) : UNKNOWN_START_SECONDS;
    const limit = ({ seconds, factor }: typeof HANG): number =>
      Math.min(options.timeLimit, seconds + factor * quickest);
    this.experiments = new Experiments(program, limit(HANG));
    this.quickHang = limit(SOUGHT_HANG);
    // Where set 1 fails, a mistake with customers must not get in the way.
    this.rng = new Rng(options.seed, contestLimits(first.file.set ?? options.set));
  }

  async examine(): Promise<Finding> {
    const { first, options } = this;
    const isOwnData = first.file.set === undefined;
    if (
      isOwnData &&
      first.verdict === 'WA' &&
      firstMismatch(first.file.expected, testFile(first.file.problems).expected)
    )
      return { first, trial: first, shrinking: 'disputed' };

    options.onStage('making the failing case small');
    const shrunk = first.verdict === 'TLE' ? await this.timeout() : await this.shrink(first);
    if (shrunk.shrinking === 'interrupted') return { first, ...shrunk };
    options.onStage('looking for the cause');
    const sanitizer = shrunk.trial.run.ending === 'timeout' ? undefined : await options.sanitize?.(shrunk.trial.file);
    const leads = await this.leads(shrunk, sanitizer !== undefined);
    return { first, ...shrunk, sanitizer, ...leads, stopped: this.experiments.stopped };
  }

  private shrink(trial: Trial): Promise<Shrunk> {
    return shrink(this.program, trial, this.quickHang, this.rng, this.options);
  }

  /** Candidates get a short limit, as the full one would allow hardly any. Only the result gets that. */
  private async timeout(): Promise<Shrunk & Pick<Finding, 'slowness'>> {
    const { first, options } = this;
    const original = { trial: first, shrinking: options.shrinkTime > 0 ? 'finished' : 'out-of-time' } as const;
    const slowness = await slownessOf(this.experiments, first, options.timeLimit);
    if (this.experiments.stopped) return { trial: first, shrinking: this.experiments.stopped };
    // A slow program may be wrong as well, which is the first thing to mend.
    const isSlow = slowness && slowness.kind !== 'hangs';
    const [cause] = isSlow
      ? await new RuleChecker(this.experiments, { tinyOnly: true }).findCauses(options.set, first)
      : [];
    if (cause) return { trial: cause.trial, shrinking: 'finished' };
    if (slowness?.kind === 'slow') return { ...original, slowness };

    const suspect = slowness ? { ...first, file: testFile([slowness.problem]) } : first;
    const shrunk = slowness?.kind === 'explodes' ? { ...original, trial: suspect } : await this.shrink(suspect);
    if (shrunk.shrinking === 'interrupted') return { ...shrunk, trial: first };
    if (shrunk.trial.verdict !== 'TLE' || shrunk.trial.file.input === first.file.input) return { ...shrunk, slowness };
    options.onStage('trying one case with the full time limit');
    const trial = await runTrial(this.program, shrunk.trial.file, options.timeLimit);
    if (trial.run.ending === 'interrupt') return { trial: first, shrinking: 'interrupted' };
    return trial.verdict === 'TLE' ? { ...shrunk, trial, slowness } : original;
  }

  /** Each step is taken only if those before it leave something to say. */
  private async leads(
    { trial, slowness }: Shrunk & Pick<Finding, 'slowness'>,
    hasLine: boolean,
  ): Promise<Partial<Finding>> {
    const { experiments, first, options, rng } = this;
    for (const again of [trial, trial, first]) if (await this.varies(again)) return { varies: true };
    if (await this.ignoresInput(trial)) return { ignoresInput: true };

    // A broken rule may also end in a crash, or in "-inf" for an answer.
    if (isWrongAnswer(trial) || (trial.run.ending === 'exit' && !hasLine)) {
      const checker = new RuleChecker(experiments);
      const found = await checker.findCauses(options.set, trial);
      // Memory that is not the program's own also changes with the case before.
      const causes = found.filter(({ trial }) => !hasLine || trial.file.problems.length === 1);
      if (causes.length > 0 || checker.failsPlainest) return { causes: causes.map((cause) => shownBy(trial, cause)) };
    }
    const [problem, ...others] = trial.file.problems;
    const isExplained =
      hasLine ||
      slowness?.kind === 'explodes' ||
      (slowness?.kind === 'hangs' && slowness.isTrivial) ||
      (trial.verdict === 'RE' && TRACEBACK.test(trial.run.stderr));
    const isFormatSlip = trial.verdict === 'WA' && !isWrongAnswer(trial);
    if (isExplained || isFormatSlip || others.length > 0 || !isWithin(rng.limits, problem)) return {};
    options.onStage('finding out when it fails');
    const hangLimit = trial.verdict === 'TLE' ? this.quickHang : undefined;
    return { circumstances: await circumstances(experiments, rng, trial, [...this.passed, first], hangLimit) };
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
