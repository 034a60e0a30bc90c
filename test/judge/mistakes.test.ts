import { describe, expect, test } from 'vitest';
import { MISTAKES } from '../../src/judge/mistakes/catalog.js';
import { predict } from '../../src/judge/mistakes/predict.js';
import { caseOf, forAll, problems } from '../support/cases.js';
import { table } from '../support/oracle.js';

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
    expect(predict(caseOf(text), MISTAKES.find((mistake) => mistake.id === id).variants[0]).answer).toBe(wrong);
  });

  test('are right when no mistake is in them', () => {
    forAll(problems({ size: [1, 4], customers: [0, 3], minutes: [1, 12] }), 100, (p) => {
      expect(predict(p, {}).answer).toBe(String(table(p).coins ?? 'IMPOSSIBLE'));
    });
  });
});
