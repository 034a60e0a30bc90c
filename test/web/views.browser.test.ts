import axe from 'axe-core';
import { expect, test } from 'vitest';
import { scientific } from '../../src/explain/narration.js';
import { SAMPLE, SAMPLE_ANSWERS } from '../support/command.js';
import { misplacedTotals } from '../support/drawing.js';
import { drop, field, keys, open, press, spot, tap, text, value } from '../support/page.js';

const HUGE = '1 100 3 200 50 50 * 1000000 * 999999 * 999 * 1000000 20 30 1000000 60 70 999999 61 70 5';
const MODES = ['Best route', 'Table', 'Try it yourself'];

/** Whether it is whole on the screen, and nothing covers its middle. */
const isInView = (locator) =>
  locator.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const shown = element.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
    return shown && left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
  });

test('plays, steps, and jumps from the list and the chart', async () => {
  const page = await open();
  await text(page, '#minute').toBe('Minute 0 of 3');
  await field(page, 'Minute').fill('3');
  await text(page, '#sum').toBe('0 + 4 + 4 = 8');
  await press(page, 'Step back');
  await text(page, '#sum').toBe('0 / 4 = 0');
  await page.locator('tbody tr').first().click();
  await text(page, '#message').toContain('passes A on purpose');
  await page.locator('.chart svg').click({ position: { x: 2, y: 10 } });
  await text(page, '#minute').toBe('Minute 0 of 3');
  await press(page, 'Play');
  await text(page, '#coins').toBe('8 coins');
  await text(page, '.player .primary').toBe('Play');
});

test('plays 200 minutes within half a minute', async () => {
  const page = await open({ input: '1 2 0 200 1 1 +1 +1 +1 +1' });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await press(page, 'Play');
  for (let i = 0; i < 20; i++) await page.clock.runFor(150);
  expect(Number(await field(page, 'Minute').inputValue())).toBeGreaterThan(8);
});

test('opens on the goal and a route with one label a street, with the rules a tap away', async () => {
  const page = await open({ input: null });
  await text(page, '.goal').toMatch(/most coins: drag/);
  expect((await page.locator('.step').allTextContents()).join(' ')).toBe('1 2 3 4 5–7 8 9 10 11 12 13 14–20');
  expect(await page.locator('.route path').count()).toBe(14);
  expect(await page.locator('.cases, .chooser').count()).toBe(0);
  await press(page, 'Rules');
  expect(await page.getByRole('dialog').textContent()).toMatch(/waits for free[^]*rounds down/);
});

test('an impossible case shows its shortest tour, and where time runs out', async () => {
  const page = await open({ args: ['--case', '2'] });
  await text(page, '#answer').toBe('IMPOSSIBLE');
  await text(page, '#message').toMatch(/^Time runs out at \(\d, \d\) with [AB] unserved, 2 minutes short\.$/);
  expect([
    await page.locator('.step').count(),
    await page.locator('.step.late').count(),
    await page.locator('.chart').count(),
  ]).toEqual([3, 2, 0]);
});

test('the table spreads, and an entry shows its candidates', async () => {
  const page = await open();
  await press(page, 'Table');
  await text(page, '.own .entry > text').toBe('4821100');
  await text(page, '.candidates [aria-current=true]').toBe('north from (2, 2), deliver ✓served none0 + 4 + 4 = 8');
  await text(page, '#message').toBe('(1, 2) with A served: the winner is "north from (2, 2), deliver".');
  expect(await page.locator('.candidates li').count()).toBe(7);
  await press(page, 'A');
  await page.locator('.own .entry').nth(2).click();
  await field(page, 'Minute').fill('2');
  await text(page, '.own .entry > text').toBe('004000');
  await text(page, '#message').toContain('the winner is "north from (2, 3)"');
  await page.locator('.candidates button').first().click();
  await text(page, '.own .entry > text').toBe('000');
});

test('while following, a tie goes to the move of the route', async () => {
  const page = await open();
  await press(page, 'Table');
  await field(page, 'Minute').fill('2');
  await text(page, '#message').toContain('the winner is "south from (1, 2)"');
});

