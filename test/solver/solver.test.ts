import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findRoute, InputError, LimitError, replay, solve } from '../../src/index.js';
import { relaxedToll, toReal } from '../../src/solver/core/primitives.js';
import { bestTotal, minutesNeeded } from '../../src/solver/solve.js';
import { chooseEngine } from '../../src/solver/engine.js';
import { bestRoute } from '../../src/solver/route.js';
import { oriented } from '../../src/judge/cases/build.js';
import { caseOf, crowded, forAll, problems } from '../support/cases.js';
import { everyRoute, table, toll } from '../support/oracle.js';

const medium = { size: [2, 5], customers: [0, 5], minutes: [4, 18] };

test.each([
  ['sample 1', '3 0 1 1 2 | + 1 | - 2 | + 3 | / 4', 3n],
  ['sample 1', '3 0 1 2 3 | - 2 | - 2 | - 2 | - 2', 0n],
  ['sample 2', '3 1 3 1 3 | + 4 | - 2 | * 1 | / 4 | 1 2 4', 8n],
  ['sample 2', '2 2 1 1 2 | + 2 | + 3 | * 2 | * 1 | 1 1 4 | 2 2 1', null],
  ['sample 2', '3 1 2 1 3 | + 1 | * 1 | - 3 | / 4 | 2 2 2', 1n],
  ['division rounds down', '2 1 2 2 1 | - 3 | / 2 | * 2 | / 3 | 1 1 2', -1n],
  ['west comes before south', '2 0 1 2 2 | / 3 | - 3 | + 3 | - 1', 3n],
  ['Ada may stay', '2 0 1 2 1 | - 2 | - 3 | * 2 | / 1', 0n],
  ['a total may be negative', '2 1 1 2 1 | - 1 | - 3 | + 3 | * 2 | 2 2 2', -1n],
  ['totals pass 32 bits', '2 0 18 2 1 | + 4 | * 4 | * 4 | + 1', 68719476736n],
  ['division is exact', '9 1 20 1 3 | / 1 | * 3 | + 3 | * 4 | 8 8 3', 10319560848n],
  ['a delivery may wait', '2 1 3 1 1 | + 1 | / 3 | + 2 | - 3 | 2 1 1', 2n],
  ['no minutes', '1 0 0 1 1 | + 1 | + 1 | + 1 | + 1', 0n],
  ['the largest amounts', '100 0 200 100 1 | + 1000000 | * 1000000 | * 1000000 | * 1000000', 10n ** 1200n],
])('%s', (_, text, answer) => {
  expect(solve(caseOf(text))).toBe(answer);
});

/** Rounds that run to their end; that keep overflowing; and that run out of room, or of the work allowed. */
const ROUND_LIMITS = [
  { firstLimit: 1e5, capacity: 1e5, workFactor: Infinity },
  { firstLimit: 1, capacity: 1e5, workFactor: Infinity },
  { firstLimit: 1, capacity: 300, workFactor: Infinity },
  { firstLimit: 1e5, capacity: 1e5, workFactor: 1 },
];

/** Both builds, with and without the rounds, give the oracle's total, and one route with its fewest moves. */
function expectOracle(problem, { coins, moves }, limits = ROUND_LIMITS.slice(0, 1)) {
  const route = findRoute(problem);
  expect(route && { ...replay(problem, route.steps), steps: route.steps.length }).toEqual(
    coins === null ? null : { status: 'complete', coins, steps: moves },
  );
  for (const roundLimits of [undefined, ...(problem.customers.length > 0 ? limits : [])]) {
    for (const exact of [false, true]) {
      expect(bestTotal(problem, { roundLimits, exact })).toBe(coins);
      expect(bestRoute(problem, { roundLimits, exact })).toEqual(route);
    }
  }
}

