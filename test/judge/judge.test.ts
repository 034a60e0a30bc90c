// The judge on programs that exist only as functions, so that time is counted and not waited for.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examine } from '../../src/judge/diagnosis/examine.js';
import { Judge } from '../../src/judge/judge.js';
import { notesOf } from '../../src/judge/report/facts.js';

const SUITE = JSON.parse(readFileSync('dist/suite.json', 'utf8'));
const OPTIONS = { timeLimit: 20, jobs: 2, onPass() {}, onStage() {}, seed: 1, set: 2, shrinkTime: 10 };

const judge = (subject, batches, options) => new Judge(subject, options).judge(batches);

/** `behave` says how a run differs from a quick and right one. */
function program(behave) {
  const timeouts = [];
  let runs = 0;
  let running = 0;
  const run = async (file, limit) => {
    const number = ++runs;
    running++;
    await new Promise((resolve) => setImmediate(resolve));
    const { seconds = 0.1, isWrong } = behave({ ...file, number, isShared: running > 1 }) ?? {};
    await new Promise((resolve) => setImmediate(resolve));
    running--;
    const stdout = isWrong ? file.expected.replace(/: \S+/, ': 777') : file.expected;
    const quick = {
      ending: 'exit',
      exitCode: 0,
      stdout,
      stderr: '',
      stderrBytes: 0,
      bytes: new Uint8Array(),
      memory: 1,
      seconds,
    };
    if (seconds <= limit) return quick;
    timeouts.push(limit);
    return { ...quick, ending: 'timeout', exitCode: null, stdout: isWrong ? stdout : '', seconds: limit };
  };
  return Object.assign(run, { timeouts });
}

test.each([
  ['every case', () => true],
  ['the largest cities', ({ size }) => size === 10],
  ['two customers', ({ customers }) => customers.length === 2],
  ['a rare case', ({ size, minutes, tolls }) => size === 1 && minutes === 20 && tolls.north.amount === 4],
])('a hang on %s waits for one time limit, and little more', async (_, hangs) => {
  const subject = program(({ problems }) => problems.some(hangs) && { seconds: Infinity });
  const { passed, failed } = await judge(subject, SUITE, { ...OPTIONS, jobs: 1 });
  const { trial } = await examine(subject, failed, passed, OPTIONS);
  expect([trial.verdict, trial.run.seconds]).toEqual(['TLE', 20]);
  expect(subject.timeouts.filter((seconds) => seconds === 20)).toHaveLength(1);
  expect(subject.timeouts.reduce((a, b) => a + b)).toBeLessThan(30);
});

test('files that are held to the limit do not time out twice', async () => {
  const subject = program(() => ({ seconds: Infinity }));
  await judge(subject, [SUITE[2].map((file) => ({ ...file, maySplit: false }))], OPTIONS);
  expect(subject.timeouts).toEqual([20]);
});

test.each([1, 2, 3, 4, 10, 15, 22])('a wrong answer on run %i alone decides the verdict', async (wrong) => {
  const subject = program(({ number }) => ({ isWrong: number === wrong }));
  const { failed, excused } = await judge(subject, SUITE, OPTIONS);
  expect([failed.verdict, excused]).toEqual(['WA', undefined]);
});

test('a wrong answer in a run that was cut short and split still counts', async () => {
  const subject = program(({ problems }) => problems.length > 50 && { isWrong: true, seconds: Infinity });
  expect((await judge(subject, SUITE, OPTIONS)).failed.verdict).toBe('WA');
});

test.each([5, 10])('a wrong answer on every %ith run is not put down to sharing', async (period) => {
  const subject = program(({ number }) => ({ isWrong: number % period === 0 }));
  expect((await judge(subject, SUITE, OPTIONS)).failed.verdict).toBe('WA');
});

test.each([
  ['always', () => true],
  ['seldom', (number) => number === 3 || number % 50 === 0],
])('a program that fails only beside itself, and %s, passes', async (_, races) => {
  const subject = program(({ isShared, number }) => ({ isWrong: isShared && races(number) }));
  const { passed, failed, excused } = await judge(subject, SUITE, OPTIONS);
  expect([passed.length, failed, excused.verdict]).toEqual([22, undefined, 'WA']);
});

test.each([
  [8.9, []],
  [9.1, ['It took 9.1 s of 20; the official file is heavier, so this may be too slow.']],
])('%f s on the speed file gets the note %j', async (seconds, note) => {
  const subject = program(({ name }) => ({ seconds: name === 'set2-02-speed' ? seconds : 1 }));
  expect(notesOf({ ...(await judge(subject, SUITE, OPTIONS)), timeLimit: 20 })).toEqual(note);
});
