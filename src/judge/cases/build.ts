// Ways to build one case and to change it.
import type { Limits, Quantity } from '../../model/limits.js';
import {
  crossingsOf,
  DIRECTIONS,
  distance,
  isInside,
  neighbour,
  OPERATORS,
  sameCrossing,
  tollsFrom,
  withCustomer,
  withoutCustomer,
  withToll,
} from '../../model/problem.js';
import type { Crossing, Problem, Toll } from '../../model/problem.js';
import { clash } from '../../model/validity.js';
import { minutesNeeded } from '../../solver/solve.js';
import type { Dice } from './random.js';

export interface Shape {
  readonly size?: number;
  /** Cut down to what the city and the test set have room for. */
  readonly customers?: number;
  readonly minutes?: number;
  readonly start?: Crossing;
  /** Customers live within this distance of the start, or as near as they can. */
  readonly radius?: number;
}

/** Whether it is a valid case within the limits. */
export function isWithin(limits: Limits, { size, minutes, start, tolls, customers }: Problem): boolean {
  const allows = (quantity: Quantity, value: number): boolean =>
    value >= limits[quantity].min && value <= limits[quantity].max;
  return (
    allows('size', size) &&
    allows('minutes', minutes) &&
    allows('customers', customers.length) &&
    isInside(start, size) &&
    DIRECTIONS.every((direction) => allows('amount', tolls[direction].amount)) &&
    customers.every(
      (home, index) => allows('payment', home.payment) && isInside(home, size) && !clash(start, customers, index),
    )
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
  const remoteness = (crossing: Crossing): number => Math.max(0, distance(crossing, start) - radius);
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

/** The case with a few changes, small or large, within the limits. */
export function mutated(dice: Dice, problem: Problem): Problem {
  const { size, start, tolls, customers } = problem;
  const [one, other] = [dice.pick(DIRECTIONS), dice.pick(DIRECTIONS)];
  const shifted = (): Problem => movePlaces(problem, (place) => neighbour(place, one));
  const leaps: (() => Partial<Problem>)[] = [
    () => ({ minutes: dice.pick([dice.any('minutes'), dice.limits.minutes.max]) }),
    () => ({ minutes: minutesNeeded(problem) + dice.between(-1, 2) }),
    () => ({ size: dice.pick([dice.any('size'), dice.limits.size.max]) }),
    () => ({ start: randomCrossing(dice, size) }),
    () => ({ tolls: { ...tolls, [one]: tolls[other], [other]: tolls[one] } }),
    () => withToll(problem, one, randomToll(dice)),
    () => withCustomer(problem, dice.shuffled(customers)[0], randomCrossing(dice, size)),
    () => withCustomer(problem, dice.shuffled(customers)[0], neighbour(dice.pick([start, ...customers]), one)),
    () => oriented(problem, dice.between(0, 7)),
    () => ({ customers: dice.shuffled(customers) }),
    shifted,
    () => ({ ...shifted(), size: size + 1 }),
  ];
  const changed = dice.between(0, 1) === 0 ? varied(dice, problem) : { ...problem, ...dice.pick(leaps)() };
  if (!isWithin(dice.limits, changed)) return mutated(dice, problem);
  return dice.between(0, 2) === 0 ? mutated(dice, changed) : changed;
}
