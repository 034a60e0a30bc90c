import { neighbour, sameCrossing, type Problem } from '../model/problem.js';
import { follow, type Move, type Route, type Solution, type Step } from '../model/replay.js';
import { bestMoves, minutesNeeded, tourOrder, type Settings } from './solve.js';

/** The same walk with one delivery made on an earlier visit at no loss, if there is one. */
function withEarlierDelivery(problem: Problem, route: Route): Route | undefined {
  for (const [late, delivery] of route.steps.entries()) {
    if (!delivery.delivered) continue;
    for (let early = 0; early < late; early++) {
      if (!sameCrossing(route.steps[early], delivery)) continue;
      const moves = route.steps.map(({ move, delivered }, i) => ({
        move,
        delivered: i === early || (delivered && i !== late),
      }));
      const earlier = follow(problem, moves);
      if (earlier.coins === route.coins) return earlier;
    }
  }
  return undefined;
}

/** An optimal route with the fewest moves, on which Ada passes a waiting customer only where that pays. */
export function bestRoute(problem: Problem, settings: Settings = {}): Route | null {
  const moves = bestMoves(problem, settings);
  if (!moves) return null;
  let route: Route = follow(problem, moves);
  for (let next = withEarlierDelivery(problem, route); next; next = withEarlierDelivery(problem, route)) route = next;
  return { coins: route.coins, steps: route.steps };
}

export function solutionOf(problem: Problem, settings: Settings = {}): Solution {
  return bestRoute(problem, settings) ?? { coins: null, steps: [], minutesNeeded: minutesNeeded(problem, settings) };
}

/** The shortest tour of the customers, however long it takes. */
export function shortestTour(problem: Problem, settings: Settings = {}): readonly Step[] {
  const moves: Move[] = [];
  let here = problem.start;
  for (const home of tourOrder(problem, settings)) {
    while (!sameCrossing(here, home)) {
      const move =
        here.row === home.row ? (here.column < home.column ? 'east' : 'west') : here.row < home.row ? 'south' : 'north';
      here = neighbour(here, move);
      moves.push({ move, delivered: sameCrossing(here, home) });
    }
  }
  return follow({ ...problem, minutes: moves.length }, moves).steps;
}
