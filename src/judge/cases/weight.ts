// How hard cases are on a program, measured against the official test sets.
import type { TestSet } from '../../model/limits.js';
import { crossingsOf, DIRECTIONS, indexOf, isInside, neighbour, type Problem } from '../../model/problem.js';

export interface Weight {
  /** The entries of the textbook table: N² · M · 2^P. */
  readonly table: number;
  /** Those that a route reaches, over minutes 0 to M. A program that skips the others follows this. */
  readonly states: number;
}

export const OFFICIAL: Readonly<Record<TestSet, Weight>> = {
  1: { table: 139_160, states: 98_665 },
  2: { table: 21_695_115, states: 4_915_902 },
};

export function workOf({ size, minutes, customers }: Problem): number {
  return size * size * minutes * (1 << customers.length);
}

export function tableSize(problems: readonly Problem[]): number {
  return problems.reduce((sum, problem) => sum + workOf(problem), 0);
}

/** A breadth-first search, as a state that has been reached stays so. */
export function weightOf(problem: Problem): Weight {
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
  return { table: workOf(problem), states };
}

/** What is left to spend, in both measures. */
export class Allowance {
  private table = 0;
  private states = 0;

  grant({ table, states }: Weight, share: number): this {
    this.table += table * share;
    this.states += states * share;
    return this;
  }

  covers({ table, states }: Weight): boolean {
    return table <= this.table && states <= this.states;
  }

  /** Returns whether it was covered. */
  spend(weight: Weight): boolean {
    if (!this.covers(weight)) return false;
    this.grant(weight, -1);
    return true;
  }
}
