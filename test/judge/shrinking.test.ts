// The counterexample that a report saves.
import { expect, test } from 'vitest';
import { caseOf } from '../support/cases.js';
import { read } from '../support/oracle.js';
import { reportOn, right, simulated } from '../support/simulated.js';

const LARGE = caseOf('9 4 17 5 6 | * 3 | / 2 | - 4 | + 3 | 4 6 4 | 5 8 2 | 7 7 3 | 3 5 4');
const EASY = caseOf('4 0 3 2 2 | + 2 | + 2 | + 2 | + 2');
const wrongIf = (fails) => (problem, before) => (fails(problem, before) ? '777' : right(problem));
const crashIf = (fails) => (problem, before) => {
  if (fails(problem, before)) throw 'crash';
  return right(problem);
};
const losingOutputOnCrash =
  (program) =>
  (...args) =>
    program(...args).then((run) => (run.exitCode ? { ...run, stdout: '' } : run));
const shapeOf = ({ failure }) =>
  read(failure.input).map(({ size, minutes, customers }) => [size, minutes, customers.length]);

test.each([
  ['a wrong answer', wrongIf, 'WA'],
  ['a crash', crashIf, 'RE'],
])('%s keeps only what it needs', async (_, failIf, verdict) => {
  const fails = ({ minutes, customers }) => minutes >= 5 && customers.length >= 2;
  const report = await reportOn(simulated(failIf(fails)), { data: [EASY, LARGE, EASY] });
  expect([report.verdict, report.failure.shrinking, shapeOf(report)]).toEqual([verdict, 'finished', [[2, 5, 2]]]);
  expect(report.failure.input).toMatch(/^1\n.*\n(\+ 1\n){4}(\d \d 1\n){2}$/);
});

test('a crash that takes all output with it is shrunk too', async () => {
  const buffered = losingOutputOnCrash(simulated(crashIf(({ size }) => size >= 3)));
  expect(shapeOf(await reportOn(buffered, { data: [EASY, LARGE] }))).toEqual([[3, 1, 0]]);
});

test('a fault that needs an earlier case keeps two, however far apart they were', async () => {
  const fails = ({ size }, before) => size >= 4 && before.some(({ customers }) => customers.length > 0);
  const tiny = { ...EASY, size: 3 };
  const report = await reportOn(simulated(wrongIf(fails)), { data: [tiny, LARGE, tiny, tiny, tiny, EASY, tiny] });
  expect(shapeOf(report)).toEqual([
    [2, 1, 1],
    [4, 1, 0],
  ]);
});

test('a fault that needs many cases keeps just that many, as they are', async () => {
  const report = await reportOn(simulated(crashIf((_, before) => before.length === 11)), {
    data: Array(40).fill(EASY),
  });
  expect(shapeOf(report)).toEqual(Array(12).fill([4, 3, 0]));
  expect(report.notes).toEqual(['It was seen to fail only with several cases in the file.']);
});

test('a wrong answer that a later crash hid becomes the verdict, and is shrunk', async () => {
  const answer = crashIf((_, before) => before.length > 0);
  const subject = simulated((problem, before) => answer(problem, before) && wrongIf(({ size }) => size > 2)(problem));
  const report = await reportOn(subject, { data: [LARGE, EASY] });
  expect([report.verdict, shapeOf(report)]).toEqual(['WA', [[3, 1, 0]]]);
});

test('a wrong answer that shows only once cases are dropped is shrunk too', async () => {
  const answer = crashIf((_, before) => before.length > 1);
  const subject = simulated((problem, before) => answer(problem, before) && wrongIf(({ size }) => size > 4)(problem));
  const report = await reportOn(losingOutputOnCrash(subject), { data: [EASY, LARGE, EASY] });
  expect([report.verdict, shapeOf(report)]).toEqual(['WA', [[5, 1, 0]]]);
});

test('a wrong answer is not traded for a crash on a smaller case', async () => {
  const answer = crashIf(({ size }) => size < 4);
  const report = await reportOn(
    simulated((problem) => answer(problem) && '777'),
    { data: [LARGE] },
  );
  expect([report.verdict, shapeOf(report)]).toEqual(['WA', [[4, 1, 0]]]);
});

test('many candidates share a run, so that a slow start leaves time to finish', async () => {
  const subject = simulated(
    wrongIf(({ minutes }) => minutes >= 5),
    () => ({ seconds: 1 }),
  );
  const report = await reportOn(subject, { data: [LARGE], shrinkTime: 10 });
  expect([report.failure.shrinking, shapeOf(report)]).toEqual(['finished', [[1, 5, 0]]]);
});

test('when the time runs out, the best so far is kept, and the report says so', async () => {
  const subject = simulated(
    wrongIf(({ minutes }) => minutes >= 5),
    () => ({ seconds: 1 }),
  );
  const report = await reportOn(subject, { data: [LARGE], shrinkTime: 1.5 });
  const [[size, minutes]] = shapeOf(report);
  expect([report.failure.shrinking, size < 9, minutes >= 5]).toEqual(['out-of-time', true, true]);
  expect(report.notes).toEqual([expect.stringContaining('Shrinking ran out of time')]);
});
