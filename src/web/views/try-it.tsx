// "Try it yourself": the user's own route, scored by the rules.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { firstLoss, movesOf, bestContinuation, type Action } from '../../explain/hints.js';
import { abridged, rowsOf, scientific } from '../../explain/narration.js';
import { counted } from '../../format/print.js';
import {
  DIRECTIONS,
  distance,
  neighbour,
  sameCrossing,
  type Crossing,
  type Direction,
  type Problem,
} from '../../model/problem.js';
import { follow, placeAfter, type Replay } from '../../model/replay.js';
import { minutesNeeded } from '../../solver/solve.js';
import { Chart } from './chart.js';
import { City } from '../map/city.js';
import { Compass } from '../map/compass.js';
import { Button } from '../controls/controls.js';
import { ARROW_KEYS, letterOf, useKeys } from '../controls/keys.js';
import { toFragment } from '../state/link.js';
import type { Answer } from '../state/answer.js';
import { isSmall } from '../state/worker-client.js';
import { cityKey, MapCard, type ViewProps } from './view.js';
import { RouteMarks, statusAt, Status, Timeline } from './timeline.js';

/** With more customers left, their shortest tour is too slow to work out at every step. */
const MOST_TOURED = 16;
/** With the map's own margin, this shows a city of the contest whole. */
const IN_SIGHT = 3.5;
const PAD_DIGITS = 5;
const NO_ACTIONS: readonly Action[] = [];

function doing(action: Action): string {
  return action === 'deliver' ? 'delivering' : action === 'stay' ? 'waiting' : `going ${action}`;
}

/** At least this many minutes are needed to serve those left. */
function stillNeeded(problem: Problem, walk: Replay): number {
  const start = walk.steps.at(-1) ?? problem.start;
  const customers = walk.status === 'unserved' ? walk.unserved.filter((home) => !sameCrossing(home, start)) : [];
  if (customers.length <= MOST_TOURED) return minutesNeeded({ ...problem, start, customers });
  return Math.max(customers.length, ...customers.map((home) => distance(home, start)));
}

/** The best route's own actions, for a case that is too large for the table. */
function actionsOf(answer: Answer): Action[] {
  return answer.state === 'solved'
    ? answer.steps.flatMap(({ move, delivered }): Action[] => (delivered ? [move, 'deliver'] : [move]))
    : [];
}

/** Where the walk lost the optimum, if it has and the case is small enough to tell. */
function lossOf(
  problem: Problem,
  actions: readonly Action[],
  optimum: bigint | null,
): { where: string; better: string } | undefined {
  const loss = optimum !== null && isSmall(problem) && firstLoss(problem, actions, optimum);
  if (!loss) return undefined;
  const minute = movesOf(actions.slice(0, loss.index + 1)).length;
  return { where: `at minute ${minute}, by ${doing(actions[loss.index])}`, better: doing(loss.better ?? 'stay') };
}

function hintFor(problem: Problem, actions: readonly Action[], answer: Answer): string {
  const { coins, next } = isSmall(problem)
    ? bestContinuation(problem, actions)
    : { coins: undefined, next: actionsOf(answer).at(actions.length) };
  const hasStrayed = coins === undefined && actions.some((action, index) => action !== actionsOf(answer)[index]);
  if (answer.state !== 'solved' || hasStrayed) return 'This case is too large for hints, except along the best route.';
  const loss = lossOf(problem, actions, answer.coins);
  if (loss) return `Hint: the optimum was lost ${loss.where}. ${next ? `Next best: ${doing(next)}` : 'Go back'}.`;
  if (answer.coins === null) return 'Hint: no route from here serves everyone in time.';
  return next ? `Hint: try ${doing(next)}.` : 'Hint: no move gains anything more.';
}

/** How the walk stands, and once it is over or the optimum is shown, where it lost that. */
function verdictOf(
  problem: Problem,
  actions: readonly Action[],
  walk: Replay,
  answer: Answer,
  isRevealed: boolean,
): { state: string; loss?: string } {
  const left = problem.minutes - walk.steps.length;
  const needed = stillNeeded(problem, walk);
  const optimum = answer.state === 'solved' ? answer.coins : null;
  if (walk.status === 'complete' && walk.coins === optimum)
    return {
      state:
        actions.length > 0 || isRevealed ? 'All delivered. That is the optimum!' : 'No customers: just gather coins.',
    };

  let state = problem.customers.length > 0 ? 'All delivered.' : `${counted(left, 'minute')} left.`;
  if (walk.status === 'unserved') {
    const waiting = counted(walk.unserved.length, 'customer');
    state = needed > left ? 'Too late to serve all.' : `${waiting} to serve, ${counted(left, 'minute')} left.`;
  } else if (isRevealed && optimum !== null) state += ` ${abridged(optimum - walk.coins, 15)} short.`;
  const isOver = needed > left || (walk.status === 'complete' && (left === 0 || problem.customers.length > 0));
  const loss = (isOver || isRevealed) && lossOf(problem, actions, optimum);
  return loss ? { state, loss: `The optimum was lost ${loss.where}; ${loss.better} would have kept it.` } : { state };
}

