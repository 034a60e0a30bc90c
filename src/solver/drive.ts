// Takes one valid case through a kernel, within a memory budget.
import { LimitError } from '../model/errors.js';
import { DEFAULT_MAX_MEMORY, MIB } from '../model/limits.js';
import { DIRECTIONS, type Customer, type Problem, type Toll } from '../model/problem.js';
import type { Move } from '../model/replay.js';
import { SEEDED } from './core/sweep.js';
import { chooseEngine, dropLargeMemory, type Engine, type Kernel } from './engine.js';
import { planBound, type Plan } from './plan.js';

export interface Settings {
  /** In MiB. */
  readonly maxMemory?: number;
  /** The bytes that the JavaScript heap can give to bigint totals. */
  readonly heapRoom?: () => number;
  /** Called between slices of a long search, with the share of the sets that is done. */
  readonly onProgress?: (share: number) => void;
  /** Leaves large buffers for the next case, which saves the system's work of mapping them anew. */
  readonly keepMemory?: boolean;
  /** These two take small cases down the paths of large ones. */
  readonly plan?: Plan;
  readonly exact?: boolean;
}

/** Keeps WebAssembly's 32-bit addresses, and the arrays of either build, clear of their own limits. */
const LARGEST_BUDGET = 2048 * MIB;
/** A few seconds of work, in states, after which a case may be refused on a forecast. */
const PATIENCE = { fixed: 2e8, exact: 1e7 };

function memoryError(budget: number): LimitError {
  const mib = budget / MIB;
  return new LimitError('maxMemory', mib, `the search needs more than ${mib} MiB of memory`);
}

function withKernel<T>(problem: Problem, settings: Settings, use: (engine: Engine, budget: number) => T): T {
  const engine = chooseEngine(problem, settings.exact);
  const { kernel } = engine;
  const { size, minutes, start, tolls, customers } = problem;
  let budget = Math.min((settings.maxMemory ?? DEFAULT_MAX_MEMORY) * MIB, LARGEST_BUDGET);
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
    return use(engine, budget);
  } catch (error) {
    throw kernel.outOfMemory() ? memoryError(budget) : error;
  } finally {
    kernel.close();
    if (!settings.keepMemory) dropLargeMemory();
  }
}

function search<T>(problem: Problem, settings: Settings, traced: boolean, read: (kernel: Kernel) => T): T | null {
  const customers = problem.customers.length;
  if (problem.minutes < customers) return null;
  return withKernel(problem, settings, ({ kernel, exact, totalBytes }, budget) => {
    if (kernel.planTours(problem.minutes) < 0) return null;
    kernel.start(traced);
    const plan = settings.plan ?? planBound(problem, kernel.liveSets(), kernel.cells(), budget / 4 / totalBytes);
    if (plan) kernel.boundByValue(plan.buckets, plan.lanes, plan.keys);

    while (kernel.advance()) {
      const share = 1 - kernel.setsLeft() / 2 ** customers;
      settings.onProgress?.(share);
      // On a large grid, seeds pile up so slowly that the budget could take hours to run out.
      // At the peak, one in P / 2 of all seeds is waiting; a trace keeps them all. Their arrays grow by doubling.
      if (kernel.statesExpanded() < (exact ? PATIENCE.exact : PATIENCE.fixed)) continue;
      const peak = kernel.seedsMade() / share / (traced ? 1 : Math.max(1, customers / 2));
      if (2 * peak * (totalBytes + 8) > budget) throw memoryError(budget);
    }
    return read(kernel);
  });
}

function scales({ operator, amount }: Toll): boolean {
  return amount > 1 && (operator === '*' || operator === '/');
}

export function bestTotal(problem: Problem, settings: Settings = {}): bigint | null {
  if (problem.customers.length === 0 || DIRECTIONS.some((direction) => scales(problem.tolls[direction]))) {
    return search(problem, settings, false, (kernel) => kernel.answer());
  }
  // Tolls that only add and subtract leave each payment as it is. Without payments, the value bound is tighter.
  const paid = BigInt(problem.customers.reduce((sum, { payment }) => sum + payment, 0));
  const customers = problem.customers.map((customer) => ({ ...customer, payment: 0 }));
  return search({ ...problem, customers }, settings, false, (kernel) => kernel.answer() + paid);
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
