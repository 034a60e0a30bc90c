// The steps of a random walk over the playground. Each does one thing on the page, and the same to a plain model.
// A step gets three random numbers to choose with, and returns what it did, or nothing if it cannot be done now.
import { expect } from 'vitest';
import { field, keys, spot } from '../page.js';
import { breakOrMend, pasteInputAndOutput, pasteTypo, retype, typeSecondCase } from './box.js';
import { addTwice, fillAndRemove, pressAfterRefusal, remove, removeTwice, typeInField, typeRefused } from './form.js';
import { among, button, caseOf, casesIn, edit, INPUT, isAt, MOST_CUSTOMERS, moveTo, placesOf } from './model.js';

export const isPlaying = async (page) => (await page.locator('.player .primary').textContent()) === 'Pause';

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

/** A drag by a finger leaves the focus in the field, so the next key goes on with its number. */
async function typeAroundDrag(walk, numbers) {
  const done = [
    await typeInField(walk, numbers, 'Minutes M'),
    await drag(walk, numbers),
    await typeInField(walk, numbers.toReversed(), 'Minutes M'),
  ];
  return done.filter(Boolean).join(', ');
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
  if (byKey % 2 && (await walk.page.locator('input:focus[aria-invalid=true]').count()))
    expect(await travel(walk, 'Undo', true), 'rule 8: the first Ctrl+Z takes back the refused number').toBe(text);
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
  const last = casesIn(model.readable).length - 1;
  if (last === 0) return undefined;
  const name = model.index === last ? 'Previous case' : 'Next case';
  await pointer.press(button(page, name));
  model.index += model.index === last ? -1 : 1;
  model.typedIn = undefined;
  return name;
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
  [typeAroundDrag, 2],
  [typeRefused, 2],
  [pressAfterRefusal, 1],
  [fillAndRemove, 1],
  [removeTwice, 2],
  [addTwice, 2],
  [pasteTypo, 2],
  [pasteInputAndOutput, 1],
  [typeSecondCase, 2],
];
