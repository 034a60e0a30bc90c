// Ctrl-C while `check` solves the user's own cases.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { crowded } from '../support/cases.js';
import { CLI, folder } from '../support/command.js';

/** It takes minutes. */
const HARD = `1 ${crowded(100, 200, '* 999999 / 2 + 1 * 999999')}`;
/** Runs inside the command, and marks the moment at which a solver that can be interrupted starts. */
const MARK_SOLVING = `const vm = require('vm'), run = vm.runInNewContext;
  vm.runInNewContext = (code, { work }, options) => {
    const marked = () => (++calls === Number(process.env.CALL) && require('fs').writeFileSync('solving', ''), work());
    return run(code, { work: marked }, options);
  };
  let calls = 0;`;

// The calls are: reading the data, comparing the files that passed, and comparing the file that failed.
test.each([
  ['an input without answers is solved', {}, 1],
  ['a file that passed is compared', { 'd/1.ans': 'Case #1: 1' }, 2],
  ['a file that failed is compared', { 'd/1.ans': 'Case #1: 2' }, 3],
])('it ends the check while %s, and leaves nothing', async (_, answers, call) => {
  const here = folder({ 'd/1.in': HARD, 'mark.cjs': MARK_SOLVING, ...answers });
  const child = spawn(process.execPath, ['-r', './mark.cjs', CLI, 'check', '--data', 'd', '--', 'echo', 'Case #1: 1'], {
    cwd: here.cwd,
    env: { ...process.env, TMPDIR: here.cwd, CALL: String(call) },
  });
  const closed = once(child, 'close');
  await expect.poll(() => existsSync(here.at('solving')), { timeout: 60_000, interval: 10 }).toBe(true);
  await setTimeout(50);
  child.kill('SIGINT');
  expect([await closed, here.shell('ls').stdout]).toEqual([[130, null], 'd\nmark.cjs\nsolving\n']);
});
