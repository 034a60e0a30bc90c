// The contest's own format, to the byte. Unlike the parser it forgives nothing, and goes on after a fault.
import { InputError, quote } from '../model/errors.js';
import { QUANTITY_NAMES, type Limits, type Quantity } from '../model/limits.js';
import { DIRECTIONS, isOperator, type Crossing } from '../model/problem.js';
import { clash } from '../model/validity.js';

type Check<Result = void> = Generator<InputError, Result>;

class StrictReader {
  private position = 0;
  private line = 0;
  private caseNumber: number | undefined;
  private seenCarriageReturn = false;

  constructor(
    private readonly text: string,
    private readonly limits: Limits,
  ) {}

  *file(): Check {
    if (this.text.startsWith('\ufeff')) {
      this.position++;
      yield new InputError('no byte-order mark', 'one', { line: 1 });
    }
    const tokens = yield* this.record(1, QUANTITY_NAMES.cases);
    if (!tokens) return;
    const count = yield* this.quantity('cases', tokens[0]);
    if (Number.isNaN(count)) return;
    for (this.caseNumber = 1; this.caseNumber <= count; this.caseNumber++) {
      if (!(yield* this.case())) return;
    }
    this.caseNumber = undefined;
    if (!this.text.endsWith('\n') && this.position >= this.text.length)
      yield this.fault('a line break at the end', 'none');
    const extra = this.nextLine();
    if (extra !== undefined)
      yield this.fault(`the end of the input, as T is ${count}`, extra ? quote(extra) : 'a blank line');
  }

  /** Returns whether it is clear where the next case starts. */
  private *case(): Check<boolean> {
    const header = yield* this.record(5, 'N P M Ar Ac');
    if (!header) return false;
    const size = yield* this.quantity('size', header[0]);
    const count = yield* this.quantity('customers', header[1]);
    yield* this.quantity('minutes', header[2]);
    const start = yield* this.crossing(header.slice(3), size);
    for (const direction of DIRECTIONS) {
      const toll = yield* this.record(2, `the ${direction} toll (an operator, a space and K)`);
      if (!toll) return false;
      if (!isOperator(toll[0])) yield this.fault('one of + - * /', quote(toll[0]));
      yield* this.quantity('amount', toll[1]);
    }
    const customers: Crossing[] = [];
    while (customers.length < count) {
      const customer = yield* this.record(3, `customer ${customers.length + 1} of ${count} (row column C)`);
      if (!customer) return false;
      customers.push(yield* this.crossing(customer, size));
      yield* this.quantity('payment', customer[2]);
      const taken = clash(start, customers, customers.length - 1);
      if (taken) yield this.fault('a free crossing', taken);
    }
    return !Number.isNaN(count);
  }

  /** The tokens of the next line that has any, or undefined if they are not `size` many. */
  private *record(size: number, expected: string): Check<string[] | undefined> {
    let line = this.nextLine();
    for (; line?.trim() === ''; line = this.nextLine()) yield this.fault(expected, 'a blank line');
    if (line === undefined) {
      yield this.fault(expected, 'the end of the input');
      return undefined;
    }
    if (line.endsWith('\r')) {
      if (!this.seenCarriageReturn) yield this.fault('LF line breaks', 'CRLF (reported only once)');
      this.seenCarriageReturn = true;
      line = line.slice(0, -1);
    }
    const plain = line.trim();
    const tokens = (size === 2 ? plain.replace(/^([-+*/])(?=\d)/, '$1 ') : plain).split(/\s+/, size + 1);
    if (tokens.length !== size) {
      yield this.fault(expected, quote(line));
      return undefined;
    }
    if (tokens.join(' ') !== line) yield this.fault('one space between values and none around them', quote(line));
    return tokens;
  }

  private *crossing([row, column]: readonly string[], size: number): Check<Crossing> {
    const max = size >= 1 ? size : Infinity;
    return { row: yield* this.whole('a row', row, 1, max), column: yield* this.whole('a column', column, 1, max) };
  }

  private quantity(quantity: Quantity, token: string): Check<number> {
    return this.whole(QUANTITY_NAMES[quantity], token, this.limits[quantity].min, this.limits[quantity].max);
  }

  private *whole(name: string, token: string, min: number, max: number): Check<number> {
    const value = /^\d+$/.test(token) ? Number(token) : NaN;
    if (!(value >= min && value <= max)) {
      yield this.fault(`${name} to be ${min === max ? min : `a whole number from ${min} to ${max}`}`, quote(token));
    } else if (token !== String(value)) {
      yield this.fault(`${name} without leading zeros`, quote(token));
    }
    return value;
  }

  private nextLine(): string | undefined {
    this.line++;
    if (this.position >= this.text.length) return undefined;
    const end = this.text.indexOf('\n', this.position);
    const line = this.text.slice(this.position, end < 0 ? undefined : end);
    this.position += line.length + 1;
    return line;
  }

  private fault(expected: string, found: string): InputError {
    return new InputError(expected, found, { line: this.line, caseNumber: this.caseNumber });
  }
}

/** In the order of their lines, up to the first one after which the structure is unclear. */
export function violations(bytes: Uint8Array, limits: Limits): Iterable<InputError> {
  if (bytes.includes(0)) return [new InputError('ASCII text', 'zero bytes (UTF-16 or binary data)', { line: 1 })];
  return new StrictReader(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes), limits).file();
}
