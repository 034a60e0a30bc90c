// JavaScript and TypeScript see what they see on Baekjoon. windows.slow.test.ts runs the same programs under Wine.
import path from 'node:path';
import { expect, test } from 'vitest';
import { check, folder, SAMPLE, SAMPLE_ANSWERS } from '../../support/command.js';
import { READERS } from '../../support/node-readers.js';
import { onSample, QUICK } from '../../support/running.js';

const PRELOAD = path.resolve('dist/preload.cjs');

test.each(READERS)('reader %# gets its input under check, and under run from a socket', (name, text) => {
  const here = onSample({ [name]: text });
  expect(check(QUICK, name, here)).toMatchObject({ verdict: 'AC', notes: [] });
  expect(here.run(['run', name], SAMPLE)).toEqual({ status: 0, stdout: `${SAMPLE_ANSWERS}\n`, stderr: '' });
});

test('on macOS, the platform is linux, and stdin can be read twice', () => {
  const text = `const read = () => require('fs').readFileSync('/dev/stdin', 'utf8'); console.log(process.platform, read() + read())`;
  const mac = "Object.defineProperty(process, 'platform', { value: 'darwin' })";
  const { shell } = folder({ 'a.js': text, 'mac.cjs': mac, in: 'ab' });
  expect(shell(`"${process.execPath}" -r ./mac.cjs -r "${PRELOAD}" a.js < in`).stdout).toBe('linux abab\n');
});

test.each(['a.js', 'a.ts'])('%s fails on input.txt, with a stack trace that shows no file of ours', (name) => {
  const here = onSample({ [name]: "\nrequire('fs').readFileSync('input.txt');", 'input.txt': SAMPLE });
  const { verdict, failure } = check(QUICK, name, here);
  expect([verdict, failure.stderr]).toEqual(['RE', expect.stringContaining(`${name}:2`)]);
  expect(failure.stderr + here.run(['run', name]).stderr).not.toMatch(/preload|dist/);
});

test('a command is left as it is', () => {
  const command = [process.execPath, '-e', "require('fs').readFileSync('dev/stdin')"];
  expect(check(QUICK, command, onSample()).failure.stderr).toContain('ENOENT');
});

test.each([
  ['a.js', 'let data;\nif (!data) return;\n\nlet x = ;', 4],
  ['a.js', 'let data;\nif (!data) return;\n\nfunction f() { await data; }', 4],
  ['a.js', 'let data = 010;\nif (!data) return;\n\n}\nlet x;', 4],
  ['a.js', 'async function f() { for await (const x of []); }\nreturn;\n\nlet x = ;', 4],
  ['a.js', "import 'fs';\n\n\nlet x = ;", 4],
  ['a.js', 'console.log(await 0);\n\n\nlet x = ;', 4],
  ['a.js', "import 'fs';\nreturn;", 2],
  ['a.ts', 'let data: number;\nif (!data) return;\n\nlet data = 2;', 4],
])('the syntax error of %s is that of its own kind: %j', (name, text, line) => {
  const { verdict, failure } = check(QUICK, name, onSample({ [name]: text }));
  expect([verdict, failure.stderr.split('\n')[0]]).toEqual(['CE', `${name}:${line}`]);
});

test.each(['for await (const x of []);', '`${await 0}`;', 'import.meta.url;', 'export {};', 'await 0;\nexport {};'])(
  'a source with %j runs',
  (line) => {
    const text = `${line}\nconsole.log(${JSON.stringify(SAMPLE_ANSWERS)})`;
    expect(check(QUICK, 'a.js', onSample({ 'a.js': text })).verdict).toBe('AC');
  },
);
