// The best route: a player for it, on a map that edits the case.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { crossingText, customerAt, isInside, neighbour, type Crossing, type Problem } from '../model/problem.js';
import type { Step } from '../model/replay.js';
import { ARROW_KEYS, City } from './city.js';
import { Choice } from './controls.js';
import { edited, toggleCustomer } from './edits.js';
import { Timeline } from './timeline.js';

const TOOLS = { customer: 'Customer', start: 'Start' };
const HELP = 'Click a crossing to add or remove a customer, or to move the start. With keys: arrows, then Enter.';
const MINUTE_MS = 600;

function Player({
  minute,
  last,
  onSeek,
}: {
  minute: number;
  last: number;
  onSeek: (minute: number) => void;
}): JSX.Element {
  const [started, setStarted] = useState(false);
  const playing = started && minute < last;
  useEffect(() => {
    if (!playing) return setStarted(false);
    const timer = setTimeout(() => onSeek(minute + 1), MINUTE_MS);
    return () => clearTimeout(timer);
  }, [playing, minute]);
  const seek = (to: number): void => {
    setStarted(false);
    onSeek(Math.max(0, Math.min(last, to)));
  };
  const toggle = (): void => {
    if (minute === last) onSeek(0);
    setStarted(!playing);
  };
  return (
    <div class="player">
      <button class="primary" disabled={last === 0} onClick={toggle}>
        {playing ? 'Pause' : 'Play'}
      </button>
      <button aria-label="Step back" aria-disabled={minute === 0} onClick={() => seek(minute - 1)}>
        ←
      </button>
      <button aria-label="Step forward" aria-disabled={minute === last} onClick={() => seek(minute + 1)}>
        →
      </button>
      <input
        type="range"
        aria-label="Minute"
        min={0}
        max={last}
        value={minute}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

interface WatchProps {
  problem: Problem;
  /** Undefined while there is no route. */
  steps: readonly Step[] | undefined;
  modes: JSX.Element;
  onChange: (problem: Problem) => void;
}

export function Watch({ problem, steps, modes, onChange }: WatchProps): JSX.Element {
  const [tool, setTool] = useState<keyof typeof TOOLS>('customer');
  const [aim, setAim] = useState<Crossing>();
  const [refusal, setRefusal] = useState({ problem, text: '' });
  const [position, setPosition] = useState({ steps, minute: 0 });
  // A new route shows whole, until the player is used on it.
  const minute = position.steps === steps ? position.minute : (steps?.length ?? 0);
  const cursor = aim && isInside(aim, problem.size) ? aim : undefined;

  const pick = (crossing: Crossing): void => {
    const edit = tool === 'start' ? edited(problem, { start: crossing }) : toggleCustomer(problem, crossing);
    if (typeof edit === 'string') setRefusal({ problem, text: edit });
    else onChange(edit);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = ARROW_KEYS[event.key];
    if (event.altKey || event.metaKey || (!direction && event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    const next = direction ? neighbour(cursor ?? problem.start, direction) : (cursor ?? problem.start);
    setAim(isInside(next, problem.size) ? next : (cursor ?? problem.start));
    if (!direction) pick(next);
  };

  return (
    <>
      <section class="card stage" aria-label="City">
        <div class="bar">
          {modes}
          <div class="row">
            <span class="muted">Place</span>
            <Choice label="Place" options={TOOLS} value={tool} onChange={setTool} />
          </div>
        </div>
        <City
          problem={problem}
          steps={steps ?? []}
          minute={minute}
          cursor={cursor}
          help={HELP}
          onPick={pick}
          onKeyDown={onKeyDown}
          onBlur={() => setAim(undefined)}
        />
        <p class="unseen" aria-live="polite">
          {cursor && `${crossingText(cursor)}${customerAt(problem, cursor) ? ', customer' : ''}`}
        </p>
        <p class="error" role="alert">
          {refusal.problem === problem && refusal.text}
        </p>
        <Player
          minute={minute}
          last={steps ? problem.minutes : 0}
          onSeek={(to) => setPosition({ steps, minute: to })}
        />
      </section>
      <Timeline problem={problem} steps={steps ?? []} minute={minute} />
    </>
  );
}
