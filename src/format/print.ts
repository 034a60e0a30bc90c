import { DIRECTIONS, type Problem, type Toll } from '../model/problem.js';

export function tollText({ operator, amount }: Toll): string {
  return `${operator} ${amount}`;
}

function caseLines({ size, minutes, start, tolls, customers }: Problem): string {
  return [
    `${size} ${customers.length} ${minutes} ${start.row} ${start.column}`,
    ...DIRECTIONS.map((direction) => tollText(tolls[direction])),
    ...customers.map(({ row, column, payment }) => `${row} ${column} ${payment}`),
  ].join('\n');
}

/** Judge input, with the contest's exact whitespace. It is joined case by case, as a list of all lines is far larger. */
export function inputText(problems: readonly Problem[]): string {
  return `${problems.length}\n${problems.map(caseLines).join('\n')}\n`;
}

/** One case on one line, as the docs write it. */
export function caseText({ size, minutes, start, tolls, customers }: Problem): string {
  return [
    `${size} ${customers.length} ${minutes} ${start.row} ${start.column}`,
    DIRECTIONS.map((direction) => tolls[direction].operator + tolls[direction].amount).join(' '),
    ...customers.map(({ row, column, payment }) => `${row} ${column} ${payment}`),
  ].join('  ');
}

export function answerText(coins: bigint | null): string {
  return coins === null ? 'IMPOSSIBLE' : String(coins);
}

export function answerLine(caseNumber: number, coins: bigint | null): string {
  // Unlike a plain conversion, toFixed bypasses V8's cache of number strings, which would bloat long runs.
  return `Case #${caseNumber.toFixed(0)}: ${answerText(coins)}\n`;
}

export function outputText(answers: readonly (bigint | null)[]): string {
  return answers.map((coins, index) => answerLine(index + 1, coins)).join('');
}

export function secondsText(seconds: number): string {
  return `${Number(seconds.toPrecision(2))} s`;
}

/** A count with its noun: "1 minute", "2 minutes". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first names of a list: "a, b and 3 more". */
export function someOf(names: readonly string[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
