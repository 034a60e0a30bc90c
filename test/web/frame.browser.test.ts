// Nothing that is done on the map moves or resizes its frame, on any screen.
import { describe, expect, test } from 'vitest';
import { crowded } from '../support/cases.js';
import { drag, field, keys, open, press, spot, tap, text, value } from '../support/page.js';

const TEN = '1 10 8 20 5 5  +4 *3 -2 *4  4 5 4  3 6 3  3 7 2  5 7 1  6 6 4  7 5 2  7 4 3  6 3 1';
const SCREENS = [
  [320, 568],
  [360, 640],
  [375, 553],
  [390, 664],
  [430, 840],
  [667, 375],
  [768, 1024],
  [1280, 800],
];

/** Returns a check that the frame is where it is now. */
async function pinned(page) {
  const place = async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    return page.locator('.city').evaluate((city) => {
      const { x, y, width, height } = city.getBoundingClientRect();
      return [x, y, width, height];
    });
  };
  await page.locator('.city').scrollIntoViewIfNeeded();
  const before = await place();
  return async () => expect(await place()).toEqual(before.map((pixels) => expect.closeTo(pixels, 1)));
}

test('a screen that is turned before the first picture is painted gets its frame', async () => {
  const viewport = { width: 360, height: 640 };
  const page = await open({ input: TEN, viewport: { width: 640, height: 360 } });
  // As on a busy machine, nothing that waits for a frame or a timer has run yet.
  await page.addInitScript('window.requestAnimationFrame = window.setTimeout = () => 0');
  await page.reload();
  await page.setViewportSize(viewport);
  const height = async (one) => (await one.locator('.city').boundingBox()).height;
  const upright = await height(await open({ input: TEN, viewport }));
  await expect.poll(() => height(page)).toBe(upright);
});

describe.each(SCREENS)('at %i × %i, the frame keeps still', (width, height) => {
  const options = { viewport: { width, height }, reducedMotion: 'reduce' };

  test('as the answer becomes IMPOSSIBLE, by a tap or during a drag', async () => {
    const page = await open({ input: TEN, ...options });
    const expectStill = await pinned(page);
    await tap(page, 10, 10);
    await text(page, '#answer').toBe('IMPOSSIBLE');
    await expectStill();
    await keys(page, 'Delete');
    await expectStill();
    const [from, to] = [await spot(page, 3, 7), await spot(page, 1, 10)];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await text(page, '#answer').toBe('IMPOSSIBLE');
    await expectStill();
    await page.mouse.up();
    await value(page, 'Customer C column').toBe('10');
  });

  test('as remarks and a banner go out of date', async () => {
    const page = await open({ fragment: '#v1_3.1', ...options });
    await text(page, '.banner').toContain('damaged');
    let expectStill = await pinned(page);
    await tap(page, 3, 3);
    await expectStill();
    await field(page, 'Examples').selectOption('Division rounds down: -1 / 4 = -1');
    await text(page, '.banner').toBe('');
    expect(await page.locator('.remark').isVisible()).toBe(true);
    expectStill = await pinned(page);
    await tap(page, 2, 2);
    await text(page, '.remark').toBe('');
    await expectStill();
    await field(page, 'Examples').selectOption('Sample 2');
    await field(page, 'Your output').fill(`Case #1: ${'9'.repeat(50)}`);
    await text(page, '.remark').toContain('Your program');
    expectStill = await pinned(page);
    await tap(page, 3, 3);
    await text(page, '.remark').toBe('');
    await expectStill();
  });

  test.runIf(width < 1000)('on a page of one column that is scrolled', async () => {
    const page = await open({ input: '1 6 1 36 2 2 *4 +4 *4 *4 3 3 1', ...options });
    await field(page, 'Minute').fill('30');
    await page.evaluate(() => scrollTo(0, 200));
    const expectStill = await pinned(page);
    for (const line of [3, 5]) {
      await tap(page, line, line);
      await expectStill();
    }
  });

  test('whatever the length of the answer', async () => {
    const page = await open({ input: '1 6 0 10 1 1 *1 *999999 *999999 /999999', ...options });
    const expectStill = await pinned(page);
    await tap(page, 1, 2);
    await text(page, '#answer').toMatch(/^\d{50,}$/);
    await expectStill();
    for (const [row, digits] of [
      [2, /^\d{40,}$/],
      [6, /^\d{20,}$/],
    ]) {
      await keys(page, 'Delete');
      await tap(page, row, 1);
      await text(page, '#answer').toMatch(digits);
      await expectStill();
    }
    await drag(page, [6, 1], [6, 5]);
    await text(page, '#answer').toMatch(/^\d{1,16}$/);
    await expectStill();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

  test.each([
    ['is being solved', '', 'Solving…'],
    ['cannot be solved', "worker-src 'none'", 'Not solved'],
  ])('as a large case %s', async (_, policy, answer) => {
    const page = await open({ input: '1 10 0 200 1 1 *999999 /2 +1 *999999', policy, ...options });
    await field(page, 'Judge input').fill(`1 ${crowded(10, 200, '* 999999 / 2 + 1 * 999999')}`);
    await text(page, '#answer').toBe(answer);
    await field(page, 'Minutes M').fill('0');
    await page.evaluate(() => scrollTo(0, 0));
    const expectStill = await pinned(page);
    await page.locator('.city').press('Control+z');
    await text(page, '#answer').toBe(answer);
    await expectStill();
  });

  test('as a walk ends with a long verdict', async () => {
    const page = await open({ input: null, ...options });
    await press(page, 'Try it yourself');
    const expectStill = await pinned(page);
    await tap(page, 5, 5);
    await expectStill();
    await keys(page, ...new Array(9).fill('w'));
    await text(page, '#message').toContain('The optimum was lost');
    await expectStill();
  });

  test('at the first tap after the screen was turned', async () => {
    const page = await open({ input: TEN, ...options, viewport: { width: height, height: width } });
    await page.setViewportSize(options.viewport);
    const expectStill = await pinned(page);
    await tap(page, 3, 6);
    await expectStill();
  });
});
