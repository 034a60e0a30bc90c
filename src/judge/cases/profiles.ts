// The families of designed cases. Each is an endless series that starts with its most telling ones.
import {
  DIRECTIONS,
  OPERATORS,
  sameCrossing,
  tollsFrom,
  withToll,
  type Problem,
  type Toll,
} from '../../model/problem.js';
import type { Route } from '../../model/replay.js';
import { minutesNeeded } from '../../solver/solve.js';
import { bestRoute } from '../../solver/route.js';
import { oriented, randomCase, randomToll, varied } from './build.js';
import type { Dice } from './random.js';

type Series = Generator<Problem, never>;

/** The search for hard cases keeps to few customers, so that it and the program under test stay quick. */
const MOST_CLIMBING_CUSTOMERS = 4;

/** Hill climbing on what the optimal route does. Equal scores are accepted, to get across plateaus. */
function climb(dice: Dice, from: Problem, steps: number, score: (problem: Problem, route: Route) => number): Problem {
  const scoreOf = (problem: Problem): number => {
    const route = problem.customers.length <= MOST_CLIMBING_CUSTOMERS ? bestRoute(problem) : null;
    return route ? score(problem, route) : -Infinity;
  };
  let best = from;
  let bestScore = scoreOf(from);
  for (let step = 0; step < steps; step++) {
    const next = varied(dice, best);
    const nextScore = scoreOf(next);
    if (nextScore >= bestScore) [best, bestScore] = [next, nextScore];
  }
  return best;
}

/**
 * A hook with a customer at each corner and no minute to spare, so that the tolls come in a set order:
 * `first` once, then two legs of × 4, then `last` once. It is the way to force a total far below zero.
 */
function hook(dice: Dice, first: Toll, last: Toll, east: number, south: number): Problem {
  const times = { operator: '*', amount: dice.limits.amount.max } as const;
  const payment = first.operator === '-' ? dice.limits.payment.min : dice.limits.payment.max;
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
    customers: corners.slice(0, dice.limits.customers.max),
  };
}

function* small(dice: Dice): Series {
  for (;;) {
    yield randomCase(dice, {
      size: dice.pick([1, 2, 2, 2, 2, 3, 3, 3]),
      customers: dice.pick([0, 1, 1, 2]),
      minutes: dice.between(1, 6),
    });
  }
}

/** All 256 patterns of the four operators, in turn. */
function* operators(dice: Dice): Series {
  for (;;) {
    for (const pattern of dice.shuffled(Array.from({ length: 256 }, (_, i) => i))) {
      const shape = {
        size: dice.between(2, 5),
        customers: dice.between(1, 3),
        minutes: dice.between(8, 20),
        radius: 2,
      };
      const tolls = tollsFrom((direction) => ({
        operator: OPERATORS[(pattern >> (2 * DIRECTIONS.indexOf(direction))) & 3],
        amount: dice.pick([1, 2, 2, 3, 3, 4, 4]),
      }));
      yield { ...randomCase(dice, shape), tolls };
    }
  }
}

/** Every combination of N, P, M, K and C at their ends; N = 2 joins in as the least city with a move. */
function* limits(dice: Dice): Series {
  for (let index = 0; ; index++) {
    const end = (bit: number, { min, max }: { min: number; max: number }): number => ((index >> bit) & 1 ? min : max);
    const size = [dice.limits.size.max, 2, dice.limits.size.min][(index >> 4) % 3];
    const start = { row: dice.pick([1, size]), column: dice.pick([1, size]) };
    const shape = {
      size,
      start,
      customers: end(0, dice.limits.customers),
      minutes: end(1, dice.limits.minutes),
      radius: 3,
    };
    const problem = randomCase(dice, shape);
    yield {
      ...problem,
      tolls: tollsFrom((direction) => ({ ...problem.tolls[direction], amount: end(2, dice.limits.amount) })),
      customers: problem.customers.map((customer) => ({ ...customer, payment: end(3, dice.limits.payment) })),
    };
  }
}

/** Tours that fit exactly, and the same a minute short or with one to spare. */
function* tight(dice: Dice): Series {
  const { min, max } = dice.limits.minutes;
  for (;;) {
    const problem = randomCase(dice, {
      size: dice.between(2, 10),
      customers: dice.between(1, 10),
      radius: dice.pick([2, 3, 4, 6, 18]),
    });
    const needed = minutesNeeded(problem);
    for (const minutes of [needed, needed + dice.pick([-1, -1, 1])]) {
      if (minutes >= min && minutes <= max) yield { ...problem, minutes };
    }
  }
}

