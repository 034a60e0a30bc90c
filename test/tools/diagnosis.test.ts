// Whole checks of wrong programs, which take too long for `npm test`.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { caught, check, folder, program, script } from '../support/command.js';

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
  ['whim', /^$/],
  ['leak', /^$/],
])('tells when %s fails, if a rule holds, and names no known mistake', (fault, rule) => {
  const report = caught([fault]);
  expect(report.failure.circumstances.join()).toMatch(rule);
  expect(ids(report)).toEqual([]);
});

test.each([
  ['crash', 'It crashes when P is exactly 2'],
  ['hang', /^It takes over .* s .*P is exactly 2/],
])('tells when a program has a %s', (fault, rule) => {
  expect(check(['--time-limit', '2'], program(fault)).failure.circumstances.join()).toMatch(rule);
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
