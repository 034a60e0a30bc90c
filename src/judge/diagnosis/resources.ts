// What short runs show of a program that exceeded the time or the memory limit. Nothing is estimated.
import { parseCase } from '../../format/parse.js';
import { counted, secondsText } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import { Clock, smallestFile } from '../clock.js';
import { caseCount, mostOf } from '../judge.js';
import { narrow } from '../narrow.js';
import { isPastLimit, runTrial, setOf, type NamedFile, type Trial } from '../trial.js';
import { RuleChecker } from './causes.js';
import { Experiments } from './experiments.js';
import type { Context, Finding, Leads, Measurement } from './finding.js';

/** A budget is some seconds plus the time of some starts of the program. Naming one check takes about ten runs. */
const CHECKS_BUDGET = { seconds: 6, starts: 10 };
/** Finding a hang takes three steps of up to ten starts: run the parts, wait for the one that hangs, run its cases. */
const SEARCH_BUDGET = { seconds: 12, starts: 30 };
/** This case has a tiny table but very many routes, with many different totals. */
const OPEN_CITY = parseCase('10 0 20 5 5  +1 *2 +3 *3');
/** Up to here, even trying every route takes no time. */
const TINY = { size: 5, minutes: 6, customers: 2 };
/**
 * A time under `seconds` is noise, and so is memory under the share `memory` of the failed run's peak. A larger cost
 * explodes if one more minute multiplies it by `factor`.
 */
const GROWTH = { seconds: 0.5, memory: 1 / 16, factor: 1.7 };
const NOT_ALONE = 'No case that was tried needs much alone, so look for';

function isTiny({ file: { problems } }: Trial): boolean {
  const [{ size, minutes, customers }] = problems;
  return problems.length === 1 && size <= TINY.size && minutes <= TINY.minutes && customers.length <= TINY.customers;
}

function memoryText(memory: number): string {
  return `${Math.ceil(memory)} MB`;
}

/** For a case that exceeds a limit alone. */
function blame(trial: Trial): Measurement {
  const time = secondsText(trial.run.seconds);
  if (trial.verdict === 'MLE') {
    const advice = '. It is tiny, so look for a loop or recursion that never ends, or too large an array';
    return { trial, sentence: `Alone, this case ran out of memory${isTiny(trial) ? advice : ''}` };
  }
  if (isTiny(trial))
    return { trial, sentence: `It does not end in ${time} even on this tiny case, so look for an endless loop` };
  const sentence = `Alone, this case did not end in ${time}, so it is slow or in an endless loop`;
  return { trial, sentence, lesson: 'too-slow' };
}

/**
 * Runs OPEN_CITY with one more minute each time. The cost of a table grows slowly, and that of trying all routes
 * multiplies.
 */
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

/** For a file that ran out of time, and whose parts `ended`. */
function timeOfParts(ended: readonly Trial[], failed: Trial, clock: Clock): Measurement {
  const [count, all] = [caseCount(ended), failed.file.problems.length];
  const seconds = ended.reduce((sum, { run }) => sum + run.seconds, 0);
  const sentence = `In ${counted(ended.length, 'smaller file')}, ${count} of its ${all} cases took ${secondsText(seconds)} in all`;
  // The start includes one case, so a fixed cost for each case may hide in it. That cause must explain all the time.
  const singleCases = ended.filter(({ file }) => file.problems.length === 1).length;
  const work = clock.workOfAll(ended);
  const mayBeFixedCost = work + singleCases * clock.start >= clock.work(failed);
  if (count < all || work > clock.work(failed) / 2 || mayBeFixedCost) return { sentence, lesson: 'too-slow' };
  return { sentence: `${sentence}. ${NOT_ALONE} something kept between cases` };
}

/** The first case that exceeds a limit alone, or else what the parts of the file took. */
async function search(
  experiments: Experiments,
  failed: Trial<NamedFile>,
  passed: readonly Trial[],
  jobs: number,
): Promise<Measurement | undefined> {
  if (failed.file.problems.length === 1) return blame(failed);
  const { clock } = experiments;
  // Memory takes time to fill.
  const like = failed.verdict === 'MLE' ? failed : undefined;
  const runPart = (problems: readonly Problem[]): Promise<Trial | undefined> =>
    experiments.run(problems, clock.waitForPart(problems.length, passed, like));
  const ended: Trial[] = [];
  let hasLargeCrash = false;
  for await (const part of narrow(failed, runPart, jobs)) {
    if (isPastLimit(part) && part.file.problems.length === 1) return blame(part);
    if (part.run.exitCode === 0) ended.push(part);
    // A full stack gives MLE in one run and RE in another. So a crash with most of the failed run's memory may come
    // from a case that needs much alone.
    hasLargeCrash ||= part.verdict === 'RE' && part.run.memory > failed.run.memory / 2;
    // It ran out of memory, and none of its cases did.
    if (part.verdict === 'MLE' && failed.verdict === 'MLE') break;
    // The parts so far are enough to explain the time-out.
    if (failed.verdict === 'TLE' && clock.workOfAll(ended) >= clock.limit) break;
  }
  if (ended.length === 0) return undefined;
  if (failed.verdict === 'TLE') return timeOfParts(ended, failed, clock);
  if (experiments.stopped || hasLargeCrash) return undefined;
  const peak = memoryText(mostOf(ended, 'memory'));
  return { sentence: `Smaller files took at most ${peak}. ${NOT_ALONE} memory kept between cases` };
}

export async function diagnoseLimit({ first: failed }: Finding, context: Context): Promise<Leads> {
  const { program, timeLimit, jobs, onStage, interruptibly } = context;
  const { passed, smallest: measured } = context.judged;
  if (isTiny(failed)) return { measurement: blame(failed) };
  onStage('looking for the case to blame');
  const longestStart = Math.min(timeLimit, mostOf(passed, 'seconds') + SEARCH_BUDGET.seconds);
  const smallest = measured ?? (await runTrial(program, smallestFile(), longestStart));
  if (isPastLimit(smallest)) return { measurement: blame(smallest) };
  // The first run may be slow because nothing is cached yet, so the start is the shorter of the first two runs.
  const clock = new Clock(timeLimit, Math.min(smallest.run.seconds, (passed.at(0) ?? smallest).run.seconds));
  const secondsOf = ({ seconds, starts }: typeof CHECKS_BUDGET): number => seconds + starts * clock.start;

  // A file that passed in parts was stopped, so its time is less than the whole would take. It is the second choice.
  const like = passed.find(({ parts }) => !parts) ?? passed.at(0);
  const checks = new Experiments(program, clock, { seconds: secondsOf(CHECKS_BUDGET), endsAtHang: true, like });
  const { causes } = await new RuleChecker(checks, { tinyOnly: true }).findCauses(setOf(failed.file), failed);
  const runs = new Experiments(program, clock, { seconds: secondsOf(SEARCH_BUDGET), interruptibly });
  const measurement = (await explosion(runs, failed, smallest)) ?? (await search(runs, failed, passed, jobs));
  const alone = measurement?.trial;
  const cutShort = { search: runs.stopped && !alone, checks: checks.stopped !== undefined };
  // A case that outlasted a short wait has not been seen to exceed the time limit, so then the file is saved.
  const trial = failed.verdict === 'MLE' && alone?.verdict === 'MLE' ? alone : failed;
  return { trial, measurement, causes, cutShort };
}
