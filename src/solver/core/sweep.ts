// The search loop. It takes one set of customers left and spreads its seeds over the grid, minute by
// minute; each delivery on the way seeds a smaller set. The arrays are by cell and serve every set.
import { Beam } from './beam.js';
import { FAR, Grid } from './grid.js';
import { floorDivide, Instance } from './instance.js';
import { BoundCursor } from './bounds.js';
import { Coins, int, Ints, ints, ONE, Shorts, shorts, Totals, totals, toReal, ZERO } from './primitives.js';
import { fillShorts, fillTotals, flag, larger, lowestBit, smaller } from './primitives.js';
import { Seeds } from './seeds.js';
import { Tours } from './tours.js';

/** In `parents`, in place of a direction: the state is a seed. */
export const SEEDED: int = 4;

export class Sweep {
  /** While set, deliveries compete for a place in it. */
  beam: Beam | null = null;
  /** While set, only states from which its target may be reached are kept. */
  bounds: BoundCursor | null = null;
  /** While set, it records by minute × cells + cell the direction that Ada came by. */
  parents: Shorts | null = null;

  /** The best finished route, and the first minute at which it holds those coins. */
  best: Coins;
  bestCell: int = 0;
  bestMinute: int = -1;

  private set: int = 0;
  /** The most coins seen so far with this set. */
  private readonly held: Totals;
  /** The last minute from which some tour of this set still fits. */
  private readonly deadlines: Shorts;
  private readonly queuedFor: Shorts;
  private readonly frontier: Ints;
  /** Parts of the frontier: the cells with a waiting customer, and the cells that Ada moves on from. */
  private readonly arrivals: Ints;
  private readonly movers: Ints;
  /** The seeds, sorted: a mask of places by minute, and coins by minute × places + place. */
  private readonly seedMasks: Ints;
  private readonly seedCoins: Totals;
  private readonly places: int;

  constructor(
    private readonly instance: Instance,
    private readonly grid: Grid,
    private readonly tours: Tours,
    private readonly seeds: Seeds,
  ) {
    this.best = -instance.totalBound - ONE;
    this.held = totals(grid.cells);
    this.deadlines = shorts(grid.cells);
    this.queuedFor = shorts(grid.cells);
    this.frontier = ints(grid.cells);
    this.arrivals = ints(instance.customers + 1);
    this.movers = ints(grid.cells);
    this.seedMasks = ints(instance.minutes + 1);
    this.seedCoins = totals((instance.minutes + 1) * (instance.customers + 1));
    this.places = instance.customers + 1;
  }

  /** Makes the start the one seed of the set of everyone. */
  seedStart(): void {
    this.seeds.add(this.tours.everyone, this.instance.customers, 0, ZERO);
  }

  /** Returns the number of states expanded. */
  run(set: int): int {
    this.begin(set);
    const seeds = this.seeds;
    let minute = this.instance.minutes;
    let lastSeedMinute = 0;
    for (let seed = seeds.first[set]; seed !== 0; seed = seeds.next[seed]) {
      const seedMinute = seeds.minute(seed);
      const place = seeds.place(seed);
      this.seedMasks[seedMinute] |= 1 << place;
      this.seedCoins[seedMinute * this.places + place] = seeds.coins[seed];
      minute = smaller(minute, seedMinute);
      lastSeedMinute = larger(lastSeedMinute, seedMinute);
    }

    const bounds = this.bounds;
    if (bounds) bounds.open(this.tours.everyone ^ set, this.instance.minutes - minute);
    let expanded = 0;
    for (let size = 0; size > 0 || minute <= lastSeedMinute; minute++) {
      size = this.admitSeeds(minute, size);
      if (size === 0) continue;
      expanded += size;
      if (set === 0) this.finish(minute, size);
      if (bounds) bounds.narrow(this.instance.minutes - minute);
      const movers = this.serve(minute, size);
      if (bounds) bounds.narrow(this.instance.minutes - minute - 1);
      size = this.move(minute + 1, movers);
    }
    if (bounds) bounds.narrow(-1);
    return expanded;
  }

  private begin(set: int): void {
    const instance = this.instance;
    const grid = this.grid;
    const cells = grid.cells;
    const deadlines = this.deadlines;
    this.set = set;
    fillTotals(this.held, 0, cells, -instance.totalBound - ONE);
    fillShorts(this.queuedFor, cells, -1);
    fillShorts(deadlines, cells, -1);
    this.tours.raiseFor(set, deadlines, cells, grid.distances);
    if (set === 0) {
      for (let cell = 0; cell < cells; cell++) if (grid.distances[cell] !== FAR) deadlines[cell] = instance.minutes;
    }
    // Only a multiplication can grow a payment. Without one, the last visit is the time to deliver,
    // and so Ada never needs to come back to a customer that she has served.
    if (instance.divides && !instance.multiplies) {
      for (let mask = this.tours.everyone ^ set; mask !== 0; mask &= mask - 1)
        deadlines[grid.homes[lowestBit(mask)]] = -1;
    }
  }

