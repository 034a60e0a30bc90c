import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { inputText } from '../src/format/print.js';
import { violations } from '../src/format/strict.js';
import { solve } from '../src/index.js';
import { contestLimits } from '../src/model/limits.js';
import { minutesNeeded } from '../src/solver/drive.js';
import { firstMismatch } from '../src/judge/compare.js';
import { PROFILE_NAMES } from '../src/judge/cases/profiles.js';
import { designedCases, designedSuite } from '../src/judge/cases/suite.js';
import { OFFICIAL, weightOf } from '../src/judge/cases/weight.js';
import { caseOf } from './support/cases.js';
import { walkOf } from '../src/judge/cases/walk.js';

describe('designed cases', () => {
  test.each([1, 2])("keep to set %i's limits in every profile", (set) => {
    for (const profile of [undefined, ...PROFILE_NAMES]) {
      expect([...violations(Buffer.from(inputText(designedCases(7, set, 100, profile))), contestLimits(set))]).toEqual(
        [],
      );
    }
  });

  test('are the same for a seed on every platform', () => {
    const digest = (seed) =>
      createHash('sha256')
        .update(inputText(designedCases(seed, 2, 100)))
        .digest('hex')
        .slice(0, 16);
    expect(digest(1)).toBe('4ff5f6074664ff52');
    expect(digest(2)).not.toBe(digest(1));
  });

  test.each([1, 2, 3, 250])('number exactly %i when asked to', (count) => {
    expect([...designedSuite({ seed: 1, set: 2, cases: count })].flatMap((file) => file.problems)).toHaveLength(count);
  });

  const suite = [...designedSuite({ seed: 1, set: 2, worst: true })];

  test('weigh no more than the official sets', () => {
    const files = suite.slice(0, -1);
    for (const measure of ['table', 'states']) {
      const weights = files.map((file) => file.problems.reduce((sum, p) => sum + weightOf(p)[measure], 0));
      for (const [i, { set }] of files.entries()) expect(weights[i]).toBeLessThanOrEqual(OFFICIAL[set][measure]);
      expect(weights.reduce((a, b) => a + b)).toBeLessThanOrEqual(5 * OFFICIAL[2][measure]);
    }
    // The start; then also two neighbours, one of them served or not; then also the far corner, and the start again.
    expect(weightOf(caseOf('2 1 2 1 1 | + 1 | + 1 | + 1 | + 1 | 1 2 1'))).toEqual({ table: 16, states: 1 + 4 + 7 });
  });

  test('take routes to their ends, with few customers and with many', () => {
    const walks = suite
      .slice(0, -1)
      .flatMap((file) => file.problems)
      .map((p) => ({ ...p, ...walkOf(p) }))
      .filter(({ legs }) => legs);
    const most = (fewest, of) => Math.max(...walks.filter(({ customers }) => customers.length >= fewest).map(of));
    const afterLast = ({ legs, deliveries }) => legs.length - deliveries.at(-1).minute;
    const outsideBox = ({ legs, start, customers }) =>
      Math.max(
        ...['row', 'column'].flatMap((axis) => {
          const lines = [start, ...customers].map((place) => place[axis]);
          return legs.flatMap((leg) => [leg[axis] - Math.max(...lines), Math.min(...lines) - leg[axis]]);
        }),
      );
    expect([most(1, afterLast), most(1, outsideBox)]).toEqual([19, 9]);
    expect(most(7, afterLast)).toBeGreaterThan(10);
    expect(most(7, outsideBox)).toBeGreaterThan(5);
  });

  test('reach what the suite promises', () => {
    const files = suite;
    const all = files.flatMap((file) => file.problems);
    const kinds = (of) => new Set(all.map(of));
    expect(
      kinds(({ tolls }) =>
        Object.values(tolls)
          .map(({ operator }) => operator)
          .join(''),
      ).size,
    ).toBe(256);
    expect([...kinds((p) => `${p.size} ${p.customers.length} ${p.minutes}`)]).toEqual(
      expect.arrayContaining(['1 0 1', '1 0 20', '2 3 1', '2 3 20', '10 0 1', '10 0 20', '10 10 1', '10 10 20']),
    );
    expect([...kinds((p) => p.customers.length === 10 && p.minutes - minutesNeeded(p))]).toEqual(
      expect.arrayContaining([-1, 0]),
    );
    expect([...kinds((p) => solve(p))]).toEqual(expect.arrayContaining([2565525733376n, -824633720767n]));
    expect(
      files.at(-1).problems.filter((p) => p.size === 10 && p.customers.length === 10 && p.minutes === 20),
    ).toHaveLength(100);
  });
});

describe('comparing outputs', () => {
  const expected = 'Case #1: 3\nCase #2: 9007199254740993\n';

  test('ignores only whitespace', () => {
    expect(firstMismatch('\ufeff Case  #1: 3 \r\n\r\nCase #2:\t9007199254740993', expected)).toBeUndefined();
    expect(firstMismatch('Case #1: 3\nCase #2: 9007199254740992', expected)).toMatchObject({
      caseNumber: 2,
      slip: null,
    });
  });

  test.each([
    ['Case 1: 3', 'must start with "Case #1: "'],
    ['Case #1:3', 'must start with "Case #1: "'],
    ['3', 'must start with "Case #1: "'],
    ['Case #1: 3.0', 'decimal point'],
    ['Case #1: 1e+12', 'exponent'],
    ['Case #1: Impossible', 'spelled IMPOSSIBLE'],
    ['Case #1: -0', 'plain whole number'],
    ['n = 3\nCase #1: 3', 'debug lines'],
    ['Case #1: 3 coins', 'extra text'],
    [`${expected}done`, 'follows the last answer'],
    ['Case #1:', 'answer is missing'],
    ['Case #1: 3\nCase #2: \n', 'answer is missing'],
    ['Case #2: 3', 'case 1 is missing'],
    ['Case #1: 3', 'has 1 of 2 answers'],
  ])('calls %j a format slip', (output, slip) => {
    expect(firstMismatch(output, expected).slip).toContain(slip);
  });
});
