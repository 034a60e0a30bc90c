// Which lines of a crashed program's stderr a report shows.
import { expect, test } from 'vitest';
import { reportOn, simulated } from '../support/simulated.js';

async function shown(name, lines) {
  const crash = () => {
    throw lines.join('\n');
  };
  const { text } = await reportOn(simulated(crash), { name });
  const [, quoted] = /Its stderr:\n((?: {2}.*\n)+)/.exec(text);
  return quoted
    .trimEnd()
    .split('\n')
    .map((line) => line.slice(2));
}
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index));

test("of a Python traceback that ends in the library: the user's last line, and the error", async () => {
  const own = ['  File "e.py", line 3, in read', '    re.compile("(")'];
  const library = times(6, (line) => [`  File "/lib/sre_parse.py", line ${line}, in parse`, '    parse()']).flat();
  const first = ['Traceback (most recent call last):', '  File "e.py", line 9, in <module>', '    read()'];
  expect(await shown('src/e.py', [...first, ...own, ...library, 're.error: missing )'])).toEqual([
    ...own,
    're.error: missing )',
  ]);
});

test('of a short Python traceback: all but its heading', async () => {
  const lines = ['  File "a.py", line 3, in <module>', '    1 // 0', 'ZeroDivisionError: division by zero'];
  expect(await shown('a.py', ['Traceback (most recent call last):', ...lines])).toEqual(lines);
});

test("of a Java stack trace that starts in the library: its top, and the user's first line", async () => {
  const top = ['java.lang.NumberFormatException: x', ...times(12, (line) => `  at Lib.f(NotMain.java:${line})`)];
  const own = ['  at Main.read(Main.java:7)', '  at Main.main(Main.java:2)'];
  const lines = await shown('Main.java', ['debug', ...top, ...own]);
  expect(lines).toEqual([...top.slice(0, lines.length - 1), own[0]]);
});

test("of Node's message: the place above the error, and none of Node's own lines", async () => {
  const lines = ['a.js:2', 'null.x;', '    ^', 'TypeError: null', '    at a.js:2:6'];
  const noise = ['    at Module._load (node:internal/modules/cjs/loader:1)', '', 'Node.js v20.20.2'];
  expect(await shown('a.js', ['debug', ...lines, ...noise])).toEqual(lines);
});

test('a line with "error:" comes before one that only has the word', async () => {
  const lines = ['no errors so far', ...times(9, (line) => `debug ${line}`), 'fatal error: stack exceeds its limit'];
  expect(await shown('a.go', lines)).toEqual(lines.slice(-1));
});

test('of debug lines alone: the last', async () => {
  const lines = await shown(
    'a.py',
    times(30, (line) => `debug ${line}`),
  );
  expect([lines.length <= 8, lines.at(-1)]).toEqual([true, 'debug 29']);
});

test('control characters are escaped, and a long line is cut', async () => {
  expect(await shown('a.py', ['\x1b[2J', 'x'.repeat(999)])).toEqual(['\\u{1b}[2J', `${'x'.repeat(237)}…`]);
});
