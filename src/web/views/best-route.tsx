// The best route, or else the shortest tour: a player for it, on a map that edits the case.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { scenesOf, waitingText, type Scene } from '../../explain/narration.js';
import { counted } from '../../format/print.js';
import { crossingText, neighbour, type Crossing, type Problem } from '../../model/problem.js';
import { Chart } from './chart.js';
import { City } from '../map/city.js';
import { added, crossingOf, moved, placeAt, placeName, removed, type Edit } from '../state/edits.js';
import { ARROW_KEYS } from '../controls/keys.js';
import { Frame, scaleOf } from '../map/marks.js';
import { Player } from './player.js';
import { Stage, type ViewProps } from './view.js';
import { letterAt, placeAfter, RouteMarks, sceneText, standing, Status, Timeline } from './timeline.js';

function narration(problem: Problem, scenes: readonly Scene[], minute: number): string {
  const scene = scenes[minute - 1] as Scene | undefined;
  const late = scenes.slice(problem.minutes).filter(({ delivered }) => delivered);
  if (late.length > 0 && minute >= problem.minutes) {
    const left = late.map((one) => letterAt(problem, one)).join(', ');
    const where = crossingText(placeAfter(problem, scenes, problem.minutes));
    return `Time runs out at ${where} with ${left} unserved, ${counted(scenes.length - problem.minutes, 'minute')} short.`;
  }
  if (!scene)
    return minute === 0 ? `Ada starts at ${crossingText(problem.start)}.` : waitingText(problem, scenes.length);
  const passing =
    scene.servedAt && late.length === 0
      ? ` and passes ${letterAt(problem, scene)} on purpose: minute ${scene.servedAt} pays better`
      : '';
  return `${sceneText(problem, scene)}${passing}.`;
}

export function Watch({ store, problem, answer, minute, onSeek, modes }: ViewProps): JSX.Element {
  const scenes = useMemo(() => scenesOf(problem, answer.state === 'solved' ? answer.steps : []), [answer]);
  const route = { problem, scenes, minute };
  const isImpossible = scenes.length > problem.minutes;
  const { selected } = store;
  const chosen = crossingOf(problem, selected);
  const places = [problem.start, ...problem.customers];

  const apply = (make: (from: Problem) => Edit, at?: Crossing): void => {
    const refusal = store.edit(make, 'map');
    if (refusal) store.say('map', refusal);
    else if (at) store.select(placeAt(store.problem, at));
  };
  const pick = (crossing: Crossing): void => {
    const place = placeAt(problem, crossing);
    if (place === undefined) apply((from) => added(from, crossing), crossing);
    else store.select(place === selected ? undefined : place);
  };
  const drag = (from: Crossing, to: Crossing): void =>
    apply((old) => moved(old, placeAt(old, from) ?? 'start', to), to);
  const remove = (): void => {
    store.select(undefined);
    if (typeof selected === 'number') apply((from) => removed(from, selected));
  };
  const onKey = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const direction = ARROW_KEYS[key];
    if (chosen && direction && shiftKey) drag(chosen, neighbour(chosen, direction));
    else if (chosen && (key === 'Delete' || key === 'Backspace')) remove();
    else if (chosen && key === 'Escape') store.select(undefined);
    else return false;
    return true;
  };
  const seek = (to: number): void => {
    store.select(undefined);
    onSeek(to);
  };

  return (
    <>
      <Stage
        modes={modes}
        map={
          <City
            problem={problem}
            around={[...places, ...scenes]}
            focus={chosen ?? placeAfter(problem, scenes, minute)}
            handles={places}
            onPick={pick}
            onDrag={drag}
            onKey={onKey}
          >
            {(view, isShown) => (
              <>
                <RouteMarks {...route} view={view} isShown={isShown} />
                {chosen && isShown(chosen) && <Frame at={chosen} scale={scaleOf(view)} kind="selected" />}
              </>
            )}
          </City>
        }
      >
        <Status
          {...standing(route)}
          {...(minute > problem.minutes && { sum: '', coins: undefined })}
          alert={store.messageAt('map')}
        >
          {chosen && selected !== undefined ? (
            <>
              Selected {placeName(selected)} at {crossingText(chosen)}; drag to move.{' '}
              {selected !== 'start' && <button onClick={remove}>Remove</button>}
            </>
          ) : (
            narration(problem, scenes, minute)
          )}
        </Status>
        <Player
          minute={minute}
          last={answer.state === 'solved' ? Math.max(problem.minutes, scenes.length) : 0}
          busyUntil={scenes.length}
          onSeek={seek}
        />
      </Stage>
      <Timeline {...route} title={isImpossible ? 'The shortest tour' : 'The best route'} onSeek={seek}>
        {answer.state === 'solved' && !isImpossible && (
          <Chart minutes={problem.minutes} minute={minute} steps={scenes} onSeek={seek} />
        )}
      </Timeline>
    </>
  );
}
