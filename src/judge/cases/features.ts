// What a person would say about a case and its best route, as numbers. They steer the design of cases,
// and are the words in which the circumstances of a failure are told.
import { DIRECTIONS, distance, OPERATORS, sameCrossing } from '../../model/problem.js';
import type { Crossing, Customer, Operator, Problem } from '../../model/problem.js';
import { minutesNeeded } from '../../solver/solve.js';
import { layersOf } from '../../solver/table.js';
import { longestRun, type TracedMove, type Trace } from './trace.js';

export interface Feature {
  /**
   * Its words in a report. Braces mark where the bound goes, and may hold the noun that it counts. A yes-or-no feature
   * has one phrase for yes and one for no.
   */
  readonly says: string | readonly [yes: string, no: string];
  /** NaN or infinite where it does not apply. */
  readonly of: (problem: Problem, trace: Trace | null) => number;
  /** Whether the suite seeks cases with its least and its greatest value. */
  readonly isSought?: boolean;
  /** Whether it is an amount of coins, whose exact bound no experiment will find. */
  readonly isTotal?: boolean;
}

const AXES = ['row', 'column'] as const;

type Of<Subject> = (subject: Subject, problem: Problem) => number | boolean;

function input(says: Feature['says'], of: Of<Problem>): Feature {
  return { says, of: (problem) => Number(of(problem, problem)) };
}

function route(says: Feature['says'], of: Of<Trace>, isSought = true): Feature {
  return { says, of: (problem, trace) => (trace ? Number(of(trace, problem)) : NaN), isSought };
}

/** How many of the best route's moves pass the test. */
function moves(says: string, test: (step: TracedMove, problem: Problem) => boolean, isSought = false): Feature {
  return route(says, ({ steps }, problem) => count(steps, (step) => test(step, problem)), isSought);
}

function total(says: string, of: Of<Trace>): Feature {
  return { ...route(says, of), isTotal: true };
}

function most<T>(items: readonly T[], of: (item: T, index: number) => number | bigint): number {
  return items.reduce((best, item, index) => Math.max(best, Number(of(item, index))), -Infinity);
}

function least<T>(items: readonly T[], of: (item: T) => number | bigint): number {
  return -most(items, (item) => -of(item));
}

function count<T>(items: readonly T[], test: (item: T, index: number) => boolean): number {
  return items.filter(test).length;
}

function paying({ steps }: Trace, operator: Operator): TracedMove[] {
  return steps.filter(({ toll }) => toll.operator === operator);
}

function beyondBox(place: Crossing, { start, customers }: Problem): number {
  return most(AXES, (axis) => {
    const lines = [start, ...customers].map((other) => other[axis]);
    return Math.max(0, place[axis] - Math.max(...lines), Math.min(...lines) - place[axis]);
  });
}

/** The most other entries of one minute that are as rich as the route's: what a beam must keep to find it. */
function worstRank({ steps }: Trace, problem: Problem): number {
  const layers = [...layersOf({ ...problem, minutes: steps.length })];
  const rivals = ({ minute, after }: TracedMove): number =>
    count(layers[minute], (coins) => coins !== undefined && coins >= after) - 1;
  return most(steps, rivals);
}

const isLoss = ({ before, paid }: TracedMove): boolean => paid < before;
const lastDelivery = ({ deliveries }: Trace): number => deliveries.at(-1)?.minute ?? NaN;
const distinct = ({ customers }: Problem, key: keyof Customer): number => new Set(customers.map((c) => c[key])).size;
const BEST = 'the best route';

