// A route on the map. Each street is drawn once for each way that it is walked, and has one label.
import type { JSX } from 'preact';
import { crossingText, sameCrossing, type Crossing, type Problem } from '../../model/problem.js';
import { placeAt } from '../state/edits.js';
import { CUSTOMER_RADIUS, Marker, scaleOf, type View } from './marks.js';

/** In blocks: how far Ada keeps to the right on a street that she walks both ways, and the size of an arrowhead. */
const ASIDE = 0.07;
const HEAD = 0.05;
/** In a wider view, the minutes would cover the line. */
const MOST_NUMBERED_SPAN = 12;
/** In a marker's units: the size of a label's text. In those of the text: a character, and the room around all. */
const LABEL = { size: 15, character: 0.62, padding: 0.4, mostCharacters: 5 };

interface Trip {
  readonly from: Crossing;
  readonly to: Crossing;
  readonly minute: number;
}

/** @param places where Ada is at each minute from 0 */
function byStreet(places: readonly Crossing[]): Trip[][] {
  const streets = new Map<string, Trip[]>();
  for (let minute = 1; minute < places.length; minute++) {
    const [from, to] = [places[minute - 1], places[minute]];
    const street = [from, to].map(crossingText).sort().join();
    if (!sameCrossing(from, to)) streets.set(street, [...(streets.get(street) ?? []), { from, to, minute }]);
  }
  return [...streets.values()];
}

function pathOf({ from, to }: Trip, aside: number, barb: number): string {
  const [down, right] = [to.row - from.row, to.column - from.column];
  const at = (share: number, side: number): string =>
    `${from.column + right * share - down * side} ${from.row + down * share + right * side}`;
  const head = `M${at(0.78 - barb, aside - barb)}L${at(0.78, aside)}L${at(0.78 - barb, aside + barb)}`;
  return `M${at(0, 0)}L${at(0.15, aside)}L${at(0.85, aside)}L${at(1, 0)}${head}`;
}

/** "14–20" for a run of minutes, and "3…17" for too many others to list. */
function minutesText(trips: readonly Trip[]): string {
  const minutes = trips.map(({ minute }) => minute);
  const [first, last] = [minutes[0], minutes[minutes.length - 1]];
  if (minutes.length > 1 && last - first === minutes.length - 1) return `${first}–${last}`;
  return minutes.length <= 2 || minutes.join().length <= LABEL.mostCharacters ? minutes.join() : `${first}…${last}`;
}

interface LabelProps {
  problem: Problem;
  trips: readonly Trip[];
  scale: number;
  kind: string;
}

/** In the middle of the street. From east to west, it takes two lines where one would reach a customer. */
function Label({ problem, trips, scale, kind }: LabelProps): JSX.Element {
  const [{ from, to }] = trips;
  const text = minutesText(trips);
  const isNarrow = from.row === to.row && [from, to].some((end) => placeAt(problem, end) !== undefined);
  const room = isNarrow ? 100 / scale - 2 * CUSTOMER_RADIUS : Infinity;
  const widthOf = (line: string): number => line.length * LABEL.character + LABEL.padding;
  const fits = widthOf(text) * LABEL.size <= room;
  const lines = fits ? [text] : text.replace(/(\D)(\d+)$/, '$1\n$2').split('\n');
  const size = Math.min(LABEL.size, room / widthOf(lines[0]));
  const [width, height] = [widthOf(lines[0]) * size, (lines.length + LABEL.padding) * size];
  return (
    <Marker at={{ row: (from.row + to.row) / 2, column: (from.column + to.column) / 2 }} scale={scale} kind={kind}>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={size / 2} />
      {lines.map((line, index) => (
        <text key={index} y={(index - (lines.length - 1) / 2) * size} font-size={size}>
          {line}
        </text>
      ))}
    </Marker>
  );
}

interface RouteLineProps {
  problem: Problem;
  rows: readonly Crossing[];
  minute: number;
  view: View;
}

export function RouteLine({ problem, rows, minute, view }: RouteLineProps): JSX.Element {
  const scale = scaleOf(view);
  const kindOf = (trips: readonly Trip[]): string => {
    if (trips.some((trip) => trip.minute === minute)) return 'now';
    return trips[0].minute > problem.minutes ? 'late' : '';
  };
  const street = (trips: readonly Trip[]): JSX.Element => {
    const there = trips.filter(({ from }) => sameCrossing(from, trips[0].from));
    const ways = [there, trips.filter((trip) => !there.includes(trip))].filter(({ length }) => length > 0);
    return (
      <g key={trips[0].minute}>
        {ways.map((way, index) => (
          <path
            key={index}
            class={kindOf(way)}
            d={pathOf(way[0], ways.length > 1 ? ASIDE : 0, Math.min(HEAD * scale, 3 * HEAD))}
          />
        ))}
        {view.span <= MOST_NUMBERED_SPAN && (
          <Label problem={problem} trips={trips} scale={scale} kind={`step ${kindOf(trips)}`} />
        )}
      </g>
    );
  };
  return (
    <g class="route" style={{ '--scale': scale }} clip-path="url(#view)">
      <clipPath id="view">
        <rect x={view.left - 0.5} y={view.top - 0.5} width={view.span} height={view.span} />
      </clipPath>
      {byStreet([problem.start, ...rows]).map(street)}
    </g>
  );
}
