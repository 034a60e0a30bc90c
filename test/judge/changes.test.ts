// Causes that are found by changing the input's line breaks, or the build.
import { expect, test } from 'vitest';
import { MISTAKES } from '../../src/judge/mistakes/catalog.js';
import { ids } from '../support/command.js';
import { mistaken, reportOn, right, simulated } from '../support/simulated.js';

const modelOf = (id) => Object.values(MISTAKES.find((mistake) => mistake.id === id).ways)[0].models[0];
const crashes = simulated(() => {
  throw 'a symptom';
});
/** It gives `answer` where the input has the form that it needs, and crashes elsewhere. */
const needing = (form, answer) => (file, limit) => (form.test(file.input) ? simulated(answer) : crashes)(file, limit);
const counting = (program) => {
  const counted = (...args) => (counted.runs++, program(...args));
  return Object.assign(counted, { runs: 0 });
};
const interrupted = async (...args) => ({ ...(await crashes(...args)), ending: 'interrupt' });

test.each([
  [/\d[-+*/]/, 'scanf(" %c")'],
  [/\r\n/, 'Split at \\n'],
])('a program that needs %s is told %s, and no symptom', async (form, mend) => {
  const program = counting(needing(form, right));
  const report = await reportOn(program);
  expect([report.verdict, ids(report), report.notes]).toEqual(['RE', ['misreads-line-break'], []]);
  expect(report.failure.likelyCause.advice).toContain(mend);
  expect(report.text).not.toContain('a symptom');
  // The smallest case, the first file, and this experiment.
  expect(program.runs).toBeLessThanOrEqual(15);
});

test.each(['truncating-division', 'minute-off', 'several-moves-a-minute', 'leaves-city', 'never-stays', 'toll-order'])(
  '%s does not hide a misread line break',
  async (id) => {
    expect(ids(await reportOn(needing(/\d[-+*/]/, mistaken(modelOf(id)))))).toEqual(['misreads-line-break']);
  },
);

test('a program that passes by chance is not told of line breaks or streams', async () => {
  let runs = 0;
  const sometimes = (file, limit) => (++runs % 4 === 0 ? simulated(right) : crashes)(file, limit);
  expect(ids(await reportOn(sometimes))).toEqual([]);
  expect(ids(await reportOn(sometimes, { synchronised: simulated(right) }))).toEqual([]);
});

test('once mixed streams are found, the sanitizers do not run', async () => {
  const sanitize = () => expect.unreachable();
  expect(ids(await reportOn(crashes, { synchronised: simulated(right), sanitize }))).toEqual(['mixed-streams']);
});

test.each([
  ['line breaks', (file, limit) => (file.input.includes('\r') ? interrupted : crashes)(file, limit), {}],
  ['streams', crashes, { synchronised: interrupted }],
])('Ctrl-C in the experiment on %s gets a note', async (_, program, options) => {
  const report = await reportOn(program, options);
  expect([ids(report), report.notes.at(-1)]).toEqual([[], expect.stringContaining('may be only a symptom')]);
  expect(report.notes.join()).not.toContain('only with several cases');
});

test.each([
  ['', '', true],
  ['', 'cannot open the file', false],
  ['debug\n', '', false],
])('with the output %j and the stderr %j, an unflushed writer is named: %s', async (stdout, stderr, isNamed) => {
  const { notes } = await reportOn(async (...args) => ({ ...(await simulated(right)(...args)), stdout, stderr }));
  expect(notes.join().includes('never flushed')).toBe(isNamed);
});
