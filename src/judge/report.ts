import { decode } from '../format/decode.js';
import { explanationJson, explanationText } from '../explain/explanation.js';
import type { Paint, Style } from '../explain/style.js';
import { counted } from '../format/print.js';
import { harmless, LimitError } from '../model/errors.js';
import type { Solution } from '../model/replay.js';
import { solutionOf } from '../solver/route.js';
import { answersOf, answersSoFar } from './compare.js';
import type { Finding } from './diagnosis/examine.js';
import { suspectIndex } from './diagnosis/shrink.js';
import { mostOf, POINTS, type Outcome, type SetResult } from './judge.js';
import { BRIEFLY, type Trial } from './trial.js';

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
/** A text of up to 40 lines is shown whole, and a longer one by its first 10. */
const MOST_LINES = 40;
const FIRST_LINES = 10;
const MOST_COLUMNS = 200;
const UNFINISHED = {
  finished: '',
  'out-of-time': 'Shrinking ran out of time (--shrink-time); this is the smallest file found.',
  interrupted: 'Shrinking was interrupted; this is the smallest file found.',
  disputed: "The answer file differs from the exact solver's answers, so the fault may lie in the data.",
};

function inputOf({ file }: Trial): string {
  return typeof file.input === 'string' ? file.input : decode(file.input);
}

