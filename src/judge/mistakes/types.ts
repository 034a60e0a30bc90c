// What an entry of the catalog holds. docs/judge.md explains the terms.
import type { Problem } from '../../model/problem.js';
import type { Model } from './predict.js';

/** One situation in which a mistake shows. cases.json has its cases. Its functions get IMPOSSIBLE as -Infinity. */
export interface Way {
  /** The rule to print, if this way can state it more exactly than the mistake does. */
  readonly rule?: string;
  /** Likewise for the usual cause. */
  readonly usualCause?: string;
  /** The fewest customers that its cases have; none if left out. */
  readonly customers?: number;
  /** Every one of these changes the answer to every case of this way. */
  readonly models: readonly Model[];
  /**
   * Each makes a further control of each case, for a mistake that the stored controls cannot tell from this one.
   * It is enough that the controls of one of them pass.
   */
  readonly secondControls?: readonly ((problem: Problem) => Problem)[];
  /** Whether each control is its case's mirror image. A program with the mistake fails on one, and it may be either. */
  readonly isMirrored?: boolean;
  /**
   * Rules out other mistakes that would spoil the same cases, once those have failed.
   * @param countRight runs the program on further cases
   */
  readonly furtherTest?: (
    wrong: readonly Problem[],
    countRight: (problems: readonly Problem[]) => Promise<number>,
  ) => Promise<boolean>;
  /** Whether each case has only one route. A program that loses that route prints the same answer for all. */
  readonly hasOneRoute?: boolean;
  /** Whether it takes more minutes to show than a tiny case has. */
  readonly isLong?: boolean;
  /** Whether the wrong answers must equal a model's. Set it where controls cannot tell this mistake from others. */
  readonly byValue?: boolean;
  /** Tests a wrong answer in place of the models, where the exact value differs between programs, as in an overflow. */
  readonly accepts?: (printed: number, right: number) => boolean;
  readonly picking?: Picking;
}

/** What only `pick-cases` reads. Judging never does. */
export interface Picking {
  /** For a mirrored way: its cases, each with its control. They are taken as they are. */
  readonly pairs?: readonly (readonly Problem[])[];
  /** Further conditions for the cases of a way, and for their controls. */
  readonly when?: (answer: number, problem: Problem) => boolean;
  readonly controlWhen?: (answer: number) => boolean;
  /** Gives each candidate a shape that chance would seldom find, or rejects it. */
  readonly reshape?: (problem: Problem) => Problem | undefined;
  /** Only with `byValue`: makes the control for a case. For any other way, controls are searched for. */
  readonly control?: (problem: Problem) => Problem;
}

export interface Mistake {
  /** Also the name of its section in docs/mistakes.md. */
  readonly id: string;
  readonly rule: string;
  /** The cause and how to mend it. We never read the code, so the words must fit a recursion as well as a table. */
  readonly usualCause: string;
  /** A smallest case that shows the first model of the first way. */
  readonly example: string;
  readonly ways: Readonly<Record<string, Way>>;
  /** Earlier entries whose mistakes would change its cases too. */
  readonly dependsOn: readonly string[];
  /**
   * Other entries that also change its cases. If there are any, wrong answers that do not fit this entry count as
   * another mistake. Only `pick-cases` reads the ids.
   */
  readonly overlaps?: readonly string[];
  /** Entries that fail because of it, and are not named beside it. */
  readonly explains?: readonly string[];
  /** The section of the lesson that is about it. */
  readonly lesson?: string;
}
