// The known mistakes as changes to the plain table. For the contest's limits only.
import { DIRECTIONS, distance, OPERATORS, payToll, tollsFrom } from '../../model/problem.js';
import type { Crossing, Customer, Direction, Operator, Problem } from '../../model/problem.js';
import { stateOf } from '../../solver/table.js';
import { predict, type Model } from './predict.js';

export function dividing(how: string | undefined, divide: (coins: number, amount: number) => number): Model {
  return {
    how,
    pay: (coins, toll) => (toll.operator === '/' ? BigInt(divide(Number(coins), toll.amount)) : payToll(coins, toll)),
  };
}

/** Four models: one for each other operator that this one may be taken for, and one that skips it. */
export function misreading(operator: Operator): Model[] {
  return OPERATORS.map((other) => ({
    how: other === operator ? `skipping "${operator}"` : `taking "${operator}" for "${other}"`,
    pay(coins, toll) {
      if (toll.operator !== operator) return payToll(coins, toll);
      return other === operator ? coins : payToll(coins, { ...toll, operator: other });
    },
  }));
}

/** Coins are counted in this many parts each, so that a few divisions leave no remainder. */
const PARTS = 12 ** 6;

export const KEEPING_FRACTIONS: Model = {
  ...reading(({ customers }) => ({ customers: customers.map((home) => ({ ...home, payment: home.payment * PARTS })) })),
  how: 'keeping fractions of a coin',
  pay: (coins, { operator, amount }) =>
    payToll(coins, { operator, amount: '+-'.includes(operator) ? amount * PARTS : amount }),
  prints: (best) => payToll(best, { operator: '/', amount: PARTS }),
};

export function wrappingAt(bits: number, blank?: bigint): Model {
  return { blank, pay: (coins, toll) => BigInt.asIntN(bits, payToll(coins, toll)) };
}

export const UNSIGNED: Model = { pay: (coins, toll) => BigInt.asIntN(64, payToll(BigInt.asUintN(64, coins), toll)) };

export function reading(change: (problem: Problem) => Partial<Problem>, how?: string): Model {
  return { how, read: (problem) => ({ ...problem, ...change(problem) }) };
}

export const SLOW_DELIVERY = reading(({ minutes, customers }) => ({ minutes: minutes - customers.length }));

function permutations(left: readonly Direction[]): Direction[][] {
  if (left.length === 0) return [[]];
  return left.flatMap((first) => permutations(left.filter((other) => other !== first)).map((rest) => [first, ...rest]));
}

/** The second order gives the same answers as swapping rows and columns, which is the likelier mistake. */
export const TOLL_ORDERS = permutations(DIRECTIONS)
  .filter((order) => !['north,east,west,south', 'west,south,north,east'].includes(order.join()))
  .map((order) =>
    reading(
      ({ tolls }) => ({ tolls: tollsFrom((way) => tolls[DIRECTIONS[order.indexOf(way)]]) }),
      `the order ${order.join(', ')}`,
    ),
  );

export function transposed<Place extends Crossing>(place: Place): Place {
  return { ...place, row: place.column, column: place.row };
}

/** A ring of further crossings around the city. */
const LARGER_CITY = reading(({ size, start, customers }) => {
  const shifted = ({ row, column }: Crossing): Crossing => ({ row: row + 1, column: column + 1 });
  return { size: size + 2, start: shifted(start), customers: customers.map((home) => ({ ...home, ...shifted(home) })) };
});

export const LEAVING: readonly Model[] = [
  LARGER_CITY,
  { how: 'wrapping around the edge', outside: (line, size) => ((line + size - 1) % size) + 1 },
  { how: 'paying for a move against the edge', outside: (line, size) => Math.max(1, Math.min(size, line)) },
];

export const ANY_START: Model = {
  begin: (layer, problem) => layer.fill(0n, 0, stateOf(problem, { row: 1, column: 1 }, 1)),
};

/** Ada may also start anywhere a minute late. */
export const ZEROS_AFTER_MINUTE_0: Model = {
  prints(best, problem) {
    const late = predict({ ...problem, minutes: problem.minutes - 1 }, ANY_START) ?? best;
    return late > best ? late : best;
  },
};

export const INPUT_ORDER: Model = { allows: ({ delivers, served, bit }) => !delivers || bit === served + 1 };

export const NEAREST_FIRST: Model = {
  ...INPUT_ORDER,
  ...reading(({ start, customers }) => {
    const left = [...customers];
    const tour: Customer[] = [];
    while (left.length > 0) {
      const here = tour.at(-1) ?? start;
      tour.push(...left.sort((a, b) => distance(here, a) - distance(here, b)).splice(0, 1));
    }
    return { customers: tour };
  }),
};
