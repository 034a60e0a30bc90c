/** A mouse, or a finger that sends real touch events. Points are in the window's pixels. */
export async function pointerOf(page, hasTouch) {
  const client = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    client.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(({ x, y }) => ({ x, y })) });
  return {
    hasTouch,
    press: (locator) => (hasTouch ? locator.tap({ force: true }) : locator.click({ force: true })),
    tap: ({ x, y }) => (hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y)),
    async drag(from, to) {
      if (hasTouch) {
        await touch('touchStart', from);
        await touch('touchMove', { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
        await touch('touchMove', to);
        return touch('touchEnd');
      }
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 2 });
      await page.mouse.up();
    },
  };
}
