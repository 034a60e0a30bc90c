// The form, where the random walk does not reach.
import { expect, test } from 'vitest';
import { crowded } from '../support/cases.js';
import { field, keys, open, press, tap, text, value } from '../support/page.js';
import { bringIntoView, drawn, expectStill } from '../support/walk/still.js';

const INPUT = 'Judge input';
const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
const TWO = '1\n10 2 20 1 1\n+ 1\n+ 1\n+ 1\n+ 1\n3 3 1\n10 3 2\n';

async function pressAtOneSpot(page, name, times) {
  const button = page.getByRole('button', { name, exact: true });
  await button.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await button.boundingBox();
  for (let press = 0; press < times; press++) await page.mouse.click(x + width - 15, y + height / 2, { delay: 50 });
}
const customersOf = async (page) => (await field(page, INPUT).inputValue()).trim().split('\n').slice(6);

test('presses on one spot remove the customers that follow, also at the end of a scrolled list', async () => {
  const page = await open({ input: `1 ${crowded(10, 1, '+ 1 + 1 + 1 + 1')}` });
  await field(page, 'Minutes M').fill('2');
  const before = await customersOf(page);
  await page.locator('.places').evaluate((list) => list.scrollTo(0, 1e4));
  await pressAtOneSpot(page, 'Remove Customer S', 4);
  expect(await customersOf(page)).toEqual(before.slice(0, 18));
});

test('a list that got shorter stays where it is scrolled, until a change from elsewhere would leave it blank', async () => {
  const page = await open({ input: null });
  for (let count = 0; count < 5; count++) await press(page, 'Add a customer');
  await drawn(page);
  for (const letter of 'IHG') await expectStill(page, letter, () => press(page, `Remove Customer ${letter}`));
  await expectStill(page, 'an arrow', () => field(page, 'Customer F payment').press('ArrowUp'));
  await field(page, INPUT).fill(TWO);
  await expect.poll(() => page.locator('.places').evaluate((list) => list.scrollTop)).toBe(0);
});

test('a double click on × removes one customer, also after a refusal', async () => {
  const page = await open({ input: null });
  await field(page, 'Customer A row').fill('9');
  await expectStill(page, 'B', () => page.getByRole('button', { name: 'Remove Customer B' }).dblclick());
  expect(await customersOf(page)).toEqual(['1 2 3', '1 5 2', '5 1 4']);
});

test.each([
  ['Customer D row', 'start'],
  ['Size N', 'end'],
])('with only %s on the screen, its refusal is in view, and the field looks refused', async (name, block) => {
  const page = await open({ input: null, viewport: { width: 667, height: 200 } });
  const outline = () => field(page, name).evaluate((input) => getComputedStyle(input).outlineColor);
  await field(page, name).focus();
  const usual = await outline();
  await field(page, name).evaluate((input, edge) => {
    input.scrollIntoView({ block: edge });
    scrollBy(0, edge === 'start' ? -60 : 60);
  }, block);
  await expectStill(page, name, () => keys(page, '9', '9', '9'));
  await text(page, '.form-message').toContain(`${name}: Use 1 to`);
  const { y, height } = await page.locator('.form-message').boundingBox();
  expect([y > -1, y + height < 201, (await outline()) === usual]).toEqual([true, true, false]);
});

test('the longest remark fits its line', async () => {
  const page = await open({ input: '1 100 3 9 100 100 +1 +1 +1 +1  100 97 1  100 98 1  100 99 1' });
  await field(page, 'Size N').fill('99');
  await text(page, '.form-message').toMatch(/start moved.*Dropped A.*C/);
  expect(await page.locator('.form-message').evaluate((line) => line.scrollHeight - line.clientHeight)).toBe(0);
});

