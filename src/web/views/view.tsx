// What the three views have in common.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Problem } from '../../model/problem.js';
import type { Answer } from '../state/answer.js';
import type { Store } from '../state/store.js';

export interface ViewProps {
  store: Store;
  problem: Problem;
  answer: Answer;
  minute: number;
  onSeek: (minute: number) => void;
  /** The choice of view. */
  modes: JSX.Element;
}

/** Another case or size gets a new map, fitted afresh. */
export function cityKey({ now, problem }: Store): string {
  return [now.file.name, now.inputId, now.index, problem.size].join();
}

interface MapCardProps {
  modes: JSX.Element;
  map: JSX.Element;
  compass: JSX.Element;
  controls?: JSX.Element;
  /** The status. */
  children: ComponentChildren;
}

/** The pixels by which the status below a map is taller than the room that it keeps, or has beside the compass. */
function excessOf(card: HTMLElement): number {
  const status = card.querySelector('.map + .console .status > div');
  const compass = card.querySelector('.compass');
  if (!status || !compass) return 0;
  const room = Math.max(parseFloat(getComputedStyle(status).minHeight) || 0, compass.getBoundingClientRect().height);
  return Math.max(0, status.getBoundingClientRect().height - room);
}

/** The card takes what is left of the first screen, and CSS cannot know where it starts. */
function measure(card: HTMLElement | null): void {
  card?.style.setProperty('--top', `${card.offsetTop}px`);
  // A long message makes the card longer, and not the map shorter.
  card?.style.setProperty('--excess', `${excessOf(card)}px`);
}

export function MapCard({ modes, map, compass, controls, children }: MapCardProps): JSX.Element {
  // Otherwise a phone that was turned would fit its map only at the next tap. A plain effect would start to listen
  // some time after the first measurement, and miss a turn in between.
  useLayoutEffect(() => {
    const onResize = (): void => measure(document.querySelector('.stage'));
    addEventListener('resize', onResize);
    return () => removeEventListener('resize', onResize);
  }, []);
  // A new function as the ref is called after each render.
  return (
    <section ref={(card) => measure(card)} class="card stage" aria-label="City">
      {modes}
      {map}
      <div class="console">
        {compass}
        {children}
        {controls}
      </div>
    </section>
  );
}
