// A case's best route in plain numbers, which are exact within the contest's limits.
import { servedSets } from '../../model/replay.js';
import { payToll, type Crossing, type Direction, type Problem, type Toll } from '../../model/problem.js';
import { bestRoute } from '../../solver/route.js';

export interface Leg extends Crossing {
  readonly minute: number;
  readonly move: Direction;
  readonly toll: Toll;
  /** The coins before the toll, after it, and after any delivery. */
  readonly before: number;
  readonly paid: number;
  readonly after: number;
  /** A bit for each customer served by now. */
  readonly served: number;
}

export interface Walk {
  readonly coins: number;
  readonly legs: readonly Leg[];
  readonly deliveries: readonly Leg[];
}

export function walkOf(problem: Problem): Walk | null {
  const route = bestRoute(problem);
  if (!route) return null;
  const { steps } = route;
  const served = servedSets(problem, steps);
  const legs = steps.map(({ row, column, coins, ...step }, index): Leg => {
    // A best route leaves its waiting to the end.
    const move = step.move as Direction;
    const toll = problem.tolls[move];
    const before = steps[index - 1]?.coins ?? 0n;
    const totals = { before: Number(before), paid: Number(payToll(before, toll)), after: Number(coins) };
    return { row, column, minute: index + 1, move, toll, served: served[index + 1], ...totals };
  });
  return { coins: Number(route.coins), legs, deliveries: legs.filter((_, index) => steps[index].delivered) };
}

export function longestRun(legs: readonly Leg[], test: (leg: Leg) => boolean): number {
  let run = 0;
  return legs.reduce((longest, leg) => Math.max(longest, (run = test(leg) ? run + 1 : 0)), 0);
}
