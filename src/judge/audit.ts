// Compares the user's answer files with the exact answers. A wrong file lets a program with the same mistake pass.
import { answerText } from '../format/print.js';
import { LimitError } from '../model/errors.js';
import { bestTotal } from '../solver/solve.js';
import { answersOf } from './compare.js';
import type { NamedFile } from './trial.js';

/** For all files together. The user's cases may be far past the contest's limits. */
const AUDIT_SECONDS = 10;

/** A sentence on the first answer that is wrong, or on the first that could not be compared. */
export function auditAnswers(files: readonly NamedFile[], seconds = AUDIT_SECONDS): string | undefined {
  const deadline = performance.now() + 1000 * seconds;
  let unfinished: string | undefined;
  for (const { answerFile, problems, expected } of files) {
    if (!answerFile) continue;
    try {
      for (const [index, given] of (answersOf(expected) ?? []).entries()) {
        const timeLimit = (deadline - performance.now()) / 1000;
        if (timeLimit <= 0) return notCompared(unfinished ?? answerFile);
        if (answerText(bestTotal(problems[index], { timeLimit })) !== given)
          return `${answerFile} differs from the exact answer in case ${index + 1}, and the program agrees with that file. Both may be wrong.`;
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      unfinished ??= answerFile;
    }
  }
  return unfinished && notCompared(unfinished);
}

function notCompared(answerFile: string): string {
  return `The comparison of the answer files with the exact answers was cut short at ${answerFile}.`;
}
