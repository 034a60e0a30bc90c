// The minutes beside the streets of a route. Lengths are in blocks, unless they say otherwise.
import type { JSX } from 'preact';
import { MARGIN, Marker, type Box, type Viewport } from './marks.js';

/** The size of the text: in a marker's units, and at least in pixels. */
const TEXT = { size: 15, leastPixels: 8 };
/** In the size of the text: a character, the room beside all, and the label's height. */
const EM = { character: 0.64, padding: 0.3, height: 1.25 };
const MOST_LISTED_CHARACTERS = 5;

/** Its box holds its arrowheads. */
export interface Street extends Box {
  readonly minutes: readonly number[];
  readonly kind: string;
}

/** "14–20" for a run of minutes, and "3…17" for too many others to list. */
function minutesText(minutes: readonly number[]): string {
  const [first, last] = [minutes[0], minutes[minutes.length - 1]];
  if (minutes.length > 1 && last - first === minutes.length - 1) return `${first}–${last}`;
  return minutes.length <= 2 || minutes.join().length <= MOST_LISTED_CHARACTERS ? minutes.join() : `${first}…${last}`;
}

/** Boxes that only touch do not, however their sums are rounded. */
function overlap(a: Box, b: Box): boolean {
  const across = (a.width + b.width) / 2 - Math.abs(a.column - b.column);
  return Math.min(across, (a.height + b.height) / 2 - Math.abs(a.row - b.row)) > 1e-9;
}

/** A label takes a side of its street where it covers nothing, or is left out. That of the current minute never is. */
export function labelsOf(streets: readonly Street[], markers: readonly Box[], viewport: Viewport): JSX.Element[] {
  const { view, scale, pitch } = viewport;
  const size = Math.max(TEXT.size, Math.ceil((100 * TEXT.leastPixels) / (pitch * scale)));
  const inView = (middle: number, length: number, first: number): number => {
    const room = MARGIN.after * scale - length / 2;
    return Math.max(first - room, Math.min(first + view.span - 1 + room, middle));
  };
  const taken = [...markers, ...streets];
  // To cover an arrowhead is the worst.
  const harm = (box: Box): number =>
    Number(taken.some((other) => overlap(box, other))) + Number(streets.some((other) => overlap(box, other)));
  const ordered = streets.toSorted((a, b) => Number(b.kind === 'now') - Number(a.kind === 'now'));
  return ordered.flatMap(({ minutes, kind, ...street }) => {
    const text = minutesText(minutes);
    const rect = { width: (text.length * EM.character + EM.padding) * size, height: EM.height * size };
    const [width, height] = [(rect.width * scale) / 100, (rect.height * scale) / 100];
    const onSide = (side: number): Box => {
      const [down, right] = Number.isInteger(street.row) ? [side, 0] : [0, side];
      const row = inView(street.row + (down * (street.height + height)) / 2, height, view.top);
      const column = inView(street.column + (right * (street.width + width)) / 2, width, view.left);
      return { row, column, width, height };
    };
    const [box] = [1, -1].map(onSide).sort((a, b) => harm(a) - harm(b));
    if (harm(box) > 0 && kind !== 'now') return [];
    taken.push(box);
    return (
      <Marker key={minutes[0]} at={box} kind={`step ${kind}`}>
        <rect x={-rect.width / 2} y={-rect.height / 2} {...rect} rx={size / 3} />
        <text font-size={size}>{text}</text>
      </Marker>
    );
  });
}
