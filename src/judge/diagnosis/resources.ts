// What short runs show of a program that passed the time or the memory limit. Nothing is estimated.
import { parseCase } from '../../format/parse.js';
import { secondsText } from '../../format/print.js';
import { tableSize } from '../cases/weight.js';
import { Clock, SLACK_SECONDS, smallestFile } from '../clock.js';
import { caseCount, mostOf, type Judged } from '../judge.js';
import { narrow } from '../narrow.js';
import { isPastLimit, runTrial, setOf, type NamedFile, type Program, type Trial } from '../trial.js';
import { RuleChecker } from './causes.js';
import type { ExamineOptions, Finding } from './examine.js';
import { Experiments } from './experiments.js';

export interface Measurement {
  readonly sentence: string;
  /** The run of one case that it is about. */
  readonly trial?: Trial;
  /** The section of the lesson that helps. */
  readonly lesson?: 'hints' | 'too-slow';
}

/** Of the 15 s beyond the limit and the starts that docs/check.md promises. Our own work takes up to two more. */
const REPORT_SECONDS = 13;
/** However late it is, there is time for a part and a case that hang, and for those before them. */
const LEAST_SECONDS = 3 * SLACK_SECONDS;
/** Its table is tiny, and it has the most routes, with many different totals. */
const OPEN_CITY = parseCase('10 0 20 5 5  +1 *2 +3 *3');
/** Up to here, even trying every route takes no time. */
const TINY = { size: 5, minutes: 6, customers: 2 };
/** A time and a share of the peak memory that stand out from noise, and how one minute more must multiply them. */
const GROWTH = { seconds: 0.5, memory: 1 / 16, factor: 1.7 };

function isTiny({ file: { problems } }: Trial): boolean {
  const [{ size, minutes, customers }] = problems;
  return problems.length === 1 && size <= TINY.size && minutes <= TINY.minutes && customers.length <= TINY.customers;
}

function memoryText(memory: number): string {
  return `${Math.ceil(memory)} MB`;
}

/** For a case that passes a limit alone. Its size is hardly the cause if as large a table has `ended`. */
function blame(trial: Trial, ended: readonly Trial[] = []): Measurement {
  const time = secondsText(trial.run.seconds);
  if (trial.verdict === 'MLE') {
    const advice = '. It is tiny, so look for a loop or recursion that never ends, or too large an array';
    return { trial, sentence: `Alone, this case ran out of memory${isTiny(trial) ? advice : ''}` };
  }
  if (isTiny(trial))
    return { trial, sentence: `It does not end in ${time} even on this tiny case, so look for an endless loop` };
  const sentence = `Alone, this case did not end in ${time}, so it is slow or in an endless loop`;
  const isLargest = ended.every(({ file }) => tableSize(file.problems) < tableSize(trial.file.problems));
  return { trial, sentence, lesson: isLargest ? 'too-slow' : undefined };
}

/** Gives the open city one minute more at a time. Past a tiny case, a table's cost grows far less than a search's. */
async function explosion(experiments: Experiments, failed: Trial, smallest: Trial): Promise<Measurement | undefined> {
  const whole = await experiments.run([OPEN_CITY]);
  if (!whole || !isPastLimit(whole)) return undefined;
  const [resource, measure, text, noise] =
    failed.verdict === 'MLE'
      ? (['memory', 'memory', memoryText, GROWTH.memory * failed.run.memory] as const)
      : (['time', 'seconds', secondsText, GROWTH.seconds] as const);
  const cost = ({ run }: Trial): number => run[measure] - smallest.run[measure];
  let before: Trial | undefined;
  for (let minutes = TINY.minutes; minutes <= OPEN_CITY.minutes; minutes++) {
    const trial = await experiments.run([{ ...OPEN_CITY, minutes }], experiments.clock.wait(before));
    if (trial && isPastLimit(trial)) return blame(trial);
    if (trial?.run.ending !== 'exit') break;
    if (cost(trial) >= noise) {
      if (!before || cost(trial) < GROWTH.factor * cost(before)) break;
      const costs = `${text(before.run[measure])} with M = ${minutes - 1}, ${text(trial.run[measure])} with M = ${minutes}`;
      const sentence = `Its ${resource} explodes with M, as when all routes are tried, so it needs the table. One case took ${costs}`;
      return { trial, sentence, lesson: 'hints' };
    }
    before = trial;
  }
  return undefined;
}

