// Runs the files of a check up to the first failure, and scores the test sets.
import type { TestSet } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { Clock, smallestFile } from './clock.js';
import { inOrder } from './jobs.js';
import { partsOf } from './narrow.js';
import { isWrong, observationsIn } from './observations.js';
import {
  decidingRuns,
  isPastLimit,
  runTrial,
  testFile,
  type NamedFile,
  type Program,
  type Trial,
  type Verdict,
} from './trial.js';

export const POINTS: Readonly<Record<TestSet, number>> = { 1: 15, 2: 22 };

export interface JudgeOptions {
  readonly timeLimit: number;
  /** How many files may run side by side. */
  readonly jobs: number;
  readonly onPass: (passed: readonly Trial[]) => void;
}

export interface Judged {
  readonly passed: readonly Trial<NamedFile>[];
  readonly failed?: Trial<NamedFile>;
  /** The run that measured the program's start. */
  readonly smallest?: Trial;
}

export interface SetResult {
  readonly set: TestSet;
  /** Null for a set that was not reached. */
  readonly verdict: Verdict | null;
  readonly points: number;
  /** The most that one file took, in seconds and in MiB. */
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly memory: number;
}

export function mostOf(trials: readonly Trial[], measure: 'seconds' | 'cpuSeconds' | 'memory'): number {
  return decidingRuns(trials).reduce((most, { run }) => Math.max(most, run[measure]), 0);
}

export function caseCount(trials: readonly Trial[]): number {
  return trials.reduce((sum, { file }) => sum + file.problems.length, 0);
}

export function score({ passed, failed }: Judged, lastSet: TestSet): SetResult[] {
  const trials = failed ? [...passed, failed] : passed;
  return ([1, 2] as const).slice(0, lastSet).map((set) => {
    const own = trials.filter(({ file }) => file.set === set);
    // With `--cases 1`, set 1 has no file, and takes the verdict of set 2.
    const verdict = (own.at(-1) ?? (set === 1 ? trials.at(-1) : undefined))?.verdict ?? null;
    const points = verdict === 'AC' ? POINTS[set] : 0;
    const [seconds, cpuSeconds, memory] = (['seconds', 'cpuSeconds', 'memory'] as const).map((of) => mostOf(own, of));
    return { set, verdict, points, seconds, cpuSeconds, memory };
  });
}

function canSplit({ maySplit, problems }: NamedFile): boolean {
  return maySplit === true && problems.length > 1;
}

function ranLong({ verdict, file }: Trial<NamedFile>): boolean {
  return verdict === 'TLE' && canSplit(file);
}

class Judge {
  readonly passed: Trial<NamedFile>[] = [];
  private slowest?: Trial;

  constructor(
    private readonly program: Program,
    private readonly clock: Clock,
    private readonly options: JudgeOptions,
  ) {}

  async firstFailure(batch: readonly NamedFile[]): Promise<Trial<NamedFile> | undefined> {
    // A file that is held to the time limit runs alone, as on a judge.
    const jobs = batch.every(canSplit) ? this.options.jobs : 1;
    for await (const whole of inOrder(batch, (file) => this.run(file, this.clock.wait(this.slowest)), jobs)) {
      if (whole.run.seconds > (this.slowest?.run.seconds ?? 0)) this.slowest = whole;
      const trial = ranLong(whole) ? await this.inParts(whole) : whole;
      if (trial.verdict !== 'AC') return trial;
      this.passed.push(trial);
      this.options.onPass(this.passed);
    }
    return undefined;
  }

  /** A file that can be split is stopped once it runs long. A wrong answer before that still counts. */
  private async run(file: NamedFile, wait: number): Promise<Trial<NamedFile>> {
    const trial = await runTrial(this.program, file, canSplit(file) ? wait : this.clock.limit);
    return ranLong(trial) && observationsIn(trial).some(isWrong) ? { ...trial, verdict: 'WA' } : trial;
  }

  /** The first part that fails. If all pass, they stand in for the whole, provided that they explain its time. */
  private async inParts(whole: Trial<NamedFile>): Promise<Trial<NamedFile>> {
    const { clock } = this;
    const runPart = (problems: readonly Problem[]): Promise<Trial<NamedFile>> =>
      this.run({ ...whole.file, ...testFile(problems) }, clock.waitForPart(problems.length, this.passed));
    const parts: Trial[] = [];
    for await (const attempt of inOrder(partsOf(whole), runPart, this.options.jobs)) {
      const part = ranLong(attempt) ? await this.inParts(attempt) : attempt;
      if (part.verdict !== 'AC') return part;
      parts.push(...decidingRuns([part]));
    }
    if (clock.workOfAll(parts) >= clock.work(whole) / 2) return { ...whole, verdict: 'AC', parts };
    const hadFullLimit = whole.run.seconds >= clock.limit;
    return hadFullLimit ? whole : this.run(whole.file, clock.limit);
  }
}

/** The user's own files alone decide the verdict, and each is held to the limit, so the start is not measured. */
export async function judgeData(program: Program, files: NamedFile[], options: JudgeOptions): Promise<Judged> {
  const judge = new Judge(program, new Clock(options.timeLimit), options);
  return { failed: await judge.firstFailure(files), passed: judge.passed };
}

export async function judgeSuite(
  program: Program,
  suite: Iterable<NamedFile[]>,
  options: JudgeOptions,
): Promise<Judged> {
  const smallest = await runTrial(program, smallestFile(), options.timeLimit);
  if (isPastLimit(smallest)) return { passed: [], failed: smallest, smallest };
  const judge = new Judge(program, new Clock(options.timeLimit, smallest.run.seconds), options);
  for (const batch of suite) {
    const failed = await judge.firstFailure(batch);
    if (failed) return { passed: judge.passed, failed, smallest };
    // A failure on the smallest case counts too. It waits for one batch, as a failed file tells the diagnosis more.
    if (smallest.verdict !== 'AC' && batch.length > 0) return { passed: [], failed: smallest, smallest };
  }
  return { passed: judge.passed, smallest };
}
