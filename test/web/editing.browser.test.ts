import { describe, expect, test } from 'vitest';
import { toFragment } from '../../src/web/state/link.js';
import { caseOf, crowded } from '../support/cases.js';
import { SAMPLE, SAMPLE_ANSWERS } from '../support/command.js';
import { drag, drop, field, keys, open, press, spot, tap, text, value } from '../support/page.js';

const INPUT = 'Judge input';

test('a click selects, a drag moves, and neither loses a customer', async () => {
  const page = await open({ input: null });
  const before = await field(page, INPUT).inputValue();
  await tap(page, 3, 3);
  await text(page, '#message').toContain('Selected customer B');
  await drag(page, [3, 3], [1, 5]);
  await text(page, '#message').toBe('(1, 5) is taken by customer C.');
  await value(page, INPUT).toBe(before);
  await drag(page, [3, 3], [4, 4]);
  await drag(page, [2, 2], [2, 1]);
  await value(page, INPUT).toBe(before.replace('3 3 2', '4 4 2').replace('20 2 2', '20 2 1'));
});

test('a dragged customer follows the pointer', async () => {
  const page = await open();
  const [from, to] = [await spot(page, 1, 2), await spot(page, 2.4, 1.3)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  const { x, y, width, height } = await page.locator('.customer circle').boundingBox();
  expect(Math.hypot(x + width / 2 - to.x, y + height / 2 - to.y)).toBeLessThan(3);
});

test('the route follows during a drag, which is one step to undo', async () => {
  const page = await open();
  const moveTo = async (...at) => page.mouse.move(...Object.values(await spot(page, ...at)).slice(0, 2), { steps: 3 });
  await moveTo(1, 2);
  await page.mouse.down();
  await moveTo(3, 1);
  await text(page, '#answer').toBe('IMPOSSIBLE');
  await moveTo(3, 3);
  await text(page, 'tbody td:nth-child(2)').toBe('southsouthnorth');
  await page.mouse.up();
  await value(page, INPUT).toBe(SAMPLE.replace('1 2 4', '3 3 4'));
  await press(page, 'Undo');
  await value(page, INPUT).toBe(SAMPLE);
  expect(await page.getByRole('button', { name: 'Undo' }).getAttribute('aria-disabled')).toBe('true');
});

test('Back from a link brings back the file, its edits and the output, also after a reload', async () => {
  const page = await open();
  await field(page, 'Customer A payment').fill('10');
  await field(page, 'Your output').fill('Case #1: 14');
  const edited = await field(page, INPUT).inputValue();
  for (const reloads of [false, true]) {
    await page.evaluate((hash) => (location.hash = hash), toFragment(caseOf('2 0 4 1 1 * 4 + 2 - 1 + 1')));
    await text(page, '#answer').toBe('20');
    if (reloads) await page.reload();
    await page.goBack();
    await value(page, INPUT).toBe(edited);
    await page.reload();
    await value(page, 'Your output').toBe('Case #1: 14');
  }
});

test('the input box scrolls to the chosen case', async () => {
  const page = await open({ input: `100\n${'2 0 1 1 1\n+ 1\n+ 1\n+ 1\n+ 1\n'.repeat(100)}`, args: ['--case', '61'] });
  const [mark, box] = [await page.locator('mark').boundingBox(), await field(page, INPUT).boundingBox()];
  expect([mark.y > box.y, mark.y + mark.height < box.y + box.height]).toEqual([true, true]);
  expect(await field(page, INPUT).evaluate((area) => area.scrollTop - area.previousSibling.scrollTop)).toBe(0);
});

describe('in a long file', () => {
  const input = `100\n${'2 0 1 1 1\n+ 1\n+ 1\n+ 1\n+ 1\n'.repeat(100)}`;
  const broken = input.split('\n').with(456, '2 0 x 1 1').join('\n');
  const isMarkInView = async (page) => {
    const [mark, box] = [await page.locator('mark').boundingBox(), await field(page, INPUT).boundingBox()];
    return mark.y > box.y && mark.y + mark.height < box.y + box.height;
  };

  test.each([
    ['dropped', (page) => drop(page, 'b.in', broken.replaceAll('\n', '\r\n'))],
    ['pasted', (page) => field(page, INPUT).fill(broken)],
  ])('the box goes to the error of a text that is %s, and "Copy all" copies that text', async (_, put) => {
    const page = await open();
    await put(page);
    await text(page, 'mark').toBe('2 0 x 1 1');
    await expect.poll(() => isMarkInView(page)).toBe(true);
    await press(page, 'Copy all');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(broken);
  });

  test('a typed error that is far from the caret comes into view when the box is left', async () => {
    const page = await open({ input });
    await field(page, INPUT).focus();
    await keys(page, 'Control+Home', 'Delete', 'Delete', '5');
    await text(page, '.source .error').toContain('line 252');
    expect(await isMarkInView(page)).toBe(false);
    await page.locator('h1').click();
    await expect.poll(() => isMarkInView(page)).toBe(true);
  });

  test('a pasted line with an error leaves the caret after it, and the file keeps its name', async () => {
    const page = await open({ input, name: 'long.in' });
    await field(page, INPUT).focus();
    await keys(page, 'Control+Home', 'ArrowDown');
    await page.keyboard.insertText('4 x\n');
    await text(page, 'mark.fault').toBe('4 x');
    await keys(page, ...new Array(4).fill('Backspace'));
    await value(page, INPUT).toBe(input);
    await page.keyboard.insertText('10');
    await text(page, '#source-title').toContain('long.in');
  });

  test('Ctrl+Z leaves the caret at the change, and in view', async () => {
    const page = await open({ input, args: ['--case', '61'] });
    const at = input.split('\n').slice(0, 303).join('\n').length;
    await field(page, INPUT).focus();
    await field(page, INPUT).evaluate((box, caret) => box.setSelectionRange(caret, caret), at);
    await keys(page, '7');
    await field(page, INPUT).evaluate((box) => box.scrollTo(0, 0));
    await keys(page, 'Control+z');
    await expect.poll(() => isMarkInView(page)).toBe(true);
    await keys(page, '5');
    await value(page, INPUT).toBe(`${input.slice(0, at)}5${input.slice(at)}`);
  });
});

test('an error does not move the text in the box, however much room that has', async () => {
  const page = await open({ input: null });
  await field(page, INPUT).focus();
  await keys(page, 'Control+Home', 'ArrowDown', 'End');
  for (let height = 600; height <= 960; height += 40) {
    await page.setViewportSize({ width: 1366, height });
    const { y } = await field(page, INPUT).boundingBox();
    await keys(page, 'x');
    await text(page, '.source .error').toContain('line 2');
    expect(Math.abs((await field(page, INPUT).boundingBox()).y - y), `at ${height} px`).toBeLessThan(1);
    await keys(page, 'Backspace');
    await text(page, '.source .error').toBe('');
  }
});

test('the message of the field "Case" moves nothing', async () => {
  const page = await open({ viewport: { width: 360, height: 640 } });
  const before = await page.locator('header').boundingBox();
  await field(page, 'Case').fill('9');
  await text(page, 'header .error').toBe('Case: Use 1 to 3. Still using 1.');
  expect(await page.locator('header').boundingBox()).toEqual(before);
});

test('after a large paste is refused, no output is taken, and the current case is not marked as a fault', async () => {
  const page = await open();
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), `${SAMPLE}x`.padEnd(60_000));
  await field(page, INPUT).press('Control+v');
  await text(page, '.source .error').toContain('The pasted text was not taken');
  expect([await page.locator('mark').count(), await page.locator('mark.fault').count()]).toEqual([1, 0]);
  await field(page, 'Your output').fill(SAMPLE_ANSWERS);
  await text(page, '.cases .error').toContain('Mend the input first');
  await value(page, 'Your output').toBe('');
});

