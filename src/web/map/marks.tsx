// What is drawn on the map. One unit is one block, and the crossing (row, column) lies at x = column, y = row.
import type { ComponentChildren, JSX } from 'preact';
import { customerLetter } from '../../explain/map.js';
import type { Crossing, Customer, Problem } from '../../model/problem.js';

/** A square part of the city. */
export interface View {
  readonly top: number;
  readonly left: number;
  readonly span: number;
}

/** What the map's frame tells those who draw on it. */
export interface Viewport {
  readonly view: View;
  /** A marker's size, and the pixels of a block. */
  readonly scale: number;
  readonly pitch: number;
  readonly isShown: (crossing: Crossing) => boolean;
  /** Where to draw what stands on a crossing: under the pointer while it is dragged. */
  readonly drawnAt: (crossing: Crossing) => Crossing;
}

/** A rectangle around its middle. */
export interface Box extends Crossing {
  readonly width: number;
  readonly height: number;
}

/** In blocks at scale 1: the room before the first street, with its numbers, and after the last. */
export const MARGIN = { before: 0.58, numbers: 0.46, after: 0.36 };
/** With its outline. In a marker's units, of which a block has 100 at scale 1. */
const CUSTOMER_RADIUS = 22;
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

/** Markers grow with the view to stay readable, and overlap only when it is very wide. */
export function scaleOf({ span }: View): number {
  return Math.max(Math.min(1, (Math.max(2, span) + 1) / 6), Math.min(1.4, span / 6), span / 10);
}

/** The room that the start or a customer takes. */
export function markerBox({ row, column }: Crossing, scale: number): Box {
  const width = (2 * CUSTOMER_RADIUS * scale) / 100;
  return { row, column, width, height: width };
}

/** The room that Ada's figure takes, beside her crossing. */
export function figureBox({ row, column }: Crossing, scale: number): Box {
  return markerBox({ row: row - 0.33 * scale, column: column - 0.35 * scale }, scale);
}

type MarkerProps = { at: Crossing; kind: string; children?: ComponentChildren };

/** It says where it stands, as it may reach past its crossing and a pointer on it still means that one. */
export function Marker({ at, kind, children }: MarkerProps): JSX.Element {
  const transform = `translate(${at.column}px, ${at.row}px) scale(var(--unit))`;
  return (
    <g class={kind} data-row={at.row} data-column={at.column} style={{ transform }}>
      {children}
    </g>
  );
}

export function Streets(view: View): JSX.Element {
  const { top, left, span } = view;
  const lines = Array.from({ length: span }, (_, i) => i);
  const every = span <= 16 ? 1 : span <= 50 ? 5 : 10;
  const away = MARGIN.numbers * scaleOf(view);
  const number = (value: number, row: number, column: number): JSX.Element | false =>
    value % every === 0 && (
      <Marker at={{ row, column }} kind="">
        <text>{value}</text>
      </Marker>
    );
  return (
    <g class="streets">
      <path d={lines.map((i) => `M${left} ${top + i}h${span - 1}M${left + i} ${top}v${span - 1}`).join('')} />
      {lines.map((i) => number(left + i, top - away, left + i))}
      {lines.map((i) => number(top + i, top + i, left - away))}
    </g>
  );
}

export function Places(props: Viewport & { problem: Problem; served: number }): JSX.Element {
  const { problem, served, isShown, drawnAt } = props;
  const customer = (home: Customer, index: number): JSX.Element => (
    <Marker key={index} at={drawnAt(home)} kind={served & (1 << index) ? 'customer served' : 'customer'}>
      <circle r={CUSTOMER_RADIUS - 1} />
      <text y={-7}>{customerLetter(index)}</text>
      <text class="payment" y={10}>
        +{COMPACT.format(home.payment)}
      </text>
    </Marker>
  );
  return (
    <g>
      {isShown(problem.start) && (
        <Marker at={drawnAt(problem.start)} kind="start">
          <rect x={-15} y={-15} width={30} height={30} rx={8} />
          <text>@</text>
        </Marker>
      )}
      {problem.customers.map((home, index) => isShown(home) && customer(home, index))}
    </g>
  );
}

/** She stands beside her crossing, with a cap and a pizza box, and leaves its marker and streets in view. */
export function Ada({ at }: { at: Crossing }): JSX.Element {
  return (
    <Marker at={at} kind="ada">
      <circle class="ring" r={24} />
      <g transform="translate(-31 2)">
        <path d="M-13 -14V-22Q-13 -33 0 -33T13 -22V-14Z" />
        <path fill="#6b3f22" d="M-11 -44Q-14 -28 -6 -31H6Q14 -28 11 -44Z" />
        <circle class="face" fill="#e9b98d" stroke="none" cy={-42} r={9} />
        <path d="M-10 -45A10 10 0 0 1 10 -46H17V-43Z" />
        <rect class="box" x={-26} y={-31} width={20} height={7} rx={2} />
      </g>
    </Marker>
  );
}

export function Frame({ at, kind }: MarkerProps): JSX.Element {
  return (
    <Marker at={at} kind={kind}>
      <rect x={-32} y={-32} width={64} height={64} rx={14} />
    </Marker>
  );
}
