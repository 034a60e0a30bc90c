import { execSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { crowded } from '../support/cases.js';
import { folder, SAMPLE } from '../support/command.js';

let browser;
beforeAll(async () => {
  const executablePath =
    process.env.CHROMIUM ?? execSync('command -v chromium || command -v chromium-browser').toString().trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
});
afterAll(() => browser?.close());

/** Opens a page that the command wrote. Any error in it, and any request, fails the test. */
async function open({ name = 'sample.in', input = SAMPLE, fragment = '', ...options } = {}) {
  const here = folder(input ? { [name]: input } : {});
  here.run(input ? ['playground', name] : ['playground']);
  const url = pathToFileURL(here.at('playground.html')).href;
  const context = await browser.newContext({
    offline: true,
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const page = await context.newPage();
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error));
  page.on(
    'request',
    (request) => request.url().startsWith(url) || request.url().startsWith('blob:') || trouble.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url + fragment);
  return page;
}

const text = (page, selector) =>
  expect.poll(
    () =>
      page
        .locator(selector)
        .allTextContents()
        .then((all) => all.join('')),
    { timeout: 20_000 },
  );
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const paste = (page, input) => page.getByLabel('Text of the input').fill(input);
async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}
async function tap(page, row, column) {
  const { x, y } = await page
    .locator('.city svg')
    .evaluate((svg, [x, y]) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()).toJSON(), [column, row]);
  await page.mouse.click(x, y);
}

test('opens on a solved example, with counts where the route shuttles', async () => {
  const page = await open({ input: null });
  await text(page, '#answer').toBe('1014');
  await text(page, '.lane text').toBe('×2×4×3');
});

test('plays, steps and scrubs', async () => {
  const page = await open();
  await text(page, '#sum').toBe('0 + 4 = 4');
  await press(page, 'Step back');
  await text(page, '#sum').toBe('0 / 4 = 0');
  await page.getByRole('slider').fill('1');
  await text(page, '.now').toContain('passes on purpose');
  await press(page, 'Play');
  await text(page, '#coins').toBe('8');
  await text(page, '.player .primary').toBe('Play');
});

test('follows edits on the map and in the form, and copies the case out', async () => {
  const page = await open();
  await page.getByLabel('Customer 1 payment').fill('10');
  await text(page, '#answer').toBe('14');
  await tap(page, 3, 1);
  await text(page, '#answer').toBe('IMPOSSIBLE');
  await page.getByLabel('Size N').fill('2');
  await text(page, '.editor .error').toContain('off the grid');
  await tap(page, 3, 1);
  await press(page, 'Start');
  await tap(page, 2, 2);
  await page.getByLabel('north operator').selectOption('-');
  await page.getByLabel('Minutes M').fill('1');
  await text(page, '#answer').toBe('6');
  await press(page, 'Copy the current case');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('1\n3 1 1 2 2\n- 4\n- 2\n* 1\n/ 4\n1 2 10\n');
});

test('is edited by keyboard alone', async () => {
  const page = await open();
  await keys(page, 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowDown', 'Enter');
  await text(page, '.customer').toBe('+4+1');
  await keys(page, 'Shift+Tab', 'Enter', 'Tab', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect.poll(() => page.getByLabel('Start row').inputValue()).toBe('3');
});

test('takes pasted and dropped input, and keeps what has an error', async () => {
  const page = await open();
  await page.getByLabel('Case', { exact: true }).selectOption('2');
  await text(page, '.answer').toContain('needs 3 minutes');
  const bad = SAMPLE.replace('- 2', '% 2');
  await paste(page, bad);
  await text(page, '#source-error').toContain('line 4, case 1');
  expect(await page.getByLabel('Text of the input').inputValue()).toBe(bad);
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], '<b>.in'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [...Buffer.from('\ufeff1 3 0 1 1 2 +1 -2 +3 /4', 'utf16le')],
  );
  await text(page, '#answer').toBe('3');
  await text(page, '#source-note').toBe('1 case in <b>.in');
});

test('lets the user walk, deliver, undo and compare', async () => {
  const page = await open();
  await press(page, 'Try it yourself');
  await keys(page, 'ArrowUp');
  await text(page, '.stage .error').toContain('leaves the city');
  await keys(page, 'ArrowLeft', 'd');
  await text(page, '#comparison').toContain('4 short of the optimum');
  await press(page, 'Undo');
  await tap(page, 2, 2);
  await tap(page, 1, 2);
  await tap(page, 1, 2);
  await text(page, '#comparison').toBe('All delivered, with 8 coins. That is the optimum!');
});

test('keeps the case in the link, and says when a link is damaged', async () => {
  const page = await open();
  await page.getByLabel('Customer 1 payment').fill('10');
  await text(page, '#answer').toBe('14');
  const fragment = await page.evaluate(() => location.hash);
  await text(await open({ input: null, fragment }), '#answer').toBe('14');
  const damaged = await open({ fragment: fragment.slice(0, -7) });
  await text(damaged, '.banner').toContain('damaged');
  await text(damaged, '#answer').toBe('8');
  await damaged.evaluate((hash) => (location.hash = hash), fragment);
  await text(damaged, '#answer').toBe('14');
});

test('solves twenty customers, and an edit cancels a long search', async () => {
  const page = await open({ input: `1 ${crowded(10, 32, '* 1 * 1 * 1 * 1')}` });
  await text(page, '#answer').toBe('50');
  await paste(page, `1 ${crowded(100, 200, '* 999999 / 2 + 1 * 999999')}`);
  await text(page, '#answer').toBe('Solving…');
  const [busy] = page.workers();
  await paste(page, SAMPLE);
  await text(page, '#answer').toBe('8');
  await expect.poll(() => page.workers().includes(busy), { timeout: 20_000 }).toBe(false);
});

test('keeps embedded text as text', async () => {
  const input = `</script><script>throw 1</script> <!-- $& $'\n${SAMPLE}`;
  const page = await open({ name: '<img src=x onerror=throw(1)>.in', input });
  await text(page, '#answer').toBe('8');
  await text(page, '#source-note').toContain('<img src=x onerror=throw(1)>.in');
  expect(await page.getByLabel('Text of the input').inputValue()).toBe(input);
});

test('respects reduced motion', async () => {
  const duration = async (reducedMotion) =>
    (await open({ reducedMotion })).locator('g.ada').evaluate((ada) => getComputedStyle(ada).transitionDuration);
  expect([await duration('reduce'), await duration('no-preference')]).toEqual(['0s', '0.25s']);
});

test.each([
  [360, 'light'],
  [360, 'dark'],
  [1280, 'light'],
  [1280, 'dark'],
])('fits %i px and passes axe-core in the %s theme', async (width, colorScheme) => {
  const page = await open({
    input: '1 20 1 60 1 1 * 1000000 - 7 / 3 * 999 2 2 1000000',
    viewport: { width, height: 800 },
    colorScheme,
  });
  await text(page, '#answer').toMatch(/^\d{100}/);
  await paste(page, 'not input');
  await page.evaluate(axe.source);
  for (const mode of ['Best route', 'Try it yourself']) {
    await press(page, mode);
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});
