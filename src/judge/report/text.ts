// The report for a terminal, on one screen.
import { fillLines, wrapped, type Style } from '../../explain/style.js';
import { caseText, counted } from '../../format/print.js';
import { escapeControls } from '../../model/errors.js';
import { answersOf } from '../compare.js';
import type { Cause, Finding } from '../diagnosis/finding.js';
import { caseCount, mostOf, POINTS, type SetResult } from '../judge.js';
import { observationsIn } from '../observations.js';
import { isPastLimit, isWrongAnswer, suspectIndex, type Trial } from '../trial.js';
import { excerpt } from './excerpt.js';
import {
  adviceOf,
  isShownByCheck,
  shownTrial,
  notesOf,
  pointsOf,
  replacesSymptoms,
  shortAnswer,
  solutionFor,
  type Report,
} from './facts.js';

/** A terminal has 24 rows, and the prompt takes one. */
const ROWS = 23;
const MOST_CASES = 3;
const MOST_ANSWER_NOTES = 2;
const MOST_MOVES = 20;
const MOST_QUOTED_ROWS = 3;
/** CPU time is sampled, so a shorter one would read too low. */
const LEAST_CPU_SECONDS = 0.1;
const INDENT = '  ';

/**
 * The first layout that fits the screen is taken. The commands that show the route are dropped before the advice is.
 */
const DETAILS = [
  { gaps: true, routeCommands: true, advice: true, causes: 3, quoted: 8 },
  { gaps: false, routeCommands: true, advice: true, causes: 3, quoted: 5 },
  { gaps: false, routeCommands: true, advice: true, causes: 3, quoted: 3 },
  { gaps: false, routeCommands: false, advice: true, causes: 3, quoted: 3 },
  { gaps: false, routeCommands: false, advice: false, causes: 3, quoted: 3 },
  { gaps: false, routeCommands: false, advice: true, causes: 1, quoted: 3 },
];
type Layout = Style & (typeof DETAILS)[number];

function indented(pieces: readonly string[], gap: string, { width }: Layout): string[] {
  return fillLines(pieces.map(escapeControls), gap, width - INDENT.length).map((line) => INDENT + line);
}

/** Someone else's lines are not wrapped, so that a caret stays under its place. */
function quoted(lines: readonly string[], { width }: Layout): string[] {
  const room = MOST_QUOTED_ROWS * width - INDENT.length;
  return lines.map((line) => {
    const text = escapeControls(line.trimEnd());
    return INDENT + (text.length > room ? `${text.slice(0, room - 1)}…` : text);
  });
}

function noteLines(note: string, layout: Layout): string[] {
  const [sentence, problem] = note.split('\n');
  return [...wrapped(escapeControls(sentence), layout.width), ...indented(problem?.split('  ') ?? [], '  ', layout)];
}

function headline({ verdict, finding, passed, sets, timeLimit, memoryLimit }: Report): string {
  if (verdict === 'CE') return 'the build failed';
  if (!finding) {
    const slowest = sets ? '' : `; the slowest took ${mostOf(passed, 'seconds').toFixed(2)} s of ${timeLimit}`;
    return `${counted(caseCount(passed), 'case')} in ${counted(passed.length, 'file')}${slowest}`;
  }
  const { run, mismatch } = finding.trial;
  if (verdict === 'TLE') return `past the time limit of ${timeLimit} s`;
  if (verdict === 'MLE') return `out of memory, with a limit of ${memoryLimit} MB`;
  if (verdict === 'RE') return run.signal ? `killed by ${run.signal}` : `exit code ${run.exitCode}`;
  return replacesSymptoms(finding) ? 'wrong output' : (mismatch?.slip ?? 'wrong answer');
}

function setLine({ set, verdict, points, seconds, cpuSeconds, memory }: SetResult, { paint }: Style): string {
  if (!verdict) return `Set ${set}  ${paint('faint', 'not run')}`;
  const costs = [
    `${seconds.toFixed(2)} s`,
    cpuSeconds >= LEAST_CPU_SECONDS && `CPU ${cpuSeconds.toFixed(2)} s`,
    memory > 0 && `${Math.ceil(memory)} MB`,
  ];
  const result = `${paint(verdict === 'AC' ? 'good' : 'bad', verdict.padEnd(3))} ${String(points).padStart(2)} points`;
  return `Set ${set}  ${result}   ${paint('faint', costs.filter(Boolean).join(', '))}`;
}

