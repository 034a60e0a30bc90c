import { describe, expect, test } from 'vitest';
import { FEATURES } from '../src/judge/cases/features.js';
import { walkOf } from '../src/judge/cases/walk.js';
import { MISTAKES } from '../src/judge/diagnosis/mistakes.js';
import { predict } from '../src/judge/diagnosis/predict.js';
import { learn, rounded, ruleText } from '../src/judge/diagnosis/rule.js';
import { caseOf, forAll, problems } from './support/cases.js';
import { table } from './support/oracle.js';

describe('models of mistakes', () => {
  test.each([
    ['truncating-division', '2 1 2 2 1 | - 3 | / 2 | * 2 | / 3 | 1 1 2', '0'],
    ['toll-order', '2 0 1 2 2 | / 3 | - 3 | + 3 | - 1', '0'],
    ['never-stays', '2 0 1 2 1 | - 2 | - 3 | * 2 | / 1', '-2'],
    ['negative-unreachable', '2 1 1 2 1 | - 1 | - 3 | + 3 | * 2 | 2 2 2', 'IMPOSSIBLE'],
    ['float-division', '9 1 20 1 3 | / 1 | * 3 | + 3 | * 4 | 8 8 3', '10319560740'],
    ['first-visit', '2 1 3 1 1 | + 1 | / 3 | + 2 | - 3 | 2 1 1', '1'],
    ['ignores-customers', '2 1 1 2 1 | + 1 | + 1 | + 1 | + 1 | 1 1 1', '1'],
    ['marker-too-near', '10 2 16 1 6 | + 1 | - 4 | * 4 | * 4 | 1 7 1 | 10 1 1', 'IMPOSSIBLE'],
  ])('%s gives the known wrong answer', (id, text, wrong) => {
    expect(predict(caseOf(text), MISTAKES.find((mistake) => mistake.id === id).forms[0]).answer).toBe(wrong);
  });

  test('are right when no mistake is in them', () => {
    forAll(problems({ size: [1, 4], customers: [0, 3], minutes: [1, 12] }), 100, (p) => {
      expect(predict(p, {}).answer).toBe(String(table(p).coins ?? 'IMPOSSIBLE'));
    });
  });
});

const featureOf = (words) => FEATURES.findIndex(({ says }) => String(says).includes(words));

test.each([
  ['passes by', 1],
  ['first delivery', 3],
  ['after the last delivery', 0],
  ['outside the box', 1],
  ['shortest tour', 2],
  ['highest total is', 8],
  ['U-turn', 1],
  ['longest detour is', 2],
])('the feature "%s" of the sample is %i', (words, value) => {
  const problem = caseOf('3 1 3 1 3 | + 4 | - 2 | * 1 | / 4 | 1 2 4');
  expect(FEATURES[featureOf(words)].of(problem, walkOf(problem))).toBe(value);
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
  expect(ruleText(rounded(learn(rows)))).toBe(text);
});
