// The steps of a random walk over the playground. Each does one thing on the page, and the same to a plain model.
// A step gets three random numbers to choose with, and returns what it did, or nothing if it cannot be done now.
import { expect } from 'vitest';
import { inputText } from '../../src/format/print.js';
import { parse } from '../../src/index.js';
import { field, keys, spot } from './page.js';

export const INPUT = 'Judge input';
/** More customers would make the walk slow. */
const MOST_CUSTOMERS = 7;

const among = (items, number) => items[number % items.length];
const isAt = (place, { row, column }) => place.row === row && place.column === column;
const placesOf = ({ start, customers }) => [start, ...customers];
const caseOf = (model) => parse(model.readable)[model.index];
const button = (page, name) => page.getByRole('button', { name, exact: true });
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);
export const isPlaying = async (page) => (await page.locator('.player .primary').textContent()) === 'Pause';

/** The model before the first step. `readable` is the last text without an error. */
export function modelOf(text) {
  return { text, readable: text, index: 0, past: [], future: [] };
}

/** Undo must come back to a text that was finished. It may skip one in the middle of typing. */
function write(model, text, typedIn) {
  const isFinished = !typedIn || model.typedIn !== typedIn;
  model.past.push({ text: model.text, readable: model.readable, isFinished });
  Object.assign(model, { text, typedIn, future: [] });
  try {
    parse(text);
    model.readable = text;
  } catch {
    // The page goes on showing the last text that could be read.
  }
}

/** An edit on the map or in the form. `change` returns false if the page must refuse it. */
async function edit({ page, model }, change, typedIn) {
  // Keys in one field make one edit, so that typing 12 for N drops nobody at 1.
  const before = typedIn && model.typedIn === typedIn ? model.beforeTyping : model.readable;
  const cases = parse(before);
  if (change(cases[model.index]) === false) return;
  model.beforeTyping = before;
  if (model.text !== model.readable)
    await expect.poll(() => page.locator('main').innerText(), { message: 'rule 3' }).toMatch(/Undo brings it back/);
  write(model, inputText(cases), typedIn);
}

function moveTo(problem, number, to) {
  const places = placesOf(problem);
  if (places.some((place, other) => other !== number && isAt(place, to))) return false;
  Object.assign(places[number], to);
}

function resize(problem, size) {
  const start = { row: Math.min(size, problem.start.row), column: Math.min(size, problem.start.column) };
  const customers = problem.customers.filter((home) => Math.max(home.row, home.column) <= size && !isAt(home, start));
  Object.assign(problem, { size, start, customers });
}

/** The crossings in view, by the numbers of the streets. */
async function lookAtMap(page) {
  await page.evaluate(() => scrollTo(0, 0));
  const numbers = (await page.locator('.streets text').allTextContents()).map(Number);
  const [columns, rows] = [numbers.slice(0, numbers.length / 2), numbers.slice(numbers.length / 2)];
  return rows.flatMap((row) => columns.map((column) => ({ row, column })));
}

/** Does something on the map, and expects the view to stay. The player may move a view that lacks part of the city. */
async function onMap({ page, model }, use) {
  const crossings = await lookAtMap(page);
  if (crossings.length < caseOf(model).size ** 2 && (await isPlaying(page))) return undefined;
  const done = await use(crossings);
  expect(await lookAtMap(page), `rule 2: the view after "${done}"`).toEqual(crossings);
  return done;
}

const taps = (walk, [first, second, pace]) =>
  onMap(walk, async (crossings) => {
    const { page, pointer, model } = walk;
    if (caseOf(model).customers.length >= MOST_CUSTOMERS) return undefined;
    const targets = [first, second].slice(0, 1 + (pace % 2)).map((number) => among(crossings, number));
    const wait = among([0, 100, 300], pace);
    // Both are aimed at before the first is tapped.
    const points = await Promise.all(targets.map(({ row, column }) => spot(page, row, column)));
    for (const [index, target] of targets.entries()) {
      if (index > 0) await page.waitForTimeout(wait);
      await pointer.tap(points[index]);
      await edit(walk, (problem) => {
        if (placesOf(problem).some((place) => isAt(place, target))) return false;
        problem.customers.push({ ...target, payment: 1 });
      });
    }
    return `tap ${JSON.stringify(targets)}, ${wait} ms apart`;
  });

const drag = (walk, [which, where, overshoot]) =>
  onMap(walk, async (crossings) => {
    const { page, pointer, model } = walk;
    const places = placesOf(caseOf(model));
    const [from, to] = [among(places, which), among(crossings, where)];
    if (isAt(from, to) || !crossings.some((one) => isAt(one, from))) return undefined;
    const [start, end] = [await spot(page, from.row, from.column), await spot(page, to.row, to.column)];
    const past = to.row === crossings.at(-1).row && overshoot % 2 ? 15 : 0;
    await pointer.drag(start, { x: end.x, y: end.y + past });
    await edit(walk, (problem) => moveTo(problem, places.indexOf(from), to));
    return `drag (${from.row}, ${from.column}) to ${past} px below (${to.row}, ${to.column})`;
  });

