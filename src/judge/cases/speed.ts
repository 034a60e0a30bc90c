// The one file of each test set that decides whether a program is fast enough.
import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { randomCase } from './build.js';
import { Rng } from './random.js';

/** A few cases take most of the time, so the seed of set 2 was chosen by the ratios of docs/benchmark.md. */
const SEEDS: Readonly<Record<TestSet, number>> = { 1: 14, 2: 134 };

/**
 * Shaped like the official file. One case in four is small, and the others are of nearly the largest size. In two of
 * those three, the customers stand close to the start, so that routes reach most sets of them.
 */
export function speedCases(set: TestSet): Problem[] {
  const rng = new Rng(SEEDS[set], contestLimits(set));
  return Array.from({ length: rng.limits.cases.max }, (_, index) => {
    if (index % 4 === 3)
      return randomCase(rng, { size: rng.between(1, 8), minutes: rng.between(1, 15), customers: rng.between(0, 4) });
    const [size, minutes] = [rng.between(9, 10), rng.between(18, 20)];
    return randomCase(rng, { size, minutes, radius: index % 4 === 2 ? rng.between(5, 12) : rng.between(3, 4) });
  });
}
