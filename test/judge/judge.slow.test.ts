// Whole checks: right programs of every style pass, rare faults are caught, and a time-out says why.
import { expect, test } from 'vitest';
import { check, script, CLI } from '../support/command.js';
import { compiled } from '../support/compiled.js';

const style = compiled('styles');
const faulty = compiled('faulty');

test.each(['full', 'skip', 'memo', 'best-first'])('the style %s passes', (name) => {
  expect(check([], style(name))).toMatchObject({ verdict: 'AC', points: 37 });
});

test('only a speed file is held to the limit as a whole', () => {
  // It hangs on any other file of over 30 cases with customers.
  const text = `f=$(cat); echo "$f" | awk 'NR == 1 { t = $1 } NF == 5 { p += $2; big += $1 > 8 } END { exit t > 30 && p > 0 && big < 20 }' || sleep 99; echo "$f" | "$@"`;
  const command = [...script(text), 'sh', process.execPath, CLI];
  expect(check(['--cases', '400', '--time-limit', '2'], command)).toMatchObject({
    verdict: 'AC',
    passed: { cases: 400 },
  });
});

test.each([
  'passes-up-to=100',
  'passes-up-to=1e8',
  'passes-down-to=1e6',
  'passes-until=15',
  'loses-up-to=1e9',
  'loses-until=18',
  'returns-up-to=1e9',
  'returns-down-to=1e5',
  'never-revisits-served',
  'beam=20000',
  'beam-by-crossing=900',
  'beam-by-set=70',
  'radius=8',
  'most-customers=9',
  'most-minutes=19',
  'marker-too-near=8e11',
])('%s is caught', (fault) => {
  expect(check(['--shrink-time', '0'], faulty(fault)).verdict).toBe('WA');
});

test('a program that tries every route gets one case, and is told that its time explodes', () => {
  const { verdict, notes, failure } = check(['--time-limit', '3'], faulty('every-route'));
  expect([verdict, failure.input, notes[0]]).toEqual([
    'TLE',
    '1\n10 0 20 5 5\n+ 1\n+ 1\n+ 1\n+ 1\n',
    expect.stringContaining('explodes with M'),
  ]);
});

test('a right but slow table is told by how much', () => {
  // It sleeps for 20 s on the speed file of set 2.
  const text = `f=$(cat); sleep $(echo "$f" | awk 'NF == 5 { w += $1 * $1 * $3 * 2 ^ $2 } END { printf "%.3f", w / 780000 }'); echo "$f" | "$@"`;
  const { verdict, notes } = check(['--time-limit', '5'], [...script(text), 'sh', ...style('skip')]);
  expect([verdict, notes[0]]).toEqual(['TLE', expect.stringMatching(/about [3-5](\.\d)? times too slow/)]);
});