test('where the route is poorer than its entry, the table says so', async () => {
  const page = await open({ input: '1 3 3 8 1 2 /4 +4 /2 /4 3 2 1 2 2 2 1 1 4' });
  const moves = await page.locator('tbody td:nth-child(2)').allTextContents();
  await press(page, 'Table');
  const messages = [];
  for (const [index, move] of moves.entries()) {
    await field(page, 'Minute').fill(String(index + 1));
    await text(page, '#minute').toBe(`Minute ${index + 1} of 8`);
    messages.push(await page.locator('#message').textContent());
    expect(messages[index].match(/"(\w+) from[^"]*"[^"]*$/)[1]).toBe(move);
  }
  expect(messages.join()).toContain('The route takes');
});

test('the table of an impossible case opens on minute M with everyone served, and no entry', async () => {
  const page = await open({ args: ['--case', '2'] });
  await press(page, 'Table');
  await text(page, '.own .title').toBe('Minute 1, served AB');
  await text(page, '#message').toContain('No entry with everyone served is reached');
  expect([await page.locator('#coins').textContent(), await page.locator('.winner').count()]).toEqual(['', 0]);
  await text(page, '.details').not.toContain('Choose a candidate');
});

/** For each arrow, going by where it is drawn: the number at its tail, its way, and how many numbers it touches. */
const arrowsOn = (page) =>
  page.locator('.recurrence').evaluate((picture) => {
    const boxOf = (element) => element.getBoundingClientRect();
    const numbers = [...picture.querySelectorAll('.entry > text')];
    const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return [...picture.querySelectorAll('.arrow')].map((arrow) => {
      const { x, y } = new DOMPoint(-20, 0).matrixTransform(arrow.getScreenCTM());
      const tail = numbers.find((one) => touch(boxOf(one.previousSibling), new DOMRect(x, y, 1, 1)));
      const { a, b } = arrow.getScreenCTM();
      const way = Math.abs(a) > Math.abs(b) ? (a > 0 ? 'east' : 'west') : b > 0 ? 'south' : 'north';
      const touched = numbers.filter((one) => touch(boxOf(one), boxOf(arrow))).length;
      return [tail.textContent, way, arrow.classList.contains('winner'), touched].join();
    });
  });

test.each([
  [1280, null],
  [1024, null],
  [360, null],
  [1280, '1 10 2 20 2 1 +4 *4 *4 *4 1 1 4 1 2 4'],
])('at %i px, each move has its arrow, clear of numbers that fit their boxes (%s)', async (width, input) => {
  const page = await open({ input, viewport: { width, height: 800 } });
  await press(page, 'Table');
  for (let minute = 1; minute <= 20; minute++) {
    await field(page, 'Minute').fill(String(minute));
    await text(page, '#minute').toBe(`Minute ${minute} of 20`);
    const [sums, names] = await Promise.all(
      ['code', 'span:first-child'].map((part) => page.locator(`.candidates ${part}`).allTextContents()),
    );
    const moves = sums.map((sum, i) => [scientific(BigInt(sum.split(' ')[0]), 5), names[i].split(' ')[0], i === 0, 0]);
    const expected = moves.filter(([, way]) => way !== 'stay').map(String);
    expect(expected.length).toBeGreaterThan(0);
    expect((await arrowsOn(page)).sort()).toEqual(expected.sort());
    expect(await page.evaluate(misplacedTotals)).toEqual([]);
  }
});

test('on a phone, each step of the table and each map is whole on the screen, above its controls', async () => {
  const page = await open({ input: null, viewport: { width: 360, height: 700 } });
  for (const mode of MODES) {
    await press(page, mode);
    const [picture, controls] = await Promise.all(
      ['.picture', '.console'].map((part) => page.locator(part).boundingBox()),
    );
    expect([picture.y + picture.height <= controls.y, controls.y + controls.height <= 700]).toEqual([true, true]);
  }
  await press(page, 'Table');
  for (let minute = 1; minute <= 20; minute++) {
    await field(page, 'Minute').fill(String(minute));
    await text(page, '#minute').toBe(`Minute ${minute} of 20`);
    for (const part of ['.entry.chosen', '.entry.winner', '.player'])
      expect(await isInView(page.locator(part))).toBe(true);
  }
});

