// Ways to build one case and to change it.
import type { Limits } from '../../model/limits.js';
import {
  crossingsOf,
  DIRECTIONS,
  neighbour,
  OPERATORS,
  sameCrossing,
  tollsFrom,
  withCustomer,
  withoutCustomer,
  withToll,
} from '../../model/problem.js';
import type { Crossing, Problem, Toll } from '../../model/problem.js';
import { isValid } from '../../model/validity.js';
import type { Dice } from './dice.js';

export interface Shape {
  readonly size?: number;
  /** Cut down to what the city and the test set have room for. */
  readonly customers?: number;
  readonly minutes?: number;
  readonly start?: Crossing;
  /** Customers live within this distance of the start, or as near as they can. */
  readonly radius?: number;
}

export function isWithin(limits: Limits, problem: Problem): boolean {
  const { size, minutes, tolls, customers } = problem;
  return (
    size <= limits.size.max &&
    minutes >= limits.minutes.min &&
    minutes <= limits.minutes.max &&
    customers.length <= limits.customers.max &&
    customers.every(({ payment }) => payment <= limits.payment.max) &&
    DIRECTIONS.every((direction) => tolls[direction].amount <= limits.amount.max) &&
    isValid(problem)
  );
}

export function randomToll(dice: Dice): Toll {
  return { operator: dice.pick(OPERATORS), amount: dice.any('amount') };
}

function randomCrossing(dice: Dice, size: number): Crossing {
  return { row: dice.between(1, size), column: dice.between(1, size) };
}

export function randomCase(dice: Dice, shape: Shape = {}): Problem {
  const { size = dice.any('size'), customers = dice.any('customers'), minutes = dice.any('minutes') } = shape;
  const { start = randomCrossing(dice, size), radius = Infinity } = shape;
  const remoteness = ({ row, column }: Crossing): number =>
    Math.max(0, Math.abs(row - start.row) + Math.abs(column - start.column) - radius);
  const homes = dice
    .shuffled(crossingsOf(size).filter((crossing) => !sameCrossing(crossing, start)))
    .sort((a, b) => remoteness(a) - remoteness(b))
    .slice(0, Math.min(customers, dice.limits.customers.max));
  return {
    size,
    minutes,
    start,
    tolls: tollsFrom(() => randomToll(dice)),
    customers: dice.shuffled(homes).map((home) => ({ ...home, payment: dice.any('payment') })),
  };
}

export function movePlaces(problem: Problem, move: (place: Crossing) => Crossing): Problem {
  const customers = problem.customers.map((customer) => ({ ...customer, ...move(customer) }));
  return { ...problem, start: move(problem.start), customers };
}

function mirrored(problem: Problem): Problem {
  const { tolls, size } = problem;
  const moved = movePlaces(problem, ({ row, column }) => ({ row, column: size + 1 - column }));
  return { ...moved, tolls: { ...tolls, east: tolls.west, west: tolls.east } };
}

function transposed(problem: Problem): Problem {
  const { north, east, west, south } = problem.tolls;
  const moved = movePlaces(problem, ({ row, column }) => ({ row: column, column: row }));
  return { ...moved, tolls: { north: west, west: north, east: south, south: east } };
}

/** The same case, and so the same answer, in one of its eight orientations. */
export function oriented(problem: Problem, orientation: number): Problem {
  if (orientation % 8 === 0) return problem;
  return oriented(orientation % 2 === 0 ? mirrored(problem) : transposed(problem), orientation - 1);
}

/** The case with one small change, within the limits. */
export function varied(dice: Dice, problem: Problem): Problem {
  const { size, minutes, start, customers } = problem;
  for (;;) {
    const chosen = customers.length > 0 ? dice.pick(customers) : undefined;
    const direction = dice.pick(DIRECTIONS);
    const changes: (() => Partial<Problem>)[] = [
      () => withToll(problem, direction, randomToll(dice)),
      () => withToll(problem, direction, { amount: dice.any('amount') }),
      () => ({ minutes: minutes + dice.pick([-2, -1, 1, 2]) }),
      () => ({ size: size + dice.pick([-1, 1]) }),
      () => ({ start: neighbour(start, direction) }),
      () => ({ customers: [...customers, { ...randomCrossing(dice, size), payment: dice.any('payment') }] }),
    ];
    if (chosen) {
      changes.push(
        () => withCustomer(problem, chosen, neighbour(chosen, direction)),
        () => withCustomer(problem, chosen, { payment: dice.any('payment') }),
        () => withoutCustomer(problem, chosen),
      );
    }
    const changed = { ...problem, ...dice.pick(changes)() };
    if (isWithin(dice.limits, changed)) return changed;
  }
}
