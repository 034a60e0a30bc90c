// Playwright drives only a Firefox of its own making, so Puppeteer drives the system's.
import { execSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { crowded } from '../support/cases.js';
import { folder } from '../support/command.js';
import { coveredOnMap, messageFaults, misplacedTotals, smallestText } from '../support/drawing.js';

test('in Firefox: the answer, drags, the labels, a click on Ada, the entries inside their boxes, the worker, and an error in the text', async () => {
  const cases = ['3 1 3 1 3 +4 -2 *1 /4 1 2 4', '10 0 20 2 1 +4 *4 *4 *4', crowded(10, 22, '* 1 * 1 * 1 * 1')];
  const here = folder({ 'a.in': `3\n${cases.join('\n')}` });
  here.run(['playground', 'a.in']);
  const executablePath =
    process.env.FIREFOX ?? execSync('command -v firefox-esr || command -v firefox').toString().trim();
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(pathToFileURL(here.at('playground.html')).href);
  const text = (part) => expect.poll(() => page.$eval(part, (one) => one.textContent), { timeout: 20_000 });
  const spot = (row, column) =>
    page.$eval(
      '.city svg',
      (svg, at) => {
        const { x, y } = new DOMPoint(...at).matrixTransform(svg.getScreenCTM());
        return [x, y];
      },
      [column, row],
    );
  await text('#answer').toBe('8');

  await page.mouse.move(...(await spot(1, 2)));
  await page.mouse.down();
  await page.mouse.move(...(await spot(3, 1)), { steps: 4 });
  await text('#answer').toBe('IMPOSSIBLE');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await text('#answer').toBe('8');

  await page.mouse.move(...(await spot(1, 2)));
  await page.mouse.down();
  await page.mouse.move(...(await spot(3, 1)), { steps: 4 });
  await page.mouse.up();
  await text('#answer').toBe('IMPOSSIBLE');

  await page.click('[aria-label="Next case"]');
  await text('#answer').toMatch(/^\d{10}/);
  expect(await page.evaluate(smallestText, '.step text')).toBeGreaterThanOrEqual(8);
  expect(await page.evaluate(coveredOnMap)).toEqual({ heads: 0, customers: 0, labels: 0 });
  await page.click('.ada .face');
  await text('#message').toContain('Selected the start');
  await page.click('.choice button:nth-child(2)');
  await text('.entry.chosen > text').toMatch(/^\d\.\de\d+$/);
  expect(await page.evaluate(misplacedTotals)).toEqual([]);

  await page.click('[aria-label="Next case"]');
  await text('#answer').toBe('50');

  // Unlike Chromium in these tests, Firefox gives a scrollbar room.
  await page.click('.choice button:nth-child(1)');
  const frame = () => page.$eval('.city', (city) => city.getBoundingClientRect().toJSON());
  const before = await frame();
  await page.evaluate(() => (document.body.style.paddingBottom = '50px'));
  expect(await frame()).toEqual(before);

  await page.focus('.source textarea');
  await page.$eval('.source textarea', (box) => box.setSelectionRange(22, 28));
  await page.keyboard.press('Backspace');
  await text('.source .error').toContain('line ');
  for (const viewport of [
    { width: 1280, height: 800 },
    { width: 1366, height: 657 },
  ]) {
    await page.setViewport(viewport);
    expect(await page.evaluate(messageFaults)).toEqual([]);
    expect(await page.$eval('.source textarea', (box) => box.clientHeight)).toBeGreaterThan(50);
  }
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await text('.source .error').toBe('');
  expect(await page.$eval('.source textarea', (box) => box.selectionStart)).toBe(22);
});
