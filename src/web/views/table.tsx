// The plain table on the map: one minute and served set at a time, with what competed for an entry.
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { candidatesFor, type Candidate } from '../../explain/candidates.js';
import { servedText } from '../../explain/grids.js';
import { customerLetter } from '../../explain/map.js';
import { abridged, scientific } from '../../explain/narration.js';
import { crossingsOf, crossingText, sameCrossing, type Crossing } from '../../model/problem.js';
import { servedSets } from '../../model/replay.js';
import { layersOf, stateOf, type Layer } from '../../solver/table.js';
import { MOST_DIGITS } from './chart.js';
import { City } from '../map/city.js';
import { Lanes, Marker, Places, scaleOf, type Trip } from '../map/marks.js';
import { Player } from './player.js';
import { isSmall } from '../state/worker-client.js';
import { MapCard, type ViewProps } from './view.js';
import { placeAfter, Status, sumText } from './timeline.js';

/** In a wider view, entries are dots. */
const MOST_LEGIBLE_SPAN = 14;

function candidateText({ move, from, delivered }: Candidate): string {
  return move === 'stay' ? 'stay' : `${move} from ${crossingText(from)}${delivered ? ', deliver' : ''}`;
}

export function TableView({ problem, answer, minute: wanted, onSeek, modes }: ViewProps): JSX.Element {
  const layers = useMemo(() => (isSmall(problem) ? [...layersOf(problem)] : []), [problem]);
  const [choice, setChoice] = useState<{ served?: number; crossing?: Crossing }>({});
  useEffect(() => setChoice({}), [problem]);

  const minute = Math.min(wanted, problem.minutes);
  const steps = answer.state === 'solved' && answer.coins !== null ? answer.steps : [];
  const onRoute = {
    served: servedSets(problem, steps.slice(0, minute)).pop() ?? 0,
    crossing: placeAfter(problem, steps, minute),
  };
  const { served, crossing } = { ...onRoute, ...choice };
  const entryAt = (at: Crossing, when = minute): bigint | undefined =>
    (layers[when] as Layer | undefined)?.[stateOf(problem, at, served)];
  const coins = entryAt(crossing);
  const candidates =
    minute > 0 && layers.length > 0 ? candidatesFor(problem, layers[minute - 1], crossing, served) : [];
  const winner = candidates.at(0);
  const trips = candidates.map((one): Trip => ({ ...one, stage: one === winner ? 'now' : 'ahead' }));
  const goBack = (to: Candidate): void => {
    setChoice({ served: to.served, crossing: to.from });
    onSeek(minute - 1);
  };
  const state = `${crossingText(crossing)} with ${servedText(served)} served`;
  const message = (): string => {
    if (layers.length === 0)
      return "This case's table is too large to show. Any case within the contest's limits fits.";
    if (coins === undefined) return `No route reaches ${state} by this minute.`;
    return winner ? `${state}: the winner is "${candidateText(winner)}".` : 'At minute 0 only the start is reached.';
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
      <button aria-pressed={!choice.crossing} onClick={() => setChoice(choice.crossing ? {} : onRoute)}>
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
            {layers.length > 0 && sets}
          </>
        }
        map={
          <City
            problem={problem}
            around={[crossing]}
            focus={crossing}
            onPick={(picked) => setChoice({ served, crossing: picked })}
          >
            {(view, isShown) => (
              <>
                <Lanes
                  trips={trips.filter(
                    ({ from }, index) => trips.findIndex((other) => sameCrossing(other.from, from)) === index,
                  )}
                  view={view}
                />
                {crossingsOf(problem.size)
                  .filter(isShown)
                  .map((at) => {
                    const entry = entryAt(at);
                    const isChosen = sameCrossing(at, crossing);
                    if (entry === undefined && !isChosen) return null;
                    const text = entry === undefined || view.span > MOST_LEGIBLE_SPAN ? '' : scientific(entry, 6);
                    const kind = `entry${entry !== entryAt(at, minute - 1) ? ' improved' : ''}${isChosen ? ' chosen' : ''}`;
                    const width = Math.max(44, Math.min(88, 14 + 11 * text.length));
                    return (
                      <Marker key={crossingText(at)} at={at} scale={Math.min(1, scaleOf(view))} kind={kind}>
                        <rect x={-width / 2} y={-20} width={width} height={40} rx={9} />
                        <text style={{ fontSize: text.length > 3 ? 19 : 24 }}>{text}</text>
                      </Marker>
                    );
                  })}
                <Places problem={problem} scale={scaleOf(view)} served={served} isShown={isShown} aside />
              </>
            )}
          </City>
        }
      >
        <Status
          problem={problem}
          minute={minute}
          coins={coins}
          sum={winner && sumText(problem, winner.before, winner.move, winner.payment, winner.coins)}
        >
          {message()}
        </Status>
        <Player
          minute={minute}
          last={layers.length > 0 ? problem.minutes : 0}
          busyUntil={problem.minutes}
          onSeek={onSeek}
        />
      </MapCard>
      <section class="card details" aria-labelledby="details-title">
        <h2 id="details-title">Candidates for {crossingText(crossing)}</h2>
        <p class="muted">
          An entry is the most coins by this minute, with just this set served. Yellow ones have just improved. Choose a
          candidate to trace it back.
        </p>
        <ol class="pane candidates">
          {candidates.map((one, index) => (
            <li key={index}>
              <button aria-current={one === winner} onClick={() => goBack(one)}>
                <span class={one.coins === coins ? 'good' : undefined}>
                  {candidateText(one)}
                  {one === winner ? ' ✓' : one.coins === coins && ' (tie)'}
                </span>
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
