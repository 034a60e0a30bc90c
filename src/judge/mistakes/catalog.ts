// Known mistakes, each as the ways in which it changes the plain table. For the contest's limits only.
import { parse } from '../../format/parse.js';
import { DIRECTIONS, payToll, tollsFrom, type Direction, type Problem, type Toll } from '../../model/problem.js';
import { stateOf, type TableOverrides } from '../../solver/table.js';

export interface Variant extends Omit<TableOverrides, 'stores'> {
  /** In place of the mistake's own. */
  readonly advice?: string;
  readonly read?: (problem: Problem) => Problem;
  /** Which totals are written to the table. */
  readonly keeps?: (coins: bigint) => boolean;
  /** Which best totals are printed, and not called IMPOSSIBLE. */
  readonly prints?: (coins: bigint) => boolean;
  /** Totals that make the output depend on the program's details, as an overflow does. */
  readonly doubts?: (coins: bigint) => boolean;
}

export interface Mistake {
  /** Also the name of its section in docs/lesson.md. */
  readonly id: string;
  readonly advice: string;
  /** A smallest case that shows the first variant. */
  readonly example: string;
  /** One for set 1, where the example has customers but the mistake needs none. */
  readonly withoutCustomers?: string;
  /** The variants that it takes in programs. */
  readonly variants: readonly Variant[];
}

const INT_MIN = -(2n ** 31n);
const LONG_MIN = -(2n ** 63n);
/** What people write for minus infinity. The odd ones come from memset. */
const SMALL_MARKERS = [INT_MIN, -(10n ** 9n), -1_000_000_007n, -0x3f3f3f3fn, -2_000_000_000n, -0x7f7f7f80n];
const LARGE_MARKERS = [
  ...[18n, 17n, 16n, 15n, 14n].map((power) => -(10n ** power)),
  ...[1n, 2n, 4n, 8n].map((divisor) => LONG_MIN / divisor),
  ...[1n, 2n].map((divisor) => (LONG_MIN + 1n) / divisor),
  -0x3f3f3f3f3f3f3f3fn,
  -0x3f3f3f3f3f3f3f40n,
];

function dividing(divide: (coins: bigint, amount: number) => bigint): Variant {
  return { pay: (coins, toll) => (toll.operator === '/' ? divide(coins, toll.amount) : payToll(coins, toll)) };
}

function orders(left: readonly Direction[]): Direction[][] {
  if (left.length === 0) return [[]];
  return left.flatMap((first) => orders(left.filter((other) => other !== first)).map((rest) => [first, ...rest]));
}

function readAs(order: readonly Direction[]): Variant {
  const tollOf = (problem: Problem, way: Direction): Toll => problem.tolls[DIRECTIONS[order.indexOf(way)]];
  return {
    advice: `the tolls are read as ${order.join(', ')}. The order is ${DIRECTIONS.join(', ')}.`,
    read: (problem) => ({ ...problem, tolls: tollsFrom((way) => tollOf(problem, way)) }),
  };
}

function swapping(start: boolean, customers: boolean): Variant {
  const swapped = <T extends Problem['start']>(place: T): T => ({ ...place, row: place.column, column: place.row });
  return {
    read: (problem) => ({
      ...problem,
      start: start ? swapped(problem.start) : problem.start,
      customers: customers ? problem.customers.map(swapped) : problem.customers,
    }),
  };
}

function startingAnywhere(deliversAtOnce: boolean): Variant {
  return {
    begin(layer, problem) {
      layer.fill(0n, 0, problem.size ** 2);
      for (const [index, home] of deliversAtOnce ? problem.customers.entries() : [])
        layer[stateOf(problem, home, 1 << index)] = BigInt(home.payment);
    },
  };
}

const notNegative = (coins: bigint): boolean => coins >= 0n;
const notMinusOne = (coins: bigint): boolean => coins !== -1n;

