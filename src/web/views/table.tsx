// The plain table, one entry at a time, with what competed for it.
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { candidatesFor, type Candidate } from '../../explain/candidates.js';
import { servedText } from '../../explain/grids.js';
import { customerLetter } from '../../explain/map.js';
import { abridged } from '../../explain/narration.js';
import { crossingText } from '../../model/problem.js';
import { placeAfter, servedSets } from '../../model/replay.js';
import { layersOf, stateOf } from '../../solver/table.js';
import { Compass } from '../map/compass.js';
import { isSmall } from '../state/worker-client.js';
import { MOST_DIGITS } from './chart.js';
import { Player } from './player.js';
import { Recurrence, type Entry } from './recurrence.js';
import { Status, sumText } from './timeline.js';
import { MapCard, type ViewProps } from './view.js';

function candidateText({ move, from, delivered }: Candidate): string {
  return move === 'stay' ? 'stay' : `${move} from ${crossingText(from)}${delivered ? ', deliver' : ''}`;
}

export function TableView({ problem, answer, minute: wanted, onSeek, modes }: ViewProps): JSX.Element {
  const layers = useMemo(() => (isSmall(problem) ? [...layersOf(problem)] : []), [problem]);
  const [choice, setChoice] = useState<Omit<Entry, 'minute'>>();
  useEffect(() => setChoice(undefined), [problem]);
  const compass = <Compass tolls={problem.tolls} />;
  if (layers.length === 0) {
    return (
      <MapCard modes={modes} map={<div class="picture" />} compass={compass}>
        <Status problem={problem} minute={0}>
          This case's table is too large to show. Any case within the contest's limits fits.
        </Status>
      </MapCard>
    );
  }

  const minute = Math.min(wanted, problem.minutes);
  const isImpossible = answer.state === 'solved' && answer.coins === null;
  const steps = answer.state === 'solved' && !isImpossible ? answer.steps : [];
  const everyone = (1 << problem.customers.length) - 1;
  const routeSet = isImpossible ? everyone : (servedSets(problem, steps.slice(0, minute)).pop() ?? 0);
  const { served, crossing } = choice ?? { served: routeSet, crossing: placeAfter(problem, steps, minute) };
  const coins = layers[minute][stateOf(problem, crossing, served)];
  const { move = 'stay', delivered = false } = steps.at(minute - 1) ?? {};
  const isRoutes = (one: Candidate): boolean => !choice && one.move === move && one.delivered === delivered;
  // A tie goes to the move that the route makes.
  const isFirst = (one: Candidate): number => Number(isRoutes(one) && one.coins === coins);
  const candidates = minute > 0 ? candidatesFor(problem, layers[minute - 1], crossing, served) : [];
  candidates.sort((a, b) => isFirst(b) - isFirst(a));
  const winner = candidates.at(0);
  const choose = (entry: Entry): void => {
    setChoice({ served: entry.served, crossing: entry.crossing });
    onSeek(entry.minute);
  };
  const message = (): string => {
    const state = `${crossingText(crossing)} with ${servedText(served)} served`;
    if (isImpossible && served === everyone) return 'No entry with everyone served is reached: it is IMPOSSIBLE.';
    if (coins === undefined) return `No route reaches ${state} by this minute.`;
    if (!winner) return 'At minute 0 only the start is reached.';
    const taken = candidates.find(isRoutes) ?? winner;
    const aside = taken === winner ? '' : ` The route takes "${candidateText(taken)}", as a division evens that out.`;
    return `${state}: the winner is "${candidateText(winner)}".${aside}`;
  };

  const sets = (
    <div class="row sets" role="group" aria-label="Served set">
      {problem.customers.length > 0 && <span class="muted">Served</span>}
      {problem.customers.map((_, index) => (
        <button
          key={index}
          aria-pressed={(served & (1 << index)) !== 0}
          onClick={() => setChoice({ crossing, served: served ^ (1 << index) })}
        >
          {customerLetter(index)}
        </button>
      ))}
      <button aria-pressed={!choice} onClick={() => setChoice(choice ? undefined : { served, crossing })}>
        Follow the route
      </button>
    </div>
  );
  return (
    <>
      <MapCard
        modes={
          <>
            {modes}
            {sets}
          </>
        }
        map={
          <Recurrence
            problem={problem}
            layers={layers}
            entry={{ minute, served, crossing }}
            candidates={candidates}
            onChoose={choose}
          />
        }
        compass={compass}
        controls={<Player minute={minute} last={problem.minutes} busyUntil={problem.minutes} onSeek={onSeek} />}
      >
        <Status
          problem={problem}
          minute={minute}
          coins={coins}
          sum={winner && sumText(problem, winner.before, winner.move, winner.payment, winner.coins)}
        >
          {message()}
        </Status>
      </MapCard>
      <section class="card details" aria-labelledby="details-title">
        <h2 id="details-title">Candidates for {crossingText(crossing)}</h2>
        <p class="muted">
          An entry is the largest of its candidates, which come from the minute before. Yellow entries have just
          improved. {winner ? 'Choose a candidate to trace it back.' : 'This entry has no candidate.'}
        </p>
        <ol class="pane candidates">
          {candidates.map((one, index) => (
            <li key={index}>
              <button
                aria-current={one === winner}
                onClick={() => choose({ minute: minute - 1, served: one.served, crossing: one.from })}
              >
                <span class={one.coins === coins ? 'good' : undefined}>
                  {candidateText(one)}
                  {one === winner ? ' ✓' : one.coins === coins && ' (tie)'}
                </span>
                <span class="muted">served {servedText(one.served)}</span>
                <code>
                  {sumText(problem, one.before, one.move, one.payment, one.coins) || abridged(one.coins, MOST_DIGITS)}
                </code>
              </button>
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}
