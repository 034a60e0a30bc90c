// Branch and bound around the exact sweep: passes over a relaxation give upper bounds, and beams give the
// incumbent, the best real route so far. The choices here change the speed, never a result: a case is settled
// only by a round whose threshold is no higher than what beats the incumbent.
import { distance, type Problem } from '../model/problem.js';
import { MOST_WIDTH } from './core/beam.js';
import type { Kernel } from './engine.js';

export interface RoundLimits {
  /** The entries that a pass may keep: at first, and at most. */
  readonly firstLimit: number;
  readonly capacity: number;
  /** The work after which the rounds are given up, as a multiple of what a plain sweep would take. */
  readonly workFactor: number;
}

export interface Task {
  readonly kernel: Kernel;
  readonly problem: Problem;
  /** Whether a route is wanted, so that all that equals the incumbent must stay. */
  readonly traced: boolean;
  /** Runs the stage that has been begun, and returns its work. */
  readonly finish: () => number;
}

/** No route is left unseen that reaches the round's threshold; or a pass met its limit; or only the sweep can tell. */
type Outcome = 'settled' | 'overflowed' | 'left-to-sweep';

/** Beams get about this share of the passes' work, and each may be this many times as wide as the last. */
const BEAM_SHARE = 0.1;
const BEAM_GROWTH = 4;
/** The first step down from the upper bound, as a share of the gap to the incumbent; and the least. */
const FIRST_STEP = 0.25;
const LEAST_STEP = 1e-9;
/** What an overflow divides the step by and multiplies the limit by, and what a refutation multiplies the step by. */
const BACKOFF = 3;
const STEP_GROWTH = 1.5;
/** The limit for a pass, as a multiple of the largest so far. */
const HEADROOM = { atFirst: 2, afterRefutation: 4 };
/** Once the limit is this many times the capacity, a higher threshold has been tried often enough. */
const LAST_LIMIT = 8;
/** Above any distance, so that remoteness only breaks ties. */
const DELIVERY_WEIGHT = 1000;

/** Totals of either sign span many orders of magnitude, so steps are taken on this scale. */
const toScale = Math.asinh;
const fromScale = Math.sinh;

class Rounds {
  private readonly kernel: Kernel;
  /** Where tolls multiply, only early payments matter, so the customers that are not keys are not counted. */
  private readonly countsOthers: boolean;
  private workLeft = Infinity;
  private beamWorkLeft = 0;
  private workPerWidth = 0;
  private largestPass = 0;
  private passLimit: number;
  /** It only guides the choice of thresholds, so it need not be proven. */
  private upperBound = Infinity;
  private threshold = -Infinity;

  constructor(
    private readonly task: Task,
    private readonly limits: RoundLimits,
  ) {
    const { tolls, customers } = task.problem;
    const multiplies = Object.values(tolls).some(({ operator, amount }) => operator === '*' && amount > 1);
    this.kernel = task.kernel;
    this.countsOthers = !multiplies && customers.some(({ payment }) => payment > 0);
    this.passLimit = limits.firstLimit;
  }

  /**
   * A high threshold is quickly refuted, and a low one leaves too many states. So it comes down from the
   * upper bound, in longer steps after each refutation and in shorter ones after each overflow.
   */
  run(): boolean {
    const { kernel, limits, task } = this;
    this.beam(1);
    // A beam of width 1 sweeps one set for each number of deliveries.
    const setsSwept = task.problem.customers.length + 1;
    this.workLeft = (limits.workFactor * this.workPerWidth * kernel.liveSets()) / setsSwept;
    kernel.relax(limits.capacity);
    if (!this.pass(0, 0, Infinity)) return false;
    this.upperBound = kernel.passBest();
    this.passLimit = Math.max(this.passLimit, HEADROOM.atFirst * this.largestPass);

    const gap = toScale(this.upperBound) - toScale(this.toBeat);
    let step = Math.max(LEAST_STEP, FIRST_STEP * gap);
    for (;;) {
      const stepBelow = Math.floor(fromScale(toScale(this.upperBound) - step));
      this.threshold = Math.min(this.upperBound, stepBelow);
      const outcome = this.round();
      if (outcome === 'overflowed') {
        step /= BACKOFF;
        this.passLimit *= BACKOFF;
      } else if (this.isDecisive) {
        return outcome === 'settled' && !task.traced;
      } else if (this.workLeft < 0 || outcome === 'left-to-sweep') {
        kernel.useBounds(false);
        return false;
      } else {
        this.upperBound = Math.min(this.upperBound, this.threshold - 1);
        this.passLimit = Math.max(this.passLimit, HEADROOM.afterRefutation * this.largestPass);
        step *= STEP_GROWTH;
      }
    }
  }

