// The fewest coins from which a target total can still be reached, worked out backward on an easier
// problem: a few far-apart key customers are tracked one by one, while the others are only counted,
// so one of them may be served many times. Every real route is a route of the easier problem, and
// so a state with fewer coins cannot reach the target.
import { Grid } from './grid.js';
import { floorDivide, Job, roundToLanes } from './job.js';
import { Coins, fillTotals, flag, int, Ints, ints, lowestBit, ONE, smaller, Totals, totals } from './machine.js';

export class Bound {
  /** A kind is what the easier problem knows of a set: the keys left, and above them the count of the others. */
  private readonly kinds: int;
  private filled: int = 0;
  /** By customer: what it adds to the kind of a set. */
  private readonly weights: Ints;
  /** By layer × layerSize + cell / 2: a minute admits only cells of one parity, so two share an entry. */
  readonly needs: Totals;
  readonly layerSize: int;
  /** Each delivery takes a minute, which leaves a kind only this many minutes, plus one to end on. */
  private readonly layers: int;
  private readonly never: Coins;
  /** By layer and customer: the need at that crossing for someone who does not deliver there. */
  private readonly leaving: Totals;
  /** The cells that Ada can be on at the minute in hand. */
  private readonly open: Ints;

  constructor(
    private readonly job: Job,
    private readonly grid: Grid,
    private readonly keys: int,
    private readonly target: Coins,
  ) {
    const kinds = (job.customers - keys + 1) << keys;
    const layers = job.minutes - job.customers + 3;
    const layerSize = roundToLanes(grid.cells >> 1);
    this.kinds = kinds;
    this.layers = layers;
    this.layerSize = layerSize;
    this.never = job.ceiling + ONE;
    this.weights = ints(job.customers);
    this.needs = totals(kinds * layers * layerSize);
    this.leaving = totals(kinds * layers * job.customers);
    this.open = ints(layerSize);
    this.chooseKeys();
  }

  /** Far from the start and from each other, as those are the customers that an easier route would shirk. */
  private chooseKeys(): void {
    const job = this.job;
    const plain = 1 << this.keys;
    for (let customer = 0; customer < job.customers; customer++) this.weights[customer] = plain;
    for (let key = 0; key < this.keys; key++) {
      let chosen = 0;
      let farthest = -1;
      for (let customer = 0; customer < job.customers; customer++) {
        if (this.weights[customer] !== plain) continue;
        let fromKeys = 2 * job.size;
        for (let other = 0; other < job.customers; other++) {
          if (this.weights[other] !== plain) fromKeys = smaller(fromKeys, job.distance(customer, other));
        }
        const remoteness = fromKeys + job.distance(customer, job.customers);
        if (remoteness > farthest) {
          farthest = remoteness;
          chosen = customer;
        }
      }
      this.weights[chosen] = 1 << key;
    }
  }

  kindOf(set: int): int {
    let kind = 0;
    for (let mask = set; mask !== 0; mask &= mask - 1) kind += this.weights[lowestBit(mask)];
    return kind;
  }

  private served(kind: int): int {
    let left = kind >> this.keys;
    for (let mask = kind & ((1 << this.keys) - 1); mask !== 0; mask &= mask - 1) left++;
    return this.job.customers - left;
  }

  /** The entries of a kind at a minute are in layer `origin(kind) + minute`. */
  origin(kind: int): int {
    return kind * this.layers - this.served(kind);
  }

  /** The need just after serving `customer`, given the layer before that. */
  afterServing(layer: int, customer: int): Coins {
    return this.leaving[(layer - this.weights[customer] * this.layers - 1) * this.job.customers + customer];
  }

  complete(): boolean {
    return this.filled === this.kinds;
  }

  /** Fills the entries of one more kind and returns their number. */
  fillNext(): int {
    const kind = this.filled++;
    const served = this.served(kind);
    const entries = this.layers * this.layerSize;
    fillTotals(this.needs, kind * entries, entries, this.never);
    for (let minute = smaller(this.job.minutes, served + this.layers - 2); minute >= served; minute--) {
      const layer = this.origin(kind) + minute;
      this.fillMoves(layer, minute, kind === 0 ? this.target : this.never);
      this.fillDeliveries(layer, minute, kind);
    }
    return entries;
  }

  private fillMoves(layer: int, minute: int, staying: Coins): void {
    const job = this.job;
    const grid = this.grid;
    const needs = this.needs;
    const open = this.open;
    const never = this.never;
    const floor = -job.ceiling;
    const here = layer * this.layerSize;
    const next = here + this.layerSize;
    const fromStart = job.customers * grid.cells;
    let count = 0;
    for (let cell = (grid.homes[job.customers] + minute) & 1; cell < grid.cells; cell += 2) {
      open[count] = cell;
      count += flag(grid.distances[fromStart + cell] <= minute);
    }
    if (staying !== never) for (let i = 0; i < count; i++) needs[here + (open[i] >> 1)] = staying;
    for (let direction = 0; direction < 4; direction++) {
      const offset = grid.offsets[direction];
      const factor = job.factors[direction];
      const term = job.terms[direction];
      const divisor = job.divisors[direction];
      for (let i = 0; i < count; i++) {
        const wanted = needs[next + ((open[i] + offset) >> 1)];
        if (wanted === never) continue;
        const enough = factor > ONE ? -floorDivide(-wanted, factor) : wanted * divisor - term;
        const entry = here + (open[i] >> 1);
        const need = needs[entry];
        const least = enough < need ? enough : need;
        // Every route meets a need of `floor`, so raising a need to it loses nothing and prevents overflow.
        needs[entry] = least < floor ? floor : least;
      }
    }
  }

  private fillDeliveries(layer: int, minute: int, kind: int): void {
    const job = this.job;
    const homes = this.grid.homes;
    for (let customer = 0; customer < job.customers; customer++) {
      if (((homes[customer] + homes[job.customers] + minute) & 1) !== 0) continue;
      const entry = layer * this.layerSize + (homes[customer] >> 1);
      this.leaving[layer * job.customers + customer] = this.needs[entry];
      const weight = this.weights[customer];
      const waiting = weight === 1 << this.keys ? kind >= weight : (kind & weight) !== 0;
      // In a kind's first layer, no minute has been left over to get here.
      if (!waiting || layer === kind * this.layers) continue;
      const after = this.afterServing(layer, customer);
      const before = after - job.payments[customer];
      if (after !== this.never && before < this.needs[entry]) this.needs[entry] = before;
    }
  }
}
