// Takes one valid case through a kernel, within a memory budget.
import { LimitError, type LimitName } from '../model/errors.js';
import { DEFAULT_MAX_MEMORY, MIB } from '../model/limits.js';
import { DIRECTIONS, type Customer, type Problem, type Toll } from '../model/problem.js';
import type { Move } from '../model/replay.js';
import { SEEDED } from './core/sweep.js';
import { chooseEngine, dropLargeMemory, type Engine, type Kernel } from './engine.js';
import { runRounds, type RoundLimits } from './rounds.js';

export interface Settings {
  /** In MiB. */
  readonly maxMemory?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** The bytes that the system can give to a search on bigint. */
  readonly heapRoom?: () => number;
  /** Called between slices of a long search, with the best total so far. */
  readonly onProgress?: (best: bigint | undefined, isExact: boolean) => void;
  /** Called before a case if earlier ones have left large arrays for the garbage collector. */
  readonly onGarbage?: () => void;
  /** Leaves large buffers for the next case, which saves the system's work of mapping them anew. */
  readonly keepMemory?: boolean;
  /** These two take small cases down the paths of large ones. */
  readonly roundLimits?: RoundLimits;
  readonly exact?: boolean;
}

/** Keeps WebAssembly's 32-bit addresses, and the arrays of either build, clear of their own limits. */
const LARGEST_BUDGET = 2048 * MIB;
/** Below these, the rounds cost more than they save. The contest's largest table is below the first. */
const LEAST_TABLE = { fixed: 4e6, exact: 1e6 };
const FEWEST_SETS = 64;
/** A pass takes about as long over a state as the sweep does in WebAssembly, and less than it does on bigint. */
const WORK_FACTOR = { fixed: 1, exact: 1.5 };
/** A pass that keeps more than one entry in this many is no better than the sweep, and takes more memory. */
const TABLE_PER_ENTRY = 800;
const LEAST_CAPACITY = 1e6;
const FIRST_PASS_LIMIT = 200_000;
/** An entry in each of three bound tables. */
const ENTRY_BYTES = 3 * 12;
const CURSOR_BYTES = 8;
const SET_BYTES = 24;
const MOST_GARBAGE = 16 * MIB;

/** The bytes that the last search on bigint took. */
let garbageBytes = 0;

export function searchLimitText(limit: LimitName, max: number): string {
  return limit === 'timeLimit'
    ? `the search takes more than ${max} s`
    : `the search needs more than ${max} MiB of memory`;
}

function limitError(limit: LimitName, max: number, best?: bigint): LimitError {
  return new LimitError(limit, max, searchLimitText(limit, max), {}, best);
}

/** @param best the best total so far, for an error */
function withKernel<T>(
  problem: Problem,
  settings: Settings,
  use: (engine: Engine) => T,
  best?: () => bigint | undefined,
): T {
  const engine = chooseEngine(problem, settings.exact);
  const { kernel } = engine;
  const { size, minutes, start, tolls, customers } = problem;
  let budget = Math.min((settings.maxMemory ?? DEFAULT_MAX_MEMORY) * MIB, LARGEST_BUDGET);
  if (engine.exact && dropLargeMemory()) garbageBytes = Infinity;
  if (garbageBytes > MOST_GARBAGE) {
    settings.onGarbage?.();
    garbageBytes = 0;
  }
  if (engine.exact && settings.heapRoom) budget = Math.min(budget, settings.heapRoom());
  try {
    kernel.open(budget, engine.totalBytes, engine.totalBits, size, minutes, customers.length);
    for (let place = 0; place < customers.length; place++) {
      kernel.setPlace(place, customers[place].row, customers[place].column, customers[place].payment);
    }
    kernel.setPlace(customers.length, start.row, start.column, 0);
    for (let direction = 0; direction < 4; direction++) {
      const { operator, amount } = tolls[DIRECTIONS[direction]];
      const term = operator === '+' ? amount : operator === '-' ? -amount : 0;
      kernel.setToll(direction, operator === '*' ? amount : 1, term, operator === '/' ? amount : 1);
    }
    return use(engine);
  } catch (error) {
    throw kernel.outOfMemory() ? limitError('maxMemory', budget / MIB, best?.()) : error;
  } finally {
    if (engine.exact) garbageBytes = budget - kernel.memoryLeft();
    kernel.close();
    if (!settings.keepMemory) dropLargeMemory();
  }
}