function summary(report: Report, layout: Layout): string[] {
  const { verdict, sets, how, finding, skipped } = report;
  const most = sets?.reduce((sum, { set }) => sum + POINTS[set], 0);
  const parts = [
    headline(report),
    skipped > 0 && `${counted(skipped, 'file')} skipped`,
    sets && `${pointsOf(sets)} of ${most} points`,
  ];
  const [first, ...rest] = wrapped(`${verdict}: ${parts.filter(Boolean).join('; ')}`, layout.width);
  return [
    layout.paint(verdict === 'AC' ? 'good' : 'bad', verdict) + first.slice(verdict.length),
    ...rest,
    ...(sets && verdict !== 'CE' ? sets.map((set) => setLine(set, layout)) : []),
    ...(finding && !sets ? [escapeControls(`Failed on ${finding.first.file.name}`)] : []),
    ...(how && !finding ? [layout.paint('faint', escapeControls(how))] : []),
  ];
}

/** The failing case on one line, after the few that it needs, with the right answer and the program's. */
function caseLines(trial: Trial, layout: Layout): string[] {
  const { problems } = trial.file;
  const index = suspectIndex(trial);
  const isFew = problems.length <= MOST_CASES;
  if (!isFew && !isWrongAnswer(trial)) return [];
  const last = isWrongAnswer(trial) ? index : problems.length - 1;
  const right = answersOf(trial.file.expected)?.[index];
  const printed = observationsIn(trial).at(index)?.printed ?? trial.mismatch?.actual?.split(/\s+/)[2];
  return problems.flatMap((problem, at) => {
    if (at > last || (at < last && !isFew)) return [];
    const label = problems.length > 1 ? [`#${at + 1}`] : [];
    const answers =
      at === last && isWrongAnswer(trial) ? [` right: ${shortAnswer(right)}, yours: ${shortAnswer(printed)}`] : [];
    return indented([...label, ...caseText(problem).split('  '), ...answers], '  ', layout);
  });
}

function routeLines(trial: Trial, layout: Layout): string[] {
  const solution = solutionFor(trial);
  if (!solution || solution.steps.length > MOST_MOVES) return [];
  if (solution.coins === null)
    return [`${INDENT}The shortest tour needs ${counted(solution.minutesNeeded, 'minute')}.`];
  const moves = solution.steps.map(({ move, delivered }) => move[0].toUpperCase() + (delivered ? '*' : ''));
  const waits = solution.steps.length < trial.file.problems[suspectIndex(trial)].minutes ? ['wait'] : [];
  const legend = solution.steps.some(({ delivered }) => delivered) ? ['(* delivers)'] : [];
  return indented(['Best route:', ...moves, ...waits, ...legend], ' ', layout);
}

function lessonLines(section: string | undefined, { docs }: Report): string[] {
  return section ? [`See ${escapeControls(docs('lesson.md'))}#${section}`] : [];
}

function causeLines(causes: readonly Cause[], report: Report, layout: Layout): string[] {
  const more = causes.length > layout.causes ? `${causes.length - layout.causes} more in --json. ` : '';
  const shown = causes.slice(0, layout.causes);
  return [
    ...shown.flatMap((cause) => {
      const { mistake, rule } = cause;
      const heading = fillLines([`Failed check: ${rule}`, `(${mistake.id})`], ' ', layout.width);
      return [
        ...heading.map((line) => layout.paint('strong', line)),
        ...caseLines(cause.trial, layout),
        ...(layout.advice ? indented(adviceOf(cause).split(' '), ' ', layout) : []),
      ];
    }),
    `${more}See ${escapeControls(report.docs('mistakes.md'))}`,
    ...shown.flatMap(({ mistake }) => lessonLines(mistake.lesson, report)),
  ];
}

function stderrLines({ run, verdict, mismatch }: Trial, { words, messageForms }: Report, layout: Layout): string[] {
  const mayTellWhy = verdict === 'RE' || verdict === 'MLE' || (verdict === 'WA' && mismatch?.endsEarly);
  const lines = mayTellWhy ? quoted(excerpt(run.stderr, messageForms, layout.quoted, words), layout) : [];
  return lines.length > 0 ? ['Its stderr:', ...lines] : [];
}

