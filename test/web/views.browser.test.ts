import axe from 'axe-core';
import { expect, test } from 'vitest';
import { SAMPLE_ANSWERS } from '../support/command.js';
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

test('opens on the goal and one numbered line, with the rules a tap away', async () => {
  const page = await open({ input: null });
  await text(page, '.goal').toMatch(/most coins: drag/);
  await text(page, '.step').toBe(Array.from({ length: 20 }, (_, i) => i + 1).join(''));
  expect((await page.locator('.route .whole').getAttribute('d')).match(/M/g)).toHaveLength(1);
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
  await text(page, '#message').toContain('set changes from none to A');
  expect(await page.locator('.candidates li').count()).toBe(7);
  await press(page, 'A');
  await page.locator('.own .entry').nth(2).click();
  await field(page, 'Minute').fill('2');
  await text(page, '.own .entry > text').toBe('004000');
  await text(page, '#message').toContain('the winner is "north from (2, 3)"');
  await page.locator('.candidates button').first().click();
  await text(page, '.own .entry > text').toBe('000');
});

/** For each arrow, going by where it is drawn: the number, the minute and the set at its tail, and the number at its head. */
const arrowsOn = (page) =>
  page.locator('.recurrence').evaluate((picture) => {
    const entryAt = (arrow, length) => {
      const { x, y } = arrow.getPointAtLength(length).matrixTransform(arrow.getScreenCTM());
      return [...picture.querySelectorAll('.entry > rect')].find((rect) => {
        const { left, right, top, bottom } = rect.getBoundingClientRect();
        return x > left - 2 && x < right + 2 && y > top && y < bottom;
      }).parentNode;
    };
    return [...picture.querySelectorAll('.arrow')].map((arrow) => {
      const [tail, head] = [entryAt(arrow, 0), entryAt(arrow, arrow.getTotalLength() - Math.hypot(7, 4))];
      const numberIn = (entry) => entry.querySelector(':scope > text').textContent;
      return [numberIn(tail), tail.closest('.grid').querySelector('.title').textContent, numberIn(head)];
    });
  });

test.each([
  [1280, null],
  [360, null],
  [1280, '1 10 2 20 2 1 +4 *4 *4 *4 1 1 4 1 2 4'],
])('at %i px, each arrow starts at the number in its sum, and each number fits its box (%s)', async (width, input) => {
  const page = await open({ input, viewport: { width, height: 800 } });
  await press(page, 'Table');
  for (let minute = 1; minute <= 20; minute++) {
    await field(page, 'Minute').fill(String(minute));
    await text(page, '#minute').toBe(`Minute ${minute} of 20`);
    const [sums, sets] = await Promise.all(
      ['code', '.muted'].map((part) => page.locator(`.candidates ${part}`).allTextContents()),
    );
    expect(sums.length).toBeGreaterThan(0);
    const best = sums[0].split(' ').at(-1);
    expect(await arrowsOn(page)).toEqual(
      sums.map((sum, i) => [sum.split(' ')[0], `Minute ${minute - 1}${sets[i]}`, best]),
    );
    const sizes = await page
      .locator('.entry > text')
      .evaluateAll((all) => all.map((number) => [number.getBBox().width, number.getBBox().height]));
    expect(Math.max(...sizes.flat())).toBeLessThan(40);
  }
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
  await text(page, '.remark').toMatch(/prints 0\. Use floor division/);
  await text(page, '#source-title').toContain('Division rounds down');
  await field(page, 'Judge input').fill('2 0 4 1 1  *4 +2 -1 +1');
  await text(page, '#answer').toBe('20');
  await text(page, '#source-title').toBe('Judge input ');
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
  await text(page, '#message').toContain('lost at minute 1, by delivering; going south kept it');
  await keys(page, 'u', 'h');
  await text(page, '#message').toBe('Hint: try going south.');
  await tap(page, 2, 2);
  await tap(page, 1, 2);
  await tap(page, 1, 2);
  await text(page, '#message').toBe('All delivered. That is the optimum!');
  await press(page, 'Restart');
  await keys(page, 'ArrowDown', 'ArrowDown');
  await text(page, '#message').toMatch(/no longer all be reached.*minute 2, by going south/);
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
  await text(page, '#comparison').toBe('None of 3 answers wrong.');
  await drop(page, 'mine.txt', 'Case #1: 8\r\nCase #2: 0\r\n');
  await text(page, '.cases li .error').toBe('✗ yours: 0✗ yours: nothing');
  await press(page, 'Show the first');
  await text(page, '.answer').toMatch(/IMPOSSIBLE.*Your program: 0/);
  await press(page, 'Show the next');
  await value(page, 'Case').toBe('3');
  await text(page, 'mark').toBe('3 1 2 1 3\n+ 1\n* 1\n- 3\n/ 4\n2 2 2\n');
  for (const [line, slip] of [
    ['Case #1: 8 junk', 'extra text'],
    ['Case 1: 8', 'must start with'],
  ]) {
    await field(page, 'Your output').fill(SAMPLE_ANSWERS.replace('Case #1: 8', line));
    await text(page, '#comparison').toMatch(new RegExp(`^1 of 1 answer wrong. Case 1: .*${slip}`));
  }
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