test('an output that is dropped on one case with an error is refused in words', async () => {
  const page = await open({ input: null });
  await field(page, INPUT).press('x');
  await drop(page, 'a.out', 'Case #1: 1014');
  await text(page, '.cases .error').toBe('The output was not taken. Mend the input first.');
});

test.each([
  ['dropped as UTF-8', (page, output) => drop(page, 'a.out', output)],
  ['dropped as UTF-16', (page, output) => drop(page, 'a.out', Buffer.from(output, 'utf16le'))],
  ['pasted', (page, output) => field(page, 'Your output').fill(output)],
])('an output that is %s is read like an input', async (_, give) => {
  const page = await open({ input: '2  2 1 1 2 1 -1 -3 +3 *2 2 2 2  3 0 1 1 2 +1 -2 +3 /4' });
  await give(page, '\ufeffCase\u00a0#1:\u00a0\u22121\r\nCase #2: 3\u200b\r\n');
  await text(page, '#comparison.good').toBe('None of 2 answers wrong for sample.in.');
});

test('a finger drags too', async () => {
  const page = await open({ hasTouch: true, viewport: { width: 360, height: 640 } });
  const client = await page.context().newCDPSession(page);
  for (const [type, ...at] of [['touchStart', 1, 2], ['touchMove', 1.5, 2], ['touchMove', 2, 2], ['touchEnd']]) {
    const { x, y } = at.length > 0 ? await spot(page, ...at) : {};
    await client.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y }] : [] });
  }
  await value(page, 'Customer A row').toBe('2');
});

