// A file of cases with the user's edits. It keeps the text, and reads a case only when that is asked for.
import { toPlainText } from '../../format/decode.js';
import { CaseReader, parseCase } from '../../format/parse.js';
import { inputText } from '../../format/print.js';
import type { Position } from '../../model/errors.js';
import type { Problem } from '../../model/problem.js';

/** A text box with more characters than this is slow to type in. */
export const MOST_IN_BOX = 50_000;

/** One case has four tolls, and a typo may look like a fifth. */
const MOST_TOLLS_OF_ONE = 5;
/** Two to five words before the first operator, where a text with T has six. */
const TOLL_COMES_EARLY = /^\s*\d\S* +(?:[^-+*/\s]\S*\s+){1,4}[-+*/]/;
/** This 1 is likely T. If it were N, a 0 would follow, as such a city has no room for a customer. */
const STARTS_WITH_COUNT = /^\s*1\s+[^0\s]/;
const FIVE_ON_FIRST_LINE = /^\s*\d\S*(?: +\S+){4} *(?:\n|$)/;
/** Six words on the first line, of which the first cannot be the T of a single case. */
const SIX_WITHOUT_COUNT = /^\s*(?!1\s)\d\S*(?: +\S+){5}/;

/** It stops counting above the tolls of one case. */
function tollsIn(text: string): number {
  return text.split(/[-+*/]\s*\d/, MOST_TOLLS_OF_ONE + 2).length - 1;
}

/** For a plain text, which may have errors. */
export function hasSeveralCases(text: string): boolean {
  return tollsIn(text) > MOST_TOLLS_OF_ONE;
}

/**
 * Whether a plain text is one case without T, as the docs write it, even with a typo. Several cases without T are left
 * to the parser, which asks for it.
 */
export function lacksCount(text: string): boolean {
  if (text.length >= MOST_IN_BOX || hasSeveralCases(text)) return false;
  try {
    return Boolean(parseCase(text));
  } catch {
    const hasTypoInFirstToll = tollsIn(text) === 3 && SIX_WITHOUT_COUNT.test(text);
    // With five operators, the early one may be a typo among the numbers that follow T.
    const hasStrayOperator = tollsIn(text) === 5 && STARTS_WITH_COUNT.test(text);
    const hasEarlyToll = TOLL_COMES_EARLY.test(text) && !hasStrayOperator;
    return hasTypoInFirstToll || hasEarlyToll || FIVE_ON_FIRST_LINE.test(text);
  }
}

function withoutCount(text: string): string {
  return text.replace(/^\s*1\s+/, '');
}

/** An error in a text that was read with a line for T put before it, told at the line of the text itself. */
function oneLineUp({ message, line }: Error & Position): Error & Position {
  const own = line && Math.max(1, line - 1);
  return Object.assign(new Error(message.replace(/^line \d+/, `line ${own}`).replace(', as T is 1', '')), {
    line: own,
  });
}

export class CaseFile {
  private constructor(
    readonly name: string,
    /** As it was read, without the edits. */
    readonly original: string,
    /** Where each case starts, and where the last one ends. */
    private readonly offsets: readonly number[],
    readonly edits: ReadonlyMap<number, Problem>,
  ) {}

  /** @throws an error with the line of the first fault */
  static read(name: string, input: string | Uint8Array): CaseFile {
    const text = toPlainText(input);
    if (!lacksCount(text)) return CaseFile.withCount(name, text);
    try {
      return CaseFile.withCount(name, `1\n${text}`);
    } catch (error) {
      throw oneLineUp(error as Error);
    }
  }

  private static withCount(name: string, text: string): CaseFile {
    const reader = new CaseReader(text);
    const offsets = [reader.offset];
    while (reader.next()) offsets.push(reader.offset);
    return new CaseFile(name, text, offsets, new Map());
  }

  get count(): number {
    return this.offsets.length - 1;
  }

  get isLarge(): boolean {
    return this.count > 1 && this.original.length > MOST_IN_BOX;
  }

  at(index: number): Problem {
    return this.edits.get(index) ?? parseCase(this.original.slice(...this.spanOf(index)));
  }

  /** Where a case stands in `original`. */
  spanOf(index: number): [from: number, to: number] {
    return [this.offsets[index], this.offsets[index + 1]];
  }

  with(index: number, problem: Problem): CaseFile {
    return new CaseFile(this.name, this.original, this.offsets, new Map(this.edits).set(index, problem));
  }

  /**
   * With the edits, and all else as it was written.
   * @param unread a case as the user is typing it, which takes the place of the one at that index
   */
  text(unread?: { index: number; text: string }): string {
    const texts = new Map([...this.edits].map(([index, problem]) => [index, withoutCount(inputText([problem]))]));
    if (unread) {
      const typed = unread.text.replace(/\n?$/, '\n');
      texts.set(unread.index, lacksCount(typed) ? typed : withoutCount(typed));
    }
    let text = '';
    let from = 0;
    for (const [index, alone] of [...texts].sort(([a], [b]) => a - b)) {
      const before = this.original.slice(from, this.offsets[index]);
      text += before.replace(/(?<=\S) +$/, '\n') + alone;
      from = this.offsets[index + 1];
    }
    return text + this.original.slice(from);
  }
}
