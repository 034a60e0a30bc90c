// What is charged to the time limit. These tests depend on real time, so no other test may run beside them.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { during, onSample, QUICK } from '../../support/running.js';

test.runIf(process.platform === 'linux')('time spent waiting for a core is not charged', () => {
  const burn = 'for (let used = 0; used < 6e5; ) { const t = process.cpuUsage(); used = t.user + t.system; }';
  const busy =
    'for i in 1 2; do (setsid timeout 60 taskset -c 0 sh -c "while [ ! -e done ]; do :; done" &) > /dev/null 2>&1; done';
  const here = onSample({ 'a.sh': `taskset -c 0 "${process.execPath}" -e '${burn}'; cat s.ans` });
  const { stdout } = here.shell(
    `${busy}; pizza check ${QUICK.join(' ')} --time-limit 1.5 -- sh a.sh; touch done; sleep 0.2`,
  );
  expect(stdout).toMatch(/^AC/);
});

test.each([
  ['SIGSTOP', 0.5, 'AC'],
  ['SIGTSTP', 0.5, 'AC'],
  ['SIGSTOP', 2, 'TLE'],
])('a pause by %s leaves a program of %f s with %s', async (signal, seconds, verdict) => {
  const text = `echo $$ > pid; sleep ${seconds}; cat s.ans`;
  const pause = async (child) => {
    child.kill(signal);
    await sleep(1800);
    child.kill('SIGCONT');
  };
  expect(await during(onSample(), [...QUICK, '--time-limit', '1.5'], text, pause)).toMatchObject({ verdict });
});
