// A seeded random walk that goes back and forth between the parts of the page. After each step:
// 1. The case differs only by what the step meant, and the answer is the solver's.
// 2. A tap or a drop lands on the crossing that the user saw there, also just after another one.
// 3. Undo leads back through every finished edit, and nothing that was typed goes away without a word.
// 4. No message covers text or a control.
// 5. While the button says Pause, the minutes advance.
// 6. The marks for wrong answers do not depend on the edits that led to the cases.
// 7. A second press on the same spot repeats the action, or does no harm.
// 8. A refused number leaves the case as it was before the first digit.
// 9. Keys in the box never take away text that the box does not show.
// 10. The error for a typo names the user's own line.
// 11. Nothing that is done in the form moves or resizes a control of the form.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerText, inputText } from '../../src/format/print.js';
import { solve } from '../../src/index.js';
import { problems } from '../support/cases.js';
import { messageFaults } from '../support/drawing.js';
import { field, open } from '../support/page.js';
import { pointerOf } from '../support/pointer.js';
import { outputFor } from '../support/walk/box.js';
import { button, casesIn, INPUT, modelOf } from '../support/walk/model.js';
import { isPlaying, STEPS } from '../support/walk/steps.js';

const LENGTH = 20;
const SCREENS = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true },
  laptop: { viewport: { width: 1366, height: 657 } },
};
const KINDS = [
  ['phone', 'one case'],
  ['desktop', 'three cases'],
  ['phone', 'three cases'],
  ['laptop', 'one case'],
  ['phone', 'a case without T'],
  ['desktop', 'a large file'],
];
const FIRST_SEED = fc.readConfigureGlobal().seed;
const WALKS = Array.from({ length: 12 * Number(process.env.RUNS ?? 1) }, (_, i) => [
  FIRST_SEED + i,
  ...KINDS[i % KINDS.length],
]);

const cities = problems({ size: [1, 12], customers: [0, 4], minutes: [4, 14] });
const number = fc.noBias(fc.nat(9999));
const step = fc.oneof(...STEPS.map(([run, weight]) => ({ arbitrary: fc.constant(run), weight })));
const steps = fc.tuple(step, fc.tuple(number, number, number));

const soon = (rule, read) => expect.poll(read, { message: `rule ${rule}`, interval: 20, timeout: 5000 });

async function expectRules({ page, model }) {
  const { judged, hidden } = model;
  const cases = casesIn(model.readable);
  if (hidden) await soon(9, () => page.locator('.chooser .muted').textContent()).toBe(`of ${hidden.length + 1}`);
  await soon(1, () => field(page, INPUT).inputValue()).toBe(model.text);
  await soon(1, () => page.locator('#answer').textContent()).toBe(answerText(solve(cases[model.index])));
  expect(await page.evaluate(messageFaults), 'rule 4').toEqual([]);
  if (await isPlaying(page)) {
    const minute = await field(page, 'Minute').inputValue();
    await soon(5, async () => !(await isPlaying(page)) || (await field(page, 'Minute').inputValue()) !== minute).toBe(
      true,
    );
  }
  if (hidden) return;
  const wrong = judged.map((one, at) => at !== 1 && inputText([one]) === inputText([cases[at]]));
  const marks = (rows) => rows.map((row) => row.textContent.includes('yours'));
  await soon(6, () => page.locator('.cases li').evaluateAll(marks)).toEqual(wrong);
}

test.each(WALKS)('the walk of seed %i, on a %s with %s, keeps the rules', async (seed, screen, kind) => {
  const cases = fc.sample(cities, { seed, numRuns: kind === 'three cases' ? 3 : 1 });
  const hidden = kind === 'a large file' ? fc.sample(cities, { seed: -seed, numRuns: 2000 }) : undefined;
  const judged = cases.length > 1 ? cases : [];
  const text = inputText(cases).slice(kind === 'a case without T' ? '1\n'.length : 0);
  const page = await open({ input: inputText([...cases, ...(hidden ?? [])]), ...SCREENS[screen] });
  const walk = { page, pointer: await pointerOf(page, screen === 'phone'), model: modelOf(text, { judged, hidden }) };
  if (kind === 'a case without T') await field(page, INPUT).fill(text);
  if (judged.length > 0) await field(page, 'Your output').fill(outputFor(judged));

  const done = [];
  try {
    for (const [run, numbers] of fc.sample(steps, { seed, numRuns: 10 * LENGTH })) {
      const what = await run(walk, numbers);
      if (!what) continue;
      done.push(what);
      await expectRules(walk);
      if (done.length === LENGTH) break;
    }
  } catch (error) {
    error.message = `After ${done.length} steps (${done.join('; ')}):\n${error.message}`;
    throw error;
  }
  expect(done).toHaveLength(LENGTH);
  if (!hidden) return;
  await button(page, 'Copy all').click();
  const others = inputText(hidden).replace(/^\d+\n/, '');
  await soon(9, async () => (await page.evaluate(() => navigator.clipboard.readText())).endsWith(others)).toBe(true);
});
