// Runs the files of a check up to the first failure, and scores the test sets.
import type { TestSet } from '../model/limits.js';
import { isWrong, observationsIn } from './diagnosis/experiments.js';
import { runTrial, testFile, type NamedFile, type Program, type Trial, type Verdict } from './trial.js';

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
  /** A failure that does not count, as the program fails only beside a second run of itself. */
  readonly excused?: Trial<NamedFile>;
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

/** A file, or a part of it, is split after this many seconds, plus so many times those of the slowest file. */
const LONG_RUN = { seconds: 2, file: 3, part: 1 };
/** So that a single case is reached after two long runs. */
const PARTS = 10;
/** A race between two runs may be rare, so it is sought for this long, or until it has shown so often. */
const SHARING = { rounds: 200, seconds: 10, failures: 8 };

export function mostOf(trials: readonly Trial[], measure: 'seconds' | 'cpuSeconds' | 'memory'): number {
  return trials.reduce((most, { run }) => Math.max(most, run[measure]), 0);
}

export function caseCount(trials: readonly Trial[]): number {
  return trials.reduce((sum, { file }) => sum + file.problems.length, 0);
}

export function score({ passed, failed }: Judged, lastSet: TestSet): SetResult[] {
  const trials = failed ? [...passed, failed] : passed;
  return ([1, 2] as const).slice(0, lastSet).map((set) => {
    const own = trials.filter(({ file }) => file.set === set);
    // A suite of one case has none in set 1, and set 2 covers it.
    const verdict = (own.at(-1) ?? (set === 1 ? trials.at(-1) : undefined))?.verdict ?? null;
    const points = verdict === 'AC' ? POINTS[set] : 0;
    const [seconds, cpuSeconds, memory] = (['seconds', 'cpuSeconds', 'memory'] as const).map((of) => mostOf(own, of));
    return { set, verdict, points, seconds, cpuSeconds, memory };
  });
}

function byName(a: Trial<NamedFile>, b: Trial<NamedFile>): number {
  return a.file.name.localeCompare(b.file.name);
}

function canSplit({ maySplit, problems }: NamedFile): boolean {
  return maySplit === true && problems.length > 1;
}

export class Judge {
  private readonly passed: Trial<NamedFile>[] = [];
  private excused?: Trial<NamedFile>;

  constructor(
    private readonly program: Program,
    private readonly options: JudgeOptions,
  ) {}

  async judge(batches: Iterable<readonly NamedFile[]>): Promise<Judged> {
    for (const batch of batches) {
      const failed = await this.firstFailure(batch);
      if (!failed) continue;
      // Which files ran meanwhile, and in what order, is a matter of chance and must not show in the report.
      const later = batch.slice(batch.findIndex(({ name }) => name === failed.file.name));
      const passed = this.passed.filter(({ file }) => !later.includes(file)).sort(byName);
      return { passed, failed, excused: this.excused };
    }
    return { passed: this.passed, excused: this.excused };
  }

  private async firstFailure(batch: readonly NamedFile[]): Promise<Trial<NamedFile> | undefined> {
    for (const queue = [...batch]; queue.length > 0;) {
      // A file that is held to the time limit runs alone, so that its time-out needs no second run.
      const jobs = this.excused || !batch.every(canSplit) ? 1 : Math.min(this.options.jobs, queue.length);
      for (const failure of await this.runSideBySide(queue, jobs)) {
        const mayBeSharing = jobs > 1 && failure.verdict !== 'TLE';
        const trial = await this.splitIfLong(mayBeSharing ? await this.repeatAlone(failure, batch) : failure);
        if (trial.verdict !== 'AC') return trial;
        this.passed.push(trial);
      }
    }
    return undefined;
  }

  private run(file: NamedFile, factor = LONG_RUN.file): Promise<Trial<NamedFile>> {
    const longRun = LONG_RUN.seconds + factor * mostOf(this.passed, 'seconds');
    return runTrial(this.program, file, Math.min(this.options.timeLimit, canSplit(file) ? longRun : Infinity));
  }

  /** Takes files from the queue until one fails, and returns those that did not pass, in order. */
  private async runSideBySide(queue: NamedFile[], jobs: number): Promise<Trial<NamedFile>[]> {
    const failures: Trial<NamedFile>[] = [];
    const work = async (): Promise<void> => {
      for (let file; failures.length === 0 && (file = queue.shift());) {
        const trial = await this.run(file);
        (trial.verdict === 'AC' ? this.passed : failures).push(trial);
        this.options.onPass(this.passed);
      }
    };
    await Promise.all(Array.from({ length: jobs }, work));
    return failures.sort(byName);
  }

  /** The run that counts. A failure is excused only if it comes again beside another run, and never alone. */
  private async repeatAlone(failure: Trial<NamedFile>, batch: readonly NamedFile[]): Promise<Trial<NamedFile>> {
    const { file } = failure;
    const neighbour = batch[batch.indexOf(file) - 1] ?? batch[1];
    const until = this.excused ? 0 : performance.now() + SHARING.seconds * 1000;
    let alone = await this.run(file);
    let failures = 0;
    for (let round = 0; round < SHARING.rounds && failures < SHARING.failures; round++) {
      if (alone.verdict !== 'AC' || (round > 0 && performance.now() > until)) break;
      const together = await Promise.all([this.run(file), this.run(neighbour)]);
      if (together.some(({ verdict }) => verdict !== 'AC')) failures++;
      alone = await this.run(file);
    }
    if (alone.verdict !== 'AC') return alone.verdict === 'TLE' ? failure : alone;
    if (failures > 0) this.excused ??= failure;
    return this.excused ? alone : failure;
  }

  /** Only a single case can get TLE here. Returns the first part that fails, or else the whole with its last run. */
  private async splitIfLong(trial: Trial<NamedFile>): Promise<Trial<NamedFile>> {
    const { file } = trial;
    if (trial.verdict !== 'TLE' || !canSplit(file)) return trial;
    const length = Math.ceil(file.problems.length / PARTS);
    let part = trial;
    for (let from = 0; from < file.problems.length; from += length) {
      const cases = testFile(file.problems.slice(from, from + length));
      part = await this.splitIfLong(await this.run({ ...file, ...cases }, LONG_RUN.part));
      if (part.verdict !== 'AC') return part;
    }
    return observationsIn(trial).some(isWrong) ? { ...trial, verdict: 'WA' } : { ...part, file };
  }
}
