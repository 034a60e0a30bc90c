// The one table of rules and of the known mistakes that break them. docs/judge.md says how they are checked.
import { tollText } from '../../format/print.js';
import { DIRECTIONS, payToll, tollsFrom, type Direction, type Operator, type Problem } from '../../model/problem.js';
import { DIVISION_WAYS } from './division.js';
import { POORER_ROUTE_WAY, SEVERAL_MOVES_WAY } from './mirrored.js';
import { MISPLACED_WAYS } from './misplaced.js';
import {
  ANY_START,
  dividing,
  INPUT_ORDER,
  LEAVING,
  misreading,
  NEAREST_FIRST,
  reading,
  SLOW_DELIVERY,
  TOLL_ORDERS,
  transposed,
  UNSIGNED,
  wrappingAt,
  ZEROS_AFTER_MINUTE_0,
} from './models.js';
import { passesBy, predict, type Model } from './predict.js';
import type { Mistake, Way } from './types.js';

export function needsCustomers({ ways }: Mistake): boolean {
  const all = Object.values(ways);
  return all.length > 0 && all.every(({ customers }) => customers);
}

/** No real total of a tiny case comes near this. */
const HUGE = 1e8;
const MARKER = -(10n ** 18n);
const NEVER_STAYS: Model = { neverStays: true };
const FORGIVING: Model = {
  how: 'a loss that stops at 0',
  pay: (coins, toll) => (payToll(coins, toll) < 0n ? 0n : payToll(coins, toll)),
};
const DROPS_DEBTS: readonly Model[] = [{ allows: ({ paid }) => paid >= 0n }, { allows: ({ before }) => before >= 0n }];

function uses(operators: string, { tolls }: Problem): boolean {
  return DIRECTIONS.every((direction) => operators.includes(tolls[direction].operator));
}

function markerWay(operators: string): Way {
  return {
    customers: 1,
    models: [{ blank: MARKER }],
    picking: { when: (answer, problem) => answer === -Infinity && uses(operators, problem) },
    accepts: (printed) => printed < 0,
  };
}

function edgeWay(side: Direction): Way {
  const gains = ({ tolls }: Problem): Direction[] => DIRECTIONS.filter((way) => tolls[way].operator === '+');
  return { models: LEAVING, picking: { when: (_, problem) => gains(problem).join() === side } };
}

function tollWay(operator: Operator, verb: string): Way {
  return {
    rule: `The toll "${operator} K" ${verb} K.`,
    byValue: true,
    models: misreading(operator),
    // Ada starts with 0 coins, and only the toll + can raise that. So these cases have + beside the tested operator.
    picking: { when: (_, problem) => uses(`+${operator}`, problem) },
  };
}

/** It has a customer, because without a payment a wrong + gives 0, as many other mistakes do. */
export const ADDING: Way = {
  ...tollWay('+', 'adds'),
  customers: 1,
  usualCause:
    'a test for the operator that never matches, such as == on Java strings, or bytes compared with text. Or a branch that is missing, or copied from another.',
};

const BASICS = ['minute-off', 'toll-arithmetic'];
const CUSTOMER_BASICS = [
  ...BASICS,
  'ignores-customers',
  'misplaced-customer',
  'slow-delivery',
  'unpaid',
  'skips-customers',
];

/** Its cases are the plainest of all: they only add, and have no customers. */
export const MINUTE_OFF: Mistake = {
  id: 'minute-off',
  rule: 'Ada has exactly M minutes.',
  usualCause: 'counting the minutes one off. From minute 0 to minute M there are M moves.',
  example: '2 0 1 1 1  +1 +1 +1 +1',
  dependsOn: [],
  ways: {
    'a gain each minute': {
      byValue: true,
      models: [
        reading(({ minutes }) => ({ minutes: minutes + 1 }), 'a minute too many'),
        reading(({ minutes }) => ({ minutes: minutes - 1 }), 'a minute too few'),
      ],
      picking: { when: (_, problem) => problem.minutes > 1 && uses('+', problem) },
    },
  },
};

