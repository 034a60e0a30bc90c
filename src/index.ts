import { inputText } from './format/print.js';
import { InputError, quote } from './model/errors.js';
import type { Problem } from './model/problem.js';
import type { Route } from './model/replay.js';
import { checkProblem, checkProblems, fieldsOf } from './model/validity.js';
import { bestTotal } from './solver/solve.js';
import { bestRoute } from './solver/route.js';

export { parse } from './format/parse.js';
export { InputError, LimitError } from './model/errors.js';
export type { Crossing, Customer, Direction, Operator, Problem, Toll } from './model/problem.js';
export { replay, type Move, type Replay, type Route, type Step } from './model/replay.js';

export interface SolveOptions {
  /** The most memory that the search may use, in MiB. The default is 1024. */
  readonly maxMemory?: number;
  /** The most time that it may take, in seconds. The default is no limit. */
  readonly timeLimit?: number;
}

function positive(value: unknown, name: keyof SolveOptions, unit: string): number | undefined {
  if (value === undefined || (typeof value === 'number' && value > 0)) return value;
  throw new InputError(`a positive number of ${unit}`, quote(value), { field: `options.${name}` });
}

function checked(problem: Problem, options: SolveOptions): SolveOptions {
  checkProblem(problem);
  const { maxMemory, timeLimit } = fieldsOf(options, 'options');
  return { maxMemory: positive(maxMemory, 'maxMemory', 'MiB'), timeLimit: positive(timeLimit, 'timeLimit', 'seconds') };
}

/**
 * The most coins that Ada can hold with every pizza delivered, or null if time is too short.
 * Exact for N ≤ 100, M ≤ 200, P ≤ 20 and K, C ≤ 10^6, in O(2^P · (P² + N² · (M + P))) at worst.
 * @throws InputError for an invalid problem; LimitError past a limit or past an option's
 */
export function solve(problem: Problem, options: SolveOptions = {}): bigint | null {
  return bestTotal(problem, checked(problem, options));
}

/**
 * An optimal route with the fewest moves, always the same one, or null if time is too short.
 * Limits, cost and errors are those of `solve`, but it needs more memory.
 */
export function findRoute(problem: Problem, options: SolveOptions = {}): Route | null {
  return bestRoute(problem, checked(problem, options));
}

/**
 * Judge input with the contest's exact whitespace, in time linear in its length. It is the inverse of `parse`.
 * @throws InputError for an invalid problem or an empty list; LimitError past a limit
 */
export function stringify(problems: readonly Problem[]): string {
  checkProblems(problems);
  return inputText(problems);
}