/** For each field: the largest number that the walk types, the largest that the page takes, and what it changes. */
const fieldsOf = ({ size, start }) => ({
  'Size N': { most: 12, max: 100, set: resize },
  'Minutes M': { most: 14, min: 0, max: 200, set: (problem, minutes) => (problem.minutes = minutes) },
  'north amount': { most: 4, max: 1e6, set: (problem, amount) => (problem.tolls.north.amount = amount) },
  'Start row': { most: size + 1, max: size, set: (problem, row) => moveTo(problem, 0, { ...start, row }) },
});

/** Mostly goes on in the field that has the focus, as someone does who corrects a number. */
async function typeInField(walk, [which, number, stays]) {
  const { page, model } = walk;
  const fields = fieldsOf(caseOf(model));
  const focused = await page.evaluate(() => document.activeElement.ariaLabel);
  const name = focused in fields && stays % 4 ? focused : among(Object.keys(fields), which);
  const { most, min = 1, max, set } = fields[name];
  if (name !== focused) {
    await field(page, name).focus();
    model.typedIn = undefined;
  }
  let text = await field(page, name).inputValue();
  const digits = String(number % (most + 1));
  await keys(page, 'End');
  for (const key of [...new Array(text.length).fill('Backspace'), ...digits]) {
    await keys(page, key);
    text = key === 'Backspace' ? text.slice(0, -1) : text + key;
    if (text && Number(text) >= min && Number(text) <= max) await edit(walk, (one) => set(one, Number(text)), name);
  }
  return `type ${digits} for ${name}`;
}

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
async function retype(walk, [which, other]) {
  if (walk.model.text !== walk.model.readable) return undefined;
  const { index, 0: old } = among([...walk.model.text.matchAll(/(?<=[-+*/] )\d/g)], which);
  const digit = other % 3 ? old : String(1 + (other % 4));
  await typeInBox(walk, index + 1, index + 1, ['Backspace', digit]);
  return `type ${digit} over the amount ${old} at character ${index}`;
}

async function breakOrMend(walk, [which]) {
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

async function travel({ page, pointer, model }, name, byKey) {
  await (byKey ? keys(page, name === 'Undo' ? 'Control+z' : 'Control+y') : pointer.press(button(page, name)));
  model.index = (await field(page, 'Case').count()) ? Number(await field(page, 'Case').inputValue()) - 1 : 0;
  model.typedIn = undefined;
  return field(page, INPUT).inputValue();
}

async function undo(walk, [byKey]) {
  const { text, readable, past, future } = walk.model;
  if (!past.some((one) => one.isFinished && one.text !== text)) return undefined;
  // An edit that ends where it began is a step too.
  let [shown, presses] = [text, 0];
  for (; shown === text && presses < past.length; presses++) shown = await travel(walk, 'Undo', byKey % 2);
  let earlier = past.pop();
  while (earlier.text !== shown && (!earlier.isFinished || earlier.text === text)) earlier = past.pop();
  expect(shown, 'rule 3: the text after Undo').toBe(earlier.text);
  future.push({ text, readable, presses });
  Object.assign(walk.model, { text: earlier.text, readable: earlier.readable });
  return 'Undo';
}

async function redo(walk, [byKey]) {
  const { model } = walk;
  if (model.future.length === 0) return undefined;
  const { text, readable, presses } = model.future.pop();
  for (let press = 0; press < presses; press++) await travel(walk, 'Redo', byKey % 2);
  model.past.push({ text: model.text, readable: model.readable, isFinished: true });
  Object.assign(model, { text, readable });
  return 'Redo';
}

/** The walk waits for the next minute after each step, so taps within the first minute belong to this step. */
async function play(walk, numbers) {
  await walk.pointer.press(walk.page.locator('.player .primary'));
  const tapped = numbers[0] % 2 ? await taps(walk, numbers) : undefined;
  return tapped ? `Play or Pause, and at once ${tapped}` : 'Play or Pause';
}

async function anotherCase({ page, pointer, model }) {
  const last = parse(model.readable).length - 1;
  if (last === 0) return undefined;
  const name = model.index === last ? 'Previous case' : 'Next case';
  await pointer.press(button(page, name));
  model.index += model.index === last ? -1 : 1;
  model.typedIn = undefined;
  return name;
}

async function remove(walk) {
  if (caseOf(walk.model).customers.length < 3) return undefined;
  await walk.pointer.press(button(walk.page, 'Remove Customer A'));
  await edit(walk, (problem) => problem.customers.shift());
  return 'remove A';
}

/** Each with its weight. */
export const STEPS = [
  [taps, 3],
  [drag, 4],
  [typeInField, 5],
  [retype, 1],
  [breakOrMend, 2],
  [undo, 3],
  [redo, 2],
  [play, 1],
  [anotherCase, 1],
  [remove, 1],
];
