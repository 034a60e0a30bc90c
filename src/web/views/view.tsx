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

interface MapCardProps {
  modes: JSX.Element;
  map: JSX.Element;
  /** These three stay on screen together. The children are the status. */
  compass: JSX.Element;
  controls?: JSX.Element;
  children: ComponentChildren;
}

export function MapCard({ modes, map, compass, controls, children }: MapCardProps): JSX.Element {
  return (
    <section class="card stage" aria-label="City">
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
