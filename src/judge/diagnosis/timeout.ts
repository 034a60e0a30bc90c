// Why a file ran out of time: the program is slow throughout, its time explodes with M, or one case hangs.
import { parseCase } from '../../format/parse.js';
import { contestLimits } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { tableSize, workOf } from '../cases/weight.js';
import type { Trial } from '../trial.js';
import type { Experiments } from './experiments.js';

export type Slowness =
  /** An estimate of the seconds that the whole file needs. */
  | { readonly kind: 'slow'; readonly seconds: number }
  /** The last M that the case was seen to finish with, and its seconds. */
  | { readonly kind: 'explodes'; readonly problem: Problem; readonly minutes: number; readonly seconds: number }
  /** It may hang even on a trivial case. */
  | { readonly kind: 'hangs'; readonly problem: Problem; readonly isTrivial?: boolean };

/** Its table is tiny, and it has the most routes. */
const OPEN_CITY = parseCase('10 0 20 5 5  +1 +1 +1 +1');
const MOST_START_SECONDS = 5;
/** A probe gets this many seconds, plus so many starts of the program. */
const PROBE = { seconds: 1, starts: 4 };
/** Samples start at this share of the file, and double until they have taken this share of the time limit. */
const FIRST_SAMPLE = 1 / 2048;
const SAMPLING_TIME = 1 / 5;
/** An estimate below this share of the limit cannot account for the time-out. */
const LEAST_ESTIMATE = 0.5;
/** A sample that takes this many times what the earlier ones predict holds an outlier. */
const OUTLIER = 5;
/** What a minute must multiply the time by, and the share of a probe's time below which that is noise. */
const EXPLOSION = { growth: 2, leastShare: 0.1 };

class Timer {
  private readonly probeLimit: number;

  /** @param startup the seconds of a trivial run */
  constructor(
    private readonly experiments: Experiments,
    private readonly startup: number,
    private readonly timeLimit: number,
  ) {
    this.probeLimit = PROBE.seconds + PROBE.starts * startup;
  }

  /** Without the start; Infinity past the limit. */
  async secondsFor(problems: readonly Problem[], extra = 0): Promise<number> {
    const trial = await this.experiments.run(problems, Math.min(this.timeLimit, this.probeLimit + extra));
    return trial && trial.verdict !== 'TLE' ? Math.max(0, trial.run.seconds - this.startup) : Infinity;
  }

  /** Times ever larger samples, from the lightest case up. */
  async extrapolate(problems: readonly Problem[]): Promise<Slowness | undefined> {
    const left = problems.toSorted((a, b) => workOf(a) - workOf(b));
    const cost = { perCase: NaN, perEntry: 0 };
    const predicted = (cases: readonly Problem[]): number =>
      (cost.perCase || 0) * cases.length + cost.perEntry * tableSize(cases);
    let spent = 0;
    for (let entries = FIRST_SAMPLE * tableSize(problems); spent < SAMPLING_TIME * this.timeLimit; entries *= 2) {
      if (left.length === 0) return undefined;
      const sample = left.splice(0, 1);
      while (left.length > 0 && tableSize(sample) + workOf(left[0]) <= entries) sample.push(...left.splice(0, 1));
      const seconds = await this.secondsFor(sample, OUTLIER * predicted(sample));
      if (seconds === Infinity) return this.findOutlier(sample);
      // The first cases are so small that their time is all overhead, such as clearing a table of the largest size.
      if (Number.isNaN(cost.perCase)) cost.perCase = seconds / sample.length;
      cost.perEntry = Math.max(0, seconds - cost.perCase * sample.length) / tableSize(sample);
      spent += seconds;
    }
    const seconds = predicted(problems);
    return seconds > LEAST_ESTIMATE * this.timeLimit ? { kind: 'slow', seconds } : undefined;
  }

  /** Gives a slow case one minute more at a time. */
  async growth(problem: Problem): Promise<Slowness> {
    const times = [0];
    for (let minutes = 1; minutes < problem.minutes; minutes++) {
      const seconds = await this.secondsFor([{ ...problem, minutes }]);
      if (seconds === Infinity) break;
      times.push(seconds);
    }
    const [before, last = 0] = times.slice(-2);
    if (last < EXPLOSION.leastShare * Math.min(this.timeLimit, this.probeLimit) || last < EXPLOSION.growth * before)
      return { kind: 'hangs', problem };
    const longest = { ...problem, minutes: Math.max(problem.minutes, contestLimits(2).minutes.max) };
    return { kind: 'explodes', problem: longest, minutes: times.length - 1, seconds: last + this.startup };
  }

  private async findOutlier(sample: readonly Problem[]): Promise<Slowness> {
    if (sample.length === 1) return this.growth(sample[0]);
    const half = sample.slice(0, sample.length >> 1);
    return this.findOutlier((await this.secondsFor(half)) === Infinity ? half : sample.slice(half.length));
  }
}

/** A case that it names has only been seen to be slow, and has yet to be tried with the full limit. */
export async function slownessOf(
  experiments: Experiments,
  { file }: Trial,
  timeLimit: number,
): Promise<Slowness | undefined> {
  const trivial = { ...OPEN_CITY, minutes: 1 };
  const start = await experiments.run([trivial], Math.min(timeLimit, MOST_START_SECONDS));
  if (!start || start.verdict === 'TLE') return { kind: 'hangs', problem: trivial, isTrivial: true };
  const timer = new Timer(experiments, start.run.seconds, timeLimit);
  if ((await timer.secondsFor([OPEN_CITY])) === Infinity) return timer.growth(OPEN_CITY);
  return file.problems.length === 1 ? timer.growth(file.problems[0]) : timer.extrapolate(file.problems);
}
