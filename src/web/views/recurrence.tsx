// One step of the table: the grids of the minute before that feed an entry, beside the entry's own.
import type { JSX } from 'preact';
import type { Candidate } from '../../explain/candidates.js';
import { servedText } from '../../explain/grids.js';
import { customerLetter } from '../../explain/map.js';
import { scientific } from '../../explain/narration.js';
import { crossingsOf, crossingText, isInside, neighbour, customerIndexAt, sameCrossing } from '../../model/problem.js';
import type { Crossing, Problem } from '../../model/problem.js';
import { stateOf, type Layer } from '../../solver/table.js';
import { ARROW_KEYS } from '../controls/keys.js';
import { useSize } from '../controls/size.js';

/** In the picture's units: an entry's box, the gutter between two, and the room for a grid's labels. */
const BOX = { width: 48, height: 30 };
const GUTTER = 12;
const PITCH = { x: BOX.width + GUTTER, y: BOX.height + GUTTER };
const MARGIN = { left: 16, top: 32, between: 10 };
/** The rows and columns shown. Of the minute before, the crossing and its neighbours are all that counts. */
const EARLIER_SPAN = 3;
/** Where the entry's own grid stands, and its span. The first that is legible is taken, or else the largest. */
const LAYOUTS = [
  { isBelow: false, span: 5 },
  { isBelow: true, span: 5 },
  { isBelow: false, span: 3 },
];
/** The scale at which the longest total, such as -1.3e12, has 8 px. */
const LEGIBLE = 0.92;
/** A longer total gets an exponent in its box. */
const MOST_DIGITS = 5;

export interface Entry {
  readonly minute: number;
  readonly served: number;
  readonly crossing: Crossing;
}

/** The part of one grid that is shown, and where. */
interface Grid {
  readonly minute: number;
  readonly served: number;
  readonly first: Crossing;
  readonly span: number;
  readonly x: number;
  readonly y: number;
}

function placeIn({ first, x, y }: Grid, { row, column }: Crossing): string {
  return `translate(${x + (column - first.column + 0.5) * PITCH.x} ${y + (row - first.row + 0.5) * PITCH.y})`;
}

function Total({ coins }: { coins: bigint }): JSX.Element {
  const text = scientific(coins, MOST_DIGITS);
  return <text font-size={Math.min(16, (1.28 * BOX.width) / text.length)}>{text}</text>;
}

interface RecurrenceProps {
  problem: Problem;
  layers: readonly Layer[];
  entry: Entry;
  /** The winner first. */
  candidates: readonly Candidate[];
  onChoose: (entry: Entry) => void;
}

