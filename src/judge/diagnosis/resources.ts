// What short runs show of a program that passed the time or the memory limit. Nothing is estimated.
import { parseCase } from '../../format/parse.js';
import { MIB } from '../../model/limits.js';
import { suspectIndex, type Trial } from '../trial.js';
import type { Experiments } from './experiments.js';

export interface Measurement {
  /** What was seen on the one case of `trial`. */
  readonly sentence: string;
  readonly trial: Trial;
  /** The section of the lesson that helps. */
  readonly lesson?: 'hints' | 'too-slow';
}

const SMALLEST = parseCase('2 0 1 1 1  +1 +1 +1 +1');
/** Its table is tiny, and it has the most routes, with many different totals. */
const OPEN_CITY = parseCase('10 0 20 5 5  +1 *2 +3 *3');
/** Up to here, even trying every route takes no time. */
const TINY = { minutes: 6, customers: 2 };
/** What a run gets: to start, and beside that for a light case and for a heavy one. */
const SECONDS = { start: 5, light: 1, heavy: 3 };
/** A time that stands out from noise, and the factor by which one minute more must raise it. */
const GROWTH = { seconds: 0.5, factor: 1.7 };

export function secondsOf({ run }: Trial): string {
  return `${Number(run.seconds.toPrecision(2))} s`;
}

export function wroteMuchToStderr({ run }: Trial): boolean {
  return run.stderrBytes >= MIB;
}

function isTiny({ file: { problems } }: Trial): boolean {
  const [{ minutes, customers }] = problems;
  return problems.length === 1 && minutes <= TINY.minutes && customers.length <= TINY.customers;
}

function endlessLoop(trial: Trial): Measurement {
  const [{ minutes, customers }] = trial.file.problems;
  const size = minutes === 1 && customers.length === 0 ? 'smallest' : 'tiny';
  return {
    trial,
    sentence: `It does not end in ${secondsOf(trial)} even on this ${size} case, so look for an endless loop`,
  };
}

/** Gives the open city one minute more at a time. Past a tiny case, a table's time grows far less than a search's. */
async function explosion(experiments: Experiments, start: number): Promise<Measurement | undefined> {
  if ((await experiments.run([OPEN_CITY], start + SECONDS.light))?.verdict !== 'TLE') return undefined;
  let before: Trial | undefined;
  for (let minutes = TINY.minutes; minutes <= OPEN_CITY.minutes; minutes++) {
    const trial = await experiments.run([{ ...OPEN_CITY, minutes }], start + SECONDS.heavy);
    if (trial?.run.ending !== 'exit') break;
    const seconds = trial.run.seconds - start;
    if (seconds >= GROWTH.seconds) {
      if (!before || seconds < GROWTH.factor * (before.run.seconds - start)) break;
      const times = `${secondsOf(before)} with M = ${minutes - 1}, ${secondsOf(trial)} with M = ${minutes}`;
      const sentence = `Its time explodes with M, as when all routes are tried, so it needs the table. One case took ${times}`;
      return { trial, sentence, lesson: 'hints' };
    }
    before = trial;
  }
  return undefined;
}

/** Runs cases alone, from the first without an answer. Returns one that fails as the file did, or the costliest. */
async function heavyCase(experiments: Experiments, failed: Trial, seconds: number): Promise<Trial | undefined> {
  if (failed.file.problems.length === 1) return failed;
  const cost = ({ run }: Trial): number => (failed.verdict === 'MLE' ? run.memory : run.seconds);
  const until = performance.now() + SECONDS.heavy * 1000;
  let heaviest: Trial | undefined;
  for (const problem of failed.file.problems.slice(suspectIndex(failed))) {
    const trial = performance.now() < until ? await experiments.run([problem], seconds) : undefined;
    if (!trial) break;
    if (trial.verdict === failed.verdict) return trial;
    if (!heaviest || cost(trial) > cost(heaviest)) heaviest = trial;
  }
  return heaviest;
}

export async function measureTime(experiments: Experiments, failed: Trial): Promise<Measurement | undefined> {
  const smallest = isTiny(failed) ? failed : await experiments.run([SMALLEST], SECONDS.start);
  if (!smallest || smallest.verdict === 'TLE') return smallest && endlessLoop(smallest);
  const start = smallest.run.seconds;
  const growth = await explosion(experiments, start);
  if (growth || wroteMuchToStderr(failed)) return growth;
  const trial = await heavyCase(experiments, failed, start + SECONDS.heavy);
  if (!trial) return undefined;
  const seen =
    trial.verdict === 'TLE'
      ? `did not end in ${secondsOf(trial)}, so it is slow or in an endless loop`
      : `took ${secondsOf(trial)}`;
  return { trial, sentence: `Alone, this case ${seen}`, lesson: 'too-slow' };
}

export async function measureMemory(experiments: Experiments, failed: Trial): Promise<Measurement | undefined> {
  // If one case is to blame, it needs no longer than the file did.
  const trial = await heavyCase(experiments, failed, failed.run.seconds + SECONDS.light);
  if (!trial) return undefined;
  const seen = `${trial.verdict === 'MLE' ? 'ran out of memory, at' : 'took'} ${Math.ceil(trial.run.memory)} MB`;
  const advice = '. It is tiny, so look for a loop or recursion that never ends, or too large an array';
  return { trial, sentence: `Alone, this case ${seen}${trial.verdict === 'MLE' && isTiny(trial) ? advice : ''}` };
}
