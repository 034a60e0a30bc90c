// The ways in which a program puts a customer in the wrong place. Many mistakes lose a customer, so each case has a
// wrong total that only a customer in that other place gives.
import { isInside, sameCrossing, type Crossing } from '../../model/problem.js';
import { reading } from './models.js';
import { predict, type Model } from './predict.js';
import type { Way } from './types.js';

function shiftedWay(by: number, how: string): Way {
  const shifted = ({ row, column }: Crossing): Crossing => ({ row: row + by, column: column + by });
  const model = reading(
    ({ customers }) => ({ customers: customers.map((home) => ({ ...home, ...shifted(home) })) }),
    how,
  );
  return {
    customers: 1,
    byValue: true,
    models: [model],
    picking: {
      // Programs differ in what they make of a customer outside the city, or at the start.
      when: (_, problem) =>
        problem.customers
          .map(shifted)
          .every((home) => isInside(home, problem.size) && !sameCrossing(home, problem.start)) &&
        predict(problem, model) !== null,
    },
  };
}

/** The lines of the grid are one list, so only this coordinate of a customer counts. */
function sharedWay(axis: keyof Crossing, how: string): Way {
  const model: Model = { how, livesAt: (home, crossing) => home[axis] === crossing[axis] };
  return {
    usualCause: 'a grid whose rows are all one list, as [[x]*n]*n and fill([]) make it. Make a new list for each row.',
    customers: 1,
    byValue: true,
    models: [model],
    picking: {
      // Programs differ in which of two customers they keep in one entry, and in whether they deliver at the start.
      when: (_, problem) =>
        new Set([problem.start, ...problem.customers].map((place) => place[axis])).size > problem.customers.length &&
        predict(problem, model) !== null,
    },
  };
}

export const MISPLACED_WAYS: Readonly<Record<string, Way>> = {
  'counted from 0': shiftedWay(-1, 'a row and a column that are 1 too low for each customer'),
  'counted from 1': shiftedWay(1, 'a row and a column that are 1 too high for each customer'),
  'on every row': sharedWay('column', 'a customer who lives on every row of their column'),
  'in every column': sharedWay('row', 'a customer who lives in every column of their row'),
};
