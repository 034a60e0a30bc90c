// Names a known mistake only if it accounts for all that a program prints on a file of probes.
import { inputText } from '../../format/print.js';
import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { oriented, varied } from '../cases/build.js';
import { workOf } from '../cases/weight.js';
import { answersOf } from '../compare.js';
import { Dice } from '../cases/dice.js';
import { fits32Bits, MISTAKES, predict, type Mistake } from './mistakes.js';
import { designedCases } from '../cases/suite.js';
import type { Trial } from '../trial.js';

const MOST_PROBE_WORK = 40_000;
const TRIPLE = { operator: '*', amount: 3 } as const;
/** Its answer, 4 × 3^18, is just below 2^31, and so tells an overflow from a smaller cap or modulus. */
const NEAR_OVERFLOW: Problem = {
  size: 2,
  minutes: 19,
  start: { row: 2, column: 1 },
  tolls: { north: { operator: '+', amount: 4 }, east: TRIPLE, west: TRIPLE, south: TRIPLE },
  customers: [],
};

/**
 * The failing cases and their near relatives, on which the fault should show again,
 * and cases of every profile, on which a different fault would give itself away.
 */
export function probesFor(shrunk: Problem, original: Problem, seed: number, set: TestSet): Problem[] {
  const dice = new Dice(seed, contestLimits(set));
  const relatives = Array.from({ length: 48 }, (_, i) => {
    const from = i % 3 === 2 ? original : shrunk;
    return i < 8 ? oriented(shrunk, i) : varied(dice, from);
  });
  const others = [NEAR_OVERFLOW, ...designedCases(seed, set, 60)];
  const all = [shrunk, ...[...relatives, ...others].filter((problem) => workOf(problem) <= MOST_PROBE_WORK)];
  return [...new Map(all.map((problem) => [inputText([problem]), problem])).values()].slice(0, dice.limits.cases.max);
}

export function likelyMistake({ file, run }: Trial): Mistake | undefined {
  const printed = answersOf(run.stdout);
  const right = answersOf(file.expected) ?? [];
  if (printed?.length !== right.length) return undefined;
  const wrong = right.filter((answer, index) => answer !== printed[index]);
  if (wrong.length < 2) return undefined;

  // The wrong cases go first, as they rule a model out soonest.
  const order = [...right.keys()].sort((a, b) => Number(right[a] === printed[a]) - Number(right[b] === printed[b]));
  return MISTAKES.find(({ forms }) =>
    forms.some((quirks) => {
      if (quirks.narrow && wrong.filter((answer) => !fits32Bits(answer)).length < 2) return false;
      return order.every((index) => {
        const predicted = predict(file.problems[index], quirks);
        return predicted === undefined ? fits32Bits(printed[index]) : predicted === printed[index];
      });
    }),
  );
}
