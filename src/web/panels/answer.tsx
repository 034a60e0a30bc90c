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
const SEE_BELOW = 'See below';

/** A few words for the line above the map in one column, and fewer for when a long total leaves little room. */
type Gist = readonly [text: string, short?: string];

interface Wording {
  headline: string;
  detail: string;
  gist: Gist;
}

function wording(problem: Problem, answer: Answer): Wording {
  if (answer.state === 'solving') return { headline: 'Solving…', detail: answer.progress, gist: [answer.progress] };
  if (answer.state === 'failed') return { headline: answer.headline, detail: answer.reason, gist: [SEE_BELOW] };
  const { coins, steps } = answer;
  if (coins === null) {
    const gist: Gist = [
      `The tour needs ${counted(steps.length, 'minute')}; Ada has ${problem.minutes}.`,
      `Needs ${steps.length} min, has ${problem.minutes}`,
    ];
    return { headline: 'IMPOSSIBLE', detail: impossibleText(problem, steps.length), gist };
  }
  const digits = String(coins).replace('-', '').length;
  const moves = counted(steps.length, 'move');
  const route = `at best, with ${moves} in ${counted(problem.minutes, 'minute')}`;
  return digits > MOST_LARGE
    ? { headline: String(coins), detail: `${route}; ${digits} digits`, gist: [`${digits} digits`] }
    : { headline: String(coins), detail: route, gist: [route, `with ${moves}`] };
}

export function AnswerCard({ problem, answer, example, printed, onReveal }: AnswerProps): JSX.Element {
  const { headline, detail, gist } = onReveal
    ? { headline: '?', detail: '', gist: [''] as Gist }
    : wording(problem, answer);
  const isLong = headline.length > MOST_LARGE;
  const isTold = !onReveal && answer.state === 'solved';
  const yours =
    isTold && printed !== undefined
      ? `Your program: ${printed.slice(0, MOST_PRINTED)}${printed.length > MOST_PRINTED ? '…' : ''}`
      : undefined;
  const yourTone = printed === headline ? 'good' : 'error';
  const advice = isTold ? example?.advice : undefined;
  let [text, short] = gist;
  if (yours) [text, short] = [yours, printed === headline ? 'Yours is right' : 'Yours is wrong'];
  else if (advice) [text, short] = [`A wrong program prints ${example?.wrong}; see below.`, SEE_BELOW];
  // A total without remarks needs no card below the map, as its gist says enough. Screen readers still get it.
  const hasNoTotal = answer.state === 'failed' || (answer.state === 'solved' && answer.coins === null);
  const isPlain = onReveal || !(yours || advice || isLong || hasNoTotal);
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
          <p
            class="gist"
            data-tone={yours && yourTone}
            data-text={text}
            data-short={short ?? text}
            aria-hidden="true"
          />
        )}
      </div>
      <div class={isPlain ? 'unseen' : 'card'}>
        {isLong && (
          <p class="total long digits" tabIndex={0}>
            {headline}
          </p>
        )}
        {!onReveal && (
          <p class="muted">
            {!isPlain && !hasNoTotal && !isLong && <span class="again" data-total={headline} />}
            {detail}
          </p>
        )}
        {yours && <p class={`remark ${yourTone}`}>{yours}</p>}
        {advice && (
          <p class="remark">
            <strong>{example?.rule}</strong> A wrong program prints <strong class="error">{example?.wrong}</strong>.{' '}
            {advice}
          </p>
        )}
      </div>
    </section>
  );
}
