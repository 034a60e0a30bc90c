// Ctrl-C while `check` solves the user's own cases.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { areQuick } from '../../src/cli/interrupt.js';
import { Runner } from '../../src/cli/runner/runner.js';
import { Interrupted } from '../../src/model/errors.js';
import { caseOf, crowded } from '../support/cases.js';
import { CLI, folder, program } from '../support/command.js';

/** It takes minutes. */
const HARD = `1 ${crowded(100, 200, '* 999999 / 2 + 1 * 999999')}`;
/** Runs inside the command, and marks the moment at which a solver that can be interrupted starts. */
const MARK_SOLVING = `const vm = require('vm'), run = vm.runInNewContext;
  vm.runInNewContext = (code, { work }, options) => {
    const marked = () => (++calls === Number(process.env.CALL) && require('fs').writeFileSync('solving', ''), work());
    return run(code, { work: marked }, options);
  };
  let calls = 0;`;

test('it ends the check while the data is solved, and leaves nothing', async () => {
  const here = folder({ 'd/1.in': HARD, 'mark.cjs': MARK_SOLVING });
  const child = spawn(process.execPath, ['-r', './mark.cjs', CLI, 'check', '--data', 'd', '--', 'echo', 'Case #1: 1'], {
    cwd: here.cwd,
    env: { ...process.env, TMPDIR: here.cwd, CALL: '1' },
  });
  const closed = once(child, 'close');
  await expect.poll(() => existsSync(here.at('solving')), { timeout: 60_000, interval: 10 }).toBe(true);
  await setTimeout(50);
  child.kill('SIGINT');
  expect([await closed, here.shell('ls').stdout]).toEqual([[130, null], 'd\nmark.cjs\nsolving\n']);
});

test('after the data is read, cases of the contest are solved with our handler of Ctrl-C in place', () => {
  const here = folder({ 'd/1.in': '1 4 0 9 2 1 -2 -3 -2 -1', 'mark.cjs': MARK_SOLVING });
  const command = program('never-stays').map((word) => `"${word}"`);
  const { stdout } = here.shell(`CALL=2 NODE_OPTIONS="-r ./mark.cjs" pizza check --data d -- ${command.join(' ')}`);
  expect([stdout.slice(0, 3), existsSync(here.at('solving'))]).toEqual(['WA:', false]);
});

test.each([
  ['10 2 20 5 5 + 1 + 1 + 1 + 1 1 1 1 2 2 1', 100, true],
  ['3 0 5 1 1 + 9 + 9 + 9 + 9', 100, true],
  ['10 2 200 5 5 + 1 + 1 + 1 + 1 1 1 1 2 2 1', 100, false],
  ['1 0 1 1 1 + 1 + 1 + 1 + 1', 101, false],
])('the case %s, %i times, needs no interrupting: %s', (text, count, isQuick) => {
  expect(areQuick(new Array(count).fill(caseOf(text)))).toBe(isQuick);
});

test('once the solver is interrupted, the runner is too, and starts no more work', async () => {
  const runner = new Runner();
  const interrupted = () => {
    throw new Interrupted();
  };
  await expect(runner.interruptibly(interrupted)).rejects.toThrow(Interrupted);
  expect(runner.interrupted).toBe(true);
  await expect(runner.interruptibly(() => 'done')).rejects.toThrow(Interrupted);
});
