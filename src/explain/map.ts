// The city and a route, drawn in characters.
import type { Crossing, Problem } from '../model/problem.js';
import type { Step } from '../model/replay.js';
import type { Style } from './style.js';

/** A row or column of the drawing, which stands for those of the city from `first` to `last`. */
interface Band {
  readonly first: number;
  last: number;
  /** Whether its first line holds a place, and so keeps its number. */
  readonly isMarked?: boolean;
}

const WHOLE_CITY_UP_TO = 12;
/** The columns beside the bands: the row's number before them, and the last column's after. */
const MARGINS = 6;
const MOST_ROWS = 37;

export function customerLetter(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + index);
}

/** Crops to the marked lines, and folds each stretch between two of them into one band. */
function bandsAround(marked: readonly number[]): Band[] {
  const bands: Band[] = [];
  for (let line = Math.min(...marked); line <= Math.max(...marked); line++) {
    if (marked.includes(line) || marked.includes(line - 1)) bands.push({ first: line, last: line });
    else bands[bands.length - 1].last = line;
  }
  return bands;
}

function bandsAlong(axis: keyof Crossing, problem: Problem, steps: readonly Step[], most: number): Band[] {
  if (problem.size <= WHOLE_CITY_UP_TO) return bandsAround(Array.from({ length: problem.size }, (_, i) => i + 1));
  const places = [problem.start, ...problem.customers].map((place) => place[axis]);
  const turns = steps.filter((step, i) => step.move !== steps.at(i + 1)?.move).map((step) => step[axis]);
  const detailed = bandsAround([...places, ...turns]);
  if (detailed.length <= most) return detailed;
  const plain = bandsAround([...places, detailed[0].first, detailed[detailed.length - 1].last]);
  // As a last resort, a folded stretch joins the line before it.
  if (plain.length <= most) return plain;
  return plain
    .flatMap((band, i) => (i === 0 || places.includes(band.first) ? [{ ...band, isMarked: true }] : []))
    .map((band, i, kept) => ({ ...band, last: (kept[i + 1]?.first ?? plain[plain.length - 1].last + 1) - 1 }));
}

function label({ first, last, isMarked }: Band, folded: string): string {
  return first === last || isMarked ? String(first) : folded;
}

/** The numbers above the columns, leaving out any that would touch the one before. */
function ruler(columns: readonly Band[], pitch: number): string {
  return columns.reduce((text, band, x) => {
    return x === 0 || text.length < x * pitch ? text.padEnd(x * pitch) + label(band, '…') : text;
  }, '');
}

export function mapLines(problem: Problem, steps: readonly Step[], { paint, width }: Style): string[] {
  const rows = bandsAlong('row', problem, steps, MOST_ROWS);
  const columns = bandsAlong('column', problem, steps, (width - MARGINS) / 2);
  const pitch = 4 * columns.length <= width - MARGINS ? 4 : 2;
  // Crossings take the even positions of the canvas, and streets the odd ones between them.
  const position = ({ row, column }: Crossing): [number, number] => [
    2 * rows.findIndex(({ last }) => row <= last),
    2 * columns.findIndex(({ last }) => column <= last),
  ];
  const canvas = Array.from({ length: 2 * rows.length - 1 }, () => new Array<string>(2 * columns.length - 1).fill(' '));

  let [y, x] = position(problem.start);
  for (const step of steps) {
    const [toY, toX] = position(step);
    if (toY !== y || toX !== x) {
      const line = canvas[(y + toY) / 2];
      const at = (x + toX) / 2;
      const arrow = toY < y ? '↑' : toY > y ? '↓' : toX < x ? '←' : '→';
      line[at] = line[at] === ' ' || line[at] === arrow ? arrow : toY === y ? '↔' : '↕';
    }
    [y, x] = [toY, toX];
    canvas[y][x] = '+';
  }
  for (const [index, place] of [problem.start, ...problem.customers].entries()) {
    [y, x] = position(place);
    canvas[y][x] = index === 0 ? '@' : customerLetter(index - 1);
  }

  const draw = (mark: string, y: number, x: number): string => {
    if (x % 2 === 1) return paint('route', pitch === 2 ? mark : mark === ' ' ? '   ' : `─${mark}─`);
    if (y % 2 === 1 || mark === '+') return paint('route', mark);
    return mark === ' ' ? paint('faint', '·') : paint(mark === '@' ? 'strong' : 'good', mark);
  };
  // With no route on them, the streets of a large city would only double its height.
  const isShown = (_: string, y: number): boolean =>
    y % 2 === 0 || steps.length > 0 || problem.size <= WHOLE_CITY_UP_TO;
  const margin = String(rows[rows.length - 1].last).length;
  return [
    `${' '.repeat(margin)}  ${paint('faint', ruler(columns, pitch))}`,
    ...canvas
      .map((marks, y) => {
        const number = (y % 2 === 0 ? label(rows[y / 2], '⋮') : '').padStart(margin);
        return `${paint('faint', number)}  ${marks.map((mark, x) => draw(mark, y, x)).join('')}`.trimEnd();
      })
      .filter(isShown),
  ];
}
