// What competed for an entry of the plain table.
import { DIRECTIONS, isInside, neighbour, OPPOSITE, payToll, customerIndexAt } from '../model/problem.js';
import type { Crossing, Problem } from '../model/problem.js';
import type { Move } from '../model/replay.js';
import { stateOf, type Layer } from '../solver/table.js';

/** A move from an entry of the minute before. */
export interface Candidate extends Move {
  readonly from: Crossing;
  readonly served: number;
  readonly before: bigint;
  readonly payment: number;
  readonly coins: bigint;
}

/** The richest first; of equals, staying, and then a move with no delivery. */
export function candidatesFor(problem: Problem, earlier: Layer, here: Crossing, served: number): Candidate[] {
  const found: Candidate[] = [];
  const offer = (move: Move['move'], from: Crossing, set: number, payment: number): void => {
    const before = isInside(from, problem.size) ? earlier[stateOf(problem, from, set)] : undefined;
    if (before === undefined) return;
    const coins = (move === 'stay' ? before : payToll(before, problem.tolls[move])) + BigInt(payment);
    found.push({ move, delivered: set !== served, from, served: set, before, payment, coins });
  };
  offer('stay', here, served, 0);
  for (const move of DIRECTIONS) offer(move, neighbour(here, OPPOSITE[move]), served, 0);
  const customer = customerIndexAt(problem.customers, here);
  if (customer >= 0 && served & (1 << customer)) {
    const { payment } = problem.customers[customer];
    for (const move of DIRECTIONS) offer(move, neighbour(here, OPPOSITE[move]), served ^ (1 << customer), payment);
  }
  return found.sort((a, b) => Number(b.coins > a.coins) - Number(b.coins < a.coins));
}
