// The plain table of docs/lesson.md, in O(M · 2^P · N²). It is there to be looked at, and to be got wrong
// on purpose; answers come from the search.
import { crossingsOf, DIRECTIONS, indexOf, isInside, neighbour, payToll, sameCrossing } from '../model/problem.js';
import type { Crossing, Problem, Toll } from '../model/problem.js';
import { totalBits } from './engine.js';

/** One minute: the most coins for each state, or undefined where no route leads. See `stateOf`. */
export type Layer = (bigint | undefined)[];

/** A move that an entry offers to the next minute. */
export interface Offer {
  readonly minute: number;
  /** The coins before the toll, after it, and after any delivery. */
  readonly before: bigint;
  readonly paid: bigint;
  readonly after: bigint;
  /** The set before the move, and the bit of the customer at its end, or 0. */
  readonly served: number;
  readonly bit: number;
  readonly delivers: boolean;
}

/** The ways in which a wrong program's table differs from the right one. */
export interface TableOverrides {
  /** What an entry holds before anything is written to it. */
  readonly blank?: bigint;
  /** Writes further entries for minute 0. */
  readonly begin?: (layer: Layer, problem: Problem) => void;
  /** Where a row or column number leads that is outside the city. */
  readonly outside?: (line: number, size: number) => number;
  readonly livesAt?: (home: Crossing, crossing: Crossing) => boolean;
  readonly pay?: (coins: bigint, toll: Toll) => bigint;
  readonly allows?: (offer: Offer, problem: Problem) => boolean;
  readonly neverStays?: boolean;
  readonly neverImproves?: boolean;
  /** Whether an entry takes only the first better offer of a minute. */
  readonly keepsFirstOffer?: boolean;
  /** Whether moves are written to the layer from which they are read. */
  readonly movesInPlace?: boolean;
  readonly deliversFirst?: boolean;
  readonly deliversAgain?: boolean;
}

/** The contest's largest table has 2,150,400 entries. */
export const MOST_ENTRIES = 2_500_000;

/** An entry counts once for each 64 bits that the case's totals may need. */
export function entriesOf(problem: Problem): number {
  const { size, minutes, customers } = problem;
  return (minutes + 1) * size * size * 2 ** customers.length * Math.max(1, Math.ceil(totalBits(problem) / 64));
}

/** @param served a bit for each customer, in input order */
export function stateOf({ size }: Problem, crossing: Crossing, served: number): number {
  return served * size * size + indexOf(crossing, size);
}

/** The layers of minutes 0 to M. */
export function* layersOf(problem: Problem, overrides: TableOverrides = {}): Generator<Layer> {
  const { size, minutes, start, tolls, customers } = problem;
  const {
    blank,
    begin,
    outside,
    livesAt = sameCrossing,
    pay = payToll,
    allows,
    neverStays,
    neverImproves,
    keepsFirstOffer,
    movesInPlace,
    deliversFirst,
    deliversAgain,
  } = overrides;
  const cells = size * size;
  const exits = crossingsOf(size).map((here) =>
    DIRECTIONS.flatMap((direction) => {
      const { row, column } = neighbour(here, direction);
      const there = outside ? { row: outside(row, size), column: outside(column, size) } : { row, column };
      if (!isInside(there, size)) return [];
      const index = customers.findIndex((home) => livesAt(home, there));
      const payment = BigInt(customers[index]?.payment ?? 0);
      return { cell: indexOf(there, size), toll: tolls[direction], bit: index < 0 ? 0 : 1 << index, payment };
    }),
  );
  const blankLayer = (): Layer => new Array<bigint | undefined>(cells << customers.length).fill(blank);

  let layer = blankLayer();
  layer[indexOf(start, size)] = 0n;
  begin?.(layer, problem);
  let earlier: Layer | undefined;
  for (let minute = 1; minute <= minutes; minute++) {
    yield layer;
    const next = neverStays ? blankLayer() : layer.slice();
    const keep = (cell: number, offer: Offer): void => {
      const state = (offer.delivers ? offer.served | offer.bit : offer.served) * cells + cell;
      const held = next[state];
      if (held !== undefined && offer.after <= held) return;
      if (neverImproves && layer[state] !== undefined) return;
      if (keepsFirstOffer && held !== layer[state]) return;
      if (!allows || allows(offer, problem)) next[state] = offer.after;
    };
    for (let state = 0; state < layer.length; state++) {
      const before = (movesInPlace ? next : layer)[state];
      // An entry that only stayed has made its moves a minute ago.
      if (before === undefined || before === earlier?.[state]) continue;
      const served = Math.floor(state / cells);
      for (const { cell, toll, bit, payment } of exits[state % cells]) {
        const paid = pay(before, toll);
        keep(cell, { minute, before, paid, after: paid, served, bit, delivers: false });
        if ((deliversAgain ? bit : bit & ~served) === 0) continue;
        const after = deliversFirst ? pay(before + payment, toll) : paid + payment;
        keep(cell, { minute, before, paid, after, served, bit, delivers: true });
      }
    }
    if (!neverStays) earlier = layer;
    layer = next;
  }
  yield layer;
}
