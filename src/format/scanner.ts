// Plain text as records of a few tokens. A line may hold several records, and a record may be written
// one token a line; any other break inside a record means that a number is missing or extra.
// Patterns do the scanning, as a loop over characters would be slow until the JIT has warmed up.
import { quote } from '../model/errors.js';

/** Captures its digits if it is a whole number. */
const NUMBER = '(?:(\\d+)|\\S+)(?!\\S)';

export interface Shape {
  readonly onOneLine: RegExp;
  readonly stacked: RegExp;
}

function shape(count: number): Shape {
  const tokens = new Array<string>(count).fill(NUMBER);
  return {
    onOneLine: new RegExp(`${tokens.join(' +')}\\s*`, 'y'),
    stacked: new RegExp(`${tokens.join(' *\\n\\s*')} *(?:\\n\\s*|$)`, 'y'),
  };
}

export const ONE_NUMBER = shape(1);
export const THREE_NUMBERS = shape(3);
export const FIVE_NUMBERS = shape(5);
/** An operator, which may touch its number: `+3`. */
export const TOLL: Shape = {
  onOneLine: new RegExp(`(\\D(?=\\d)|\\S+(?= )) *${NUMBER}\\s*`, 'y'),
  stacked: new RegExp(`(\\S) *\\n\\s*${NUMBER} *(?:\\n\\s*|$)`, 'y'),
};

export class Scanner {
  /** Where the last record starts, and where the next one does. */
  private start = 0;
  end: number;
  private match: readonly (string | undefined)[] = [];

  constructor(private readonly text: string) {
    this.end = text.length - text.trimStart().length;
  }

  /** Returns whether the next tokens make a record of that shape. */
  read({ onOneLine, stacked }: Shape): boolean {
    this.start = onOneLine.lastIndex = stacked.lastIndex = this.end;
    const match = onOneLine.exec(this.text) ?? (this.startsLine(this.start) ? stacked.exec(this.text) : null);
    if (!match) return false;
    this.match = match;
    this.end += match[0].length;
    return true;
  }

  /** What was captured of a token of the last record. */
  captured(index: number): string | undefined {
    return this.match[index + 1];
  }

  /** A token of the last record as it was written. */
  token(index: number): string {
    return (
      this.text
        .slice(this.start, this.end)
        .trim()
        .replace(/^[-+*/](?=\d\S*$)/, '$& ')
        .split(/\s+/)
        .at(index) ?? ''
    );
  }

  /** Where in the text a word of the last record starts. */
  offsetOf(index: number): number {
    const words = [...this.text.slice(this.start, this.end).matchAll(/\S+/g)];
    return this.start + (words.at(index)?.index ?? 0);
  }

  /** Whether more follows the last record on its line. */
  get lineGoesOn(): boolean {
    return !this.startsLine(this.end);
  }

  /** The line on which the last record starts; past the end, the last line that has text. */
  get line(): number {
    const stop = Math.min(this.start, this.text.trimEnd().length);
    let line = 1;
    for (let at = this.text.indexOf('\n'); at >= 0 && at < stop; at = this.text.indexOf('\n', at + 1)) line++;
    return line;
  }

  /** The first tokens from the start of the last record to the end of its line. */
  lineTokens(): string[] {
    return this.text
      .slice(this.start, this.start + 200)
      .split('\n')[0]
      .split(' ')
      .filter(Boolean);
  }

  /** The same for a message. */
  found(): string {
    return this.start < this.text.length ? quote(this.lineTokens().join(' ')) : 'the end of the input';
  }

  /** Goes back to the start of the last record. */
  unread(): void {
    this.end = this.start;
  }

  /** Skips the line on which the last record starts. */
  skipLine(): void {
    const rest = /.*\s*/y;
    rest.lastIndex = this.start;
    rest.test(this.text);
    this.end = rest.lastIndex;
  }

  private startsLine(position: number): boolean {
    if (position === this.text.length) return true;
    let before = position - 1;
    while (this.text[before] === ' ') before--;
    return before < 0 || this.text[before] === '\n';
  }
}
