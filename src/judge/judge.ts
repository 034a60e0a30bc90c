// Runs the files of a check up to the first failure, and scores the test sets.
import type { TestSet } from '../model/limits.js';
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
  /** A run that failed with no other beside it, or was interrupted. */
  readonly failed?: Trial<NamedFile>;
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

/** A file is split after this many seconds, plus so many times those of the slowest file so far. */
const LONG_RUN = { seconds: 2, factor: 3 };
const PARTS = 4;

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

export async function judge(
  program: Program,
  batches: Iterable<readonly NamedFile[]>,
  options: JudgeOptions,
): Promise<Judged> {
  const passed: Trial<NamedFile>[] = [];
  let { jobs } = options;

  const run = (file: NamedFile): Promise<Trial<NamedFile>> => {
    const longRun = LONG_RUN.seconds + LONG_RUN.factor * mostOf(passed, 'seconds');
    return runTrial(program, file, Math.min(options.timeLimit, canSplit(file) ? longRun : Infinity));
  };

  /** Only a single case can get TLE here. Returns the first part that fails, or else the whole with its last run. */
  const splitIfLong = async (trial: Trial<NamedFile>): Promise<Trial<NamedFile>> => {
    const { file } = trial;
    if (trial.verdict !== 'TLE' || !canSplit(file)) return trial;
    const length = Math.ceil(file.problems.length / PARTS);
    let part = trial;
    for (let from = 0; from < file.problems.length; from += length) {
      part = await splitIfLong(await run({ ...file, ...testFile(file.problems.slice(from, from + length)) }));
      if (part.verdict !== 'AC') return part;
    }
    return { ...part, file };
  };

  /** Takes files from the queue until one fails, and returns those that did not pass, in order. */
  const runSideBySide = async (queue: NamedFile[], count: number): Promise<Trial<NamedFile>[]> => {
    const failures: Trial<NamedFile>[] = [];
    const work = async (): Promise<void> => {
      for (let file; failures.length === 0 && (file = queue.shift());) {
        const trial = await run(file);
        (trial.verdict === 'AC' ? passed : failures).push(trial);
        options.onPass(passed);
      }
    };
    await Promise.all(Array.from({ length: count }, work));
    return failures.sort(byName);
  };

  for (const batch of batches) {
    for (const queue = [...batch]; queue.length > 0;) {
      const count = Math.min(jobs, queue.length);
      for (const failure of await runSideBySide(queue, count)) {
        const mustRepeat = count > 1 && !(failure.verdict === 'TLE' && canSplit(failure.file));
        const trial = await splitIfLong(mustRepeat ? await run(failure.file) : failure);
        // Which files ran meanwhile, and in what order, is a matter of chance and must not show in the report.
        const later = batch.slice(batch.indexOf(failure.file));
        if (trial.verdict !== 'AC')
          return { passed: passed.filter(({ file }) => !later.includes(file)).sort(byName), failed: trial };
        passed.push(trial);
        // It cannot share the machine or its folder, or else it fails at random, which must not be excused again.
        if (mustRepeat) jobs = 1;
      }
    }
  }
  return { passed };
}
