// Advice on a walk that someone has begun, from the plain table. The case must be small enough for that.
import { crossingsOf, sameCrossing, type Problem } from '../model/problem.js';
import { follow, servedSets, type Move } from '../model/replay.js';
import { layersOf, stateOf, type Layer } from '../solver/table.js';
import { candidatesFor } from './candidates.js';

export type Action = Move['move'] | 'deliver';

export interface Continuation {
  /** The most coins that the walk can still end on; null if it cannot serve everyone. */
  readonly coins: bigint | null;
  /** A way on to them; undefined if there is nothing left to gain. */
  readonly next?: Action;
}

export function movesOf(actions: readonly Action[]): Move[] {
  return actions.flatMap((move, index) =>
    move === 'deliver' ? [] : { move, delivered: actions[index + 1] === 'deliver' },
  );
}

export function bestContinuation(problem: Problem, actions: readonly Action[]): Continuation {
  const { steps, coins } = follow(problem, movesOf(actions));
  const here = steps.at(-1) ?? problem.start;
  const served = servedSets(problem, steps)[steps.length];
  const begin = (layer: Layer): void => {
    layer.fill(undefined);
    for (const [index, home] of problem.customers.entries())
      if (sameCrossing(home, here)) layer[stateOf(problem, here, served | (1 << index))] = coins + BigInt(home.payment);
    layer[stateOf(problem, here, served)] = coins;
  };
  const layers = [...layersOf({ ...problem, minutes: problem.minutes - steps.length }, { begin })];

  const everyone = (1 << problem.customers.length) - 1;
  let best: bigint | null = null;
  let entry = { from: here, served: everyone };
  for (const from of crossingsOf(problem.size)) {
    const total = layers[layers.length - 1][stateOf(problem, from, everyone)];
    if (total !== undefined && (best === null || total > best)) [best, entry] = [total, { from, served: everyone }];
  }
  if (best === null) return { coins: null };
  if (served === everyone && best === coins) return { coins };
  let next: Action | undefined;
  for (let minute = layers.length - 2; minute >= 0; minute--) {
    const [winner] = candidatesFor(problem, layers[minute], entry.from, entry.served);
    entry = winner;
    if (winner.move !== 'stay') next = winner.move;
  }
  return { coins: best, next: entry.served === served ? next : 'deliver' };
}

/** The first action after which the optimum was out of reach, and one that would have kept it. */
export function firstLoss(
  problem: Problem,
  actions: readonly Action[],
  optimum: bigint,
): { index: number; better?: Action } | undefined {
  const after = (count: number): Continuation => bestContinuation(problem, actions.slice(0, count));
  if (after(actions.length).coins === optimum) return undefined;
  // What is lost stays lost, so the place can be found by halving.
  let [kept, lost] = [0, actions.length];
  while (lost - kept > 1) {
    const middle = (kept + lost) >> 1;
    if (after(middle).coins === optimum) kept = middle;
    else lost = middle;
  }
  return { index: kept, better: after(kept).next };
}
