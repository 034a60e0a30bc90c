// What was released must keep working. The digests were taken from the first release, commit 8a04769.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inputText } from '../src/format/print.js';
import { findRoute } from '../src/index.js';
import { PROFILE_NAMES } from '../src/judge/cases/profiles.js';
import { designedCases } from '../src/judge/cases/profiles.js';
import { caseOf, crowded } from './support/cases.js';
import { check, folder, SAMPLE, SAMPLE_ANSWERS } from './support/command.js';
import { checkout } from './support/docs.js';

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

test('a program that uses every function and type of the library compiles and runs', () => {
  const { node } = checkout({ 'user.mts': readFileSync('test/support/user.ts') });
  const tsc = [
    path.resolve('node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
  ];
  expect(node([...tsc, 'user.mts'])).toMatchObject({ status: 0, stdout: '' });
  expect(node(['user.mjs'])).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['--version', 0],
  ['solve s.in --json --max-memory 64 --time-limit 9', 0],
  ['explain s.in --case 1 --table --minute 1 --served A --json --max-memory 64 --time-limit 9', 0],
  ['explain s.in --lines', 0],
  ['playground s.in --case 2 --out p.html', 0],
  ['generate --seed 2 --cases 3 --profile small --set 1', 0],
  ['generate --out d --cases 3 --layout kattis --worst', 0],
  ['package --out p --seed 2 --pass-fail', 0],
  ['submission', 0],
  ['validate s.in --set 2', 0],
  ['validate s.in --set 1', 1],
  ['validate s.in --kattis', 42],
  ['validate s.in --kattis --set 1', 43],
  ['run seven.js --memory-limit 256', 7],
  ['check --data s.in --json --time-limit 9 --memory-limit 256 -- cat s.ans', 0],
  ['check --seed 2 --cases 3 --set 1 --worst --shrink-time 0 --out d -- true', 1],
  ['solve s.ans', 2],
  ['solve --no-such-flag', 2],
  ['solve large.in', 3],
])('%s keeps its flags, and the exit code %i', (line, status) => {
  const files = {
    's.in': SAMPLE,
    's.ans': SAMPLE_ANSWERS,
    'large.in': '1\n101 0 1 1 1',
    'seven.js': 'process.exit(7)',
  };
  expect(folder(files).run(line.split(' ')).status).toBe(status);
});

test('playground keeps --open', () => {
  expect(folder().run(['playground', '--help']).stdout).toContain('--open');
});

test('the JSON of solve and explain keeps its fields', () => {
  const first = (...args) => JSON.parse(folder().run([...args, '--json'], SAMPLE).stdout)[0];
  expect(first('solve')).toMatchObject({ case: 1, coins: '8' });
  expect(first('explain', '--case', '2')).toMatchObject({ case: 2, coins: null, steps: [], minutesNeeded: 3 });
  const { steps, table } = first('explain', '--table');
  expect(steps[0]).toMatchObject({ move: 'west', row: 1, column: 2, delivered: false, coins: '0' });
  expect(table[0]).toMatchObject({ minute: 0, row: 1, column: 3, served: [], coins: '0' });
});

test('the JSON of check keeps its fields', () => {
  const report = check(['--data', 's.in', '--shrink-time', '0'], ['echo', 'Case #1: 7'], folder({ 's.in': SAMPLE }));
  expect(report).toMatchObject({
    verdict: 'WA',
    ...{ points: null, sets: null, skipped: 0, build: null, sanitizer: null, sanitizerKind: null },
    notes: expect.any(Array),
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
      likelyCauses: [],
      circumstances: [],
      route: { case: 1, coins: '8' },
      shrinking: 'out-of-time',
      saved: {
        input: 'counterexample.in',
        output: 'counterexample.out',
        command: "echo 'Case #1: 7' < counterexample.in",
        explain: expect.stringContaining(' explain counterexample.in'),
        table: expect.stringContaining('--table'),
        playground: expect.stringContaining(' playground counterexample.in'),
      },
    },
  });
});