function counterexample({ trial, circumstances = [] }: Finding, layout: Layout): string[] {
  const { file, verdict, mismatch } = trial;
  const index = suspectIndex(trial);
  const cases = caseLines(trial, layout);
  const isSlip = verdict === 'WA' && !isWrongAnswer(trial);
  const slip = [
    `right: Case #${index + 1}: ${answersOf(file.expected)?.[index]}`,
    `yours: ${mismatch?.actual ?? '(nothing)'}`,
  ];
  return [
    ...(circumstances.length > 0 ? wrapped(circumstances.join(' '), layout.width) : []),
    ...(cases.length > 0 ? ['It fails on:', ...cases] : []),
    ...(isWrongAnswer(trial) ? routeLines(trial, layout) : []),
    ...(isSlip ? quoted(slip, layout) : []),
  ];
}

function sanitizerLines({ sanitizer, finding }: Report, layout: Layout): string[] {
  if (!sanitizer) return [];
  const heading = finding ? `${sanitizer.kind}:` : `It passes, but the sanitizers stop it. ${sanitizer.kind}:`;
  return [layout.paint('strong', heading), ...quoted(sanitizer.text.split('\n'), layout)];
}

function nextSteps(finding: Finding, report: Report, layout: Layout): string[] {
  const trial = shownTrial(finding);
  const { saved } = report;
  const hasRoute = layout.routeCommands && isWrongAnswer(trial) && saved;
  const commands = {
    Run: saved?.command,
    Map: hasRoute && saved.explain,
    Page: hasRoute && saved.playground,
    Again: report.isSeedRandom && `${report.tool} ${report.repeatArguments}`,
  };
  const what = trial.file.problems.length > 1 && isPastLimit(trial) ? 'The whole file is saved as' : 'Saved as';
  return [
    ...(saved ? fillLines([what, `${saved.input},`, 'with', `${saved.output}.`], ' ', layout.width) : []),
    ...Object.entries(commands).flatMap(([label, command]) => (command ? `${label}:`.padEnd(7) + command : [])),
  ].map(escapeControls);
}

function withFewAnswerNotes(report: Report): Report {
  const { answerNotes = [] } = report;
  const more = answerNotes.length - MOST_ANSWER_NOTES;
  if (more <= 1) return report;
  const rest = `${more} more answer files have a note in --json.`;
  return { ...report, answerNotes: [...answerNotes.slice(0, MOST_ANSWER_NOTES), rest] };
}

function linesOf(report: Report, layout: Layout): string[] {
  const { finding, buildError } = report;
  const causes = finding?.causes ?? [];
  const sections = [
    summary(report, layout),
    quoted(excerpt(buildError ?? '', report.messageForms, layout.quoted), layout),
    [
      ...sanitizerLines(report, layout),
      ...notesOf(withFewAnswerNotes(report)).flatMap((note) => noteLines(note, layout)),
      ...lessonLines(finding?.measurement?.lesson, report),
    ],
    finding && (!isPastLimit(finding.trial) || finding.isRecursion) && !isShownByCheck(finding)
      ? counterexample(finding, layout)
      : [],
    finding && !replacesSymptoms(finding) ? stderrLines(finding.trial, report, layout) : [],
    causes.length > 0 ? causeLines(causes, report, layout) : [],
    finding ? nextSteps(finding, report, layout) : [],
  ];
  return sections
    .filter(({ length }) => length > 0)
    .flatMap((lines, index) => (layout.gaps && index > 0 ? ['', ...lines] : lines));
}

export function reportText(report: Report, style: Style): string {
  // A path or a command is left whole, and the terminal gives it further rows.
  const rowsOf = (line: string): number => Math.max(1, Math.ceil(line.length / style.width));
  const fits = (detail: (typeof DETAILS)[number]): boolean =>
    linesOf(report, { ...style, ...detail, paint: (_, text) => text }).reduce((rows, line) => rows + rowsOf(line), 0) <=
    ROWS;
  const detail = DETAILS.find(fits) ?? DETAILS[DETAILS.length - 1];
  return `${linesOf(report, { ...style, ...detail }).join('\n')}\n`;
}
