// A case's best route, move by move, as the table sees it.
import { servedSets } from '../../model/replay.js';
import { customerIndexAt, payToll } from '../../model/problem.js';
import type { Crossing, Direction, Problem, Toll } from '../../model/problem.js';
import { bestRoute } from '../../solver/route.js';
import type { Offer } from '../../solver/table.js';

export interface TracedMove extends Crossing, Offer {
  readonly move: Direction;
  readonly toll: Toll;
}

export interface Trace {
  /** Exact within the contest's limits. */
  readonly coins: number;
  readonly steps: readonly TracedMove[];
  readonly deliveries: readonly TracedMove[];
}

export function traceOf(problem: Problem): Trace | null {
  const route = bestRoute(problem);
  if (!route) return null;
  const sets = servedSets(problem, route.steps);
  const steps = route.steps.map((step, index): TracedMove => {
    const { row, column, coins: after, delivered: delivers } = step;
    // A best route leaves its waiting to the end.
    const move = step.move as Direction;
    const toll = problem.tolls[move];
    const before = route.steps[index - 1]?.coins ?? 0n;
    const paid = payToll(before, toll);
    const customer = customerIndexAt(problem.customers, step);
    const bit = customer < 0 ? 0 : 1 << customer;
    return { row, column, minute: index + 1, move, toll, before, paid, after, served: sets[index], bit, delivers };
  });
  return { coins: Number(route.coins), steps, deliveries: steps.filter(({ delivers }) => delivers) };
}

export function longestRun(steps: readonly TracedMove[], test: (step: TracedMove) => boolean): number {
  let run = 0;
  return steps.reduce((longest, step) => Math.max(longest, (run = test(step) ? run + 1 : 0)), 0);
}