test('every edit is undone and redone, by button and by key', async () => {
  const page = await open();
  const texts = [SAMPLE];
  for (const edit of [
    () => tap(page, 3, 1),
    () => field(page, 'Customer A payment').fill('10'),
    () => field(page, 'north operator').selectOption('-'),
    () => press(page, 'Remove Customer A'),
    () => field(page, INPUT).fill('nonsense'),
    () => field(page, 'Examples').selectOption('Sample 1'),
  ]) {
    await edit();
    await value(page, INPUT).not.toBe(texts.at(-1));
    texts.push(await field(page, INPUT).inputValue());
  }
  for (const [i, earlier] of texts.slice(0, -1).toReversed().entries()) {
    await (i % 2 ? press(page, 'Undo') : keys(page, 'Control+z'));
    await value(page, INPUT).toBe(earlier);
  }
  for (const [i, later] of texts.slice(1).entries()) {
    await (i % 2 ? press(page, 'Redo') : keys(page, 'Control+Shift+z'));
    await value(page, INPUT).toBe(later);
  }
});

describe.each([INPUT, 'Your output'])('in the box "%s"', (name) => {
  test.each([
    ['cut', ['Control+a', 'Control+x']],
    ['deleted', ['Control+a', 'Delete']],
    ['typed over', ['Control+a', '5', '6']],
    ['deleted as a word', ['Control+Backspace']],
  ])('Undo brings back typed text that was at once %s', async (_, removal) => {
    const page = await open();
    await page.clock.setFixedTime(Date.now());
    const before = await field(page, name).inputValue();
    await field(page, name).press('Control+End');
    await keys(page, '7', '8', ...removal, 'Control+z');
    await value(page, name).toBe(`${before}78`);
    await keys(page, 'Control+z');
    await value(page, name).toBe(before);
  });

  test('text from an input method is undone as one, and apart from the text that it replaces', async () => {
    const page = await open();
    await page.clock.setFixedTime(Date.now());
    const client = await page.context().newCDPSession(page);
    const compose = async (word) => {
      for (let end = 1; end <= word.length; end++)
        await client.send('Input.imeSetComposition', {
          text: word.slice(0, end),
          selectionStart: end,
          selectionEnd: end,
        });
      await client.send('Input.insertText', { text: word });
    };
    const before = await field(page, name).inputValue();
    await field(page, name).press('Control+End');
    for (const word of ['123', '45']) await compose(word);
    await keys(page, 'Control+a');
    await compose('678');
    await value(page, name).toBe('678');
    for (const earlier of [`${before}12345`, before]) {
      await press(page, 'Undo');
      await value(page, name).toBe(earlier);
    }
  });
});

