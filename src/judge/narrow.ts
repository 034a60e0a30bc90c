// The search for the case that takes a file past the time or the memory limit. It needs no output, which most
// programs hold back until they end.
import type { Problem } from '../model/problem.js';
import { inOrder } from './jobs.js';
import { inFiles, type Trial } from './trial.js';

/** With ten parts, two cuts lead from 100 cases to one, and only one more run has to time out on the way. */
const PARTS = 10;

export function partsOf({ file: { problems } }: Trial): Problem[][] {
  return inFiles(problems, Math.ceil(problems.length / PARTS));
}

/**
 * Runs a file in parts, and likewise each part that fails as the whole did. Yields each run after those of its parts.
 * @param run returns undefined to end the search
 */
export async function* narrow<Part extends Trial>(
  whole: Trial,
  run: (problems: readonly Problem[]) => Promise<Part | undefined>,
  jobs: number,
): AsyncGenerator<Part> {
  for await (const part of inOrder(partsOf(whole), run, jobs)) {
    if (!part) return;
    if (part.verdict === whole.verdict && part.file.problems.length > 1) yield* narrow(part, run, jobs);
    yield part;
  }
}
