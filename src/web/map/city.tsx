// The map's frame, which ties its camera, its pointer and its keys together.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { crossingText, isInside, neighbour, sameCrossing, type Crossing } from '../../model/problem.js';
import { Button } from '../controls/controls.js';
import { ARROW_KEYS } from '../controls/keys.js';
import { useSize } from '../controls/size.js';
import { CLOSEST_SPAN, useCamera, type CameraOptions } from './camera.js';
import { Frame, MARGIN, scaleOf, Streets, type Viewport } from './marks.js';
import { usePointer, type Dragged, type Dragging } from './pointer.js';

interface CityProps extends Omit<CameraOptions, 'places'> {
  /** The crossing that any view keeps up with. */
  focus: Crossing;
  /** How often the user or the player has chosen a minute. */
  seeks?: number;
  onPick: (crossing: Crossing) => void;
  /** Given for a map that edits the case. */
  dragging?: Dragging;
  /** Returns whether it took the key. Otherwise the arrows move a cursor, which Enter picks. */
  onKey?: (event: KeyboardEvent) => boolean;
  children: (viewport: Viewport) => ComponentChildren;
}

export function City(props: CityProps): JSX.Element {
  const { size, framing, focus, seeks, onPick, dragging, onKey, children } = props;
  const [pointed, setPointed] = useState<Crossing>();
  const cursor = pointed && isInside(pointed, size) ? pointed : undefined;
  const [dragged, setDragged] = useState<Dragged>();
  const drawnAt = (crossing: Crossing): Crossing =>
    dragged && sameCrossing(crossing, dragged.from) ? dragged.to : crossing;
  // The map must not move under a drag, although the route does.
  const camera = useCamera({ ...props, places: dragging?.handles }, dragged?.view);
  const { view, isShown, keepUp } = camera;
  // The next tap is aimed at the view that is there now. So after a press, the view does not follow the focus
  // until something else is used: an arrow key, the player, or an edit elsewhere.
  const wasPressed = useRef(false);
  const onPress = (): void => {
    if (!dragging) return;
    wasPressed.current = true;
    camera.hold();
  };
  useLayoutEffect(() => void (wasPressed.current = false), [framing, seeks]);
  useEffect(() => void (dragged || wasPressed.current || keepUp(focus)), [focus.row, focus.column]);

  const scale = scaleOf(view);
  // A single crossing is drawn in the middle of one block.
  const blocks = Math.max(1, view.span - 1);
  const side = blocks + (MARGIN.before + MARGIN.after) * scale;
  const [frame, frameWidth, frameHeight] = useSize();
  const [map, width, height] = useSize();
  const pitch = Math.min(width, height) / side;
  const pointer = usePointer({ camera, pitch, dragging, dragged, setDragged, setPointed, onPress, onPick });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    const direction = ARROW_KEYS[event.key];
    onPress();
    if (direction) wasPressed.current = false;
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

  const margin = MARGIN.before * scale + (blocks - (view.span - 1)) / 2;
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
          {...pointer}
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
          <Button label="Zoom in" off={view.span === CLOSEST_SPAN} onClick={() => camera.zoomIn(focus)}>
            +
          </Button>
          <Button label="Zoom out" off={camera.showsAll} onClick={camera.zoomOut}>
            −
          </Button>
          <Button off={camera.isFitted} onClick={camera.fit}>
            Fit
          </Button>
        </div>
      )}
    </div>
  );
}
