// In one column, a change may resize the cards above the one in use. The page then scrolls by as much, so that the
// next press finds the same control. A browser's own scroll anchoring holds whatever is at the top of the screen.
import { useLayoutEffect } from 'preact/hooks';

/** The element with `data-anchor` in which the user last acted. */
let anchor: Element | null = null;
for (const type of ['pointerdown', 'focusin', 'keydown', 'input', 'drop'])
  addEventListener(type, ({ target }) => (anchor = (target as Element).closest?.('[data-anchor]')), true);

export function isInUse(element: Element | null): boolean {
  return element !== null && element === anchor;
}

/** For the root component, which alone is called before a render has changed anything. */
export function useScrollAnchor(): void {
  // A page of three columns is not scrolled, and must stay so.
  const before = scrollY > 0 ? anchor?.getBoundingClientRect() : undefined;
  useLayoutEffect(() => {
    const isInView = before && before.bottom > 0 && before.top < innerHeight;
    const shift = isInView && anchor?.isConnected ? anchor.getBoundingClientRect().top - before.top : 0;
    const top = scrollY + shift;
    // A page that is scrolled to its end would move if the cards below got shorter.
    document.body.style.minHeight = isInView ? `${top + innerHeight}px` : '';
    if (shift !== 0) scrollTo(scrollX, top);
  });
}
