import type { Problem } from '../model/problem.js';
import type { Solution } from '../model/replay.js';
import { solutionOf } from '../solver/route.js';

export type Answer =
  | { readonly state: 'solving'; readonly percent: number }
  | { readonly state: 'solved'; readonly solution: Solution }
  | { readonly state: 'failed'; readonly reason: string };

/** A tab that runs out of memory just dies, so this is less than the command's default. */
const MAX_MEMORY = 512;

function reply(answer: Answer): void {
  postMessage(answer);
}

addEventListener('message', ({ data: problem }: MessageEvent<Problem>) => {
  let percent = 0;
  const onProgress = (share: number): void => {
    if (Math.floor(share * 100) === percent) return;
    percent = Math.floor(share * 100);
    reply({ state: 'solving', percent });
  };
  try {
    reply({ state: 'solved', solution: solutionOf(problem, { maxMemory: MAX_MEMORY, onProgress }) });
  } catch (error) {
    reply({ state: 'failed', reason: (error as Error).message });
  }
});
