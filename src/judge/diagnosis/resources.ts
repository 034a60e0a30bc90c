// What short runs show of a program that passed the time or the memory limit. Nothing is estimated.
import { parseCase } from '../../format/parse.js';
import { MIB } from '../../model/limits.js';
import { suspectIndex, type Trial } from '../trial.js';
import type { Experiments } from './experiments.js';

export interface Measurement {
  /**
   * `tiny case`: it passes the limit on a case that is light for any method.
   * `growth`: on a case without customers, one minute more multiplies its time.
   * `heavy case`: the costliest of the file's cases that were run alone.
   */
  readonly kind: 'tiny case' | 'growth' | 'heavy case';
  /** A run of one case, and for `growth` that with a minute less. */
  readonly trial: Trial;
  readonly before?: Trial;
}

const SMALLEST = parseCase('2 0 1 1 1  +1 +1 +1 +1');
/** Its table is tiny, and it has the most routes, with many different totals. */
const OPEN_CITY = parseCase('10 0 20 5 5  +1 *2 +3 *3');
/** Up to here, even trying every route takes no time. */
const TINY = { minutes: 6, customers: 2 };
const MOST_START_SECONDS = 5;
/** A short run gets this many seconds beside the program's start. */
const SHORT_RUN_SECONDS = 1;
/** A time that stands out from noise, and the factor by which one minute more must raise it. */
const GROWTH = { seconds: 0.5, factor: 1.7, mostRunSeconds: 4 };
/** For running a file's cases one by one. */
const SEARCH_SECONDS = 3;

function isTiny({ file: { problems } }: Trial): boolean {
  const [{ minutes, customers }] = problems;
  return problems.length === 1 && minutes <= TINY.minutes && customers.length <= TINY.customers;
}

export function wroteMuchToStderr({ run }: Trial): boolean {
  return run.stderrBytes >= MIB;
}

/** Gives the open city one minute more at a time. Past a tiny case, a table's time grows far less than a search's. */
async function growth(experiments: Experiments, start: number): Promise<Measurement | undefined> {
  let before: Trial | undefined;
  for (let minutes = TINY.minutes; minutes <= OPEN_CITY.minutes; minutes++) {
    const trial = await experiments.run([{ ...OPEN_CITY, minutes }], start + GROWTH.mostRunSeconds);
    if (trial?.run.ending !== 'exit') return undefined;
    const seconds = trial.run.seconds - start;
    if (seconds >= GROWTH.seconds) {
      if (!before || seconds < GROWTH.factor * (before.run.seconds - start)) return undefined;
      return { kind: 'growth', trial, before };
    }
    before = trial;
  }
  return undefined;
}

/** Starts at the first case without an answer, and stops at one that fails as the file did. */
async function heavyCase(experiments: Experiments, failed: Trial, seconds: number): Promise<Measurement | undefined> {
  if (failed.file.problems.length === 1) return { kind: 'heavy case', trial: failed };
  const cost = ({ run }: Trial): number => (failed.verdict === 'MLE' ? run.memory : run.seconds);
  const left = failed.file.problems.slice(suspectIndex(failed));
  const until = performance.now() + SEARCH_SECONDS * 1000;
  let heaviest: Trial | undefined;
  while (left.length > 0 && performance.now() < until) {
    const trial = await experiments.run(left.splice(0, 1), seconds);
    if (!trial) break;
    if (trial.verdict === failed.verdict) return { kind: 'heavy case', trial };
    if (!heaviest || cost(trial) > cost(heaviest)) heaviest = trial;
  }
  return heaviest && { kind: 'heavy case', trial: heaviest };
}

export async function measureTime(experiments: Experiments, failed: Trial): Promise<Measurement | undefined> {
  const smallest = isTiny(failed) ? failed : await experiments.run([SMALLEST], MOST_START_SECONDS);
  if (!smallest) return undefined;
  if (smallest.verdict === 'TLE') return { kind: 'tiny case', trial: smallest };
  const start = smallest.run.seconds;
  const openCity = await experiments.run([OPEN_CITY], start + SHORT_RUN_SECONDS);
  const explosion = openCity?.verdict === 'TLE' ? await growth(experiments, start) : undefined;
  if (explosion || wroteMuchToStderr(failed)) return explosion;
  return heavyCase(experiments, failed, start + SEARCH_SECONDS);
}

export async function measureMemory(experiments: Experiments, failed: Trial): Promise<Measurement | undefined> {
  // If one case is to blame, it needs no longer than the file did.
  const found = await heavyCase(experiments, failed, failed.run.seconds + SHORT_RUN_SECONDS);
  const isTinyFailure = found?.trial.verdict === 'MLE' && isTiny(found.trial);
  return isTinyFailure ? { ...found, kind: 'tiny case' } : found;
}
