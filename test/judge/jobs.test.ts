import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inOrder } from '../../src/judge/jobs.js';

test.each([1, 2, 5])('%i jobs give their results in order, and leave none running', async (jobs) => {
  let [running, most] = [0, 0];
  const run = async (ms) => {
    most = Math.max(most, ++running);
    await sleep(ms);
    running--;
    return ms;
  };
  const seen = [];
  for await (const ms of inOrder([9, 1, 5, 2, 7, 3, 30, 30], run, jobs)) if (seen.push(ms) === 5) break;
  expect([seen, most, running]).toEqual([[9, 1, 5, 2, 7], jobs, 0]);
});
