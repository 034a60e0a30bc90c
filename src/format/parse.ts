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

/** Reads the cases of a plain text one at a time, so that a long file need not be held as objects. */
export class CaseReader {
  readonly count: number;
  /** The title above T, which is skipped. */
  readonly title?: { readonly line: number; readonly text: string };
  isPastFirstToll = false;
  private readonly scanner: Scanner;
  private caseNumber = 0;

  constructor(text: string) {
    const scanner = (this.scanner = new Scanner(text));
    if (!scanner.read(ONE_NUMBER)) throw new InputError(QUANTITY_NAMES.cases, 'an empty input', { line: 1 });
    if (!scanner.captured(0) && isTitle(scanner.lineTokens())) {
      this.title = { line: scanner.line, text: scanner.found() };
      scanner.skipLine();
      if (!scanner.read(ONE_NUMBER)) this.fail(QUANTITY_NAMES.cases, `only the title ${this.title.text}`);
    }
    if (scanner.lineGoesOn) {
      const tokens = scanner.lineTokens();
      if (tokens.length === 5 || /^[-+*/]/.test(tokens[5] ?? '')) {
        this.fail(QUANTITY_NAMES.cases, `${scanner.found()}, which looks like ${HEADER}: is the T line missing?`);
      }
      if (tokens.length < 5) this.fail(`${QUANTITY_NAMES.cases} alone`);
    }
    this.count = this.quantity('cases', 0);
  }

  /** Where in the text the next case starts. */
  get offset(): number {
    return this.scanner.end;
  }

  /** The next case, or undefined after the last. */
  next(): Problem | undefined {
    const { scanner } = this;
    if (this.caseNumber === this.count) {
      if (!scanner.read(ONE_NUMBER)) return undefined;
      this.fail(`the end of the input, as T is ${this.count}`, scanner.found() + this.extraLineHint());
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
    throw quantityError(quantity, value, withAdvice(quote(this.scanner.token(index))), this.position());
  }

  private coordinate(name: string, size: number, index: number): number {
    const value = Number(this.scanner.captured(index));
    if (value >= 1 && value <= size) return value;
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

/**
 * Reads judge input, in time linear in its length. Bytes may be UTF-8, or UTF-16 with a byte-order mark.
 * @throws InputError with the line and case of the first fault, or LimitError with the limit passed
 */
export function parse(input: string | Uint8Array): Problem[] {
  return [...new CaseReader(toPlainText(input)).rest()];
}

/** Whether the parser gets past the first toll. That tells an input, even a damaged one, from any other text. */
export function hasTolls(text: string): boolean {
  let reader: CaseReader | undefined;
  try {
    reader = new CaseReader(simplify(text.split(BINARY_DATA, 1)[0]));
    reader.next();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
  }
  return reader?.isPastFirstToll === true;
}

/** One case, without the line for T. */
export function parseCase(text: string): Problem {
  return parse(`1\n${text}`)[0];
}