test('where a save is always refused, the waits grow', async () => {
  const page = await open();
  await page.clock.install();
  await page.evaluate('window.tries = 0; void (history.replaceState = () => tries++)');
  await field(page, 'Customer A payment').fill('10');
  await text(page, '#answer').toBe('14');
  await page.clock.runFor(100_000);
  expect(await page.evaluate('tries')).toSatisfy((tries) => tries > 3 && tries < 12);
});

test.each([
  ['with an error', 'throw new DOMException("too many", "SecurityError")'],
  ['in silence', ''],
])('a save that is refused %s is tried again', async (_, refusal) => {
  const page = await open();
  await page.evaluate(`void (history.replaceState = () => { ${refusal} })`);
  await field(page, 'Your output').fill('Case #1: 9');
  await field(page, 'Customer A payment').fill('10');
  await text(page, '#answer').toBe('14');
  await page.evaluate('delete history.replaceState');
  await expect.poll(() => page.url(), { timeout: 20_000 }).toContain('.1.2.10_');
  await page.reload();
  await text(page, '#answer').toBe('14');
  await value(page, 'Your output').toBe('Case #1: 9');
});

test('edits stay through the text box, another case and a reload', async () => {
  const page = await open();
  await tap(page, 2, 2);
  await field(page, INPUT).press('Enter');
  await press(page, 'Next case');
  await field(page, 'Minutes M').fill('3');
  await text(page, '#answer').toBe('10');
  await page.reload();
  await value(page, INPUT).toMatch(/3 2 3 1 3[^]*2 2 1\n2 2 3 1 2\n/);
  await value(page, 'Case').toBe('2');
  await press(page, 'Previous case');
  await value(page, 'Customer B row').toBe('2');
});

test('a smaller city says who was dropped, and typing through 1 drops nobody', async () => {
  const page = await open({ input: null });
  await field(page, 'Size N').fill('3');
  await text(page, '.form-message').toBe('Size N: Dropped C (1, 5), D (5, 1); Undo brings them back.');
  await press(page, 'Undo');
  await text(page, '#answer').toBe('1014');
  await field(page, 'Size N').selectText();
  await keys(page, '1', '2');
  await value(page, INPUT).toMatch(/^1\n12 4 20 2 2\n/);
  await keys(page, '0');
  await text(page, '.form-message').toContain('Still using 5');
  await keys(page, 'Tab');
  await value(page, 'Size N').toBe('5');
});

test('the map is edited by keyboard alone', async () => {
  const page = await open();
  await page.locator('.city').focus();
  await keys(page, 'ArrowDown', 'Enter', 'Shift+ArrowDown');
  await value(page, 'Customer B row').toBe('3');
  await keys(page, 'Delete');
  await value(page, INPUT).toBe(SAMPLE);
});

test('takes pasted and dropped input, and keeps what has an error', async () => {
  const page = await open();
  const bad = SAMPLE.replace('- 2', '% 2');
  await field(page, INPUT).fill(bad);
  await text(page, '.source .error').toContain('line 4, case 1');
  await value(page, INPUT).toBe(bad);
  await drop(page, '<b>.in', Buffer.from('\ufeff1 3 0 1 1 2 +1 -2 +3 /4', 'utf16le'));
  await text(page, '#answer').toBe('3');
  await text(page, '#source-title').toContain('<b>.in');
  await field(page, 'west amount').fill('4');
  await press(page, 'Copy all');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('1\n3 0 1 1 2\n+ 1\n- 2\n+ 4\n/ 4\n');
});

