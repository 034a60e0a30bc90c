import type { ComponentChildren, JSX } from 'preact';
import { tollText } from '../../format/print.js';
import { DIRECTIONS, type Direction, type Problem } from '../../model/problem.js';

interface CompassProps {
  tolls: Problem['tolls'];
  /** Makes the tolls buttons, each with what its move would leave; undefined for a move that is not allowed. */
  pad?: { readonly result: (way: Direction) => string | undefined; readonly onMove: (way: Direction) => void };
  /** What stands in the middle. */
  children?: ComponentChildren;
}

/** The four tolls, each on its own side. */
export function Compass({ tolls, pad, children }: CompassProps): JSX.Element {
  return (
    <div class={pad ? 'compass pad' : 'compass'} role="group" aria-label="Tolls">
      {DIRECTIONS.map((way) => {
        const toll = (
          <>
            <span class="unseen">{way}</span> <code>{tollText(tolls[way])}</code>
          </>
        );
        const result = pad?.result(way);
        return pad ? (
          <button key={way} style={{ gridArea: way }} class={result ? '' : 'blocked'} onClick={() => pad.onMove(way)}>
            {toll} {result && <small>= {result}</small>}
          </button>
        ) : (
          <span key={way} style={{ gridArea: way }}>
            {toll}
          </span>
        );
      })}
      {children ?? (
        <svg viewBox="-10 -10 20 20" aria-hidden="true">
          <path d="M0 -10 2.5 -2.5 10 0 2.5 2.5 0 10 -2.5 2.5 -10 0 -2.5 -2.5Z" />
          <path class="needle" d="M0 -10 2.5 -2.5 0 0 -2.5 -2.5Z" />
        </svg>
      )}
    </div>
  );
}
