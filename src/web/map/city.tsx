// The map's frame: which part of the city is in view, and what a pointer or a key means on it.
import type { ComponentChildren, JSX, TargetedPointerEvent } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { crossingText, isInside, neighbour, sameCrossing, type Crossing } from '../../model/problem.js';
import { Button } from '../controls/controls.js';
import { ARROW_KEYS, useKeys } from '../controls/keys.js';
import { useSize } from '../controls/size.js';
import { Frame, MARGIN, scaleOf, Streets, type View, type Viewport } from './marks.js';

/** The closest that one can zoom, and where a click on a very wide view leads. */
const CLOSEST_SPAN = 6;
const CLICKED_SPAN = 20;
/** Crossings closer than this many pixels cannot be told apart with a pointer, and a shorter drag is a click. */
const FINEST_PITCH = 12;
const LEAST_DRAG = 6;

interface Dragging {
  readonly handles: readonly Crossing[];
  /** Any change to it cancels a drag. */
  readonly version: unknown;
  /** While a handle is over a crossing, and without one when it is not. Returns where the handle now stands. */
  readonly onDrag: (from: Crossing, to?: Crossing) => Crossing;
  readonly onDrop: (from: Crossing, to: Crossing) => void;
}

interface CityProps {
  size: number;
  /** The crossings that the first view holds, and the one that any view keeps up with. */
  around: readonly Crossing[];
  focus: Crossing;
  onPick: (crossing: Crossing) => void;
  dragging?: Dragging;
  /** Returns whether it took the key. Otherwise the arrows move a cursor, which Enter picks. */
  onKey?: (event: KeyboardEvent) => boolean;
  children: (viewport: Viewport) => ComponentChildren;
}

interface Press {
  readonly x: number;
  readonly y: number;
  readonly view: View;
  /** That of the marker under the pointer, if there is one. */
  readonly marked?: Crossing;
  readonly handle?: Crossing;
  isDrag: boolean;
}

function centredOn({ row, column }: Crossing, wanted: number, size: number): View {
  const span = Math.min(size, Math.max(CLOSEST_SPAN, Math.round(wanted)));
  const edge = (middle: number): number => Math.max(1, Math.min(size - span + 1, Math.round(middle - (span - 1) / 2)));
  return { top: edge(row), left: edge(column), span };
}

function middleOf({ top, left, span }: View): Crossing {
  return { row: top + (span - 1) / 2, column: left + (span - 1) / 2 };
}

/** The smallest square that holds the places with a block around them. */
function fitting(places: readonly Crossing[], size: number): View {
  const [rows, columns] = [places.map(({ row }) => row), places.map(({ column }) => column)];
  const middle = (lines: number[]): number => (Math.min(...lines) + Math.max(...lines)) / 2;
  const extent = (lines: number[]): number => Math.max(...lines) - Math.min(...lines) + 3;
  return centredOn({ row: middle(rows), column: middle(columns) }, Math.max(extent(rows), extent(columns)), size);
}