test('a released link opens, an edit is in the link, and a damaged link says so', async () => {
  const page = await open({ input: null, fragment: '#v1_3.1.3.1.3.a4.s2.m1.d4.1.2.4_q6ht' });
  await text(page, '#answer').toBe('8');
  await value(page, INPUT).toBe('1\n3 1 3 1 3\n+ 4\n- 2\n* 1\n/ 4\n1 2 4\n');
  await field(page, 'Customer A payment').fill('10');
  await text(page, '#answer').toBe('14');
  const fragment = await page.evaluate(() => location.hash);
  const damaged = await open({ fragment: fragment.slice(0, -7) });
  await text(damaged, '.banner').toContain('damaged');
  await text(damaged, '#answer').toBe('8');
  await damaged.evaluate((hash) => (location.hash = hash), fragment);
  await text(damaged, '#answer').toBe('14');
});

test('keeps embedded text as text', async () => {
  const input = `</script><script>throw 1</script> <!-- $& $'\n${SAMPLE}`;
  const page = await open({ name: '<img src=x onerror=throw(1)>.in', input });
  await text(page, '#answer').toBe('8');
  await text(page, '#source-title').toContain('<img src=x onerror=throw(1)>.in');
  await value(page, INPUT).toBe(input);
});

test('solves twenty customers, and an edit cancels a long search', async () => {
  const page = await open({ input: `1 ${crowded(10, 22, '* 1 * 1 * 1 * 1')}` });
  await text(page, '#answer').toBe('50');
  await field(page, INPUT).fill(`1 ${crowded(100, 200, '* 999999 / 2 + 1 * 999999')}`);
  await text(page, '#answer').toBe('Solving…');
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  await field(page, INPUT).fill(SAMPLE);
  await text(page, '#answer').toBe('8');
  await expect.poll(() => page.workers(), { timeout: 20_000 }).toEqual([]);
});

test('without workers, it solves what the contest allows and names the cause of the rest', async () => {
  const page = await open({
    input: null,
    policy: "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'",
  });
  await text(page, '#answer').toBe('1014');
  await field(page, INPUT).fill(`1 ${crowded(10, 22, '* 1 * 1 * 1 * 1')}`);
  await text(page, '.answer').toContain('not allowed to start a worker');
});

test('in a large file with an error, "Copy all" puts one typed case in its place, and no other text', async () => {
  const one = '2 0 1 1 1\n+ 1\n+ 1\n+ 1\n+ 1\n';
  const page = await open({ input: `2000\n${one.repeat(2000)}` });
  for (const [typed, copied] of [
    ['1\nx\n', `2000\nx\n${one.repeat(1999)}`],
    [`2\n${one}x\n`, `2\n${one}x\n`],
  ]) {
    await field(page, INPUT).fill(typed);
    await page.locator('.source .row button').last().click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(copied);
  }
  await field(page, INPUT).fill(`1\n${one}`);
  await keys(page, 'Control+a', '7');
  await page.locator('.source .row button').last().click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(`2000\n7\n${one.repeat(1999)}`);
});

test('a file of 100,000 cases stays out of the text box, and keeps its edits', async () => {
  const input = `100000\n${Array.from({ length: 1e5 }, (_, i) => `2 0 1 1 1 +1 +${i + 1} +1 +1\n`).join('')}`;
  const page = await open({ input, args: ['--case', '99999'] });
  await text(page, '#answer').toBe('99999');
  await field(page, INPUT).fill('1 2 0 1 1 1 +1 +7 +1 +1');
  await press(page, 'Next case');
  await value(page, INPUT).toBe('1\n2 0 1 1 1\n+ 1\n+ 100000\n+ 1\n+ 1\n');
  await press(page, 'Previous case');
  await text(page, '#answer').toBe('7');

  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), input.replace('+1 +1 +1 +1', '+1 +5 +1 +1'));
  await field(page, INPUT).press('Control+v');
  await text(page, '#answer').toBe('5');
  expect((await field(page, INPUT).inputValue()).length).toBeLessThan(100);
});
