// A route on the map. Each way that a street is walked has an arrowhead, in the middle, where no marker reaches.
import type { ComponentChildren, JSX } from 'preact';
import { crossingText, sameCrossing, type Crossing, type Problem } from '../../model/problem.js';
import { DeadlineLeader, DeadlineText, placeDeadline, usualDeadlineBox } from './deadline.js';
import { labelsAt, placeLabels, type Street } from './label-layout.js';
import { StepLabel } from './labels.js';
import type { Viewport } from './marks.js';

/** In blocks: how far Ada keeps to the right on a street that she walks both ways. */
const ASIDE = 0.07;
/** In blocks at scale 1: an arrowhead, which is never longer than `most`, and the width of the line. */
const LINE = { head: 0.065, most: 0.15, width: 0.032 };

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

function minutesOf(trips: readonly Trip[]): number[] {
  return trips.map(({ minute }) => minute);
}

function pathOf({ from, to }: Trip, aside: number, barb: number): string {
  const [down, right] = [to.row - from.row, to.column - from.column];
  const at = (share: number, side: number): string =>
    `${from.column + right * share - down * side} ${from.row + down * share + right * side}`;
  // On a street that is walked both ways, the two heads have passed each other.
  const tip = 0.5 + (aside ? 1.5 : 0.5) * barb;
  const head = `M${at(tip - barb, aside - barb)}L${at(tip, aside)}L${at(tip - barb, aside + barb)}`;
  return `M${at(0, 0)}L${at(0.15, aside)}L${at(0.85, aside)}L${at(1, 0)}${head}`;
}

interface RouteLineProps {
  problem: Problem;
  rows: readonly Crossing[];
  minute: number;
  viewport: Viewport;
  /** What lies over the line, and under its labels. */
  children: ComponentChildren;
}

export function RouteLine({ problem, rows, minute, viewport, children }: RouteLineProps): JSX.Element {
  const { view, scale, isShown } = viewport;
  const barb = Math.min(LINE.head * scale, LINE.most);
  const kindOf = (minutes: readonly number[]): string => {
    if (minutes.includes(minute)) return 'now';
    return minutes[0] > problem.minutes ? 'late' : '';
  };
  const paths: JSX.Element[] = [];
  const streets: Street[] = [];
  for (const trips of byStreet([problem.start, ...rows])) {
    const [{ from, to }] = trips;
    if (!isShown(from) && !isShown(to)) continue;
    const ways = [from, to].map((end) => trips.filter((trip) => sameCrossing(trip.from, end)));
    const aside = ways[1].length > 0 ? ASIDE : 0;
    for (const way of ways.filter(({ length }) => length > 0))
      paths.push(<path key={way[0].minute} class={kindOf(minutesOf(way))} d={pathOf(way[0], aside, barb)} />);
    const middle = { row: (from.row + to.row) / 2, column: (from.column + to.column) / 2 };
    const width = 2 * (aside + barb) + LINE.width * scale;
    streets.push({ ...middle, width, height: width, minutes: minutesOf(trips) });
  }
  const timeUpAt = rows.length > problem.minutes ? [problem.start, ...rows][problem.minutes] : undefined;
  const placed = placeLabels(streets, problem, viewport, timeUpAt ? [usualDeadlineBox(timeUpAt, scale)] : []);
  const labels = labelsAt(placed, minute);
  const deadline =
    timeUpAt &&
    isShown(timeUpAt) &&
    placeDeadline({ at: timeUpAt, problem, streets, labels: labelsAt(placed, problem.minutes), zoom: viewport });
  return (
    <>
      <clipPath id="view">
        <rect x={view.left - 0.5} y={view.top - 0.5} width={view.span} height={view.span} />
      </clipPath>
      <g class="route" clip-path="url(#view)" stroke-width={LINE.width * scale}>
        {paths}
      </g>
      {deadline && <DeadlineLeader {...deadline} />}
      {children}
      <g class="route">
        {labels.map((label) => (
          <StepLabel key={label.minutes[0]} label={label} kind={kindOf(label.minutes)} />
        ))}
      </g>
      {deadline && <DeadlineText {...deadline} />}
    </>
  );
}