export const STALE_STATE: Mistake = {
  id: 'stale-state',
  rule: 'Each case stands alone.',
  usualCause: 'something left from the case before. Read all lines of a case, and reset every table and memo.',
  // It shows only after another case, so it has no model and no cases of its own.
  example: '',
  dependsOn: ['ignores-customers'],
  ways: {},
};

/** This and the next are no rules of the problem, and are found by changing one thing. So they are not in MISTAKES. */
export const MIXED_STREAMS: Mistake = {
  id: 'mixed-streams',
  rule: 'C and C++ streams need synchronisation.',
  usualCause:
    'sync_with_stdio(false), with cin beside scanf, or cout beside printf or puts. Use one kind, or remove that call.',
  example: '',
  dependsOn: [],
  ways: {},
};

export const MISREADS_LINE_BREAK: Mistake = {
  id: 'misreads-line-break',
  rule: 'A line break comes before each operator.',
  usualCause: 'reading one character, which is then the line break. Skip white space first, as scanf(" %c") does.',
  example: '',
  dependsOn: [],
  ways: {},
};

/** The rules that decide which routes exist and which is best. */
const ROUTE_MISTAKES: readonly Mistake[] = [
  MINUTE_OFF,
  {
    id: 'toll-arithmetic',
    rule: 'Each operator does its own arithmetic.',
    usualCause: 'a branch for that operator that is missing, or copied from another.',
    example: '2 0 2 1 1  +1 +3 +1 *2',
    dependsOn: ['minute-off'],
    overlaps: ['toll-on-marker', 'swapped-axes', 'leaves-city', 'toll-order', 'never-returns', 'avoids-losses'],
    ways: {
      '*': tollWay('*', 'multiplies by'),
      '-': tollWay('-', 'subtracts'),
      '/': tollWay('/', 'divides by'),
      '+': ADDING,
    },
  },
  {
    id: 'toll-on-marker',
    rule: 'A move starts only where a route has arrived.',
    usualCause:
      'a toll paid on the marker for "unreached", or a payment added to it. It then passes for a total. Test for the marker first.',
    example: '2 1 1 1 1  +1 +1 +1 +1  2 2 1',
    dependsOn: BASICS,
    overlaps: ['ignores-customers', 'table-starts-at-zero', 'skips-customers', 'start-anywhere', 'leaves-city'],
    ways: {
      'added to': markerWay('+'),
      divided: { ...markerWay('/'), isLong: true },
      'subtracted from': { models: [wrappingAt(64, -(2n ** 63n))], accepts: (printed) => printed > HUGE },
      multiplied: {
        models: [4n * MARKER, -(2n ** 62n) + 1n].map((blank) => wrappingAt(64, blank)),
        picking: { when: (_, problem) => uses('+*', problem) },
        accepts: (printed) => printed > HUGE,
      },
    },
  },
  {
    id: 'unsigned-coins',
    rule: 'A debt keeps its sign through a toll.',
    usualCause: 'a debt that went through an unsigned type. Keep coins and K in signed ones.',
    example: '2 0 2 1 1  -1 -1 -1 /3',
    dependsOn: [...BASICS, 'toll-on-marker'],
    overlaps: ['truncating-division', 'negative-unreachable'],
    ways: {
      'a divided debt': {
        byValue: true,
        models: [UNSIGNED],
        accepts: (printed) => printed > HUGE,
        // The debts stay, and dividing by 1 does them no harm.
        picking: {
          control: (problem) => ({ ...problem, tolls: tollsFrom((way) => ({ ...problem.tolls[way], amount: 1 })) }),
        },
      },
    },
  },
  {
    id: 'ignores-customers',
    rule: 'Every customer counts.',
    usualCause: 'a program for set 1. Read the P lines, and keep track of who is served.',
    example: '2 1 1 2 1  +1 +1 +1 +1  1 1 1',
    dependsOn: BASICS,
    overlaps: ['unpaid', 'skips-customers', 'table-starts-at-zero'],
    ways: { any: { customers: 1, byValue: true, models: [reading(() => ({ customers: [] }))] } },
  },
  {
    id: 'table-starts-at-zero',
    rule: 'Only a route leads to a total.',
    usualCause: 'entries that start at 0 coins. Give them a marker for "unreached".',
    example: '2 1 1 1 1  -1 -1 -1 -1  2 2 1',
    dependsOn: [...BASICS, 'ignores-customers'],
    overlaps: ['unpaid', 'skips-customers', 'start-anywhere', 'toll-on-marker'],
    explains: ['start-anywhere'],
    ways: {
      'sets for free': { customers: 2, byValue: true, models: [{ blank: 0n }] },
      'later layers': { byValue: true, models: [ZEROS_AFTER_MINUTE_0] },
    },
  },
  {
    id: 'swapped-axes',
    rule: 'The row comes first, and north and south change it.',
    usualCause: 'thinking in x and y, which swaps rows and columns.',
    example: '2 0 1 1 2  -1 -1 +1 -1',
    dependsOn: [...BASICS, 'ignores-customers'],
    overlaps: ['toll-order', 'leaves-city', 'start-anywhere', 'unpaid', 'skips-customers'],
    ways: {
      start: { byValue: true, models: [reading(({ start }) => ({ start: transposed(start) }))] },
      customers: {
        customers: 1,
        byValue: true,
        models: [reading(({ customers }) => ({ customers: customers.map(transposed) }))],
      },
    },
  },
  {
    id: 'leaves-city',
    rule: 'Ada stays inside the city.',
    usualCause: 'the test for the edge. Skip a move whose row or column is not from 1 to N.',
    example: '1 0 1 1 1  +1 -1 -1 -1',
    dependsOn: [...BASICS, 'swapped-axes'],
    overlaps: ['toll-order'],
    ways: {
      'one crossing': {
        byValue: true,
        models: LEAVING,
        picking: { when: (_, problem) => problem.size === 1 && uses('+', problem) },
      },
      ...Object.fromEntries(DIRECTIONS.map((side) => [side, edgeWay(side)])),
    },
  },
  {
    id: 'toll-order',
    rule: 'The tolls come as north, east, west, south.',
    usualCause: 'a list of steps in another order than the tolls. Pair each toll with its own step.',
    example: '2 0 1 2 2  /3 -3 +3 -1',
    dependsOn: [...BASICS, 'swapped-axes', 'leaves-city'],
    overlaps: ['start-anywhere', 'table-starts-at-zero'],
    ways: { any: { byValue: true, models: TOLL_ORDERS } },
  },
  {
    id: 'start-anywhere',
    rule: 'Ada begins at her start, and nowhere else.',
    usualCause: 'other crossings that hold 0 coins at minute 0. Mark them as unreached.',
    example: '2 0 1 1 1  +1 -1 -1 -1',
    dependsOn: [...BASICS, 'swapped-axes', 'toll-order', 'leaves-city'],
    ways: { any: { models: [ANY_START] } },
  },
  {
    id: 'misplaced-customer',
    rule: 'A customer lives at exactly the crossing given.',
    usualCause: 'customers that count from 0 while the start and the edges count from 1, or the other way round.',
    example: '2 1 1 1 1  +1 +1 +1 +1  1 2 1',
    dependsOn: [...BASICS, 'leaves-city', 'toll-order', 'start-anywhere'],
    overlaps: [
      'toll-on-marker',
      'ignores-customers',
      'table-starts-at-zero',
      'swapped-axes',
      'unpaid',
      'skips-customers',
    ],
    ways: MISPLACED_WAYS,
  },
  {
    id: 'slow-delivery',
    rule: 'Delivering takes no time.',
    usualCause: 'a delivery as a step of its own. Deliver within the move that arrives.',
    example: '2 1 2 1 1  +1 +1 +1 +1  1 2 1',
    dependsOn: [...BASICS, 'ignores-customers'],
    overlaps: ['unpaid', 'skips-customers', 'stops-at-last-delivery', 'never-returns'],
    ways: {
      any: {
        customers: 2,
        byValue: true,
        models: [SLOW_DELIVERY],
        // Too many other mistakes end in IMPOSSIBLE.
        picking: { when: (_, problem) => predict(problem, SLOW_DELIVERY) !== null },
      },
    },
  },
  {
    id: 'unpaid',
    rule: "A delivery adds the customer's payment.",
    usualCause: 'a payment that is lost. Add C when the customer is served.',
    example: '2 1 1 1 1  +1 +1 +1 +1  1 2 3',
    dependsOn: [...BASICS, 'ignores-customers', 'slow-delivery'],
    ways: {
      any: {
        customers: 1,
        byValue: true,
        models: [reading(({ customers }) => ({ customers: customers.map((home) => ({ ...home, payment: 0 })) }))],
      },
    },
  },
  {
    id: 'skips-customers',
    rule: 'Every pizza must be delivered.',
    usualCause: 'an answer from a route that leaves someone out. Count only those that serve everyone.',
    example: '2 1 1 1 1  +1 +1 +1 +1  2 2 1',
    dependsOn: [...BASICS, 'ignores-customers', 'table-starts-at-zero', 'start-anywhere'],
    overlaps: ['toll-on-marker', 'unpaid'],
    ways: {
      'out of reach': {
        customers: 1,
        byValue: true,
        models: [{ takesAnySet: true }],
        picking: { when: (answer) => answer === -Infinity },
      },
      'not worth it': {
        customers: 1,
        byValue: true,
        models: [{ takesAnySet: true }],
        picking: { when: Number.isFinite },
      },
    },
  },
  {
    id: 'never-returns',
    rule: 'Ada may come back to a crossing.',
    usualCause:
      'a visited set, or a memo that keeps the first visit. A later visit can be richer. Make the coins the value of a state, of which the most is kept, and no part of its key.',
    example: '2 0 4 1 1  +1 +1 +1 +1',
    dependsOn: BASICS,
    ways: {
      'equal tolls': {
        byValue: true,
        // With equal tolls, a search that marks visited crossings makes one move fewer than the city has crossings.
        models: [
          { neverImproves: true },
          reading(({ size, minutes }) => ({ minutes: Math.min(minutes, size * size - 1) })),
        ],
        picking: {
          when: (_, { size, tolls }) => size > 1 && new Set(Object.values(tolls).map(tollText)).size === 1,
          control: (problem) => ({ ...problem, size: 5, start: { row: 1, column: 1 } }),
        },
      },
      any: { models: [{ neverImproves: true }] },
    },
  },
  {
    id: 'avoids-losses',
    rule: 'A move may lose coins.',
    usualCause: 'skipping the moves that do not gain. A loss can lead to a larger gain.',
    example: '2 0 3 1 1  -1 +3 -1 -1',
    dependsOn: [...BASICS, 'leaves-city', 'never-returns'],
    ways: {
      any: {
        models: [{ allows: ({ before, paid }) => paid >= before }, { allows: ({ before, paid }) => paid > before }],
      },
    },
  },
];

