// What the plain table prints with some known mistakes in it.
import { answerText } from '../../format/print.js';
import { type Problem } from '../../model/problem.js';
import { layersOf, type Layer } from '../../solver/table.js';
import type { Variant } from './catalog.js';

export interface Prediction {
  readonly answer: string;
  /** Whether a real program may well print something else. */
  readonly doubtful: boolean;
}

/** The variants as one; undefined if two of them change the same thing. */
export function combined(variants: readonly Variant[]): Variant | undefined {
  const keys = variants.flatMap((variant) => Object.keys(variant)).filter((key) => key !== 'read' && key !== 'advice');
  if (new Set(keys).size < keys.length) return undefined;
  const read = (given: Problem): Problem =>
    variants.reduce((problem, variant) => variant.read?.(problem) ?? problem, given);
  return variants.reduce((all, variant) => ({ ...all, ...variant, read }), {});
}

/** @param wraps whether totals wrap around at 64 bits, which only a marker makes them do */
export function predict(given: Problem, variant: Variant, wraps = false): Prediction {
  const problem = variant.read?.(given) ?? given;
  const { doubts, keeps, prints } = variant;
  let doubtful = false;
  const stores = (coins: bigint): bigint | undefined => {
    doubtful ||= doubts?.(coins) ?? false;
    return keeps?.(coins) === false ? undefined : wraps ? BigInt.asIntN(64, coins) : coins;
  };

  let last: Layer = [];
  for (last of layersOf(problem, { ...variant, stores }));
  let best: bigint | null = null;
  for (const coins of last.slice(-(problem.size ** 2)))
    if (coins !== undefined && (best === null || coins > best)) best = coins;
  return { answer: answerText(best !== null && prints?.(best) === false ? null : best), doubtful };
}
