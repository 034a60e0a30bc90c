import type { Quantity } from './limits.js';

/** Where a fault is: a line and case of a text, or a field of a hand-built value. */
export interface Position {
  readonly line?: number;
  readonly caseNumber?: number;
  readonly field?: string;
}

function positionText({ line, caseNumber, field }: Position): string {
  const parts = [line && `line ${line}`, caseNumber && `case ${caseNumber}`, field].filter(Boolean);
  return parts.length > 0 ? `${parts.join(', ')}: ` : '';
}

abstract class PositionedError extends Error implements Position {
  readonly line?: number;
  readonly caseNumber?: number;
  readonly field?: string;

  constructor(message: string, position: Position) {
    super(positionText(position) + message);
    this.line = position.line;
    this.caseNumber = position.caseNumber;
    this.field = position.field;
  }
}

/** The input breaks the format or the rules. */
export class InputError extends PositionedError {
  override readonly name = 'InputError';

  constructor(
    readonly expected: string,
    readonly found: string,
    position: Position = {},
  ) {
    super(`expected ${expected}, found ${found}`, position);
  }
}

export type LimitName = Quantity | 'inputBytes' | 'maxMemory' | 'timeLimit';

/** The end of a message on a search that was stopped. */
export function bestSoFarText(best: bigint | undefined): string {
  return best === undefined ? '' : `; the best total so far, which may not be the answer, is ${best}`;
}

/** The input is larger than the solver takes, or a case needs more memory or time than it may use. */
export class LimitError extends PositionedError {
  override readonly name = 'LimitError';

  constructor(
    readonly limit: LimitName,
    readonly max: number,
    message: string,
    position: Position = {},
    /** The best total that the search had found. A better one may exist. */
    readonly best?: bigint,
  ) {
    super(message + bestSoFarText(best), position);
  }
}

/** The user pressed Ctrl-C while the command was solving. The library never throws this. */
export class Interrupted extends Error {
  constructor() {
    super('interrupted');
  }
}

/** Escapes what could steer a terminal or hide in a message; line breaks and tabs stay. */
export function escapeControls(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Cf}\u2028\u2029]/gu, (character) => {
    return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  });
}

/** A short, safe rendering of any value for the "found" half of a message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${escapeControls(value.length > 60 ? `${value.slice(0, 60)}…` : value)}"`;
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}
