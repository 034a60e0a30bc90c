import { randomCase } from '../src/judge/cases/build.js';
import { Rng } from '../src/judge/cases/random.js';
import { designedCases } from '../src/judge/cases/profiles.js';
import { contestLimits, LIMITS } from '../src/model/limits.js';
import type { Problem } from '../src/model/problem.js';

/** For each count of customers, a 10 × 10 city with them as near to the start as they can be. */
function crowded(seed: number, counts: readonly number[], minutesFor: (customers: number) => number): Problem[] {
  const rng = new Rng(seed, { ...contestLimits(2), customers: LIMITS.customers });
  return counts.map((customers) => {
    const start = { row: rng.between(4, 7), column: rng.between(4, 7) };
    return randomCase(rng, { size: 10, customers, minutes: minutesFor(customers), start, radius: 1 });
  });
}

export function generatedInputs(seed: number): Map<string, Problem[]> {
  return new Map([
    ["100 cases at the contest's maximum", designedCases(seed, 2, 100, 'worst')],
    ['5 cases, P = 16 to 20, M = P + 12', crowded(seed, [16, 17, 18, 19, 20], (customers) => customers + 12)],
    ['30 cases, P = 4, M = 200', crowded(seed, new Array<number>(30).fill(4), () => 200)],
    ['8 cases, P = 16, M = 100', crowded(seed, new Array<number>(8).fill(16), () => 100)],
  ]);
}
