// Compares a file of answers with the exact ones. It may be saved in any form that an input may.
import { toPlainText } from '../../format/decode.js';
import { answersOf, firstMismatch } from '../../judge/compare.js';
import { shortAnswer } from '../../judge/report/facts.js';
import { quote } from '../../model/errors.js';
import { about, Failure } from '../failure.js';
import { readBytes } from './input.js';

const TITLE = /^(?!Case\s+#1:).+\n(?=\s*Case\s+#1:)/;

/** Undefined if the file has the exact answers. */
export function answerFileNote(file: string, exact: string): string | undefined {
  try {
    const text = about(file, () => toPlainText(readBytes(file).bytes));
    const mismatch = firstMismatch(text.trimStart().replace(TITLE, ''), exact);
    if (!mismatch) return undefined;
    const { caseNumber, actual } = mismatch;
    const values = `it has ${actual ? quote(actual) : 'no line'}, and the exact answer is ${shortAnswer(answersOf(exact)?.[caseNumber - 1])}`;
    return `${file} differs from the exact answers at case ${caseNumber}: ${values}.`;
  } catch (error) {
    if (error instanceof Failure) return `An answer file was not compared: ${error.message}.`;
    throw error;
  }
}
