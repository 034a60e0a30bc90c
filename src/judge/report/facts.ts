// What a report holds, and what its two forms both say. Each sentence claims only what a run has shown.
import { abridged } from '../../explain/narration.js';
import { caseText, someOf } from '../../format/print.js';
import { LimitError } from '../../model/errors.js';
import { contestLimits, MIB } from '../../model/limits.js';
import type { Solution } from '../../model/replay.js';
import { solutionOf } from '../../solver/route.js';
import { isWithin } from '../cases/build.js';
import type { Cause, Finding, SanitizerFinding } from '../diagnosis/finding.js';
import type { Judged, SetResult } from '../judge.js';
import { MISREADS_LINE_BREAK, MIXED_STREAMS } from '../mistakes/catalog.js';
import { isWrong, observationsIn } from '../observations.js';
import {
  isPastLimit,
  isWrongAnswer,
  SHORT_SOLVE,
  suspectIndex,
  type MessageForms,
  type Trial,
  type Verdict,
} from '../trial.js';

export interface Outcome extends Judged {
  readonly verdict: Verdict | 'CE';
  /** Left out for the user's own data. */
  readonly sets?: readonly SetResult[];
  readonly finding?: Finding;
  readonly buildError?: string;
  /** A file or a module that the source needs, and that was not found. */
  readonly missingPart?: string;
  /** What its language has to add after CE, and after AC. */
  readonly errorNote?: string;
  readonly passNote?: string;
  /** Which `main` was started, where there are several. */
  readonly mainNote?: string;
  /** On each answer file that differs from the exact answers, or cannot be read. */
  readonly answerNotes?: readonly string[];
  readonly sanitizer?: SanitizerFinding;
  /** For a source file: its text, and how it was built and run. */
  readonly source?: string;
  readonly how?: string;
  /** Why the usual runtime was given up for another. */
  readonly fallbackNote?: string;
  /** The data files that were put into the contest's form before the program got them. */
  readonly tidied?: readonly string[];
  /** How many files beside the data were neither inputs nor answers. */
  readonly skipped: number;
}

/** Where the failing file and its right answers are, and the commands that run the program on it and show it. */
export type Saved = Readonly<Record<'input' | 'output' | 'command' | 'explain' | 'table' | 'playground', string>>;

export interface Report extends Outcome {
  readonly timeLimit: number;
  readonly memoryLimit: number;
  /** Whether the system gave the program less stack than the memory limit. */
  readonly smallStack: boolean;
  /** A note, if the program was ended by a limit of this tool that the contest does not have. */
  readonly ownLimit?: string;
  /** The source file, or the words of the command. */
  readonly words: readonly string[];
  readonly messageForms: MessageForms;
  /** The path of one of our pages. */
  readonly docs: (page: string) => string;
  /** How the user starts this tool, and the arguments that run the whole check again. */
  readonly tool: string;
  readonly repeatArguments: string;
  /** Then the user's own command would not repeat this check. */
  readonly isSeedRandom?: boolean;
  readonly saved?: Saved;
}

