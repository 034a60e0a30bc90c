// The plain table of docs/lesson.md, in O(M · 2^P · N²). It is there to be looked at, and to be got wrong
// on purpose; answers come from the search.
import { crossingsOf, DIRECTIONS, indexOf, isInside, neighbour, payToll } from '../model/problem.js';
import type { Crossing, Problem, Toll } from '../model/problem.js';
import { totalBits } from './engine.js';

/** One minute: the most coins for each state, or undefined where no route leads. See `stateOf`. */
export type Layer = (bigint | undefined)[];

/** The ways in which a wrong program's table departs from the right one. */
export interface TableOverrides {
  /** What an entry holds before anything is written to it. */
  readonly blank?: bigint;
  /** Writes further entries for minute 0. */
  readonly begin?: (layer: Layer, problem: Problem) => void;
  readonly pay?: (coins: bigint, toll: Toll) => bigint;
  /** What becomes of a total on its way into the table; undefined drops it. */
  readonly stores?: (coins: bigint) => bigint | undefined;
  readonly movesOn?: (coins: bigint) => boolean;
  readonly neverStays?: boolean;
  readonly neverPasses?: boolean;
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
  const { blank, begin, pay = payToll, stores, movesOn, neverStays, neverPasses } = overrides;
  const cells = size * size;
  const homes = customers.map((customer) => indexOf(customer, size));
  const payments = customers.map(({ payment }) => BigInt(payment));
  const exits = crossingsOf(size).map((here) =>
    DIRECTIONS.filter((direction) => isInside(neighbour(here, direction), size)).map((direction) => {
      const cell = indexOf(neighbour(here, direction), size);
      return { cell, toll: tolls[direction], customer: homes.indexOf(cell) };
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
    const keep = (state: number, offered: bigint): void => {
      const held = next[state];
      const coins = stores ? stores(offered) : offered;
      if (coins !== undefined && (held === undefined || coins > held)) next[state] = coins;
    };
    for (let state = 0; state < layer.length; state++) {
      const held = layer[state];
      // An entry that only stayed has made its moves a minute ago.
      if (held === undefined || held === earlier?.[state] || (movesOn && !movesOn(held))) continue;
      const served = Math.floor(state / cells);
      for (const { cell, toll, customer } of exits[state % cells]) {
        const coins = pay(held, toll);
        const waiting = customer >= 0 && (served & (1 << customer)) === 0;
        if (waiting) keep((served | (1 << customer)) * cells + cell, coins + payments[customer]);
        if (!waiting || !neverPasses) keep(served * cells + cell, coins);
      }
    }
    if (!neverStays) earlier = layer;
    layer = next;
  }
  yield layer;
}