/** A best route has a debt or a division only where the city forces it, so such checks depend on all rules above. */
const ROUTE_BASICS = ROUTE_MISTAKES.map(({ id }) => id);

/** An entry must stand after those that it depends on, as `findCauses` goes through the list in order. */
export const MISTAKES: readonly Mistake[] = [
  ...ROUTE_MISTAKES,
  // The mirror images are all the control that these two need, so they depend on no other entry.
  {
    id: 'several-moves-a-minute',
    rule: 'Ada makes at most one move a minute.',
    usualCause: 'a table that is updated in place, or a shallow copy. Read from one minute, and write to another.',
    example: '3 0 1 1 1  -1 +1 -1 -1',
    dependsOn: [],
    ways: { any: SEVERAL_MOVES_WAY },
  },
  {
    id: 'keeps-poorer-route',
    rule: 'Where two routes meet, the richer counts.',
    usualCause:
      'a memo or a visited set that keeps the first route, an entry that is overwritten, or an order of moves that is never tried. Make the coins the value of a state, of which the most is kept, and no part of its key.',
    example: '2 0 2 1 1  -1 *2 -1 +1',
    dependsOn: [],
    lesson: 'what-does-not-work',
    ways: { any: POORER_ROUTE_WAY },
  },
  {
    id: 'never-stays',
    rule: 'Ada may stay where she is, for free.',
    usualCause: 'trying only the four moves. Staying, with the same coins, is a fifth choice each minute.',
    example: '2 0 1 2 1  -2 -3 *2 /1',
    dependsOn: [...CUSTOMER_BASICS, 'toll-on-marker', 'leaves-city'],
    overlaps: ['zero-unreachable'],
    ways: {
      'from the start': {
        models: [NEVER_STAYS],
        picking: { when: (answer) => answer === 0 },
        accepts: (printed) => printed < 0 && Number.isFinite(printed),
      },
      'after a gain': {
        models: [
          NEVER_STAYS,
          { ...NEVER_STAYS, prints: (best, { customers }) => (best > 0n || customers.length > 0 ? best : 0n) },
        ],
      },
      'after a delivery': { customers: 1, models: [NEVER_STAYS] },
    },
  },
  {
    id: 'zero-unreachable',
    rule: 'A total of 0 is a total like any other.',
    usualCause: 'taking 0 for "unreached". Use a marker that no total can equal.',
    example: '2 0 2 1 1  -1 *2 +3 -1',
    dependsOn: [...BASICS, 'leaves-city', 'never-returns', 'avoids-losses'],
    ways: {
      'on the way': { models: [{ allows: ({ paid }) => paid !== 0n }], picking: { when: (answer) => answer > 0 } },
      'at the end': { models: [{ prints: (best) => best || null }] },
    },
  },
  {
    id: 'negative-unreachable',
    rule: 'Coins may be negative, and the answer too.',
    usualCause: 'taking a total below 0 for "unreached", or a maximum that starts at 0.',
    example: '2 1 1 2 1  -1 -3 +3 *2  2 2 2',
    dependsOn: ROUTE_BASICS,
    ways: {
      'at the end': {
        customers: 1,
        models: [
          DROPS_DEBTS[0],
          { prints: (best) => (best < 0n ? null : best) },
          { prints: (best) => (best < 0n ? 0n : best) },
        ],
      },
      'on the way': { models: DROPS_DEBTS },
      forgiven: { models: [FORGIVING] },
      'on the way to a customer': { customers: 1, models: DROPS_DEBTS, picking: { when: (answer) => answer > 0 } },
    },
  },
  {
    id: 'truncating-division',
    rule: 'Division rounds down: -1 / 4 = -1.',
    usualCause: 'a division that rounds another way. Use floor division, for negative totals too.',
    example: '2 1 2 2 1  -3 /2 *2 /3  1 1 2',
    dependsOn: [...ROUTE_BASICS, 'negative-unreachable'],
    ways: DIVISION_WAYS,
  },
  {
    id: 'paid-twice',
    rule: 'Each customer pays once.',
    usualCause: 'a delivery on every visit. Deliver only to a customer who is not yet served.',
    example: '2 1 3 1 1  +1 +1 +1 +1  1 2 3',
    dependsOn: CUSTOMER_BASICS,
    ways: { any: { customers: 1, models: [{ deliversAgain: true }] } },
  },
  {
    id: 'paid-before-toll',
    rule: 'The payment comes after the toll of the move.',
    usualCause: 'adding C too early. Pay the toll first.',
    example: '2 1 1 1 1  +1 *2 +1 +1  1 2 3',
    dependsOn: CUSTOMER_BASICS,
    ways: { any: { customers: 1, models: [{ deliversFirst: true }] } },
  },
  {
    id: 'stops-at-last-delivery',
    rule: 'Ada may walk on after the last delivery.',
    usualCause: 'stopping once everyone is served. Go on up to minute M.',
    example: '2 1 2 1 1  -1 +1 -1 +2  1 2 1',
    dependsOn: CUSTOMER_BASICS,
    ways: {
      any: {
        customers: 1,
        models: [{ allows: ({ served }, { customers }) => served === 0 || served < 2 ** customers.length - 1 }],
      },
    },
  },
  {
    id: 'fixed-order',
    rule: 'The customers may be served in any order.',
    usualCause: 'choosing one order beforehand. Keep the served set as a bit mask, and try each customer.',
    example: '3 2 2 1 1  +1 +1 +1 +1  1 3 1  1 2 1',
    dependsOn: CUSTOMER_BASICS,
    ways: {
      'input order': { customers: 2, models: [{ ...INPUT_ORDER, how: 'serving in the order of the input' }] },
      'nearest first': { customers: 2, models: [{ ...NEAREST_FIRST, how: 'serving the nearest first' }] },
    },
  },
  {
    id: 'first-visit',
    rule: 'Ada may pass a customer by, and deliver later.',
    usualCause: 'delivering at the first chance. Try both, as a later division shrinks a payment too.',
    example: '2 1 3 1 1  +1 /3 +2 -3  2 1 1',
    dependsOn: [...CUSTOMER_BASICS, 'never-returns', 'avoids-losses'],
    ways: { any: { customers: 1, models: [{ allows: (offer) => !passesBy(offer) }] } },
  },
  {
    id: '32-bit-coins',
    rule: 'Coins may grow past 32 bits.',
    usualCause: 'a 32-bit integer that a total passes through. Totals reach 2.6 × 10^12, so use 64 bits.',
    example: '2 0 18 2 1  +4 *4 *4 +1',
    dependsOn: [...BASICS, 'toll-on-marker', 'never-returns'],
    ways: {
      any: {
        isLong: true,
        models: [wrappingAt(32)],
        picking: {
          when: (answer, problem) => answer > 2 ** 32 && uses('+*', problem),
          // Above the usual moduli.
          controlWhen: (answer) => answer > 1.1e9,
        },
        accepts: (printed) => Math.abs(printed) <= 2 ** 32,
      },
    },
  },
  {
    id: 'float-division',
    rule: 'Totals are exact to the last digit.',
    usualCause: 'a 32-bit float, which keeps only 24 bits. Divide integers, and round down.',
    example: '9 1 20 1 3  /1 *3 +3 *4  8 8 3',
    dependsOn: ROUTE_BASICS,
    ways: {
      any: {
        isLong: true,
        models: [
          dividing('dividing in floats', (coins, amount) => Math.floor(Math.fround(Math.fround(coins) / amount))),
        ],
        picking: { when: (answer) => answer < 1e9 },
        accepts: (printed, right) => Math.abs(printed / right - 1) < 1e-5,
      },
    },
  },
  {
    id: 'marker-too-near',
    rule: 'A debt of any size is a total like any other.',
    usualCause: 'a marker for "unreached" that a real total can reach. Put it far below -10^12.',
    example: '10 2 16 1 6  +1 -4 *4 *4  1 7 1  10 1 1',
    dependsOn: [...ROUTE_BASICS, 'negative-unreachable', 'paid-before-toll', '32-bit-coins'],
    ways: {
      'a large debt': {
        customers: 2,
        isLong: true,
        models: [-(2n ** 31n), -(2n ** 39n)].map((marker) => ({ allows: ({ after }) => after > marker })),
        picking: { controlWhen: (answer) => answer > 0 },
      },
      '-1 on the way': { models: [{ how: 'taking -1 for "unreached"', allows: ({ after }) => after !== -1n }] },
      '-1 at the end': {
        customers: 1,
        models: [{ how: 'taking -1 for "unreached"', prints: (best) => (best === -1n ? null : best) }],
      },
    },
  },
  STALE_STATE,
];
