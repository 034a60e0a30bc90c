import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../format/print.js';
import { impossibleText } from '../explain/story.js';
import type { Problem } from '../model/problem.js';
import type { Answer } from './worker.js';

/** The bundled worker.ts, put in by the build: a page on file:// may not load a worker's file. */
declare const WORKER_SOURCE: string;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
const SOLVING: Answer = { state: 'solving', percent: 0 };
let idle: Worker | undefined;

/** Solves in a worker, which is ended if the problem changes before it is done. */
export function useAnswer(problem: Problem): Answer {
  const [latest, setLatest] = useState({ problem, answer: SOLVING });
  useEffect(() => {
    const worker = idle ?? new Worker(workerUrl);
    idle = undefined;
    worker.onmessage = ({ data: answer }: MessageEvent<Answer>) => {
      if (answer.state !== 'solving') idle = worker;
      setLatest({ problem, answer });
    };
    worker.onerror = () =>
      setLatest({ problem, answer: { state: 'failed', reason: 'the solver stopped unexpectedly' } });
    worker.postMessage(problem);
    return () => {
      if (idle !== worker) worker.terminate();
    };
  }, [problem]);
  return latest.problem === problem ? latest.answer : SOLVING;
}

function wording(problem: Problem, answer: Answer): [string, string] {
  if (answer.state === 'solving') return ['Solving…', answer.percent > 0 ? `${answer.percent}% done` : ''];
  if (answer.state === 'failed') return ['Too large', `Stopped: ${answer.reason}. Try fewer customers or minutes.`];
  const { solution } = answer;
  if (solution.coins === null) return ['IMPOSSIBLE', impossibleText(problem, solution.minutesNeeded)];
  const moves = counted(solution.steps.length, 'move');
  return [String(solution.coins), `coins at best, with ${moves} in ${counted(problem.minutes, 'minute')}`];
}

export function AnswerCard({ problem, answer }: { problem: Problem; answer: Answer }): JSX.Element {
  const [headline, detail] = wording(problem, answer);
  return (
    <section class="card answer" aria-labelledby="answer-title">
      <h2 id="answer-title">Answer</h2>
      <div aria-live="polite" aria-busy={answer.state === 'solving'}>
        <p id="answer" class={headline.length > 16 ? 'total long' : 'total'}>
          {headline}
        </p>
        <p class="muted">{detail || '\u00a0'}</p>
      </div>
    </section>
  );
}