test('on a phone, the cards above the form and the end of the page do not move it', async () => {
  const page = await open({ input: null, ...PHONE });
  await field(page, 'Examples').selectOption('Sample 1');
  const add = page.getByRole('button', { name: 'Add a customer' });
  await bringIntoView(add);
  for (let count = 0; count < 3; count++) await expectStill(page, 'Add', () => add.tap());
  await field(page, INPUT).press('x');
  await page.evaluate(() => scrollTo(0, 1e4));
  await field(page, 'Customer C payment').focus();
  await bringIntoView(field(page, 'Customer C payment'));
  await expectStill(page, 'the error goes', () => keys(page, '2'));
  await text(page, '.form-message').toContain('put aside');
});

test('an edit in the form leaves the banner of a damaged link', async () => {
  const page = await open({ fragment: '#v1_3.1' });
  await text(page, '.banner').toContain('damaged');
  await expectStill(page, 'Add', () => press(page, 'Add a customer'));
});

test.each([
  ['1e6', '1000000'],
  ['1e9', '2'],
  ['1e', '2'],
  ['1.5', '2'],
])('%s, typed over a payment of 2, leaves %s', async (typed, left) => {
  const page = await open({ input: TWO });
  await field(page, 'Customer B payment').selectText();
  await keys(page, ...typed, 'Tab');
  await value(page, 'Customer B payment').toBe(left);
});

test('presses on "Add a customer" add as many, and show the last', async () => {
  const page = await open({ input: TWO });
  await pressAtOneSpot(page, 'Add a customer', 9);
  expect(await customersOf(page)).toHaveLength(11);
  const hiddenBelow = (list) => list.scrollHeight - list.clientHeight - list.scrollTop;
  await expect.poll(() => page.locator('.places').evaluate(hiddenBelow)).toBeCloseTo(0, -0.5);
});

test('Shift+Tab leads from "Add a customer" to the new row', async () => {
  const page = await open({ input: TWO });
  await page.getByRole('button', { name: 'Add a customer' }).focus();
  await keys(page, 'Enter', 'Enter');
  await value(page, 'Customer D payment').toBe('1');
  await keys(page, 'Shift+Tab', 'Shift+Tab', '7');
  await value(page, 'Customer D payment').toBe('7');
});

test('a refused "Add a customer" leaves the list where it is', async () => {
  const page = await open({ input: `1 3 8 9 1 1 +1 +1 +1 +1  1 2 1  1 3 1  2 1 1  2 2 1  2 3 1  3 1 1  3 2 1  3 3 1` });
  await press(page, 'Add a customer');
  await text(page, '.form-message').toContain('Every crossing is taken');
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const scrolling = (list) => [list.scrollHeight > list.clientHeight, list.scrollTop];
  expect(await page.locator('.places').evaluate(scrolling)).toEqual([true, 0]);
});

test('the focus stays in view when a key removes the last customer', async () => {
  const page = await open({ input: `1 ${crowded(10, 1, '+ 1 + 1 + 1 + 1')}`, viewport: { width: 844, height: 390 } });
  await page.locator('.place button').last().focus();
  await keys(page, 'Enter');
  const top = await page.evaluate(() => document.activeElement.getBoundingClientRect().top);
  expect(top).toBeGreaterThanOrEqual(0);
});

test('a refused number leaves the case, and what can be undone and redone', async () => {
  const page = await open({ input: TWO });
  await field(page, 'north amount').fill('2');
  await press(page, 'Undo');
  await field(page, 'Customer A row').selectText();
  await keys(page, '1', '0');
  await text(page, '.form-message').toBe('Customer A row: (10, 3) is taken by customer B. Still using 3.');
  await value(page, INPUT).toBe(TWO);
  expect(await page.getByRole('button', { name: 'Undo' }).getAttribute('aria-disabled')).toBe('true');
  await press(page, 'Redo');
  await value(page, 'north amount').toBe('2');
});

