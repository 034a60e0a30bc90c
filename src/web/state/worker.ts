import { abridged } from '../../explain/narration.js';
import type { Problem } from '../../model/problem.js';
import { answerOf, type Answer } from './answer.js';

const PROGRESS_MS = 200;

function reply(answer: Answer): void {
  postMessage(answer);
}

addEventListener('message', ({ data: problem }: MessageEvent<Problem>) => {
  reply({ state: 'solving', progress: '' });
  let due = Date.now() + PROGRESS_MS;
  const onProgress = (best: bigint | undefined): void => {
    if (Date.now() < due) return;
    due = Date.now() + PROGRESS_MS;
    reply({ state: 'solving', progress: best === undefined ? '' : `best so far: ${abridged(best, 20)}` });
  };
  reply(answerOf(problem, onProgress));
});
