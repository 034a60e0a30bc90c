import { contestLimits, LIMITS } from '../src/model/limits.js';
import type { Problem } from '../src/model/problem.js';
import { randomCase } from '../src/judge/cases/build.js';
import { Dice } from '../src/judge/cases/random.js';
import { designedCases } from '../src/judge/cases/suite.js';

/** A 10 × 10 city with the customers as near to the start as they can be. */
function crowded(seed: number, customers: number, minutes: number, cases: number): Problem[] {
  const dice = new Dice(seed, { ...contestLimits(2), customers: LIMITS.customers });
  return Array.from({ length: cases }, () => {
    const start = { row: dice.between(4, 7), column: dice.between(4, 7) };
    return randomCase(dice, { size: 10, customers, minutes, start, radius: 1 });
  });
}

export function standardInputs(seed: number): Map<string, Problem[]> {
  return new Map([
    ['no customers', designedCases(seed, 1, 100, 'random')],
    ['random', designedCases(seed, 2, 100, 'random')],
    ['worst', designedCases(seed, 2, 20, 'worst')],
    [
      'P 16 to 20',
      [16, 17, 18, 19, 20].flatMap((customers) => crowded(seed + customers, customers, customers + 12, 1)),
    ],
    ['M 200', crowded(seed, 4, 200, 30)],
  ]);
}

export function growthInputs(seed: number): Map<string, Problem[]> {
  const shapes = [...[10, 12, 14, 16, 18, 20].map((p) => [p, p + 12]), ...[25, 50, 100, 200].map((m) => [10, m])];
  return new Map(shapes.map(([p, m]) => [`P ${p}, M ${m}`, crowded(seed, p, m, 10)]));
}
