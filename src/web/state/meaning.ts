// What a text in the input box stands for. Taking the text and "Copy all" both ask here.
import { simplify, toPlainText } from '../../format/decode.js';
import { CaseReader, lacksCount } from '../../format/parse.js';
import type { CaseFile } from './case-file.js';
import type { Origin } from './store.js';

export type Meaning =
  /** The box of a large file holds the current case alone, and this is an edit of that case. */
  | 'case'
  /** An edit there that would change the number of cases. It is refused, as the other cases are not in the box. */
  | 'other-count'
  /** An edit of a file that the box holds whole. */
  | 'file'
  /** A text from outside, which takes the place of the file. */
  | 'new';

/** Whether it has a T other than 1, and something after that. The rest may have errors. */
function hasOtherCount(text: string): boolean {
  try {
    const plain = toPlainText(text);
    if (lacksCount(plain)) return false;
    const { count, offset } = new CaseReader(plain);
    return count !== 1 && offset < plain.length;
  } catch {
    return false;
  }
}

/** Whether it has six tolls or more. One case has four, and a typo may look like a fifth. */
function hasSeveralCases(text: string): boolean {
  return simplify(text).split(/[-+*/]\s*\d/, 7).length === 7;
}

/** @param origin given for a text that was pasted whole or opened, also while its errors are being mended */
export function meaningOf(file: Pick<CaseFile, 'isLarge'>, text: string, origin: Origin | undefined): Meaning {
  if (!file.isLarge) return origin ? 'new' : 'file';
  if (!origin) return hasOtherCount(text) ? 'other-count' : 'case';
  return origin.name || hasOtherCount(text) || hasSeveralCases(text) ? 'new' : 'case';
}
