// Solves small cases at once, and others in a worker, which is ended if the answer is no longer wanted.
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Problem } from '../../model/problem.js';
import { entriesOf, MOST_ENTRIES } from '../../solver/table.js';
import { answerOf, type Answer } from './answer.js';

/** The bundled worker.ts, put in by the build: a page on file:// may not load a worker's file. */
declare const WORKER_SOURCE: string;

export const SOLVING: Answer = { state: 'solving', progress: '' };
const NO_WORKER: Answer = {
  state: 'failed',
  headline: 'Not solved',
  reason:
    "This page is not allowed to start a worker, which a case this far past the contest's limits needs. Save the page and open the file.",
};
const CRASHED: Answer = { state: 'failed', headline: 'Not solved', reason: 'The solver stopped unexpectedly.' };
const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** Whether even the plain table is quick, as it is within the contest's limits. */
export function isSmall(problem: Problem): boolean {
  return entriesOf(problem) <= MOST_ENTRIES;
}

/** Returns a way to stop it. */
export function solveInWorker(problem: Problem, onAnswer: (answer: Answer) => void): () => void {
  try {
    const worker = new Worker(workerUrl);
    let hasStarted = false;
    worker.onmessage = ({ data: answer }: MessageEvent<Answer>) => {
      hasStarted = true;
      if (answer.state !== 'solving') worker.terminate();
      onAnswer(answer);
    };
    worker.onerror = () => onAnswer(hasStarted ? CRASHED : NO_WORKER);
    worker.postMessage(problem);
    return () => worker.terminate();
  } catch {
    onAnswer(NO_WORKER);
    return () => undefined;
  }
}

export function useAnswer(problem: Problem): Answer {
  const atOnce = useMemo(() => (isSmall(problem) ? answerOf(problem) : undefined), [problem]);
  const [latest, setLatest] = useState({ problem, answer: SOLVING });
  useEffect(() => (atOnce ? undefined : solveInWorker(problem, (answer) => setLatest({ problem, answer }))), [problem]);
  return atOnce ?? (latest.problem === problem ? latest.answer : SOLVING);
}
