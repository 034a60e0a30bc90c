import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { folder, SAMPLE } from './command.js';

let browser;
beforeAll(async () => {
  const executablePath =
    process.env.CHROMIUM ?? execSync('command -v chromium || command -v chromium-browser').toString().trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
});
afterAll(() => browser?.close());

/** Opens a page that the command wrote. Any error in it, and any request, fails the test. */
export async function open({
  name = 'sample.in',
  input = SAMPLE,
  args = [],
  fragment = '',
  policy = '',
  ...options
} = {}) {
  const here = folder(input ? { [name]: input } : {});
  here.run(input ? ['playground', name, ...args] : ['playground']);
  if (policy)
    writeFileSync(
      here.at('playground.html'),
      here
        .read('playground.html')
        .replace('<head>', `<head><meta http-equiv="Content-Security-Policy" content="${policy}">`),
    );
  const url = pathToFileURL(here.at('playground.html')).href;
  const context = await browser.newContext({
    offline: true,
    viewport: { width: 1280, height: 800 },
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

export const text = (page, selector) =>
  expect.poll(async () => (await page.locator(selector).allTextContents()).join(''), { timeout: 20_000 });
export const field = (page, name) =>
  page.getByLabel(name, { exact: true }).and(page.locator('input, select, textarea'));
export const value = (page, name) => expect.poll(() => field(page, name).inputValue());
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

export function spot(page, row, column) {
  return page
    .locator('.city svg')
    .evaluate((svg, [x, y]) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()).toJSON(), [column, row]);
}

export async function drag(page, from, to = from) {
  const [start, end] = [await spot(page, ...from), await spot(page, ...to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await page.mouse.up();
}

export const tap = (page, row, column) => drag(page, [row, column]);

export function drop(page, name, content) {
  return page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [name, [...Buffer.from(content)]],
  );
}
