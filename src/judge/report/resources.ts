// What a report says of time and memory. A note's second line, if it has one, is a case.
import { caseText, counted } from '../../format/print.js';
import { MIB } from '../../model/limits.js';
import { answersSoFar } from '../compare.js';
import type { Finding } from '../diagnosis/examine.js';
import { wroteMuchToStderr, type Measurement } from '../diagnosis/resources.js';
import { caseCount, hasWrongAnswer } from '../judge.js';
import type { NamedFile, Trial } from '../trial.js';

/** Just under the least share of its time on the official file that a program took on set 2's speed file. */
const SPEED_FILE_SHARE = 0.45;

function secondsOf({ run }: Trial): string {
  return `${Number(run.seconds.toPrecision(2))} s`;
}

function timeText({ kind, trial, before }: Measurement): string {
  const [{ minutes, customers }] = trial.file.problems;
  if (before) {
    const times = `${secondsOf(before)} with M = ${minutes - 1}, ${secondsOf(trial)} with M = ${minutes}`;
    return `Its time explodes with M, as when all routes are tried, so it needs the table. One case took ${times}:`;
  }
  if (kind === 'tiny case') {
    const size = minutes === 1 && customers.length === 0 ? 'smallest' : 'tiny';
    return `It does not end in ${secondsOf(trial)} even on this ${size} case, so look for an endless loop:`;
  }
  if (trial.verdict !== 'TLE') return `Alone, this case took ${secondsOf(trial)}:`;
  return `Alone, this case did not end in ${secondsOf(trial)}, so it is slow or in an endless loop:`;
}

function memoryText({ kind, trial }: Measurement): string {
  const { memory } = trial.run;
  if (trial.verdict !== 'MLE') return `Alone, this case took ${Math.ceil(memory)} MB in ${secondsOf(trial)}:`;
  const seen = `ran out of memory, at ${Math.ceil(memory)} MB after ${secondsOf(trial)}`;
  if (kind !== 'tiny case') return `Alone, this case ${seen}:`;
  return `Even this tiny case ${seen}. Look for a loop or recursion that never ends, or too large an array:`;
}

function progressText(first: Trial<NamedFile>, passed: readonly Trial[]): string {
  const printed = answersSoFar(first.run.stdout).length;
  const cases = first.file.problems.length;
  const total = caseCount(passed) + printed;
  return [
    cases > 1 && `In ${secondsOf(first)} it printed ${printed} of this file's ${cases} answers.`,
    total > 0 && !hasWrongAnswer(first) && `Its answers so far were right (${counted(total, 'case')}).`,
    first.verdict === 'TLE' && '--time-limit gives it longer.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function resourceNotes(
  { first, measurement }: Finding,
  passed: readonly Trial[],
  timeLimit: number,
): (string | false | undefined)[] {
  const isTimeout = first.verdict === 'TLE';
  const { seconds, stderrBytes } = first.run;
  const textOf = isTimeout ? timeText : memoryText;
  return [
    isTimeout && seconds < timeLimit && `The machine was so busy that it got only ${seconds} s; check again.`,
    measurement && `${textOf(measurement)}\n${caseText(measurement.trial.file.problems[0])}`,
    isTimeout &&
      wroteMuchToStderr(first) &&
      `It wrote ${Math.round(stderrBytes / MIB)} MB to stderr, which takes time. Take the debug lines out.`,
    progressText(first, passed),
  ];
}

/** For a program that passes. The file of `--worst` is heavier still, and so settles it. */
export function closeCallNote(passed: readonly Trial<NamedFile>[], timeLimit: number): string | undefined {
  if (passed.some(({ file }) => file.name.endsWith('-worst'))) return undefined;
  const isClose = ({ file, run }: Trial<NamedFile>): boolean =>
    file.set === 2 && file.name.endsWith('-speed') && run.seconds > SPEED_FILE_SHARE * timeLimit;
  const close = passed.find(isClose);
  return close && `It took ${secondsOf(close)} of ${timeLimit}; the official file is heavier, so this may be too slow.`;
}
