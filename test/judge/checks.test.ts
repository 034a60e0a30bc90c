// Which failed checks a report names.
import { describe, expect, test } from 'vitest';
import { parse, parseCase } from '../../src/format/parse.js';
import { caseText } from '../../src/format/print.js';
import CASES from '../../src/judge/mistakes/cases.json';
import { MISTAKES } from '../../src/judge/mistakes/catalog.js';
import { dividing } from '../../src/judge/mistakes/models.js';
import { DIRECTIONS, isInside, neighbour, payToll, sameCrossing } from '../../src/model/problem.js';
import { ids } from '../support/command.js';
import { answerWith } from '../support/faults.js';
import { mistaken, reportOn, right, simulated } from '../support/simulated.js';

const waysOf = (id) => MISTAKES.find((mistake) => mistake.id === id).ways;
const modelOf = (id) => Object.values(waysOf(id))[0].models[0];
const casesOf = (id, way = Object.keys(waysOf(id))[0]) => CASES[id][way].map((line) => parseCase(line.split('|')[0]));
const named = async (answer, data) => ids(await reportOn(simulated(answer), { data }));

describe.each(MISTAKES.filter(({ example }) => example))('$id', ({ id, ways }) => {
  test.each(Object.keys(ways))('is named, and nothing else, in the way "%s"', async (way) => {
    expect(await named(mistaken(ways[way].models[0]), casesOf(id, way))).toEqual([id]);
  });
});

test.each([
  'swapped-axes',
  'toll-order',
  'float-division',
  'first-visit',
  'table-starts-at-zero',
  'toll-on-marker',
  '32-bit-coins',
])("%s is named in the tests' own table too", async (id) => {
  expect(await named((problem) => answerWith([id], problem))).toEqual([id]);
});

test('a program that is right on all but one case fails no check', async () => {
  const odd = parseCase('7 1 9 3 4  +1 +2 +3 +4  3 5 1');
  const answer = (problem) => (problem.size === 7 && problem.minutes === 9 ? '1' : right(problem));
  const report = await reportOn(simulated(answer), { data: [odd] });
  expect([report.verdict, ids(report)]).toEqual(['WA', []]);
});

test('two mistakes are both named, unless one check depends on the other', async () => {
  const both = (...two) => named(mistaken(...two.map(modelOf)));
  expect(await both('never-stays', 'paid-twice')).toEqual(['never-stays', 'paid-twice']);
  expect(await both('never-returns', 'avoids-losses')).toEqual(['never-returns']);
  expect(await both('minute-off', 'truncating-division')).toEqual(['minute-off']);
  expect(await both('unpaid', 'never-stays')).toEqual(['never-stays', 'unpaid']);
});

test('a check is not named if its controls fail in the same way', async () => {
  const tooHighWithDivision = (problem) => {
    const divides = Object.values(problem.tolls).some(({ operator }) => operator === '/');
    return right(problem).replace(/-?\d+/, (coins) => Number(coins) + Number(divides));
  };
  expect(await named(tooHighWithDivision)).toEqual([]);
});

test('a program that loses its debts by staying is not told of division', async () => {
  const stayErases = ({ size, minutes, start, tolls, customers }) => {
    let totals = new Map([[`${start.row} ${start.column} 0`, 0n]]);
    for (let minute = 0; minute < minutes; minute++) {
      const next = new Map([...totals.keys()].map((state) => [state, 0n]));
      const offer = (state, coins) => (next.get(state) >= coins ? undefined : next.set(state, coins));
      for (const [state, coins] of totals) {
        const [row, column, served] = state.split(' ').map(Number);
        for (const direction of DIRECTIONS) {
          const to = neighbour({ row, column }, direction);
          if (!isInside(to, size)) continue;
          const paid = payToll(coins, tolls[direction]);
          offer(`${to.row} ${to.column} ${served}`, paid);
          const home = customers.findIndex((customer) => sameCrossing(customer, to));
          if (home >= 0 && !((served >> home) & 1))
            offer(`${to.row} ${to.column} ${served | (1 << home)}`, paid + BigInt(customers[home].payment));
        }
      }
      totals = next;
    }
    const ends = [...totals].filter(([state]) => state.endsWith(` ${2 ** customers.length - 1}`));
    return ends.length > 0 ? Math.max(...ends.map(([, coins]) => Number(coins))) : 'IMPOSSIBLE';
  };
  const report = await reportOn(simulated(stayErases));
  expect([report.verdict, report.text]).toEqual(['WA', expect.not.stringMatching(/divi[sd]/i)]);
});