export function TryItView({ store, problem, answer, modes }: ViewProps): JSX.Element {
  const key = toFragment(problem);
  const isRevealed = store.view.revealed === key;
  const actions = store.now.walks?.[key] ?? NO_ACTIONS;
  const [hint, setHint] = useState<{ key: string; actions: readonly Action[]; isRevealed: boolean; text: string }>();
  const walk = useMemo(() => follow(problem, movesOf(actions)), [problem, actions]);
  const verdict = useMemo(() => verdictOf(problem, actions, walk, answer, isRevealed), [walk, answer, isRevealed]);
  const verdictText = verdict.loss ? <span class="loss">{`${verdict.state} ${verdict.loss}`}</span> : verdict.state;
  const isHinted = hint?.key === key && hint.actions === actions && hint.isRevealed === isRevealed;
  const route = { problem, rows: rowsOf(problem, walk.steps), minute: walk.steps.length };
  const ada = placeAfter(problem, walk.steps, route.minute);
  const around = [-IN_SIGHT, IN_SIGHT].map((away) => ({ row: ada.row + away, column: ada.column + away }));
  const canDeliver = walk.status === 'unserved' && walk.unserved.some((customer) => sameCrossing(customer, ada));

  const record = (next: readonly Action[]): void => store.change({ walks: { ...store.now.walks, [key]: next } });
  const act = (action: Action): void => {
    const tried = follow(problem, movesOf([...actions, action]));
    if (action === 'deliver' && !canDeliver) store.say('map', 'No customer is waiting here.');
    else if (tried.status === 'illegal') store.say('map', `Not allowed: ${tried.reason}.`);
    else record([...actions, action]);
  };
  const result = (way: Direction): string | undefined => {
    const { status, coins } = follow(problem, movesOf([...actions, way]));
    return status === 'illegal' ? undefined : scientific(coins, PAD_DIGITS);
  };
  const takeBack = (): void => void (actions.length > 0 && record(actions.slice(0, -1)));
  const showHint = (): void => {
    store.select(undefined);
    setHint({ key, actions, isRevealed, text: hintFor(problem, actions, answer) });
  };
  const pick = (crossing: Crossing): void => {
    const direction = DIRECTIONS.find((way) => sameCrossing(neighbour(ada, way), crossing));
    if (direction || sameCrossing(ada, crossing)) act(direction ?? 'deliver');
    else store.say('map', 'Tap a crossing next to Ada to walk, or her own to deliver.');
  };
  useKeys((event) => {
    if (event.ctrlKey || event.metaKey || (event.target as Element).closest?.('input, select, textarea, .pane'))
      return undefined;
    const direction = ARROW_KEYS[event.key];
    const letters: Record<string, (() => void) | undefined> = {
      d: () => act('deliver'),
      w: () => act('stay'),
      u: takeBack,
      h: showHint,
      Backspace: takeBack,
    };
    return direction ? () => act(direction) : letters[letterOf(event) ?? event.key];
  });

  return (
    <>
      <MapCard
        modes={modes}
        map={
          <City
            key={cityKey(store)}
            size={problem.size}
            around={around}
            focus={ada}
            onPick={pick}
            onKey={({ key }) => key in ARROW_KEYS}
          >
            {(viewport) => <RouteMarks {...route} viewport={viewport} />}
          </City>
        }
        compass={
          <Compass tolls={problem.tolls} pad={{ result, onMove: act }}>
            <Button onClick={() => act('stay')}>Wait</Button>
          </Compass>
        }
        controls={
          <div class="row actions">
            <Button primary={canDeliver} onClick={() => act('deliver')}>
              Deliver
            </Button>
            <Button onClick={showHint}>Hint</Button>
            <Button off={actions.length === 0} onClick={takeBack}>
              Back
            </Button>
            <Button off={actions.length === 0} onClick={() => record(NO_ACTIONS)}>
              Restart
            </Button>
          </div>
        }
      >
        <Status {...statusAt(route)} alert={store.messageAt('map')}>
          {isHinted ? hint.text : verdictText}
        </Status>
      </MapCard>
      <Timeline {...route} title="Your walk">
        <Chart
          minutes={problem.minutes}
          minute={route.minute}
          steps={walk.steps}
          best={isRevealed && answer.state === 'solved' && answer.coins !== null ? answer.steps : []}
        />
      </Timeline>
    </>
  );
}