test('a large city opens fitted to its route', async () => {
  const page = await open({ input: '1 10 1 2 9 9 +1 +1 +1 +1 10 10 1' });
  await text(page, '.streets').toBe('5678910'.repeat(2));
});

test('on a phone, no control is cut off', async () => {
  const street = Array.from({ length: 10 }, (_, i) => `1 ${i + 1} 4`).join(' ');
  const page = await open({ input: `1 10 10 20 2 1 +4 *4 *4 *4 ${street}`, viewport: { width: 360, height: 640 } });
  for (const mode of MODES) {
    await press(page, mode);
    const edges = await page
      .locator('button:visible')
      .evaluateAll((all) => all.map((button) => button.getBoundingClientRect().toJSON()));
    expect(edges.filter(({ left, right }) => left < 0 || right > 360)).toEqual([]);
  }
});

test('an example gives the right answer, the wrong one and the advice', async () => {
  const page = await open();
  await field(page, 'Examples').selectOption('Division rounds down: -1 / 4 = -1');
  await text(page, '#answer').toBe('-1');
  await text(page, '.remark').toMatch(
    /^Division rounds down: -1 \/ 4 = -1\. .*prints 0\. Usual cause: .*Use floor division/,
  );
  await text(page, '#source-title').toContain('Division rounds down');
  await field(page, 'Judge input').fill('2 0 4 1 1  *4 +2 -1 +1');
  await text(page, '#answer').toBe('20');
  await text(page, '#source-title').toBe('Judge input ');
});

test('after an example is chosen, an arrow key walks', async () => {
  const page = await open();
  await press(page, 'Try it yourself');
  await field(page, 'Examples').focus();
  await field(page, 'Examples').selectOption('A longer tour');
  await keys(page, 'ArrowDown');
  await text(page, '#minute').toBe('Minute 1 of 20');
  await value(page, 'Examples').toBe('A longer tour');
});

test('arrow keys on the closed menu go through the examples', async () => {
  const page = await open();
  await field(page, 'Examples').focus();
  await keys(page, 'ArrowDown', 'ArrowDown');
  await value(page, 'Examples').toBe('Sample 2');
});

test('on a phone, "Show the next" stays under the finger, also where it wraps', async () => {
  const cases = ['1 0 1 1 1 +1 +1 +1 +1', '5 4 20 2 2 /2 -3 *2 +3 1 2 3 3 3 2 1 5 2 5 1 4'];
  const all = Array.from({ length: 102 }, (_, at) => cases[at % 2]);
  const page = await open({ input: `102 ${all.join(' ')}`, viewport: { width: 390, height: 664 }, hasTouch: true });
  const answerAt = (at) => ([0, 51, 101].includes(at) ? 7 : [0, 1014][at % 2]);
  await field(page, 'Your output').fill(all.map((_, at) => `Case #${at + 1}: ${answerAt(at)}\n`).join(''));
  await text(page, '#comparison').toBe('3 of 102 answers wrong for sample.in.');
  const button = page.getByRole('button', { name: /^Show the/ });
  await button.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await button.boundingBox();
  for (const number of ['52', '102', '1', '52']) {
    await page.touchscreen.tap(x + width - 15, y + height / 2);
    await value(page, 'Case').toBe(number);
    await text(page, '.cases ol').not.toContain('…');
  }
});

test('on a phone, the words below the map start with their total', async () => {
  const page = await open({ viewport: { width: 390, height: 664 } });
  expect(await page.locator('.answer > .unseen').boundingBox()).toMatchObject({ width: 1, height: 1 });
  await field(page, 'Examples').selectOption('Division rounds down: -1 / 4 = -1');
  expect(await page.locator('.again').evaluate((one) => getComputedStyle(one, '::before').content)).toMatch(/^"-1 "/);
});

