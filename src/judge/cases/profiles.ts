// The families of designed cases. Each is an endless series that starts with its most important ones.
import {
  DIRECTIONS,
  OPERATORS,
  sameCrossing,
  tollsFrom,
  withToll,
  type Problem,
  type Toll,
} from '../../model/problem.js';
import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Route } from '../../model/replay.js';
import { minutesNeeded } from '../../solver/solve.js';
import { bestRoute } from '../../solver/route.js';
import { oriented, randomCase, randomToll, varied } from './build.js';
import { Rng } from './random.js';

type Series = Generator<Problem, never>;

/** The search for hard cases keeps to few customers, so that it and the program under test stay quick. */
const MOST_CLIMBING_CUSTOMERS = 4;

/** Hill climbing on what the optimal route does. Equal scores are accepted, to get across plateaus. */
function climb(rng: Rng, from: Problem, steps: number, score: (problem: Problem, route: Route) => number): Problem {
  const scoreOf = (problem: Problem): number => {
    const route = problem.customers.length <= MOST_CLIMBING_CUSTOMERS ? bestRoute(problem) : null;
    return route ? score(problem, route) : -Infinity;
  };
  let best = from;
  let bestScore = scoreOf(from);
  for (let step = 0; step < steps; step++) {
    const next = varied(rng, best);
    const nextScore = scoreOf(next);
    if (nextScore >= bestScore) [best, bestScore] = [next, nextScore];
  }
  return best;
}

/**
 * A hook with a customer at each corner and no minute to spare, so that the tolls come in a set order:
 * `first` once, then two legs of × 4, then `last` once. It is the way to force a total far below zero.
 */
function hook(rng: Rng, first: Toll, last: Toll, east: number, south: number): Problem {
  const times = { operator: '*', amount: rng.limits.amount.max } as const;
  const payment = first.operator === '-' ? rng.limits.payment.min : rng.limits.payment.max;
  const corners = [
    { row: 1, column: 1, payment },
    { row: 1, column: 1 + east, payment },
    { row: 1 + south, column: 1 + east, payment },
    { row: 1 + south, column: east, payment },
  ];
  return {
    size: 1 + Math.max(east, south),
    minutes: east + south + 2,
    start: { row: 2, column: 1 },
    tolls: { north: first, east: times, south: times, west: last },
    customers: corners.slice(0, rng.limits.customers.max),
  };
}

function* small(rng: Rng): Series {
  for (;;) {
    yield randomCase(rng, {
      size: rng.pick([1, 2, 2, 2, 2, 3, 3, 3]),
      customers: rng.pick([0, 1, 1, 2]),
      minutes: rng.between(1, 6),
    });
  }
}

/** All 256 patterns of the four operators, in turn. */
function* operators(rng: Rng): Series {
  for (;;) {
    for (const pattern of rng.shuffled(Array.from({ length: 256 }, (_, i) => i))) {
      const shape = {
        size: rng.between(2, 5),
        customers: rng.between(1, 3),
        minutes: rng.between(8, 20),
        radius: 2,
      };
      const tolls = tollsFrom((direction) => ({
        operator: OPERATORS[(pattern >> (2 * DIRECTIONS.indexOf(direction))) & 3],
        amount: rng.pick([1, 2, 2, 3, 3, 4, 4]),
      }));
      yield { ...randomCase(rng, shape), tolls };
    }
  }
}

/** Every combination of N, P, M, K and C at their ends; N = 2 joins in as the least city with a move. */
function* limits(rng: Rng): Series {
  for (let index = 0; ; index++) {
    const end = (bit: number, { min, max }: { min: number; max: number }): number => ((index >> bit) & 1 ? min : max);
    const size = [rng.limits.size.max, 2, rng.limits.size.min][(index >> 4) % 3];
    const start = { row: rng.pick([1, size]), column: rng.pick([1, size]) };
    const shape = {
      size,
      start,
      customers: end(0, rng.limits.customers),
      minutes: end(1, rng.limits.minutes),
      radius: 3,
    };
    const problem = randomCase(rng, shape);
    yield {
      ...problem,
      tolls: tollsFrom((direction) => ({ ...problem.tolls[direction], amount: end(2, rng.limits.amount) })),
      customers: problem.customers.map((customer) => ({ ...customer, payment: end(3, rng.limits.payment) })),
    };
  }
}

/** Tours that fit exactly, and the same a minute short or with one to spare. */
function* tight(rng: Rng): Series {
  const { min, max } = rng.limits.minutes;
  for (;;) {
    const problem = randomCase(rng, {
      size: rng.between(2, 10),
      customers: rng.between(1, 10),
      radius: rng.pick([2, 3, 4, 6, 18]),
    });
    const needed = minutesNeeded(problem);
    for (const minutes of [needed, needed + rng.pick([-1, -1, 1])]) {
      if (minutes >= min && minutes <= max) yield { ...problem, minutes };
    }
  }
}

