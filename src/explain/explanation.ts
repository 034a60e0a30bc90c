import { crossingText, DIRECTIONS, type Problem } from '../model/problem.js';
import type { Solution } from '../model/replay.js';
import { customerLetter, mapLines, type Paint } from './map.js';
import { answerLine, counted, tollText } from '../format/print.js';
import { brief, impossibleText, scenesOf, waitingText, type Scene } from './story.js';

const HEADINGS = ['minute', 'move', 'crossing', 'toll', 'delivery', 'coins'];
const DELIVERY_COLUMN = HEADINGS.indexOf('delivery');

function routeLines(problem: Problem, scenes: readonly Scene[], paint: Paint): string[] {
  const letterAt = ({ customer }: Scene): string =>
    customer ? customerLetter(problem.customers.indexOf(customer)) : '';
  const rows = scenes.map((scene) => {
    const delivery = !scene.customer
      ? ''
      : scene.delivered
        ? `${letterAt(scene)} pays ${scene.customer.payment}`
        : `passes ${letterAt(scene)}`;
    return [String(scene.minute), scene.move, crossingText(scene), scene.sum, delivery, brief(scene.coins)];
  });
  const widths = HEADINGS.map((heading, i) => Math.max(heading.length, ...rows.map((row) => row[i].length)));
  const align = (row: readonly string[]): string[] =>
    row.map((cell, i) => (i === 0 || i === row.length - 1 ? cell.padStart(widths[i]) : cell.padEnd(widths[i])));

  const table = rows.map((row, index) => {
    const cells = align(row);
    cells[DELIVERY_COLUMN] = paint(scenes[index].delivered ? 'good' : 'notice', cells[DELIVERY_COLUMN]);
    return cells.join('  ');
  });
  const remarks = scenes
    .filter(
      (scene, index) => scene.servedAt && scenes.findIndex(({ customer }) => customer === scene.customer) === index,
    )
    .map(
      (scene) =>
        `Ada passes ${letterAt(scene)} on purpose at minute ${scene.minute}: delivering at minute ${scene.servedAt} leaves her richer.`,
    );
  const notes = [...remarks, waitingText(problem, scenes.length)].filter(Boolean);
  if (scenes.length === 0) return notes;
  return [paint('faint', align(HEADINGS).join('  ')), ...table, ...(notes.length > 0 ? ['', ...notes] : [])];
}

function legendLines({ start, customers }: Problem): string[] {
  const entries = [
    `@ start ${crossingText(start)}`,
    ...customers.map(
      (customer, index) => `${customerLetter(index)} ${crossingText(customer)} pays ${customer.payment}`,
    ),
  ];
  const lines: string[] = [];
  for (let from = 0; from < entries.length; from += 3) lines.push(entries.slice(from, from + 3).join('   '));
  return lines;
}

export function explanationText(caseNumber: number, problem: Problem, solution: Solution, paint: Paint): string {
  const tolls = DIRECTIONS.map((direction) => `${direction} ${tollText(problem.tolls[direction])}`).join(', ');
  const body = [
    ...mapLines(problem, solution.steps, paint),
    '',
    ...legendLines(problem),
    '',
    ...(solution.coins === null
      ? [impossibleText(problem, solution.minutesNeeded)]
      : routeLines(problem, scenesOf(problem, solution.steps), paint)),
  ];
  return [
    paint('strong', answerLine(caseNumber, solution.coins).trim()),
    `${problem.size} × ${problem.size} city, ${counted(problem.minutes, 'minute')}. Tolls: ${tolls}.`,
    '',
    ...body.map((line) => line && `  ${line}`),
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
