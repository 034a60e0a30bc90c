// Makes a failing file smaller: first fewer cases, then simpler ones.
import { inputText } from '../../format/print.js';
import { LIMITS } from '../../model/limits.js';
import {
  DIRECTIONS,
  OPERATORS,
  tollsFrom,
  withCustomer,
  withoutCustomer,
  withToll,
  type Problem,
} from '../../model/problem.js';
import { isWithin, movePlaces } from '../cases/build.js';

/** The contest has no case of zero minutes. All else only goes down, so it stays within the contest's limits. */
const BOUNDS = { ...LIMITS, minutes: { ...LIMITS.minutes, min: 1 } };
const MOST_CASES_SIMPLIFIED = 8;
const TRIVIAL: Problem = {
  size: 1,
  minutes: 1,
  start: { row: 1, column: 1 },
  tolls: tollsFrom(() => ({ operator: '+', amount: 1 })),
  customers: [],
};

/** Each has a smaller number or a plainer operator and nothing larger, so that shrinking ends. */
function* simplifications(problem: Problem): Generator<Problem> {
  const { size, minutes, start, tolls, customers } = problem;
  const half = customers.length >> 1;
  if (half > 0)
    for (const kept of [[], customers.slice(0, half), customers.slice(half)]) yield { ...problem, customers: kept };
  for (const dropped of customers) yield withoutCustomer(problem, dropped);
  for (const fewer of [minutes >> 1, minutes - 2, minutes - 1]) yield { ...problem, minutes: fewer };
  yield { ...problem, size: Math.max(...[start, ...customers].flatMap(({ row, column }) => [row, column])) };
  yield { ...problem, size: size - 1 };

  // Closing up a row or a column shortens the tour, so the same fault may need a minute less.
  for (const axis of ['row', 'column'] as const) {
    for (const line of new Set([start, ...customers].map((place) => place[axis]))) {
      const closed = movePlaces(problem, (place) => ({ ...place, [axis]: place[axis] - Number(place[axis] >= line) }));
      yield closed;
      yield { ...closed, minutes: minutes - 1 };
    }
  }
  yield { ...movePlaces(problem, ({ row, column }) => ({ row: row - 1, column: column - 1 })), size: size - 1 };

  for (const direction of DIRECTIONS) {
    const { operator, amount } = tolls[direction];
    for (const plainer of OPERATORS.slice(0, Math.min(2, OPERATORS.indexOf(operator))))
      yield withToll(problem, direction, { operator: plainer });
    for (const less of [1, amount >> 1, amount - 1]) yield withToll(problem, direction, { amount: less });
  }
  for (const customer of customers) yield withCustomer(problem, customer, { payment: 1 });
}

/**
 * Yields smaller and smaller files, and is told of each whether it still fails.
 * The last one that did is the best so far, so the caller may stop at any time.
 * @param suspect the index of the case that seems to fail
 */
export function* shrink(failing: readonly Problem[], suspect: number): Generator<readonly Problem[], void, boolean> {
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
    if (best.length > MOST_CASES_SIMPLIFIED) {
      // It is the number of cases that matters, so one try is made at making them all trivial.
      yield* offer(best.map(() => TRIVIAL));
      return;
    }
    for (let index = 0; index < best.length; index++) {
      // After a success, the same kind of step is the likeliest to work again.
      for (let step = 0, candidates = [...simplifications(best[index])]; step < candidates.length;) {
        const simpler = candidates[step];
        if (isWithin(BOUNDS, simpler) && (yield* offer(best.map((old, i) => (i === index ? simpler : old))))) {
          candidates = [...simplifications(simpler)];
        } else {
          step++;
        }
      }
    }
  }
}
