// What the pointer means on the map, and whether what is drawn can be read.
import { describe, expect, test } from 'vitest';
import { inputText } from '../../src/format/print.js';
import { designedCases } from '../../src/judge/cases/profiles.js';
import { EXAMPLES } from '../../src/web/state/examples.js';
import { coveredOnMap, deadlineFaults, smallestText } from '../support/drawing.js';
import { drag, field, keys, open, press, spot, tap, text, value } from '../support/page.js';

const INPUT = 'Judge input';
const PHONE = { width: 360, height: 700 };
const TEN = '1 10 8 20 5 5  +4 *3 -2 *4  4 5 4  3 6 3  3 7 2  5 7 1  6 6 4  7 5 2  7 4 3  6 3 1';
const STREET = `10 10 20 2 1 +4 *4 *4 *4 ${Array.from({ length: 10 }, (_, i) => `1 ${i + 1} 4`).join(' ')}`;

const EXAMPLE_OF_NINE = Object.values(EXAMPLES)
  .flat()
  .find(({ text }) => text.startsWith('1\n9 ')).name;

async function clickOn(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

describe.each(['.face', '.box'])("a click on Ada's %s", (part) => {
  const options = { input: '1 10 2 20 5 5 +1 +1 +1 +1 5 4 4 10 10 1', reducedMotion: 'reduce' };

  test('selects what stands on her crossing, and adds nobody', async () => {
    const page = await open(options);
    await clickOn(page, `.ada ${part}`);
    await text(page, '#message').toContain('Selected the start');
    await value(page, INPUT).toBe(options.input);
  });

  test('is still a click if it slips by 7 px', async () => {
    const page = await open(options);
    const { x, y, width, height } = await page.locator(`.ada ${part}`).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 - 5, y + height / 2 - 5);
    await page.mouse.up();
    await text(page, '#message').toContain('Selected the start at (5, 5)');
  });

  test('and a drag of one block move the start by one block', async () => {
    const page = await open(options);
    const { x, y, width, height } = await page.locator(`.ada ${part}`).boundingBox();
    const block = (await spot(page, 6, 5)).y - (await spot(page, 5, 5)).y;
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 + block, { steps: 3 });
    await page.mouse.up();
    await text(page, '#message').toContain('Selected the start at (6, 5)');
  });

  test('delivers', async () => {
    const page = await open(options);
    await press(page, 'Try it yourself');
    await tap(page, 5, 4);
    await text(page, '#coins').toBe('1 coin');
    await clickOn(page, `.ada ${part}`);
    await text(page, '#coins').toBe('5 coins');
    await text(page, '#minute').toBe('Minute 1 of 20');
  });
});

test.each([
  [[10, 5], '(10, 5)'],
  [[10, 10], '(10, 10)'],
  [[11, 5], undefined],
])('Ada, held by her face and released at %j, lands on %s', async (at, crossing) => {
  const page = await open({ input: TEN, reducedMotion: 'reduce' });
  const { x, y, width, height } = await page.locator('.ada .face').boundingBox();
  const end = await spot(page, ...at);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
  await text(page, '#message').toContain(crossing ? `Selected the start at ${crossing}` : 'Ada starts at (5, 5)');
});

test.each([PHONE, { width: 1280, height: 800 }])('at $width px, "time is up" can be read', async (viewport) => {
  const cases = [
    TEN.slice(2).replace('10 8', '10 9') + ' 10 10 1',
    '10 3 1 5 5 +1 +1 +1 +1 5 6 1 6 6 1 6 5 1',
    '10 2 9 1 1 +1 +1 +1 +1 10 1 1 10 10 1',
    '10 2 9 1 1 +1 +1 +1 +1 1 10 1 10 10 1',
    '2 2 1 1 1 +1 +1 +1 +1 2 1 1 2 2 1',
  ];
  const page = await open({ input: [cases.length, ...cases].join('\n'), viewport });
  for (let number = 1; number <= cases.length; number++) {
    await field(page, 'Case').fill(String(number));
    await expect.poll(() => page.evaluate(deadlineFaults)).toEqual({ isCut: false, covers: 0 });
    expect(await page.evaluate(smallestText, '.deadline text')).toBeGreaterThanOrEqual(8);
  }
});

test('"time is up" takes no tap from another crossing', async () => {
  const page = await open({ input: TEN, viewport: { width: 390, height: 664 } });
  await tap(page, 10, 10);
  await tap(page, 8.62, 8);
  await text(page, '#message').toContain('Selected customer J at (9, 8)');
});

