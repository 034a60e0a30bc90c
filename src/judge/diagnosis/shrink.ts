// Makes the file of a wrong answer or a crash small, in the time allowed. Every result has been seen to fail.
import type { Problem } from '../../model/problem.js';
import type { Rng } from '../cases/random.js';
import { workOf } from '../cases/weight.js';
import { failsAtEnd, isWrong, observationsIn } from '../observations.js';
import { isWrongAnswer, suspectIndex, type Trial } from '../trial.js';
import type { Experiments } from './experiments.js';
import type { Finding } from './finding.js';
import { SimplerCases } from './simplify.js';
import { SmallerFiles } from './smaller-files.js';

/** A file of candidates may have max(entries, cases × the entries of the failing case) table entries. */
const FILE_WORK = { entries: 500_000, cases: 8 };

function failsAlike(a: Trial, b: Trial): boolean {
  return a.verdict === b.verdict && isWrongAnswer(a) === isWrongAnswer(b);
}

export class Shrinker {
  /**
   * @param runs the runs that count against the time for shrinking
   * @param overtime for the one run that confirms the best candidate, even when that time is over
   */
  constructor(
    private best: Trial,
    private readonly runs: Experiments,
    private readonly overtime: Experiments,
  ) {}

  async shrink(rng: Rng): Promise<Pick<Finding, 'trial' | 'shrinking'>> {
    // A crash may turn into a wrong answer, which is then shrunk in turn. No other change of verdict is taken.
    let verdictChanged: boolean;
    do {
      const { problems } = this.best.file;
      if (problems.length > 1) await this.offer([problems[suspectIndex(this.best)]]);
      const isOneCase = this.best.file.problems.length === 1;
      const isWrongOrCrashes = isWrongAnswer(this.best) || this.best.verdict === 'RE';
      if (isOneCase && isWrongOrCrashes) {
        const isFinished = await this.manyAtOnce(rng);
        if (isFinished) break;
      }
      const before = this.best;
      await this.oneAtATime();
      verdictChanged = !failsAlike(before, this.best);
    } while (verdictChanged);
    return { trial: this.best, shrinking: this.overtime.stopped ?? this.runs.stopped ?? 'finished' };
  }

  /** Gives each candidate a run of its own. That is slow, but works for any program. */
  private async oneAtATime(): Promise<void> {
    const before = this.best;
    const search = new SmallerFiles(before.file.problems, {
      fails: (problems) => this.offer(problems),
      mustStop: () => this.runs.stopped !== undefined || !failsAlike(before, this.best),
    });
    await search.run(suspectIndex(before));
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

  /**
   * Tries many simpler forms of the one failing case in each run. Returns whether no form is left to try.
   * It gives up if cases disturb each other, if a crash loses the output before it, or if it comes after all output.
   */
  private async manyAtOnce(rng: Rng): Promise<boolean> {
    const [failing] = this.best.file.problems;
    const search = new SimplerCases(failing, rng, Math.max(FILE_WORK.entries, FILE_WORK.cases * workOf(failing)));
    let candidates = search.nextFile();
    while (candidates.length > 0) {
      const fails = await this.whichFail(candidates);
      if (!fails) break;
      search.record(candidates, fails);
      candidates = search.nextFile();
    }
    // A case that failed among others must also fail alone.
    const isConfirmed = search.best === this.best.file.problems[0] || (await this.offer([search.best], this.overtime));
    return isConfirmed && candidates.length === 0;
  }

  /** Whether each candidate fails, as far as one run of them all tells. Undefined if that run is of no use. */
  private async whichFail(candidates: readonly Problem[]): Promise<boolean[] | undefined> {
    const seeksCrash = this.best.verdict === 'RE';
    const trial = await this.runs.run(candidates, 2 * this.runs.clock.wait(this.best));
    if (!trial || (seeksCrash && failsAtEnd(trial))) return undefined;
    const fails = observationsIn(trial).map((seen) => !seeksCrash && isWrong(seen));
    if (fails.length === candidates.length || fails.includes(true)) return fails;
    if (!seeksCrash || trial.verdict !== 'RE') return undefined;
    // It crashed on the case after its last answer. Without any answer, it may only have held its output back.
    const isCaseKnown = fails.length > 0 || (await this.offer(candidates.slice(0, 1)));
    return isCaseKnown ? [...fails, true] : undefined;
  }
}
