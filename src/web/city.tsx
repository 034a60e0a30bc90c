// The map. One unit is one block, and the crossing (row, column) lies at x = column, y = row.
import type { ComponentChildren, JSX, TargetedMouseEvent } from 'preact';
import { useState } from 'preact/hooks';
import { tollText } from '../format/print.js';
import {
  crossingText,
  DIRECTIONS,
  isInside,
  sameCrossing,
  type Crossing,
  type Direction,
  type Problem,
} from '../model/problem.js';
import type { Step } from '../model/replay.js';
import { Choice } from './controls.js';

export const ARROW_KEYS: Readonly<Record<string, Direction | undefined>> = {
  ArrowUp: 'north',
  ArrowRight: 'east',
  ArrowLeft: 'west',
  ArrowDown: 'south',
};
export const ARROWS: Readonly<Record<Direction, string>> = { north: '↑', east: '→', west: '←', south: '↓' };

const ANGLES: Readonly<Record<Direction, number>> = { north: -90, east: 0, west: 180, south: 90 };
const ZOOMS = { fit: 'Fit route', close: 'Close-up', whole: 'Whole city' };
/** A city up to this size is always shown whole. */
const CLOSE_SPAN = 11;

interface View {
  readonly top: number;
  readonly left: number;
  readonly span: number;
}

/** The smallest square that holds the places with a block around them. */
function viewAround(places: readonly Crossing[], size: number): View {
  const rows = places.map(({ row }) => row);
  const columns = places.map(({ column }) => column);
  const extent = (lines: number[]): number => Math.max(...lines) - Math.min(...lines) + 3;
  const span = Math.min(size, Math.max(CLOSE_SPAN, extent(rows), extent(columns)));
  const edge = (lines: number[]): number =>
    Math.max(1, Math.min(size - span + 1, Math.round((Math.min(...lines) + Math.max(...lines) - span + 1) / 2)));
  return { top: edge(rows), left: edge(columns), span };
}

