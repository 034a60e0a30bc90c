import { describe, expect, test } from 'vitest';
import { parseCase } from '../../src/format/parse.js';
import { answerText } from '../../src/format/print.js';
import { isWithin } from '../../src/judge/cases/build.js';
import CASES from '../../src/judge/mistakes/cases.json';
import { contestLimits } from '../../src/model/limits.js';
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
    const { ways } = MISTAKES.find((mistake) => mistake.id === id);
    expect(Object.values(ways)[0].models.map((model) => answerText(predict(caseOf(text), model)))).toContain(wrong);
  });

  test('are right when no mistake is in them', () => {
    forAll(problems({ size: [1, 4], customers: [0, 3], minutes: [1, 12] }), 100, (p) => {
      expect(predict(p, {})).toBe(table(p).coins);
    });
  });
});

describe.each(MISTAKES.filter(({ example }) => example))('the stored cases of $id', (mistake) => {
  const changed = (problems, model) => problems.filter((p) => predict(p, model) !== table(p).coins).length;
  const ways = Object.entries(mistake.ways).map(([name, way]) => {
    const lines = CASES[mistake.id][name].map((line) => line.split('|').map(parseCase));
    return { ...way, cases: lines.map(([problem]) => problem), controls: lines.flatMap((line) => line.slice(1)) };
  });

  test("are within the contest's limits and need the rule, and their controls do not", () => {
    for (const { cases, controls, models, customers, byValue, isMirrored, picking } of ways) {
      expect([cases.length, controls.length]).toEqual([8, byValue && !isMirrored && !picking?.control ? 0 : 8]);
      expect([...cases, ...controls].every((p) => isWithin(contestLimits(customers ? 2 : 1), p))).toBe(true);
      for (const model of models) expect([changed(cases, model), changed(controls, model)]).toEqual([8, 0]);
    }
  });

  test('depend on known entries', () => {
    expect(MISTAKES.map(({ id }) => id)).toEqual(
      expect.arrayContaining([...mistake.dependsOn, ...(mistake.overlaps ?? [])]),
    );
  });
});
