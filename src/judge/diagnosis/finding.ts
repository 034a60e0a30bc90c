// What the steps of a diagnosis are given, and what they find.
import type { TestSet } from '../../model/limits.js';
import type { JudgeOptions } from '../judge.js';
import type { MessageForms, NamedFile, Program, TestFile, Trial } from '../trial.js';
import type { Cause } from './causes.js';
import type { Interruptibly } from './experiments.js';

/** What short runs showed after TLE or MLE. */
export interface Measurement {
  readonly sentence: string;
  /** The run of one case that it is about. */
  readonly trial?: Trial;
  /** The section of the lesson that helps. */
  readonly lesson?: 'hints' | 'too-slow';
}

export interface SanitizerFinding {
  readonly kind: string;
  /** The place and what went wrong, and then the line of source. */
  readonly text: string;
}

type Sanitize = (file: TestFile) => Promise<SanitizerFinding | undefined>;

export interface ExamineOptions extends Pick<JudgeOptions, 'timeLimit' | 'jobs'> {
  /** In seconds. */
  readonly shrinkTime: number;
  readonly onStage: (text: string) => void;
  readonly seed: number;
  readonly set: TestSet;
  readonly messageForms: MessageForms;
  readonly interruptibly?: Interruptibly;
  readonly sanitize?: Sanitize;
  /** For C and C++: the same program and the sanitizers, with a small stack. `fullStack` is the usual one, in MiB. */
  readonly onSmallStack?: { readonly program: Program; readonly findRecursion: Sanitize; readonly fullStack: number };
  /** For a source that mixes two kinds of streams without synchronisation: the same with it left on. */
  readonly synchronised?: Program;
}

export interface Finding {
  /** The run on which the program first failed, and that on the counterexample. */
  readonly first: Trial<NamedFile>;
  readonly trial: Trial;
  /** Why shrinking stopped. */
  readonly shrinking: 'finished' | 'out-of-time' | 'interrupted';
  /** Whether the user's own data takes our solver too long for experiments. */
  readonly isTooHard?: boolean;
  /** Whether two runs on one file gave different results. */
  readonly varies?: boolean;
  /** Whether another input gave the same output. */
  readonly ignoresInput?: boolean;
  /** Whether the sanitizers found a recursion that fills the stack. */
  readonly isRecursion?: boolean;
  readonly measurement?: Measurement;
  readonly sanitizer?: SanitizerFinding;
  readonly causes?: readonly Cause[];
  readonly circumstances?: readonly string[];
  /** What was left unfinished, for want of time or by Ctrl-C. */
  readonly cutShort?: { readonly search?: boolean; readonly checks?: boolean; readonly changes?: boolean };
}
