import { expect, test } from 'vitest';
import { CaseFile } from '../../src/web/state/case-file.js';
import { moved, resized, retimed } from '../../src/web/state/edits.js';
import { Store } from '../../src/web/state/store.js';
import { openFiles, typeInput } from '../../src/web/state/texts.js';
import { SAMPLE, SAMPLE_ANSWERS } from '../support/command.js';

const opened = (text = SAMPLE) => new Store({ file: CaseFile.read('a.in', text), index: 0 });
const setMinutes = (store, minutes) => store.edit((problem) => retimed(problem, minutes), 'form');

test('each change is undone and redone, and a new one ends what could be redone', () => {
  const store = opened();
  const state = () => [store.problem.minutes, store.canUndo, store.canRedo];
  for (const minutes of [7, 8]) setMinutes(store, minutes);
  const states = ['undo', 'undo', 'undo', 'redo'].map((step) => (store[step](), state()));
  expect(states).toEqual([
    [7, true, true],
    [3, false, true],
    [3, false, true],
    [7, true, true],
  ]);
  setMinutes(store, 9);
  expect(state()).toEqual([9, true, false]);
});

test('typing 12 for N through 1 drops nobody, and is one step to undo', () => {
  const store = opened();
  const typing = Symbol();
  store.edit((problem) => resized(problem, 1), 'form', typing);
  expect([store.problem.customers, store.messageAt('form')]).toEqual([[], expect.stringContaining('Dropped A')]);
  store.edit((problem) => resized(problem, 12), 'form', typing);
  expect([store.problem.size, store.problem.customers.length, store.messageAt('form')]).toEqual([12, 1, undefined]);
  store.undo();
  expect([store.now.file.text(), store.canUndo]).toEqual([SAMPLE, false]);
});

test.each([
  ['a drag', (store) => store.edit((problem) => moved(problem, 0, { row: 3, column: 3 }), 'map')],
  ['another case', (store) => store.choose(1)],
  ['Undo and Redo', (store) => (store.undo(), store.redo())],
])('a key does not continue an edit across %s', (_, between) => {
  const store = opened();
  const typing = Symbol();
  store.edit((problem) => retimed(problem, 7), 'form', typing);
  between(store);
  const before = store.now;
  store.edit((problem) => retimed(problem, 78), 'form', typing);
  expect(store.problem).toEqual({ ...before.file.at(before.index), minutes: 78 });
  store.undo();
  expect(store.now).toBe(before);
});

test('a case that is as it was is compared with the output again', () => {
  const store = opened();
  store.change({ output: SAMPLE_ANSWERS });
  const outdatedAfter = (minutes) => (setMinutes(store, minutes), store.now.outdated);
  expect([5, 6, 3, 5].map(outdatedAfter)).toEqual([[0], [0], [], [0]]);
});

test('no key puts the output aside while the number of cases stays', () => {
  const store = opened('1 2 0 20 1 1 +1 +1 +1 +1');
  store.change({ output: 'Case #1: 5' });
  for (const minutes of ['2', '', '2', '20']) typeInput(store, `1 2 0 ${minutes} 1 1 +1 +1 +1 +1`, Symbol());
  expect(store.now).toMatchObject({ output: 'Case #1: 5', outdated: [] });
});

test('what is put aside is told until the next change', () => {
  const store = opened();
  store.change({ output: SAMPLE_ANSWERS });
  typeInput(store, 'nonsense');
  setMinutes(store, 5);
  const text = 'The text with the error was put aside; Undo brings it back.';
  expect([store.messageAt('form'), store.putAsideNote]).toEqual([text, undefined]);
  store.choose(0);
  expect([store.messageAt('form'), store.putAsideNote]).toEqual([undefined, text]);
  store.load(CaseFile.read('b.in', SAMPLE));
  expect(store.putAsideNote).toBe("Your program's output was put aside; Undo brings it back.");
  store.undo();
  expect(store.putAsideNote).toBeUndefined();
});

test("a selection, which the player also makes, ends only the map's message", () => {
  const store = opened();
  for (const area of ['map', 'input']) store.say(area, 'refused');
  store.select(undefined);
  expect([store.messageAt('map'), store.inputError]).toEqual([undefined, 'refused']);
});

test('an error that ends in a question gets no full stop', () => {
  const store = opened();
  typeInput(store, SAMPLE.replace('1 2 4\n', ''));
  expect(store.now.draft.error).toContain('is a customer line missing? The map');
});