/** Of two that explain a failure equally well, the earlier is named. */
export const FEATURES: readonly Feature[] = [
  input('P is {}', ({ customers }) => customers.length),
  input('N is {}', ({ size }) => size),
  input('M is {}', ({ minutes }) => minutes),
  { says: ['the answer is IMPOSSIBLE', 'a tour fits'], of: (_, trace) => Number(!trace) },
  total('the answer is {}', ({ coins }) => coins),
  { ...input('M less the length of the shortest tour is {}', (p) => p.minutes - minutesNeeded(p)), isSought: true },
  ...OPERATORS.map((operator) =>
    input([`some toll is "${operator}"`, `no toll is "${operator}"`], ({ tolls }) =>
      DIRECTIONS.some((way) => tolls[way].operator === operator),
    ),
  ),
  total(`${BEST}'s lowest total is {}`, ({ steps }) => least([0n, ...steps.map(({ paid }) => paid)], Number)),
  total(`${BEST}'s highest total is {}`, ({ steps }) => most([0n, ...steps.map(({ after }) => after)], Number)),
  total(`the lowest total that ${BEST} divides is {}`, (trace) => least(paying(trace, '/'), ({ before }) => before)),
  total(`the highest total that ${BEST} divides is {}`, (trace) => most(paying(trace, '/'), ({ before }) => before)),
  total(`the lowest total that ${BEST} multiplies is {}`, (trace) => least(paying(trace, '*'), ({ before }) => before)),
  route(`${BEST} rounds {negative total} in a division`, (trace) =>
    count(paying(trace, '/'), ({ before, toll }) => Number(before) % toll.amount < 0),
  ),
  route(`${BEST} has {move}`, ({ steps }) => steps.length, false),
  route(`${BEST} waits for {minute}`, ({ steps }, { minutes }) => minutes - steps.length),
  route(`${BEST} passes by {customer} to deliver later`, ({ deliveries, steps }) =>
    count(deliveries, (delivery) => steps.find((step) => sameCrossing(step, delivery)) !== delivery),
  ),
  route(`${BEST} makes {visit} to customers already served`, ({ deliveries, steps }) =>
    count(steps, (step) => deliveries.some((done) => done.minute < step.minute && sameCrossing(step, done))),
  ),
  route(`${BEST} takes {minute} to its first delivery`, ({ deliveries }) => deliveries.at(0)?.minute ?? NaN),
  route(`${BEST} takes {minute} to its last delivery`, lastDelivery),
  route(`${BEST}'s longest gap between two deliveries is {minute}`, ({ deliveries }) =>
    most(deliveries.slice(1), ({ minute }, i) => minute - deliveries[i].minute),
  ),
  route(`${BEST} makes {move} after the last delivery`, (trace) => trace.steps.length - lastDelivery(trace)),
  route(`${BEST} gets {crossing} away from the start`, ({ steps }, { start }) =>
    most([start, ...steps], (place) => distance(place, start)),
  ),
  route(`${BEST} goes {crossing} outside the box around the start and the customers`, ({ steps }, problem) =>
    most([problem.start, ...steps], (place) => beyondBox(place, problem)),
  ),
  route(`${BEST}'s longest detour on the way to a delivery is {move}`, ({ deliveries }, { start }) =>
    most(
      deliveries,
      (to, i) => to.minute - (deliveries[i - 1]?.minute ?? 0) - distance(to, deliveries[i - 1] ?? start),
    ),
  ),
  route(`${BEST} makes {visit} to its most visited crossing`, ({ steps }, { start }) =>
    most([start, ...steps], (place) => count([start, ...steps], (other) => sameCrossing(other, place))),
  ),
  moves(`${BEST} makes {return} to the start`, (step, { start }) => sameCrossing(step, start)),
  route(
    `${BEST} makes {U-turn}`,
    ({ steps }, { start }) => count(steps, (step, i) => i > 0 && sameCrossing(step, steps[i - 2] ?? start)),
    false,
  ),
  route(`${BEST}'s longest straight stretch is {move}`, ({ steps }) =>
    most(DIRECTIONS, (way) => longestRun(steps, ({ move }) => move === way)),
  ),
  moves(`${BEST} makes {move} at a loss`, isLoss, true),
  route(`${BEST}'s longest series of losses is {move}`, ({ steps }) => longestRun(steps, isLoss)),
  moves(`${BEST} spends {minute} below zero`, ({ after }) => after < 0, true),
  route(`${BEST} makes {trip} to a customer while a nearer one waits`, ({ deliveries }, { start }) =>
    count(deliveries, (to, i) => {
      const from = deliveries[i - 1] ?? start;
      return deliveries.slice(i + 1).some((later) => distance(from, later) < distance(from, to));
    }),
  ),
  ...OPERATORS.map((operator) =>
    route(`${BEST} pays {toll} of the kind "${operator}"`, (trace) => paying(trace, operator).length, operator === '/'),
  ),
  ...DIRECTIONS.map((way) => moves(`${BEST} makes {move} ${way}`, ({ move }) => move === way)),
  ...AXES.flatMap((axis) => [
    moves(`${BEST} makes {move} to ${axis} N`, (step, { size }) => step[axis] === size),
    moves(`${BEST} makes {move} to ${axis} 1`, (step) => step[axis] === 1),
    input(`the start's ${axis} is {}`, ({ start }) => start[axis]),
    input(`the highest ${axis} with a customer is {}`, ({ customers }) => most(customers, (home) => home[axis])),
    input(
      [`two customers share a ${axis}`, `no two customers share a ${axis}`],
      (problem) => distinct(problem, axis) < problem.customers.length,
    ),
  ]),
  input('the farthest customer is {crossing} from the start', ({ start, customers }) =>
    most(customers, (home) => distance(home, start)),
  ),
  input('the highest payment is {}', ({ customers }) => most(customers, ({ payment }) => payment)),
  input(['the payments differ', 'the payments are all alike'], (problem) => distinct(problem, 'payment') > 1),
  ...OPERATORS.map((operator) =>
    input(`the highest K of a "${operator}" toll is {}`, ({ tolls }) =>
      most(Object.values(tolls), (toll) => (toll.operator === operator ? toll.amount : -Infinity)),
    ),
  ),
  ...DIRECTIONS.flatMap((way) =>
    OPERATORS.map((operator) =>
      input(
        [`the ${way} toll is "${operator}"`, `the ${way} toll is not "${operator}"`],
        ({ tolls }) => tolls[way].operator === operator,
      ),
    ),
  ),
  route(`${BEST} is at some minute matched or beaten by {other state}`, worstRank, false),
];
