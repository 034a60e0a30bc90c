// What must stay byte for byte. The digests were taken from the release, commit 8a04769.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { inputText } from '../src/format/print.js';
import { findRoute } from '../src/index.js';
import { PROFILE_NAMES } from '../src/judge/cases/profiles.js';
import { designedCases } from '../src/judge/cases/profiles.js';
import { caseOf, crowded } from './support/cases.js';
import { check, folder, SAMPLE } from './support/command.js';

const digest = (texts) => createHash('sha256').update(texts.join('')).digest('hex').slice(0, 16);
const routeText = (problem) =>
  findRoute(problem)
    ?.steps.map(({ move, delivered }) => move[0] + (delivered ? '!' : ''))
    .join('') + '\n';

test('generate prints the same for each profile and set', () => {
  const files = [1, 2].flatMap((set) =>
    [undefined, ...PROFILE_NAMES].map((profile) => inputText(designedCases(3, set, 40, profile))),
  );
  expect(digest(files)).toBe('599ce234484d4772');
});

test('findRoute gives the same routes, in the contest and beyond', () => {
  const contest = designedCases(5, 2, 100, 'operators');
  const long = contest.slice(0, 30).map((problem) => ({ ...problem, minutes: 120 }));
  const many = ['+ 1 / 2 * 2 - 1', '* 3 * 2 / 2 + 1', '+ 1 - 1 + 1 - 1', '/ 2 - 1 + 2 / 3'].map((tolls) =>
    caseOf(crowded(8, 70, tolls)),
  );
  expect(
    digest([...contest, ...long, ...many.map((p) => ({ ...p, customers: p.customers.slice(0, 12) }))].map(routeText)),
  ).toBe('2e23793d6780f649');
});

test('the JSON of check keeps its fields', () => {
  const report = check(['--data', 's.in', '--shrink-time', '0'], ['echo', 'Case #1: 7'], folder({ 's.in': SAMPLE }));
  expect(report).toMatchObject({
    verdict: 'WA',
    passed: { files: 0, cases: 0, slowestSeconds: 0 },
    repeat: "pizza-delivery check --seed 1 --data s.in --shrink-time 0 -- echo 'Case #1: 7'",
    failure: {
      source: 's.in',
      input: SAMPLE,
      expected: expect.stringMatching(/^Case #1: 8\n/),
      actual: 'Case #1: 7\n',
      case: 1,
      formatSlip: null,
      exitCode: 0,
      signal: null,
      stderr: '',
      likelyCause: null,
      route: { case: 1, coins: '8' },
      shrinking: 'out-of-time',
      saved: {
        input: 'counterexample.in',
        output: 'counterexample.out',
        command: "echo 'Case #1: 7' < counterexample.in",
      },
    },
  });
});