/** Undefined where the rounds are not worth it, or have no room. They get half of the memory that is left. */
function roundLimitsFor({ minutes, customers }: Problem, { kernel, exact }: Engine): RoundLimits | undefined {
  const build = exact ? 'exact' : 'fixed';
  const perSet = (kernel.cells() + customers.length) * (minutes + 1);
  const table = kernel.liveSets() * perSet;
  if (kernel.liveSets() < FEWEST_SETS || table < LEAST_TABLE[build]) return undefined;
  // The bound tables' indexes, seeds and the beam by set; and room for one more set in each table and the cursor.
  const overhead = SET_BYTES * 2 ** customers.length + (ENTRY_BYTES + CURSOR_BYTES) * perSet;
  const affordable = (kernel.memoryLeft() / 2 - overhead) / ENTRY_BYTES;
  const useful = Math.max(LEAST_CAPACITY, table / TABLE_PER_ENTRY);
  const capacity = Math.floor(Math.min(useful, affordable));
  return capacity > 0 ? { firstLimit: FIRST_PASS_LIMIT, capacity, workFactor: WORK_FACTOR[build] } : undefined;
}

/** @param paid what is to be added to every total */
function search<T>(
  problem: Problem,
  settings: Settings,
  traced: boolean,
  read: (kernel: Kernel) => T,
  paid = 0n,
): T | null {
  if (problem.minutes < problem.customers.length) return null;
  const { timeLimit = Infinity, onProgress } = settings;
  const deadline = Date.now() + 1000 * timeLimit;
  let best: bigint | undefined;
  const solve = (engine: Engine): T | null => {
    const { kernel } = engine;
    const finish = (): number => {
      for (let hasMore = true; hasMore;) {
        hasMore = kernel.advance();
        if (kernel.hasRoute()) best = kernel.answer() + paid;
        if (!hasMore && !roundLimits) break;
        if (Date.now() > deadline) throw limitError('timeLimit', timeLimit, best);
        onProgress?.(best, engine.exact);
      }
      return kernel.takeWork();
    };
    if (kernel.planTours(problem.minutes) < 0) return null;
    kernel.start();
    const roundLimits = settings.roundLimits ?? roundLimitsFor(problem, engine);
    if (!roundLimits || !runRounds({ kernel, problem, traced, finish }, roundLimits)) {
      kernel.beginSweep(traced);
      finish();
    }
    return read(kernel);
  };
  return withKernel(problem, settings, solve, () => best);
}

function scales({ operator, amount }: Toll): boolean {
  return amount > 1 && (operator === '*' || operator === '/');
}

export function bestTotal(problem: Problem, settings: Settings = {}): bigint | null {
  if (problem.customers.length === 0 || DIRECTIONS.some((direction) => scales(problem.tolls[direction]))) {
    return search(problem, settings, false, (kernel) => kernel.answer());
  }
  // Tolls that only add and subtract leave each payment as it is. Without payments, the relaxation is tighter.
  const paid = BigInt(problem.customers.reduce((sum, { payment }) => sum + payment, 0));
  const customers = problem.customers.map((customer) => ({ ...customer, payment: 0 }));
  return search({ ...problem, customers }, settings, false, (kernel) => kernel.answer() + paid, paid);
}

/** The moves of an optimal route, as few as can be. */
export function bestMoves(problem: Problem, settings: Settings = {}): Move[] | null {
  return search(problem, settings, true, (kernel) =>
    Array.from({ length: kernel.trace() }, (_, index) => {
      const packed = kernel.move(index);
      return { move: DIRECTIONS[packed % SEEDED], delivered: packed >= SEEDED };
    }),
  );
}

function withTours<T>(problem: Problem, settings: Settings, read: (kernel: Kernel, shortest: number) => T): T {
  const plenty = 2 * problem.size * problem.customers.length;
  // No total is computed, so a case of zero minutes will do, and that always gets the faster build.
  return withKernel({ ...problem, minutes: 0 }, settings, ({ kernel }) =>
    read(kernel, plenty - kernel.planTours(plenty)),
  );
}

/** The length of the shortest tour from the start through every customer. */
export function minutesNeeded(problem: Problem, settings: Settings = {}): number {
  return withTours(problem, settings, (_, shortest) => shortest);
}

/** The customers in the order of that tour. */
export function tourOrder(problem: Problem, settings: Settings = {}): Customer[] {
  const { customers } = problem;
  return withTours(problem, settings, (kernel) => {
    let left = 2 ** customers.length - 1;
    let place = customers.length;
    return customers.map(() => {
      place = kernel.firstStop(left, place);
      left ^= 1 << place;
      return customers[place];
    });
  });
}
