// What the three views have in common.
import type { ComponentChildren, JSX } from 'preact';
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
  return [now.file.name, now.example?.name, now.index, problem.size].join();
}

interface MapCardProps {
  modes: JSX.Element;
  map: JSX.Element;
  compass: JSX.Element;
  controls?: JSX.Element;
  /** The status. */
  children: ComponentChildren;
}

export function MapCard({ modes, map, compass, controls, children }: MapCardProps): JSX.Element {
  // In one column, the card takes what is left of the first screen. CSS cannot know where it starts.
  const measure = (card: HTMLElement | null): void => card?.style.setProperty('--top', `${card.offsetTop}px`);
  return (
    <section ref={measure} class="card stage" aria-label="City">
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
