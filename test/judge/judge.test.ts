// The judge on programs that exist only as functions, so that time is counted and not waited for.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formsOf } from '../../src/cli/languages/index.js';
import { tableSize } from '../../src/judge/cases/weight.js';
import { examine } from '../../src/judge/diagnosis/examine.js';
import { judgeData, judgeSuite, score } from '../../src/judge/judge.js';
import { notesOf } from '../../src/judge/report/facts.js';
import { testFile } from '../../src/judge/trial.js';
import { Interrupted } from '../../src/model/errors.js';

const SUITE = JSON.parse(readFileSync('dist/suite.json', 'utf8'));
const OPTIONS = {
  timeLimit: 20,
  jobs: 2,
  onPass() {},
  onStage() {},
  seed: 1,
  set: 2,
  shrinkTime: 10,
  messageForms: formsOf(),
};

/** A diagnosis with one run at a time, so that the times of its runs add up. */
const ALONE = { ...OPTIONS, jobs: 1 };

/** The notes of the report on a program. */
async function notesOn(subject) {
  const judged = await judgeSuite(subject, SUITE, OPTIONS);
  const finding = judged.failed && (await examine(subject, judged.failed, judged, ALONE));
  return notesOf({ ...judged, finding, timeLimit: 20 });
}

/** `behave` says how a run differs from a quick and right one. It prints nothing until it ends, unless it is wrong. */
function program(behave) {
  const log = [];
  const run = async (file, limit) => {
    const { seconds = 0.1, memory = 1, isWrong, crashes } = behave({ ...file, number: log.length + 1 }) ?? {};
    const stdout = isWrong ? file.expected.replace(/: \S+/, ': 777') : file.expected;
    const ending = seconds > limit ? 'timeout' : memory > 1024 ? 'memory' : 'exit';
    const stopped = (ending !== 'exit' || crashes) && { exitCode: null, stdout: isWrong ? stdout : '' };
    const streams = { stdout, stderr: '', stderrBytes: 0, bytes: new Uint8Array() };
    log.push({ ending, exitCode: 0, ...streams, memory, seconds: Math.min(seconds, limit), ...stopped });
    return log.at(-1);
  };
  return Object.assign(run, { log });
}

const HANGS = [
  ['every case', () => true],
  ['the largest cities', ({ size }) => size === 10],
  ['two customers', ({ customers }) => customers.length === 2],
  ['a late case of the speed file', ({ size, customers }) => size === 10 && customers.length === 9],
  ['a rare case', ({ size, minutes, tolls }) => size === 1 && minutes === 20 && tolls.north.amount === 4],
];

describe.each([0.1, 5.6])('with a start of %f s', (start) => {
  test('a right program is started once a file, and once before', async () => {
    const subject = program(({ problems }) => ({ seconds: start + tableSize(problems) / 1e7 }));
    const { passed, failed } = await judgeSuite(subject, SUITE, OPTIONS);
    expect([passed.length, failed, subject.log.length]).toEqual([22, undefined, 23]);
  });

  test.each(HANGS)('a hang on %s is traced to such a case, within the two budgets', async (_, hangs) => {
    const subject = program(({ problems }) => ({ seconds: problems.some(hangs) ? Infinity : start }));
    const judged = await judgeSuite(subject, SUITE, ALONE);
    subject.log.length = 0;
    const { trial, measurement } = await examine(subject, judged.failed, judged, ALONE);
    expect([trial.verdict, trial.run.seconds]).toEqual(['TLE', 20]);
    expect(measurement.trial.file.problems.map(hangs)).toEqual([true]);
    expect(subject.log.reduce((sum, { seconds }) => sum + seconds, 0)).toBeLessThanOrEqual(6 + 12 + (10 + 30) * start);
  });

  test('a program that is only slow is not told of a loop, but of the time that its parts took', async () => {
    const subject = program(({ problems }) => ({
      seconds: start + problems.filter(({ size }) => size > 8).length / 3,
    }));
    const [note] = await notesOn(subject);
    expect(note).toMatch(/^In \d+ smaller files, \d\d of its 100 cases took [\d.]+ s in all\.$/);
  });

  test('a file that hangs is not excused by parts that are quick', async () => {
    const hangs = (problems) => problems.filter(({ size }) => size === 1).length >= 12;
    const subject = program(({ problems }) => ({ seconds: hangs(problems) ? Infinity : start }));
    const { failed } = await judgeSuite(subject, SUITE, OPTIONS);
    expect([failed.verdict, failed.file.maySplit, failed.run.seconds]).toEqual(['TLE', true, 20]);
    expect((await notesOn(subject)).join()).toContain('something kept between cases');
  });

  test('a file that is only slower than its parts passes under the full limit', async () => {
    const subject = program(({ name, problems }) => ({
      seconds: name === 'set1-01-small' && problems.length === 100 ? 15 : start,
    }));
    expect(score(await judgeSuite(subject, SUITE, OPTIONS), 2)[0]).toMatchObject({ verdict: 'AC', seconds: 15 });
  });
});

test('a hang on the second case is not taken for a fixed cost', async () => {
  const subject = program(({ problems }) => ({ seconds: problems.length > 1 ? Infinity : 1.2 }));
  const file = { name: 'a.in', ...testFile(SUITE[0][0].problems.slice(0, 10)) };
  const judged = await judgeData(subject, [file], OPTIONS);
  const { measurement } = await examine(subject, judged.failed, judged, OPTIONS);
  expect(measurement.sentence).toContain('something kept between cases');
});

