// What the plain table answers with a mistake in it.
import type { Problem } from '../../model/problem.js';
import { layersOf, type Layer, type Offer, type TableOverrides } from '../../solver/table.js';

/** One form that a mistake takes in programs. */
export interface Model extends TableOverrides {
  /** It completes "Its values fit …". */
  readonly how?: string;
  readonly read?: (problem: Problem) => Problem;
  /** Whether the answer is sought in every set, and not only in that of everyone. */
  readonly takesAnySet?: boolean;
  readonly prints?: (best: bigint, problem: Problem) => bigint | null;
}

export function passesBy({ bit, served, delivers }: Offer): boolean {
  return !delivers && (bit & ~served) !== 0;
}

export function predict(given: Problem, model: Model): bigint | null {
  const problem = model.read?.(given) ?? given;
  let last: Layer = [];
  for (last of layersOf(problem, model));
  let best: bigint | null = null;
  for (const coins of model.takesAnySet ? last : last.slice(-(problem.size ** 2)))
    if (coins !== undefined && (best === null || coins > best)) best = coins;
  return best !== null && model.prints ? model.prints(best, problem) : best;
}
