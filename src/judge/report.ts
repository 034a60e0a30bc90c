import { decode } from '../format/decode.js';
import { explanationJson, explanationText } from '../explain/explanation.js';
import type { Paint } from '../explain/map.js';
import { counted } from '../format/print.js';
import { harmless, LimitError } from '../model/errors.js';
import type { Solution } from '../model/replay.js';
import { solutionOf } from '../solver/route.js';
import { answersOf } from './compare.js';
import { suspectIndex, type Finding, type Outcome } from './judge.js';
import type { Trial } from './trial.js';

export interface Report extends Outcome {
  readonly timeLimit: number;
  /** The command that runs the whole check again. */
  readonly repeat: string;
  /** Where the failing file and its right answers are, and the command that runs the program on it. */
  readonly saved?: { readonly input: string; readonly output: string; readonly command: string };
}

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

/** The optimal route of the failing case, where one case is to blame and its route fits in memory. */
function solutionFor(trial: Trial): Solution | undefined {
  if (trial.verdict !== 'WA' && trial.file.problems.length > 1) return undefined;
  try {
    return solutionOf(trial.file.problems[suspectIndex(trial)]);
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

function headline({ verdict, run, mismatch }: Trial, timeLimit: number): string {
  if (verdict === 'TLE') return `still running after the time limit of ${timeLimit} s`;
  if (verdict === 'RE') return run.signal ? `killed by ${run.signal}` : `exit code ${run.exitCode}`;
  return mismatch?.slip ? `wrong output format: ${mismatch.slip}` : `wrong answer in case ${mismatch?.caseNumber}`;
}

function findingText({ trial, shrinking, mistake }: Finding, report: Report, paint: Paint): string[] {
  const { file, run, verdict } = trial;
  const index = suspectIndex(trial);
  const solution = solutionFor(trial);
  const needsCompany = file.problems.length > 1 && verdict !== 'TLE' && shrinking === 'finished';
  const looksSlow = file.problems.length > 1 && verdict === 'TLE' && shrinking !== 'interrupted';
  const pastShown = verdict === 'WA' && index >= FIRST_LINES;
  return [
    `${paint('bad', verdict)}: ${headline(trial, report.timeLimit)}`,
    mistake ? `${paint('strong', 'Likely cause')}: ${mistake.advice}` : '',
    needsCompany ? 'No case of this file was seen to fail alone: look for state that one case leaves to the next.' : '',
    looksSlow
      ? 'No single case was seen to hang: the program may be too slow for a file like this.'
      : UNFINISHED[shrinking],
    block('Input', inputOf(trial)),
    block('Expected', pastShown ? `Case #${index + 1}: ${answersOf(file.expected)?.[index]}` : file.expected),
    block('Actual', pastShown ? (trial.mismatch?.actual ?? '') : run.stdout),
    verdict === 'RE' ? block('Stderr', run.stderr) : '',
    solution
      ? `The optimal route:\n${explanationText(index + 1, file.problems[index], solution, paint).trimEnd()}`
      : '',
  ];
}

export function reportText(report: Report, paint: Paint): string {
  const { files, cases, slowest, finding, saved, repeat } = report;
  const passed = `${counted(cases, 'case')} in ${counted(files, 'file')}`;
  if (!finding)
    return `${paint('good', 'AC')}: ${passed}; the slowest file took ${slowest.toFixed(2)} s of ${report.timeLimit}.\n`;
  const closing = [
    `First failed on ${finding.source}${files > 0 ? `, after passing ${passed}` : ''}.`,
    ...(saved
      ? [`Saved ${saved.input}, and its right answers as ${saved.output}.`, `Run it alone:  ${saved.command}`]
      : []),
    `Check again:   ${repeat}`,
  ];
  return `${[...findingText(finding, report, paint).filter(Boolean), harmless(closing.join('\n'))].join('\n\n')}\n`;
}

function findingJson({ source, trial, shrinking, mistake }: Finding): object {
  const { file, run, verdict, mismatch } = trial;
  const solution = solutionFor(trial);
  return {
    source,
    input: inputOf(trial),
    expected: file.expected,
    actual: run.stdout,
    case: verdict === 'WA' ? suspectIndex(trial) + 1 : null,
    formatSlip: verdict === 'WA' ? (mismatch?.slip ?? null) : null,
    exitCode: run.exitCode,
    signal: run.signal,
    stderr: harmless(run.stderr),
    likelyCause: mistake ? { id: mistake.id, advice: mistake.advice } : null,
    route: solution ? explanationJson(suspectIndex(trial) + 1, solution) : null,
    shrinking,
  };
}

export function reportJson({ files, cases, slowest, finding, saved, repeat }: Report): object {
  return {
    verdict: finding?.trial.verdict ?? 'AC',
    passed: { files, cases, slowestSeconds: slowest },
    failure: finding ? { ...findingJson(finding), saved: saved ?? null } : null,
    repeat,
  };
}
