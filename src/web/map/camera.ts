// Which part of the city is in view. The first of these that exists decides: the view in which a drag began, the one
// that was chosen by zooming or moving, the one that is held while the map is edited, and the one that fits the route.
import { useState } from 'preact/hooks';
import { isInside, type Crossing } from '../../model/problem.js';
import type { View } from './marks.js';

/** The closest that one can zoom. */
export const CLOSEST_SPAN = 6;
/** A view of this span holds any city of the contest. */
const WIDE_SPAN = 10;

export interface Camera {
  readonly view: View;
  /** Whether Fit has nothing to do, and whether the view has the whole city. */
  readonly isFitted: boolean;
  readonly showsAll: boolean;
  readonly isShown: (crossing: Crossing) => boolean;
  readonly lookAt: (middle: Crossing, span: number) => void;
  /** Moves only if the crossing is out of view. */
  readonly keepUp: (crossing: Crossing) => void;
  readonly zoomIn: (focus: Crossing) => void;
  readonly zoomOut: () => void;
  readonly fit: () => void;
  /** Keeps the view as it is now, until the framing changes or a place is outside it. */
  readonly hold: () => void;
}

function centredOn({ row, column }: Crossing, wanted: number, size: number): View {
  const span = Math.min(size, Math.max(CLOSEST_SPAN, Math.round(wanted)));
  const edge = (middle: number): number => Math.max(1, Math.min(size - span + 1, Math.round(middle - (span - 1) / 2)));
  return { top: edge(row), left: edge(column), span };
}

export function middleOf({ top, left, span }: View): Crossing {
  return { row: top + (span - 1) / 2, column: left + (span - 1) / 2 };
}

/** The smallest square that holds the places with a block around them. */
function fitting(places: readonly Crossing[], size: number, leastSpan = 0): View {
  const [rows, columns] = [places.map(({ row }) => row), places.map(({ column }) => column)];
  const middle = (lines: number[]): number => (Math.min(...lines) + Math.max(...lines)) / 2;
  const extent = (lines: number[]): number => Math.max(...lines) - Math.min(...lines) + 3;
  return centredOn(
    { row: middle(rows), column: middle(columns) },
    Math.max(leastSpan, extent(rows), extent(columns)),
    size,
  );
}

function isInView({ row, column }: Crossing, { top, left, span }: View): boolean {
  return isInside({ row: row - top + 1, column: column - left + 1 }, span);
}

export interface CameraOptions {
  readonly size: number;
  /** The crossings that the first view holds. */
  readonly around: readonly Crossing[];
  /** Whether the first view also holds the whole city, or 10 × 10 of it, until Fit is pressed. */
  readonly isWide?: boolean;
  /** A change to it ends a hold. */
  readonly framing?: number;
  /** The start and the customers. A hold also ends when one of them is outside it, as after an Undo. */
  readonly places?: readonly Crossing[];
}

/** @param duringDrag a view that overrules any other */
export function useCamera({ size, around, isWide, framing, places = [] }: CameraOptions, duringDrag?: View): Camera {
  const [chosen, setChosen] = useState<View>();
  const [held, setHeld] = useState<{ view: View; framing?: number }>();
  const [wasFitPressed, setFitPressed] = useState(false);
  const fitted = fitting(around, size);
  const first = isWide && !wasFitPressed ? fitting(around, size, WIDE_SPAN) : fitted;
  const isHeld = held && held.framing === framing && places.every((place) => isInView(place, held.view));
  const view = duringDrag ?? chosen ?? (isHeld ? held.view : first);
  const isShown = (crossing: Crossing): boolean => isInView(crossing, view);
  const lookAt = (middle: Crossing, span: number): void => setChosen(centredOn(middle, span, size));
  return {
    view,
    isFitted: !chosen && view.top === fitted.top && view.left === fitted.left && view.span === fitted.span,
    showsAll: view.span === size,
    isShown,
    lookAt,
    keepUp: (crossing) => {
      if (!isShown(crossing)) lookAt(crossing, view.span);
    },
    zoomIn: (focus) => lookAt(isShown(focus) ? focus : middleOf(view), view.span / 2),
    zoomOut: () => lookAt(middleOf(view), view.span * 2),
    fit: () => {
      setChosen(undefined);
      setHeld(undefined);
      setFitPressed(true);
    },
    hold: () => setHeld({ view, framing }),
  };
}
