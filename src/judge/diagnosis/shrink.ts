// Makes the file of a wrong answer or a crash small, in the time allowed. Every result has been seen to fail.
import type { Problem } from '../../model/problem.js';
import type { Rng } from '../cases/random.js';
import { workOf } from '../cases/weight.js';
import { isWrongAnswer, runTrial, suspectIndex, testFile, type Program, type Trial } from '../trial.js';
import { isWrong, observationsIn } from './experiments.js';
import { simplerCases, smallerFiles } from './simplify.js';

export interface ShrinkOptions {
  /** In seconds. */
  readonly timeLimit: number;
  readonly shrinkTime: number;
  readonly onStage: (text: string) => void;
}

export interface Shrunk {
  readonly trial: Trial;
  readonly shrinking: 'finished' | 'out-of-time' | 'interrupted';
}

/** A file of candidates has this many table entries, or so many times those of the failing case. */
const FILE_WORK = { entries: 500_000, cases: 8 };
/** A candidate is no larger than its file, so it hangs after this many seconds plus so many times the file's. */
const HANG = { seconds: 1.5, factor: 4 };

function failsAlike(a: Trial, b: Trial): boolean {
  return a.verdict === b.verdict && isWrongAnswer(a) === isWrongAnswer(b);
}

class Shrinker {
  private readonly deadline: number;
  private stopped?: Shrunk['shrinking'];

  constructor(
    private readonly program: Program,
    private best: Trial,
    private readonly limits: ShrinkOptions,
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
    if (left <= 0) this.stopped ??= 'out-of-time';
    if (this.stopped === 'interrupted' || (this.stopped && !overtime)) return undefined;
    const trial = await runTrial(this.program, testFile(problems), Math.min(seconds, left));
    if (trial.run.ending === 'interrupt') this.stopped = 'interrupted';
    else if (trial.verdict === 'TLE' && left < seconds) this.stopped = 'out-of-time';
    else return trial;
    return undefined;
  }

  /** Takes the file if it fails alike, or if it shows a wrong answer that a later crash had hidden. */
  private async offer(problems: readonly Problem[], overtime = false): Promise<boolean> {
    const { best } = this;
    const trial = await this.run(problems, this.hangLimit(), overtime);
    const mayHideAnswer = best.verdict === 'RE' && best.file.problems.length > 1;
    const uncovers = trial && mayHideAnswer && isWrongAnswer(trial);
    if (!trial || !(uncovers || failsAlike(trial, best))) return false;
    this.best = trial;
    return true;
  }

  private hangLimit(): number {
    return Math.min(this.limits.timeLimit, HANG.seconds + HANG.factor * this.best.run.seconds);
  }

  /** Returns whether that settled it. It does not if cases disturb each other, or a crash takes the output. */
  private async manyAtOnce(rng: Rng): Promise<boolean> {
    const [failing] = this.best.file.problems;
    const crashes = this.best.verdict === 'RE';
    const candidates = simplerCases(failing, rng, Math.max(FILE_WORK.entries, FILE_WORK.cases * workOf(failing)));
    let smallest = failing;
    let next = candidates.next();
    while (!next.done) {
      const trial = await this.run(next.value, 2 * this.hangLimit());
      if (!trial) break;
      const fails = observationsIn(trial).map((seen) => isWrong(seen) && !crashes);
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

export function shrink(program: Program, first: Trial, rng: Rng, options: ShrinkOptions): Promise<Shrunk> {
  return new Shrinker(program, first, options).shrink(rng);
}
