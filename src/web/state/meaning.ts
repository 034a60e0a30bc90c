// What a text in the input box stands for. Taking the text and "Copy all" both ask here.
import { simplify, toPlainText } from '../../format/decode.js';
import { CaseReader } from '../../format/parse.js';
import { hasSeveralCases, lacksCount, type CaseFile } from './case-file.js';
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

/** @param origin given for a text that was pasted whole or opened, also while its errors are being mended */
export function meaningOf(file: Pick<CaseFile, 'isLarge'>, text: string, origin: Origin | undefined): Meaning {
  if (!file.isLarge) return origin ? 'new' : 'file';
  if (!origin) return hasOtherCount(text) ? 'other-count' : 'case';
  return origin.name || hasOtherCount(text) || hasSeveralCases(simplify(text)) ? 'new' : 'case';
}

/** A typo changes one of the nine or more words of a case. The contest's two sets share under a tenth of theirs. */
const LEAST_SHARED = 0.8;

/** Whether two texts are the same input but for typos: most words have the same place, from the start or the end. */
export function differByTypos(one: string, other: string): boolean {
  const [longer, shorter] = [one, other].map((text) => text.trim().split(/\s+/)).sort((a, b) => b.length - a.length);
  const shared = longer.filter((word, at) => word === shorter[at] || word === shorter.at(at - longer.length));
  return shared.length >= LEAST_SHARED * longer.length;
}
