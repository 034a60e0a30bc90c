// For the tests of how `check` runs a program.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { expect } from 'vitest';
import { CLI, folder, SAMPLE, SAMPLE_ANSWERS, script } from './command.js';

export const onSample = (files) => folder({ 's.in': SAMPLE, 's.ans': SAMPLE_ANSWERS, ...files });
export const QUICK = ['--data', 's.in', '--shrink-time', '0'];

const IS_RUNNING = 'kill -0 $(cat pid) && ! ps -o stat= -p $(cat pid) | grep -q Z';
const expectGone = (here) => expect.poll(() => here.shell(IS_RUNNING).status, { timeout: 10_000 }).toBe(1);

/** Calls `act` on a check once its program has written the file `pid`. */
export async function during(here, options, text, act) {
  const env = { ...process.env, TMPDIR: here.cwd };
  const child = spawn(process.execPath, [CLI, 'check', '--json', ...options, '--', ...script(text)], {
    cwd: here.cwd,
    env,
  });
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  const closed = once(child, 'close');
  await expect.poll(() => existsSync(here.at('pid')), { timeout: 60_000, interval: 10 }).toBe(true);
  await act(child);
  const [status] = await closed;
  await expectGone(here);
  expect(here.shell('ls').stdout).not.toContain('pizza-delivery-');
  return { status, ...JSON.parse(stdout || '{}') };
}
