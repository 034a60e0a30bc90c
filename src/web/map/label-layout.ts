// Where the minutes stand beside the streets of a route. Lengths are in blocks, unless they say otherwise.
import type { Crossing, Problem } from '../../model/problem.js';
import { figureBox, MARGIN, markerBox, type Box, type Viewport } from './marks.js';

/** The size of the text: in a marker's units, and at least in pixels. */
const TEXT = { size: 15, leastPixels: 8 };
/** In the size of the text: a character, the room beside all, and the label's height. */
const EM = { character: 0.64, padding: 0.3, height: 1.25 };
const MOST_LISTED_CHARACTERS = 5;
/** A street must be longer than the smallest label of two digits, which has nearly 13 pixels. */
const LEAST_STREET_PIXELS = 13;
/** How far a label may slide along its street, from the middle. */
const SLIDES = [0, 0.1, -0.1, 0.2, -0.2, 0.3, -0.3];
/** What it costs to cover a thing, or to have smaller text. From the cost of a label up, there is no room. */
const COST = { ada: 1, smaller: 2, line: 4, label: 8, marker: 16, arrowhead: 32 };

/** Its box holds its arrowheads. */
export interface Street extends Box {
  readonly minutes: readonly number[];
}

export interface Label {
  readonly minutes: readonly number[];
  readonly text: string;
  /** Of the text, in a marker's units. */
  readonly size: number;
  readonly box: Box;
  /** Without room, it shows only during its own minutes. */
  readonly hasRoom: boolean;
}

export type Zoom = Pick<Viewport, 'view' | 'scale' | 'pitch'>;

/** "14–20" for a run of minutes, and "3…17" for too many others to list. */
function minutesText(minutes: readonly number[]): string {
  const [first, last] = [minutes[0], minutes[minutes.length - 1]];
  if (minutes.length > 1 && last - first === minutes.length - 1) return `${first}–${last}`;
  return minutes.length <= 2 || minutes.join().length <= MOST_LISTED_CHARACTERS ? minutes.join() : `${first}…${last}`;
}

/** In a marker's units. */
export function rectOf(text: string, size: number): { width: number; height: number } {
  return { width: (text.length * EM.character + EM.padding) * size, height: EM.height * size };
}

/** Boxes that only touch do not, however their sums are rounded. */
export function overlap(a: Box, b: Box): boolean {
  const across = (a.width + b.width) / 2 - Math.abs(a.column - b.column);
  return Math.min(across, (a.height + b.height) / 2 - Math.abs(a.row - b.row)) > 1e-9;
}

function runsEastWest({ row }: Street): boolean {
  return Number.isInteger(row);
}

/** The route's line, from one end of the street to the other. */
function lineOf(street: Street): Box {
  return runsEastWest(street)
    ? { ...street, width: 1, height: street.height / 2 }
    : { ...street, width: street.width / 2, height: 1 };
}

function endsOf({ row, column }: Street): Crossing[] {
  return [Math.floor, Math.ceil].map((round) => ({ row: round(row), column: round(column) }));
}

/** In a marker's units. */
export function leastTextSize({ scale, pitch }: Zoom): number {
  return Math.ceil((100 * TEXT.leastPixels) / (pitch * scale));
}

/** The box, moved in from the edge of the map if it reaches past that. */
export function withinView(box: Box, { view, scale }: Zoom): Box {
  const inView = (middle: number, length: number, first: number): number => {
    const room = MARGIN.after * scale - length / 2;
    return Math.max(first - room, Math.min(first + view.span - 1 + room, middle));
  };
  return { ...box, row: inView(box.row, box.height, view.top), column: inView(box.column, box.width, view.left) };
}

/** The places for a label on both sides of its street, the best first. */
function boxesBeside(street: Street, text: string, size: number, zoom: Zoom): Box[] {
  const { scale } = zoom;
  const rect = rectOf(text, size);
  const [width, height] = [(rect.width * scale) / 100, (rect.height * scale) / 100];
  const isAcross = runsEastWest(street);
  return SLIDES.flatMap((slide) =>
    [1, -1].map((side) => {
      const down = isAcross ? (side * (street.height + height)) / 2 : slide;
      const right = isAcross ? slide : (side * (street.width + width)) / 2;
      return withinView({ row: street.row + down, column: street.column + right, width, height }, zoom);
    }),
  );
}

/**
 * Gives each label the place where it covers the least. The minute has no part in this, so no label ever moves.
 * @param captions other text on the map, which it avoids as it does a line
 */
export function placeLabels(
  streets: readonly Street[],
  { start, customers }: Problem,
  zoom: Zoom,
  captions: readonly Box[] = [],
): Label[] {
  const { scale, pitch } = zoom;
  const leastSize = leastTextSize(zoom);
  const sizes = leastSize < TEXT.size ? [TEXT.size, leastSize] : [leastSize];
  const markers = [start, ...customers].map((place) => markerBox(place, scale));
  const lines = [...streets.map(lineOf), ...captions];
  const taken: Box[] = [];
  return streets.map((street) => {
    const text = minutesText(street.minutes);
    const places = sizes.flatMap((size) => boxesBeside(street, text, size, zoom).map((box) => ({ size, box })));
    // Only what lies near can be covered, and a route may have hundreds of streets.
    const reach = Math.max(...places.map(({ box }) => box.width + box.height)) + street.width + 1;
    const around = { ...street, width: 2 * reach, height: 2 * reach };
    const near = (others: readonly Box[]): Box[] => others.filter((other) => overlap(other, around));
    const figures = [start, ...endsOf(street)].map((place) => figureBox(place, scale));
    const obstacles = [
      { cost: COST.ada, boxes: figures },
      { cost: COST.line, boxes: near(lines) },
      { cost: COST.label, boxes: near(taken) },
      { cost: COST.marker, boxes: near(markers) },
      { cost: COST.arrowhead, boxes: near(streets) },
    ];
    const costOf = (box: Box): number =>
      obstacles.reduce((sum, { cost, boxes }) => sum + (boxes.some((other) => overlap(box, other)) ? cost : 0), 0);
    const { size, box, cost } = places
      .map((place) => ({ ...place, cost: costOf(place.box) + (place.size < TEXT.size ? COST.smaller : 0) }))
      .reduce((best, place) => (place.cost < best.cost ? place : best));
    const hasRoom = cost < COST.label && pitch >= LEAST_STREET_PIXELS;
    if (hasRoom) taken.push(box);
    return { minutes: street.minutes, text, size, box, hasRoom };
  });
}

/** The label of this minute always shows, and any that it covers gives way. */
export function labelsAt(labels: readonly Label[], minute: number): Label[] {
  const current = labels.find(({ minutes }) => minutes.includes(minute));
  return labels.filter(
    (label) => label === current || (label.hasRoom && !(current && overlap(label.box, current.box))),
  );
}
