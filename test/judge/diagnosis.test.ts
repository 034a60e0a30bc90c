import { expect, test } from 'vitest';
import { FEATURES } from '../../src/judge/cases/features.js';
import { traceOf } from '../../src/judge/cases/trace.js';
import { learn, rounded, hypothesisText } from '../../src/judge/diagnosis/classifier.js';
import { caseOf } from '../support/cases.js';

const featureOf = (words) => FEATURES.findIndex(({ says }) => String(says).includes(words));

test.each([
  ['passes by', 1],
  ['first delivery', 3],
  ['after the last delivery', 0],
  ['outside the box', 1],
  ['shortest tour', 2],
  ['highest total is', 8],
  ['U-turn', 1],
  ['longest detour on', 2],
  ['matched or beaten', 9],
])('the feature "%s" of the sample is %i', (words, value) => {
  const problem = caseOf('3 1 3 1 3 | + 4 | - 2 | * 1 | / 4 | 1 2 4');
  expect(FEATURES[featureOf(words)].of(problem, traceOf(problem))).toBe(value);
});

test.each([
  [({ p }) => p >= 3, 'P is at least 3'],
  [({ p, n }) => p >= 3 && n <= 4, 'P is at least 3 and N is at most 4'],
  [({ p, n }) => p === 0 || n === 10, 'P is at most 0 or N is at least 10'],
  [({ answer }) => answer < -1000, 'the answer is below -1000'],
])('the rule for %s is "%s"', (fails, text) => {
  const rows = Array.from({ length: 770 }, (_, i) => {
    const one = { p: i % 11, n: 1 + (i % 10), answer: -(5 ** (i % 7)) };
    const values = new Float64Array(FEATURES.length).fill(NaN);
    values.set([one.p, one.n]);
    values[featureOf('the answer is {}')] = one.answer;
    return { values, failed: fails(one) };
  });
  expect(hypothesisText(rounded(learn(rows)))).toBe(text);
});

test('a bound at the far end of a feature does not stand in for "it applies"', () => {
  const rows = Array.from({ length: 200 }, (_, i) => {
    const [p, isImpossible] = [i % 4, i % 9 === 0];
    const failed = p > 0 && !isImpossible;
    const values = new Float64Array(FEATURES.length).fill(NaN);
    values[0] = p;
    values[featureOf('a tour fits')] = Number(isImpossible);
    if (failed) values[featureOf('first delivery')] = i;
    return { values, failed };
  });
  expect(hypothesisText(rounded(learn(rows)))).toBe('P is at least 1 and a tour fits');
});
