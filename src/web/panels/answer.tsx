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
const MOST_PRINTED = 40;

/** A `gist` has a few words, for the one line that a small screen has above the map. */
interface Wording {
  headline: string;
  detail: string;
  gist: string;
}

function wording(problem: Problem, answer: Answer): Wording {
  if (answer.state === 'solving') return { headline: 'Solving…', detail: answer.progress, gist: answer.progress };
  if (answer.state === 'failed')
    return { headline: answer.headline, detail: answer.reason, gist: 'See below the map.' };
  const { coins, steps } = answer;
  if (coins === null) {
    const gist = `The tour needs ${counted(steps.length, 'minute')}.`;
    return { headline: 'IMPOSSIBLE', detail: impossibleText(problem, steps.length), gist };
  }
  const digits = String(coins).replace('-', '').length;
  const moves = `at best, with ${counted(steps.length, 'move')}`;
  const route = `${moves} in ${counted(problem.minutes, 'minute')}`;
  return digits > MOST_LARGE
    ? { headline: String(coins), detail: `${route}; ${digits} digits`, gist: `${digits} digits` }
    : { headline: String(coins), detail: route, gist: moves };
}

const HIDDEN: Wording = { headline: '?', detail: '', gist: '' };

export function AnswerCard({ problem, answer, example, printed, onReveal }: AnswerProps): JSX.Element {
  const { headline, detail, gist } = onReveal ? HIDDEN : wording(problem, answer);
  const isLong = headline.length > MOST_LARGE;
  const isTold = !onReveal && answer.state === 'solved';
  const yours =
    isTold && printed !== undefined
      ? `Your program: ${printed.slice(0, MOST_PRINTED)}${printed.length > MOST_PRINTED ? '…' : ''}`
      : undefined;
  const yourTone = printed === headline ? 'good' : 'error';
  const wrong = isTold && example?.advice ? `A wrong program prints ${example.wrong}; see below.` : undefined;
  // A plain answer needs no card below the map, as its gist says enough.
  const isPlain = onReveal || !(yours || wrong || isLong || answer.state === 'failed');
  return (
    <section
      class="card answer"
      aria-labelledby="answer-title"
      aria-live="polite"
      aria-busy={answer.state === 'solving'}
    >
      <div class="card headline">
        <h2 id="answer-title">Answer</h2>
        <p id="answer" class={isLong ? 'total long' : 'total'} tabIndex={isLong ? 0 : undefined}>
          {headline}
        </p>
        {onReveal ? (
          <button onClick={onReveal}>Show the optimum</button>
        ) : (
          <p class="gist" data-tone={yours && yourTone} data-text={yours ?? wrong ?? gist} aria-hidden="true" />
        )}
      </div>
      <div class={isPlain ? 'card plain' : 'card'}>
        {isLong && (
          <p class="total long digits" tabIndex={0}>
            {headline}
          </p>
        )}
        {!onReveal && <p class="muted">{detail}</p>}
        {yours && <p class={`remark ${yourTone}`}>{yours}</p>}
        {wrong && (
          <p class="remark">
            A wrong program prints <strong class="error">{example?.wrong}</strong>. {example?.advice}
          </p>
        )}
      </div>
    </section>
  );
}
