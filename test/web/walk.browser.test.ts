// A seeded random walk that goes back and forth between the parts of the page. After each step:
// 1. The case differs only by what the step meant, and the answer is the solver's.
// 2. A tap or a drop lands on the crossing that the user saw there, also just after another one.
// 3. Undo leads back through every finished edit, and nothing that was typed goes away without a word.
// 4. No message covers text or a control.
// 5. While the button says Pause, the minutes advance.
// 6. The marks for wrong answers do not depend on the edits that led to the cases.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerText, inputText, outputText } from '../../src/format/print.js';
import { parse, solve } from '../../src/index.js';
import { problems } from '../support/cases.js';
import { messageFaults } from '../support/drawing.js';
import { field, open } from '../support/page.js';
import { pointerOf } from '../support/pointer.js';
import { INPUT, isPlaying, modelOf, STEPS } from '../support/walk.js';

const LENGTH = 20;
const SCREENS = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true },
  laptop: { viewport: { width: 1366, height: 657 } },
};
const KINDS = [
  ['phone', 1],
  ['desktop', 3],
  ['phone', 3],
  ['laptop', 1],
];
const FIRST_SEED = fc.readConfigureGlobal().seed;
const WALKS = Array.from({ length: 8 * Number(process.env.RUNS ?? 1) }, (_, i) => [FIRST_SEED + i, ...KINDS[i % 4]]);

const cities = problems({ size: [1, 12], customers: [0, 4], minutes: [4, 14] });
const number = fc.noBias(fc.nat(9999));
const step = fc.oneof(...STEPS.map(([run, weight]) => ({ arbitrary: fc.constant(run), weight })));
const steps = fc.tuple(step, fc.tuple(number, number, number));

const soon = (rule, read) => expect.poll(read, { message: `rule ${rule}`, interval: 20, timeout: 5000 });

/** @param judged the cases for which the output was pasted. It is wrong for all but the second. */
async function expectRules({ page, model }, judged) {
  const cases = parse(model.readable);
  await soon(1, () => field(page, INPUT).inputValue()).toBe(model.text);
  await soon(1, () => page.locator('#answer').textContent()).toBe(answerText(solve(cases[model.index])));
  expect(await page.evaluate(messageFaults), 'rule 4').toEqual([]);
  if (await isPlaying(page)) {
    const minute = await field(page, 'Minute').inputValue();
    await soon(5, async () => !(await isPlaying(page)) || (await field(page, 'Minute').inputValue()) !== minute).toBe(
      true,
    );
  }
  const wrong = judged.map((one, at) => at !== 1 && inputText([one]) === inputText([cases[at]]));
  const marks = (rows) => rows.map((row) => row.textContent.includes('yours'));
  await soon(6, () => page.locator('.cases li').evaluateAll(marks)).toEqual(wrong);
}

test.each(WALKS)('the walk of seed %i, on a %s with %i cases, keeps the rules', async (seed, screen, count) => {
  const cases = fc.sample(cities, { seed, numRuns: count });
  const page = await open({ input: inputText(cases), ...SCREENS[screen] });
  const walk = { page, pointer: await pointerOf(page, screen === 'phone'), model: modelOf(inputText(cases)) };
  const judged = count > 1 ? cases : [];
  if (count > 1)
    await field(page, 'Your output').fill(outputText(cases.map((one, at) => (at === 1 ? solve(one) : -999n))));

  const done = [];
  try {
    for (const [run, numbers] of fc.sample(steps, { seed, numRuns: 10 * LENGTH })) {
      const what = await run(walk, numbers);
      if (!what) continue;
      done.push(what);
      await expectRules(walk, judged);
      if (done.length === LENGTH) break;
    }
  } catch (error) {
    error.message = `After ${done.length} steps (${done.join('; ')}):\n${error.message}`;
    throw error;
  }
  expect(done).toHaveLength(LENGTH);
});
