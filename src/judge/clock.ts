// How long to wait for a run. Every wait is built on the program's start, which is its time on a smallest case.
import { parseCase } from '../format/parse.js';
import { decidingRuns, testFile, type NamedFile, type Trial } from './trial.js';

/** What any run gets beyond the start. The textbook solution on PyPy needs up to 1.4 s for ten heavy cases. */
const SLACK_SECONDS = 2;
/** No file has more table entries than the speed file, but a program may take longer over each of them. */
const WORK_FACTOR = 3;

export function smallestFile(): NamedFile {
  return { name: 'set1-00-smallest', set: 1, ...testFile([parseCase('2 0 1 1 1  +1 +1 +1 +1')]) };
}

export class Clock {
  /** @param start 0 where it has not been measured */
  constructor(
    readonly limit: number,
    readonly start = 0,
  ) {}

  /** A run's seconds beyond the start. */
  work({ run }: Trial): number {
    return Math.max(0, run.seconds - this.start);
  }

  workOfAll(trials: readonly Trial[]): number {
    return trials.reduce((sum, trial) => sum + this.work(trial), 0);
  }

  /** The seconds to give a light run, or one that is about as heavy as `like`. */
  wait(like?: Trial): number {
    return Math.min(this.limit, this.start + SLACK_SECONDS + (like ? WORK_FACTOR * this.work(like) : 0));
  }

  /**
   * The seconds to give a part of a file. The start includes one case, so each further case may cost as much again,
   * unless a file that has `passed` shows that a case costs less.
   */
  waitForPart(cases: number, passed: readonly Trial[], like?: Trial): number {
    const perCase = decidingRuns(passed).map(({ file, run }) => run.seconds / file.problems.length);
    return Math.min(this.limit, this.wait(like) + (cases - 1) * Math.min(this.start, ...perCase));
  }
}
