// A program written against the released types. .ci/installs compiles and runs it on an installed package.
import { findRoute, InputError, LimitError, parse, replay, solve, stringify } from 'pizza-delivery';
import type {
  Crossing,
  Customer,
  Direction,
  Move,
  Operator,
  Problem,
  Replay,
  Route,
  SolveOptions,
  Step,
  Toll,
} from 'pizza-delivery';

const problem: Problem = parse('1 3 1 3 1 3 +4 -2 *1 /4 1 2 4')[0];
const options: SolveOptions = { maxMemory: 64 };
const coins: bigint | null = solve(problem, options);
const route: Route | null = findRoute(problem, options);
const steps: readonly Step[] = route?.steps ?? [];
const moves: readonly Move[] = steps;
const replayed: Replay = replay(problem, moves);
if (coins !== 8n || replayed.status !== 'complete') throw new Error(`expected 8 by a whole route, found ${coins}`);

export const text: string = stringify([problem]);
export const parts: [Crossing, Customer, Toll, Operator, Direction] = [
  problem.start,
  problem.customers[0],
  problem.tolls.north,
  '+',
  'west',
];
export const errors = [
  new InputError('this', 'that', { line: 1 }),
  new LimitError('maxMemory', 1, 'too much', { caseNumber: 1 }),
];
