// A route minute by minute: the present minute in large, the chart, and the table of moves.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { tollText } from '../format/print.js';
import { brief, scenesOf, waitingText, type Scene } from '../explain/story.js';
import { crossingText, type Problem } from '../model/problem.js';
import type { Step } from '../model/replay.js';
import { Chart, MOST_DIGITS } from './chart.js';

interface TimelineProps {
  problem: Problem;
  steps: readonly Step[];
  minute: number;
  /** Given when `steps` are the user's own walk. */
  best?: readonly Step[];
}

function sentence(scene: Scene, isOptimal: boolean): string {
  const move = `Ada ${scene.move === 'stay' ? 'stays at' : `goes ${scene.move} to`} ${crossingText(scene)}`;
  if (scene.delivered) return `${move} and delivers for ${scene.customer?.payment}.`;
  if (!scene.customer) return `${move}.`;
  return isOptimal
    ? `${move} and passes on purpose: minute ${scene.servedAt} pays better.`
    : `${move}, where a customer waits.`;
}

export function Timeline({ problem, steps, minute, best }: TimelineProps): JSX.Element {
  const scenes = scenesOf(problem, steps, MOST_DIGITS);
  const scene = minute > 0 ? scenes.at(minute - 1) : undefined;
  const coins = (scene ?? scenes.slice(0, minute).at(-1))?.coins ?? 0n;
  const idle = minute === 0 ? `Ada starts at ${crossingText(problem.start)}.` : waitingText(problem, steps.length);
  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Not scrollIntoView, which would move the page too.
    const row = pane.current?.querySelectorAll('tr')[Math.min(minute, steps.length)];
    if (row) pane.current?.scrollTo(0, row.offsetTop - pane.current.clientHeight / 2);
  }, [minute, steps]);

  return (
    <section class="card timeline" aria-labelledby="minute">
      <h2 id="minute">
        Minute {minute} of {problem.minutes}
      </h2>
      <div class="now" aria-live="polite">
        <p class="sum">
          <span id="sum">{scene?.sum || 'no toll'}</span>
          <span>
            <strong id="coins">{brief(coins, MOST_DIGITS)}</strong> coins
          </span>
        </p>
        <p class="muted">{scene ? sentence(scene, !best) : idle}</p>
      </div>
      <Chart minutes={problem.minutes} minute={minute} steps={steps} best={best} />
      <div class="moves" ref={pane} tabIndex={0} role="group" aria-label="Moves">
        <table>
          <thead>
            <tr>
              <th>Min</th>
              <th>Move</th>
              <th>Toll</th>
              <th>Pizza</th>
              <th>Coins</th>
            </tr>
          </thead>
          <tbody>
            {scenes.map((row) => (
              <tr key={row.minute} aria-current={row.minute === minute}>
                <td>{row.minute}</td>
                <td>{row.move}</td>
                <td>{row.move !== 'stay' && tollText(problem.tolls[row.move])}</td>
                <td class={row.delivered ? 'good' : 'muted'}>
                  {row.customer && (row.delivered ? `+${row.customer.payment}` : 'pass')}
                </td>
                <td>{brief(row.coins, MOST_DIGITS)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
