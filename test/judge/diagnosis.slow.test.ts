// Whole checks of wrong programs, which take too long for `npm test`.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { crowded } from '../support/cases.js';
import { caught, check, folder, program, SAMPLE, SAMPLE_ANSWERS, script } from '../support/command.js';
import { read } from '../support/oracle.js';

const ids = ({ failure }) => failure.likelyCauses.map(({ id }) => id);

test.each(
  [
    'truncating-division',
    'swapped-axes',
    'toll-order',
    'never-stays',
    'negative-unreachable',
    'float-division',
    'first-visit',
    'table-starts-at-zero',
    'minute-off',
    'marker-too-near',
    'toll-on-marker',
    '32-bit-coins',
    'never-stays 32-bit-coins',
    'truncating-division ignores-customers 32-bit-coins',
  ].map((faults) => [faults]),
)('names %s', (faults) => {
  expect(ids(caught(faults.split(' ')))).toEqual(faults.split(' '));
});

test.each([
  ['cut-off', /^Always too low.* fails when the answer is below -1000000: (\d+) of \1 such cases, and none of/],
  ['18-minutes', /^Always too low.* fails when the best route has at least 19 moves/],
  ['modulus', /the answer is above 1000000000/],
  ['one-too-low', /^Always too low.*"\/"|divides/],
  ['arbitrary-cases', /^$/],
  ['leak', /^$/],
])('tells when %s fails, if a rule holds, and names no known mistake', (fault, rule) => {
  const report = caught([fault]);
  expect(report.failure.circumstances.join()).toMatch(rule);
  expect(ids(report)).toEqual([]);
});

test.each([
  ['crashes', 'if (p == 2) __builtin_trap();', /^It crashes when P is exactly 2/],
  ['hangs', 'for (volatile int two = p; two == 2;);', /^It takes over .* s when P is exactly 2/],
])('tells when a program %s', (_, fault, rule) => {
  const here = folder({
    'a.cpp': readFileSync('examples/textbook.cpp', 'utf8').replace('best[start][0] = 0;', `$& ${fault}`),
  });
  expect(check(['--time-limit', '2'], 'a.cpp', here).failure.circumstances.join()).toMatch(rule);
});

test('a program that is slow to start is shrunk in the default time', () => {
  const slow = [...script('sleep 0.5; exec "$@"'), 'sh', ...program('float-division')];
  expect(check([], slow).failure).toMatchObject({ shrinking: 'finished', likelyCause: { id: 'float-division' } });
});

test('a program that is slow by M still gets its cause', () => {
  const exhaustive = [
    ...script('f=$(cat); echo "$f" | awk "NF == 5 && \\$3 > 8 { exit 1 }" || sleep 99; echo "$f" | "$@"'),
    'sh',
  ];
  expect(ids(check([], [...exhaustive, ...program('never-stays')]))).toEqual(['never-stays']);
});

test.each([
  ['r >= n ||', 'r > n ||', 'RE', /^a\.cpp:\d+: an index past the end.*\n {2}next\[to\]/],
  [
    'Coins answer = UNREACHED;',
    'volatile int unused = k[n % 5]; Coins answer = UNREACHED;',
    'AC',
    /^a\.cpp:\d+: index 4 out of bounds/,
  ],
])('the sanitizers find the line once "%s" is changed', (right, wrong, verdict, line) => {
  const here = folder({ 'a.cpp': readFileSync('examples/textbook.cpp', 'utf8').replace(right, wrong) });
  expect(check(['--cases', '200'], 'a.cpp', here)).toMatchObject({ verdict, sanitizer: expect.stringMatching(line) });
});

test('a wrong answer is reported before the crash that follows it', () => {
  const { verdict, sets, failure } = check(['--cases', '60'], program('unread'));
  expect([verdict, sets[1].verdict, failure.likelyCause.id]).toEqual(['WA', 'RE', 'ignores-customers']);
  expect(read(failure.input)).toMatchObject([{ size: 2, minutes: 1, customers: { length: 1 } }]);
});

test('a fault that needs an earlier case shrinks to two', () => {
  const { failure } = check(['--cases', '200', '--shrink-time', '100'], program('leak'));
  expect(read(failure.input).map(({ size, minutes, customers }) => [size, minutes, customers.length])).toEqual([
    [2, 1, 1],
    [2, 1, 1],
  ]);
});

test('a crash is shrunk, its stderr made escapeControls, and no file replaced', () => {
  const here = folder({ 'out/counterexample.out': 'mine' });
  const { status, stdout } = here.run([
    'check',
    '--cases',
    '60',
    '--out',
    'out',
    '--shrink-time',
    '100',
    '--',
    ...program('crash'),
  ]);
  expect([status, stdout.split('\n')[0]]).toEqual([1, 'RE: exit code 1']);
  expect(stdout).toContain('\\u{1b}[2Jtwo customers');
  expect(stdout).not.toContain('\x1b');
  expect(read(here.read('out/counterexample-2.in'))).toMatchObject([{ size: 2, minutes: 1, customers: { length: 2 } }]);
  expect(here.read('out/counterexample.out')).toBe('mine');
});

test('--data gives its verdict where a case is too hard to solve', () => {
  const here = folder({ 'd/1.in': `1 ${crowded(100, 200, '* 999999 / 2 + 1 * 999999')}`, 'd/1.ans': 'Case #1: 1' });
  expect(check(['--data', 'd'], ['echo', 'Case #1: 2'], here)).toMatchObject({ status: 1, verdict: 'WA' });
});

test('--data names a cause too', () => {
  const here = folder({ 'd/1.in': SAMPLE, 'd/1.out': SAMPLE_ANSWERS });
  expect(ids(check(['--data', 'd'], program('truncating-division'), here))).toEqual(['truncating-division']);
});
