// A press may move the buttons, by a message or a change above them. A second press on that spot was not aimed at the
// button that has come there.
import { useRef } from 'preact/hooks';

/** In pixels: a finger that taps twice does not hit quite the same point. */
const SAME_SPOT = 10;

interface Press {
  readonly x: number;
  readonly y: number;
  readonly button: Element;
  readonly version: unknown;
}

interface Handlers {
  readonly onClickCapture: (event: MouseEvent) => void;
  readonly onClick: (event: MouseEvent) => void;
  readonly onMouseMove: (event: MouseEvent) => void;
  readonly onWheel: () => void;
  readonly onTouchMove: () => void;
}

function buttonOf({ target }: MouseEvent): Element | null {
  return (target as Element).closest('button');
}

function isAtSpot({ clientX, clientY }: MouseEvent, { x, y }: Press): boolean {
  return Math.hypot(clientX - x, clientY - y) <= SAME_SPOT;
}

/**
 * Handlers for an element with buttons. They ignore a second press on one spot, if it meets another button there.
 * @param versionNow changes with anything else that the user does
 */
export function useSecondPressGuard(versionNow: () => unknown): Handlers {
  const last = useRef<Press | undefined>(undefined);
  const forget = (): void => void (last.current = undefined);
  return {
    onClickCapture(event) {
      const first = last.current;
      forget();
      if (!first || first.version !== versionNow() || buttonOf(event) === first.button) return;
      if (isAtSpot(event, first)) event.stopPropagation();
    },
    onClick(event) {
      const button = buttonOf(event);
      // A click that comes from a key has no count.
      if (button && event.detail > 0)
        last.current = { x: event.clientX, y: event.clientY, button, version: versionNow() };
    },
    // Someone who moves the mouse away, or scrolls, aims anew.
    onMouseMove(event) {
      if (last.current && !isAtSpot(event, last.current)) forget();
    },
    onWheel: forget,
    onTouchMove: forget,
  };
}
