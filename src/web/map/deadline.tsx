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

interface DeadlineProps {
  at: Crossing;
  problem: Problem;
  streets: readonly Street[];
  /** Those that show when time is up. */
  labels: readonly Label[];
  zoom: Zoom;
}

/** The place in view where it covers the least. It stands between two rows, or on the row of its own crossing. */
function bestBox({ at, problem, streets, labels, zoom }: DeadlineProps, size: number): Box {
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

export function Deadline(props: DeadlineProps): JSX.Element {
  const { at, zoom } = props;
  const size = Math.max(USUAL.height, leastTextSize(zoom));
  const { row, column } = bestBox(props, size);
  const unit = zoom.scale / 100;
  // On a row it covers other crossings, and must not take their taps.
  const isOnRow = row === at.row;
  return (
    <Marker at={at} kind="deadline">
      <text
        x={(column - at.column) / unit}
        y={(row - at.row) / unit}
        font-size={size}
        pointer-events={isOnRow ? 'none' : undefined}
      >
        time is up
      </text>
    </Marker>
  );
}
