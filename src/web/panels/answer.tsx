import type { JSX } from 'preact';
import { impossibleText } from '../../explain/narration.js';
import { counted } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import type { Example } from '../state/examples.js';
import type { Answer } from '../state/answer.js';

interface AnswerProps {
  problem: Problem;
  answer: Answer;
  example?: Example;
  /** What the user's program printed for this case. */
  printed?: string;
  /** Given while the answer is hidden. */
  onReveal?: () => void;
}

const MOST_LARGE = 16;

function wording(problem: Problem, answer: Answer): [string, string] {
  if (answer.state === 'solving') return ['Solving…', answer.progress];
  if (answer.state === 'failed') return [answer.headline, answer.reason];
  const { coins, steps } = answer;
  if (coins === null) return ['IMPOSSIBLE', impossibleText(problem, steps.length)];
  const digits = String(coins).replace('-', '').length;
  const route = `at best, with ${counted(steps.length, 'move')} in ${counted(problem.minutes, 'minute')}`;
  return [String(coins), digits > MOST_LARGE ? `${route}; ${digits} digits` : route];
}

export function AnswerCard({ problem, answer, example, printed, onReveal }: AnswerProps): JSX.Element {
  const [headline, detail] = onReveal ? ['?', ''] : wording(problem, answer);
  const isLong = headline.length > MOST_LARGE;
  const isTold = !onReveal && answer.state === 'solved';
  return (
    <section
      class="card answer"
      aria-labelledby="answer-title"
      aria-live="polite"
      aria-busy={answer.state === 'solving'}
    >
      <h2 id="answer-title">Answer</h2>
      <p id="answer" class={isLong ? 'total long' : 'total'} tabIndex={isLong ? 0 : undefined}>
        {headline}
      </p>
      {onReveal ? <button onClick={onReveal}>Show the optimum</button> : <p class="muted">{detail}</p>}
      {isTold && printed !== undefined && (
        <p class={printed === headline ? 'remark good' : 'remark error'}>
          Your program: {printed.slice(0, 40)}
          {printed.length > 40 && '…'}
        </p>
      )}
      {isTold && example?.advice && (
        <p class="remark">
          A wrong program prints <strong class="error">{example.wrong}</strong>. {example.advice}
        </p>
      )}
    </section>
  );
}
