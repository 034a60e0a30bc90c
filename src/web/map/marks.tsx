// What is drawn on the map. One unit is one block, and the crossing (row, column) lies at x = column, y = row.
import type { ComponentChildren, JSX } from 'preact';
import { customerLetter } from '../../explain/map.js';
import { crossingText, type Crossing, type Direction, type Problem } from '../../model/problem.js';
import type { Move } from '../../model/replay.js';

/** A square part of the city. */
export interface View {
  readonly top: number;
  readonly left: number;
  readonly span: number;
}

/** One move on the map. */
export interface Trip {
  readonly from: Crossing;
  readonly move: Move['move'];
  readonly stage: 'ahead' | 'late' | 'past' | 'now';
}

const ANGLES: Readonly<Record<Direction, number>> = { north: -90, east: 0, west: 180, south: 90 };
const STAGES: readonly Trip['stage'][] = ['now', 'past', 'ahead', 'late'];
/** In a wider view, the counts would cover the streets. */
const MOST_COUNTED_SPAN = 12;
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

/** Markers grow with the view to stay readable, and overlap only when it is very wide. */
export function scaleOf({ span }: View): number {
  return Math.max(Math.min(1, (span + 1) / 6), Math.min(1.45, span / 6), span / 10);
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

/** Each street has a lane for either way, with one arrow however often Ada takes it. */
export function Lanes({ trips, view }: { trips: readonly Trip[]; view: View }): JSX.Element {
  const lanes = new Map<string, Trip[]>();
  for (const trip of trips)
    lanes.set(crossingText(trip.from) + trip.move, [...(lanes.get(crossingText(trip.from) + trip.move) ?? []), trip]);
  const scale = scaleOf(view);
  return (
    <g style={{ '--scale': scale }}>
      {[...lanes].map(([key, taken]) => {
        const [{ from, move }] = taken;
        if (move === 'stay') return null;
        const stage = STAGES.find((one) => taken.some((trip) => trip.stage === one));
        const aside = ANGLES[move] % 180 === 0 ? 0.24 : 0.14 + 0.25 * scale;
        return (
          <g
            key={key}
            class={`lane ${stage}`}
            transform={`translate(${from.column} ${from.row}) rotate(${ANGLES[move]})`}
          >
            <path d="M.1 .07H.9M.48 .01 .57 .07 .48 .13Z" />
            {taken.length > 1 && view.span <= MOST_COUNTED_SPAN && (
              <text transform={`translate(.5 ${aside}) rotate(${-ANGLES[move]}) scale(${(0.68 * scale) / 100})`}>
                {taken.length} trips
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}

interface PlacesProps {
  problem: Problem;
  scale: number;
  served: number;
  isShown: (crossing: Crossing) => boolean;
  /** Small and to one side, where the crossings hold numbers. */
  aside?: boolean;
}

export function Places({ problem: { start, customers }, scale, served, isShown, aside }: PlacesProps): JSX.Element {
  const mark = (at: Crossing, kind: string, children: JSX.Element): JSX.Element | false =>
    isShown(at) && (
      <Marker
        key={crossingText(at)}
        kind={kind}
        scale={aside ? 0.6 * scale : scale}
        at={aside ? { row: at.row - 0.27 * Math.min(1, scale), column: at.column - 0.3 * Math.min(1, scale) } : at}
      >
        {children}
      </Marker>
    );
  return (
    <g>
      {mark(
        start,
        'start',
        <>
          <rect x={-18} y={-18} width={36} height={36} rx={9} />
          <text>@</text>
        </>,
      )}
      {customers.map((home, index) =>
        mark(
          home,
          served & (1 << index) ? 'customer served' : 'customer',
          <>
            <circle r={aside ? 20 : 24} />
            <text y={aside ? 0 : -8}>{customerLetter(index)}</text>
            {!aside && (
              <text class="payment" y={11}>
                +{COMPACT.format(home.payment)}
              </text>
            )}
          </>,
        ),
      )}
    </g>
  );
}

export function Ada({ at, scale }: { at: Crossing; scale: number }): JSX.Element {
  return (
    <Marker at={at} scale={scale} kind="ada">
      <circle r={28} />
      <rect x={-22} y={-49} width={44} height={22} rx={11} />
      <text y={-38}>Ada</text>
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
