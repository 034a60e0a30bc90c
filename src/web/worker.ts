import type { Problem } from '../model/problem.js';
import { answerOf, type Answer } from './solve.js';

const PROGRESS_MS = 200;

function reply(answer: Answer): void {
  postMessage(answer);
}

addEventListener('message', ({ data: problem }: MessageEvent<Problem>) => {
  reply({ state: 'solving', progress: '' });
  let due = Date.now() + PROGRESS_MS;
  const onProgress = (share: number): void => {
    if (Date.now() < due) return;
    due = Date.now() + PROGRESS_MS;
    reply({ state: 'solving', progress: `${Math.floor(share * 100)}% done` });
  };
  reply(answerOf(problem, onProgress));
});
