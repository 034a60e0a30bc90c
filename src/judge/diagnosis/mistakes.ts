// What the textbook table prints with one known mistake in it. These are models of wrong programs,
// for the contest's limits only, where doubles are exact; no answer of ours comes from here.
import {
  crossingsOf,
  DIRECTIONS,
  isInside,
  neighbour,
  payToll,
  sameCrossing,
  type Problem,
  type Toll,
} from '../../model/problem.js';

/** How a wrong table departs from the right one. */
interface Quirks {
  readonly read?: (problem: Problem) => Problem;
  readonly divide?: (coins: number, amount: number) => number;
  /** What an entry holds before anything is written to it. */
  readonly blank?: number;
  /** Totals below these are not stored, not moved on from, or not printed. */
  readonly lowestKept?: number;
  readonly lowestMoved?: number;
  readonly lowestPrinted?: number;
  readonly neverStays?: boolean;
  readonly neverPasses?: boolean;
  readonly narrow?: boolean;
}

export interface Mistake {
  readonly id: string;
  readonly advice: string;
  /** The forms that it takes in programs. */
  readonly forms: readonly Quirks[];
}

export const MISTAKES: readonly Mistake[] = [
  {
    id: 'truncating-division',
    advice: 'division rounds toward zero. It must round down: -1 / 4 = -1.',
    forms: [{ divide: (coins, amount) => Math.trunc(coins / amount) }],
  },
  {
    id: 'toll-order',
    advice: 'the tolls are read as north, east, south, west. West comes before south.',
    forms: [
      {
        read: (problem) => ({
          ...problem,
          tolls: { ...problem.tolls, west: problem.tolls.south, south: problem.tolls.west },
        }),
      },
    ],
  },
  {
    id: 'never-stays',
    advice: 'Ada never stays. She may spend any minute where she is, for free.',
    forms: [{ neverStays: true }],
  },
  {
    id: 'negative-unreachable',
    advice: 'a negative total is taken for unreachable. Coins may be negative, the answer too.',
    forms: [{ lowestKept: 0 }, { lowestPrinted: 0 }, { lowestMoved: 0 }, { lowestMoved: 0, lowestPrinted: 0 }],
  },
  {
    id: 'float-division',
    advice: 'division in 32-bit floats, which keep only 24 bits. Divide integers.',
    forms: [{ divide: (coins, amount) => Math.floor(Math.fround(Math.fround(coins) / amount)) }],
  },
  {
    id: 'first-visit',
    advice: 'it always delivers on the first visit. Delivering later, after a division, can pay more.',
    forms: [{ neverPasses: true }],
  },
  {
    id: 'ignores-customers',
    advice: 'the customers are ignored, as in test set 1. Every pizza must be delivered.',
    forms: [{ read: (problem) => ({ ...problem, customers: [] }) }],
  },
  {
    id: 'table-starts-at-zero',
    advice: 'the table starts at 0. Every state but the first must start as unreached.',
    forms: [{ blank: 0 }],
  },
  {
    id: '32-bit-coins',
    advice: '32-bit coins. Totals reach about 2.6 × 10^12, so use 64 bits.',
    forms: [{ narrow: true }],
  },
];

/** Below this, a 32-bit program may run into its own marker for unreached states. */
const NARROW_FLOOR = -1e9;

export function fits32Bits(answer: string): boolean {
  return answer === 'IMPOSSIBLE' || (Number(answer) | 0) === Number(answer);
}

function pay(coins: number, toll: Toll, { divide }: Quirks): number {
  return divide && toll.operator === '/' ? divide(coins, toll.amount) : Number(payToll(BigInt(coins), toll));
}

/** The wrong table's answer, or undefined where an overflow makes it depend on the program's details. */
export function predict(given: Problem, quirks: Quirks): string | undefined {
  const { size, minutes, start, tolls, customers } = quirks.read?.(given) ?? given;
  const {
    blank = -Infinity,
    lowestKept = -Infinity,
    lowestMoved = -Number.MAX_VALUE,
    lowestPrinted = -Infinity,
  } = quirks;
  const sets = 1 << customers.length;
  const city = crossingsOf(size);
  const indexOf = ({ row, column }: Problem['start']): number => ((row - 1) * size + column - 1) * sets;

  let table = new Float64Array(city.length * sets).fill(blank);
  table[indexOf(start)] = 0;
  for (let minute = 0; minute < minutes; minute++) {
    const next = quirks.neverStays ? table.map(() => blank) : table.slice();
    const keep = (index: number, coins: number): void => {
      if (coins > next[index] && coins >= lowestKept) next[index] = coins;
    };
    for (const here of city) {
      for (const direction of DIRECTIONS) {
        const there = neighbour(here, direction);
        if (!isInside(there, size)) continue;
        const customer = customers.findIndex((home) => sameCrossing(home, there));
        for (let served = 0; served < sets; served++) {
          if (table[indexOf(here) + served] < lowestMoved) continue;
          const coins = pay(table[indexOf(here) + served], tolls[direction], quirks);
          const waiting = customer >= 0 && (served & (1 << customer)) === 0;
          const paid = waiting ? coins + customers[customer].payment : coins;
          if (quirks.narrow && (paid >= 2 ** 31 || coins <= NARROW_FLOOR)) return undefined;
          if (waiting) keep(indexOf(there) + served + (1 << customer), paid);
          if (!waiting || !quirks.neverPasses) keep(indexOf(there) + served, coins);
        }
      }
    }
    table = next;
  }
  const best = Math.max(...city.map((end) => table[indexOf(end) + sets - 1]));
  return best === -Infinity || best < lowestPrinted ? 'IMPOSSIBLE' : String(best);
}
