// How much to invest in the value bound. These choices change the speed, never a result.
import type { Problem } from '../model/problem.js';

export interface Plan {
  /** The most seeds that the beam keeps after each delivery. */
  readonly buckets: number;
  /** How many of them may share a minute and a number of spare minutes. */
  readonly lanes: number;
  /** The customers that the bound tracks one by one. */
  readonly keys: number;
}

const FEWEST_SETS = 2048;
const SETS_PER_KIND = 32;
const SETS_PER_SQUARED_LANE = 256;
const MOST_ENTRIES = 2 ** 21;
const MOST_BEAM_STATES = 2 ** 26;

/** Undefined where the bound would cost more than it saves, or would not fit in `affordableTotals`. */
export function planBound(
  problem: Problem,
  liveSets: number,
  cells: number,
  affordableTotals: number,
): Plan | undefined {
  if (liveSets < FEWEST_SETS) return undefined;
  const customers = problem.customers.length;
  const slack = problem.minutes - customers + 3;
  const entriesPerKind = slack * (cells / 2 + customers);
  const kinds = (keys: number): number => (customers - keys + 1) << keys;
  if (kinds(0) * entriesPerKind > affordableTotals) return undefined;

  const mostKinds = Math.min(liveSets / SETS_PER_KIND, Math.min(affordableTotals, MOST_ENTRIES) / entriesPerKind);
  let keys = 0;
  while (keys < customers && kinds(keys + 1) <= mostKinds) keys++;
  const lanes = Math.ceil(Math.sqrt(liveSets / SETS_PER_SQUARED_LANE));
  const buckets = Math.ceil(Math.min(lanes * slack ** 2, liveSets / 2, MOST_BEAM_STATES / entriesPerKind));
  return { buckets, lanes, keys };
}