/** Each street has a lane for either way, with one arrow and a count however often Ada takes it. */
function Lanes({
  start,
  steps,
  minute,
  scale,
}: {
  start: Crossing;
  steps: readonly Step[];
  minute: number;
  scale: number;
}): JSX.Element {
  const lanes = new Map<string, { from: Crossing; move: Direction; minutes: number[] }>();
  for (const [index, { move }] of steps.entries()) {
    if (move === 'stay') continue;
    const from = index > 0 ? steps[index - 1] : start;
    const key = crossingText(from) + move;
    lanes.set(key, { from, move, minutes: [...(lanes.get(key)?.minutes ?? []), index + 1] });
  }
  return (
    <g>
      {[...lanes].map(([key, { from, move, minutes }]) => {
        const done = minutes.filter((taken) => taken <= minute).length;
        const stage = minutes.includes(minute) ? 'now' : done > 0 ? 'past' : 'ahead';
        return (
          <g
            key={key}
            class={`lane ${stage}`}
            transform={`translate(${from.column} ${from.row}) rotate(${ANGLES[move]})`}
          >
            <path d="M.1 .07H.9M.5 .01 .59 .07 .5 .13Z" />
            {minutes.length > 1 && (
              <text
                transform={`translate(.5 ${scale * (ANGLES[move] % 180 === 0 ? 0.27 : 0.34)}) rotate(${-ANGLES[move]}) scale(${scale / 100})`}
              >
                {done > 0 && done < minutes.length ? `${done}/${minutes.length}` : `×${minutes.length}`}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}

function Streets({ top, left, span }: View): JSX.Element {
  const lines = Array.from({ length: span }, (_, i) => i);
  const every = span <= 16 ? 1 : span <= 50 ? 5 : 10;
  const scale = Math.max(1, span / 7) / 100;
  const number = (value: number, x: number, y: number): JSX.Element | false =>
    value % every === 0 && <text transform={`translate(${x} ${y}) scale(${scale})`}>{value}</text>;
  return (
    <g class="streets">
      <path d={lines.map((i) => `M${left} ${top + i}h${span - 1}M${left + i} ${top}v${span - 1}`).join('')} />
      {lines.map((i) => number(left + i, left + i, top - 68 * scale))}
      {lines.map((i) => number(top + i, left - 68 * scale, top + i))}
    </g>
  );
}

function Marker({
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

interface CityProps {
  problem: Problem;
  steps: readonly Step[];
  minute: number;
  /** The crossing that the keys act on. */
  cursor?: Crossing;
  help: string;
  onPick: (crossing: Crossing) => void;
  onKeyDown?: (event: KeyboardEvent) => void;
  onBlur?: () => void;
}

export function City({ problem, steps, minute, cursor, help, onPick, onKeyDown, onBlur }: CityProps): JSX.Element {
  const { size, start, customers } = problem;
  const [zoom, setZoom] = useState<keyof typeof ZOOMS>('fit');
  const walked = steps.slice(0, minute);
  const ada = walked.at(-1) ?? start;
  const shown = zoom === 'close' ? [cursor ?? ada] : [cursor ?? start, start, ...customers, ...steps];
  const view = zoom === 'whole' ? { top: 1, left: 1, span: size } : viewAround(shown, size);
  const margin = 0.9 * Math.max(1, view.span / 7);
  const side = view.span - 1 + 1.7 * margin;
  // Markers grow with the view to stay readable, and overlap only when it is very wide.
  const scale = Math.max(1, Math.min(1.5, view.span / 6.5), view.span / 12);

  const pick = (event: TargetedMouseEvent<SVGSVGElement>): void => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      event.currentTarget.getScreenCTM()?.inverse(),
    );
    const crossing = { row: Math.round(y), column: Math.round(x) };
    if (isInside(crossing, size)) onPick(crossing);
  };

  return (
    <>
      <div
        class="city"
        tabIndex={0}
        role="application"
        aria-label="City map"
        aria-describedby="city-help"
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      >
        <svg
          viewBox={`${view.left - margin} ${view.top - margin} ${side} ${side}`}
          onClick={pick}
          aria-hidden="true"
          style={{ '--scale': scale }}
        >
          <Streets {...view} />
          <Lanes start={start} steps={steps} minute={minute} scale={scale} />
          <Marker at={start} scale={scale} kind="start">
            <rect x={-19} y={-19} width={38} height={38} rx={9} />
            <text>S</text>
          </Marker>
          {customers.map((customer) => {
            const served = walked.some((step) => step.delivered && sameCrossing(step, customer));
            const label = `+${customer.payment}`;
            const width = Math.max(44, 13 * label.length);
            return (
              <Marker
                key={crossingText(customer)}
                at={customer}
                scale={scale}
                kind={served ? 'customer served' : 'customer'}
              >
                <rect x={-width / 2} y={-22} width={width} height={44} rx={22} />
                <text>{label}</text>
              </Marker>
            );
          })}
          <Marker at={ada} scale={scale} kind="ada">
            <circle r={28} />
            <path d="M0 -22 -12 -49Q0 -56 12 -49Z" />
          </Marker>
          {cursor && (
            <Marker at={cursor} scale={scale} kind="cursor">
              <rect x={-36} y={-36} width={72} height={72} rx={12} />
            </Marker>
          )}
        </svg>
      </div>
      <ul class="tolls" aria-label="Tolls">
        {DIRECTIONS.map((direction) => (
          <li key={direction}>
            {direction} <code>{tollText(problem.tolls[direction])}</code>
          </li>
        ))}
      </ul>
      <ul class="legend">
        <li class="start">Start</li>
        <li class="waiting">Waiting</li>
        <li class="served">Served</li>
        <li class="ada">Ada</li>
      </ul>
      {size > CLOSE_SPAN && <Choice label="View" options={ZOOMS} value={zoom} onChange={setZoom} />}
      <p id="city-help" class="muted help">
        {help}
      </p>
    </>
  );
}
