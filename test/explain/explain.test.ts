import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstLoss, movesOf, bestContinuation } from '../../src/explain/hints.js';
import { explanationText } from '../../src/explain/explanation.js';
import { entryLines, tableJson } from '../../src/explain/grids.js';
import { MISTAKES } from '../../src/judge/mistakes/catalog.js';
import { predict } from '../../src/judge/mistakes/predict.js';
import { parse, replay } from '../../src/index.js';
import { shortestTour, solutionOf } from '../../src/solver/route.js';
import { caseOf, forAll, problems } from '../support/cases.js';
import { folder, SAMPLE } from '../support/command.js';
import { everyState, table } from '../support/oracle.js';

const text = (problem, width, part) =>
  explanationText(1, problem, solutionOf(problem), { paint: (_, words) => words, width }, part);
const widest = (output) =>
  Math.max(
    ...output
      .split('\n')
      .slice(1)
      .map((line) => line.length),
  );

describe('the table', () => {
  test('has every state that some route reaches, with the most coins', () => {
    forAll(problems({ size: [1, 3], customers: [0, 3], minutes: [0, 4], amount: [1, 10 ** 6] }), 60, (p) => {
      const entries = tableJson(p, {}).map(({ minute, row, column, served, coins }) => [
        `${minute} ${row} ${column} ${served}`,
        BigInt(coins),
      ]);
      expect(new Map(entries)).toEqual(everyState(p));
      expect(new Map(entries).size).toBe(entries.length);
    });
  });

  test('is printed one entry a line, in order', () => {
    forAll(problems({ size: [1, 3], customers: [0, 2], minutes: [0, 4] }), 30, (p) => {
      const expected = [...everyState(p)].map(([key, coins]) => {
        const [minute, row, column, served] = key.split(' ');
        const mask = served.split(',').reduce((sum, number) => sum + (number ? 2 ** (number - 1) : 0), 0);
        return `${minute} ${row} ${column} ${mask} ${coins}\n`;
      });
      expect(entryLines(p, {})).toBe(expected.sort().join(''));
    });
  });

  test('is in the JSON, for the part that is chosen', () => {
    const [{ table: entries }] = JSON.parse(
      folder().run(['explain', '--json', '--minute', '1', '--served', 'a'], SAMPLE).stdout,
    );
    expect(entries).toEqual([{ minute: 1, row: 1, column: 2, served: [1], coins: '4' }]);
  });

  test("is cut to the route's sets at the contest's maximum, with each minute marked", () => {
    const street = Array.from({ length: 10 }, (_, i) => `1 ${i + 1} 4`).join(' ');
    const output = text(caseOf(`10 10 20 2 1 + 4 * 4 * 4 * 4 ${street}`), 80, {});
    expect(output).toContain('cut to');
    expect(output.match(/\[\d+\]/g)).toHaveLength(21);
    expect(output).toContain('[2565525733376]');
    expect(widest(output)).toBeLessThanOrEqual(80);
  });

  test.each([
    [['--table'], '1 100 1 200 1 1 +1 +1 +1 +1 2 2 1', 3, 'the limit for --table'],
    [['--minute', '4'], SAMPLE, 2, 'no minute 4'],
    [['--served', 'A,C'], SAMPLE, 2, 'no customer C'],
    [['--served', 'AB'], SAMPLE, 2, 'letters or numbers'],
  ])('is refused with %j', (args, input, status, words) => {
    expect(folder().run(['explain', ...args], input)).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});

test.each([50, 80])('all but the answer keeps to %i columns', (width) => {
  forAll(problems({ size: [2, 40], customers: [0, 4], minutes: [60, 200], amount: [1, 10 ** 6] }), 12, (p) => {
    expect(widest(text(p, width))).toBeLessThanOrEqual(width);
  });
  const spread = Array.from({ length: 20 }, (_, i) => `1 ${5 * i + 3} 1`).join(' ');
  expect(widest(text(caseOf(`100 20 9 1 1 + 1 + 1 + 1 + 1 ${spread}`), width))).toBeLessThanOrEqual(width);
});

test('help keeps to 80 columns', () => {
  const { stdout } = folder().shell(
    'for name in "" solve explain playground check run generate validate package; do pizza help $name; done',
  );
  expect(widest(stdout)).toBeLessThanOrEqual(80);
});

test('a single minute has no plural, and no count', () => {
  expect(text(caseOf('2 1 2 1 1 - 1 - 1 - 1 - 1 1 2 1'), 80)).toContain('waits out the last minute.');
});

test('hints lead any walk to its best end, and the loss is placed where it was made', () => {
  forAll(
    fc.tuple(problems({ size: [2, 3], customers: [0, 2], minutes: [2, 7] }), fc.constantFrom('stay', 'north', 'east')),
    100,
    ([p, first]) => {
      const optimum = table(p).coins;
      if (optimum === null || replay(p, [{ move: first }]).status === 'illegal') return;
      for (const actions of [[], [first]]) {
        const { coins } = bestContinuation(p, actions);
        expect(firstLoss(p, actions, optimum)?.index).toBe(coins === optimum ? undefined : 0);
        if (actions.length === 0) expect(coins).toBe(optimum);
        if (coins === null) continue;
        for (let next; (next = bestContinuation(p, actions).next);) actions.push(next);
        expect(replay(p, movesOf(actions))).toMatchObject({ status: 'complete', coins });
      }
    },
  );
});

test('the shortest tour serves everyone, and no route of fewer moves does', () => {
  forAll(problems({ size: [2, 6], customers: [1, 4], minutes: [0, 0] }), 50, (p) => {
    const steps = shortestTour(p);
    expect(replay({ ...p, minutes: steps.length }, steps).status).toBe('complete');
    expect(table({ ...p, minutes: steps.length - 1 }).coins).toBe(null);
  });
});

describe('the lesson and the page of mistakes', () => {
  const [lesson, mistakes] = ['lesson', 'mistakes'].map((page) => readFileSync(`docs/${page}.md`, 'utf8'));

  test('give the right answer to each case', () => {
    const claims = [...(lesson + mistakes).matchAll(/`([\d */+-]+)` the answer is \*\*(.*?)\*\*/g)];
    expect(claims).toHaveLength(MISTAKES.filter(({ example }) => example).length + 4);
    for (const [, input, answer] of claims)
      expect(String(table(parse(`1 ${input}`)[0]).coins ?? 'IMPOSSIBLE')).toBe(answer);
  });

  test.each(MISTAKES)('have a section on $id, as the table has it', ({ id, rule, usualCause, example, ways }) => {
    const section = mistakes.split('## ').find((part) => part.startsWith(`${id}\n`));
    const wrong =
      example && !section.includes('varies')
        ? `, not ${predict(parse(`1 ${example}`)[0], Object.values(ways)[0].models[0]) ?? 'IMPOSSIBLE'}.`
        : '';
    for (const part of [rule, usualCause, example, wrong]) expect(section).toContain(part);
  });
});
