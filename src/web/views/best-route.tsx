// The best route, or else the shortest tour: a player for it, on a map that edits the case.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { rowsOf, waitingText, type RouteRow } from '../../explain/narration.js';
import { counted } from '../../format/print.js';
import { crossingText, neighbour, type Crossing, type Problem } from '../../model/problem.js';
import { placeAfter } from '../../model/replay.js';
import { Chart } from './chart.js';
import { City } from '../map/city.js';
import { added, crossingOf, moved, placeAt, placeName, removed, type Edit } from '../state/edits.js';
import { isSmall } from '../state/worker-client.js';
import { ARROW_KEYS } from '../controls/keys.js';
import { Compass } from '../map/compass.js';
import { Frame } from '../map/marks.js';
import { Player } from './player.js';
import { cityKey, MapCard, type ViewProps } from './view.js';
import { letterAt, RouteMarks, rowText, statusAt, Status, Timeline } from './timeline.js';

function narration(problem: Problem, rows: readonly RouteRow[], minute: number): string {
  const row = rows[minute - 1] as RouteRow | undefined;
  const late = rows.slice(problem.minutes).filter(({ delivered }) => delivered);
  if (late.length > 0 && minute >= problem.minutes) {
    const left = late.map((one) => letterAt(problem, one)).join(', ');
    const where = crossingText(placeAfter(problem, rows, problem.minutes));
    return `Time runs out at ${where} with ${left} unserved, ${counted(rows.length - problem.minutes, 'minute')} short.`;
  }
  if (!row) return minute === 0 ? `Ada starts at ${crossingText(problem.start)}.` : waitingText(problem, rows.length);
  const passing =
    row.servedAt && late.length === 0
      ? ` and passes ${letterAt(problem, row)} on purpose: minute ${row.servedAt} pays better`
      : '';
  return `${rowText(problem, row)}${passing}.`;
}

export function BestRouteView({ store, problem, answer, minute, onSeek, modes }: ViewProps): JSX.Element {
  const rows = useMemo(() => rowsOf(problem, answer.state === 'solved' ? answer.steps : []), [answer]);
  const route = { problem, rows, minute };
  const isImpossible = rows.length > problem.minutes;
  const lastMinute = answer.state === 'solved' ? Math.max(problem.minutes, rows.length) : 0;
  const { selected } = store;
  const chosen = crossingOf(problem, selected);
  const places = [problem.start, ...problem.customers];
  // During a drag, `problem` is only a preview.
  const stored = store.now.file.at(store.now.index);

  const apply = (make: (from: Problem) => Edit, at?: Crossing): void => {
    const refusal = store.edit(make, 'map');
    const message = refusal ?? store.messageAt('map');
    if (!refusal && at) store.select(placeAt(store.problem, at));
    if (message) store.say('map', message);
  };
  const pick = (crossing: Crossing): void => {
    const place = placeAt(stored, crossing);
    if (place === undefined) apply((from) => added(from, crossing), crossing);
    else store.select(place === selected ? undefined : place);
  };
  const withMove = (from: Crossing, to: Crossing): Edit => moved(stored, placeAt(stored, from) ?? 'start', to);
  const move = (from: Crossing, to: Crossing): void => apply(() => withMove(from, to), to);
  const preview = (from: Crossing, to?: Crossing): Crossing => {
    const shown = to && isSmall(stored) ? withMove(from, to).problem : undefined;
    store.showPreview(shown);
    return shown && to ? to : from;
  };
  const remove = (): void => {
    store.select(undefined);
    if (typeof selected === 'number') apply((from) => removed(from, selected));
  };
  const onKey = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const direction = ARROW_KEYS[key];
    const from = crossingOf(stored, selected);
    if (from && direction && shiftKey) move(from, neighbour(from, direction));
    else if (chosen && (key === 'Delete' || key === 'Backspace')) remove();
    else if (chosen && key === 'Escape') store.select(undefined);
    else return false;
    return true;
  };
  const [seeks, setSeeks] = useState(0);
  const seek = (to: number): void => {
    // The player goes on during a drag, and must not end its preview.
    if (!store.preview) store.select(undefined);
    setSeeks(seeks + 1);
    onSeek(to);
  };

  return (
    <>
      <MapCard
        modes={modes}
        map={
          <City
            key={cityKey(store)}
            size={problem.size}
            around={[...places, ...rows]}
            isWide={store.now.resized === store.now.index}
            framing={store.framing}
            seeks={seeks}
            focus={chosen ?? placeAfter(problem, rows, minute)}
            onPick={pick}
            dragging={{ handles: places, version: store.now, onDrag: preview, onDrop: move }}
            onKey={onKey}
          >
            {(viewport) => (
              <>
                <RouteMarks {...route} viewport={viewport} />
                {chosen && viewport.isShown(chosen) && <Frame at={chosen} kind="selected" />}
              </>
            )}
          </City>
        }
        compass={<Compass tolls={problem.tolls} />}
        controls={<Player minute={minute} last={lastMinute} busyUntil={rows.length} onSeek={seek} />}
      >
        <Status
          {...statusAt(route)}
          {...(minute > problem.minutes && { sum: '', coins: undefined })}
          alert={store.messageAt('map')}
        >
          {chosen && selected !== undefined ? (
            <>
              Selected {placeName(selected)} at {crossingText(chosen)}; drag to move.{' '}
              {selected !== 'start' && <button onClick={remove}>Remove</button>}
            </>
          ) : (
            narration(problem, rows, minute)
          )}
        </Status>
      </MapCard>
      <Timeline {...route} title={isImpossible ? 'The shortest tour' : 'The best route'} onSeek={seek}>
        {answer.state === 'solved' && !isImpossible && (
          <Chart minutes={problem.minutes} minute={minute} steps={rows} onSeek={seek} />
        )}
      </Timeline>
    </>
  );
}
