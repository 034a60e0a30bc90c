// The judge on programs that exist only as functions, so that time is counted and not waited for.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tableSize } from '../../src/judge/cases/weight.js';
import { examine } from '../../src/judge/diagnosis/examine.js';
import { judgeData, judgeSuite } from '../../src/judge/judge.js';
import { notesOf } from '../../src/judge/report/facts.js';

const SUITE = JSON.parse(readFileSync('dist/suite.json', 'utf8'));
const OPTIONS = { timeLimit: 20, jobs: 2, onPass() {}, onStage() {}, seed: 1, set: 2, shrinkTime: 10 };

/** The options for a diagnosis, once the program's runs so far have taken their time. */
const after = ({ log }) => ({
  ...OPTIONS,
  jobs: 1,
  began: Date.now() - 1000 * log.reduce((sum, run) => sum + run.seconds, 0),
});

/** The notes of the report on a program. */
async function notesOn(subject) {
  const judged = await judgeSuite(subject, SUITE, OPTIONS);
  const finding = judged.failed && (await examine(subject, judged.failed, judged, after(subject)));
  return notesOf({ ...judged, finding, timeLimit: 20 });
}

/** `behave` says how a run differs from a quick and right one. It prints nothing until it ends, unless it is wrong. */
function program(behave) {
  const log = [];
  const run = async (file, limit) => {
    const { seconds = 0.1, memory = 1, isWrong } = behave({ ...file, number: log.length + 1 }) ?? {};
    const stdout = isWrong ? file.expected.replace(/: \S+/, ': 777') : file.expected;
    const ending = seconds > limit ? 'timeout' : memory > 1024 ? 'memory' : 'exit';
    const stopped = ending !== 'exit' && { exitCode: null, stdout: isWrong ? stdout : '' };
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

  test.each(HANGS)(
    'a hang on %s is traced to such a case, in the limit and 15 s beyond the starts',
    async (_, hangs) => {
      const subject = program(({ problems }) => ({ seconds: problems.some(hangs) ? Infinity : start }));
      const options = { ...OPTIONS, jobs: 1 };
      const judged = await judgeSuite(subject, SUITE, options);
      const { trial, measurement } = await examine(subject, judged.failed, judged, after(subject));
      expect([trial.verdict, trial.run.seconds]).toEqual(['TLE', 20]);
      expect(measurement.trial.file.problems.map(hangs)).toEqual([true]);
      expect(subject.log.reduce((sum, { seconds }) => sum + seconds - start, 0)).toBeLessThan(20 + 15 - start);
    },
  );

  test('a program that is only slow is not told of a loop, but that the search was cut short', async () => {
    const subject = program(({ problems }) => ({
      seconds: start + problems.filter(({ size }) => size > 8).length / 3,
    }));
    expect(await notesOn(subject)).toEqual([
      expect.stringMatching(/^In smaller files, \d\d of its 100 cases took [\d.]+ s in all\.$/),
      'The search for a case to blame was cut short.',
    ]);
  });
});

test.each([
  ['a late hang', ({ size, customers }) => size === 10 && customers.length === 9, undefined],
  ['a heavy case', ({ customers }) => customers.length > 6, 'too-slow'],
])('the lesson on speed is named only where size may be the cause: %s', async (_, hangs, lesson) => {
  const subject = program(({ problems }) => problems.some(hangs) && { seconds: Infinity });
  const judged = await judgeSuite(subject, SUITE, OPTIONS);
  expect((await examine(subject, judged.failed, judged, after(subject))).measurement.lesson).toBe(lesson);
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

test.each([
  [8.9, []],
  [9.1, ['It took 9.1 s of 20; the official file is heavier, so this may be too slow.']],
])('%f s on the speed file gets the note %j', async (seconds, note) => {
  expect(await notesOn(program(({ name }) => ({ seconds: name === 'set2-02-speed' ? seconds : 1 })))).toEqual(note);
});