  /** The least total that is of interest beside the incumbent. */
  private get toBeat(): number {
    return this.kernel.toBeat(this.task.traced);
  }

  /** Whether the round prunes nothing that could be of interest. */
  private get isDecisive(): boolean {
    return this.threshold <= this.toBeat;
  }

  private get target(): number {
    return Math.max(this.threshold, this.toBeat);
  }

  /** Stopping a pass early is of use only while the threshold can be raised. */
  private get mayRaiseThreshold(): boolean {
    const hasRoomAbove = this.threshold < this.upperBound - 1;
    return !this.isDecisive && hasRoomAbove && this.passLimit < LAST_LIMIT * this.limits.capacity;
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
    const most = Math.max(0, Math.min(limit, this.limits.capacity, this.workLeft));
    this.kernel.beginPass(number, keys, this.countsOthers, this.target, most);
    const work = this.finish();
    this.beamWorkLeft += BEAM_SHARE * work;
    if (this.kernel.passIsFull()) return false;
    this.largestPass = Math.max(this.largestPass, work);
    return true;
  }

  /** Passes with one more key each, and beams between them, until it is clear what reaches the threshold. */
  private round(): Outcome {
    const { kernel, task } = this;
    const everyone = 2 ** task.problem.customers.length - 1;
    let width = 0;
    kernel.useBounds(false);
    for (let number = 0, keys = 0; ; keys = this.withNextKey(keys, ++number)) {
      const { target, mayRaiseThreshold } = this;
      if (!this.pass(number, keys, mayRaiseThreshold ? this.passLimit : Infinity)) {
        if (this.workLeft < 0) return 'left-to-sweep';
        if (mayRaiseThreshold) return 'overflowed';
        const hasBackwardBounds = number > 1;
        return hasBackwardBounds ? this.sweep() : 'left-to-sweep';
      }
      const isForward = number % 2 === 0;
      // Backward, the best value is minus the coins that Ada would have to start with.
      const isRefuted = kernel.passBest() < (isForward ? target : 0);
      if (isRefuted) return 'settled';
      if (isForward) {
        this.upperBound = Math.min(this.upperBound, kernel.passBest());
        continue;
      }
      kernel.useBounds(true);
      if (this.beamWorkLeft < 0 && keys !== everyone) continue;
      const affordableWidth = Math.floor(this.beamWorkLeft / this.workPerWidth);
      width = Math.max(1, Math.min(MOST_WIDTH, BEAM_GROWTH * width, affordableWidth));
      this.beam(width);
      this.beamWorkLeft -= width * this.workPerWidth;
      if (!kernel.beamHasCut()) return 'settled';
      if (keys === everyone && this.toBeat <= target) return this.sweep();
    }
  }

  /** Where passes can do no more. The sweep that must find the answer is the caller's. */
  private sweep(): Outcome {
    if (this.isDecisive) return 'left-to-sweep';
    this.kernel.beginSweep(false);
    this.finish();
    return 'settled';
  }

  /** In turn, the customer whom the relaxed routes serve least, and most if that pays; of equals, the most remote. */
  private withNextKey(keys: number, number: number): number {
    const { start, customers } = this.task.problem;
    const isKey = (index: number): boolean => (keys & (1 << index)) !== 0;
    const taken = [start, ...customers.filter((_, index) => isKey(index))];
    const scores = customers.map((home, index) => {
      if (isKey(index)) return -Infinity;
      const remoteness = Math.min(...taken.map((other) => distance(other, home)));
      const prefersMostServed = number % 2 === 0 && home.payment > 0;
      return (prefersMostServed ? 1 : -1) * DELIVERY_WEIGHT * this.kernel.uses(index) + remoteness;
    });
    return keys | (1 << scores.indexOf(Math.max(...scores)));
  }
}

/** Returns whether that has left nothing to do. If not, a sweep must follow. */
export function runRounds(task: Task, limits: RoundLimits): boolean {
  return new Rounds(task, limits).run();
}
