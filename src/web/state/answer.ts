// What the page knows of a case, worked out in the page itself or in its worker.
import type { Problem } from '../../model/problem.js';
import type { Step } from '../../model/replay.js';
import type { Settings } from '../../solver/solve.js';
import { bestRoute, shortestTour } from '../../solver/route.js';

export type Answer =
  | { readonly state: 'solving'; readonly progress: string }
  /** Where the coins are null, the steps are the shortest tour. */
  | { readonly state: 'solved'; readonly coins: bigint | null; readonly steps: readonly Step[] }
  | { readonly state: 'failed'; readonly headline: string; readonly reason: string };

/** A tab that runs out of memory just dies, so this is less than the command's default. */
const MAX_MEMORY = 512;

export function answerOf(problem: Problem, onProgress?: Settings['onProgress']): Answer {
  const settings = { maxMemory: MAX_MEMORY, onProgress };
  try {
    const route = bestRoute(problem, settings) ?? { coins: null, steps: shortestTour(problem, settings) };
    return { state: 'solved', ...route };
  } catch (error) {
    const reason = `Stopped: ${(error as Error).message}. Try fewer customers or minutes.`;
    return { state: 'failed', headline: 'Too large', reason };
  }
}
