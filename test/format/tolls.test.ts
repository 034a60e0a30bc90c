import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../src/format/parse.js';
import { hasTolls } from '../../src/format/tolls.js';

test('every valid input has tolls, however it is written', () => {
  const operator = fc.constantFrom('+', '-', '-', '-', '−', '*', '×', '/');
  const forms = [
    fc.array(operator, { minLength: 4, maxLength: 4 }),
    fc.constantFrom('', 'Sample 1\n\n', '\n '),
  ] as const;
  const spacing = [fc.constantFrom('', ' ', '\n'), fc.constantFrom(' ', '\u00a0\t', '\n', '\r\n')] as const;
  const property = fc.property(...forms, ...spacing, (operators, title, within, between) => {
    fc.pre(within !== '\n' || between.endsWith('\n'));
    const text = title + ['1', '2 1 3 1 1', ...operators.map((one) => `${one}${within}2`), '2 2 4'].join(between);
    expect([parse(text).length, hasTolls(text), hasTolls(Buffer.from(text, 'utf16le'))]).toEqual([1, true, true]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['2 0 18 2 1  +4 *4 *4 +1', true],
  ['2 0 1 2 3  -2 -2 -2 -2', true],
  ['1\n2 0 1 1\n+1\n+1\n-1\n+1', true],
  ['1\n2 0 1 1 1\n+ 1\n- 1\n\0', true],
  ['2\n1 2\n3 4\n', false],
  ['1\n6\n3 -1 -2 -3 -4 5\n', false],
  ['1\n9\n1 2 3 -1 -2 -3 -4 -5 6\n', false],
  ['3\n+1 -2 +3\n', false],
  ['3\n1 1\n2 2\n-1 -1\n-2 -2\n', false],
  ['4\n1 2 3 4\n-1 -2 -3 -4\n', false],
  ['1\n2\n0\n1\n1\n1\n-1\n-1\n-1\n-1\n', true],
  ['-1\n-2\n-3\n-4\n', false],
  ['debug\n+ 4\nCase #1: 8\n', false],
])('%j has tolls: %s', (text, has) => {
  expect(hasTolls(text)).toBe(has);
});
