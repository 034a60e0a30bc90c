// Cases on which two features meet: every best route does something, such as pass a customer by, while
// Ada is very rich, far in debt or late.
import { parseCase } from '../../format/parse.js';
import type { Problem } from '../../model/problem.js';
import { bestTotal } from '../../solver/solve.js';
import type { Offer } from '../../solver/table.js';
import { passesBy, predict } from '../mistakes/predict.js';
import { isWithin, mutated, oriented } from './build.js';
import type { Rng } from './random.js';
import { traceOf } from './trace.js';

const MOST_CUSTOMERS = 4;
/**
 * For each case that is wanted: how many random cases are tried, and the steps of hill climbing from the best of them.
 */
const STARTS = 60;
const STEPS = 40;
/** Passing while rich or in debt is too rare for so short a search. These are from much longer ones. */
const RECORDS = [
  '2 2 20 1 1  /2 *4 /3 +4  1 2 2  2 2 1',
  '10 4 20 8 1  *4 *4 /2 +4  1 6 1  1 7 4  1 5 4  10 7 4',
  '10 4 20 8 3  *3 *4 /3 /3  1 10 1  8 1 4  7 1 4  1 1 4',
  '10 4 20 6 7  *4 /3 -4 *4  1 2 2  6 3 1  1 1 4  10 2 1',
  '10 4 20 4 3  *4 -4 /2 *4  10 10 3  4 8 1  1 9 1  10 9 3',
  '10 3 20 8 7  *4 -4 *4 +1  8 10 1  2 1 1  1 1 1',
].map(parseCase);

type Measure = (offer: Offer) => number;

/** Ada passes a customer by, comes back to a served one, delivers, or moves at a loss. */
const EVENTS: readonly ((offer: Offer) => boolean)[] = [
  passesBy,
  ({ bit, served }) => (bit & served) !== 0,
  ({ delivers }) => delivers,
  ({ before, paid }) => paid < before,
];
/** How rich, how far in debt and how late she is. */
const VALUES: readonly Measure[] = [({ paid }) => Number(paid), ({ paid }) => -Number(paid), ({ minute }) => minute];
const MEASURES = EVENTS.flatMap((happens) =>
  VALUES.map((valueOf) => (offer: Offer) => (happens(offer) ? valueOf(offer) : -Infinity)),
);

/** Whether every best route has the event, at nearly that value. */
function isNeeded(problem: Problem, measure: Measure, value: number): boolean {
  const near = value - Math.abs(value) / 10;
  return predict(problem, { allows: (offer) => measure(offer) < near }) !== bestTotal(problem);
}

/** With one more customer on its best route, and perhaps the time to come back. Few other changes lead to passing. */
function withCustomerOnRoute(rng: Rng, problem: Problem): Problem {
  const { row, column } = rng.pick([problem.start, ...(traceOf(problem)?.steps.slice(-6) ?? [])]);
  const customers = [...problem.customers, { row, column, payment: rng.any('payment') }];
  const changed = { ...problem, customers, minutes: problem.minutes + rng.pick([0, 0, 2]) };
  return isWithin(rng.limits, changed) ? changed : problem;
}

function climb(rng: Rng, starts: readonly Problem[], measure: Measure): Problem {
  let best = { problem: rng.pick(starts), value: -Infinity };
  const offer = (problem: Problem): void => {
    if (problem.customers.length > MOST_CUSTOMERS) return;
    const value = Math.max(...(traceOf(problem)?.steps ?? []).map(measure));
    if (value > best.value && isNeeded(problem, measure, value)) best = { problem, value };
  };
  for (let start = 0; start < STARTS; start++) offer(withCustomerOnRoute(rng, rng.pick(starts)));
  for (let step = 0; step < STEPS; step++) offer(rng.pick([mutated, mutated, withCustomerOnRoute])(rng, best.problem));
  return best.problem;
}

export function pairedCases(rng: Rng, others: readonly Problem[], count: number): Problem[] {
  const records = RECORDS.filter((problem) => isWithin(rng.limits, problem));
  const starts = [...records, ...others.filter(({ customers }) => customers.length <= MOST_CUSTOMERS)];
  return Array.from({ length: count }, (_, index) => {
    const problem = records.at(index) ?? climb(rng, starts, MEASURES[index % MEASURES.length]);
    return oriented(problem, rng.between(0, 7));
  });
}