export function City({ size, around, focus, onPick, dragging, onKey, children }: CityProps): JSX.Element {
  const [camera, setCamera] = useState<View>();
  const [pointed, setPointed] = useState<Crossing>();
  const [dragged, setDragged] = useState<{ readonly from: Crossing; readonly to: Crossing }>();
  const drawnAt = (crossing: Crossing): Crossing =>
    dragged && sameCrossing(crossing, dragged.from) ? dragged.to : crossing;
  const press = useRef<Press | undefined>(undefined);
  const cursor = pointed && isInside(pointed, size) ? pointed : undefined;
  // The map must not move under a drag, although the route does.
  const view = (dragged && press.current?.view) ?? camera ?? fitting(around, size);
  const isShown = ({ row, column }: Crossing): boolean =>
    isInside({ row: row - view.top + 1, column: column - view.left + 1 }, view.span);
  const keepUp = (crossing: Crossing): void => {
    if (!isShown(crossing)) setCamera(centredOn(crossing, view.span, size));
  };
  useEffect(() => void (dragged || keepUp(focus)), [focus.row, focus.column]);
  const scale = scaleOf(view);
  const side = view.span - 1 + (MARGIN.before + MARGIN.after) * scale;
  const [frame, frameWidth, frameHeight] = useSize();
  const [map, width, height] = useSize();
  const pitch = Math.min(width, height) / side;

  type Pointer = TargetedPointerEvent<SVGSVGElement>;
  const locate = ({ clientX, clientY, currentTarget }: Pointer): { here?: Crossing; exact: Crossing } => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    const here = { row: Math.round(y), column: Math.round(x) };
    return { here: isShown(here) ? here : undefined, exact: { row: y, column: x } };
  };
  const release = (): void => {
    press.current = undefined;
    setDragged(undefined);
    if (dragged) setPointed(undefined);
  };
  const cancel = (): void => {
    if (press.current?.handle) dragging?.onDrag(press.current.handle);
    release();
  };
  useLayoutEffect(release, [dragging?.version]);
  useKeys(({ key }) => key === 'Escape' && press.current && cancel);
  const down = (event: Pointer): void => {
    if (event.button !== 0 || !event.isPrimary) return cancel();
    event.currentTarget.setPointerCapture(event.pointerId);
    const { row, column } = (event.target as Element).closest<SVGElement>('[data-row]')?.dataset ?? {};
    const marked = row ? { row: Number(row), column: Number(column) } : undefined;
    const here = marked ?? locate(event).here;
    const handle = dragging?.handles.find((one) => here && sameCrossing(one, here));
    press.current = { x: event.clientX, y: event.clientY, view, marked, handle, isDrag: false };
  };
  const drag = (event: Pointer): void => {
    const from = press.current;
    if (!from || !(from.isDrag ||= Math.hypot(event.clientX - from.x, event.clientY - from.y) >= LEAST_DRAG)) return;
    const { here, exact } = locate(event);
    if (dragging && from.handle) {
      setPointed(here);
      return setDragged({ from: dragging.onDrag(from.handle, here), to: exact });
    }
    const middle = middleOf(from.view);
    const [rows, columns] = [(event.clientY - from.y) / pitch, (event.clientX - from.x) / pitch];
    if (view.span < size)
      setCamera(centredOn({ row: middle.row - rows, column: middle.column - columns }, view.span, size));
  };
  const up = (event: Pointer): void => {
    if (!press.current) return;
    const { isDrag, handle, marked = handle } = press.current;
    const { here } = locate(event);
    cancel();
    setPointed(undefined);
    const isBack = handle && here && sameCrossing(here, handle);
    if (isDrag && !isBack) return handle && here && dragging?.onDrop(handle, here);
    if (marked) onPick(marked);
    else if (here && pitch < FINEST_PITCH) setCamera(centredOn(here, CLICKED_SPAN, size));
    else if (here) onPick(here);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    const direction = ARROW_KEYS[event.key];
    const from = cursor ?? focus;
    if (onKey?.(event)) setPointed(undefined);
    else if (direction) {
      const to = isInside(neighbour(from, direction), size) ? neighbour(from, direction) : from;
      setPointed(to);
      keepUp(to);
    } else if (event.key === 'Enter' || event.key === ' ') onPick(from);
    else return;
    event.preventDefault();
  };
  const zoom = (factor: number): void =>
    setCamera(centredOn(factor < 1 && isShown(focus) ? focus : middleOf(view), view.span * factor, size));

  const margin = MARGIN.before * scale;
  return (
    <div ref={frame} class={frameWidth < frameHeight ? 'picture map tall' : 'picture map'}>
      <div
        ref={map}
        class={dragged ? 'city dragging' : 'city'}
        tabIndex={0}
        role="application"
        aria-label="City map; the Rules list its keys"
        onKeyDown={onKeyDown}
        onBlur={() => setPointed(undefined)}
      >
        <svg
          viewBox={`${view.left - margin} ${view.top - margin} ${side} ${side}`}
          style={{ '--unit': scale / 100 }}
          aria-hidden="true"
          onPointerDown={down}
          onPointerMove={drag}
          onPointerUp={up}
          onPointerCancel={cancel}
          // A finger scrolls the page, unless there is something for it to drag.
          onTouchStart={(event) => (press.current?.handle || view.span < size) && event.preventDefault()}
        >
          <Streets {...view} />
          {children({ view, scale, pitch, isShown, drawnAt })}
          {cursor && <Frame at={cursor} kind="cursor" />}
        </svg>
        <p class="unseen" aria-live="polite">
          {cursor && crossingText(cursor)}
        </p>
      </div>
      {size > CLOSEST_SPAN && (
        <div class="zoom">
          <Button label="Zoom in" off={view.span === CLOSEST_SPAN} onClick={() => zoom(0.5)}>
            +
          </Button>
          <Button label="Zoom out" off={view.span === size} onClick={() => zoom(2)}>
            −
          </Button>
          <Button off={!camera} onClick={() => setCamera(undefined)}>
            Fit
          </Button>
        </div>
      )}
    </div>
  );
}