/** How Windows reports a stack overflow. */
const STACK_OVERFLOW = 0xc00000fd;
const FILE_NAME = /["']([\w./\\:-]+\.(?:txt|in|inp|out|dat))["']/i;
const MOST_NAMES = 3;
const UNFINISHED = {
  finished: '',
  'out-of-time': 'Shrinking ran out of time (--shrink-time), so a smaller case may exist.',
  interrupted: 'Shrinking was interrupted, so a smaller case may exist.',
};

type Note = string | false | undefined;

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

export function shortAnswer(answer = ''): string {
  return /^-?\d+$/.test(answer) ? abridged(BigInt(answer), 24) : answer;
}

export function pointsOf(sets: readonly SetResult[]): number {
  return sets.reduce((sum, { points }) => sum + points, 0);
}

/** Whether a change of one thing made the failure go. That cause stands in place of its symptoms, which would mislead. */
export function replacesSymptoms({ causes }: Finding): boolean {
  return causes?.some(({ mistake }) => mistake === MISREADS_LINE_BREAK || mistake === MIXED_STREAMS) === true;
}

/** Whether the cases of its failed checks are shown in place of the counterexample. */
export function isShownByCheck(finding: Finding): boolean {
  return Boolean(finding.causes?.length) && (isWrongAnswer(finding.trial) || replacesSymptoms(finding));
}

/** The run on the case that the report shows first. That case is the one to save, as its mend is the one told. */
export function shownTrial(finding: Finding): Trial {
  return (isShownByCheck(finding) && finding.causes?.[0].trial) || finding.trial;
}

export function adviceOf({ mistake, model, evidence, usualCause = mistake.usualCause }: Cause): string {
  const fit = model?.how && `Its values on this check's cases fit ${model.how}.`;
  return [evidence ?? fit, `Usual cause: ${usualCause}`].filter(Boolean).join(' ');
}

function ignoredInputNote({ run, verdict }: Trial, { source = '', sanitizer }: Report): Note {
  // If the program printed an error, only a file name in that error counts, and not one in its source.
  const file = FILE_NAME.exec(run.stderr.trim() || source)?.[1];
  const seen = `It printed ${run.stdout.trim() ? 'the same' : 'nothing'} for another input too.`;
  if (file) return `${seen} It names ${file}, but must read stdin and write stdout.`;
  const isSilent = !run.stdout.trim() && !run.stderr.trim() && !sanitizer;
  return (
    verdict === 'WA' &&
    (isSilent
      ? `${seen} Usual cause: it never gets to printing, as when its main function is never called. Or a buffered writer is never flushed.`
      : seen)
  );
}

function findingNotes(finding: Finding, report: Report): Note[] {
  const { first, trial, shrinking, varies, ignoresInput, causes = [] } = finding;
  const { file, run, verdict } = trial;
  const isUnexplained = !varies && !ignoresInput && causes.length === 0 && (verdict === 'RE' || isWrongAnswer(trial));
  const wasShrunk = shrinking === 'finished' && !finding.isRecursion;
  const needsOtherCases = isUnexplained && file.problems.length > 1 && wasShrunk;
  const mayOverflow = verdict === 'RE' && (run.signal === 'SIGSEGV' || run.exitCode === STACK_OVERFLOW);
  return [
    first.verdict !== verdict &&
      !finding.isRecursion &&
      `The whole file got ${first.verdict}, but a wrong answer shows without that.`,
    varies &&
      'The output varies from run to run on the same input. Look for a value never set, chance, or a shared file.',
    ignoresInput && ignoredInputNote(trial, report),
    finding.printsZero &&
      'It prints 0 even on the plainest cases, where every toll adds. Usual cause: a test for the operator that never matches, such as == on Java strings, or bytes compared with text. Or no move is made, or its result is never kept.',
    verdict === 'RE' &&
      !trial.mismatch &&
      `Its answers on the failing input are right, but ${run.signal ? 'it crashes after them' : 'it must also exit with code 0'}.`,
    mayOverflow &&
      report.smallStack &&
      !report.sanitizer &&
      !replacesSymptoms(finding) &&
      'The stack may be the cause: this system allows less of it than a judge does.',
    needsOtherCases && 'It was seen to fail only with several cases in the file.',
    !finding.isTooHard && shownTrial(finding) === trial && UNFINISHED[shrinking],
  ];
}

function limitNotes({ first, measurement, cutShort }: Finding, { timeLimit }: Report): Note[] {
  const { run, verdict } = first;
  const wasBusy = verdict === 'TLE' && run.seconds < timeLimit;
  const wroteMuch = verdict === 'TLE' && run.stderrBytes >= MIB;
  const problem = measurement?.trial?.file.problems[0];
  return [
    wasBusy && `The machine was so busy that it got only ${run.seconds} s; check again.`,
    wroteMuch &&
      `It wrote ${Math.round(run.stderrBytes / MIB)} MB to stderr, which takes time. Take the debug lines out.`,
    measurement && measurement.sentence + (problem ? `:\n${caseText(problem)}` : '.'),
    cutShort?.search && 'The search for a case to blame was cut short.',
    observationsIn(first).some(isWrong) && 'It gave a wrong answer, too.',
  ];
}

function fullStackNote({ isRecursion, first, trial }: Finding): Note {
  return isRecursion && first.verdict !== trial.verdict && 'A full stack gives RE in one run, and MLE in another.';
}

/** A wrong answer is that of one case. Any other failure may be that of the whole file. */
function pastLimitsNote(finding: Finding): Note {
  const trial = finding.measurement?.trial ?? shownTrial(finding);
  const limits = contestLimits(2);
  const { problems } = trial.file;
  const index = suspectIndex(trial);
  const [blamed, count] = isWrongAnswer(trial) ? [[problems[index]], index + 1] : [problems, problems.length];
  if (count <= limits.cases.max && blamed.every((problem) => isWithin(limits, problem))) return undefined;
  const what = blamed.length > 1 ? 'file' : 'case';
  return `The failing ${what} is past the contest's limits, so the contest would not hold it against the program.`;
}

function tidiedNote({ tidied = [], verdict }: Report): Note {
  if (tidied.length === 0 || verdict === 'CE') return undefined;
  return `Tidied into the contest's form for the program: ${someOf(tidied, MOST_NAMES)}.`;
}

/** What else the user should know about the verdict. A note's second line, if it has one, is a case. */
export function notesOf(report: Report): string[] {
  const { finding, missingPart } = report;
  const notesOn = finding && isPastLimit(finding.trial) ? limitNotes : findingNotes;
  return [
    report.fallbackNote,
    report.mainNote,
    tidiedNote(report),
    ...(report.answerNotes ?? []),
    missingPart && `${missingPart} was not found. A judge gets this one file alone, so paste in what it needs.`,
    report.errorNote,
    report.passNote,
    report.ownLimit,
    ...(finding ? notesOn(finding, report) : []),
    finding && fullStackNote(finding),
    finding && pastLimitsNote(finding),
    finding?.isTooHard && 'A case of this file takes our own solver long, so no cause was sought.',
    finding?.cutShort?.checks && 'The checks were cut short, so more may be wrong.',
    finding?.cutShort?.changes && 'The search for the cause was interrupted, so this may be only a symptom.',
  ].flatMap((note) => note || []);
}
