// The ways of two mistakes in the method. Which cases they spoil depends on the order of a program's loops, so each
// case comes with a mirror image, and such a program gets exactly one of the two wrong.
import {
  DIRECTIONS,
  neighbour,
  OPPOSITE,
  tollsFrom,
  type Crossing,
  type Direction,
  type Problem,
  type Toll,
} from '../../model/problem.js';
import type { Way } from './types.js';

/** No gain of these cases is larger, so going back and forth never pays. */
const LOSS: Toll = { operator: '-', amount: 4 };

function caseOf(size: number, minutes: number, start: Crossing, gains: Partial<Record<Direction, Toll>>): Problem {
  return { size, minutes, start, tolls: tollsFrom((way) => gains[way] ?? LOSS), customers: [] };
}

/** One minute, and a gain in one direction, with the whole city ahead. */
function straightRun(way: Direction, size: number, amount: number): Problem {
  const corner = way === 'east' || way === 'south' ? 1 : size;
  return caseOf(size, 1, { row: corner, column: corner }, { [way]: { operator: '+', amount } });
}

/** The directions in which the model's loops run. */
const FORWARD = ['east', 'south'] as const;

/** A program that ignores M gains in both directions, and one that is a minute off gains the same in any city. */
export const SEVERAL_MOVES_WAY: Way = {
  models: [{ movesInPlace: true }],
  isMirrored: true,
  byValue: true,
  picking: {
    pairs: FORWARD.flatMap((forward) =>
      [3, 4, 5, 6].map((size, index) => [forward, OPPOSITE[forward]].map((way) => straightRun(way, size, index + 1))),
    ),
  },
};

/** Two moves from the middle touch no edge, so neither a slip at the edge nor a swap of directions changes a total. */
const SIZE = 7;
const MIDDLE = { row: 4, column: 4 };

/**
 * The best route adds and then multiplies twice. After two minutes it meets the route that multiplied first. The third
 * minute is for a memo that holds nothing for the last one.
 */
function meeting(adds: Direction, multiplies: Direction, amount: number, factor: number): Problem {
  return caseOf(SIZE, 3, MIDDLE, {
    [adds]: { operator: '+', amount },
    [multiplies]: { operator: '*', amount: factor },
  });
}

/** The model loses the route that takes the first direction of a pair first. */
const TURNS = [
  ['south', 'east'],
  ['south', 'west'],
  ['east', 'north'],
  ['west', 'north'],
] as const;

const TIMES_4: Toll = { operator: '*', amount: 4 };

function multiplyingWay({ tolls }: Problem): Direction {
  return DIRECTIONS.find((way) => tolls[way].operator === '*') as Direction;
}

/** Ada gains, and multiplies on her way back. */
function thereAndBack(problem: Problem): Problem {
  const back = multiplyingWay(problem);
  return caseOf(SIZE, 2, MIDDLE, { [OPPOSITE[back]]: { operator: '+', amount: 3 }, [back]: TIMES_4 });
}

/** Ada delivers, and multiplies by going on. This is for a memo that keeps the route that only waited at the start. */
function pastCustomer(problem: Problem): Problem {
  const way = multiplyingWay(problem);
  return { ...caseOf(SIZE, 2, MIDDLE, { [way]: TIMES_4 }), customers: [{ ...neighbour(MIDDLE, way), payment: 3 }] };
}

/** One minute, so no routes meet. The same two directions gain, and the one that multiplied gains more. */
function twoGains(problem: Problem): Problem {
  const adds = DIRECTIONS.find((way) => problem.tolls[way].operator === '+') as Direction;
  return caseOf(SIZE, 1, MIDDLE, {
    [adds]: { operator: '+', amount: 1 },
    [multiplyingWay(problem)]: { operator: '+', amount: 2 },
  });
}

/** The wrong values differ: a memo may hold totals or gains, and a table may keep its first offer or its last. */
export const POORER_ROUTE_WAY: Way = {
  models: [{ keepsFirstOffer: true }],
  isMirrored: true,
  async furtherTest(wrong, countRight) {
    // A * that is wrong on one axis would spoil the pairs too, so one case that needs that toll must be right.
    const multiplies =
      (await countRight(wrong.map(thereAndBack))) > 0 || (await countRight(wrong.map(pastCustomer))) > 0;
    // So would taking the first move that gains. One of those cases may be wrong by another mistake.
    return multiplies && (await countRight(wrong.map(twoGains))) >= wrong.length - 1;
  },
  picking: {
    pairs: [3, 4].flatMap((factor) =>
      TURNS.map(([one, other], index) => [
        meeting(one, other, index + 1, factor),
        meeting(other, one, index + 1, factor),
      ]),
    ),
  },
};
