// What a pointer means on the map: a click picks a crossing, and a drag moves a marker or else the view.
import type { TargetedPointerEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { sameCrossing, type Crossing } from '../../model/problem.js';
import { useKeys } from '../controls/keys.js';
import { middleOf, type Camera } from './camera.js';
import type { View } from './marks.js';

/** Crossings closer than this many pixels cannot be told apart with a pointer, and a shorter drag is a click. */
const FINEST_PITCH = 12;
const LEAST_DRAG = 6;
/** The pixels between the map's frame and what stands next to it. A drop there still counts as inside. */
const FRAME_GAP = 8;
/** Where a click on a very wide view leads. */
const CLICKED_SPAN = 20;

export interface Dragging {
  readonly handles: readonly Crossing[];
  /** Any change to it cancels a drag. */
  readonly version: unknown;
  /** While a handle is over a crossing, and without one when it is not. Returns where the handle now stands. */
  readonly onDrag: (from: Crossing, to?: Crossing) => Crossing;
  readonly onDrop: (from: Crossing, to: Crossing) => void;
}

/** The marker that stands on `from` is drawn at `to`, which may lie between crossings. */
export interface Dragged {
  readonly from: Crossing;
  readonly to: Crossing;
  /** The view in which the drag began. */
  readonly view: View;
}

interface Press {
  readonly x: number;
  readonly y: number;
  readonly view: View;
  /** The point of the map that was pressed. */
  readonly point: Crossing;
  /** The crossing of the marker under the pointer, if there is one. */
  readonly marked?: Crossing;
  readonly handle?: Crossing;
  isDrag: boolean;
}

interface PointerOptions {
  readonly camera: Camera;
  /** The pixels of a block. */
  readonly pitch: number;
  readonly dragging?: Dragging;
  readonly dragged?: Dragged;
  readonly setDragged: (dragged?: Dragged) => void;
  readonly setPointed: (crossing?: Crossing) => void;
  readonly onPress: () => void;
  readonly onPick: (crossing: Crossing) => void;
}

type Pointer = TargetedPointerEvent<SVGSVGElement>;

interface Handlers {
  readonly onPointerDown: (event: Pointer) => void;
  readonly onPointerMove: (event: Pointer) => void;
  readonly onPointerUp: (event: Pointer) => void;
  readonly onPointerCancel: () => void;
  readonly onTouchStart: (event: TouchEvent) => void;
}

function pointOf({ clientX, clientY, currentTarget }: Pointer): Crossing {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
  return { row: y, column: x };
}

function isInFrame({ clientX: x, clientY: y, currentTarget }: Pointer): boolean {
  const { left, right, top, bottom } = (currentTarget.closest('.map') ?? currentTarget).getBoundingClientRect();
  return Math.max(left - x, x - right, top - y, y - bottom) <= FRAME_GAP;
}

/** The crossing of the marker under the pointer. Ada does not count while she glides over other crossings. */
function markedBy({ target }: Pointer): Crossing | undefined {
  const marker = (target as Element).closest<SVGElement>('[data-row]');
  if (!marker || marker.getAnimations().length > 0) return undefined;
  return { row: Number(marker.dataset.row), column: Number(marker.dataset.column) };
}

/** A handle moves as far as the pointer has, wherever it was grabbed. */
function movedHandle(handle: Crossing, { point: before }: Press, event: Pointer): Crossing {
  const now = pointOf(event);
  return { row: handle.row + now.row - before.row, column: handle.column + now.column - before.column };
}

export function usePointer(options: PointerOptions): Handlers {
  const { camera, pitch, dragging, dragged, setDragged, setPointed, onPress, onPick } = options;
  const press = useRef<Press | undefined>(undefined);
  /** Undefined if it is out of view. */
  const nearest = ({ row, column }: Crossing): Crossing | undefined => {
    const crossing = { row: Math.round(row), column: Math.round(column) };
    return camera.isShown(crossing) ? crossing : undefined;
  };
  /** Where a handle would land. It may be past the edge while the pointer is still in the map's frame. */
  const landing = (to: Crossing, event: Pointer): Crossing | undefined => {
    const { top, left, span } = camera.view;
    const within = (line: number, first: number): number => Math.max(first, Math.min(first + span - 1, line));
    const isOnMap = isInFrame(event) || nearest(pointOf(event));
    return nearest(isOnMap ? { row: within(to.row, top), column: within(to.column, left) } : to);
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

  const onPointerDown = (event: Pointer): void => {
    // On macOS, Ctrl and a click open a menu. That comes as button 0, and may have no release.
    if (event.button !== 0 || event.ctrlKey || !event.isPrimary) return cancel();
    event.currentTarget.setPointerCapture(event.pointerId);
    onPress();
    const marked = markedBy(event);
    const point = pointOf(event);
    const here = marked ?? nearest(point);
    const handle = dragging?.handles.find((one) => here && sameCrossing(one, here));
    press.current = { x: event.clientX, y: event.clientY, view: camera.view, point, marked, handle, isDrag: false };
  };
  const onPointerMove = (event: Pointer): void => {
    const from = press.current;
    if (!from) return;
    const [right, down] = [event.clientX - from.x, event.clientY - from.y];
    from.isDrag ||= Math.hypot(right, down) >= LEAST_DRAG;
    if (!from.isDrag) return;
    if (dragging && from.handle) {
      const to = movedHandle(from.handle, from, event);
      const here = landing(to, event);
      setPointed(here);
      setDragged({ from: dragging.onDrag(from.handle, here), to, view: from.view });
    } else if (!camera.showsAll) {
      const middle = middleOf(from.view);
      camera.lookAt({ row: middle.row - down / pitch, column: middle.column - right / pitch }, camera.view.span);
    }
  };
  const onPointerUp = (event: Pointer): void => {
    if (!press.current) return;
    const { isDrag, handle, marked = handle } = press.current;
    const here = handle ? landing(movedHandle(handle, press.current, event), event) : nearest(pointOf(event));
    cancel();
    setPointed(undefined);
    const isBack = handle && here && sameCrossing(here, handle);
    if (isDrag && !isBack) return handle && here && dragging?.onDrop(handle, here);
    if (marked) onPick(marked);
    else if (here && pitch < FINEST_PITCH) camera.lookAt(here, CLICKED_SPAN);
    else if (here) onPick(here);
  };
  // A finger scrolls the page, unless there is something for it to drag.
  const onTouchStart = (event: TouchEvent): void => {
    if (press.current?.handle || !camera.showsAll) event.preventDefault();
  };
  return { onPointerDown, onPointerMove, onPointerUp, onPointerCancel: cancel, onTouchStart };
}