describe('against the oracles', () => {
  test('every route of small cases', () => {
    forAll(problems({ size: [1, 3], customers: [0, 3], minutes: [0, 5] }), 300, (p) => expectOracle(p, everyRoute(p)));
  });

  test.each([
    ['all operators', '+-*/'],
    ['no division, where Ada delivers on the first visit', '+-*'],
    ['no multiplication, where she delivers on the last', '+-/'],
    ['sums only, where payments are set aside', '+-'],
    ['losses that grow and shrink', '--*/'],
  ])('the table with %s', (_, operators) => {
    forAll(problems({ ...medium, operators }), 150, (p) => expectOracle(p, table(p)));
  });

  test('the table on cities that are cropped, with tours that barely fit', () => {
    forAll(problems({ size: [8, 16], customers: [0, 3], minutes: [-1, 3] }), 100, (relaxed) => {
      const p = { ...relaxed, minutes: Math.max(0, minutesNeeded(relaxed) + relaxed.minutes) };
      expectOracle(p, table(p));
      expect(solve(p) === null).toBe(p.minutes < minutesNeeded(p));
    });
  });

  test.each(['---+*/', '+-/', '+*/', '+-'])('the table under every kind of round, with the tolls %s', (operators) => {
    let negative = 0;
    forAll(problems({ size: [3, 4], customers: [4, 6], minutes: [8, 16], operators, payment: [1, 2] }), 40, (p) => {
      const best = table(p);
      expectOracle(p, best, ROUND_LIMITS);
      if (best.coins < 0n) negative++;
    });
    expect(negative > 0).toBe(operators.includes('-'));
  });

  test('the table where the rounds see totals only roughly, past 2^53 and past all doubles', () => {
    const sizes = new Set();
    forAll(
      problems({
        size: [2, 3],
        customers: [2, 4],
        minutes: [20, 200],
        amount: [10 ** 5, 10 ** 6],
        operators: '+-***/',
      }),
      25,
      (p) => {
        const best = table(p);
        expectOracle(p, best, ROUND_LIMITS.slice(0, 2));
        sizes.add(best.coins > 2n ** 1024n ? 'huge' : best.coins > 2n ** 53n ? 'large' : 'small');
      },
    );
    expect(sizes.size).toBe(3);
  });

  test('the table where the solver chooses the rounds by itself', () => {
    forAll(problems({ size: [4, 4], customers: [12, 12], minutes: [22, 23] }), 3, (p) => expectOracle(p, table(p), []));
  });

  test('the table on both sides of ±2^53 and ±2^63', () => {
    const seen = new Set();
    const check = (p) => {
      const best = table(p);
      expectOracle(p, best);
      if (best.coins === null) return;
      const bits = (best.coins < 0n ? -best.coins : best.coins).toString(2).length;
      seen.add(
        `${best.coins < 0n ? '-' : '+'}${bits <= 53 ? 53 : bits <= 63 ? 63 : 'more'} ${chooseEngine(p).exact ? 'bigint' : 'fixed'}`,
      );
    };
    forAll(
      problems({ size: [2, 3], customers: [0, 2], minutes: [8, 26], amount: [2, 60], operators: '+-***/' }),
      300,
      check,
    );
    forAll(problems({ size: [2, 3], customers: [0, 2], minutes: [5, 60], amount: [1, 10 ** 6] }), 100, check);
    // One gain or loss that cannot be avoided, and then a street of multiplications.
    for (const sign of '+-') {
      for (let n = 30; n <= 42; n++) check(caseOf(`${n} 2 ${n} 2 1 | ${sign} 5 | * 3 | + 1 | + 1 | 1 1 1 | 1 ${n} 1`));
    }
    for (const sign of '+-') {
      for (const kind of ['53 fixed', '63 fixed', '63 bigint', 'more bigint']) expect(seen).toContain(sign + kind);
    }
  });
});

describe('invariants', () => {
  test('a relaxed value is never below the exact one', () => {
    const total = fc.tuple(fc.bigInt(-(2n ** 60n), 2n ** 60n), fc.constantFrom(0n, 3n, 835n, 845n, 970n, 3900n));
    const rule = fc.record({ operator: fc.constantFrom(...'+-*/'), amount: fc.integer({ min: 1, max: 10 ** 6 }) });
    forAll(fc.tuple(total, rule), 3000, ([[digits, shift], { operator, amount }]) => {
      const coins = digits << shift;
      const term = operator === '+' ? amount : operator === '-' ? -amount : 0;
      const relaxed = relaxedToll(toReal(coins), operator === '*' ? amount : 1, term, operator === '/' ? amount : 1);
      const exact = toll(coins, { operator, amount });
      // A pass adds a value to its opposite, so that is the test that must never fail.
      expect(relaxed + toReal(-exact)).toBeGreaterThanOrEqual(0);
      if (Math.abs(relaxed) < 2 ** 890) expect(BigInt(Math.floor(relaxed))).toBeGreaterThanOrEqual(exact);
    });
  });

  const larger = problems({ size: [3, 7], customers: [0, 13], minutes: [10, 30] });

  test('mirroring, transposing and reordering the customers change nothing', () => {
    forAll(larger, 40, (p) => {
      const answer = solve(p);
      for (let turn = 1; turn < 8; turn++) expect(solve(oriented(p, turn))).toBe(answer);
      expect(solve({ ...p, customers: p.customers.toReversed() })).toBe(answer);
    });
  });

  test('one more minute never hurts', () => {
    forAll(larger, 60, (p) => {
      const answer = solve(p);
      if (answer !== null) expect(solve({ ...p, minutes: p.minutes + 1 })).toBeGreaterThanOrEqual(answer);
    });
  });

  test('no total on any walk reaches the bound that chooses the build', () => {
    forAll(problems({ ...medium, amount: [1, 50] }), 200, (p) => {
      const ceiling = 1n << BigInt(chooseEngine(p).totalBits);
      // Taking every loss for a gain, and no division, gives the largest magnitude.
      const pay = (coins, { operator, amount }) =>
        operator === '/' ? coins : toll(coins, { operator: operator.replace('-', '+'), amount });
      expect(table(p, { pay }).coins ?? 0n).toBeLessThan(ceiling);
    });
  });

  test('a route passes a waiting customer only where delivering would cost coins', () => {
    forAll(problems(medium), 300, (p) => {
      const { steps, coins } = findRoute(p) ?? { steps: [] };
      for (const [late, step] of steps.entries()) {
        const early = steps.findIndex(({ row, column }) => row === step.row && column === step.column);
        if (!step.delivered || early === late) continue;
        const moves = steps.map((move, i) => ({ ...move, delivered: i === early || (i !== late && move.delivered) }));
        expect(replay(p, moves).coins).toBeLessThan(coins);
      }
    });
  });
});

