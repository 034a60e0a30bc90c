// Makes a failing file smaller by one change at a time: it drops cases, and then simplifies those that are left.
import { inputText } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import { simplifications } from './simplify.js';

/** If more cases than this are left, it is their number that matters and not what they hold. */
const MOST_CASES_SIMPLIFIED = 8;

interface Tester {
  /** Runs the program on a file. The last file that fails is the best so far. */
  readonly fails: (problems: readonly Problem[]) => Promise<boolean>;
  readonly mustStop: () => boolean;
}

export class SmallerFiles {
  private readonly tried = new Set<string>();

  constructor(
    private best: readonly Problem[],
    private readonly tester: Tester,
  ) {
    this.tried.add(inputText(best));
  }

  /** @param suspect the index of the case that seems to fail */
  async run(suspect: number): Promise<void> {
    await this.cutAround(suspect);
    let isSmaller = true;
    while (isSmaller && !this.tester.mustStop()) {
      const before = this.best;
      await this.dropCases();
      if (this.best.length > MOST_CASES_SIMPLIFIED) return;
      for (const index of this.best.keys()) await this.simplifyCase(index);
      isSmaller = this.best !== before;
    }
  }

  /** Tries the suspect alone, after one case, and after all before it. A fault may need what those left behind. */
  private async cutAround(suspect: number): Promise<void> {
    const whole = this.best;
    for (const from of [suspect, Math.max(0, suspect - 1), 0]) {
      if (await this.take(whole.slice(from, suspect + 1))) return;
    }
  }

  /** Tries to drop each half of the file, then each quarter, and so on down to each single case. */
  private async dropCases(): Promise<void> {
    for (let length = this.best.length >> 1; length >= 1; length >>= 1) {
      let from = 0;
      while (from < this.best.length && !this.tester.mustStop()) {
        const isDropped = await this.take(this.best.toSpliced(from, length));
        if (!isDropped) from += length;
      }
    }
  }

  private async simplifyCase(index: number): Promise<void> {
    let candidates = simplifications(this.best[index]);
    let step = 0;
    while (step < candidates.length && !this.tester.mustStop()) {
      const [, simpler] = candidates[step];
      // After a success we keep our place in the list, as the same kind of step is the likeliest to work again.
      if (await this.take(this.best.with(index, simpler))) candidates = simplifications(simpler);
      else step++;
    }
  }

  /** Makes the file the best so far, if it is new and still fails. */
  private async take(problems: readonly Problem[]): Promise<boolean> {
    const text = inputText(problems);
    if (problems.length === 0 || this.tried.has(text) || this.tester.mustStop()) return false;
    this.tried.add(text);
    const fails = await this.tester.fails(problems);
    if (fails) this.best = problems;
    return fails;
  }
}
