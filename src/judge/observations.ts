// The answers of a run, case by case, beside the right ones.
import type { Problem } from '../model/problem.js';
import { answersOf, answersSoFar } from './compare.js';
import type { Trial } from './trial.js';

/** A case, and what the program printed for it. */
export interface Observation {
  readonly problem: Problem;
  readonly right: string;
  readonly printed: string;
}

/** It ends at the first case whose output is missing or in the wrong format. */
export function observationsIn({ file, run }: Trial): Observation[] {
  const right = answersOf(file.expected) ?? [];
  const printed = (run.exitCode === 0 && answersOf(run.stdout)) || answersSoFar(run.stdout);
  return printed
    .slice(0, right.length)
    .map((answer, index) => ({ problem: file.problems[index], right: right[index], printed: answer }));
}

/** Whether the run gave every answer and then ended badly. It does not show which of its cases are harmless. */
export function failsAtEnd({ file, run, verdict }: Trial): boolean {
  return verdict === 'RE' && answersOf(run.stdout)?.length === file.problems.length;
}

export function isWrong({ right, printed }: Observation): boolean {
  return printed !== right;
}