const cut = (coins, k) => Math.trunc(coins / k);

test.each([
  (c, k) => cut(c, k) - 1,
  (c, k) => cut(-c + k - 1, k),
  () => 0,
  (c, k) => cut(c, k) - (cut(c, k) < 0 && c % k !== 0),
  (c, k) => cut(c - 1, k),
  (c, k) => Math.min(-1, cut(c, k)),
  (c) => c,
])('a program that divides a debt as %s is told of division', async (floor) => {
  const model = dividing(undefined, (coins, k) => (coins < 0 ? floor : cut)(coins, k));
  expect(await named(mistaken(model))).toEqual(['truncating-division']);
});

test.each([
  ({ after }) => after !== -3n,
  ({ after }) => after !== -4n,
  ({ after }) => after >= -2n,
  ({ before, paid }) => before >= 0n || paid >= 0n,
  ({ before, paid }) => before >= 0n || paid >= 0n || paid < before,
])('a program that loses routes with debts, and keeps only %s, is not told of division', async (allows) => {
  expect(await named(mistaken({ allows }))).not.toContain('truncating-division');
});

test('a truncating division is named beside a multiplication that loses the minus', async () => {
  const { pay } = modelOf('truncating-division');
  const both = (coins, toll) => pay(toll.operator === '*' && coins < 0n ? -coins : coins, toll);
  expect(await named(mistaken({ pay: both }))).toContain('truncating-division');
});

test('a slow program whose first file passed in parts keeps its failed check', async () => {
  const subject = simulated(
    (problem) => answerWith(['truncating-division'], problem),
    ({ length }) => ({ seconds: 0.02 + 0.038 * length }),
  );
  const report = await reportOn(subject, { timeLimit: 3 });
  expect([report.verdict, ids(report)]).toEqual(['TLE', ['truncating-division']]);
});

test('where the plainest cases fail and fit no model, nothing is claimed', async () => {
  const report = await reportOn(simulated((problem) => (problem.minutes + problem.size) * 1000));
  expect(report.failure).toMatchObject({ likelyCauses: [], circumstances: [] });
});

test('a check on customers does not explain a failure of set 1', async () => {
  const answer = (problem) => right({ ...problem, customers: [] }).replace(/\d{10,}/, '7');
  const report = await reportOn(simulated(answer));
  expect([ids(report), report.failure.circumstances.join()]).toEqual([[], expect.stringContaining('answer is above')]);
});

test('a case that is wrong only after another is stale state', async () => {
  const answer = (problem, before) => right({ ...problem, minutes: before[0]?.minutes ?? problem.minutes });
  expect(await named(answer)).toEqual(['stale-state']);
});

test('a crash in a city of one crossing does not hide that it never stays', async () => {
  const answer = (problem) => {
    if (problem.size === 1) throw 'no route';
    return mistaken(modelOf('never-stays'))(problem);
  };
  expect(await named(answer)).toEqual(['never-stays']);
});

/** The same city, seen with north and south, or east and west, the other way round. */
const mirrored = (line, one, other) => (problem) => ({
  ...problem,
  start: { ...problem.start, [line]: problem.size + 1 - problem.start[line] },
  customers: problem.customers.map((home) => ({ ...home, [line]: problem.size + 1 - home[line] })),
  tolls: { ...problem.tolls, [one]: problem.tolls[other], [other]: problem.tolls[one] },
});

test.each(['several-moves-a-minute', 'keeps-poorer-route'])('%s is named whichever way its loops run', async (id) => {
  const [upward, leftward] = [mirrored('row', 'north', 'south'), mirrored('column', 'east', 'west')];
  for (const read of [upward, leftward, (problem) => upward(leftward(problem))])
    expect(await named(mistaken({ ...modelOf(id), read }))).toEqual([id]);
});

test.each([[['several-moves-a-minute', 'keeps-poorer-route']], [['misplaced-customer']]])(
  'no model of another mistake fails %j',
  async (ownIds) => {
    const others = MISTAKES.filter(({ id }) => !ownIds.includes(id));
    const models = new Set(others.flatMap(({ ways }) => Object.values(ways).flatMap(({ models }) => models)));
    const data = ownIds.flatMap((id) => Object.keys(waysOf(id)).flatMap((way) => casesOf(id, way)));
    for (const model of models) {
      const { text } = await reportOn(simulated(mistaken(model)), { data });
      expect(text, model.how).not.toMatch(new RegExp(ownIds.join('|')));
    }
  },
);

