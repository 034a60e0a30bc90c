// Changes to a case.
import { customerLetter } from '../../explain/map.js';
import { LIMITS } from '../../model/limits.js';
import {
  crossingsOf,
  crossingText,
  distance,
  isInside,
  customerIndexAt,
  sameCrossing,
  withCustomer,
  withoutCustomer,
} from '../../model/problem.js';
import type { Crossing, Problem } from '../../model/problem.js';

/** The new case, with any remark on it; or no case, and why not. */
export interface Edit {
  readonly problem?: Problem;
  readonly message?: string;
}

/** The index of a customer, or the start. */
export type Place = number | 'start';

export function placeAt({ start, customers }: Problem, crossing: Crossing): Place | undefined {
  const index = customerIndexAt(customers, crossing);
  return index >= 0 ? index : sameCrossing(start, crossing) ? 'start' : undefined;
}

export function crossingOf({ start, customers }: Problem, place: Place | undefined): Crossing | undefined {
  return place === 'start' ? start : place === undefined ? undefined : customers.at(place);
}

export function placeName(place: Place): string {
  return place === 'start' ? 'the start' : `customer ${customerLetter(place)}`;
}

export function moved(problem: Problem, place: Place, { row, column }: Crossing): Edit {
  const to = { row, column };
  const occupant = placeAt(problem, to);
  if (!isInside(to, problem.size)) return { message: `${crossingText(to)} is off the grid.` };
  if (occupant !== undefined && occupant !== place)
    return { message: `${crossingText(to)} is taken by ${placeName(occupant)}.` };
  return {
    problem: place === 'start' ? { ...problem, start: to } : withCustomer(problem, problem.customers[place], to),
  };
}

/** By default at the free crossing nearest to the start, so that the tour is likely to fit still. */
export function added(problem: Problem, at?: Crossing): Edit {
  const { size, start, customers } = problem;
  if (customers.length === LIMITS.customers.max) return { message: `The limit is ${customers.length} customers.` };
  const home =
    at ??
    crossingsOf(size)
      .sort((a, b) => distance(a, start) - distance(b, start))
      .find((free) => placeAt(problem, free) === undefined);
  if (!home) return { message: 'Every crossing is taken.' };
  return { problem: { ...problem, customers: [...customers, { row: home.row, column: home.column, payment: 1 }] } };
}

export function removed(problem: Problem, index: number): Edit {
  const home = problem.customers[index];
  return {
    problem: withoutCustomer(problem, home),
    message: `Removed ${placeName(index)} from ${crossingText(home)}.`,
  };
}

export function retimed(problem: Problem, minutes: number): Edit {
  return { problem: { ...problem, minutes } };
}

export function resized(problem: Problem, size: number): Edit {
  const start = { row: Math.min(size, problem.start.row), column: Math.min(size, problem.start.column) };
  const customers = problem.customers.filter((home) => isInside(home, size) && !sameCrossing(home, start));
  const dropped = problem.customers.flatMap((home, index) =>
    customers.includes(home) ? [] : `${customerLetter(index)} ${crossingText(home)}`,
  );
  // The form has room to name only a few.
  const names = dropped.length > 3 ? `${dropped.length} customers` : dropped.join(', ');
  const remarks = [
    sameCrossing(start, problem.start) ? '' : `The start moved to ${crossingText(start)}.`,
    dropped.length > 0 ? `Dropped ${names}; Undo brings them back.` : '',
  ];
  return { problem: { ...problem, size, start, customers }, message: remarks.join(' ').trim() };
}