/** The first case that passes a limit alone, or else what the parts of the file took. */
async function search(experiments: Experiments, failed: Trial, jobs: number): Promise<Measurement | undefined> {
  if (failed.file.problems.length === 1) return blame(failed);
  const { clock } = experiments;
  // Memory takes time to fill.
  const wait = clock.wait(failed.verdict === 'MLE' ? failed : undefined);
  const ended: Trial[] = [];
  for await (const part of narrow(failed, (problems) => experiments.run(problems, wait), jobs)) {
    if (isPastLimit(part) && part.file.problems.length === 1) return blame(part, ended);
    if (part.run.exitCode === 0) ended.push(part);
    // It ran out of memory, and none of its cases did.
    if (part.verdict === 'MLE' && failed.verdict === 'MLE') break;
  }
  if (ended.length === 0 || (experiments.stopped && failed.verdict === 'MLE')) return undefined;
  const advice = 'No case that was tried needs much alone, so look for';
  const peak = memoryText(mostOf(ended, 'memory'));
  if (failed.verdict === 'MLE')
    return { sentence: `Smaller files took at most ${peak}. ${advice} memory kept between cases` };
  const [count, all] = [caseCount(ended), failed.file.problems.length];
  const seconds = ended.reduce((sum, part) => sum + clock.work(part), clock.start);
  const sentence = `In smaller files, ${count} of its ${all} cases took ${secondsText(seconds)} in all`;
  if (count < all || seconds > failed.run.seconds / 2) return { sentence, lesson: 'too-slow' };
  return { sentence: `${sentence}. ${advice} something kept between cases` };
}

export async function diagnoseLimit(
  program: Program,
  failed: Trial<NamedFile>,
  { passed, smallest: measured }: Judged,
  { timeLimit, jobs, began, onStage }: ExamineOptions,
): Promise<Partial<Finding>> {
  if (isTiny(failed)) return { measurement: blame(failed) };
  onStage('looking for the case to blame');
  const spent = (Date.now() - began) / 1000 - failed.run.seconds;
  const longestStart = Math.min(timeLimit, mostOf(passed, 'seconds') + Math.max(LEAST_SECONDS, REPORT_SECONDS - spent));
  const smallest = measured ?? (await runTrial(program, smallestFile(), longestStart));
  if (isPastLimit(smallest)) return { measurement: blame(smallest) };
  // A first start may be a cold one.
  const clock = new Clock(timeLimit, Math.min(smallest.run.seconds, (passed.at(0) ?? smallest).run.seconds));

  // The checks come first, as they are quick, and the search may take all the time that there is.
  const budget = { seconds: LEAST_SECONDS, startsAreFree: true, endsAtHang: true, like: passed.at(0) };
  const checks = new Experiments(program, clock, budget);
  const causes = await new RuleChecker(checks, { tinyOnly: true }).findCauses(setOf(failed.file), failed);
  const used = spent - (passed.length + 1) * clock.start + LEAST_SECONDS - checks.secondsLeft;
  const seconds = Math.max(LEAST_SECONDS, REPORT_SECONDS - used);
  const runs = new Experiments(program, clock, { seconds, startsAreFree: true });
  const measurement = (await explosion(runs, failed, smallest)) ?? (await search(runs, failed, jobs));
  const alone = measurement?.trial;
  const cutShort = { search: runs.stopped && !alone, checks: checks.stopped !== undefined };
  // A case that outlasted a short wait has not been seen to pass the time limit, so then the file is saved.
  const trial = failed.verdict === 'MLE' && alone?.verdict === 'MLE' ? alone : failed;
  return { trial, measurement, causes, cutShort };
}
