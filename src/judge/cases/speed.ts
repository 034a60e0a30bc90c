// The one file of each test set that decides whether a program is fast enough.
import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { randomCase } from './build.js';
import { Rng } from './random.js';

/** Chosen so that each style of test/programs/styles.cpp needs from half to all of its time on the official file. */
const SEEDS: Readonly<Record<TestSet, number>> = { 1: 14, 2: 563 };

/** Shaped like the official file: three cases in four are of nearly the largest size. */
export function speedCases(set: TestSet): Problem[] {
  const rng = new Rng(SEEDS[set], contestLimits(set));
  return Array.from({ length: rng.limits.cases.max }, (_, index) =>
    index % 4 === 3
      ? randomCase(rng, { size: rng.between(1, 8), minutes: rng.between(1, 15), customers: rng.between(0, 4) })
      : randomCase(rng, { size: rng.between(9, 10), minutes: rng.between(18, 20), radius: rng.between(3, 12) }),
  );
}
