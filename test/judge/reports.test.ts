// Whole reports, so that a lost or changed line shows. After an intended change, run: npm test -- --update
import { expect, test } from 'vitest';
import { tableSize } from '../../src/judge/cases/weight.js';
import { answerWith } from '../support/faults.js';
import { reportOn, right, simulated } from '../support/simulated.js';

const withFaults = (...faults) => simulated((problem) => answerWith(faults, problem));
const costing = (cost) => simulated(right, cost);
const crashing = (fails, stderr) =>
  simulated((problem) => {
    if (fails(problem)) throw stderr;
    return right(problem);
  });
const exitingBadly = (isTrigger) => async (file, limit) => ({
  ...(await simulated(right)(file, limit)),
  exitCode: file.problems.some(isTrigger) ? 10 : 0,
});
const routes = (problems) => problems.reduce((sum, { size, minutes }) => sum + Math.min(size, 4) ** minutes, 0);
let runs = 0;

test.each([
  ['right, and close to the limit', costing((problems) => ({ seconds: 0.01 + tableSize(problems) / 2e6 }))],
  ['one failed check', withFaults('truncating-division')],
  ['two failed checks', withFaults('never-stays', 'negative-unreachable')],
  ['three failed checks', withFaults('never-stays', 'truncating-division', '32-bit-coins')],
  ['wrong on large answers', simulated((problem) => right(problem).replace(/\d+/, (coins) => coins % 1000000007))],
  ['wrong with two customers', simulated((problem) => (problem.customers.length > 1 ? 'IMPOSSIBLE' : right(problem)))],
  ['wrong after another case', simulated((problem, [first = problem]) => right({ ...problem, tolls: first.tolls }))],
  ['wrong at random', simulated(() => runs++)],
  ['a format slip', simulated((problem) => `${right(problem)}.0`)],
  ['a crash with its line', crashing(({ size }) => size > 2, 'Traceback:\n  File "a.py", line 3\nIndexError: 2')],
  ['a crash without a line', crashing(({ customers }) => customers.length === 2, '')],
  ['right answers and a bad exit code', exitingBadly(() => true)],
  ['the same after three customers', exitingBadly(({ customers }) => customers.length === 3)],
  ['a hang', costing((problems) => problems.some(({ customers }) => customers.length === 7) && { seconds: 99 })],
  [
    'every route',
    simulated(
      (problem) => answerWith(['truncating-division'], problem),
      (problems) => ({ seconds: 0.01 + routes(problems) / 1e8 }),
    ),
  ],
  ['a cost for each case', costing(({ length }) => ({ seconds: 0.3 * length }))],
  ['a leak', costing(({ length }) => ({ memory: 11 * length }))],
])('%s', async (_, program) => {
  expect((await reportOn(program)).text).toMatchSnapshot();
});

test("a sanitizer's finding takes the place of circumstances", async () => {
  const sanitize = async () => ({ kind: 'Undefined behaviour', text: 'a.cpp:4: index 2 out of bounds\n  a[n] = 0;' });
  const { text } = await reportOn(
    crashing(({ size }) => size > 1, ''),
    { name: 'a.cpp', sanitize },
  );
  expect(text).toMatchSnapshot();
});
