// Closes in on the answer, so that the exact sweep has little or nothing left to do. These choices change
// the speed, never a result: only a round that aims no higher than to beat a real route settles a case.
import { distance, type Problem } from '../model/problem.js';
import { MOST_WIDTH } from './core/beam.js';
import type { Kernel } from './engine.js';

export interface Effort {
  /** The entries that a pass may keep: at first, and at most. */
  readonly firstLimit: number;
  readonly capacity: number;
  /** The work after which the rounds are given up, as a multiple of what a plain sweep would take. */
  readonly patience: number;
}

export interface Task {
  readonly kernel: Kernel;
  readonly problem: Problem;
  /** Whether a route is wanted, so that all that equals the best must stay. */
  readonly traced: boolean;
  /** Runs the stage that has been begun, and returns its work. */
  readonly finish: () => number;
}

/** No route is left unseen that reaches the round's target; or a pass met its limit; or only the sweep can tell. */
type Outcome = 'settled' | 'overflowed' | 'left-to-sweep';

/** Beams get about this share of the passes' work. */
const BEAM_SHARE = 0.1;

class Rounds {
  private readonly kernel: Kernel;
  /** Whether the others are counted. Where tolls multiply, only early payments matter, however many follow. */
  private readonly counts: boolean;
  private workLeft = Infinity;
  private beamWorkLeft = 0;
  private workPerWidth = 0;
  private largestPass = 0;
  private limit: number;
  /** No route seems to end on more. */
  private ceiling = Infinity;
  private aim = -Infinity;

  constructor(
    private readonly task: Task,
    private readonly effort: Effort,
  ) {
    const { tolls, customers } = task.problem;
    const multiplies = Object.values(tolls).some(({ operator, amount }) => operator === '*' && amount > 1);
    this.kernel = task.kernel;
    this.counts = !multiplies && customers.some(({ payment }) => payment > 0);
    this.limit = effort.firstLimit;
  }

  /**
   * A high aim is quickly refuted, and a low one leaves too many states. So the aim comes down from the
   * ceiling, in longer steps after each refutation and in shorter ones after each overflow.
   */
  run(): boolean {
    const { kernel, effort, task } = this;
    this.beam(1);
    this.workLeft = (effort.patience * this.workPerWidth * kernel.liveSets()) / (task.problem.customers.length + 1);
    kernel.relax(effort.capacity);
    if (!this.pass(0, 0, Infinity)) return false;
    this.ceiling = kernel.passBest();
    this.limit = Math.max(this.limit, 2 * this.largestPass);

    // Steps are in the logarithm of the total, of either sign.
    for (let step = Math.max(1e-9, (Math.asinh(this.ceiling) - Math.asinh(this.needed)) / 4); ;) {
      this.aim = Math.min(this.ceiling, Math.floor(Math.sinh(Math.asinh(this.ceiling) - step)));
      const outcome = this.round();
      if (outcome === 'overflowed') {
        step /= 3;
        this.limit *= 3;
      } else if (this.aim <= this.needed) {
        return outcome === 'settled' && !task.traced;
      } else if (this.workLeft < 0 || outcome === 'left-to-sweep') {
        kernel.consult(false);
        return false;
      } else {
        this.ceiling = Math.min(this.ceiling, this.aim - 1);
        this.limit = Math.max(this.limit, 4 * this.largestPass);
        step *= 1.5;
      }
    }
  }

  /** What a route must reach to be of interest. */
  private get needed(): number {
    return this.kernel.needed(this.task.traced);
  }

  private finish(): number {
    const work = this.task.finish();
    this.workLeft -= work;
    return work;
  }

  private beam(width: number): void {
    this.kernel.beginBeam(width);
    this.workPerWidth = Math.max(1, this.finish() / width);
  }

  /** Returns whether it got to its end. */
  private pass(number: number, keys: number, limit: number): boolean {
    const most = Math.max(0, Math.min(limit, this.effort.capacity, this.workLeft));
    this.kernel.beginPass(number, keys, this.counts, Math.max(this.aim, this.needed), most);
    const work = this.finish();
    this.beamWorkLeft += BEAM_SHARE * work;
    if (this.kernel.passIsFull()) return false;
    this.largestPass = Math.max(this.largestPass, work);
    return true;
  }

  /** Passes with one more key each, and beams between them, until it is clear what reaches the aim. */
  private round(): Outcome {
    const { kernel, task, effort } = this;
    const everyone = 2 ** task.problem.customers.length - 1;
    kernel.consult(false);
    for (let number = 0, keys = 0, width = 0; ; keys = this.withNextKey(keys, ++number)) {
      const target = Math.max(this.aim, this.needed);
      // Stopping early is of use only while the aim can be raised.
      const mayRise = this.aim > this.needed && this.aim < this.ceiling - 1 && this.limit < 8 * effort.capacity;
      if (!this.pass(number, keys, mayRise ? this.limit : Infinity)) {
        if (this.workLeft < 0) return 'left-to-sweep';
        return mayRise ? 'overflowed' : number > 1 ? this.sweep() : 'left-to-sweep';
      }
      const isForward = number % 2 === 0;
      if (kernel.passBest() < (isForward ? target : 0)) return 'settled';
      if (isForward) {
        this.ceiling = Math.min(this.ceiling, kernel.passBest());
        continue;
      }
      kernel.consult(true);
      if (this.beamWorkLeft < 0 && keys !== everyone) continue;
      width = Math.max(1, Math.min(MOST_WIDTH, 4 * width, Math.floor(this.beamWorkLeft / this.workPerWidth)));
      this.beam(width);
      this.beamWorkLeft -= width * this.workPerWidth;
      if (!kernel.beamHasCut()) return 'settled';
      if (keys === everyone && this.needed <= target) return this.sweep();
    }
  }

  /** Where passes can do no more. The sweep that must find the answer is the caller's. */
  private sweep(): Outcome {
    if (this.aim <= this.needed) return 'left-to-sweep';
    this.kernel.beginSweep(false);
    this.finish();
    return 'settled';
  }

  /** In turn, the customer whom the easier routes serve least, and most if that pays; of equals, the most remote. */
  private withNextKey(keys: number, number: number): number {
    const { start, customers } = this.task.problem;
    const isKey = (index: number): boolean => (keys & (1 << index)) !== 0;
    const taken = [start, ...customers.filter((_, index) => isKey(index))];
    const scores = customers.map((home, index) => {
      const remoteness = Math.min(...taken.map((other) => distance(other, home)));
      return isKey(index)
        ? -Infinity
        : (number % 2 === 0 && home.payment > 0 ? 1000 : -1000) * this.kernel.uses(index) + remoteness;
    });
    return keys | (1 << scores.indexOf(Math.max(...scores)));
  }
}

/** Returns whether that has left nothing to do. If not, a sweep must follow. */
export function closeIn(task: Task, effort: Effort): boolean {
  return new Rounds(task, effort).run();
}