test('a refused number leaves the one that was typed before it, and the chosen case', async () => {
  const page = await open();
  await field(page, 'Minutes M').selectText();
  await keys(page, '1', '5', 'Backspace', 'Backspace', '2', '5', '0');
  await text(page, '.form-message').toContain('Still using 15');
  await field(page, 'Case').selectText();
  await keys(page, '2', '0', 'Tab');
  await value(page, 'Case').toBe('1');
});

test('Ctrl+Z takes back a refused number, and only then the change before it', async () => {
  const page = await open({ input: TWO });
  await press(page, 'Add a customer');
  await field(page, 'Minutes M').selectText();
  await keys(page, '2', '5', '0', 'Control+z');
  await value(page, 'Minutes M').toBe('20');
  expect(await customersOf(page)).toHaveLength(3);
  await keys(page, 'Control+z');
  await value(page, INPUT).toBe(TWO);
});

test('a refused digit leaves the step that an arrow made', async () => {
  const page = await open({ input: TWO });
  await field(page, 'Minutes M').focus();
  await keys(page, 'ArrowUp', 'End', '5');
  await text(page, '.form-message').toContain('Still using 21');
});

test('Enter between the digits of N drops no customer, and keeps its number if the next is refused', async () => {
  const page = await open({ input: TWO });
  await field(page, 'Size N').selectText();
  await keys(page, '1', 'Enter', '0');
  await value(page, INPUT).toBe(TWO);
  await field(page, 'Minutes M').selectText();
  await keys(page, '2', '5', 'Enter', '0');
  await text(page, '.form-message').toContain('Still using 25');
});

test('the wheel scrolls the list, and leaves the field that has the focus', async () => {
  const page = await open({ input: `1 ${crowded(10, 1, '+ 1 + 1 + 1 + 1')}` });
  const before = await field(page, INPUT).inputValue();
  await field(page, 'Customer B payment').click();
  await page.mouse.wheel(0, 30);
  await expect.poll(() => page.locator('.places').evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
  await value(page, INPUT).toBe(before);
  await keys(page, 'Control+a', '7');
  await value(page, 'Customer B payment').toBe('7');
});

test('the selection does not pass to another customer when one is dropped', async () => {
  const page = await open({ input: '1 5 3 9 1 1 +1 +1 +1 +1  5 5 1  2 2 2  3 3 3' });
  await tap(page, 2, 2);
  await text(page, '#message').toContain('Selected customer B');
  await field(page, 'Size N').fill('4');
  await text(page, '#message').not.toContain('Selected');
});

test('the selection stays when a larger N is typed, though its first digit has no room for the customer', async () => {
  const page = await open({ input: TWO });
  await tap(page, 3, 3);
  await field(page, 'Size N').selectText();
  await keys(page, '1', '2');
  await text(page, '#message').toContain('Selected customer A');
});

test('Ctrl and a click on the map is no press', async () => {
  const page = await open({ input: TWO });
  await page.keyboard.down('Control');
  await tap(page, 2, 2);
  await page.keyboard.up('Control');
  await tap(page, 3, 2);
  await value(page, 'Customer C row').toBe('3');
});

test('Undo by keys does not leave the list blank', async () => {
  const page = await open({ input: null });
  for (let count = 0; count < 8; count++) await press(page, 'Add a customer');
  await drawn(page);
  await keys(page, ...new Array(8).fill('Control+z'));
  await expect.poll(() => page.locator('.places').evaluate((list) => list.scrollTop)).toBe(0);
});

test("a refusal does not cover its field at the screen's lower edge", async () => {
  const page = await open({ input: null, ...PHONE });
  await field(page, 'Size N').fill('0');
  await field(page, 'Size N').evaluate((input) => input.scrollIntoView({ block: 'end' }));
  await text(page, '.form-message').toContain('Size N');
  const [message, input] = await Promise.all(
    [page.locator('.form-message'), field(page, 'Size N')].map((one) => one.boundingBox()),
  );
  expect(message.y + message.height).toBeLessThan(input.y);
});