  /** Adds this minute's seeds to the frontier and returns its new size. */
  private admitSeeds(minute: int, size: int): int {
    const parents = this.parents;
    for (let mask = this.seedMasks[minute]; mask !== 0; mask &= mask - 1) {
      const place = lowestBit(mask);
      const cell = this.grid.homes[place];
      const coins = this.seedCoins[minute * this.places + place];
      if (coins <= this.held[cell]) continue;
      this.held[cell] = coins;
      if (parents) parents[minute * this.grid.cells + cell] = SEEDED;
      this.frontier[size] = cell;
      size += flag(this.queuedFor[cell] !== minute);
    }
    this.seedMasks[minute] = 0;
    return size;
  }

  /** Makes the frontier's deliveries, and returns the number of movers. */
  private serve(minute: int, size: int): int {
    const set = this.set;
    const occupants = this.grid.occupants;
    const frontier = this.frontier;
    const arrivals = this.arrivals;
    const movers = this.movers;
    // Only a division can shrink a payment. Without one, passing a waiting customer gains nothing.
    const mayPass = flag(this.instance.divides);
    let arrivalCount = 0;
    let moverCount = 0;
    for (let i = 0; i < size; i++) {
      const cell = frontier[i];
      const waiting = (set >> occupants[cell]) & 1;
      arrivals[arrivalCount] = cell;
      arrivalCount += waiting;
      movers[moverCount] = cell;
      moverCount += mayPass | (1 - waiting);
    }

    const beam = this.beam;
    const bounds = this.bounds;
    for (let i = 0; i < arrivalCount; i++) {
      const cell = arrivals[i];
      const customer = occupants[cell];
      const rest = set ^ (1 << customer);
      // With nothing else to go by, a beam follows the shortest tour.
      let score: number = this.deadlines[cell] - minute;
      if (bounds) {
        const toGo = bounds.values[this.grid.cells + customer];
        const surplus = toReal(this.held[cell]) + toGo;
        if (!(surplus >= 0)) continue;
        // A surplus that will be multiplied counts in proportion.
        score = this.instance.multiplies ? surplus / (Math.abs(toGo) + 1) : surplus;
      }
      if (beam) beam.offer(rest, score);
      this.seeds.add(rest, customer, minute, this.held[cell] + this.instance.payments[customer]);
    }
    return moverCount;
  }

  /** Builds the frontier of `minute` and returns its size. Of equally good moves, the one tried first wins. */
  private move(minute: int, moverCount: int): int {
    const bounds = this.bounds;
    const parents = this.parents;
    const held = this.held;
    const deadlines = this.deadlines;
    const queuedFor = this.queuedFor;
    const movers = this.movers;
    const frontier = this.frontier;
    queuedFor[0] = minute;
    let size = 0;
    for (let turn = 0; turn < 4; turn++) {
      // North, south, west, east. Changing this order changes which of several best routes users get.
      const direction = -turn & 3;
      const offset = this.grid.offsets[direction];
      const factor = this.instance.factors[direction];
      const term = this.instance.terms[direction];
      const divisor = this.instance.divisors[direction];
      for (let i = 0; i < moverCount; i++) {
        // A move leads to a cell of the other parity, so `held` can be updated in place.
        const from = movers[i];
        const to = from + offset;
        const coins = divisor > ONE ? floorDivide(held[from], divisor) : held[from] * factor + term;
        // Staying is free, so whoever was here as early with as much can do all that this state can.
        let keep = flag(coins > held[to]) & flag(minute <= deadlines[to]);
        if (bounds && keep !== 0) keep = flag(toReal(coins) + bounds.values[to] >= 0);
        // A dropped move lands on the wall at cell 0, which is cheaper than a mispredicted branch.
        const cell = to & -keep;
        held[cell] = coins;
        if (parents) parents[minute * this.grid.cells + cell] = direction;
        frontier[size] = cell;
        size += flag(queuedFor[cell] !== minute);
        queuedFor[cell] = minute;
      }
    }
    return size;
  }

  /** Ties go to the earlier minute, then to the lower cell, whatever the order of the frontier. */
  private finish(minute: int, size: int): void {
    for (let i = 0; i < size; i++) {
      const cell = this.frontier[i];
      const coins = this.held[cell];
      const isEarlier = minute < this.bestMinute || (minute === this.bestMinute && cell < this.bestCell);
      if (coins > this.best || (coins === this.best && isEarlier)) {
        this.best = coins;
        this.bestCell = cell;
        this.bestMinute = minute;
      }
    }
  }
}
