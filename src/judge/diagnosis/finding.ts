// What the steps of a diagnosis are given, and what they find.
import type { TestSet } from '../../model/limits.js';
import type { Rng } from '../cases/random.js';
import type { Clock } from '../clock.js';
import type { Judged, JudgeOptions } from '../judge.js';
import type { Model } from '../mistakes/predict.js';
import type { Mistake } from '../mistakes/types.js';
import type { MessageForms, NamedFile, Program, TestFile, Trial } from '../trial.js';
import type { Experiments, Interruptibly } from './experiments.js';

export interface Cause {
  readonly mistake: Mistake;
  readonly rule: string;
  /** Where it is not that of the mistake. */
  readonly usualCause?: string;
  /** The model whose values the program gives, if there is just one. */
  readonly model?: Model;
  /** A sentence on the experiment that showed it, where that was not a run of the check's own cases. */
  readonly evidence?: string;
  /** A run that shows it. */
  readonly trial: Trial;
}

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
  /** Whether it answers 0 on the plainest cases, and no check says why. */
  readonly printsZero?: boolean;
  /** Whether the sanitizers found a recursion that fills the stack. */
  readonly isRecursion?: boolean;
  readonly measurement?: Measurement;
  readonly sanitizer?: SanitizerFinding;
  readonly causes?: readonly Cause[];
  readonly circumstances?: readonly string[];
  /** What was left unfinished, for want of time or by Ctrl-C. */
  readonly cutShort?: { readonly search?: boolean; readonly checks?: boolean; readonly changes?: boolean };
}

/** What a step adds to the finding. */
export type Leads = Partial<Finding>;

/** What all steps of one diagnosis share. */
export interface Context extends ExamineOptions {
  readonly program: Program;
  readonly judged: Judged;
  readonly clock: Clock;
  /** The runs of the checks and of the search for circumstances, which share one budget. */
  readonly experiments: Experiments;
  readonly rng: Rng;
}
