export type Direction = 'north' | 'east' | 'west' | 'south';
export type Operator = '+' | '-' | '*' | '/';

/** Row 1 is the northmost, column 1 the westmost. */
export interface Crossing {
  readonly row: number;
  readonly column: number;
}

export interface Customer extends Crossing {
  readonly payment: number;
}

/** A move turns `coins` into `coins operator amount`; division rounds toward minus infinity. */
export interface Toll {
  readonly operator: Operator;
  readonly amount: number;
}

export interface Problem {
  /** N: the city has `size` × `size` crossings. */
  readonly size: number;
  /** M: the minutes that Ada has. */
  readonly minutes: number;
  readonly start: Crossing;
  readonly tolls: Readonly<Record<Direction, Toll>>;
  /** At distinct crossings, none at the start. */
  readonly customers: readonly Customer[];
}

/** In the order of the input format: west comes before south. */
export const DIRECTIONS: readonly Direction[] = ['north', 'east', 'west', 'south'];
export const OPPOSITE: Readonly<Record<Direction, Direction>> = {
  north: 'south',
  east: 'west',
  west: 'east',
  south: 'north',
};
export const OPERATORS: readonly Operator[] = ['+', '-', '*', '/'];

export function isOperator(value: unknown): value is Operator {
  return OPERATORS.some((operator) => operator === value);
}

export function tollsFrom(tollOf: (direction: Direction) => Toll): Problem['tolls'] {
  return { north: tollOf('north'), east: tollOf('east'), west: tollOf('west'), south: tollOf('south') };
}

export function withToll(problem: Problem, direction: Direction, change: Partial<Toll>): Problem {
  return { ...problem, tolls: { ...problem.tolls, [direction]: { ...problem.tolls[direction], ...change } } };
}

export function withCustomer(problem: Problem, customer: Customer, change: Partial<Customer>): Problem {
  return {
    ...problem,
    customers: problem.customers.map((other) => (other === customer ? { ...other, ...change } : other)),
  };
}

export function withoutCustomer(problem: Problem, customer: Customer): Problem {
  return { ...problem, customers: problem.customers.filter((other) => other !== customer) };
}

export function payToll(coins: bigint, { operator, amount }: Toll): bigint {
  const k = BigInt(amount);
  switch (operator) {
    case '+':
      return coins + k;
    case '-':
      return coins - k;
    case '*':
      return coins * k;
    case '/':
      return coins / k - (coins % k < 0n ? 1n : 0n);
  }
}

export function neighbour({ row, column }: Crossing, direction: Direction): Crossing {
  return {
    row: row + Number(direction === 'south') - Number(direction === 'north'),
    column: column + Number(direction === 'east') - Number(direction === 'west'),
  };
}

export function sameCrossing(a: Crossing, b: Crossing): boolean {
  return a.row === b.row && a.column === b.column;
}

/** In moves. */
export function distance(a: Crossing, b: Crossing): number {
  return Math.abs(a.row - b.row) + Math.abs(a.column - b.column);
}

export function isInside({ row, column }: Crossing, size: number): boolean {
  return row >= 1 && row <= size && column >= 1 && column <= size;
}

/** Row by row. */
export function crossingsOf(size: number): Crossing[] {
  return Array.from({ length: size * size }, (_, i) => ({ row: Math.floor(i / size) + 1, column: (i % size) + 1 }));
}

/** The place of a crossing in `crossingsOf`. */
export function indexOf({ row, column }: Crossing, size: number): number {
  return (row - 1) * size + column - 1;
}

/** The index of the customer who lives there, or -1. */
export function customerIndexAt(customers: readonly Customer[], crossing: Crossing): number {
  return customers.findIndex((customer) => sameCrossing(customer, crossing));
}

export function customerAt(problem: Problem, crossing: Crossing): Customer | undefined {
  return problem.customers.find((customer) => sameCrossing(customer, crossing));
}

export function crossingText({ row, column }: Crossing): string {
  return `(${row}, ${column})`;
}