test.each([
  ['out.txt', SAMPLE_ANSWERS, false],
  ['out.txt', '8\nIMPOSSIBLE\n1\n', false],
  ['a.out', SAMPLE_ANSWERS, true],
])('%s and an input are told apart in either order (%#)', async (name, output, isOnOutput) => {
  const files = [new File([output], name), new File([SAMPLE], 'input.txt')];
  for (const order of [files, files.toReversed()]) {
    const store = opened('1 2 0 20 1 1 +1 +1 +1 +1');
    await openFiles(store, order, isOnOutput);
    expect([store.now.file.name, store.now.output]).toEqual(['input.txt', output]);
  }
});

test('a third file is not taken for the output', async () => {
  const store = opened();
  const files = [SAMPLE, SAMPLE_ANSWERS, 'int main() {}'].map((text, index) => new File([text], `${index}.txt`));
  await openFiles(store, files, false);
  expect([store.now.output, store.inputError]).toEqual([undefined, expect.stringMatching(/^2\.txt: /)]);
});

test('a second input with an error is not taken for the output', async () => {
  const store = opened();
  await openFiles(store, [new File([SAMPLE], 'a.txt'), new File([`${SAMPLE}x`], 'b.txt')], false);
  expect([store.now.output, store.now.draft.error]).toEqual([undefined, expect.stringMatching(/^b\.txt: /)]);
});

test('the whole text of a file can hold a case that has an error', () => {
  const { file } = opened('2\n2 0 1 1 1 +1 +1 +1 +1\n2 0 1 1 1 +2 +2 +2 +2\n').now;
  expect(file.text({ index: 0, text: '1\n2 0 x' })).toBe('2\n2 0 x\n2 0 1 1 1 +2 +2 +2 +2\n');
});

test('a file keeps its name when a pasted slip is taken out again', () => {
  const store = opened();
  typeInput(store, `${SAMPLE}x`);
  typeInput(store, SAMPLE, Symbol());
  expect(store.now.file.name).toBe('a.in');
});

test('a file that is mended has its own name', async () => {
  const store = opened();
  await openFiles(store, [new File([`${SAMPLE}xx`], 'b.in')], false);
  for (const rest of ['x', '']) typeInput(store, SAMPLE + rest, Symbol());
  expect(store.now.file.name).toBe('b.in');
});

test('a refused edit gives its reason, and is no change', () => {
  const store = opened();
  expect(store.edit((problem) => moved(problem, 0, problem.start), 'map')).toBe('(1, 3) is taken by the start.');
  expect(store.canUndo).toBe(false);
});

test('Undo and Redo both lead to the case that was changed', () => {
  const store = opened();
  store.choose(1);
  setMinutes(store, 7);
  store.choose(2);
  store.undo();
  expect([store.now.index, store.problem.minutes]).toEqual([1, 1]);
  store.redo();
  expect([store.now.index, store.problem.minutes]).toEqual([1, 7]);
});

test('choosing a case or a view is no step to undo, and ends the selection', () => {
  const store = opened();
  for (const look of [() => store.choose(2), () => store.setView({ mode: 'table' })]) {
    store.select('start');
    look();
    expect(store.selected).toBeUndefined();
  }
  store.choose(3);
  expect([store.now.index, store.view.mode, store.canUndo]).toEqual([2, 'table', false]);
});

test('output is outdated for an edited case, cleared by a new file, and brought back by Undo', () => {
  const store = opened();
  setMinutes(store, 5);
  store.change({ output: SAMPLE_ANSWERS });
  store.choose(2);
  setMinutes(store, 7);
  store.load(CaseFile.read('b.in', SAMPLE));
  expect(store.now).toMatchObject({ index: 0, output: undefined, outdated: [] });
  store.undo();
  expect(store.now).toMatchObject({ index: 2, output: SAMPLE_ANSWERS, outdated: [2] });
});

test('a preview is shown without being a change, and ends with any other', () => {
  const store = opened();
  store.showPreview({ ...store.problem, minutes: 9 });
  expect([store.problem.minutes, store.now.file.text(), store.canUndo]).toEqual([9, SAMPLE, false]);
  store.select(0);
  expect(store.problem.minutes).toBe(3);
});

test('in a large file, text with an error is kept for Undo when another case is chosen', () => {
  const store = opened(`3000\n${'2 0 1 1 1 +1 +1 +1 +1\n'.repeat(3000)}`);
  const draft = { text: 'half typed', error: 'not a case' };
  store.change({ draft });
  store.choose(5);
  expect(store.now.draft).toBeUndefined();
  store.undo();
  expect(store.now).toMatchObject({ index: 0, draft });
});