test('a click on "time is up" means the crossing that it is about', async () => {
  const page = await open({ input: '1 10 2 1 5 5 +1 +1 +1 +1 5 4 4 10 10 1' });
  await clickOn(page, '.deadline text');
  await text(page, '#message').toContain('Selected customer A');
});

test('a line leads from a distant "time is up" to its crossing, and none from a near one', async () => {
  const page = await open({ input: TEN, viewport: { width: 390, height: 664 } });
  await tap(page, 10, 10);
  await text(page, '.deadline').toBe('time is up');
  const [line, words] = await Promise.all(
    ['.leader path', '.deadline text'].map((part) => page.locator(part).boundingBox()),
  );
  const gap = (from, length) =>
    Math.max(line[from] - words[from] - words[length], words[from] - line[from] - line[length]);
  expect(Math.max(gap('x', 'width'), gap('y', 'height'))).toBeLessThan(3);
  expect(Math.hypot(line.width, line.height)).toBeGreaterThan(10);
  await field(page, INPUT).fill('1 10 2 1 5 5 +1 +1 +1 +1 5 4 4 10 10 1');
  await expect.poll(() => page.locator('.leader').count()).toBe(0);
});

describe('the view', () => {
  const SMALL_ROUTE = '1 10 1 20 2 2 -1 -1 -1 -1 3 3 4';
  const streets = (page) => text(page, '.streets');
  const isOff = (page, name) => page.getByRole('button', { name }).getAttribute('aria-disabled');

  test('stays after a tap, although the new route leaves it; Fit and the player still move it', async () => {
    const page = await open({ input: '1 12 0 10 2 2 -1 *2 -1 -1' });
    await tap(page, 2, 3);
    await text(page, '#answer').toBe('512');
    await streets(page).toBe('123456'.repeat(2));
    expect(await isOff(page, 'Fit')).toBe('false');
    await field(page, 'Minute').fill('10');
    await streets(page).toMatch(/^789101112/);
    await press(page, 'Fit');
    await streets(page).toBe('123456789101112'.repeat(2));
  });

  test('stays after an edit by keys, and fits again after Undo', async () => {
    const page = await open({ input: '1 10 1 20 2 2 -1 -1 -1 -1 9 9 4' });
    await page.locator('.city').focus();
    await drag(page, [9, 9], [3, 3]);
    await press(page, 'Fit');
    await page.locator('.city').focus();
    await keys(page, 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
    await text(page, '#message').toContain('Selected customer B at (6, 3)');
    await streets(page).toBe('123456'.repeat(2));
    await keys(page, 'Control+z', 'Control+z');
    await streets(page).toBe('12345678910'.repeat(2));
  });

  test('stays when a tap is undone', async () => {
    const page = await open({ input: SMALL_ROUTE });
    await tap(page, 6, 6);
    await tap(page, 6, 5);
    await press(page, 'Undo');
    await value(page, INPUT).toMatch(/6 6 1\n$/);
    await streets(page).toBe('123456'.repeat(2));
  });

  test('of an example does not pass to a case that is pasted, or that Undo brings back', async () => {
    const wide = '1 9 1 20 1 1 -1 -1 -1 -1 9 9 4';
    const page = await open({ input: null });
    for (const leave of [() => field(page, INPUT).fill(wide), () => press(page, 'Undo')]) {
      await field(page, 'Examples').selectOption(EXAMPLE_OF_NINE);
      await press(page, 'Zoom in');
      await streets(page).toBe('123456'.repeat(2));
      await leave();
      await streets(page).toBe('123456789'.repeat(2));
    }
  });

  test('keeps its zoom when the case is pasted again with a change', async () => {
    const page = await open({ input: null });
    await field(page, INPUT).fill('1 9 1 20 1 1 -1 -1 -1 -1 9 9 4');
    await press(page, 'Zoom in');
    await field(page, INPUT).fill('1 9 1 20 1 1 -1 -1 -1 -1 9 9 3');
    await text(page, '#answer').toBe('-13');
    await streets(page).toBe('123456'.repeat(2));
  });

  test('stays where it was moved to when a selection ends', async () => {
    const page = await open({ input: SMALL_ROUTE });
    await drag(page, [6, 6], [2, 2]);
    for (const message of ['Selected customer B', 'Ada starts']) {
      await tap(page, 9, 9);
      await text(page, '#message').toContain(message);
      await streets(page).toBe('5678910'.repeat(2));
    }
  });

  test('stays at the first tap on an example', async () => {
    const page = await open();
    await field(page, 'Examples').selectOption(EXAMPLE_OF_NINE);
    await press(page, 'Zoom in');
    await streets(page).toBe('123456'.repeat(2));
    await tap(page, 6, 1);
    await text(page, '#message').toContain('Selected customer');
    await streets(page).toBe('123456'.repeat(2));
  });

  test('has the whole city after N is typed, up to 10 × 10, and fits a new case as ever', async () => {
    const page = await open({ input: SMALL_ROUTE });
    for (const [size, all] of [
      ['8', '12345678'],
      ['12', '12345678910'],
    ]) {
      await field(page, 'Size N').fill(size);
      await streets(page).toBe(all.repeat(2));
    }
    await field(page, INPUT).fill(SMALL_ROUTE);
    await streets(page).toBe('123456'.repeat(2));
  });
});

test('a tap on Ada while she glides by means the crossing under her', async () => {
  const page = await open({ input: '1 5 0 4 3 1 -1 +1 -1 -1' });
  await page.addStyleTag({ content: '.city:not(.dragging) g.ada { transition: transform 1000s }' });
  await press(page, 'Step forward');
  await tap(page, 3, 1.2);
  await text(page, '#message').toContain('Selected the start');
});

test('in a city of one crossing, Ada has the size that she has in one of four, and is whole', async () => {
  const page = await open({ input: '2  1 0 1 1 1 +1 +1 +1 +1  2 0 0 1 1 +1 +1 +1 +1', reducedMotion: 'reduce' });
  const [ada, city] = [await page.locator('.ada').boundingBox(), await page.locator('.city').boundingBox()];
  expect(ada.y).toBeGreaterThan(city.y);
  await press(page, 'Next case');
  expect((await page.locator('.ada').boundingBox()).width).toBeCloseTo(ada.width);
});

describe('a drag', () => {
  // The first view has the rows 1 to 6 alone.
  const input = '1\n20 1 3 2 2\n+ 1\n+ 1\n+ 1\n+ 1\n3 3 4\n';
  const moveTo = async (page, ...at) => {
    const { x, y } = await spot(page, ...at);
    await page.mouse.move(x, y, { steps: 3 });
  };
  async function dragging() {
    const page = await open({ input });
    await tap(page, 3, 3);
    await page.mouse.down();
    await moveTo(page, 5, 5);
    await text(page, '#answer').toBe('IMPOSSIBLE');
    return page;
  }

  test('that ends out of view changes nothing', async () => {
    const page = await dragging();
    await moveTo(page, 7, 3);
    await text(page, '#answer').toBe('7');
    await page.mouse.up();
    await value(page, INPUT).toBe(input);
  });

  test.each([
    ['Escape', input, '7'],
    ['Delete', input.replace('20 1', '20 0').replace('3 3 4\n', ''), '3'],
    ['Shift+ArrowUp', input.replace('3 3 4', '2 3 4'), '7'],
  ])('is cancelled by %s', async (key, after, answer) => {
    const page = await dragging();
    await keys(page, key);
    await moveTo(page, 4, 5);
    await text(page, '#answer').toBe(answer);
    await page.mouse.up();
    await text(page, '#answer').toBe(answer);
    await value(page, INPUT).toBe(after);
  });
});

test.each([PHONE, { width: 1280, height: 800 }])(
  'at $width px, labels have 8 px and cover nothing',
  async (viewport) => {
    const cases = inputText(designedCases(1, 2, 30, 'tight')).replace(/^30/, '33');
    const more = [STREET, '10 3 20 1 1 -1 *2 +1 -1 1 2 1 1 9 1 1 10 1', '3 2 200 1 1 -1 +1 +1 -1 1 2 1 1 3 1'];
    const page = await open({ input: cases + more.join('\n'), viewport });
    for (let number = 1; number <= 33; number++) {
      await field(page, 'Case').fill(String(number));
      await field(page, 'Minute').fill('0');
      await text(page, '#minute').toMatch(/^Minute 0 /);
      await expect.poll(() => page.evaluate(coveredOnMap)).toEqual({ heads: 0, customers: 0, labels: 0 });
      await expect.poll(() => page.evaluate(smallestText, '.step text')).toBeGreaterThanOrEqual(8);
    }
  },
);

test.each([STREET, '100 2 200 1 1 +1 +1 +1 +1 1 2 1 90 90 1'])(
  "on a phone, the current minute's label always shows: %s",
  async (input) => {
    const page = await open({ input: `1 ${input}`, viewport: PHONE });
    await text(page, '#answer').toMatch(/^\d+$/);
    for (let minute = 1; minute <= 20; minute++) {
      await field(page, 'Minute').fill(String(minute));
      await text(page, '#minute').toMatch(`Minute ${minute} `);
      expect(await page.evaluate(smallestText, '.step.now text')).toBeGreaterThanOrEqual(8);
    }
  },
);

test.each([360, 390, 412, 1024, 1280])('at %i px and any height, the map keeps still', async (width) => {
  const page = await open({ input: TEN, reducedMotion: 'reduce' });
  const frame = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const place = async () => {
    await frame();
    return page.locator('.city').evaluate((city) => {
      const { x, y, width, height } = city.getBoundingClientRect();
      return [x, y + scrollY, width, height].map((pixels) => pixels.toFixed(1));
    });
  };
  for (let height = 640; height <= 840; height += 12) {
    await page.setViewportSize({ width, height });
    await field(page, 'Minute').fill('0');
    await page.evaluate(() => scrollTo(0, 0));
    const before = await place();
    await tap(page, 3, 6);
    await text(page, '#message').toContain('Selected customer B');
    expect(await place(), `selected, at a height of ${height}`).toEqual(before);
    for (const minute of ['10', '20']) {
      await field(page, 'Minute').fill(minute);
      expect(await place(), `minute ${minute}, at a height of ${height}`).toEqual(before);
    }
  }
});

test.each([
  [TEN, '20', { width: 320, height: 568 }],
  [TEN, '20', { width: 390, height: 844 }],
  ['1 10 3 200 1 1 *4 *3 *2 *4 10 10 4 3 7 3 8 2 2', '39', { width: 360, height: 760 }],
])('a long status is shown whole, and leaves the map as it is (%#)', async (input, minute, viewport) => {
  const page = await open({ input, viewport });
  await text(page, '#answer').toMatch(/^\d+$/);
  const boxOf = (selector) => page.locator(selector).boundingBox();
  const { height } = await boxOf('.city');
  await field(page, 'Minute').fill(minute);
  await page.locator('.customer').first().click({ force: true });
  await text(page, '#message').toContain('Selected customer A');
  const [city, message, status] = await Promise.all(['.city', '#message', '.status'].map(boxOf));
  expect(city.height).toBeCloseTo(height, 1);
  expect(message.y + message.height).toBeLessThanOrEqual(status.y + status.height + 0.1);
});

test.each([
  [TEN, { width: 1280, height: 800 }, '1 2 3 4 5 6 7 8 9 10 11–12 13 14 15 16 17 18 19 20'],
  [null, { width: 360, height: 640 }, '1 2 3 4 5–7 8 9 10 11 12 13 14–20'],
])('every label of %s shows at %j, and none moves as the minutes pass', async (input, viewport, all) => {
  const page = await open({ input, viewport });
  await expect.poll(async () => (await page.locator('.step').allTextContents()).join(' ')).toBe(all);
  const places = () => page.locator('.step').evaluateAll((labels) => labels.map(({ style }) => style.transform));
  const before = await places();
  for (let minute = 1; minute <= 20; minute++) {
    await field(page, 'Minute').fill(String(minute));
    await text(page, '#minute').toBe(`Minute ${minute} of 20`);
    expect(await places()).toEqual(before);
  }
});

test('a label that had no room shows once the map is zoomed', async () => {
  const page = await open({ input: '1 40 1 39 1 1 +1 +1 +1 +1 1 40 1', viewport: PHONE });
  const early = () => page.locator('.step', { hasText: /^[1-4]$/ }).count();
  expect(await early()).toBeLessThan(4);
  for (let i = 0; i < 2; i++) await press(page, 'Zoom in');
  await expect.poll(early).toBe(4);
});

test("in a window 1024 px wide, the table's numbers use the room", async () => {
  const page = await open({ input: `1 ${STREET}`, viewport: { width: 1024, height: 768 } });
  await press(page, 'Table');
  await text(page, '.entry.chosen > text').toMatch(/e12$/);
  await expect.poll(() => page.evaluate(smallestText, '.entry > text')).toBeGreaterThan(9);
});

test('on a phone, the buttons of the set still say what they are', async () => {
  const page = await open({ viewport: PHONE });
  await press(page, 'Table');
  expect(await page.locator('.sets').getByText('Served').isVisible()).toBe(true);
});
