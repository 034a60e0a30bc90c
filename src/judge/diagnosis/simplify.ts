// Candidates for a smaller failure: files of fewer cases, and simpler cases.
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

/** The contest has no case of zero minutes. All else only goes down, so it stays within the contest's limits. */
const BOUNDS = { ...LIMITS, minutes: { ...LIMITS.minutes, min: 1 } };
const MOST_CANDIDATES = 100;
const MOST_CASES_SIMPLIFIED = 8;

/** Each has a smaller number or a plainer operator and nothing larger, so that shrinking ends. */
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

function simplifications(problem: Problem): [name: string, Problem][] {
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
 * Yields files of simpler forms of one case, the simplest first, and is told for as many as got an answer
 * whether they fail. The first that does is the best so far. Beside single steps, a file has chains of the
 * steps that have not yet been seen to lose the fault, so that a few runs go a long way.
 */
export function* simplerCases(
  failing: Problem,
  rng: Rng,
  mostWork: number,
): Generator<Problem[], void, readonly boolean[]> {
  const passes = new Set<string>();
  const doubtful = new Set<string>();
  const isNew = (problem: Problem): boolean => !passes.has(inputText([problem]));
  const chain = (from: Problem, length: number): Problem => {
    const open =
      length > 0 ? [...steps(from)].filter(([name, to]) => !doubtful.has(name) && sizeOf(to) < sizeOf(from)) : [];
    const next = rng.shuffled(open).find(([, simpler]) => isWithin(BOUNDS, simpler));
    return next ? chain(next[1], length - 1) : from;
  };

  for (let best = failing; ;) {
    const single = simplifications(best).filter(([, simpler]) => isNew(simpler));
    if (single.length === 0) return;
    const chains = Array.from({ length: MOST_CANDIDATES }, (_, i) => chain(best, 2 + (i % 14)));
    const candidates = [...single.map(([, simpler]) => simpler), ...chains.filter((one) => one !== best && isNew(one))];
    const distinct = new Map(candidates.map((one) => [inputText([one]), one]));
    let work = 0;
    const file = [...distinct.values()]
      .slice(0, MOST_CANDIDATES)
      .sort((a, b) => sizeOf(a) - sizeOf(b))
      .filter((one, index) => (work += workOf(one)) <= mostWork || index === 0);

    const fails = yield file;
    const verdicts = new Map(fails.map((failed, index) => [inputText([file[index]]), failed]));
    for (const [text, failed] of verdicts) if (!failed) passes.add(text);
    for (const [name, simpler] of single) {
      const failed = verdicts.get(inputText([simpler]));
      if (failed !== undefined) doubtful[failed ? 'delete' : 'add'](name);
    }
    best = file[fails.indexOf(true)] ?? best;
  }
}

/**
 * Yields smaller and smaller files, and is told of each whether it still fails.
 * The last one that did is the best so far, so the caller may stop at any time.
 * @param suspect the index of the case that seems to fail
 */
export function* smallerFiles(
  failing: readonly Problem[],
  suspect: number,
): Generator<readonly Problem[], void, boolean> {
  let best = failing;
  const tried = new Set([inputText(best)]);
  function* offer(problems: readonly Problem[]): Generator<readonly Problem[], boolean, boolean> {
    const text = inputText(problems);
    if (problems.length === 0 || tried.has(text)) return false;
    tried.add(text);
    const fails = yield problems;
    if (fails) best = problems;
    return fails;
  }

  // A fault may need what an earlier case left behind.
  for (const from of [suspect, Math.max(0, suspect - 1), 0]) {
    if (yield* offer(failing.slice(from, suspect + 1))) break;
  }
  for (let before: readonly Problem[] = []; before !== best;) {
    before = best;
    for (let length = best.length >> 1; length >= 1; length >>= 1) {
      for (let from = 0; from < best.length;) {
        if (!(yield* offer([...best.slice(0, from), ...best.slice(from + length)]))) from += length;
      }
    }
    // With so many left, it is their number that matters.
    if (best.length > MOST_CASES_SIMPLIFIED) return;
    for (let index = 0; index < best.length; index++) {
      // After a success, the same kind of step is the likeliest to work again.
      for (let step = 0, candidates = simplifications(best[index]); step < candidates.length;) {
        const [, simpler] = candidates[step];
        const fails = yield* offer(best.with(index, simpler));
        if (fails) candidates = simplifications(simpler);
        else step++;
      }
    }
  }
}