test('once the best total is lost, each hint says so', async () => {
  const page = await open({ input: '1 3 0 2 2 2 +1 +4 -1 -1' });
  await press(page, 'Try it yourself');
  await keys(page, 'ArrowLeft', 'h');
  await text(page, '#message').toBe('Hint: the optimum was lost at minute 1, by going west. Next best: going east.');
  await keys(page, 'ArrowRight', 'h');
  await text(page, '#message').toBe('Hint: the optimum was lost at minute 1, by going west. Go back.');
});

test('"Show the optimum" names the move that lost it, also after a hint', async () => {
  const page = await open({ input: '1 3 0 2 2 2 +1 +4 -1 -1' });
  await press(page, 'Try it yourself');
  await keys(page, 'ArrowLeft', 'h');
  await press(page, 'Show the optimum');
  await text(page, '#message').toContain('lost at minute 1, by going west; going');
});

test('on a phone, the buttons stay on the screen below a lost optimum', async () => {
  const one = '9 2 19 1 1  *4 +1 *4 -2  9 1 1  9 3 4';
  const page = await open({ input: `2 ${one} ${one}`, viewport: { width: 390, height: 664 } });
  await press(page, 'Try it yourself');
  await keys(page, ...new Array(7).fill('ArrowRight'));
  await text(page, '#message').toMatch(/Too late.*The optimum was lost/);
  expect(await isInView(page.locator('.actions'))).toBe(true);
  await keys(page, 'h');
  await text(page, '#message').toMatch(/^Hint: the optimum was lost at minute \d/);
  expect(await isInView(page.locator('.actions'))).toBe(true);
  await page.setViewportSize({ width: 390, height: 844 });
  expect([await page.locator('#sum').isVisible(), await isInView(page.locator('.actions'))]).toEqual([true, true]);
});

test('the list cuts no digit off a wrong answer', async () => {
  const page = await open({ input: '2  5 4 20 2 2 /2 -3 *4 +3 1 2 3 3 3 2 1 5 2 5 1 4  1 0 1 1 1 +1 +1 +1 +1' });
  await field(page, 'Your output').fill(`Case #1: 123456789012345 Case #2: ${'7'.repeat(50)}`);
  await text(page, '.cases li .error').toBe('✗ yours: 123456789012345✗ yours: 777777…7777 (50 digits)');
  const isCut = (parts) => parts.some((part) => part.scrollWidth > part.clientWidth);
  expect(await page.locator('.cases li button, .cases li .error').evaluateAll(isCut)).toBe(false);
});

test('a walk hides the optimum, gets hints, and is told where it went wrong', async () => {
  const page = await open();
  await press(page, 'Try it yourself');
  await page.reload();
  await text(page, '#answer').toBe('?');
  await text(page, '.pad').toBe('north + 4 east - 2 west * 1 = 0south / 4 = 0Wait');
  await text(page, '.cases [aria-current=true]').toBe('#1?');
  await keys(page, 'ArrowUp');
  await text(page, '#message').toContain('leaves the city');
  await keys(page, 'ArrowLeft', 'd');
  await text(page, '#message').toContain('lost at minute 1, by delivering; going south would have kept it');
  await keys(page, 'u', 'h');
  await text(page, '#message').toBe('Hint: try going south.');
  await tap(page, 2, 2);
  await tap(page, 1, 2);
  await tap(page, 1, 2);
  await text(page, '#message').toBe('All delivered. That is the optimum!');
  await press(page, 'Restart');
  await keys(page, 'ArrowDown', 'ArrowDown');
  await text(page, '#message').toMatch(/Too late to serve all.*minute 2, by going south/);
  await press(page, 'Show the optimum');
  await text(page, '#answer').toBe('8');
});

test.each([
  ['ㅇ', 'ㅋ'],
  ['в', 'я'],
  ['Process', 'Process'],
])('keys work where D is %s', async (d, z) => {
  const page = await open();
  const type = (init) => page.locator('body').dispatchEvent('keydown', init);
  await press(page, 'Try it yourself');
  await press(page, 'west * 1 = 0');
  await type({ key: d, code: 'KeyD' });
  await text(page, '#coins').toBe('4 coins');
  await type({ key: z, code: 'KeyZ', ctrlKey: true });
  await text(page, '#coins').toBe('0 coins');
});