/** The largest and the most negative totals, then both signs at every order of magnitude. */
function* extremes(dice: Dice): Series {
  const { max: amount } = dice.limits.amount;
  const longest = dice.limits.size.max - 1;
  const times = { operator: '*', amount } as const;
  const richest = hook(dice, { operator: '+', amount }, times, longest, longest);
  const street = Array.from({ length: dice.limits.customers.max }, (_, i) => ({
    row: 1,
    column: i + 1,
    payment: dice.limits.payment.max,
  }));
  yield { ...richest, customers: street };
  const poorest = hook(dice, { operator: '-', amount }, times, longest, longest);
  // With the far corner's customer two rows up, payments come as late as they can. No search has gone lower.
  yield {
    ...poorest,
    customers: poorest.customers.flatMap((home, i) => (i === 1 ? [] : i === 2 ? { ...home, row: home.row - 2 } : home)),
  };
  for (let index = 0; ; index++) {
    const first = { operator: index % 3 === 0 ? '+' : '-', amount: dice.between(2, amount) } as const;
    const leg = (): number => Math.max(dice.between(2, longest), dice.between(2, longest));
    const problem = hook(dice, first, dice.pick([times, randomToll(dice)]), leg(), leg());
    yield oriented(index % 2 === 0 ? problem : varied(dice, problem), dice.between(0, 7));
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
function shuttle(dice: Dice, divide: Toll): Problem {
  const east = { operator: '*', amount: dice.limits.amount.max } as const;
  const tolls = {
    north: { operator: '+', amount: dice.between(3, 4) },
    east,
    west: { operator: '-', amount: dice.between(1, 2) },
    south: divide,
  } as const;
  const start = { row: dice.between(1, 2), column: dice.between(1, 2) };
  return { size: dice.limits.size.max, minutes: dice.limits.minutes.max, start, tolls, customers: [] };
}

/** Divisions that the optimal route cannot avoid, on totals far above and far below zero. */
function* division(dice: Dice): Series {
  const hasCustomers = dice.limits.customers.max > 0;
  for (let index = 0; ; index++) {
    const sign = index % 2 === 1 && hasCustomers ? -1 : 1;
    const divide = { operator: '/', amount: 1 + ((index >> 1) % dice.limits.amount.max) } as const;
    const first = { operator: sign > 0 ? '+' : '-', amount: dice.between(2, 4) } as const;
    const from =
      hasCustomers && index % 6 !== 2
        ? hook(dice, first, divide, dice.between(2, 9), dice.between(2, 9))
        : shuttle(dice, divide);
    const found = climb(dice, from, 50, (problem, route) => sign * lastDividend(problem, route));
    for (const problem of [found, from, varied(dice, found), varied(dice, from)])
      yield oriented(problem, dice.between(0, 7));
  }
}

/** How many customers the route passes before it serves them, which it does only where that pays. */
function lateDeliveries(_problem: Problem, { steps }: Route): number {
  return steps.filter((step, index) => step.delivered && steps.findIndex((other) => sameCrossing(other, step)) < index)
    .length;
}

function* late(dice: Dice): Series {
  for (;;) {
    const from = randomCase(dice, {
      size: dice.between(2, 5),
      customers: dice.between(1, 3),
      minutes: dice.between(4, 14),
    });
    const found = climb(dice, withToll(from, dice.pick(DIRECTIONS), { operator: '/' }), 20, lateDeliveries);
    yield found;
    yield oriented(varied(dice, found), dice.between(0, 7));
  }
}

/** Uniform cases are mostly impossible, so most of these keep their customers near. */
function* random(dice: Dice): Series {
  for (;;) {
    yield randomCase(dice);
    for (const radius of [2, 3]) yield randomCase(dice, { minutes: dice.between(12, 20), radius });
  }
}

/** Every limit at its top and the customers next to the start, which makes the most states reachable. */
function* worst(dice: Dice): Series {
  const { size, customers, minutes } = dice.limits;
  for (;;) {
    const start = { row: dice.between(4, 7), column: dice.between(4, 7) };
    yield randomCase(dice, { size: size.max, customers: customers.max, minutes: minutes.max, start, radius: 2 });
  }
}

export const PROFILES = { small, operators, limits, tight, extremes, division, late, random, worst };
export type ProfileName = keyof typeof PROFILES;
export const PROFILE_NAMES = Object.keys(PROFILES) as ProfileName[];
