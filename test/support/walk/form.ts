// The walk's steps in the form.
import { expect } from 'vitest';
import { inputText } from '../../../src/format/print.js';
import { added } from '../../../src/web/state/edits.js';
import { field, keys } from '../page.js';
import { among, button, caseOf, casesIn, copyOf, edit, INPUT, isAt, MOST_CUSTOMERS, moveTo } from './model.js';
import { bringIntoView, expectStill } from './still.js';

const customerName = (index) => `Customer ${'ABCDEFGHI'[index]}`;
const addCustomer = (problem) => Object.assign(problem, added(problem).problem);

function resize(problem, size) {
  const start = { row: Math.min(size, problem.start.row), column: Math.min(size, problem.start.column) };
  const customers = problem.customers.filter((home) => Math.max(home.row, home.column) <= size && !isAt(home, start));
  Object.assign(problem, { size, start, customers });
}

/** For each field: the largest number that the walk types, the largest that the page takes, and what it changes. */
const fieldsOf = ({ size, start, customers }) => ({
  'Size N': { most: 12, max: 100, set: resize },
  'Minutes M': { most: 14, min: 0, max: 200, set: (problem, minutes) => (problem.minutes = minutes) },
  'north amount': { most: 4, max: 1e6, set: (problem, amount) => (problem.tolls.north.amount = amount) },
  'Start row': { most: size + 1, max: size, set: (problem, row) => moveTo(problem, 0, { ...start, row }) },
  ...(customers.length > 0 && {
    [`${customerName(customers.length - 1)} payment`]: {
      most: 4,
      max: 1e6,
      set: (problem, payment) => (problem.customers.at(-1).payment = payment),
    },
  }),
});

/** After a refused number. If the keys in the field have changed nothing, they leave no step to undo either. */
function takeBack(model, before, name) {
  Object.assign(model, copyOf(before));
  if (model.typedIn === name && inputText(casesIn(model.beforeTyping)) === model.readable)
    Object.assign(model, copyOf(model.atFirstKey));
}

/** Mostly goes on in the field that has the focus, as someone does who corrects a number. */
export async function typeInField(walk, [which, number, stays], wanted) {
  const { page, model } = walk;
  const fields = fieldsOf(caseOf(model));
  const focused = await page.evaluate(() => document.activeElement.ariaLabel);
  const name = wanted ?? (focused in fields && stays % 4 ? focused : among(Object.keys(fields), which));
  const { most, min = 1, max, set } = fields[name];
  await bringIntoView(field(page, name));
  if (name !== focused) {
    await field(page, name).focus();
    model.typedIn = undefined;
  }
  let text = await field(page, name).inputValue();
  const digits = String(number % (most + 1));
  const before = copyOf(model);
  await keys(page, 'End');
  for (const key of [...new Array(text.length).fill('Backspace'), ...digits]) {
    await expectStill(page, `${key} in ${name}`, () => keys(page, key));
    text = key === 'Backspace' ? text.slice(0, -1) : text + key;
    const isInRange = text && Number(text) >= min && Number(text) <= max;
    if (!isInRange || (await edit(walk, (one) => set(one, Number(text)), name)) === false)
      takeBack(model, before, name);
  }
  return `type ${digits} for ${name}`;
}

/** Types over a number. The first digit is taken, and the whole is too large. */
export async function typeRefused({ page, model }, [which, first]) {
  const name = among(['Size N', 'Minutes M', 'Start row'], which);
  const digits = `${2 + (first % 3)}50`;
  await field(page, name).blur();
  await field(page, name).selectText();
  await bringIntoView(field(page, name));
  await expectStill(page, `${digits} in ${name}`, () => keys(page, ...digits));
  model.typedIn = undefined;
  await expect.poll(() => page.locator('.editor').textContent()).toContain('Still using');
  expect(await field(page, INPUT).inputValue(), `rule 8: ${digits} for ${name}`).toBe(model.text);
  return `type ${digits} over ${name}`;
}

/** The right end of a button, or the left end of a field, where it has no arrows. */
async function aimAt(control) {
  await bringIntoView(control);
  const { x, y, width, height } = await control.boundingBox();
  const isField = await control.evaluate((element) => element.matches('input'));
  return { x: isField ? x + 8 : x + width - 15, y: y + height / 2 };
}

/** Leaves a refused number by a press on a field of another row. */
export async function pressAfterRefusal(walk, [first, which]) {
  const { page, pointer, model } = walk;
  const { length } = caseOf(model).customers;
  if (length === 0) return undefined;
  const typed = await typeRefused(walk, [2, first]);
  const name = `${customerName(which % length)} row`;
  const spot = await aimAt(field(page, name));
  await expectStill(page, `a press on ${name} after a refusal`, () => pointer.tap(spot));
  expect(await page.evaluate(() => document.activeElement.ariaLabel), 'rule 7').toBe(name);
  return `${typed}, and press ${name}`;
}

/** Presses a button, and returns how to press that spot again. */
async function pressButton(walk, name, change) {
  const { page, pointer } = walk;
  const spot = await aimAt(button(page, name));
  // A tap that follows another within 400 ms may count as the second of a double tap.
  if (pointer.hasTouch) await page.waitForTimeout(450);
  const press = () => expectStill(page, name, () => pointer.tap(spot), name === 'Add a customer');
  await press();
  await edit(walk, change);
  return press;
}

/** The second press must repeat the change, or make none. */
async function pressTwice(walk, name, change) {
  const { page, model } = walk;
  const pressAgain = await pressButton(walk, name, change);
  await pressAgain();
  const shown = await field(page, INPUT).inputValue();
  if (shown !== model.text) await edit(walk, change);
  expect(shown, `rule 7: ${name}`).toBe(model.text);
  model.typedIn = undefined;
  return `${name}, twice`;
}

export function removeTwice(walk, [which]) {
  const { length } = caseOf(walk.model).customers;
  if (length < 3) return undefined;
  const remove = ({ customers }) => customers.splice(which % length, 1).length > 0;
  return pressTwice(walk, `Remove ${customerName(which % length)}`, remove);
}

export function addTwice(walk) {
  const { size, customers } = caseOf(walk.model);
  if (customers.length + 2 > Math.min(MOST_CUSTOMERS, size * size - 1)) return undefined;
  return pressTwice(walk, 'Add a customer', addCustomer);
}

/** Fills the list so that it scrolls, removes the last customers, and then types in a row that is still in view. */
export async function fillAndRemove(walk, numbers) {
  const count = () => caseOf(walk.model).customers.length;
  if (caseOf(walk.model).size < 3) return undefined;
  while (count() < MOST_CUSTOMERS) await pressButton(walk, 'Add a customer', addCustomer);
  for (let left = 1 + (numbers[0] % 2); left > 0; left--)
    await pressButton(walk, `Remove ${customerName(count() - 1)}`, ({ customers }) => customers.pop());
  return `fill the list, remove its end, and ${await typeInField(walk, numbers, `${customerName(count() - 1)} payment`)}`;
}

export async function remove(walk) {
  if (caseOf(walk.model).customers.length < 3) return undefined;
  await pressButton(walk, 'Remove Customer A', ({ customers }) => customers.shift());
  return 'remove A';
}