test("the list marks cases, and the wrong ones of the user's output", async () => {
  const page = await open();
  await text(page, '.cases ol').toBe('#18passes on purpose#2IMPOSSIBLE#31');
  await field(page, 'Your output').fill(SAMPLE_ANSWERS);
  await text(page, '#comparison').toBe('None of 3 answers wrong for sample.in.');
  await drop(page, 'mine.txt', 'Case #1: 8\r\nCase #2: 0\r\nCase #3: 2');
  await text(page, '.cases li .error').toBe('✗ yours: 0✗ yours: 2');
  await press(page, 'Show the first');
  await text(page, '.answer').toMatch(/IMPOSSIBLE.*Your program: 0/);
  await press(page, 'Show the next');
  await value(page, 'Case').toBe('3');
  await text(page, 'mark').toBe('3 1 2 1 3\n+ 1\n* 1\n- 3\n/ 4\n2 2 2\n');
});

test.each([
  ['8\n5\n7\n', 'Case 1: the line must start with "Case #1: ". 0 of 3 answers read.'],
  ['Case #1: 8 junk', 'Case 1: extra text follows the answer. 1 of 3 answers read, 1 wrong.'],
  ['Case #1: 7', 'Case 2: lines are missing: the output has 1 of 3 answers. 1 of 3 answers read, 1 wrong.'],
  [
    `${SAMPLE_ANSWERS}done`,
    'Case 3: extra output follows the last answer; print debug lines to stderr. 3 of 3 answers read.',
  ],
])('the output %j is never green, and its slip comes first', async (output, told) => {
  const page = await open();
  await field(page, 'Your output').fill(output);
  await text(page, '#comparison.error').toBe(told.replace(/\.$/, ' for sample.in.'));
  expect(await page.locator('.cases .good').count()).toBe(0);
});

test.each([
  ['Case #1: 8 coins\nCase #2: IMPOSSIBLE', '1', '8 coins'],
  ['Case  #1:\t8\tcoins', '1', '8 coins'],
  [SAMPLE_ANSWERS.replace(/1\n$/, '1 coin'), '3', '1 coin'],
])('the line with the slip in %j is not green', async (output, number, shown) => {
  const page = await open({ args: ['--case', number] });
  await field(page, 'Your output').fill(output);
  await text(page, '.answer .error').toBe(`Your program: ${shown}`);
  expect(await page.locator('.answer .good').count()).toBe(0);
});

async function pasteOver(page, name, pasted) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
  await field(page, name).press('Control+a');
  await keys(page, 'Control+v');
}

test.each([
  ['pasted', pasteOver],
  ['inserted', (page, name, inserted) => field(page, name).fill(inserted)],
])('a text that is %s is a new one whatever its length, and a key is an edit', async (_, put) => {
  const page = await open();
  await put(page, 'Your output', SAMPLE_ANSWERS);
  for (const [minutes, answer] of [
    ['5', '99'],
    ['6', '99'],
  ]) {
    await field(page, 'Minutes M').fill(minutes);
    await field(page, 'Your output').press('Control+End');
    await keys(page, 'Enter', 'Space');
    await text(page, '#comparison').toBe('None of 3 answers wrong for sample.in; 1 edited case left out.');
    await keys(page, 'Backspace', 'Backspace');
    await put(page, 'Your output', SAMPLE_ANSWERS.replace('8', answer));
    await text(page, '#comparison').toBe('1 of 3 answers wrong for sample.in.');
  }
  await field(page, 'Judge input').press('Control+End');
  await keys(page, 'Space');
  await text(page, '#source-title').toContain('sample.in');
  await put(page, 'Judge input', `${await field(page, 'Judge input').inputValue()} `);
  await text(page, '#source-title').toBe('Judge input ');
});

