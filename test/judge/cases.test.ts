import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inputText } from '../../src/format/print.js';
import { violations } from '../../src/format/strict.js';
import { solve } from '../../src/index.js';
import { contestLimits } from '../../src/model/limits.js';
import { minutesNeeded } from '../../src/solver/solve.js';
import { designedCases, PROFILE_NAMES } from '../../src/judge/cases/profiles.js';
import { designedSuite, worstFile } from '../../src/judge/cases/suite.js';
import { OFFICIAL, reachedStates, tableSize } from '../../src/judge/cases/weight.js';
import { caseOf } from '../support/cases.js';
import { traceOf } from '../../src/judge/cases/trace.js';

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
    expect([...designedSuite({ seed: 1, set: 2, cases: count })].flat().flatMap((file) => file.problems)).toHaveLength(
      count,
    );
  });

  const suite = [...designedSuite({ seed: 1, set: 2 }), worstFile({ seed: 1, set: 2 })].flat();

  test('are the ones that the build has stored', () => {
    expect(JSON.parse(readFileSync('dist/suite.json', 'utf8')).flat()).toEqual(suite.slice(0, -1));
  });

  test('have one speed file a set, which is the same for every seed and runs alone', () => {
    const speedOf = (seed) =>
      [...designedSuite({ seed, set: 2, cases: 600 })].filter((batch) => batch.some(({ maySplit }) => !maySplit));
    expect(speedOf(2)).toEqual(suite.filter(({ name }) => name.endsWith('speed')).map((file) => [file]));
  });

  test('weigh as much as the official set in the speed file, and less in any other', () => {
    const { problems: speed } = suite.find(({ name }) => name === 'set2-02-speed');
    expect(tableSize(speed) / OFFICIAL.table).toBeCloseTo(1.05, 1);
    expect(speed.reduce((sum, problem) => sum + reachedStates(problem), 0) / OFFICIAL.states).toBeCloseTo(1.05, 1);
    for (const { problems } of suite.filter(({ maySplit }) => maySplit))
      expect(tableSize(problems)).toBeLessThanOrEqual(OFFICIAL.table);
    // The start; then also two neighbours, one of them served or not; then also the far corner, and the start again.
    expect(reachedStates(caseOf('2 1 2 1 1 | + 1 | + 1 | + 1 | + 1 | 1 2 1'))).toBe(1 + 4 + 7);
  });

  test('take routes to their ends, with few customers and with many', () => {
    const traces = suite
      .slice(0, -1)
      .flatMap((file) => file.problems)
      .map((p) => ({ ...p, ...traceOf(p) }))
      .filter(({ steps }) => steps);
    const most = (fewest, of) => Math.max(...traces.filter(({ customers }) => customers.length >= fewest).map(of));
    const afterLast = ({ steps, deliveries }) => steps.length - deliveries.at(-1).minute;
    const outsideBox = ({ steps, start, customers }) =>
      Math.max(
        ...['row', 'column'].flatMap((axis) => {
          const lines = [start, ...customers].map((place) => place[axis]);
          return steps.flatMap((step) => [step[axis] - Math.max(...lines), Math.min(...lines) - step[axis]]);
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
