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

describe('an output that is given while the input has an error', () => {
  const drop = (store, text) => openFiles(store, [new File([text], 'b.txt')], false);
  const waiting = async (giveInput, giveOutput) => {
    const store = opened();
    await giveInput(store, `${OTHER}x`);
    await giveOutput(store, SAMPLE_ANSWERS);
    expect(store.isOutputWaiting).toBe(true);
    return store;
  };
  const type = (store, text) => typeInput(store, text, Symbol());

  test('waits until that is mended, however each of them came', async () => {
    for (const giveInput of [typeInput, type, drop])
      for (const giveOutput of [typeOutput, drop])
        for (const mend of [typeInput, type, drop]) {
          const store = await waiting(giveInput, giveOutput);
          await mend(store, `${OTHER}y`);
          await mend(store, OTHER);
          expect([store.isOutputWaiting, store.now.output, store.now.outdated]).toEqual([false, SAMPLE_ANSWERS, []]);
        }
  });

  test.each([
    ['an output in the wrong box', SAMPLE_ANSWERS, SAMPLE],
    ['a text that was cut short', SAMPLE.slice(0, SAMPLE.length / 2), SAMPLE],
    ['a case in another layout', '2 0 1 1 9  +1 +1 +1 +1', `1\n${ONE}`],
  ])('is compared once %s is replaced by the right input', (_, broken, mended) => {
    const store = opened();
    typeInput(store, broken);
    typeOutput(store, SAMPLE_ANSWERS);
    typeInput(store, mended);
    expect([store.isOutputWaiting, store.now.output, store.now.outdated]).toEqual([false, SAMPLE_ANSWERS, []]);
  });

  test('still waits while the box is emptied for the mended text', async () => {
    const store = await waiting(typeInput, typeOutput);
    type(store, '');
    typeInput(store, OTHER);
    expect([store.isOutputWaiting, store.now.output]).toEqual([false, SAMPLE_ANSWERS]);
  });

  test('leaves the chosen case when the text is mended', () => {
    const store = opened(OTHER, 2);
    typeInput(store, `${OTHER}x`);
    typeOutput(store, SAMPLE_ANSWERS);
    type(store, OTHER);
    expect(store.now).toMatchObject({ index: 2, output: SAMPLE_ANSWERS, outdated: [] });
  });

  test('is not taken if it was dropped with an input that is too long to mend in the box', async () => {
    const store = opened();
    await openFiles(store, [new File([`${LARGE}x`], 'b.in'), new File([SAMPLE_ANSWERS], 'b.ans')], false);
    expect([store.now.output, store.messageAt('input')]).toEqual([undefined, expect.stringMatching(/^b\.in: line/)]);
  });

  test('is put aside by an input that is not the mended one', async () => {
    for (const give of [typeInput, drop])
      for (const text of [SAMPLE, `${SAMPLE}x`]) {
        const store = await waiting(typeInput, typeOutput);
        await give(store, text);
        expect(store.now.output).toBeUndefined();
      }
  });

  test('stays after an edit in the form, if the text with the error was of this file', () => {
    const store = opened();
    typeInput(store, `${SAMPLE}x`);
    typeOutput(store, SAMPLE_ANSWERS);
    store.edit((problem) => retimed(problem, 5), 'form');
    expect(store.now).toMatchObject({ output: SAMPLE_ANSWERS, outdated: [0] });
  });

  test('is not compared with another case that is pasted into a large file', () => {
    const store = opened(LARGE);
    type(store, `1\n${ONE}x`);
    typeOutput(store, 'Case #1: 1');
    typeInput(store, '3 1 3 1 3  +4 -2 *1 /4  1 2 4');
    expect(store.now).toMatchObject({ output: 'Case #1: 1', outdated: [0] });
  });

  test('is put aside with the input for which it was meant', async () => {
    const store = await waiting(typeInput, typeOutput);
    store.edit((problem) => retimed(problem, 5), 'form');
    expect([store.now.output, store.messageAt('form')]).toEqual([undefined, expect.stringContaining('and output')]);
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
