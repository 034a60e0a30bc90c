// Runs a failing program on further cases. Callers budget by cases and runs, so that a report is the same on
// any machine; the clock is only a last stop.
import type { Problem } from '../../model/problem.js';
import { answersOf, answersSoFar } from '../compare.js';
import { runTrial, testFile, type Program, type Trial } from '../trial.js';

/** A case, and what the program printed for it. */
export interface Observation {
  readonly problem: Problem;
  readonly right: string;
  readonly printed: string;
}

export const MOST_EXPERIMENT_SECONDS = 60;

/** As far as the output is well formed. */
export function observationsIn({ file, run }: Trial): Observation[] {
  const right = answersOf(file.expected) ?? [];
  const printed = (run.exitCode === 0 && answersOf(run.stdout)) || answersSoFar(run.stdout);
  return printed
    .slice(0, right.length)
    .map((answer, index) => ({ problem: file.problems[index], right: right[index], printed: answer }));
}

export function isWrong({ right, printed }: Observation): boolean {
  return printed !== right;
}

export class Experiments {
  stopped?: 'out-of-time' | 'interrupted';
  /** A run whose answers changed with the order of its cases. */
  orderDependent?: Trial;

  /**
   * @param timeLimit the most seconds that any run gets
   * @param hangLimit the seconds after which a run counts as hanging, unless it is given others
   */
  constructor(
    private readonly program: Program,
    private readonly timeLimit: number,
    private readonly hangLimit: number,
    private secondsLeft = MOST_EXPERIMENT_SECONDS,
  ) {}

  /** Undefined once the experiments have stopped. */
  async run(problems: readonly Problem[], seconds = this.hangLimit): Promise<Trial | undefined> {
    if (this.secondsLeft <= 0) this.stopped ??= 'out-of-time';
    if (this.stopped) return undefined;
    const wanted = Math.min(seconds, this.timeLimit);
    const given = Math.min(wanted, this.secondsLeft);
    const started = performance.now();
    const trial = await runTrial(this.program, testFile(problems), given);
    this.secondsLeft -= (performance.now() - started) / 1000;
    if (trial.verdict === 'TLE' && given < wanted) this.stopped = 'out-of-time';
    if (trial.run.ending === 'interrupt') this.stopped = 'interrupted';
    return this.stopped ? undefined : trial;
  }

  /** The answers of one run, unless cases disturb each other: wrong ones must also stand in the reverse order. */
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
}
