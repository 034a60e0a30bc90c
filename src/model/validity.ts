// The conditions on a problem, shared by the parser and by the check of hand-built problems.
import { InputError, LimitError, quote, type Position } from './errors.js';
import { LIMITS, QUANTITY_NAMES, type Quantity } from './limits.js';
import { crossingText, DIRECTIONS, isOperator, sameCrossing, type Crossing, type Problem } from './problem.js';

export function isAllowed(quantity: Quantity, value: number): boolean {
  return value >= LIMITS[quantity].min && value <= LIMITS[quantity].max;
}

/** The error for a value that is not allowed; `value` is NaN where it is no whole number. */
export function quantityError(quantity: Quantity, value: number, found: string, position: Position): Error {
  const { min, max } = LIMITS[quantity];
  const name = QUANTITY_NAMES[quantity];
  if (value > max) return new LimitError(quantity, max, `the limit for ${name} is ${max}, found ${found}`, position);
  return new InputError(`${name}, a whole number from ${min} to ${max}`, found, position);
}

export function coordinateError(name: string, size: number, found: string, position: Position): InputError {
  return new InputError(`${name}, a whole number from 1 to ${size} (on the grid)`, found, position);
}

/** Describes why the customer at `index` cannot live where it does, given those before it. */
export function clash(start: Crossing, customers: readonly Crossing[], index: number): string | undefined {
  const customer = customers[index];
  if (sameCrossing(customer, start)) return `${crossingText(customer)}, which is Ada's start`;
  for (let other = 0; other < index; other++) {
    if (sameCrossing(customer, customers[other])) return `${crossingText(customer)}, where customer ${other + 1} lives`;
  }
  return undefined;
}

export function fieldsOf(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError('an object', quote(value), { field });
  }
  return value as Record<string, unknown>;
}

export function itemsOf(value: unknown, field: string): readonly unknown[] {
  if (!Array.isArray(value)) throw new InputError('an array', quote(value), { field });
  return value;
}

function wholeOrNaN(value: unknown): number {
  return typeof value === 'number' && Number.isInteger(value) ? value : NaN;
}

function checkQuantity(quantity: Quantity, value: unknown, field: string): number {
  const whole = wholeOrNaN(value);
  if (!isAllowed(quantity, whole)) throw quantityError(quantity, whole, quote(value), { field });
  return whole;
}

function checkCrossing(value: unknown, size: number, field: string): void {
  for (const axis of ['row', 'column']) {
    const found = fieldsOf(value, field)[axis];
    const whole = wholeOrNaN(found);
    if (whole >= 1 && whole <= size) continue;
    throw coordinateError(`a ${axis}`, size, quote(found), { field: `${field}.${axis}` });
  }
}

/**
 * Throws an InputError or a LimitError unless `parse` could have returned `problem`.
 * @param name for a problem in a list, what the names of its fields start with
 */
export function checkProblem(problem: Problem, name?: string): void {
  const own = (field: string): string => (name ? `${name}.${field}` : field);
  const fields = fieldsOf(problem, name ?? 'problem');
  const size = checkQuantity('size', fields.size, own('size'));
  checkQuantity('minutes', fields.minutes, own('minutes'));
  checkCrossing(fields.start, size, own('start'));
  for (const direction of DIRECTIONS) {
    const field = own(`tolls.${direction}`);
    const { operator, amount } = fieldsOf(fieldsOf(fields.tolls, own('tolls'))[direction], field);
    if (!isOperator(operator)) {
      throw new InputError('one of + - * /', quote(operator), { field: `${field}.operator` });
    }
    checkQuantity('amount', amount, `${field}.amount`);
  }
  const customers = itemsOf(fields.customers, own('customers'));
  checkQuantity('customers', customers.length, own('customers.length'));
  for (const [index, customer] of customers.entries()) {
    const field = own(`customers[${index}]`);
    checkCrossing(customer, size, field);
    checkQuantity('payment', fieldsOf(customer, field).payment, `${field}.payment`);
    const taken = clash(problem.start, problem.customers, index);
    if (taken) throw new InputError('a free crossing', taken, { field });
  }
}

export function checkProblems(problems: readonly Problem[]): void {
  checkQuantity('cases', itemsOf(problems, 'problems').length, 'problems.length');
  for (const [index, problem] of problems.entries()) checkProblem(problem, `problems[${index}]`);
}
