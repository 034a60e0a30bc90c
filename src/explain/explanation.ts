import { crossingText, DIRECTIONS, type Problem } from '../model/problem.js';
import type { Solution } from '../model/replay.js';
import { tableLines, type Part } from './grids.js';
import { customerLetter, mapLines } from './map.js';
import { answerLine, counted, tollText } from '../format/print.js';
import { abridged, impossibleText, rowsOf, waitingText, type RouteRow } from './narration.js';
import { fillLines, wrapped, type Style } from './style.js';

const INDENT = '  ';
const GAP = '  ';

interface Column {
  readonly heading: string;
  readonly cell: (row: RouteRow) => string;
}

/** The fullest table that fits: with sums, with tolls alone, with ever shorter totals, with fewer columns. */
function columnsFor(problem: Problem, rows: readonly RouteRow[], width: number): Column[] {
  const delivery = ({ customer, delivered }: RouteRow): string => {
    const letter = customer && customerLetter(problem.customers.indexOf(customer));
    return !customer ? '' : delivered ? `${letter} pays ${customer.payment}` : `passes ${letter}`;
  };
  const table = (hasSums: boolean, digits: number): Column[] => [
    { heading: 'minute', cell: ({ minute }) => String(minute) },
    { heading: 'move', cell: ({ move }) => move },
    { heading: 'crossing', cell: crossingText },
    { heading: 'toll', cell: ({ sum, move }) => (hasSums || move === 'stay' ? sum : tollText(problem.tolls[move])) },
    { heading: 'delivery', cell: delivery },
    { heading: 'coins', cell: ({ coins }) => abridged(coins, digits) },
  ];
  const without = (...headings: string[]): Column[] =>
    table(false, 0).filter(({ heading }) => !headings.includes(heading));
  const barest = without('crossing', 'toll', 'delivery');
  const tables = [table(true, 40), table(false, 40), table(false, 0), without('toll'), without('crossing', 'toll')];
  const fits = (columns: readonly Column[]): boolean =>
    columns.reduce((sum, column) => sum + widthOf(column, rows) + GAP.length, -GAP.length) <= width;
  return tables.find(fits) ?? barest;
}

function widthOf({ heading, cell }: Column, rows: readonly RouteRow[]): number {
  return Math.max(heading.length, ...rows.map((row) => cell(row).length));
}

function routeLines(problem: Problem, rows: readonly RouteRow[], { paint, width }: Style): string[] {
  const columns = columnsFor(problem, rows, width).map((column) => ({ ...column, width: widthOf(column, rows) }));
  const line = (row?: RouteRow): string =>
    columns
      .map(({ heading, cell, width }, index) => {
        const text = row ? cell(row) : heading;
        const aligned = index === 0 || index === columns.length - 1 ? text.padStart(width) : text.padEnd(width);
        return row && heading === 'delivery' ? paint(row.delivered ? 'good' : 'notice', aligned) : aligned;
      })
      .join(GAP);

  const remarks = rows.flatMap(({ customer, minute, servedAt }, index) => {
    if (!customer || !servedAt || rows.findIndex((row) => row.customer === customer) < index) return [];
    const letter = customerLetter(problem.customers.indexOf(customer));
    return `Ada passes ${letter} on purpose at minute ${minute}: delivering at minute ${servedAt} leaves her richer.`;
  });
  const notes = [...remarks, waitingText(problem, rows.length)].filter(Boolean).flatMap((note) => wrapped(note, width));
  if (rows.length === 0) return notes;
  return [paint('faint', line()), ...rows.map(line), ...(notes.length > 0 ? ['', ...notes] : [])];
}

function legendLines({ start, customers }: Problem, width: number): string[] {
  const homes = customers.map((home, index) => `${customerLetter(index)} ${crossingText(home)} pays ${home.payment}`);
  return fillLines([`@ start ${crossingText(start)}`, ...homes], '   ', width);
}

/** @param part the part of the table to show in place of the map and the moves */
export function explanationText(
  caseNumber: number,
  problem: Problem,
  solution: Solution,
  style: Style,
  part?: Part,
): string {
  const { size, minutes } = problem;
  const inner = { ...style, width: style.width - INDENT.length };
  const tolls = DIRECTIONS.map((way, index) => `${way} ${tollText(problem.tolls[way])}${index < 3 ? ',' : '.'}`);
  const ending = (): string[] => {
    if (part) return tableLines(problem, solution, part, inner);
    if (solution.coins === null) return wrapped(impossibleText(problem, solution.minutesNeeded), inner.width);
    return routeLines(problem, rowsOf(problem, solution.steps), inner);
  };
  const body = [
    ...(part ? [] : [...mapLines(problem, solution.steps, inner), '']),
    ...legendLines(problem, inner.width),
    '',
    ...ending(),
  ];
  return [
    style.paint('strong', answerLine(caseNumber, solution.coins).trim()),
    ...fillLines([`${size} × ${size} city, ${counted(minutes, 'minute')}.`, 'Tolls:', ...tolls], ' ', style.width),
    '',
    ...body.map((line) => line && INDENT + line),
    '',
  ].join('\n');
}

export function explanationJson(caseNumber: number, solution: Solution): object {
  return {
    case: caseNumber,
    coins: solution.coins?.toString() ?? null,
    steps: solution.steps.map((step) => ({ ...step, coins: String(step.coins) })),
    minutesNeeded: solution.coins === null ? solution.minutesNeeded : undefined,
  };
}