/** The largest and the most negative totals, then both signs at every order of magnitude. */
function* extremes(rng: Rng): Series {
  const { max: amount } = rng.limits.amount;
  const longest = rng.limits.size.max - 1;
  const times = { operator: '*', amount } as const;
  const richest = hook(rng, { operator: '+', amount }, times, longest, longest);
  const street = Array.from({ length: rng.limits.customers.max }, (_, i) => ({
    row: 1,
    column: i + 1,
    payment: rng.limits.payment.max,
  }));
  yield { ...richest, customers: street };
  const poorest = hook(rng, { operator: '-', amount }, times, longest, longest);
  // With the far corner's customer two rows up, payments come as late as they can. No search has gone lower.
  yield {
    ...poorest,
    customers: poorest.customers.flatMap((home, i) => (i === 1 ? [] : i === 2 ? { ...home, row: home.row - 2 } : home)),
  };
  for (let index = 0; ; index++) {
    const first = { operator: index % 3 === 0 ? '+' : '-', amount: rng.between(2, amount) } as const;
    const leg = (): number => Math.max(rng.between(2, longest), rng.between(2, longest));
    const problem = hook(rng, first, rng.pick([times, randomToll(rng)]), leg(), leg());
    yield oriented(index % 2 === 0 ? problem : varied(rng, problem), rng.between(0, 7));
  }
}

/**
 * The total that the route's last division applies to, as no later one can hide an error in it.
 * Factors of two are taken out: a float holds those for free.
 */
function lastDividend(problem: Problem, { steps }: Route): number {
  const index = steps.findLastIndex(({ move }) => move !== 'stay' && problem.tolls[move].operator === '/');
  const dividend = index > 0 ? steps[index - 1].coins : 0n;
  return dividend === 0n ? 0 : Number(dividend / (dividend & -dividend));
}

/** No customers: Ada shuttles east and west to grow her coins, and only her last minutes make a division pay. */
function shuttle(rng: Rng, divide: Toll): Problem {
  const east = { operator: '*', amount: rng.limits.amount.max } as const;
  const tolls = {
    north: { operator: '+', amount: rng.between(3, 4) },
    east,
    west: { operator: '-', amount: rng.between(1, 2) },
    south: divide,
  } as const;
  const start = { row: rng.between(1, 2), column: rng.between(1, 2) };
  return { size: rng.limits.size.max, minutes: rng.limits.minutes.max, start, tolls, customers: [] };
}

/** Divisions that the optimal route cannot avoid, on totals far above and far below zero. */
function* division(rng: Rng): Series {
  const hasCustomers = rng.limits.customers.max > 0;
  for (let index = 0; ; index++) {
    const sign = index % 2 === 1 && hasCustomers ? -1 : 1;
    const divide = { operator: '/', amount: 1 + ((index >> 1) % rng.limits.amount.max) } as const;
    const first = { operator: sign > 0 ? '+' : '-', amount: rng.between(2, 4) } as const;
    const from =
      hasCustomers && index % 6 !== 2
        ? hook(rng, first, divide, rng.between(2, 9), rng.between(2, 9))
        : shuttle(rng, divide);
    const found = climb(rng, from, 50, (problem, route) => sign * lastDividend(problem, route));
    for (const problem of [found, from, varied(rng, found), varied(rng, from)])
      yield oriented(problem, rng.between(0, 7));
  }
}

/** How many customers the route passes before it serves them, which it does only where that pays. */
function lateDeliveries(_problem: Problem, { steps }: Route): number {
  return steps.filter((step, index) => step.delivered && steps.findIndex((other) => sameCrossing(other, step)) < index)
    .length;
}

function* late(rng: Rng): Series {
  for (;;) {
    const from = randomCase(rng, {
      size: rng.between(2, 5),
      customers: rng.between(1, 3),
      minutes: rng.between(4, 14),
    });
    const found = climb(rng, withToll(from, rng.pick(DIRECTIONS), { operator: '/' }), 20, lateDeliveries);
    yield found;
    yield oriented(varied(rng, found), rng.between(0, 7));
  }
}

/** Uniform cases are mostly impossible, so most of these keep their customers near. */
function* random(rng: Rng): Series {
  for (;;) {
    yield randomCase(rng);
    for (const radius of [2, 3]) yield randomCase(rng, { minutes: rng.between(12, 20), radius });
  }
}

/** Every limit at its top and the customers next to the start, which makes the most states reachable. */
function* worst(rng: Rng): Series {
  const { size, customers, minutes } = rng.limits;
  for (;;) {
    const start = { row: rng.between(4, 7), column: rng.between(4, 7) };
    yield randomCase(rng, { size: size.max, customers: customers.max, minutes: minutes.max, start, radius: 2 });
  }
}

export const PROFILES = { small, operators, limits, tight, extremes, division, late, random, worst };
export type ProfileName = keyof typeof PROFILES;
export const PROFILE_NAMES = Object.keys(PROFILES) as ProfileName[];

/** Profiles take turns in this order; one that stands twice gets twice the cases. Released seeds depend on it. */
const MIX: readonly ProfileName[] = [
  'operators',
  'division',
  'extremes',
  'late',
  'tight',
  'limits',
  'random',
  'small',
  'operators',
  'tight',
];

export function designedCases(seed: number, set: TestSet, count: number, profile?: ProfileName): Problem[] {
  const rng = new Rng(seed, contestLimits(set));
  const started: Partial<Record<ProfileName, Series>> = {};
  return Array.from({ length: count }, (_, index) => {
    const name = profile ?? MIX[index % MIX.length];
    return (started[name] ??= PROFILES[name](rng)).next().value;
  });
}
