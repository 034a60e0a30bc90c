// Plain text as records of a few tokens. A line may hold several records, and a record may be written
// one token a line; any other break inside a record means that a number is missing or extra.
import { quote } from '../model/errors.js';

const NEWLINE = 10;
const SPACE = 32;
const DIGIT_ZERO = 48;

export class Scanner {
  /** The tokens of the last record as whole numbers; NaN for anything else. */
  readonly values = [0, 0, 0, 0, 0];
  /** The line on which the last record starts; at the end, the last line that has text. */
  line = 1;
  /** Whether the last record starts or ends in the middle of a line. */
  sharesLine = false;

  private readonly starts = [0, 0, 0, 0, 0];
  private readonly ends = [0, 0, 0, 0, 0];
  private position = 0;
  private nextLine = 1;
  private lineStart = 0;
  private recordLineStart = 0;
  private startsLine = true;

  constructor(private readonly text: string) {
    this.skipBlanks();
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Reads `size` tokens and returns whether they make a record. With `glued`, `+3` counts as two. */
  read(size: number, glued = false): boolean {
    const { text } = this;
    if (!this.atEnd) this.line = this.nextLine;
    this.recordLineStart = this.lineStart;
    this.starts[0] = this.position;
    const startedLine = this.startsLine;
    let breaks = 0;
    for (let index = 0; index < size; index++) {
      let at = this.position;
      if (at >= text.length) return false;
      if (index > 0 && this.startsLine) breaks++;
      this.starts[index] = at;
      let value = 0;
      while (at < text.length) {
        const code = text.charCodeAt(at);
        if (code === SPACE || code === NEWLINE) break;
        const digit = code - DIGIT_ZERO;
        if (digit < 0 || digit > 9) value = NaN;
        else if (glued && index === 0 && at === this.position + 1 && Number.isNaN(value)) break;
        else value = value * 10 + digit;
        at++;
      }
      this.values[index] = value;
      this.position = this.ends[index] = at;
      this.skipBlanks();
    }
    this.sharesLine = !startedLine || !this.startsLine;
    return breaks === 0 || (breaks === size - 1 && !this.sharesLine);
  }

  token(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  /** The first tokens of the line on which the last record starts. */
  lineTokens(): string[] {
    return this.restOfLine(this.recordLineStart).split(' ').filter(Boolean);
  }

  /** The last record and what follows on its line, for a message. */
  found(): string {
    return this.starts[0] >= this.text.length ? 'the end of the input' : quote(this.restOfLine(this.starts[0]));
  }

  /** Skips what is left of the line of a one-token record. */
  skipLine(): void {
    if (this.startsLine) return;
    const end = this.text.indexOf('\n', this.position);
    this.position = end < 0 ? this.text.length : end;
    this.skipBlanks();
  }

  private restOfLine(from: number): string {
    return this.text
      .slice(from, from + 200)
      .split('\n', 1)[0]
      .trim();
  }

  private skipBlanks(): void {
    const { text } = this;
    let at = this.position;
    this.startsLine = at === 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) {
        this.nextLine++;
        this.startsLine = true;
      } else if (code !== SPACE) {
        break;
      }
    }
    if (at >= text.length) this.startsLine = true;
    if (this.startsLine) this.lineStart = at;
    this.position = at;
  }
}
