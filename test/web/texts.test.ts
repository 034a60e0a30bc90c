// What a text in one of the two boxes does to the store.
import { describe, expect, test } from 'vitest';
import { CaseFile } from '../../src/web/state/case-file.js';
import { retimed } from '../../src/web/state/edits.js';
import { meaningOf } from '../../src/web/state/meaning.js';
import { Store } from '../../src/web/state/store.js';
import { openFiles, typeInput, typeOutput, wholeText } from '../../src/web/state/texts.js';
import { SAMPLE, SAMPLE_ANSWERS } from '../support/command.js';

const ONE = '2 0 1 1 1\n+ 1\n+ 1\n+ 1\n+ 1\n';
const LARGE = `2000\n${ONE.repeat(2000)}`;
const OTHER = `3\n${ONE.repeat(3)}`;
const opened = (text = SAMPLE, index = 0) => new Store({ file: CaseFile.read('a.in', text), index });
const [KEYS, PASTED, OPENED] = [undefined, {}, { name: 'b.in' }];

test.each([
  [false, `1\n${ONE}`, KEYS, 'file'],
  [false, `2\n${ONE}x`, KEYS, 'file'],
  [false, ONE, PASTED, 'new'],
  [false, 'x', OPENED, 'new'],
  [true, `1\n${ONE}`, KEYS, 'case'],
  [true, `1\n${ONE}${ONE}`, KEYS, 'case'],
  [true, ONE, KEYS, 'case'],
  [true, '7', KEYS, 'case'],
  [true, '', KEYS, 'case'],
  [true, `2\n${ONE}${ONE}`, KEYS, 'other-count'],
  [true, `2\n${ONE}`, KEYS, 'other-count'],
  [true, `1\n${ONE}`, PASTED, 'case'],
  [true, '1 2 0 1 1 1  +1 +x +1 +1', PASTED, 'case'],
  [true, '3 1 3 1 3  +4 -2 *1 /4  1 9 4', PASTED, 'case'],
  [true, '3 1 3 1 3  x4 -2 *1 /4  1 2 4', PASTED, 'case'],
  [true, `2\n${ONE}${ONE}`, PASTED, 'new'],
  [true, `Sample 2\n2\n${ONE}x`, PASTED, 'new'],
  [true, ONE + ONE, PASTED, 'new'],
  [true, `1\n${ONE}${ONE}`, PASTED, 'new'],
  [true, `1O\n${ONE.repeat(10)}`, PASTED, 'new'],
  [true, `1\n${ONE}`, OPENED, 'new'],
])('with a large file: %s, the text %j of the origin %j means: %s', (isLarge, text, origin, meaning) => {
  expect(meaningOf({ isLarge }, text, origin)).toBe(meaning);
});

test.each([
  ['3 1 3 1 3  +4 -2 *1 /4  1 9 4', 1, "a customer's column"],
  ['\n3 1 3 1 3\n+ 4\n% 2\n* 1\n/ 4\n1 2 4\n', 4, 'the operator of the east toll'],
  ['3 1 3 1  +4 -2 *1 /4  1 2 4', 1, 'Ac'],
  ['3 1 3 1 3', 1, 'the north toll'],
  ['3 1 3 1 3  x4 -2 *1 /4  1 2 4', 1, 'the north toll'],
  ['3 1 3 1 3  4 -2 *1 /4  1 2 4', 1, 'the north toll'],
  ['1 3 1 3 1 3  +4 x2 *1 /4  1 2 4', 1, 'the east toll'],
  ['1 3 1 3 1 3  +4 -2 *1 /4  1 9 4', 1, "a customer's column"],
  ['1 3 1 -3 1 3  +4 -2 *1 /4  1 2 4', 1, 'M (the minutes)'],
  ['1 3 1 3 * 1 3  +4 -2 *1 /4  1 2 4', 1, 'found "*"'],
  ['1 3 1 3 1 -3  +4 -2 *1 /4  1 2 4', 1, 'Ac'],
  ['1 0 -3 1 1  +4 -2 *1 /4', 1, 'M (the minutes)'],
  ['3 1 -3 1 3  + 4 - 2 * 1 / 4  1 2 4', 1, 'M (the minutes)'],
  ['3 1 3 1  + 4 - 2 * 1 / 4  1 2 4', 1, 'Ac'],
  ['3 1 3 1 3 7\n+ 4\n- 2\n* 1\n/ 4\n1 2 4\n', 1, 'the north toll'],
  ['1 1 1 3 1 3\n+ 4\n- 2\n* 1\n/ 4\n1 2 4\n', 1, 'Ar'],
  ['Sample\n3 1 3 1 3\n+ 4\n- 2\n* 1\n/ 4\n1 9 4\n', 7, "a customer's column"],
  [ONE + ONE, 1, 'is the T line missing?'],
])('the error of %j is at line %i, and about %s', (text, line, words) => {
  const store = opened();
  typeInput(store, text);
  expect(store.now.draft).toMatchObject({ line, error: expect.stringMatching(`^line ${line}\\b`) });
  expect(store.now.draft.error).toContain(words);
});

