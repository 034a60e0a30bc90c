// The words "time is up", beside the crossing at which a tour that is too long runs out of minutes.
import type { JSX } from 'preact';
import { sameCrossing, type Crossing, type Problem } from '../../model/problem.js';
import { leastTextSize, overlap, withinView, type Label, type Street, type Zoom } from './label-layout.js';
import { figureBox, Marker, markerBox, type Box } from './marks.js';

/** In a marker's units: how far below its crossing it usually stands, and its size. Its height is that of its text. */
const USUAL = { below: 48, width: 100, height: 17 };
/** How far it may slide to either side, as a share of its width. */
const SLIDES = [0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6, 0.8, -0.8, 1, -1, 1.25, -1.25];
/** What it costs to cover a thing. Each marker's length of distance from its crossing costs 1. */
const COST = { arrowhead: 1, ada: 4, label: 8, marker: 16 };
/** What it costs to stand behind another marker, as the words then seem to be about that one. */
const BEHIND_COST = 4;

/** The labels try to keep clear of this place. */
export function usualDeadlineBox({ row, column }: Crossing, scale: number): Box {
  const unit = scale / 100;
  return { row: row + USUAL.below * unit, column, width: USUAL.width * unit, height: USUAL.height * unit };
}

/** The rectangle that has these two corners. */
function boxBetween(a: Crossing, b: Crossing): Box {
  const [height, width] = [Math.abs(a.row - b.row), Math.abs(a.column - b.column)];
  return { row: (a.row + b.row) / 2, column: (a.column + b.column) / 2, width, height };
}

interface Scene {
  at: Crossing;
  problem: Problem;
  streets: readonly Street[];
  /** Those that show when time is up. */
  labels: readonly Label[];
  zoom: Zoom;
}

/** The place in view where it covers the least. It stands between two rows, or on the row of its own crossing. */
function bestBox({ at, problem, streets, labels, zoom }: Scene, size: number): Box {
  const { scale } = zoom;
  const height = (size * scale) / 100;
  const width = (height * USUAL.width) / USUAL.height;
  const usual = (USUAL.below * scale) / 100;
  const downs = [usual, -usual, 0.5, -0.5, 0, usual + 1, -usual - 1, 1.5, -1.5];
  const boxes = downs.flatMap((down) =>
    SLIDES.map((slide) => withinView({ row: at.row + down, column: at.column + slide * width, width, height }, zoom)),
  );
  const others = [problem.start, ...problem.customers]
    .filter((place) => !sameCrossing(place, at))
    .map((place) => markerBox(place, scale));
  const obstacles = [
    { cost: COST.arrowhead, boxes: streets },
    { cost: COST.ada, boxes: [figureBox(at, scale)] },
    { cost: COST.label, boxes: labels.map(({ box }) => box) },
    { cost: COST.marker, boxes: [markerBox(at, scale), ...others] },
  ];
  const costOf = (box: Box): number => {
    const between = boxBetween(at, box);
    const distance = Math.hypot(between.width, between.height) / markerBox(at, scale).width;
    const covered = obstacles.reduce(
      (sum, { cost, boxes }) => sum + cost * boxes.filter((other) => overlap(box, other)).length,
      0,
    );
    return distance + covered + (others.some((other) => overlap(between, other)) ? BEHIND_COST : 0);
  };
  return boxes.map((box) => ({ box, cost: costOf(box) })).reduce((best, one) => (one.cost < best.cost ? one : best))
    .box;
}

/** Where the words stand. Their `box` is in a marker's units from their crossing. */
export interface DeadlinePlace {
  readonly at: Crossing;
  readonly box: Box;
}

export function placeDeadline(scene: Scene): DeadlinePlace {
  const { at, zoom } = scene;
  const size = Math.max(USUAL.height, leastTextSize(zoom));
  const { row, column, width } = bestBox(scene, size);
  const unit = zoom.scale / 100;
  return {
    at,
    box: { row: (row - at.row) / unit, column: (column - at.column) / unit, width: width / unit, height: size },
  };
}

/** The point of the words that is nearest to their crossing, if even that is far from it. */
function farEdge(box: Box): Crossing | undefined {
  const edge = (middle: number, length: number): number =>
    Math.sign(middle) * Math.max(0, Math.abs(middle) - length / 2);
  const [row, column] = [edge(box.row, box.height), edge(box.column, box.width)];
  return Math.hypot(row, column) > USUAL.below ? { row, column } : undefined;
}

export function DeadlineText({ at, box }: DeadlinePlace): JSX.Element {
  // A tap on a marker means its crossing. Words that are enlarged, on a row or far away lie on other crossings.
  const isClose = box.height === USUAL.height && box.row !== 0 && !farEdge(box);
  return (
    <Marker at={at} kind="deadline">
      <text x={box.column} y={box.row} font-size={box.height} pointer-events={isClose ? undefined : 'none'}>
        time is up
      </text>
    </Marker>
  );
}

/** A line from the words to their crossing, if they stand far from it. */
export function DeadlineLeader({ at, box }: DeadlinePlace): JSX.Element | null {
  const end = farEdge(box);
  if (!end) return null;
  return (
    <Marker at={at} kind="leader">
      <path d={`M0 0L${end.column} ${end.row}`} />
    </Marker>
  );
}
