// A case's best route in plain numbers, which are exact within the contest's limits.
import { servedSets } from '../../model/replay.js';
import {
  payToll,
  customerIndexAt,
  type Crossing,
  type Direction,
  type Problem,
  type Toll,
} from '../../model/problem.js';
import { bestRoute } from '../../solver/route.js';
import type { Offer } from '../../solver/table.js';

export interface TracedMove extends Crossing {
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

export interface Trace {
  readonly coins: number;
  readonly steps: readonly TracedMove[];
  readonly deliveries: readonly TracedMove[];
  /** The same moves as the table sees them. */
  readonly offers: readonly Offer[];
}

export function traceOf(problem: Problem): Trace | null {
  const route = bestRoute(problem);
  if (!route) return null;
  const served = servedSets(problem, route.steps);
  const offers: Offer[] = [];
  const steps = route.steps.map(({ row, column, coins: after, delivered: delivers, ...step }, index): TracedMove => {
    // A best route leaves its waiting to the end.
    const move = step.move as Direction;
    const toll = problem.tolls[move];
    const minute = index + 1;
    const before = route.steps[index - 1]?.coins ?? 0n;
    const paid = payToll(before, toll);
    const customer = customerIndexAt(problem.customers, { row, column });
    offers.push({
      minute,
      before,
      paid,
      after,
      served: served[index],
      bit: customer < 0 ? 0 : 1 << customer,
      delivers,
    });
    const totals = { before: Number(before), paid: Number(paid), after: Number(after) };
    return { row, column, minute, move, toll, served: served[minute], ...totals };
  });
  return { coins: Number(route.coins), steps, offers, deliveries: steps.filter((_, index) => offers[index].delivers) };
}

export function longestRun(steps: readonly TracedMove[], test: (step: TracedMove) => boolean): number {
  let run = 0;
  return steps.reduce((longest, step) => Math.max(longest, (run = test(step) ? run + 1 : 0)), 0);
}
