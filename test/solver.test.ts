import { describe, expect, test } from 'vitest';
import { findRoute, InputError, LimitError, replay, solve } from '../src/index.js';
import { bestTotal, minutesNeeded } from '../src/solver/drive.js';
import { chooseEngine } from '../src/solver/engine.js';
import { bestRoute } from '../src/solver/route.js';
import { oriented } from '../src/judge/cases/build.js';
import { caseOf, crowded, forAll, problems } from './support/cases.js';
import { everyRoute, table, toll } from './support/oracle.js';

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

/** Both builds, with and without the bound, give the oracle's total, and one route with its fewest moves. */
function expectOracle(
  problem,
  { coins, moves },
  plans = [{ buckets: 7, lanes: 1, keys: Math.min(2, problem.customers.length) }],
) {
  const route = findRoute(problem);
  expect(route && { ...replay(problem, route.steps), steps: route.steps.length }).toEqual(
    coins === null ? null : { status: 'complete', coins, steps: moves },
  );
  for (const plan of [undefined, ...plans]) {
    for (const exact of [false, true]) {
      expect(bestTotal(problem, { plan, exact })).toBe(coins);
      expect(bestRoute(problem, { plan, exact })).toEqual(route);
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
    forAll(problems({ size: [8, 16], customers: [0, 3], minutes: [-1, 3] }), 100, (loose) => {
      const p = { ...loose, minutes: Math.max(0, minutesNeeded(loose) + loose.minutes) };
      expectOracle(p, table(p));
      expect(solve(p) === null).toBe(p.minutes < minutesNeeded(p));
    });
  });

  test('the table under every strength of the bound, negative answers included', () => {
    let negative = 0;
    forAll(
      problems({ size: [3, 4], customers: [4, 6], minutes: [8, 14], operators: '---+*/', payment: [1, 2] }),
      100,
      (p) => {
        const best = table(p);
        const plans = Array.from({ length: p.customers.length + 1 }, (_, keys) => ({
          buckets: 1 + keys ** 3,
          lanes: 2,
          keys,
        }));
        expectOracle(p, best, plans);
        if (best.coins < 0n) negative++;
      },
    );
    expect(negative).toBeGreaterThan(10);
  });

  test('the table where the solver chooses the bound by itself', () => {
    forAll(problems({ size: [4, 4], customers: [12, 12], minutes: [20, 22] }), 4, (p) => expectOracle(p, table(p), []));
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
    expect(() => solve(good, { maxMemory: -1 })).toThrow(InputError);
  });

  test('they stay unchanged', () => {
    const copy = structuredClone(good);
    solve(good);
    findRoute(good);
    expect(good).toEqual(copy);
  });

  test.each([
    ['64-bit totals', crowded(10, 32, '+ 1 / 2 * 2 - 1'), 8],
    ['bigint totals', crowded(10, 200, '* 999999 / 2 + 1 * 999999'), 64],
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
