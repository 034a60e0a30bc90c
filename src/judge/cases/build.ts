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
import type { Rng } from './random.js';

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

export function randomToll(rng: Rng): Toll {
  return { operator: rng.pick(OPERATORS), amount: rng.any('amount') };
}

function randomCrossing(rng: Rng, size: number): Crossing {
  return { row: rng.between(1, size), column: rng.between(1, size) };
}

export function randomCase(rng: Rng, shape: Shape = {}): Problem {
  const { size = rng.any('size'), customers = rng.any('customers'), minutes = rng.any('minutes') } = shape;
  const { start = randomCrossing(rng, size), radius = Infinity } = shape;
  const remoteness = (crossing: Crossing): number => Math.max(0, distance(crossing, start) - radius);
  const homes = rng
    .shuffled(crossingsOf(size).filter((crossing) => !sameCrossing(crossing, start)))
    .sort((a, b) => remoteness(a) - remoteness(b))
    .slice(0, Math.min(customers, rng.limits.customers.max));
  return {
    size,
    minutes,
    start,
    tolls: tollsFrom(() => randomToll(rng)),
    customers: rng.shuffled(homes).map((home) => ({ ...home, payment: rng.any('payment') })),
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
export function varied(rng: Rng, problem: Problem): Problem {
  const { size, minutes, start, customers } = problem;
  for (;;) {
    const chosen = customers.length > 0 ? rng.pick(customers) : undefined;
    const direction = rng.pick(DIRECTIONS);
    const changes: (() => Partial<Problem>)[] = [
      () => withToll(problem, direction, randomToll(rng)),
      () => withToll(problem, direction, { amount: rng.any('amount') }),
      () => ({ minutes: minutes + rng.pick([-2, -1, 1, 2]) }),
      () => ({ size: size + rng.pick([-1, 1]) }),
      () => ({ start: neighbour(start, direction) }),
      () => ({ customers: [...customers, { ...randomCrossing(rng, size), payment: rng.any('payment') }] }),
    ];
    if (chosen) {
      changes.push(
        () => withCustomer(problem, chosen, neighbour(chosen, direction)),
        () => withCustomer(problem, chosen, { payment: rng.any('payment') }),
        () => withoutCustomer(problem, chosen),
      );
    }
    const changed = { ...problem, ...rng.pick(changes)() };
    if (isWithin(rng.limits, changed)) return changed;
  }
}

/** The case with a few changes, small or large, within the limits. */
export function mutated(rng: Rng, problem: Problem): Problem {
  const { size, start, tolls, customers } = problem;
  const [one, other] = [rng.pick(DIRECTIONS), rng.pick(DIRECTIONS)];
  const shifted = (): Problem => movePlaces(problem, (place) => neighbour(place, one));
  const leaps: (() => Partial<Problem>)[] = [
    () => ({ minutes: rng.pick([rng.any('minutes'), rng.limits.minutes.max]) }),
    () => ({ minutes: minutesNeeded(problem) + rng.between(-1, 2) }),
    () => ({ size: rng.pick([rng.any('size'), rng.limits.size.max]) }),
    () => ({ start: randomCrossing(rng, size) }),
    () => ({ tolls: { ...tolls, [one]: tolls[other], [other]: tolls[one] } }),
    () => withToll(problem, one, randomToll(rng)),
    () => withCustomer(problem, rng.shuffled(customers)[0], randomCrossing(rng, size)),
    () => withCustomer(problem, rng.shuffled(customers)[0], neighbour(rng.pick([start, ...customers]), one)),
    () => oriented(problem, rng.between(0, 7)),
    () => ({ customers: rng.shuffled(customers) }),
    shifted,
    () => ({ ...shifted(), size: size + 1 }),
  ];
  const changed = rng.between(0, 1) === 0 ? varied(rng, problem) : { ...problem, ...rng.pick(leaps)() };
  if (!isWithin(rng.limits, changed)) return mutated(rng, problem);
  return rng.between(0, 2) === 0 ? mutated(rng, changed) : changed;
}