test('a program that ignores M is not told of several moves a minute', async () => {
  expect(await named((problem) => right({ ...problem, minutes: 20 }))).toEqual([]);
});

test('where no operator matches, the comparison is named', async () => {
  const { failure } = await reportOn(simulated(mistaken({ pay: (coins) => coins })));
  expect(failure.likelyCause.advice).toContain('== on Java strings');
});

test('stale state in set 1 leads, also where the customers are ignored', async () => {
  const answer = (problem, before) =>
    right({ ...problem, customers: [], minutes: before[0]?.minutes ?? problem.minutes });
  expect(await named(answer)).toEqual(['stale-state', 'ignores-customers']);
});

test.each(['+', '/'])('a program that takes * for %s on one axis is not told of a poorer route', async (operator) => {
  const misread = (toll) => (toll.operator === '*' ? { ...toll, operator } : toll);
  const answer = ({ tolls, ...rest }) =>
    right({ ...rest, tolls: { ...tolls, east: misread(tolls.east), west: misread(tolls.west) } });
  expect(await named(answer)).not.toContain('keeps-poorer-route');
});

test('a program that never turns to an earlier direction is told of an order of moves', async () => {
  const answer = ({ size, minutes, start, tolls }) => {
    const best = (place, coins, left, ways) =>
      (left > 0 ? ways : [])
        .filter((way) => isInside(neighbour(place, way), size))
        .map((way) => best(neighbour(place, way), payToll(coins, tolls[way]), left - 1, ways.slice(ways.indexOf(way))))
        .reduce((most, total) => (total > most ? total : most), coins);
    return String(best(start, 0n, minutes, DIRECTIONS));
  };
  const onTiny = (problem) => (problem.minutes > 4 || problem.customers.length > 0 ? right(problem) : answer(problem));
  const { text } = await reportOn(simulated(onTiny), { data: [parseCase('7 0 3 4 4  -4 *3 -4 +1')] });
  expect(text.replace(/\s+/g, ' ')).toContain('an order of moves that is never tried');
});

test('a program that takes the first move that gains is not told of a poorer route', async () => {
  const answer = ({ size, minutes, start, tolls }) => {
    const best = (place, coins, left) => {
      let most = coins;
      for (const way of left > 0 ? DIRECTIONS.filter((way) => isInside(neighbour(place, way), size)) : []) {
        const paid = payToll(coins, tolls[way]);
        const total = best(neighbour(place, way), paid, left - 1);
        if (total > most) most = total;
        if (paid > coins) break;
      }
      return most;
    };
    return String(best(start, 0n, minutes));
  };
  const onTiny = (problem) => (problem.minutes > 4 || problem.customers.length > 0 ? right(problem) : answer(problem));
  const report = await reportOn(simulated(onTiny), { data: [parseCase('7 0 3 4 4  -4 +1 -4 *3')] });
  expect([report.verdict, ids(report).includes('keeps-poorer-route')]).toEqual(['WA', false]);
});

test.each([
  ['in a set 1 program', (problem) => ({ ...problem, customers: [] }), [], 1],
  ['beside customers', (problem) => problem, ['toll-arithmetic'], 0],
])('where no operator matches %s, there is one lead', async (_, read, checks, notes) => {
  const report = await reportOn(simulated(mistaken({ pay: (coins) => coins, read })));
  const note = expect.stringMatching(/^It prints 0 even on the plainest cases.*never matches.*no move/);
  expect([ids(report), report.notes]).toEqual([checks, new Array(notes).fill(note)]);
});

test('the case that is saved is the one that is shown, and passes once that mistake is mended', async () => {
  const zeroIsImpossible = waysOf('zero-unreachable')['at the end'].models[0];
  const { failure, text } = await reportOn(simulated(mistaken(modelOf('toll-order'), zeroIsImpossible)));
  const [saved] = parse(failure.input);
  expect([failure.likelyCause.id, failure.input]).toEqual(['toll-order', failure.likelyCause.input]);
  expect([text.includes(caseText(saved)), mistaken(zeroIsImpossible)(saved)]).toEqual([true, right(saved)]);
});

test.each(['keeps-poorer-route', 'never-returns'])('%s does not invite the coins into the key', async (id) => {
  const { failure } = await reportOn(simulated(mistaken(modelOf(id))), { data: casesOf(id) });
  expect(failure.likelyCause.advice).toContain('no part of its key');
});
