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

/** The children are the status and the controls, which stay on screen together. */
export function MapCard({
  modes,
  map,
  children,
}: {
  modes: JSX.Element;
  map: JSX.Element;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="card stage" aria-label="City">
      {modes}
      {map}
      <div class="console">{children}</div>
    </section>
  );
}