/** The optimal route of the failing case, where one case is to blame and its route is soon found. */
function solutionFor(trial: Trial): Solution | undefined {
  if (trial.verdict !== 'WA' && trial.file.problems.length > 1) return undefined;
  try {
    return solutionOf(trial.file.problems[suspectIndex(trial)], BRIEFLY);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function block(heading: string, text: string): string {
  const lines = text.trimEnd().split(/\r\n|\n/);
  const shown = lines
    .slice(0, lines.length > MOST_LINES ? FIRST_LINES : MOST_LINES)
    .map((line) => harmless(line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line));
  if (lines.length > MOST_LINES) shown.push(`… and ${counted(lines.length - FIRST_LINES, 'more line')}`);
  return `${heading}:\n${(text.trim() ? shown : ['(nothing)']).map((line) => `  ${line}`.trimEnd()).join('\n')}`;
}

function caseCount({ passed }: Report): number {
  return passed.reduce((sum, { file }) => sum + file.problems.length, 0);
}

function passedText(report: Report): string {
  return `${counted(caseCount(report), 'case')} in ${counted(report.passed.length, 'file')}`;
}

function pointsOf(sets: readonly SetResult[]): number {
  return sets.reduce((sum, { points }) => sum + points, 0);
}

function headline(report: Report): string {
  const { finding, passed, sets, timeLimit, memoryLimit } = report;
  if (report.verdict === 'CE') return 'the build failed';
  if (!finding) {
    if (!sets)
      return `${passedText(report)}; the slowest took ${mostOf(passed, 'seconds').toFixed(2)} s of ${timeLimit}`;
    return `${passedText(report)}; --worst ${report.worst ? 'added' : 'would add'} 100 at the contest's maximum`;
  }
  const { verdict, run, mismatch } = finding.trial;
  if (verdict === 'TLE') return `still running after the time limit of ${timeLimit} s`;
  if (verdict === 'MLE') return `past the memory limit of ${memoryLimit} MB (--memory-limit)`;
  if (verdict === 'RE') return run.signal ? `killed by ${run.signal}` : `exit code ${run.exitCode}`;
  return mismatch?.slip ? `wrong output format: ${mismatch.slip}` : `wrong answer in case ${mismatch?.caseNumber}`;
}

function scoreLines(sets: readonly SetResult[], paint: Paint): string[] {
  const lines = sets.map(({ set, verdict, points, seconds, memory }) => {
    if (!verdict) return `Set ${set}  ${paint('faint', 'not run')}`;
    const size = memory > 0 ? `${Math.ceil(memory)} MB`.padStart(9) : '  memory unknown';
    const cost = `${seconds.toFixed(2).padStart(7)} s${size}`;
    return `Set ${set}  ${paint(verdict === 'AC' ? 'good' : 'bad', verdict.padEnd(3))} ${String(points).padStart(2)} points${cost}`;
  });
  const most = sets.reduce((sum, { set }) => sum + POINTS[set], 0);
  return [...lines, `Total  ${paint('strong', `${pointsOf(sets)} of ${most}`)} points`];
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
function notesOf(report: Report): string[] {
  const { finding, notes, smallStack } = report;
  if (!finding) return [...notes];
  const { first, trial, shrinking, deaf } = finding;
  const { file, run, verdict } = trial;
  const needsCompany = file.problems.length > 1 && verdict !== 'TLE' && shrinking === 'finished' && !deaf;
  const mayOverflow = verdict === 'RE' && (run.signal === 'SIGSEGV' || run.exitCode === STACK_OVERFLOW);
  return [
    ...notes,
    first.verdict !== verdict &&
      `The whole file got ${first.verdict}, but a wrong answer shows without that, so mend it first.`,
    deaf &&
      `The output is ${run.stdout.trim() ? 'the same' : 'empty'} whatever the input. The program must read stdin and write stdout, not files such as input.txt.`,
    mayOverflow &&
      smallStack &&
      'The stack may be the cause: this system allows less of it than a judge does. Make large arrays global.',
    needsCompany && 'No case of this file was seen to fail alone: look for state that one case leaves to the next.',
    verdict === 'TLE' ? timeoutNote(finding, report) : UNFINISHED[shrinking],
  ].flatMap((note) => note || []);
}

function circumstancesOf({ leaning, circumstances }: Finding): string[] {
  return circumstances ? [leaning ? `${leaning} ${circumstances}` : circumstances] : [];
}

/** What points to the fault. */
function leads({ finding, sanitizer, lesson }: Report, paint: Paint): string[] {
  const causes = (finding?.causes ?? []).map(
    ({ id, advice }) =>
      `${paint('strong', 'Likely cause')}: ${advice}\n  ${paint('faint', `See ${harmless(lesson)}#${id}`)}`,
  );
  const heading = finding ? 'Undefined behaviour' : 'It passes, but has undefined behaviour';
  return [
    causes.join('\n'),
    sanitizer ? `${paint('strong', heading)}: ${harmless(sanitizer)}` : '',
    (finding && circumstancesOf(finding).join('\n')) || (finding?.leaning ?? ''),
  ];
}

function evidence({ trial }: Finding, style: Style): string[] {
  const { file, run, verdict } = trial;
  const index = suspectIndex(trial);
  const solution = solutionFor(trial);
  const pastShown = verdict === 'WA' && index >= FIRST_LINES;
  return [
    block('Input', inputOf(trial)),
    block('Expected', pastShown ? `Case #${index + 1}: ${answersOf(file.expected)?.[index]}` : file.expected),
    block('Actual', pastShown ? (trial.mismatch?.actual ?? '') : run.stdout),
    verdict === 'RE' ? block('Stderr', run.stderr) : '',
    solution
      ? `The optimal route:\n${explanationText(index + 1, file.problems[index], solution, style).trimEnd()}`
      : '',
  ];
}

function closing({ first }: Finding, report: Report): string {
  const { passed, saved, repeat } = report;
  const lines = [
    `First failed on ${first.file.name}${passed.length > 0 ? `, after passing ${passedText(report)}` : ''}.`,
    ...(saved
      ? [
          `Saved ${saved.input}, and its right answers as ${saved.output}.`,
          `Run it alone:  ${saved.command}`,
          `See the case:  ${saved.playground}`,
        ]
      : []),
    `Check again:   ${repeat}`,
  ];
  return harmless(lines.join('\n'));
}

export function reportText(report: Report, style: Style): string {
  const { paint } = style;
  const { verdict, sets, how, finding, buildError, skipped } = report;
  const skips = skipped > 0 ? `; ${counted(skipped, 'file')} skipped` : '';
  const paragraphs = [
    `${paint(verdict === 'AC' ? 'good' : 'bad', verdict)}: ${headline(report)}${skips}`,
    [...(sets ? scoreLines(sets, paint) : []), ...(how ? [paint('faint', harmless(how))] : [])].join('\n'),
    buildError === undefined ? '' : block('The compiler says', buildError),
    ...leads(report, paint),
    ...notesOf(report),
    ...(finding ? [...evidence(finding, style), closing(finding, report)] : []),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function findingJson(finding: Finding): object {
  const { first, trial, shrinking, causes = [] } = finding;
  const { file, run, verdict, mismatch } = trial;
  const solution = solutionFor(trial);
  return {
    source: first.file.name,
    input: inputOf(trial),
    expected: file.expected,
    actual: run.stdout,
    case: verdict === 'WA' ? suspectIndex(trial) + 1 : null,
    formatSlip: verdict === 'WA' ? (mismatch?.slip ?? null) : null,
    exitCode: run.exitCode,
    signal: run.signal,
    stderr: harmless(run.stderr),
    likelyCause: causes.at(0) ?? null,
    likelyCauses: causes,
    circumstances: circumstancesOf(finding),
    route: solution ? explanationJson(suspectIndex(trial) + 1, solution) : null,
    shrinking,
  };
}

/** A failed build has every field of any other failure, so that readers of the JSON need no special case. */
function buildErrorJson(buildError: string): object {
  const unknown = {
    case: null,
    formatSlip: null,
    exitCode: null,
    signal: null,
    likelyCause: null,
    likelyCauses: [],
    circumstances: [],
    route: null,
  };
  return {
    source: '',
    input: '',
    expected: '',
    actual: '',
    ...unknown,
    stderr: harmless(buildError),
    shrinking: 'finished',
  };
}

export function reportJson(report: Report): object {
  const { verdict, passed, sets, finding, buildError, saved, repeat } = report;
  const failure = finding ? findingJson(finding) : buildError === undefined ? null : buildErrorJson(buildError);
  return {
    verdict,
    points: sets ? pointsOf(sets) : null,
    sets: sets?.map(({ memory, ...result }) => ({ ...result, memory: Math.ceil(memory) || null })) ?? null,
    passed: { files: passed.length, cases: caseCount(report), slowestSeconds: mostOf(passed, 'seconds') },
    skipped: report.skipped,
    build: report.how ?? null,
    sanitizer: report.sanitizer ?? null,
    notes: notesOf(report),
    failure: failure && { ...failure, saved: saved ?? null },
    repeat,
  };
}
