// The ways in which a division goes wrong, for the check `truncating-division`.
import { tollText } from '../../format/print.js';
import { DIRECTIONS, distance, isInside, neighbour, payToll, tollsFrom } from '../../model/problem.js';
import type { Crossing, Problem, Toll } from '../../model/problem.js';
import { dividing, KEEPING_FRACTIONS } from './models.js';
import { predict, type Model } from './predict.js';
import type { Way } from './types.js';

const TOWARD_ZERO = dividing('rounding toward zero', (coins, amount) => Math.trunc(coins / amount));

/** Returns a function that puts this toll in place of each division. The debts stay, and nothing is rounded. */
function inPlaceOfDivision(toll: Toll): (problem: Problem) => Problem {
  return (problem) => ({
    ...problem,
    tolls: tollsFrom((way) => (problem.tolls[way].operator === '/' ? toll : problem.tolls[way])),
  });
}

/** A wrong floor may fail at dividing by 1 too, and a program with a second mistake at multiplying. */
const WITHOUT_ROUNDING = (['*', '/'] as const).map((operator) => inPlaceOfDivision({ operator, amount: 1 }));

type DebtKind = (debt: number, amount: number) => boolean;
const isMultiple: DebtKind = (debt, amount) => debt % amount === 0;

/** A floor that is written by hand is often wrong for one kind of debt only. */
function floorOffBy(error: number, isOfKind: DebtKind): Model {
  return dividing(undefined, (coins, amount) => {
    const isWrong = coins < 0 && amount > 1 && isOfKind(-coins, amount);
    return Math.floor(coins / amount) + (isWrong ? error : 0);
  });
}

/** A like case whose only route goes along a row to the first customer, and then along a column to the second. */
function withOneRoute(problem: Problem): Problem | undefined {
  const { start, customers } = problem;
  const [first, end] = customers;
  if (!end || end.row === start.row || end.column === start.column) return undefined;
  const corner = { ...first, row: start.row, column: end.column };
  return { ...problem, minutes: distance(start, end), customers: [corner, end] };
}

/**
 * Many mistakes lose a route with a debt, and so give too low an answer. With only one route, these cases show the
 * division itself, and their second controls have the same debts. Doubling there shows a payment before the toll too.
 */
function oneRouteWay(isOfKind: DebtKind): Way {
  return {
    customers: 2,
    models: [-1, 1].map((error) => floorOffBy(error, isOfKind)),
    picking: { reshape: withOneRoute },
    hasOneRoute: true,
    secondControls: [inPlaceOfDivision({ operator: '*', amount: 2 })],
  };
}

const NO_FURTHER = 'Division rounds down, and no further: -4 / 4 = -1.';
const ONE_TOO_LOW = floorOffBy(-1, isMultiple);

/** Whether a model's answer is the total of no route, so that a program cannot reach it by missing the best one. */
function isNoTotal(model: Model, problem: Problem): boolean {
  const wrong = predict(problem, model);
  const reaches = (here: Crossing, coins: bigint, minutes: number): boolean =>
    coins === wrong ||
    (minutes > 0 &&
      DIRECTIONS.some((way) => {
        const there = neighbour(here, way);
        return isInside(there, problem.size) && reaches(there, payToll(coins, problem.tolls[way]), minutes - 1);
      }));
  return !reaches(problem.start, 0n, problem.minutes);
}

export const DIVISION_WAYS: Readonly<Record<string, Way>> = {
  'a debt, with customers': { customers: 1, models: [TOWARD_ZERO], secondControls: WITHOUT_ROUNDING },
  'a debt': { models: [TOWARD_ZERO], secondControls: WITHOUT_ROUNDING },
  'a fraction': { models: [KEEPING_FRACTIONS] },
  'a gain': {
    models: [
      dividing('rounding up', (coins, amount) => Math.ceil(coins / amount)),
      dividing('rounding to the nearest', (coins, amount) => Math.round(coins / amount)),
    ],
  },
  'a debt under K': { models: [floorOffBy(1, (debt, amount) => debt < amount)], secondControls: WITHOUT_ROUNDING },
  'a multiple of K': {
    rule: NO_FURTHER,
    byValue: true,
    models: [ONE_TOO_LOW],
    picking: {
      // Programs differ in what they make of a debt that is divided by 1.
      when: (_, problem) =>
        !Object.values(problem.tolls).map(tollText).includes('/ 1') && isNoTotal(ONE_TOO_LOW, problem),
    },
  },
  'one route, a multiple of K': { ...oneRouteWay(isMultiple), rule: NO_FURTHER },
  'one route, one more than a multiple': oneRouteWay((debt, amount) => amount > 2 && debt % amount === 1),
  'one route, one less than a multiple': oneRouteWay((debt, amount) => amount > 2 && debt % amount === amount - 1),
  'one route, a debt over K': oneRouteWay((debt, amount) => debt > amount && !isMultiple(debt, amount)),
};
