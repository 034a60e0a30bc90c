// The commands that write files.
import { expect, test } from 'vitest';
import { folder } from '../../support/command.js';

test.each([
  ['pizza-delivery', 'only lowercase letters a-z and digits'],
  ['Pizza.zip', 'only lowercase letters a-z and digits'],
  ['used', 'nothing was written'],
  ['used.zip', 'nothing was written'],
])('package refuses --out %s', (out, words) => {
  const { run, shell } = folder({ 'used/mine': '', 'used.zip': '' });
  expect(run(['package', '--out', out])).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
  expect(shell('ls -AR').stdout).toBe('.:\nused\nused.zip\n\n./used:\nmine\n');
});

test.each(['generate --set 1 --cases 300 --out a/b', 'playground --out a/page.html'])(
  '%s leaves nothing if a write fails',
  (line) => {
    const { shell } = folder();
    expect(shell(`ulimit -f 4; pizza ${line}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot write'),
    });
    expect(shell('ls -A').stdout).toBe('');
    expect(shell(`pizza ${line}`).status).toBe(0);
  },
);

test('a page that cannot be rewritten stays whole', () => {
  const { shell, read } = folder();
  shell('pizza playground');
  const before = read('playground.html');
  expect(shell('ulimit -f 4; pizza playground').status).toBe(2);
  expect(read('playground.html')).toBe(before);
});

test('--seed random differs each time, and says how to get the file again', () => {
  const { run } = folder();
  const generate = (seed) => run(['generate', '--profile', 'random', '--seed', seed]);
  const [first, second] = [generate('random'), generate('random')];
  expect(first.stdout).not.toBe(second.stdout);
  expect(generate(/--seed (\d+)/.exec(first.stderr)[1]).stdout).toBe(first.stdout);
});
