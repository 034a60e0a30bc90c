// The plain table of a case, as small grids or as JSON.
import { crossingsOf, type Crossing, type Problem } from '../model/problem.js';
import { placeAfter, servedSets, type Solution } from '../model/replay.js';
import { layersOf, stateOf, type Layer } from '../solver/table.js';
import { customerLetter } from './map.js';
import { wrapped, type Style } from './style.js';

/** The part of a table that is asked for. */
export interface Part {
  readonly minute?: number;
  /** A bit for each customer. */
  readonly served?: number;
}

/** The entries of one minute and one served set. */
interface Grid {
  readonly minute: number;
  readonly served: number;
  readonly entries: readonly (Crossing & { readonly coins: bigint })[];
}

/** Lines of equal width, which colour codes do not add to. */
interface Block {
  readonly lines: readonly string[];
  readonly width: number;
}

/** A table with more sets and crossings than this in a minute is large. */
const MOST_WHOLE = 100;
const MOST_UNCROPPED = 4;
const GAP = '    ';

function customersIn(served: number): number[] {
  return [...served.toString(2)].reverse().flatMap((bit, index) => (bit === '1' ? [index] : []));
}

export function servedText(served: number): string {
  return customersIn(served).map(customerLetter).join(',') || 'none';
}

function* gridsOf(problem: Problem, part: Part, only?: (minute: number) => number): Generator<Grid> {
  const city = crossingsOf(problem.size);
  const gridOf = (layer: Layer, served: number): Grid['entries'] =>
    city.flatMap((crossing) => {
      const coins = layer[stateOf(problem, crossing, served)];
      return coins === undefined ? [] : [{ ...crossing, coins }];
    });
  let minute = 0;
  for (const layer of layersOf(problem)) {
    for (let served = 0; served < 1 << problem.customers.length && minute === (part.minute ?? minute); served++) {
      const entries = served === (part.served ?? only?.(minute) ?? served) ? gridOf(layer, served) : [];
      if (entries.length > 0) yield { minute, served, entries };
    }
    minute++;
  }
}

export function tableJson(problem: Problem, part: Part): object[] {
  return [...gridsOf(problem, part)].flatMap(({ minute, served, entries }) => {
    const numbers = customersIn(served).map((index) => index + 1);
    return entries.map(({ row, column, coins }) => ({ minute, row, column, served: numbers, coins: String(coins) }));
  });
}

/** For `diff`: a line "minute row column mask coins" for each reached entry, sorted by those. */
export function entryLines(problem: Problem, part: Part): string {
  const city = crossingsOf(problem.size);
  const lines: string[] = [];
  for (const [minute, layer] of [...layersOf(problem)].entries()) {
    for (const crossing of minute === (part.minute ?? minute) ? city : []) {
      for (let mask = 0; mask < 1 << problem.customers.length; mask++) {
        const coins = mask === (part.served ?? mask) ? layer[stateOf(problem, crossing, mask)] : undefined;
        if (coins !== undefined) lines.push(`${minute} ${crossing.row} ${crossing.column} ${mask} ${coins}\n`);
      }
    }
  }
  return lines.join('');
}

/** One block, or several where the columns do not fit side by side. */
function blocksOf(grid: Grid, size: number, marked: Crossing | undefined, { paint, width }: Style): Block[] {
  const { minute, served, entries } = grid;
  const linesAlong = (axis: keyof Crossing): number[] => {
    const lines = size <= MOST_UNCROPPED ? [1, size] : entries.map((entry) => entry[axis]);
    const first = Math.min(...lines);
    return Array.from({ length: Math.max(...lines) - first + 1 }, (_, i) => first + i);
  };
  const [rows, columns] = [linesAlong('row'), linesAlong('column')];
  const coins = new Map(entries.map((entry) => [entry.row * size + entry.column, String(entry.coins)]));
  const margin = String(size).length;
  const digits = Math.max(margin, ...[...coins.values()].map((text) => text.length));
  const cell = (row: number, column: number): string => {
    const text = coins.get(row * size + column);
    if (row === marked?.row && column === marked.column) return paint('good', `[${text}]`.padStart(digits + 2));
    return `${text?.padStart(digits + 1) ?? paint('faint', '·'.padStart(digits + 1))} `;
  };

  const title = `minute ${minute}, served ${servedText(served)}`;
  const fitting = Math.max(1, Math.floor((width - margin - 1) / (digits + 2)));
  return Array.from({ length: Math.ceil(columns.length / fitting) }, (_, index) => {
    const shown = columns.slice(index * fitting, (index + 1) * fitting);
    const used = margin + 1 + shown.length * (digits + 2);
    const pad = ' '.repeat(Math.max(0, title.length - used));
    const ruler = ' '.repeat(margin + 1) + shown.map((column) => `${column} `.padStart(digits + 2)).join('');
    const body = rows.map(
      (row) =>
        `${paint('faint', String(row).padStart(margin))} ${shown.map((column) => cell(row, column)).join('')}${pad}`,
    );
    return {
      lines: [paint('strong', title.padEnd(used)), paint('faint', ruler) + pad, ...body],
      width: used + pad.length,
    };
  });
}

function sideBySide(blocks: readonly Block[]): string[] {
  const height = Math.max(...blocks.map(({ lines }) => lines.length));
  return Array.from({ length: height }, (_, y) =>
    blocks
      .map(({ lines, width }) => lines[y] ?? ' '.repeat(width))
      .join(GAP)
      .trimEnd(),
  );
}

export function tableLines(problem: Problem, { coins, steps }: Solution, part: Part, style: Style): string[] {
  const { size, customers } = problem;
  const sets = servedSets(problem, steps);
  const setAt = (minute: number): number => sets[Math.min(minute, steps.length)];
  const isCut =
    (part.minute ?? part.served) === undefined &&
    customers.length > 0 &&
    (size * size) << customers.length > MOST_WHOLE;

  const shelves: Block[][] = [];
  let room = 0;
  let last = -1;
  for (const grid of gridsOf(problem, part, isCut ? setAt : undefined)) {
    const isOnRoute = coins !== null && grid.served === setAt(grid.minute);
    // Where a minute has several grids, it starts a line.
    if (grid.minute !== last && !isCut && part.served === undefined && customers.length > 0) room = 0;
    last = grid.minute;
    const marked = isOnRoute ? placeAfter(problem, steps, grid.minute) : undefined;
    for (const block of blocksOf(grid, size, marked, style)) {
      if (block.width > room) {
        shelves.push([]);
        room = style.width;
      }
      shelves[shelves.length - 1].push(block);
      room -= block.width + GAP.length;
    }
  }
  const cutTo = coins === null ? 'the empty set' : "the optimal route's set at each minute";
  const notes = [
    shelves.length === 0
      ? 'No entry of that part of the table is reached.'
      : 'The most coins by minute and served set; · is unreached.',
    shelves.length > 0 && coins !== null ? 'The optimal route is in [ ].' : '',
    isCut ? `The table is large, so it is cut to ${cutTo}; --minute and --served choose other parts.` : '',
  ];
  return [
    ...wrapped(notes.filter(Boolean).join(' '), style.width),
    ...shelves.flatMap((shelf) => ['', ...sideBySide(shelf)]),
  ];
}
