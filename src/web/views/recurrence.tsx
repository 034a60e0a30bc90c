// One step of the table: the grids of the minute before that feed an entry, beside the entry's own.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Candidate } from '../../explain/candidates.js';
import { servedText } from '../../explain/grids.js';
import { customerLetter } from '../../explain/map.js';
import { scientific } from '../../explain/narration.js';
import { crossingsOf, crossingText, isInside, neighbour, customerIndexAt, sameCrossing } from '../../model/problem.js';
import type { Crossing, Problem } from '../../model/problem.js';
import { stateOf, type Layer } from '../../solver/table.js';
import { ARROW_KEYS } from '../controls/keys.js';
import { MOST_DIGITS } from './chart.js';

/** In the picture's units: from one entry to the next, an entry's box, and the room for labels and between grids. */
const PITCH = 46;
const BOX = 40;
const MARGIN = { left: 18, top: 50, between: 30 };
/** The most rows and columns of a grid of the minute before, and of the entry's own. */
const SPANS = { wide: [5, 7], narrow: [3, 3] };
const NARROW = matchMedia('(max-width: 40rem)');
const MOST_IN_LINE = 5;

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

function centreOf({ first, x, y }: Grid, { row, column }: Crossing): [x: number, y: number] {
  return [x + (column - first.column + 0.5) * PITCH, y + (row - first.row + 0.5) * PITCH];
}

/** Every digit, in as many lines as the box needs. */
function Total({ coins }: { coins: bigint }): JSX.Element {
  const text = scientific(coins, MOST_DIGITS);
  const length = Math.ceil(text.length / Math.ceil(text.length / MOST_IN_LINE));
  const lines = text.match(new RegExp(`.{1,${length}}`, 'g')) ?? [];
  const size = Math.min(17, (1.25 * BOX) / length, (0.74 * BOX) / lines.length);
  return (
    <text style={{ fontSize: size }}>
      {lines.map((line, index) => (
        <tspan key={index} x={0} y={(index - (lines.length - 1) / 2) * size}>
          {line}
        </tspan>
      ))}
    </text>
  );
}

/** From the side of one box to the side of another. */
function arrowPath([fromX, fromY]: readonly number[], [toX, toY]: readonly number[]): string {
  const [start, end] = [fromX + BOX / 2, toX - BOX / 2];
  const middle = (start + end) / 2;
  return `M${start} ${fromY - 4}v8m0 -4C${middle} ${fromY} ${middle} ${toY} ${end} ${toY}m-7 -4 7 4 -7 4`;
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
  const [isNarrow, setNarrow] = useState(NARROW.matches);
  useEffect(() => {
    NARROW.onchange = () => setNarrow(NARROW.matches);
  }, []);
  const { size, customers } = problem;
  const { minute, served, crossing } = entry;
  const [earlierSpan, ownSpan] = SPANS[isNarrow ? 'narrow' : 'wide'].map((span) => Math.min(size, span));
  const firstFor = (span: number): Crossing => {
    const edge = (line: number): number => Math.max(1, Math.min(size - span + 1, line - (span >> 1)));
    return { row: edge(crossing.row), column: edge(crossing.column) };
  };

  // Room is kept for two grids, so that the picture does not jump from minute to minute.
  const slot = MARGIN.top + earlierSpan * PITCH;
  const height = Math.max(MARGIN.top + ownSpan * PITCH, (customers.length > 0 ? 2 : 1) * slot);
  const customer = customerIndexAt(customers, crossing);
  const without = customer < 0 ? served : served & ~(1 << customer);
  const earlier = (minute > 0 ? [...new Set([served, without])] : []).map((set, index, sets): Grid => ({
    minute: minute - 1,
    served: set,
    first: firstFor(earlierSpan),
    span: earlierSpan,
    x: MARGIN.left,
    y: (height - sets.length * slot) / 2 + index * slot + MARGIN.top,
  }));
  const x = 2 * MARGIN.left + earlierSpan * PITCH + MARGIN.between;
  const own: Grid = {
    minute,
    served,
    first: firstFor(ownSpan),
    span: ownSpan,
    x,
    y: (height + MARGIN.top - ownSpan * PITCH) / 2,
  };

  const box = (grid: Grid, at: Crossing): JSX.Element | false => {
    const coins = layers[grid.minute][stateOf(problem, at, grid.served)];
    const source = grid !== own && candidates.find((one) => one.served === grid.served && sameCrossing(one.from, at));
    if (isNarrow && grid !== own && !source) return false;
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
        transform={`translate(${centreOf(grid, at).join(' ')})`}
        onClick={() => onChoose({ ...grid, crossing: at })}
      >
        <rect x={-BOX / 2} y={-BOX / 2} width={BOX} height={BOX} rx={7} />
        {coins !== undefined && <Total coins={coins} />}
        {home >= 0 && (
          <g class="home" transform={`translate(${2 - BOX / 2} ${2 - BOX / 2})`}>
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
        <text class="title" x={grid.x} y={grid.y - 38}>
          Minute {grid.minute}
          <tspan x={grid.x} dy={14}>
            served {servedText(grid.served)}
          </tspan>
        </text>
        {offsets.map((offset) => (
          <g key={offset} class="ruler">
            <text x={grid.x + (offset + 0.5) * PITCH} y={grid.y - 7}>
              {first.column + offset}
            </text>
            <text x={grid.x - 9} y={grid.y + (offset + 0.5) * PITCH}>
              {first.row + offset}
            </text>
          </g>
        ))}
        {crossingsOf(span).map(({ row, column }) =>
          box(grid, { row: first.row + row - 1, column: first.column + column - 1 }),
        )}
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
      class="picture recurrence"
      tabIndex={0}
      role="application"
      aria-label="The table; arrows choose an entry"
      onKeyDown={onKeyDown}
    >
      <svg viewBox={`0 0 ${x + Math.max(ownSpan, 3) * PITCH} ${height}`} aria-hidden="true">
        {[...earlier, own].map(draw)}
        {candidates.map(({ from, served: set }, index) => (
          <path
            key={index}
            class={index === 0 ? 'arrow winner' : 'arrow'}
            d={arrowPath(centreOf(earlier[set === served ? 0 : 1], from), centreOf(own, crossing))}
          />
        ))}
      </svg>
    </div>
  );
}
