// The form's rule: nothing that is done in the form moves or resizes a control.
import { expect } from 'vitest';

export const drawn = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Scrolls as little as it must, and keeps clear of the screen's edges, to which a message may stick. */
export async function bringIntoView(locator) {
  await locator.evaluate((control) => {
    control.scrollIntoView({ block: 'nearest' });
    const { top, bottom } = control.getBoundingClientRect();
    scrollBy(0, Math.min(0, top - 60) + Math.max(0, bottom + 60 - innerHeight));
  });
  await drawn(locator.page());
}

/** Runs in the page. The places are noted at the first press or key, as the player may move the page until then. */
function watchForm() {
  const places = () =>
    [...document.querySelectorAll('.editor :is(input, select, button, .places)')].map((control) => {
      const { x, y, width, height } = control.getBoundingClientRect();
      const name = control.matches('.places') ? 'the list' : (control.ariaLabel ?? control.textContent);
      return { name, isInList: control.matches('.places *'), box: [x, y, width, height] };
    });
  const watch = { places };
  for (const type of ['pointerdown', 'keydown', 'input'])
    addEventListener(type, () => (watch.before ??= places()), { capture: true, once: true });
  return watch;
}

/**
 * Controls are compared by name. The rows below a removed customer take over its letter, and so its place.
 * @param scrollsList true for "Add a customer", which brings the new row into view
 */
export async function expectStill(page, what, action, scrollsList = false) {
  const watch = await page.evaluateHandle(watchForm);
  await action();
  await drawn(page);
  const [before, after] = await watch.evaluate((one) => [one.before, one.places()]);
  const moved = before.flatMap(({ name, isInList, box }) => {
    const shift = after.find((one) => one.name === name)?.box.map((pixels, at) => pixels - box[at]) ?? [];
    // A page scrolls by whole pixels.
    const hasMoved = shift.some((pixels, at) => Math.abs(pixels) > 1 && !(scrollsList && isInList && at === 1));
    return hasMoved ? [`${name} by ${shift.map(Math.round)}`] : [];
  });
  expect(moved, `rule 11: ${what}`).toEqual([]);
}
