// Simpler forms of one failing case.
import { inputText } from '../../format/print.js';
import { LIMITS } from '../../model/limits.js';
import {
  crossingText,
  DIRECTIONS,
  OPERATORS,
  withCustomer,
  withoutCustomer,
  withToll,
  type Problem,
} from '../../model/problem.js';
import { isWithin, movePlaces } from '../cases/build.js';
import type { Rng } from '../cases/random.js';
import { workOf } from '../cases/weight.js';

/** The contest has no case of zero minutes. Steps only lower numbers, so a case keeps within its other limits. */
const BOUNDS = { ...LIMITS, minutes: { ...LIMITS.minutes, min: 1 } };
/** One run tries them all, and a program need not take more cases than the contest gives. */
const MOST_CANDIDATES = 100;
/** A chain has `shortest` steps or more, and there are `lengths` different lengths: 2 to 15 steps. */
const CHAIN = { shortest: 2, lengths: 14 };

/** Each step lowers a number or makes an operator plainer, and raises nothing, so shrinking comes to an end. */
function* steps(problem: Problem): Generator<[name: string, Problem]> {
  const { size, minutes, start, tolls, customers } = problem;
  const half = customers.length >> 1;
  for (const [index, kept] of half > 0 ? [[], customers.slice(0, half), customers.slice(half)].entries() : [])
    yield [`customers ${index}`, { ...problem, customers: kept }];
  for (const dropped of customers) yield [`drop ${crossingText(dropped)}`, withoutCustomer(problem, dropped)];
  for (const [index, fewer] of [minutes >> 1, minutes - 2, minutes - 1].entries())
    yield [`minutes ${index}`, { ...problem, minutes: fewer }];
  yield ['crop', { ...problem, size: Math.max(...[start, ...customers].flatMap(({ row, column }) => [row, column])) }];
  yield ['size', { ...problem, size: size - 1 }];

  // Closing up a row or a column shortens the tour, so the same fault may need a minute less.
  for (const axis of ['row', 'column'] as const) {
    for (const [index, line] of [...new Set([start, ...customers].map((place) => place[axis]))].entries()) {
      const closed = movePlaces(problem, (place) => ({ ...place, [axis]: place[axis] - Number(place[axis] >= line) }));
      yield [`${axis} ${index}`, closed];
      yield [`${axis} ${index} sooner`, { ...closed, minutes: minutes - 1 }];
    }
  }
  const shifted = movePlaces(problem, ({ row, column }) => ({ row: row - 1, column: column - 1 }));
  yield ['shift', { ...shifted, size: size - 1 }];

  for (const direction of DIRECTIONS) {
    const { operator, amount } = tolls[direction];
    for (const plainer of OPERATORS.slice(0, Math.min(2, OPERATORS.indexOf(operator))))
      yield [`${direction} ${plainer}`, withToll(problem, direction, { operator: plainer })];
    for (const less of [1, amount >> 1, amount - 1])
      yield [`${direction} ${less}`, withToll(problem, direction, { amount: less })];
  }
  for (const [index, customer] of customers.entries())
    yield [`payment ${index}`, withCustomer(problem, customer, { payment: 1 })];
}

/** The valid cases that are one step simpler, each with the name of its step. */
export function simplifications(problem: Problem): [name: string, Problem][] {
  const text = inputText([problem]);
  return [...steps(problem)].filter(([, simpler]) => isWithin(BOUNDS, simpler) && inputText([simpler]) !== text);
}

/** A measure that every step lowers. */
function sizeOf({ size, minutes, start, tolls, customers }: Problem): number {
  let sum = 3 * size + 2 * minutes + start.row + start.column;
  for (const { row, column, payment } of customers) sum += 6 + row + column + payment;
  for (const { operator, amount } of Object.values(tolls)) sum += amount + OPERATORS.indexOf(operator);
  return sum;
}

/**
 * Makes files of candidates for a simpler failing case, and learns from their results. Beside single steps, a file
 * has chains of several steps, so that a few runs go a long way.
 */
export class SimplerCases {
  /** The texts of the candidates that passed. */
  private readonly passed = new Set<string>();
  /** The names of the steps that made the fault disappear when they were last tried. Chains avoid them. */
  private readonly doubtful = new Set<string>();

  /**
   * @param best the simplest case that has been seen to fail
   * @param mostWork the table entries that one file may have
   */
  constructor(
    public best: Problem,
    private readonly rng: Rng,
    private readonly mostWork: number,
  ) {}

  /** The simplest candidate comes first. The file is empty once every single step from `best` has passed. */
  nextFile(): Problem[] {
    const single = this.untriedSteps().map(([, simpler]) => simpler);
    if (single.length === 0) return [];
    const chains = Array.from({ length: MOST_CANDIDATES }, (_, i) =>
      this.chain(this.best, CHAIN.shortest + (i % CHAIN.lengths)),
    );
    const candidates = [...single, ...chains.filter((one) => one !== this.best && this.isUntried(one))];
    const distinct = new Map(candidates.map((one) => [inputText([one]), one]));
    const sorted = [...distinct.values()].slice(0, MOST_CANDIDATES).sort((a, b) => sizeOf(a) - sizeOf(b));
    const file: Problem[] = [];
    let work = 0;
    for (const candidate of sorted) {
      work += workOf(candidate);
      if (work > this.mostWork && file.length > 0) break;
      file.push(candidate);
    }
    return file;
  }

  /** @param fails whether each case of the file fails; it is shorter than the file if the run ended early */
  record(file: readonly Problem[], fails: readonly boolean[]): void {
    const results = new Map(fails.map((failed, index) => [inputText([file[index]]), failed]));
    for (const [name, simpler] of this.untriedSteps()) {
      const failed = results.get(inputText([simpler]));
      if (failed === true) this.doubtful.delete(name);
      if (failed === false) this.doubtful.add(name);
    }
    for (const [text, failed] of results) if (!failed) this.passed.add(text);
    if (fails.includes(true)) this.best = file[fails.indexOf(true)];
  }

  private isUntried(problem: Problem): boolean {
    return !this.passed.has(inputText([problem]));
  }

  private untriedSteps(): [name: string, Problem][] {
    return simplifications(this.best).filter(([, simpler]) => this.isUntried(simpler));
  }

  /** The case after up to `length` steps, chosen at random. */
  private chain(from: Problem, length: number): Problem {
    if (length === 0) return from;
    const open = [...steps(from)].filter(([name, to]) => !this.doubtful.has(name) && sizeOf(to) < sizeOf(from));
    const next = this.rng.shuffled(open).find(([, simpler]) => isWithin(BOUNDS, simpler));
    return next ? this.chain(next[1], length - 1) : from;
  }
}