test('old output is not judged against an edited case, nor kept for a new input', async () => {
  const page = await open();
  await field(page, 'Your output').fill(SAMPLE_ANSWERS);
  await field(page, 'Customer A payment').fill('10');
  await text(page, '#comparison').toBe('None of 3 answers wrong for sample.in; 1 edited case left out.');
  expect(await page.locator('.remark, .cases li .error').count()).toBe(0);
  await field(page, 'Judge input').fill((await field(page, 'Judge input').inputValue()).replace(/2\n$/, '3\n'));
  await page.reload();
  await text(page, '#comparison').toBe('None of 3 answers wrong; 2 edited cases left out.');
  await field(page, 'Your output').fill('Case #1: 14 Case #2: IMPOSSIBLE Case #3: 2');
  await text(page, '#comparison.good').toBe('None of 3 answers wrong.');
  await field(page, 'Judge input').fill(SAMPLE.replaceAll('+', '-'));
  await value(page, 'Your output').toBe('');
  await press(page, 'Undo');
  await text(page, '#comparison.good').toBe('None of 3 answers wrong.');
});

test('any crossing of a 100 × 100 city can be hit', async () => {
  const page = await open({ input: '1 100 2 0 1 1 +1 +1 +1 +1 100 100 1000000 50 50 1' });
  await tap(page, 100, 100);
  await text(page, '#message').toContain('Selected customer A');
  await tap(page, 70, 30);
  await expect.poll(async () => (await spot(page, 70, 31)).x - (await spot(page, 70, 30)).x).toBeGreaterThan(20);
  await tap(page, 71, 31);
  await value(page, 'Judge input').toMatch(/71 31 1\n$/);
});

test('all that matters is on one screen at 1280 × 800', async () => {
  const page = await open({ input: `2 ${HUGE.slice(2)} 3 0 1 1 2 +1 -2 +3 /4` });
  await text(page, '#answer').toMatch(/^\d{900}/);
  const fields = ['Size N', 'Minutes M', 'south amount', 'Case', 'Minute'].map((name) => field(page, name));
  for (const part of [...fields, page.locator('.city'), page.locator('#answer')])
    expect(await isInView(part)).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(800);
});

test.each(MODES)('on a phone, the coins and the message stay in view: %s', async (mode) => {
  const page = await open({ input: null, viewport: { width: 360, height: 640 } });
  await press(page, mode);
  await keys(page, 'ArrowUp', 'ArrowUp');
  for (const part of ['#coins', '#message']) expect(await isInView(page.locator(part))).toBe(true);
});

test('respects reduced motion', async () => {
  const duration = async (reducedMotion) =>
    (await open({ reducedMotion })).locator('g.ada').evaluate((ada) => getComputedStyle(ada).transitionDuration);
  expect([await duration('reduce'), await duration('no-preference')]).toEqual(['0s', '0.15s']);
});

test.each([360, 1280].flatMap((width) => ['light', 'dark'].map((theme) => [width, theme])))(
  'fits %i px and passes axe-core in the %s theme',
  async (width, colorScheme) => {
    const page = await open({
      input: `2 ${HUGE.slice(2)} 3 1 3 1 3 +4 -2 *1 /4 1 2 4`,
      viewport: { width, height: 800 },
      colorScheme,
    });
    await text(page, '#answer').toMatch(/^\d{900}/);
    await field(page, 'Your output').fill('Case #1: 1');
    await field(page, 'Judge input').fill('not input');
    await page.evaluate(axe.source);
    for (const step of [...MODES, 'Next case', 'Table', 'Rules']) {
      await press(page, step);
      const { violations } = await page.evaluate('axe.run()');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  },
);

test.each([
  [38, /^\d+ \* 4 = \d{23}$/],
  [39, /^… \* 4$/],
])('the candidates have the whole sum for totals of up to 23 digits (M = %i)', async (minutes, sum) => {
  const page = await open({ input: `1 2 0 ${minutes} 2 1 +4 *4 *4 +1` });
  await press(page, 'Table');
  await text(page, '.candidates [aria-current=true] code').toMatch(sum);
});
