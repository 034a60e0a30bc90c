import { useLayoutEffect } from 'preact/hooks';
import type { Direction } from '../../model/problem.js';

export const ARROW_KEYS: Readonly<Record<string, Direction | undefined>> = {
  ArrowUp: 'north',
  ArrowRight: 'east',
  ArrowLeft: 'west',
  ArrowDown: 'south',
};
export const ARROWS: Readonly<Record<Direction, string>> = { north: '↑', east: '→', west: '←', south: '↓' };

/** The Latin letter that was typed; on a layout of another script, the one that has the key's place. */
export function letterOf({ key, code }: KeyboardEvent): string | undefined {
  return (/^[a-z]$/i.exec(key) ?? (/^[ -~]$/.test(key) ? null : /(?<=^Key).$/.exec(code)))?.[0].toLowerCase();
}

/** Keys anywhere on the page. `actionFor` returns nothing for a key that it leaves to the browser. */
export function useKeys(actionFor: (event: KeyboardEvent) => (() => void) | false | undefined): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const action = !event.altKey && !document.querySelector('dialog[open]') && actionFor(event);
      if (!action) return;
      event.preventDefault();
      action();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
}
