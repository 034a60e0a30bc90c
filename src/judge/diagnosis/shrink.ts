// Makes the file of a wrong answer or a crash small, in the time allowed. Every result has been seen to fail.
import type { Problem } from '../../model/problem.js';
import type { Rng } from '../cases/random.js';
import { workOf } from '../cases/weight.js';
import { isWrongAnswer, suspectIndex, type Trial } from '../trial.js';
import type { Finding } from './examine.js';
import { isWrong, observationsIn, type Experiments } from './experiments.js';
import { simplerCases, smallerFiles } from './simplify.js';

/** A file of candidates has this many table entries, or so many times those of the failing case. */
const FILE_WORK = { entries: 500_000, cases: 8 };

function failsAlike(a: Trial, b: Trial): boolean {
  return a.verdict === b.verdict && isWrongAnswer(a) === isWrongAnswer(b);
}

export class Shrinker {
  /**
   * @param runs those of the time for shrinking
   * @param overtime for the one run that confirms what a file of candidates has found, also after that time
   */
  constructor(
    private best: Trial,
    private readonly runs: Experiments,
    private readonly overtime: Experiments,
  ) {}

  async shrink(rng: Rng): Promise<Pick<Finding, 'trial' | 'shrinking'>> {
    for (let current: Trial | undefined; !current || !failsAlike(current, this.best);) {
      current = this.best;
      if (current.file.problems.length > 1) await this.offer([current.file.problems[suspectIndex(current)]]);
      const canShare = isWrongAnswer(this.best) || this.best.verdict === 'RE';
      if (canShare && this.best.file.problems.length === 1 && (await this.manyAtOnce(rng))) break;

      const candidates = smallerFiles(this.best.file.problems, suspectIndex(this.best));
      current = this.best;
      for (let next = candidates.next(); !next.done && !this.runs.stopped && failsAlike(current, this.best);)
        next = candidates.next(await this.offer(next.value));
    }
    return { trial: this.best, shrinking: this.overtime.stopped ?? this.runs.stopped ?? 'finished' };
  }

  /** Takes the file if it fails alike, or if it shows a wrong answer that a later crash had hidden. */
  private async offer(problems: readonly Problem[], runs = this.runs): Promise<boolean> {
    const { best } = this;
    const trial = await runs.run(problems, runs.clock.wait(best));
    const mayHideAnswer = best.verdict === 'RE' && best.file.problems.length > 1;
    const uncovers = trial && mayHideAnswer && isWrongAnswer(trial);
    if (!trial || !(uncovers || failsAlike(trial, best))) return false;
    this.best = trial;
    return true;
  }

  /** Returns whether that settled it. It does not if cases disturb each other, or a crash takes the output. */
  private async manyAtOnce(rng: Rng): Promise<boolean> {
    const [failing] = this.best.file.problems;
    const crashes = this.best.verdict === 'RE';
    const candidates = simplerCases(failing, rng, Math.max(FILE_WORK.entries, FILE_WORK.cases * workOf(failing)));
    let smallest = failing;
    let next = candidates.next();
    while (!next.done) {
      const trial = await this.runs.run(next.value, 2 * this.runs.clock.wait(this.best));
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
    const stands = smallest === this.best.file.problems[0] || (await this.offer([smallest], this.overtime));
    return stands && next.done === true;
  }
}
