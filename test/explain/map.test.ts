import { describe, expect, test } from 'vitest';
import { mapLines } from '../../src/explain/map.js';
import { findRoute } from '../../src/index.js';
import { caseOf, forAll, problems } from '../support/cases.js';

describe('the map', () => {
  const draw = (problem) => mapLines(problem, findRoute(problem)?.steps ?? [], { paint: (_, text) => text, width: 78 });

  test('folds what is empty in a large city', () => {
    expect(draw(caseOf('100 2 90 50 10 | - 1 | - 1 | - 1 | - 1 | 50 60 1 | 70 60 1'))).toEqual([
      '    10  …   60',
      '50  @─→─+─→─A',
      '            ↓',
      ' ⋮  ·   ·   +',
      '            ↓',
      '70  ·   ·   B',
    ]);
  });

  test('shows every place and stays narrow', () => {
    forAll(problems({ size: [13, 60], customers: [0, 3], minutes: [100, 150], operators: '+-/' }), 10, (problem) => {
      const lines = draw(problem);
      expect(lines.join('').match(/[@A-T]/g)).toHaveLength(problem.customers.length + 1);
      expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
    });
  });
});
