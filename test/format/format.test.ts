import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasTolls, lacksCount } from '../../src/format/parse.js';
import { inputText } from '../../src/format/print.js';
import { violations } from '../../src/format/strict.js';
import { InputError, LimitError, parse } from '../../src/index.js';
import { contestLimits } from '../../src/model/limits.js';
import { checkProblem } from '../../src/model/validity.js';
import { forAll, problems } from '../support/cases.js';
import { SAMPLE } from '../support/command.js';
import { read } from '../support/oracle.js';

const anyProblem = problems({ size: [1, 100], customers: [0, 20], minutes: [0, 200], amount: [1, 10 ** 6] });
const utf16 = (text) => Buffer.from(text, 'utf16le');
const withLine = (number, ...lines) =>
  SAMPLE.split('\n')
    .toSpliced(number - 1, 1, ...lines)
    .join('\n');

describe('parse', () => {
  test.each(
    Object.entries({
      'a clean file': SAMPLE,
      'a byte-order mark': Buffer.from(`\ufeff${SAMPLE}`),
      'UTF-16LE': utf16(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`),
      'UTF-16BE': utf16(`\ufeff${SAMPLE}`).swap16(),
      CR: SAMPLE.replaceAll('\n', '\r'),
      'tabs, spaces and blank lines': `\n ${SAMPLE.replaceAll(' ', ' \t').replaceAll('\n', '  \n\n ')}`,
      'no final newline': SAMPLE.trim(),
      'a final Ctrl-Z': `${SAMPLE}\x1a`,
      'one line': SAMPLE.replaceAll('\n', ' '),
      'one token a line': SAMPLE.replaceAll(' ', '\n'),
      'glued tolls': SAMPLE.replace(/([-+*/]) /g, '$1'),
      'no-break and zero-width spaces': SAMPLE.replaceAll(' ', '\u00a0\u200b'),
      'full-width characters': SAMPLE.replace(/[!-~]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0)),
      'typeset operators': SAMPLE.replace('-', '−').replace('-', '–').replaceAll('*', '×').replaceAll('/', '÷'),
      'a title': `Sample Input 1\n${SAMPLE}`,
      'a one-word title': `Input:\n\n${SAMPLE}`,
      'a title that starts with a digit': `1번 예제\n${SAMPLE}`,
      'a title in CP949': Buffer.concat([Buffer.from('bfb9c1a620c0d4b7c220310d0a', 'hex'), Buffer.from(SAMPLE)]),
    }),
  )('reads %s', (_, input) => {
    expect(parse(input)).toEqual(read(SAMPLE));
  });

  test.each([
    ['nothing', ' \n', 1, undefined, 'an empty input'],
    ['only a title', 'Sample\n', 1, undefined, 'only the title "Sample"'],
    ['binary data', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1]), 1, undefined, 'binary data'],
    ['UTF-16 without a mark', utf16(SAMPLE), 1, undefined, 'save the file as UTF-8'],
    ['a toll in Windows-1252', Buffer.from(SAMPLE.replace('-', '\x96'), 'latin1'), 4, 1, 'save the file as UTF-8'],
    ['a space in Windows-1252', Buffer.from(withLine(7, '1 2 4\xa0'), 'latin1'), 7, 1, 'save the file as UTF-8'],
    ['no T line', withLine(1), 1, undefined, 'is the T line missing?'],
    ['no T on a single line', withLine(1).replaceAll('\n', ' '), 1, undefined, 'is the T line missing?'],
    ['no T below a title', withLine(1, 'Sample'), 2, undefined, 'is the T line missing?'],
    ['no T, and commas', '3, 1, 3, 1, 3\n+ 4\n', 1, undefined, 'is the T line missing?'],
    ['no T, and a typo', '3 1 3 1 3\n% 4\n', 1, undefined, 'is the T line missing?'],
    ['a typo, with T on the first line of a case', withLine(4, '% 2').replace('\n', ' '), 3, 1, '"%"'],
    ['a second number after T', withLine(1, '3 1'), 1, undefined, '"3 1"'],
    ['T = 0', '0\n', 1, undefined, '"0"'],
    ['T = 1e3, which is no title', withLine(1, '1e3'), 1, undefined, '"1e3"'],
    ['too few cases', withLine(1, '4'), 20, 4, 'the end of the input'],
    ['too many cases', withLine(1, '2'), 15, 2, '"3 1 2 1 3"'],
    ['a missing customer line', withLine(7), 7, 1, 'is a customer line missing?'],
    ['a missing last line', withLine(20), 19, 3, 'the end of the input'],
    ['an extra customer line', withLine(7, '1 2 4', '2 2 1'), 8, 1, 'more customer lines than its P'],
    ['an extra last line', `${SAMPLE}1 1 1\n`, 21, 3, 'more customer lines than its P'],
    ['a number on the wrong line', SAMPLE.replace('1 1 4\n2', '1 1\n4 2'), 13, 2, '"1 1"'],
    ['a short first line', withLine(2, '3 1 3 1'), 2, 1, '"3 1 3 1"'],
    ['a long first line', withLine(2, '3 1 3 1 3 3'), 2, 1, '"3"'],
    ['an unknown operator', withLine(4, '% 2'), 4, 1, '"%"'],
    ['a missing amount', withLine(4, '-'), 4, 1, '"-"'],
    ['K = 0', withLine(6, '/0'), 6, 1, '"0"'],
    ['a negative K', withLine(6, '+ -1'), 6, 1, '"-1"'],
    ['a glued fraction', withLine(6, '+1.5'), 6, 1, '"1.5"'],
    ...['1.5', '1e3', '0x10', '²'].map((token) => [token, withLine(7, `1 2 ${token}`), 7, 1, `"${token}"`]),
    ['a start off the grid', withLine(2, '3 1 3 1 4'), 2, 1, '"4"'],
    ['a customer off the grid', withLine(7, '0 2 4'), 7, 1, '"0"'],
    ['two customers at one crossing', withLine(14, '1 1 1'), 14, 2, 'where customer 1 lives'],
    ['a customer at the start', withLine(7, '1 3 4'), 7, 1, "Ada's start"],
    ['an escape sequence', withLine(7, '1 2 \x1b[2J'), 7, 1, '"\\u{1b}[2J"'],
  ])('refuses %s', (_, input, line, caseNumber, found) => {
    expect(() => parse(input)).toThrow(
      expect.objectContaining({ constructor: InputError, line, caseNumber, found: expect.stringContaining(found) }),
    );
  });

  test.each([
    ['cases', 10 ** 6, () => '1000001\n'],
    ['size', 100, () => withLine(2, '101 1 3 1 3')],
    ['customers', 20, () => withLine(2, '9 21 3 1 3')],
    ['minutes', 200, () => withLine(2, `3 1 ${'9'.repeat(400)} 1 3`)],
    ['amount', 10 ** 6, () => withLine(3, '+ 1000001')],
    ['payment', 10 ** 6, () => withLine(7, '1 2 1000001')],
    ['inputBytes', 2 ** 26, () => new Uint8Array(2 ** 26 + 1)],
  ])('names the limit on %s', (limit, max, input) => {
    expect(() => parse(input())).toThrow(expect.objectContaining({ constructor: LimitError, limit, max }));
  });

  test('does not ask for T in an output that was given by mistake', () => {
    expect(() => parse('Case #1: 3\nCase #2: 4\n')).toThrow(/alone, found "Case #2: 4"$/);
  });

  test('does not blame the encoding of a title for a typo', () => {
    expect(() => parse(Buffer.from(`\xbf\xb9\n${withLine(4, '% 2')}`, 'latin1'))).toThrow(/found "%"$/);
  });

  test.each([
    [SAMPLE, true],
    [`Sample 1\n${SAMPLE.slice(0, -4)}`, true],
    ['1\n2 0 1 1 1\n+ 1\n\0', true],
    ['1\n2 0 1 1 1\n% 1\n- 1', false],
    ['2 0 1 1 1\n+ 1\n% 1', true],
    ['2 0 1 1 1\n% 1\n- 1', false],
    ['2\n1 2\n3 4\n', false],
    ['debug\n+ 4\nCase #1: 8\n', false],
  ])('gets past the first toll of %j: %s', (text, isPast) => {
    expect(hasTolls(text)).toBe(isPast);
  });

  test('tells whether T is missing, also with a stray number in the first line of the case', () => {
    forAll(fc.tuple(anyProblem, fc.nat(5), fc.nat(20)), 300, ([problem, at, stray]) => {
      const [, header, ...rest] = inputText([problem]).split('\n');
      const broken = [header.split(' ').toSpliced(at, 0, stray).join(' '), ...rest].join('\n');
      const whole = [header, ...rest].join('\n');
      const readsWithCount = broken === `1 ${whole}`;
      expect([whole, `1 ${whole}`, `1\n${broken}`, broken].map(lacksCount)).toEqual([
        true,
        false,
        false,
        !readsWithCount,
      ]);
    });
  });

  test('reads what is printed', () => {
    forAll(fc.array(anyProblem, { minLength: 1, maxLength: 3 }), 100, (list) =>
      expect(parse(inputText(list))).toEqual(list),
    );
  });

  test('gives valid problems or a typed error on mutated input, and is no stricter than the validator', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0123 \n+-*/')));
    const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(2), fc.array(byte, { maxLength: 2 }));
    forAll(fc.array(edit, { minLength: 1, maxLength: 3 }), 3000, (edits) => {
      const bytes = Uint8Array.from(
        edits.reduce((all, [at, cut, added]) => all.toSpliced(at, cut, ...added), [...Buffer.from(SAMPLE)]),
      );
      const strictlyValid = [...violations(bytes, contestLimits(2))].length === 0;
      let parsed;
      try {
        parsed = parse(bytes);
      } catch (error) {
        expect([InputError, LimitError]).toContain(error.constructor);
        return expect(strictlyValid).toBe(false);
      }
      expect(() => parsed.forEach(checkProblem)).not.toThrow();
      if (strictlyValid) expect(inputText(parsed)).toBe(Buffer.from(bytes).toString());
    });
  });
});

describe('the validator', () => {
  test.each([
    ['a clean file', SAMPLE, []],
    ['a byte-order mark', `\ufeff${SAMPLE}`, [1]],
    ['CRLF, once', SAMPLE.replaceAll('\n', '\r\n'), [1]],
    ['UTF-16', utf16(SAMPLE), [1]],
    ['no final newline', SAMPLE.trim(), [20]],
    ['a blank last line', `${SAMPLE}\n`, [21]],
    ['a blank line', withLine(3, '', '+ 4'), [3]],
    ['a glued toll', withLine(3, '+4'), [3]],
    ['a tab', withLine(3, '+\t4'), [3]],
    [
      'several faults',
      SAMPLE.replace('+ 4', '+ 5 ').replace('2 2 1 1 2', '02 2 21 1 2').replace('2 2 2\n', '1 3 2\n'),
      [3, 3, 8, 8, 20],
    ],
    ['too few cases', withLine(1, '4'), [21]],
    ['nothing', '', [1]],
  ])('finds the lines at fault with %s', (_, input, lines) => {
    expect([...violations(Buffer.from(input), contestLimits(2))].map(({ line }) => line)).toEqual(lines);
  });

  test('allows no customers in set 1', () => {
    expect([...violations(Buffer.from(SAMPLE), contestLimits(1))].map(({ line }) => line)).toEqual([2, 8, 15]);
  });
});
