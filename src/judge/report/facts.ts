// What a report holds, and what its two forms both say.
import { decode } from '../../format/decode.js';
import { counted } from '../../format/print.js';
import { LimitError } from '../../model/errors.js';
import type { Solution } from '../../model/replay.js';
import { solutionOf } from '../../solver/route.js';
import { answersOf, answersSoFar, encodingSlip } from '../compare.js';
import type { Finding } from '../diagnosis/examine.js';
import { suspectIndex } from '../diagnosis/shrink.js';
import type { Outcome, SetResult } from '../judge.js';
import { SHORT_SOLVE, type Trial } from '../trial.js';

export interface Report extends Outcome {
  readonly timeLimit: number;
  readonly memoryLimit: number;
  readonly worst?: boolean;
  /** Whether the system gave the program less stack than the memory limit. */
  readonly smallStack: boolean;
  /** How a source file was built and run. */
  readonly how?: string;
  /** What the sanitizers found first, and the line of source. */
  readonly sanitizer?: string;
  /** The path of docs/lesson.md. */
  readonly lesson: string;
  /** How many data files were of another problem. */
  readonly skipped: number;
  /** The command that runs the whole check again. */
  readonly repeat: string;
  /** Where the failing file and its right answers are, and the commands that run the program on it and show it. */
  readonly saved?: {
    readonly input: string;
    readonly output: string;
    readonly command: string;
    readonly playground: string;
  };
}

/** How Windows reports a stack overflow. */
const STACK_OVERFLOW = 0xc00000fd;
const UNFINISHED = {
  finished: '',
  'out-of-time': 'Shrinking ran out of time (--shrink-time); this is the smallest file found.',
  interrupted: 'Shrinking was interrupted; this is the smallest file found.',
  disputed: "The answer file differs from the exact solver's answers, so the fault may lie in the data.",
};

export function inputOf({ file }: Trial): string {
  return typeof file.input === 'string' ? file.input : decode(file.input);
}

/** The optimal route of the failing case, where one case is to blame and its route is soon found. */
export function solutionFor(trial: Trial): Solution | undefined {
  if (trial.verdict !== 'WA' && trial.file.problems.length > 1) return undefined;
  try {
    return solutionOf(trial.file.problems[suspectIndex(trial)], SHORT_SOLVE);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

export function caseCount({ passed }: Report): number {
  return passed.reduce((sum, { file }) => sum + file.problems.length, 0);
}

export function pointsOf(sets: readonly SetResult[]): number {
  return sets.reduce((sum, { points }) => sum + points, 0);
}

function timeoutNote({ first, trial, shrinking }: Finding, report: Report): string {
  const right = answersOf(first.file.expected) ?? [];
  const printed = answersSoFar(first.run.stdout);
  const count = caseCount(report) + printed.length;
  const wereRight = count > 0 && printed.every((answer, index) => answer === right[index]);
  const looksSlow = trial.file.problems.length > 1 && shrinking !== 'interrupted';
  return [
    wereRight && `Its answers so far were right (${counted(count, 'case')}).`,
    looksSlow && 'No single case was seen to hang: it may only be slow.',
    '--time-limit gives it longer.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** What else the user should know about the verdict. */
export function notesOf(report: Report): string[] {
  const { finding, passed, smallStack } = report;
  if (!finding) {
    const slip = passed.map(({ run }) => encodingSlip(run.bytes)).find(Boolean);
    return slip ? [`The output has ${slip}, for which oj and Kattis would reject it.`] : [];
  }
  const { first, trial, shrinking, ignoresInput } = finding;
  const { file, run, verdict } = trial;
  const needsEarlierCase = file.problems.length > 1 && verdict !== 'TLE' && shrinking === 'finished' && !ignoresInput;
  const mayOverflow = verdict === 'RE' && (run.signal === 'SIGSEGV' || run.exitCode === STACK_OVERFLOW);
  return [
    first.verdict !== verdict &&
      `The whole file got ${first.verdict}, but a wrong answer shows without that, so mend it first.`,
    ignoresInput &&
      `The output is ${run.stdout.trim() ? 'the same' : 'empty'} whatever the input. The program must read stdin and write stdout, not files such as input.txt.`,
    mayOverflow &&
      smallStack &&
      'The stack may be the cause: this system allows less of it than a judge does. Make large arrays global.',
    needsEarlierCase && 'No case of this file was seen to fail alone: look for state that one case leaves to the next.',
    verdict === 'TLE' ? timeoutNote(finding, report) : UNFINISHED[shrinking],
  ].flatMap((note) => note || []);
}

export function circumstancesOf({ errorDirection, circumstances }: Finding): string[] {
  return circumstances ? [errorDirection ? `${errorDirection} ${circumstances}` : circumstances] : [];
}
