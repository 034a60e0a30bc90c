// Tells a damaged input of this problem from any other text.
import { decode, simplify } from './decode.js';

const TOLL = String.raw`[-+*/]\s*\d+`;
/** Unlike `-2` and `+4`, these cannot be numbers with a sign, which the data of other problems are full of. */
const CLEAR_TOLL = String.raw`(?:[*/]\s*|[-+]\s+)\d+`;

/** The five numbers that start a case, on one line or each on its own. */
const HEADER = String.raw`(?:(?:\d+ +){4}|(?:\d+ *\n\s*){4})\d+\s+`;

const SIGNS = [
  // Two tolls in a row, of which one is clear.
  String.raw`\d\s+(?:${CLEAR_TOLL}\s+${TOLL}|${TOLL}\s+${CLEAR_TOLL})`,
  // Four plain numbers, and then at least three with a sign, of which one has a plus.
  String.raw`\d(?:\s+\d+){3}(?=(?:\s+-\d+){0,3}\s+\+\d)(?:\s+[-+]\d+){3}`,
  // Exactly four negative numbers, where the tolls of the first case belong.
  String.raw`^(?:.*\n)?\s*(?:\d+\s+)?${HEADER}(?:-\d+\s+){3}-\d+(?!\d|\s+-)`,
].map((source) => new RegExp(source));

/** Whether the text has tolls, in any form that `parse` reads. Every valid input has them in its first case. */
export function hasTolls(input: string | Uint8Array): boolean {
  const text = simplify(typeof input === 'string' ? input : decode(input)).trimStart();
  return SIGNS.some((sign) => sign.test(text));
}
