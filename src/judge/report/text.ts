import { explanationText } from '../../explain/explanation.js';
import type { Paint, Style } from '../../explain/style.js';
import { counted } from '../../format/print.js';
import { escapeControls } from '../../model/errors.js';
import { answersOf } from '../compare.js';
import type { Finding } from '../diagnosis/examine.js';
import { suspectIndex } from '../diagnosis/shrink.js';
import { mostOf, POINTS, type SetResult } from '../judge.js';
import { caseCount, circumstancesOf, inputOf, notesOf, pointsOf, solutionFor, type Report } from './facts.js';

/** A text of up to 40 lines is shown whole, and a longer one by its first 10. */
const MOST_LINES = 40;
const FIRST_LINES = 10;
const MOST_COLUMNS = 200;

function block(heading: string, text: string): string {
  const lines = text.trimEnd().split(/\r\n|\n/);
  const shown = lines
    .slice(0, lines.length > MOST_LINES ? FIRST_LINES : MOST_LINES)
    .map((line) => escapeControls(line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line));
  if (lines.length > MOST_LINES) shown.push(`… and ${counted(lines.length - FIRST_LINES, 'more line')}`);
  return `${heading}:\n${(text.trim() ? shown : ['(nothing)']).map((line) => `  ${line}`.trimEnd()).join('\n')}`;
}

function passedText(report: Report): string {
  return `${counted(caseCount(report), 'case')} in ${counted(report.passed.length, 'file')}`;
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

/** What points to the fault. */
function leads({ finding, sanitizer, lesson }: Report, paint: Paint): string[] {
  const causes = (finding?.causes ?? []).map(
    ({ id, advice }) =>
      `${paint('strong', 'Likely cause')}: ${advice}\n  ${paint('faint', `See ${escapeControls(lesson)}#${id}`)}`,
  );
  const heading = finding ? 'Undefined behaviour' : 'It passes, but has undefined behaviour';
  return [
    causes.join('\n'),
    sanitizer ? `${paint('strong', heading)}: ${escapeControls(sanitizer)}` : '',
    (finding && circumstancesOf(finding).join('\n')) || (finding?.errorDirection ?? ''),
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
  return escapeControls(lines.join('\n'));
}

export function reportText(report: Report, style: Style): string {
  const { paint } = style;
  const { verdict, sets, how, finding, buildError, skipped } = report;
  const skips = skipped > 0 ? `; ${counted(skipped, 'file')} skipped` : '';
  const paragraphs = [
    `${paint(verdict === 'AC' ? 'good' : 'bad', verdict)}: ${headline(report)}${skips}`,
    [...(sets ? scoreLines(sets, paint) : []), ...(how ? [paint('faint', escapeControls(how))] : [])].join('\n'),
    buildError === undefined ? '' : block('The compiler says', buildError),
    ...leads(report, paint),
    ...notesOf(report),
    ...(finding ? [...evidence(finding, style), closing(finding, report)] : []),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
