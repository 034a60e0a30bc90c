import { InputError, quote } from './errors.js';
import { crossingText, customerAt, DIRECTIONS, isInside, neighbour, payToll, customerIndexAt } from './problem.js';
import type { Crossing, Customer, Direction, Problem } from './problem.js';
import { checkProblem, fieldsOf, itemsOf } from './validity.js';

/** One minute of a route: where Ada goes, and whether she delivers on getting there. */
export interface Move {
  readonly move: Direction | 'stay';
  readonly delivered?: boolean;
}

/** A move, with the crossing and the coins after it. */
export interface Step extends Move, Crossing {
  readonly delivered: boolean;
  readonly coins: bigint;
}

export interface Route {
  readonly coins: bigint;
  readonly steps: readonly Step[];
}

/** The best route, or why there is none. */
export type Solution =
  Route | { readonly coins: null; readonly steps: readonly Step[]; readonly minutesNeeded: number };

/** How a route ends. `coins` and `steps` cover the legal moves; `step` counts from 1. */
export type Replay = Route &
  (
    | { readonly status: 'complete' }
    | { readonly status: 'unserved'; readonly unserved: readonly Customer[] }
    | { readonly status: 'illegal'; readonly step: number; readonly reason: string }
  );

/**
 * Scores a route straight from the rules, in O(moves · P). Ada waits out the minutes left.
 * @throws InputError or LimitError for a malformed problem or move
 */
export function replay(problem: Problem, moves: readonly Move[]): Replay {
  checkProblem(problem);
  for (const [index, item] of itemsOf(moves, 'moves').entries()) checkMove(item, `moves[${index}]`);
  return follow(problem, moves);
}

export function placeAfter({ start }: Problem, steps: readonly Step[], minute: number): Crossing {
  return steps.slice(0, minute).at(-1) ?? start;
}

/** By minute from 0: the customers served so far, as a bit for each. */
export function servedSets({ customers }: Problem, steps: readonly Step[]): number[] {
  const sets = [0];
  for (const step of steps) {
    const bit = step.delivered ? 1 << customerIndexAt(customers, step) : 0;
    sets.push(sets[sets.length - 1] | bit);
  }
  return sets;
}

function checkMove(item: unknown, field: string): void {
  const { move, delivered = false } = fieldsOf(item, field);
  if (move !== 'stay' && !DIRECTIONS.some((direction) => direction === move)) {
    throw new InputError('north, east, west, south or stay', quote(move), { field: `${field}.move` });
  }
  if (typeof delivered !== 'boolean') {
    throw new InputError('true or false', quote(delivered), { field: `${field}.delivered` });
  }
}

/** `replay` for arguments that are known to be well formed. */
export function follow(problem: Problem, moves: readonly Move[]): Replay {
  const steps: Step[] = [];
  const waiting = new Set(problem.customers);
  let here = problem.start;
  let coins = 0n;
  const illegal = (reason: string): Replay => ({ status: 'illegal', step: steps.length + 1, reason, coins, steps });

  for (const { move, delivered = false } of moves) {
    if (steps.length === problem.minutes) return illegal(`time is up: M is ${problem.minutes}`);
    const there = move === 'stay' ? here : neighbour(here, move);
    if (!isInside(there, problem.size)) return illegal(`going ${move} from ${crossingText(here)} leaves the city`);
    let payment = 0;
    if (delivered) {
      const customer = customerAt(problem, there);
      if (!customer) return illegal(`no customer lives at ${crossingText(there)}`);
      if (!waiting.delete(customer)) return illegal(`the customer at ${crossingText(there)} is already served`);
      payment = customer.payment;
    }
    coins = (move === 'stay' ? coins : payToll(coins, problem.tolls[move])) + BigInt(payment);
    here = there;
    steps.push({ move, row: here.row, column: here.column, delivered, coins });
  }
  if (waiting.size > 0) return { status: 'unserved', unserved: [...waiting], coins, steps };
  return { status: 'complete', coins, steps };
}