describe('in a large file', () => {
  test.each([
    ['typed', `1\n${ONE}`],
    ['pasted with a typo', '2 0 1 1 1 +1 +1 +1 +x'],
  ])('keys cannot make two cases of one that was %s', (_, first) => {
    const store = opened(LARGE, 702);
    typeInput(store, first);
    typeInput(store, `2\n${ONE}${ONE}`, Symbol());
    expect([store.now.draft.error, wholeText(store.now)]).toEqual([expect.stringContaining('case 703 alone'), LARGE]);
  });

  test.each(['', '1 ', '1\n'])('a broken case after %j has its own number, and is copied in its place', (count) => {
    const store = opened(LARGE, 702);
    typeInput(store, `${count}2 0 1 1 9  +1 +1 +1 +1`);
    expect(store.now.draft.error).toMatch(/^line \d, case 703: /);
    expect(wholeText(store.now)).toBe(`2000\n${ONE.repeat(702)}2 0 1 1 9  +1 +1 +1 +1\n${ONE.repeat(1297)}`);
  });
});

test('a case without T may have a title', () => {
  expect(CaseFile.read('', `Sample\n${ONE}`).text()).toBe(`Sample\n1\n${ONE}`);
});

describe('while the input box shows an error', () => {
  const drop = (store, text) => openFiles(store, [new File([text], 'b.txt')], false);
  const type = (store, text) => typeInput(store, text, Symbol());
  const typeKey = (store, text) => typeOutput(store, text, Symbol());

  test.each([
    ['typed', type, OTHER],
    ['pasted', typeInput, OTHER],
    ['dropped', drop, OTHER],
    ['pasted, and too long for the box', typeInput, LARGE],
    ['dropped, and too long for the box', drop, LARGE],
  ])('of a text that was %s, no output is taken until it is mended', async (_, giveInput, input) => {
    for (const giveOutput of [typeOutput, typeKey, drop]) {
      const store = opened();
      typeOutput(store, 'Case #1: 5');
      await giveInput(store, `${input}x`);
      for (let tries = 0; tries < 2; tries++) await giveOutput(store, SAMPLE_ANSWERS);
      expect([store.now.output, store.messageAt('output')]).toEqual(['Case #1: 5', expect.stringContaining('Mend')]);
      await giveInput(store, input);
      await giveOutput(store, SAMPLE_ANSWERS);
      expect(store.now.output).toBe(SAMPLE_ANSWERS);
    }
  });

  test.each([
    ['small', OTHER],
    ['large', LARGE],
  ])('an output that is dropped with the %s input is not taken', async (_, input) => {
    const store = opened();
    await openFiles(store, [new File([SAMPLE_ANSWERS], 'b.ans'), new File([`${input}x`], 'b.in')], false);
    expect([store.now.output, store.inputError]).toEqual([undefined, expect.stringMatching(/^b\.in: line/)]);
  });

  test('of a text that was not taken, choosing a case goes on with the loaded file', () => {
    const store = opened();
    typeInput(store, `${LARGE}x`);
    store.choose(0);
    typeOutput(store, SAMPLE_ANSWERS);
    expect(store.now.output).toBe(SAMPLE_ANSWERS);
  });
});

test('a key does not discard an output that is too long to show', () => {
  const store = opened();
  const output = SAMPLE_ANSWERS.padEnd(60_000);
  typeOutput(store, output);
  typeOutput(store, '1', Symbol());
  expect([store.now.output, store.messageAt('output')]).toEqual([output, expect.stringContaining('too long')]);
});

test('a case of an earlier file does not keep an output', () => {
  const store = opened(`1\n${ONE}`);
  store.edit((problem) => retimed(problem, 5), 'form');
  store.load(CaseFile.read('b.in', '1 3 0 2 1 1 +2 +2 +2 +2'));
  expect(store.now.originals).toBeUndefined();
  typeOutput(store, 'Case #1: 4');
  typeInput(store, ONE);
  expect(store.now.output).toBeUndefined();
});