test('a tenth that hangs is not excused by its cases either', async () => {
  const subject = program(({ name, problems }) => name === 'set1-01-small' && problems.length > 1 && { seconds: 99 });
  expect((await judgeSuite(subject, SUITE, OPTIONS)).failed).toMatchObject({ verdict: 'TLE', run: { seconds: 20 } });
});

test('a file that passed in parts shows the time of a part, and not that of its stopped run', async () => {
  const subject = program(({ name, problems }) => name === 'set1-01-small' && { seconds: problems.length / 10 });
  expect(score(await judgeSuite(subject, SUITE, OPTIONS), 2)[0]).toMatchObject({ verdict: 'AC', seconds: 1 });
});

test.each([0.3, 1, 2.5])('a cost of %f s for each case is told as it was measured, and as slow', async (cost) => {
  const subject = program(({ problems }) => ({ seconds: cost * problems.length }));
  const judged = await judgeSuite(subject, SUITE, OPTIONS);
  const { measurement } = await examine(subject, judged.failed, judged, OPTIONS);
  const [, cases, seconds] = /(\d+) of its \d+ cases took ([\d.]+) s in all$/.exec(measurement.sentence);
  expect([Number(seconds), measurement.lesson]).toEqual([Math.round(cost * cases), 'too-slow']);
});

test.each([
  ['a late case', ({ size, customers }) => size === 10 && customers.length === 9, 'too-slow'],
  ['a case of set 1', ({ size, minutes }) => size === 9 && minutes === 20, 'too-slow'],
  ['a tiny case', ({ size, minutes }) => size === 2 && minutes === 3, undefined],
])('a time-out on %s is sent to the lesson unless it is tiny', async (_, hangs, lesson) => {
  const subject = program(({ problems }) => problems.some(hangs) && { seconds: Infinity });
  const judged = await judgeSuite(subject, SUITE, OPTIONS);
  const { measurement } = await examine(subject, judged.failed, judged, ALONE);
  expect([measurement.trial.file.problems.some(hangs), measurement.lesson]).toEqual([true, lesson]);
});

test('Ctrl-C while new cases are solved ends the shrinking, and keeps the verdict', async () => {
  const subject = program(() => ({ isWrong: true }));
  const judged = await judgeSuite(subject, SUITE, OPTIONS);
  const interruptibly = () => Promise.reject(new Interrupted());
  const { trial, shrinking } = await examine(subject, judged.failed, judged, { ...ALONE, interruptibly });
  expect([trial.verdict, shrinking]).toEqual(['WA', 'interrupted']);
});

test('a hang on the smallest case costs one run', async () => {
  const subject = program(() => ({ seconds: Infinity }));
  expect(await notesOn(subject)).toEqual([expect.stringMatching(/in 20 s .* endless loop:\n2 0 1 1 1 /)]);
  expect(subject.log).toHaveLength(1);
});

test("the user's own files alone decide the verdict, and do not time out twice", async () => {
  const files = SUITE[2].map((file) => ({ ...file, maySplit: false }));
  const onSmallest = program(({ problems }) => problems.length === 1 && { seconds: Infinity });
  expect((await judgeData(onSmallest, files, OPTIONS)).failed).toBeUndefined();
  const always = program(() => ({ seconds: Infinity }));
  expect([(await judgeData(always, files, OPTIONS)).failed.verdict, always.log.length]).toEqual(['TLE', 1]);
});

test.each([1, 2, 3, 4, 10, 15, 23])('a wrong answer on run %i alone decides the verdict', async (wrong) => {
  const subject = program(({ number }) => ({ isWrong: number === wrong }));
  expect((await judgeSuite(subject, SUITE, OPTIONS)).failed.verdict).toBe('WA');
});

test('a wrong answer in a run that was cut short still counts', async () => {
  const subject = program(({ problems }) => problems.length > 50 && { isWrong: true, seconds: Infinity });
  expect((await judgeSuite(subject, SUITE, OPTIONS)).failed.verdict).toBe('WA');
});

test.each([
  [11, 110],
  [300, 300],
])('a leak of %i MB a case is blamed on no case', async (leak, most) => {
  expect(await notesOn(program(({ problems }) => ({ memory: leak * problems.length })))).toEqual([
    `Smaller files took at most ${most} MB. No case that was tried needs much alone, so look for memory kept between cases.`,
  ]);
});

test('a stack that fills is not called memory kept between cases', async () => {
  const fills = ({ size, minutes }) => size === 2 && minutes === 3;
  const fullStack = (cases) => (cases > 10 ? { memory: 1030 } : { memory: 1010, crashes: true });
  const subject = program(({ problems }) => problems.some(fills) && fullStack(problems.length));
  const judged = await judgeSuite(subject, SUITE, OPTIONS);
  const { measurement } = await examine(subject, judged.failed, judged, ALONE);
  expect([judged.failed.verdict, measurement]).toEqual(['MLE', undefined]);
});

test('a hang that needs many cases is not called slow', async () => {
  const subject = program(({ name }) => name === 'set2-02-speed' && { seconds: Infinity });
  expect(await notesOn(subject)).toEqual([expect.stringContaining('look for something kept between cases')]);
});

test('checks that end at a hang say so', async () => {
  const hangs = ({ customers }) => customers.length === 2;
  const subject = program(
    ({ name, problems }) => !name?.includes('small') && problems.some(hangs) && { seconds: Infinity },
  );
  expect(await notesOn(subject)).toContain('The checks were cut short, so more may be wrong.');
});
