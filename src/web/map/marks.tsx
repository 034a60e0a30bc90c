// What is drawn on the map. One unit is one block, and the crossing (row, column) lies at x = column, y = row.
import type { ComponentChildren, JSX } from 'preact';
import { customerLetter } from '../../explain/map.js';
import type { Crossing, Problem } from '../../model/problem.js';

/** A square part of the city. */
export interface View {
  readonly top: number;
  readonly left: number;
  readonly span: number;
}

/** What the map's frame tells those who draw on it. */
export interface Viewport {
  readonly view: View;
  readonly isShown: (crossing: Crossing) => boolean;
  /** Where to draw what stands on a crossing: under the pointer while it is dragged. */
  readonly drawnAt: (crossing: Crossing) => Crossing;
}

/** With its outline. In a marker's units, of which a block has 100 at scale 1. */
export const CUSTOMER_RADIUS = 22;
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

/** Markers grow with the view to stay readable, and overlap only when it is very wide. */
export function scaleOf({ span }: View): number {
  return Math.max(Math.min(1, (span + 1) / 6), Math.min(1.4, span / 6), span / 10);
}

export function Marker({
  at,
  scale,
  kind,
  children,
}: {
  at: Crossing;
  scale: number;
  kind: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <g class={kind} style={{ transform: `translate(${at.column}px, ${at.row}px) scale(${scale / 100})` }}>
      {children}
    </g>
  );
}

export function Streets(view: View): JSX.Element {
  const { top, left, span } = view;
  const lines = Array.from({ length: span }, (_, i) => i);
  const every = span <= 16 ? 1 : span <= 50 ? 5 : 10;
  const scale = scaleOf(view);
  const number = (value: number, row: number, column: number): JSX.Element | false =>
    value % every === 0 && (
      <Marker at={{ row, column }} scale={scale} kind="">
        <text>{value}</text>
      </Marker>
    );
  return (
    <g class="streets">
      <path d={lines.map((i) => `M${left} ${top + i}h${span - 1}M${left + i} ${top}v${span - 1}`).join('')} />
      {lines.map((i) => number(left + i, top - 0.68 * scale, left + i))}
      {lines.map((i) => number(top + i, top + i, left - 0.68 * scale))}
    </g>
  );
}

export function Places({
  problem,
  served,
  viewport,
}: {
  problem: Problem;
  served: number;
  viewport: Viewport;
}): JSX.Element {
  const { view, isShown, drawnAt } = viewport;
  const scale = scaleOf(view);
  return (
    <g>
      {isShown(problem.start) && (
        <Marker at={drawnAt(problem.start)} scale={scale} kind="start">
          <rect x={-15} y={-15} width={30} height={30} rx={8} />
          <text>@</text>
        </Marker>
      )}
      {problem.customers.map(
        (home, index) =>
          isShown(home) && (
            <Marker
              key={index}
              at={drawnAt(home)}
              scale={scale}
              kind={served & (1 << index) ? 'customer served' : 'customer'}
            >
              <circle r={CUSTOMER_RADIUS - 1} />
              <text y={-7}>{customerLetter(index)}</text>
              <text class="payment" y={10}>
                +{COMPACT.format(home.payment)}
              </text>
            </Marker>
          ),
      )}
    </g>
  );
}

/** She stands beside her crossing, with a cap and a pizza box, and leaves its marker and streets in view. */
export function Ada({ at, scale }: { at: Crossing; scale: number }): JSX.Element {
  return (
    <Marker at={at} scale={scale} kind="ada">
      <circle class="ring" r={24} />
      <g transform="translate(-31 2)">
        <path d="M-13 -14V-22Q-13 -33 0 -33T13 -22V-14Z" />
        <path class="hair" d="M-11 -44Q-14 -28 -6 -31H6Q14 -28 11 -44Z" />
        <circle class="face" cy={-42} r={9} />
        <path d="M-10 -45A10 10 0 0 1 10 -46H17V-43Z" />
        <rect class="box" x={-26} y={-31} width={20} height={7} rx={2} />
      </g>
    </Marker>
  );
}

export function Frame({ at, scale, kind }: { at: Crossing; scale: number; kind: string }): JSX.Element {
  return (
    <Marker at={at} scale={scale} kind={kind}>
      <rect x={-32} y={-32} width={64} height={64} rx={14} />
    </Marker>
  );
}
