import { InputError, LimitError, quote, type Position } from '../model/errors.js';
import { QUANTITY_NAMES, type Quantity } from '../model/limits.js';
import { isOperator, tollsFrom } from '../model/problem.js';
import type { Customer, Direction, Problem, Toll } from '../model/problem.js';
import { clash, coordinateError, isAllowed, quantityError } from '../model/validity.js';
import { BINARY_DATA, SAVE_AS_UTF8, simplify, toPlainText, UNDECODABLE } from './decode.js';
import { FIVE_NUMBERS, ONE_NUMBER, Scanner, THREE_NUMBERS, TOLL } from './scanner.js';

const HEADER = "a case's first line (N P M Ar Ac)";

/** A title has a letter, and does not start like a number, be it a mistyped one such as `1e3`. */
export function isTitle(tokens: readonly string[]): boolean {
  const startsLikeNumber = /^[+-]?\.?\d([\w.,+-]*\w)?$/.test(tokens[0]);
  return !startsLikeNumber && /[a-z\u0080-\uffff]/i.test(tokens.join(''));
}

function withAdvice(found: string): string {
  return found.includes(UNDECODABLE) ? `${found}; some bytes are no UTF-8, so ${SAVE_AS_UTF8}` : found;
}

function isFault(error: unknown): boolean {
  return error instanceof InputError || error instanceof LimitError;
}

/** Reads the first word after any title, and returns that title. */
function readFirstWord(scanner: Scanner): CaseReader['title'] {
  if (!scanner.read(ONE_NUMBER)) throw new InputError(QUANTITY_NAMES.cases, 'an empty input', { line: 1 });
  if (scanner.captured(0) || !isTitle(scanner.lineTokens())) return undefined;
  const title = { line: scanner.line, text: scanner.found() };
  scanner.skipLine();
  if (scanner.read(ONE_NUMBER)) return title;
  throw new InputError(QUANTITY_NAMES.cases, withAdvice(`only the title ${title.text}`), { line: scanner.line });
}

function missingCountError(text: string): InputError {
  const scanner = new Scanner(text);
  readFirstWord(scanner);
  const found = `${scanner.found()}, which looks like ${HEADER}: is the T line missing?`;
  return new InputError(QUANTITY_NAMES.cases, withAdvice(found), { line: scanner.line });
}

/** Reads the cases of a plain text one at a time, so that a long file need not be held as objects. */
export class CaseReader {
  readonly count: number = 1;
  /** The title above T, which is skipped. */
  readonly title?: { readonly line: number; readonly text: string };
  isPastFirstToll = false;
  private readonly scanner: Scanner;
  private caseNumber = 0;
  /** The index in its record of the word at fault. */
  private faultyWord = 0;

  /** @param hasCount false for a text that is one case without T */
  constructor(
    private readonly text: string,
    readonly hasCount = true,
  ) {
    const scanner = (this.scanner = new Scanner(text));
    this.title = readFirstWord(scanner);
    if (!hasCount) scanner.unread();
    else if (scanner.lineGoesOn && scanner.lineTokens().length < 5) this.fail(`${QUANTITY_NAMES.cases} alone`);
    else this.count = this.quantity('cases', 0);
  }

  /** After an error: where in the text the word at fault starts. */
  get faultOffset(): number {
    return this.scanner.offsetOf(this.faultyWord);
  }

  /** Where in the text the next case starts. */
  get offset(): number {
    return this.scanner.end;
  }

  /** The next case, or undefined after the last. */
  next(): Problem | undefined {
    const { scanner } = this;
    if (this.caseNumber === this.count) {
      if (!this.hasCount && scanner.read(FIVE_NUMBERS)) throw missingCountError(this.text);
      if (!scanner.read(ONE_NUMBER)) return undefined;
      const reason = this.hasCount ? `, as T is ${this.count}` : '';
      this.fail(`the end of the input${reason}`, scanner.found() + this.extraLineHint());
    }
    if (!scanner.read(FIVE_NUMBERS)) this.failHeader();
    this.caseNumber++;
    const size = this.quantity('size', 0);
    const count = this.quantity('customers', 1);
    const minutes = this.quantity('minutes', 2);
    const start = {
      row: this.coordinate("Ar (Ada's row)", size, 3),
      column: this.coordinate("Ac (Ada's column)", size, 4),
    };
    const tolls = tollsFrom((direction) => this.toll(direction));

    const customers: Customer[] = [];
    while (customers.length < count) {
      if (!scanner.read(THREE_NUMBERS) || (scanner.lineGoesOn && scanner.lineTokens().length < 6)) {
        const hint =
          scanner.lineTokens().length === 5 ? `, which looks like ${HEADER}: is a customer line missing?` : '';
        this.fail(`customer ${customers.length + 1} of ${count} (row column C)`, scanner.found() + hint);
      }
      const row = this.coordinate("a customer's row", size, 0);
      const column = this.coordinate("a customer's column", size, 1);
      customers.push({ row, column, payment: this.quantity('payment', 2) });
      const taken = clash(start, customers, customers.length - 1);
      if (taken) this.fail(`a free crossing for customer ${customers.length}`, taken);
    }
    return { size, minutes, start, tolls, customers };
  }

