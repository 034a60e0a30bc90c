// Makes a failing file small, in the time allowed. Every result has been seen to fail as it stands.
import type { Problem } from '../../model/problem.js';
import type { Rng } from '../cases/random.js';
import { workOf } from '../cases/weight.js';
import { runTrial, testFile, type Program, type Trial } from '../trial.js';
import { observationsIn } from './experiments.js';
import { simplerCases, smallerFiles } from './simplify.js';

export interface TimeLimits {
  /** In seconds. */
  readonly timeLimit: number;
  readonly shrinkTime: number;
  readonly onStage: (text: string) => void;
}

export interface Shrunk {
  readonly trial: Trial;
  readonly shrinking: 'finished' | 'out-of-time' | 'interrupted';
}

/** The table entries of a file of candidates, unless a few of them are more. */
const FILE_WORK = 500_000;

export function suspectIndex({ file, mismatch }: Trial): number {
  return Math.min(mismatch?.caseNumber ?? Infinity, file.problems.length) - 1;
}

export function isWrongAnswer({ verdict, mismatch }: Trial): boolean {
  return verdict === 'WA' && !mismatch?.slip;
}

function failsAlike(a: Trial, b: Trial): boolean {
  return a.verdict === b.verdict && isWrongAnswer(a) === isWrongAnswer(b);
}

class Shrinker {
  private readonly deadline: number;
  private stopped?: Shrunk['shrinking'];
  private tries = 0;

  /** @param quick the seconds that a candidate gets while the failure is a time-out */
  constructor(
    private readonly program: Program,
    private best: Trial,
    private readonly quick: number,
    private readonly limits: TimeLimits,
  ) {
    this.deadline = Date.now() + limits.shrinkTime * 1000;
  }

  async shrink(rng: Rng): Promise<Shrunk> {
    for (let current: Trial | undefined; !current || !failsAlike(current, this.best);) {
      current = this.best;
      if (current.file.problems.length > 1) await this.offer([current.file.problems[suspectIndex(current)]]);
      const canShare = isWrongAnswer(this.best) || this.best.verdict === 'RE';
      if (canShare && this.best.file.problems.length === 1 && (await this.manyAtOnce(rng))) break;

      const candidates = smallerFiles(this.best.file.problems, suspectIndex(this.best));
      current = this.best;
      for (let next = candidates.next(); !next.done && !this.stopped && failsAlike(current, this.best);)
        next = candidates.next(await this.offer(next.value));
    }
    return { trial: this.best, shrinking: this.stopped ?? 'finished' };
  }

  /** Undefined once shrinking has stopped. */
  private async run(problems: readonly Problem[], seconds: number, overtime = false): Promise<Trial | undefined> {
    const left = overtime ? seconds : (this.deadline - Date.now()) / 1000;
    if (left <= (this.best.verdict === 'TLE' ? seconds : 0)) this.stopped ??= 'out-of-time';
    if (this.stopped === 'interrupted' || (this.stopped && !overtime)) return undefined;
    this.limits.onStage(`${this.best.verdict}: shrinking, try ${++this.tries}; Ctrl-C keeps the best so far`);
    const trial = await runTrial(this.program, testFile(problems), Math.min(seconds, left));
    if (trial.run.ending === 'interrupt') this.stopped = 'interrupted';
    else if (trial.verdict === 'TLE' && left < seconds) this.stopped = 'out-of-time';
    else return trial;
    return undefined;
  }

  /** Takes the file if it fails alike, or if it shows a wrong answer that a later crash or hang had hidden. */
  private async offer(problems: readonly Problem[], overtime = false): Promise<boolean> {
    const { best } = this;
    const trial = await this.run(problems, best.verdict === 'TLE' ? this.quick : this.hangLimit(), overtime);
    const uncovers = trial && isWrongAnswer(trial) && best.verdict !== 'WA' && best.file.problems.length > 1;
    if (!trial || !(uncovers || failsAlike(trial, best))) return false;
    this.best = trial;
    return true;
  }

  /** A candidate is no larger than the file that it comes from, so one that takes far longer hangs. */
  private hangLimit(): number {
    return Math.min(this.limits.timeLimit, 1.5 + 4 * this.best.run.seconds);
  }

  /** Returns whether that settled it. It does not if cases disturb each other, or a crash takes the output. */
  private async manyAtOnce(rng: Rng): Promise<boolean> {
    const [failing] = this.best.file.problems;
    const crashes = this.best.verdict === 'RE';
    const isSlow = this.best.run.seconds > 0.3;
    const candidates = simplerCases(failing, rng, Math.max(FILE_WORK, (isSlow ? 4 : 40) * workOf(failing)));
    let smallest = failing;
    let next = candidates.next();
    while (!next.done) {
      const trial = await this.run(next.value, 2 * this.hangLimit());
      if (!trial) break;
      const fails = observationsIn(trial).map(({ failed }) => failed && !crashes);
      if (crashes && trial.verdict === 'RE' && fails.length < next.value.length) {
        if (fails.length === 0 && !(await this.offer(next.value.slice(0, 1)))) break;
        fails.push(true);
      }
      if (!fails.includes(true) && fails.length < next.value.length) break;
      smallest = next.value[fails.indexOf(true)] ?? smallest;
      next = candidates.next(fails);
    }
    const stands = smallest === this.best.file.problems[0] || (await this.offer([smallest], true));
    return stands && next.done === true;
  }
}

/**
 * For a time-out, the full limit for each candidate would allow hardly any, so they get a few times what
 * a quick run takes. Only the result gets the full limit, and a margin so that it fails again for the user.
 * @param quickest the seconds of the quickest run so far
 */
export async function shrink(
  program: Program,
  first: Trial,
  quickest: number,
  rng: Rng,
  limits: TimeLimits,
): Promise<Shrunk> {
  const full = limits.timeLimit + Math.min(limits.timeLimit / 2, 2);
  const quick = Math.min(full, Number.isFinite(quickest) ? 0.1 + 2 * quickest : 0.5);
  const shrunk = await new Shrinker(program, first, quick, limits).shrink(rng);
  if (shrunk.trial.verdict !== 'TLE' || shrunk.trial === first || quick === full) return shrunk;
  if (shrunk.shrinking === 'interrupted') return { ...shrunk, trial: first };
  limits.onStage('TLE: trying the small file with the full time limit');
  const trial = await runTrial(program, shrunk.trial.file, full);
  if (trial.run.ending === 'interrupt') return { trial: first, shrinking: 'interrupted' };
  return { ...shrunk, trial: trial.verdict === 'TLE' ? trial : first };
}
