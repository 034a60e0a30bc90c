// Changes to a case. Each gives the new case, or a sentence on why it cannot be made.
import { LIMITS } from '../model/limits.js';
import {
  crossingText,
  customerAt,
  isInside,
  sameCrossing,
  withoutCustomer,
  type Crossing,
  type Problem,
} from '../model/problem.js';

export type Edit = Problem | string;

export function edited(problem: Problem, change: Partial<Problem>): Edit {
  const next = { ...problem, ...change };
  const places = [next.start, ...next.customers];
  const outside = places.find((place) => !isInside(place, next.size));
  const shared = places.find((place, index) => places.findIndex((other) => sameCrossing(other, place)) < index);
  if (outside)
    return `The ${outside === next.start ? 'start' : 'customer'} at ${crossingText(outside)} would be off the grid.`;
  if (shared)
    return `${crossingText(shared)} is taken by ${sameCrossing(shared, problem.start) ? 'the start' : 'a customer'}.`;
  if (next.customers.length > LIMITS.customers.max) return `The limit is ${LIMITS.customers.max} customers.`;
  return next;
}

export function toggleCustomer(problem: Problem, { row, column }: Crossing): Edit {
  const present = customerAt(problem, { row, column });
  if (present) return withoutCustomer(problem, present);
  return edited(problem, { customers: [...problem.customers, { row, column, payment: 1 }] });
}

/** At the free crossing nearest to the start, so that the tour is likely to fit still. */
export function addCustomer(problem: Problem): Edit {
  const { start, size } = problem;
  for (let distance = 1; distance < 2 * size; distance++) {
    for (let down = -distance; down <= distance; down++) {
      for (const side of [1, -1]) {
        const crossing = { row: start.row + down, column: start.column + side * (distance - Math.abs(down)) };
        if (isInside(crossing, size) && !customerAt(problem, crossing)) return toggleCustomer(problem, crossing);
      }
    }
  }
  return 'Every crossing is taken.';
}
