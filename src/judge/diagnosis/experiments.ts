// Runs a failing program on further cases, in files that suit its speed, and records how each went.
import { inputText } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import { tableSize, workOf } from '../cases/weight.js';
import { answersOf, answersSoFar } from '../compare.js';
import { runTrial, testFile, type Program, type Trial } from '../trial.js';

export interface Observation {
  readonly problem: Problem;
  readonly right: string;
  /** Undefined where the run gave no answer. */
  readonly printed?: string;
  /** Whether it went wrong in the way that is being looked into. */
  readonly failed: boolean;
}

const MOST_CASES = 100;
const LEAST_CASE_WORK = 40_000;
const MOST_FILE_WORK = 2_000_000;
/** Seconds for all experiments, plus so many starts of the program. */
const SECONDS = 3;
const STARTS = 12;
/** More for crashes and hangs, which are seen one at a time. */
const MOST_FAILING_SECONDS = 15;
/** Where each case takes a run of its own, a file is left after this many failures, or this many runs. */
const MOST_ALONE = { failures: 7, runs: 24 };

export function observationsIn({ file, run }: Trial): Observation[] {
  const right = answersOf(file.expected) ?? [];
  const printed = (run.exitCode === 0 && answersOf(run.stdout)) || answersSoFar(run.stdout);
  return printed.slice(0, right.length).map((answer, index) => ({
    problem: file.problems[index],
    right: right[index],
    printed: answer,
    failed: answer !== right[index],
  }));
}

export class Experiments {
  readonly observations: Observation[];
  /** The seconds after which a case counts as hanging. */
  readonly hangLimit: number;
  private readonly deadline: number;
  private readonly tried = new Set<string>();
  private readonly startup: number;
  private readonly caseWork: number;
  private fileWork: number;
  private mostMinutes = Infinity;
  /** Whether one file can label many cases; undefined until it has been tried. */
  private together: boolean | undefined;
  private interrupted = false;

  /**
   * @param failure a run of one case
   * @param earlier the runs before it
   */
  constructor(
    private readonly program: Program,
    private readonly failure: Trial,
    private readonly earlier: readonly Trial[],
  ) {
    const [problem] = failure.file.problems;
    const [right] = answersOf(failure.file.expected) ?? [];
    const isWrongAnswer = failure.verdict === 'WA';
    this.observations = [
      { problem, right, printed: isWrongAnswer ? answersOf(failure.run.stdout)?.[0] : undefined, failed: true },
    ];
    this.tried.add(inputText([problem]));
    this.together = isWrongAnswer ? undefined : false;
    const finished = [failure, ...earlier].filter(({ run }) => run.ending === 'exit');
    this.startup = Math.min(1.5, ...finished.map(({ run }) => run.seconds));
    const hangLimit =
      failure.verdict === 'TLE' ? 0.1 + 2 * this.startup : 1 + 3 * Math.max(this.startup, failure.run.seconds);
    this.hangLimit = Math.ceil(10 * hangLimit) / 10;
    const failing = isWrongAnswer
      ? 0
      : Math.min(MOST_FAILING_SECONDS, 50 * Math.min(this.hangLimit, failure.run.seconds));
    this.deadline = Date.now() + 1000 * (SECONDS + STARTS * this.startup + failing);
    this.caseWork = Math.max(LEAST_CASE_WORK, 2 * workOf(problem));
    this.fileWork = Math.min(
      MOST_FILE_WORK,
      Math.max(300_000, ...finished.map(({ file }) => tableSize(file.problems))),
    );
  }

  get isOpen(): boolean {
    return !this.interrupted && Date.now() < this.deadline;
  }

  /** Where failures are dear, the rule is better revised often. */
  get filesARound(): number {
    return this.together === false ? 1 : 2;
  }

  suits(problem: Problem): boolean {
    return workOf(problem) <= this.caseWork && problem.minutes <= this.mostMinutes;
  }

  /** The next file: as many new cases as suit the program. */
  choose(next: () => Problem): Problem[] {
    const problems: Problem[] = [];
    for (let work = 0, tries = 0; problems.length < MOST_CASES && tries < 5 * MOST_CASES; tries++) {
      if (work > this.fileWork && problems.length >= 8) break;
      const problem = next();
      const text = inputText([problem]);
      if (!this.suits(problem) || this.tried.has(text)) continue;
      this.tried.add(text);
      problems.push(problem);
      work += workOf(problem);
    }
    return problems;
  }

  /** Labels as many as it can. Where each failure takes a run, those that `mayFail` clears share one. */
  async test(problems: readonly Problem[], mayFail?: (problem: Problem) => boolean): Promise<Observation[]> {
    if (problems.length === 0) return [];
    const seen =
      (this.together !== false && (await this.testTogether(problems))) || (await this.testApart(problems, mayFail));
    this.observations.push(...seen);
    return seen;
  }

  private async run(problems: readonly Problem[]): Promise<Trial> {
    const trial = await runTrial(this.program, testFile(problems), this.hangLimit);
    this.interrupted ||= trial.run.ending === 'interrupt';
    return trial;
  }

  /** Undefined if the cases of a file turn out to disturb each other. */
  private async testTogether(problems: readonly Problem[]): Promise<Observation[] | undefined> {
    const trial = await this.run(problems);
    const seen = observationsIn(trial);
    if (trial.verdict === 'TLE') {
      if (this.slowDown()) return [];
    } else if (trial.run.seconds < 0.25 + this.startup) {
      this.fileWork = Math.min(MOST_FILE_WORK, 2 * this.fileWork);
    }
    if (seen.length < problems.length) this.together = false;
    if (this.together === undefined) {
      const again = observationsIn(await this.run(problems.toReversed())).reverse();
      this.together =
        again.length === seen.length && again.every(({ printed }, index) => printed === seen[index].printed);
    }
    return this.together ? seen : undefined;
  }

  /** A program that tries every route is slow by M, not by the table. Returns whether that is still news. */
  private slowDown(): boolean {
    if (this.mostMinutes !== Infinity) return false;
    const answered = [this.failure, ...this.earlier].flatMap(observationsIn);
    this.mostMinutes = answered.reduce((most, { problem }) => Math.max(most, problem.minutes), 1);
    this.fileWork /= 4;
    return true;
  }

  private async testApart(
    problems: readonly Problem[],
    mayFail?: (problem: Problem) => boolean,
  ): Promise<Observation[]> {
    const cleared = mayFail ? problems.filter((problem) => !mayFail(problem)) : [];
    const shared = cleared.length > 0 ? await this.run(cleared) : undefined;
    const seen = shared?.verdict === 'AC' ? observationsIn(shared) : [];
    const left = seen.length > 0 ? problems.filter((problem) => !cleared.includes(problem)) : problems;
    let failures = 0;
    for (const problem of left.slice(0, MOST_ALONE.runs)) {
      if (!this.isOpen || failures === MOST_ALONE.failures) break;
      const trial = await this.run([problem]);
      const [answered] = observationsIn(trial) as (Observation | undefined)[];
      const isWrongAnswer = this.failure.verdict === 'WA';
      if (trial.verdict === 'TLE' && this.failure.verdict !== 'TLE') this.slowDown();
      if (this.interrupted || (isWrongAnswer && !answered)) continue;
      const failed = isWrongAnswer ? answered?.failed === true : trial.verdict === this.failure.verdict;
      seen.push({
        problem,
        right: answersOf(trial.file.expected)?.[0] ?? '',
        printed: isWrongAnswer ? answered?.printed : undefined,
        failed,
      });
      failures += Number(failed);
    }
    return seen;
  }
}
