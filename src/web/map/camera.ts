// Which part of the city is in view.
import { useState } from 'preact/hooks';
import { isInside, type Crossing } from '../../model/problem.js';
import type { View } from './marks.js';

/** The closest that one can zoom. */
export const CLOSEST_SPAN = 6;

export interface Camera {
  readonly view: View;
  /** Whether the view is still the first one, and whether it has the whole city. */
  readonly isFitted: boolean;
  readonly showsAll: boolean;
  readonly isShown: (crossing: Crossing) => boolean;
  readonly lookAt: (middle: Crossing, span: number) => void;
  /** Moves only if the crossing is out of view. */
  readonly keepUp: (crossing: Crossing) => void;
  readonly zoomIn: (focus: Crossing) => void;
  readonly zoomOut: () => void;
  readonly fit: () => void;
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
function fitting(places: readonly Crossing[], size: number): View {
  const [rows, columns] = [places.map(({ row }) => row), places.map(({ column }) => column)];
  const middle = (lines: number[]): number => (Math.min(...lines) + Math.max(...lines)) / 2;
  const extent = (lines: number[]): number => Math.max(...lines) - Math.min(...lines) + 3;
  return centredOn({ row: middle(rows), column: middle(columns) }, Math.max(extent(rows), extent(columns)), size);
}

/**
 * @param around the crossings that the first view holds
 * @param held a view that overrules any other
 */
export function useCamera(size: number, around: readonly Crossing[], held?: View): Camera {
  const [chosen, setChosen] = useState<View>();
  const view = held ?? chosen ?? fitting(around, size);
  const isShown = ({ row, column }: Crossing): boolean =>
    isInside({ row: row - view.top + 1, column: column - view.left + 1 }, view.span);
  const lookAt = (middle: Crossing, span: number): void => setChosen(centredOn(middle, span, size));
  return {
    view,
    isFitted: !chosen,
    showsAll: view.span === size,
    isShown,
    lookAt,
    keepUp: (crossing) => {
      if (!isShown(crossing)) lookAt(crossing, view.span);
    },
    zoomIn: (focus) => lookAt(isShown(focus) ? focus : middleOf(view), view.span / 2),
    zoomOut: () => lookAt(middleOf(view), view.span * 2),
    fit: () => setChosen(undefined),
  };
}