/** Of two that give the same output, the earlier is named. */
export const MISTAKES: readonly Mistake[] = [
  {
    id: 'truncating-division',
    advice: 'division rounds toward zero. It must round down: -1 / 4 = -1.',
    example: '2 1 2 2 1  -3 /2 *2 /3  1 1 2',
    withoutCustomers: '2 0 3 2 1  /2 -1 +2 +1',
    variants: [dividing((coins, amount) => coins / BigInt(amount))],
  },
  {
    id: 'swapped-axes',
    advice: 'rows and columns are swapped. The row comes first, and north and south change it.',
    example: '2 0 1 1 2  -1 -1 +1 -1',
    variants: [swapping(true, true), swapping(true, false), swapping(false, true)],
  },
  {
    id: 'toll-order',
    advice: 'the tolls are read in the wrong order. It is north, east, west, south.',
    example: '2 0 1 2 2  /3 -3 +3 -1',
    variants: orders(DIRECTIONS).slice(1).map(readAs),
  },
  {
    id: 'never-stays',
    advice: 'Ada never stays. She may spend any minute where she is, for free.',
    example: '2 0 1 2 1  -2 -3 *2 /1',
    variants: [{ neverStays: true }],
  },
  {
    id: 'negative-unreachable',
    advice: 'a negative total is taken for unreachable, as with a marker of -1. Coins may be negative, the answer too.',
    example: '2 1 1 2 1  -1 -3 +3 *2  2 2 2',
    variants: [
      { keeps: notNegative },
      { prints: notNegative },
      { movesOn: notNegative },
      { movesOn: notNegative, prints: notNegative },
    ],
  },
  {
    id: 'float-division',
    advice: 'division in 32-bit floats, which keep only 24 bits. Divide integers.',
    example: '9 1 20 1 3  /1 *3 +3 *4  8 8 3',
    withoutCustomers: '9 0 20 8 9  /1 -1 *4 +2',
    variants: [dividing((coins, amount) => BigInt(Math.floor(Math.fround(Math.fround(Number(coins)) / amount))))],
  },
  {
    id: 'first-visit',
    advice: 'it always delivers on the first visit. Delivering later, after a division, can pay more.',
    example: '2 1 3 1 1  +1 /3 +2 -3  2 1 1',
    variants: [{ neverPasses: true }],
  },
  {
    id: 'ignores-customers',
    advice: 'the customers are ignored, as in test set 1. Read their lines, and deliver every pizza.',
    example: '2 1 1 2 1  +1 +1 +1 +1  1 1 1',
    variants: [{ read: (problem) => ({ ...problem, customers: [] }) }],
  },
  {
    id: 'table-starts-at-zero',
    advice: 'the table starts at 0. Every state but the first must start as unreached.',
    example: '2 1 1 1 1  -1 -1 -1 -1  2 2 1',
    variants: [{ blank: 0n }],
  },
  {
    id: 'start-anywhere',
    advice: 'the route may start anywhere. At minute 0, only the start is reached.',
    example: '2 0 1 1 1  +1 -1 -1 -1',
    variants: [startingAnywhere(false), startingAnywhere(true)],
  },
  {
    id: 'minute-off',
    advice: 'Ada gets a minute too many or too few. She has exactly M.',
    example: '2 0 1 1 1  +1 +1 +1 +1',
    variants: [1, -1].map((more) => ({
      advice: `Ada gets a minute too ${more > 0 ? 'many' : 'few'}. She has exactly M.`,
      read: (problem) => ({ ...problem, minutes: problem.minutes + more }),
    })),
  },
  {
    id: 'marker-too-near',
    advice: 'the marker for "unreached" is too near zero. Real totals take any value down to about -10^12.',
    example: '10 2 16 1 6  +1 -4 *4 *4  1 7 1  10 1 1',
    variants: [
      ...SMALL_MARKERS.flatMap((marker) => [
        { keeps: (coins: bigint) => coins > marker },
        { prints: (coins: bigint) => coins > marker },
      ]),
      // Whether a lesser total then takes the entry depends on the order of the loops.
      { keeps: notMinusOne, doubts: (coins) => coins === -1n },
      { prints: notMinusOne },
    ],
  },
  {
    id: 'toll-on-marker',
    advice: 'a toll is applied to the marker for "unreached", which then passes for a total. Skip unreached entries.',
    example: '2 1 1 1 1  +1 +1 +1 +1  2 2 1',
    variants: [...LARGE_MARKERS, ...SMALL_MARKERS].map((blank) => ({ blank })),
  },
  {
    id: '32-bit-coins',
    advice: '32-bit coins. Totals reach about 2.6 × 10^12, so use 64 bits.',
    example: '2 0 18 2 1  +4 *4 *4 +1',
    // Well before it overflows downward, such a program may run into its own marker.
    variants: [{ doubts: (coins) => coins >= -INT_MIN || coins <= -(10n ** 9n) }],
  },
];

/** The cases above. */
export function exampleCases(): Problem[] {
  return MISTAKES.flatMap(({ example, withoutCustomers }) => [example, withoutCustomers ?? []].flat()).map(
    (text) => parse(`1 ${text}`)[0],
  );
}
