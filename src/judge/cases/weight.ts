// How hard cases are on a program, measured against official test set 2.
import { crossingsOf, DIRECTIONS, indexOf, isInside, neighbour, type Problem } from '../../model/problem.js';

interface Weight {
  /** The entries of the textbook table: N² · M · 2^P. */
  readonly table: number;
  /** Those that a route reaches, over minutes 0 to M. They decide the time of a program that skips the others. */
  readonly states: number;
}

export const OFFICIAL: Weight = { table: 21_695_115, states: 4_915_902 };
/** After this many tries, a case is taken even if it is over the budget. Only a tiny suite needs that. */
const MOST_TRIES = 200;

export function workOf({ size, minutes, customers }: Problem): number {
  return size * size * minutes * (1 << customers.length);
}

export function tableSize(problems: readonly Problem[]): number {
  return problems.reduce((sum, problem) => sum + workOf(problem), 0);
}

/** A breadth-first search, as Ada may stay: a state that has been reached is reached at every later minute too. */
export function reachedStates(problem: Problem): number {
  const { size, minutes, start, customers } = problem;
  const cells = size * size;
  const bits = new Int32Array(cells);
  for (const [index, customer] of customers.entries()) bits[indexOf(customer, size)] = 1 << index;
  const exits = crossingsOf(size).map((here) =>
    DIRECTIONS.map((direction) => neighbour(here, direction))
      .filter((there) => isInside(there, size))
      .map((there) => indexOf(there, size)),
  );
  const seen = new Uint8Array(cells << customers.length);
  const queue = new Int32Array(seen.length + 1);
  let length = 0;
  const reach = (state: number): void => {
    queue[length] = state;
    length += 1 - seen[state];
    seen[state] = 1;
  };
  reach(indexOf(start, size));
  let states = 1;
  for (let minute = 1, done = 0; minute <= minutes; minute++) {
    for (const end = length; done < end; done++) {
      const served = Math.floor(queue[done] / cells);
      for (const to of exits[queue[done] % cells]) {
        reach(served * cells + to);
        if (bits[to] !== 0) reach((served | bits[to]) * cells + to);
      }
    }
    states += length;
  }
  return states;
}

/**
 * Takes cases of a series that together weigh about `share` of the official set, and skips the others.
 * Half of the budget is there at once, for the first cases, which matter most.
 */
export function affordable(series: Iterator<Problem, never>, count: number, share: number): Problem[] {
  const left = { table: 0, states: 0 };
  const add = ({ table, states }: Weight, times: number): void => {
    left.table += table * times;
    left.states += states * times;
  };
  add(OFFICIAL, share / 2);
  return Array.from({ length: count }, () => {
    add(OFFICIAL, share / 2 / count);
    for (let tries = 1, refused = Infinity; ; tries++) {
      const problem = series.next().value;
      // Counting states is slow, so the size of the table is asked first.
      const table = workOf(problem);
      if (tries < MOST_TRIES && (table >= refused || table > left.table)) continue;
      const states = reachedStates(problem);
      const fits = table <= left.table && states <= left.states;
      if (fits) add({ table, states }, -1);
      if (fits || tries >= MOST_TRIES) return problem;
      refused = table;
    }
  });
}
