// A file of cases with the user's edits. It keeps the text, and reads a case only when that is asked for.
import { toPlainText } from '../../format/decode.js';
import { CaseReader, lacksCount, parseCase } from '../../format/parse.js';
import { inputText } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';

/** A text box with more characters than this is slow to type in. */
export const MOST_IN_BOX = 50_000;

function withoutCount(text: string): string {
  return text.replace(/^\s*1\s+/, '');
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

  /**
   * One case may come without T, as the docs write it. It then gets one.
   * @throws an error with the line of the first fault
   */
  static read(name: string, input: string | Uint8Array): CaseFile {
    const text = toPlainText(input);
    const reader = new CaseReader(text, !lacksCount(text));
    const offsets = [reader.offset];
    while (reader.next()) offsets.push(reader.offset);
    if (reader.hasCount) return new CaseFile(name, text, offsets, new Map());
    return CaseFile.read(name, `${text.slice(0, offsets[0])}1\n${text.slice(offsets[0])}`);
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
