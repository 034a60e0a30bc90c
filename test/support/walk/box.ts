// The walk's steps in the boxes for the input and the output.
import { expect } from 'vitest';
import { inputText, outputText } from '../../../src/format/print.js';
import { solve } from '../../../src/index.js';
import { drop, field, keys } from '../page.js';
import { among, casesIn, INPUT, lacksCount, modelOf, write } from './model.js';
import { drawn } from './still.js';

const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

/** An output that is wrong for all cases but the second. */
export const outputFor = (cases) => outputText(cases.map((one, at) => (at === 1 ? solve(one) : -999n)));

/** Selects a part of the input box, and presses keys there. */
async function typeInBox({ page, pointer, model }, from, to, names) {
  const box = field(page, INPUT);
  if (!(await hasFocus(box))) {
    await pointer.press(box);
    model.typedIn = undefined;
  }
  await box.evaluate((area, range) => area.setSelectionRange(...range), [from, to]);
  for (const key of names) {
    await keys(page, key);
    if (key === 'Backspace' && from === to) from--;
    const typed = { Backspace: '', Enter: '\n' }[key] ?? key;
    write(model, model.text.slice(0, from) + typed + model.text.slice(to), INPUT);
    from = to = from + typed.length;
  }
}

/** Mostly types the same number again. */
export async function retype(walk, [which, other]) {
  if (walk.model.text !== walk.model.readable) return undefined;
  const { index, 0: old } = among([...walk.model.text.matchAll(/(?<=[-+*/] )\d/g)], which);
  const digit = other % 3 ? old : String(1 + (other % 4));
  await typeInBox(walk, index + 1, index + 1, ['Backspace', digit]);
  return `type ${digit} over the amount ${old} at character ${index}`;
}

export async function breakOrMend(walk, [which]) {
  const { text, readable } = walk.model;
  if (text === readable) {
    const { index, 0: line } = among([...text.matchAll(/(?<=\n).+\n/g)], which);
    await typeInBox(walk, index, index + line.length, ['Backspace']);
    return `delete the line at character ${index}`;
  }
  // After an Undo, it may be a number that is missing, or a part of a line.
  const found = [...text].findIndex((character, at) => character !== readable[at]);
  const from = found < 0 ? text.length : found;
  const missing = readable.slice(from, from + readable.length - text.length);
  if (text.slice(0, from) + missing + text.slice(from) !== readable) return undefined;
  const names = [...missing].map((key) => (key === '\n' ? 'Enter' : key));
  await typeInBox(walk, from, from, names);
  return `type ${JSON.stringify(missing)} again`;
}

/** Pastes or drops the text without the amount of its first toll. Returns where that is missing. */
async function giveWithTypo({ page, model }, text, isDropped) {
  const { index, 0: amount } = /(?<=[-+*/] )\d+/.exec(text);
  const broken = text.slice(0, index) + text.slice(index + amount.length);
  await (isDropped ? drop(page, 'typo.in', broken) : field(page, INPUT).fill(broken));
  write(model, broken);
  const line = text.slice(0, index).split('\n').length;
  const error = () => page.locator('.source [role=alert]').textContent();
  await expect.poll(error, { message: 'rule 10' }).toContain(`line ${line}, case 1: expected the north toll`);
  return { index, amount };
}

export async function pasteTypo(walk, [drops, leavesOutT]) {
  const { text, readable, hidden } = walk.model;
  if (text !== readable) return undefined;
  // A dropped file would take the place of a large one.
  const isDropped = drops % 2 && !hidden;
  const given = leavesOutT % 2 ? text.replace(/^1\n/, '') : text;
  await giveWithTypo(walk, given, isDropped);
  return `${isDropped ? 'drop' : 'paste'} the text with a typo${lacksCount(given) ? ', without T' : ''}`;
}

/** The output is taken only once the input is mended. Undo is not followed back beyond this step. */
export async function pasteInputAndOutput(walk, [dropsInput, dropsOutput]) {
  const { page, model } = walk;
  if (model.judged.length === 0) return undefined;
  const cases = casesIn(model.readable).map((one) => ({ ...one, minutes: 4 + ((one.minutes + 1) % 10) }));
  const { index, amount } = await giveWithTypo(walk, inputText(cases), dropsInput % 2);
  const box = field(page, 'Your output');
  const giveOutput = () => (dropsOutput % 2 ? drop(page, 'a.out', outputFor(cases)) : box.fill(outputFor(cases)));
  const before = await box.inputValue();
  await giveOutput();
  await expect.poll(() => page.locator('.cases').textContent(), { message: 'rule 6' }).toContain('Mend the input');
  expect(await box.inputValue(), 'rule 6: the output stays').toBe(before);
  await drawn(page);
  await typeInBox(walk, index, index, [...amount]);
  await giveOutput();
  // Keys within a second make one undo step, so the next step could join this one.
  await page.waitForTimeout(1100);
  Object.assign(model, modelOf(inputText(cases), { judged: cases }), { index: model.index, typedIn: undefined });
  return 'give another input with a typo, and its output before and after the typo is mended';
}

export async function typeSecondCase(walk) {
  const { text, readable, hidden } = walk.model;
  if (!hidden || text !== readable) return undefined;
  await typeInBox(walk, text.length, text.length, [...'1 0 1 1 1 -1 -1 -1 -1']);
  await typeInBox(walk, 0, 1, ['2']);
  return 'type a second case, and 2 for T';
}
