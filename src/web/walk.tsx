// "Try it yourself": the user's own route, scored by the rules.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { counted } from '../format/print.js';
import { brief } from '../explain/story.js';
import { DIRECTIONS, neighbour, sameCrossing, type Crossing, type Problem } from '../model/problem.js';
import { follow, type Move, type Replay, type Solution } from '../model/replay.js';
import { ARROW_KEYS, ARROWS, City } from './city.js';
import { Timeline } from './timeline.js';

const HELP =
  'Tap a crossing next to Ada to walk, and her own to deliver. With keys: arrows, D delivers, W waits, U undoes.';

function comparison(problem: Problem, walk: Replay, best: Solution | undefined): string {
  const left = problem.minutes - walk.steps.length;
  if (best?.coins === null) return 'No route serves every customer in time.';
  if (walk.status === 'unserved') {
    const waiting = counted(walk.unserved.length, 'customer');
    return left > 0 ? `${waiting} to serve in ${counted(left, 'minute')}.` : `Time is up with ${waiting} unserved.`;
  }
  const yours = `All delivered, with ${brief(walk.coins)} coins`;
  if (!best) return `${yours}.`;
  if (walk.coins === best.coins) return `${yours}. That is the optimum!`;
  return `${yours}: ${brief(best.coins - walk.coins)} short of the optimum, with ${counted(left, 'minute')} left.`;
}

interface WalkProps {
  problem: Problem;
  best: Solution | undefined;
  /** The moves after each action, so that a delivery is undone on its own. */
  history: readonly (readonly Move[])[];
  modes: JSX.Element;
  onHistory: (history: WalkProps['history']) => void;
}

export function Walk({ problem, best, history, modes, onHistory }: WalkProps): JSX.Element {
  const [refusal, setRefusal] = useState({ history, text: '' });
  const moves = history.at(-1) ?? [];
  const walk = follow(problem, moves);
  const ada = walk.steps.at(-1) ?? problem.start;
  const canDeliver = walk.status === 'unserved' && walk.unserved.some((customer) => sameCrossing(customer, ada));

  const attempt = (next: readonly Move[]): void => {
    const result = follow(problem, next);
    if (result.status === 'illegal') setRefusal({ history, text: `Not allowed: ${result.reason}.` });
    else onHistory([...history, next]);
  };
  const go = (move: Move['move']): void => attempt([...moves, { move }]);
  const undo = (): void => onHistory(history.slice(0, -1));
  const deliver = (): void => {
    if (canDeliver)
      attempt(moves.map((move, index) => (index === moves.length - 1 ? { ...move, delivered: true } : move)));
    else setRefusal({ history, text: 'No customer is waiting here.' });
  };
  const pick = (crossing: Crossing): void => {
    const direction = DIRECTIONS.find((way) => sameCrossing(neighbour(ada, way), crossing));
    if (direction) go(direction);
    else if (sameCrossing(ada, crossing)) deliver();
  };

  useLayoutEffect(() => {
    const actions: Record<string, (() => void) | undefined> = {
      d: deliver,
      w: () => go('stay'),
      u: undo,
      backspace: undo,
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (
        event.ctrlKey ||
        event.metaKey ||
        event.altKey ||
        (event.target as Element).closest('input, select, textarea, .moves')
      )
        return;
      const direction = ARROW_KEYS[event.key];
      const action = direction ? () => go(direction) : actions[event.key.toLowerCase()];
      if (action) event.preventDefault();
      action?.();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });

  return (
    <>
      <section class="card stage" aria-label="City">
        <div class="bar">{modes}</div>
        <City problem={problem} steps={walk.steps} minute={moves.length} help={HELP} onPick={pick} />
        <div class="pad">
          {DIRECTIONS.map((direction) => (
            <button key={direction} onClick={() => go(direction)}>
              <span aria-hidden="true">{ARROWS[direction]}</span> {direction}
            </button>
          ))}
          <button class={canDeliver ? 'primary' : undefined} aria-disabled={!canDeliver} onClick={deliver}>
            Deliver
          </button>
          <button onClick={() => go('stay')}>Wait</button>
          <button aria-disabled={history.length === 0} onClick={undo}>
            Undo
          </button>
          <button aria-disabled={moves.length === 0} onClick={() => moves.length > 0 && attempt([])}>
            Restart
          </button>
        </div>
        <p
          id="comparison"
          class={walk.status === 'complete' && walk.coins === best?.coins ? 'verdict good' : 'verdict'}
          role="status"
        >
          {comparison(problem, walk, best)}
        </p>
        <p class="error" role="alert">
          {refusal.history === history && refusal.text}
        </p>
      </section>
      <Timeline problem={problem} steps={walk.steps} minute={moves.length} best={best?.steps ?? []} />
    </>
  );
}