describe('hand-built problems', () => {
  const good = caseOf('3 1 3 1 3 | + 4 | - 2 | * 1 | / 4 | 1 2 4');
  const home = good.customers[0];

  test.each([
    [{ size: 0 }, 'size'],
    [{ size: '3' }, 'size'],
    [{ minutes: 1.5 }, 'minutes'],
    [{ minutes: NaN }, 'minutes'],
    [{ start: null }, 'start'],
    [{ start: { row: 4, column: 1 } }, 'start.row'],
    [{ tolls: { ...good.tolls, west: undefined } }, 'tolls.west'],
    [{ tolls: { ...good.tolls, east: { operator: '%', amount: 1 } } }, 'tolls.east.operator'],
    [{ tolls: { ...good.tolls, east: { operator: '/', amount: 0 } } }, 'tolls.east.amount'],
    [{ customers: new Array(1) }, 'customers[0]'],
    [{ customers: [home, home] }, 'customers[1]'],
    [{ customers: [{ ...home, column: 3 }] }, 'customers[0]'],
    [{ customers: [{ ...home, payment: 4n }] }, 'customers[0].payment'],
  ])('%o is refused at %s', (change, field) => {
    for (const call of [solve, findRoute, (p) => replay(p, [])]) {
      expect(() => call({ ...good, ...change })).toThrow(expect.objectContaining({ constructor: InputError, field }));
    }
  });

  test('a limit is named', () => {
    expect(() => solve({ ...good, minutes: 201 })).toThrow(
      expect.objectContaining({ constructor: LimitError, limit: 'minutes', max: 200 }),
    );
    for (const options of [{ maxMemory: -1 }, { timeLimit: 0 }, { timeLimit: '1' }])
      expect(() => solve(good, options)).toThrow(InputError);
  });

  test('the time limit holds, and its error has a real total that is not called the answer', () => {
    const problem = caseOf(crowded(10, 200, '+ 1 - 2 + 3 - 1'));
    problem.customers.length = 14;
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    const bestOf = (share) => {
      try {
        return bestTotal(
          { ...problem, customers: problem.customers.map((home) => ({ ...home, payment: share * home.payment })) },
          { timeLimit: 5, onProgress: (best) => best !== undefined && vi.advanceTimersByTime(6000) },
        );
      } catch (thrown) {
        return thrown;
      }
    };
    const error = bestOf(1);
    expect(error).toMatchObject({ constructor: LimitError, limit: 'timeLimit', max: 5 });
    expect(error.message).toContain(`may not be the answer, is ${error.best}`);
    expect(error.best).toBeLessThanOrEqual(solve(problem, { timeLimit: 5 }));
    // The payments are set aside during such a search, and must be in it.
    expect(error.best).toBeGreaterThan(bestOf(0).best);
  });

  test('they stay unchanged', () => {
    const copy = structuredClone(good);
    solve(good);
    findRoute(good);
    expect(good).toEqual(copy);
  });

  test.each([
    ['64-bit totals', crowded(10, 32, '+ 1 / 2 * 2 - 1'), 8],
    ['bigint totals', crowded(10, 200, '* 999999 / 2 + 1 * 999999'), 36],
  ])('the memory budget holds for %s, and the next case is unharmed', (_, text, maxMemory) => {
    for (const call of [solve, findRoute]) {
      expect(() => call(caseOf(text), { maxMemory })).toThrow(
        expect.objectContaining({ limit: 'maxMemory', max: maxMemory }),
      );
      expect(solve(good)).toBe(8n);
    }
  });

  test.each([
    [['west', 'south', 'north!'], { status: 'complete', coins: 8n }],
    [['west', 'stay!'], { status: 'complete', coins: 4n }],
    [['west'], { status: 'unserved', unserved: [home], coins: 0n }],
    [['west!', 'north'], { status: 'illegal', step: 2, reason: 'going north from (1, 2) leaves the city', coins: 4n }],
    [['south!'], { status: 'illegal', step: 1, reason: 'no customer lives at (2, 3)' }],
    [['west!', 'stay!'], { status: 'illegal', step: 2, reason: 'the customer at (1, 2) is already served' }],
    [['stay', 'stay', 'stay', 'west!'], { status: 'illegal', step: 4, reason: 'time is up: M is 3' }],
  ])('replay scores %j', (words, result) => {
    const moves = words.map((word) => ({ move: word.replace('!', ''), delivered: word.endsWith('!') }));
    expect(replay(good, moves)).toMatchObject(result);
  });

  test('replay refuses what is no move', () => {
    expect(() => replay(good, [{ move: 'up' }])).toThrow(
      'moves[0].move: expected north, east, west, south or stay, found "up"',
    );
  });
});