  *rest(): Generator<Problem> {
    for (let problem = this.next(); problem; problem = this.next()) yield problem;
  }

  private toll(direction: Direction): Toll {
    const { scanner } = this;
    if (!scanner.read(TOLL)) this.fail(`the ${direction} toll (an operator and K)`);
    const operator = scanner.captured(0);
    if (!isOperator(operator)) this.fail(`the operator of the ${direction} toll (one of + - * /)`, quote(operator));
    const amount = this.quantity('amount', 1);
    this.isPastFirstToll = true;
    return { operator, amount };
  }

  private quantity(quantity: Quantity, index: number): number {
    const value = Number(this.scanner.captured(index));
    if (isAllowed(quantity, value)) return value;
    this.faultyWord = index;
    throw quantityError(quantity, value, withAdvice(quote(this.scanner.token(index))), this.position());
  }

  private coordinate(name: string, size: number, index: number): number {
    const value = Number(this.scanner.captured(index));
    if (value >= 1 && value <= size) return value;
    this.faultyWord = index;
    throw coordinateError(name, size, withAdvice(quote(this.scanner.token(index))), this.position());
  }

  private extraLineHint(): string {
    const isCustomerLine = this.caseNumber > 0 && this.scanner.lineTokens().length === 3;
    return isCustomerLine ? `: has case ${this.caseNumber} more customer lines than its P?` : '';
  }

  private failHeader(): never {
    const hint = this.extraLineHint();
    const expected = `the first line (N P M Ar Ac) of case ${this.caseNumber + 1} of ${this.count}`;
    if (!hint) this.caseNumber++;
    this.fail(expected, this.scanner.found() + hint);
  }

  private position(): Position {
    return { line: this.scanner.line, caseNumber: this.caseNumber || undefined };
  }

  private fail(expected: string, found = this.scanner.found()): never {
    throw new InputError(expected, withAdvice(found), this.position());
  }
}

/** `stop` is the offset of the first fault, or Infinity. There is no reader if the fault is in T or before it. */
function tryReading(text: string, hasCount: boolean, mostCases = Infinity): { reader?: CaseReader; stop: number } {
  let reader: CaseReader | undefined;
  try {
    reader = new CaseReader(text, hasCount);
    for (let done = 0; done < mostCases && reader.next();) done++;
    return { reader, stop: Infinity };
  } catch (error) {
    if (!isFault(error)) throw error;
    return { reader, stop: reader?.faultOffset ?? 0 };
  }
}

/**
 * Whether a plain text starts with a case in place of T. If it reads neither way and has several lines, a first line
 * of one word is T. On one line, the reading wins whose error stands later.
 */
export function lacksCount(text: string): boolean {
  const without = tryReading(text, false);
  if (!without.reader) return false;
  if (without.stop === Infinity) return true;
  const body = text.slice(new CaseReader(text, false).offset).trimEnd();
  const isFirstWordAlone = /^\S+ *(\n|$)/.test(body);
  if (isFirstWordAlone) return false;
  const { reader, stop } = tryReading(text, true);
  if (stop === Infinity) return false;
  if (body.includes('\n')) return true;
  // Where both readings stop at one word, a leading 1 is more likely T than N.
  return without.stop === stop ? reader !== undefined && reader.count > 1 : without.stop > stop;
}

/** The question for T is of no use on a short first line, or where the reading with T gets further. */
function startsWithCase(text: string): boolean {
  const { stop } = tryReading(text, false);
  const scanner = new Scanner(text);
  readFirstWord(scanner);
  return stop === Infinity || (scanner.lineTokens().length >= 5 && stop >= tryReading(text, true).stop);
}

/** Calls `read`, which needs T. If it fails because the text has none, the error says so. */
export function requiringCount<Result>(text: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const isMissing = isFault(error) && lacksCount(text) && startsWithCase(text);
    throw isMissing ? missingCountError(text) : error;
  }
}

/**
 * Reads judge input, in time linear in its length. Bytes may be UTF-8, or UTF-16 with a byte-order mark.
 * @throws InputError with the line and case of the first fault, or LimitError with the limit passed
 */
export function parse(input: string | Uint8Array): Problem[] {
  const text = toPlainText(input);
  return requiringCount(text, () => [...new CaseReader(text).rest()]);
}

/** Whether the parser gets past the first toll, with T or without. That tells even a damaged input from other text. */
export function hasTolls(text: string): boolean {
  const plain = simplify(text.split(BINARY_DATA, 1)[0]);
  if (tryReading(plain, true, 1).reader?.isPastFirstToll) return true;
  // Without T, a title may be the line of a source that opens a quoted input.
  const { reader } = tryReading(plain, false, 1);
  return reader?.isPastFirstToll === true && !reader.title;
}

/** One case, without the line for T. */
export function parseCase(text: string): Problem {
  return parse(`1\n${text}`)[0];
}
