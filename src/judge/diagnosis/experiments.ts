// Runs a failing program on further cases. After a wrong answer, callers limit the number of cases and runs, so that
// a report is the same on any machine. The budget of time is only a safeguard.
import { Interrupted } from '../../model/errors.js';
import type { Problem } from '../../model/problem.js';
import type { Clock } from '../clock.js';
import { isWrong, observationsIn, type Observation } from '../observations.js';
import { runTrial, testFile, type Program, type TestFile, type Trial } from '../trial.js';

/** Does work that solves these cases. If they take long, it throws `Interrupted` at Ctrl-C. */
export type Interruptibly = <T>(problems: readonly Problem[], work: () => T) => Promise<T>;

interface Budget {
  /** For all runs together, and for solving their cases ourselves. Waiting for a core is not charged. */
  readonly seconds: number;
  /** Whether the first run that times out ends all experiments. */
  readonly endsAtHang?: boolean;
  /** A run that is about as heavy as the usual experiment. */
  readonly like?: Trial;
  readonly interruptibly?: Interruptibly;
}

export class Experiments {
  stopped?: 'out-of-time' | 'interrupted';
  /** A run whose answers changed with the order of its cases. */
  orderDependent?: Trial;
  private secondsLeft: number;

  constructor(
    private readonly program: Program,
    readonly clock: Clock,
    private readonly budget: Budget,
  ) {
    this.secondsLeft = budget.seconds;
  }

  /** Undefined once the experiments have stopped. */
  async run(problems: readonly Problem[], seconds = this.clock.wait(this.budget.like)): Promise<Trial | undefined> {
    const { clock, secondsLeft } = this;
    if (secondsLeft <= 0) this.stopped ??= 'out-of-time';
    if (this.stopped) return undefined;
    const wanted = Math.min(seconds, clock.limit);
    const given = Math.min(wanted, secondsLeft);
    const started = performance.now();
    const file = await this.solved(problems);
    if (!file) return undefined;
    const solving = (performance.now() - started) / 1000;
    const trial = await runTrial(this.program, file, given);
    // Of runs side by side, only the longest is charged.
    this.secondsLeft = Math.min(this.secondsLeft, secondsLeft - solving - trial.run.seconds);
    if (trial.verdict === 'TLE' && (given < wanted || this.budget.endsAtHang)) this.stopped = 'out-of-time';
    if (trial.run.ending === 'interrupt') this.stopped = 'interrupted';
    return this.stopped ? undefined : trial;
  }

  /**
   * The answers of one run. If one is wrong, the cases run again in reverse order. If that changes an answer, the
   * cases disturb each other, and nothing is returned.
   */
  async observe(problems: readonly Problem[]): Promise<Observation[]> {
    const trial = problems.length > 0 ? await this.run(problems) : undefined;
    const seen = trial ? observationsIn(trial) : [];
    if (problems.length === 1 || !seen.some(isWrong)) return seen;
    const reversed = await this.run(seen.map(({ problem }) => problem).reverse());
    const again = reversed ? observationsIn(reversed).reverse() : [];
    if (again.length === seen.length && seen.every(({ printed }, index) => printed === again[index].printed))
      return seen;
    this.orderDependent ??= trial;
    return [];
  }

  private async solved(problems: readonly Problem[]): Promise<TestFile | undefined> {
    const solve = (): TestFile => testFile(problems);
    try {
      return await (this.budget.interruptibly?.(problems, solve) ?? solve());
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      this.stopped = 'interrupted';
      return undefined;
    }
  }
}