export function Recurrence({ problem, layers, entry, candidates, onChoose }: RecurrenceProps): JSX.Element {
  const [frame, frameWidth, frameHeight] = useSize();
  const { size, customers } = problem;
  const { minute, served, crossing } = entry;
  const gridOf = (of: Omit<Entry, 'crossing'>, wanted: number, x: number, y: number): Grid => {
    const span = Math.min(size, wanted);
    const edge = (line: number): number => Math.max(1, Math.min(size - span + 1, line - (span >> 1)));
    return { ...of, span, x, y, first: { row: edge(crossing.row), column: edge(crossing.column) } };
  };
  const customer = customerIndexAt(customers, crossing);
  const without = customer < 0 ? served : served & ~(1 << customer);
  // Room is kept for two grids, so that the picture does not jump from minute to minute.
  const slots = customers.length > 0 ? 2 : 1;
  const slot = {
    x: MARGIN.left + EARLIER_SPAN * PITCH.x + MARGIN.between,
    y: MARGIN.top + Math.min(size, EARLIER_SPAN) * PITCH.y,
  };
  const layouts = LAYOUTS.map(({ isBelow, span }) => {
    const own = gridOf(entry, span, MARGIN.left + (isBelow ? 0 : slot.x), MARGIN.top + (isBelow ? slot.y : 0));
    const width = Math.max(own.x + Math.max(own.span, EARLIER_SPAN) * PITCH.x, isBelow ? slots * slot.x : 0);
    const height = Math.max(own.y + own.span * PITCH.y, isBelow ? 0 : slots * slot.y);
    return { isBelow, own, width, height, scale: Math.min(frameWidth / width, frameHeight / height, LEGIBLE) };
  });
  const [{ isBelow, own, width, height }] = layouts.sort((a, b) => b.scale - a.scale);
  const earlier = (minute > 0 ? [...new Set([served, without])] : []).map((set, index) => {
    const [x, y] = isBelow ? [index * slot.x, 0] : [0, index * slot.y];
    return gridOf({ minute: minute - 1, served: set }, EARLIER_SPAN, MARGIN.left + x, MARGIN.top + y);
  });

  /** In the gutter between the source and the crossing. Staying has no arrow. */
  const arrow = (grid: Grid, one: Candidate): JSX.Element | false => {
    const { row, column } = one.from;
    const gutter = { row: (row + crossing.row) / 2, column: (column + crossing.column) / 2 };
    const angle = (Math.atan2(crossing.row - row, crossing.column - column) * 180) / Math.PI;
    const kind = one === candidates[0] ? 'arrow winner' : 'arrow';
    const place = `${placeIn(grid, gutter)} rotate(${angle})`;
    return one.move !== 'stay' && <path key={one.move} class={kind} d="M-4 -7 5 0 -4 7Z" transform={place} />;
  };
  const box = (grid: Grid, at: Crossing): JSX.Element => {
    const coins = layers[grid.minute][stateOf(problem, at, grid.served)];
    const source = grid !== own && candidates.find((one) => one.served === grid.served && sameCrossing(one.from, at));
    const home = customerIndexAt(customers, at);
    const kinds = [
      'entry',
      coins === undefined && 'unreached',
      source && (source === candidates[0] ? 'winner' : 'source'),
      grid === own && coins !== layers[minute - 1]?.[stateOf(problem, at, served)] && 'improved',
      grid === own && sameCrossing(at, crossing) && 'chosen',
    ];
    return (
      <g
        key={crossingText(at)}
        class={kinds.filter(Boolean).join(' ')}
        transform={placeIn(grid, at)}
        onClick={() => onChoose({ ...grid, crossing: at })}
      >
        <rect x={-BOX.width / 2} y={-BOX.height / 2} {...BOX} rx={7} />
        {coins !== undefined && <Total coins={coins} />}
        {home >= 0 && (
          <g class="home" transform={`translate(${-BOX.width / 2} ${-BOX.height / 2})`}>
            <circle r={6} />
            <text>{customerLetter(home)}</text>
          </g>
        )}
      </g>
    );
  };
  const draw = (grid: Grid): JSX.Element => {
    const { first, span } = grid;
    const offsets = Array.from({ length: span }, (_, index) => index);
    return (
      <g key={`${grid.minute} ${grid.served}`} class={grid === own ? 'grid own' : 'grid'}>
        <text class="title" x={grid.x - MARGIN.left + 2} y={grid.y - 20}>
          Minute {grid.minute}, served {servedText(grid.served).replaceAll(',', '')}
        </text>
        {offsets.map((offset) => (
          <g key={offset} class="ruler">
            <text x={grid.x + (offset + 0.5) * PITCH.x} y={grid.y - 3}>
              {first.column + offset}
            </text>
            <text x={grid.x - 7} y={grid.y + (offset + 0.5) * PITCH.y}>
              {first.row + offset}
            </text>
          </g>
        ))}
        {crossingsOf(span).map(({ row, column }) =>
          box(grid, { row: first.row + row - 1, column: first.column + column - 1 }),
        )}
        {grid !== own && candidates.filter((one) => one.served === grid.served).map((one) => arrow(grid, one))}
      </g>
    );
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = ARROW_KEYS[event.key];
    if (!direction) return;
    event.preventDefault();
    if (isInside(neighbour(crossing, direction), size))
      onChoose({ ...entry, crossing: neighbour(crossing, direction) });
  };

  return (
    <div
      ref={frame}
      class="picture recurrence"
      tabIndex={0}
      role="application"
      aria-label="The table; arrows choose an entry"
      onKeyDown={onKeyDown}
    >
      <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        {[...earlier, own].map(draw)}
      </svg>
    </div>
  );
}
