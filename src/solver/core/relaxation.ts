// One pass over a relaxation. Key customers are tracked one by one. The others are at most counted,
// so one of them may be served many times. Every real route is a route of the relaxation.
//
// Forward, a value is the most coins. Backward, it is minus the fewest coins from which the target can be
// reached: the same search, with × and ÷ exchanged. A state can lie on a route to the target only if its
// two values sum to 0 or more, so each pass keeps only what the one before it leaves possible.
// Values are doubles that are rounded up, which can only keep too much.
import { FAR, Grid } from './grid.js';
import { Instance } from './instance.js';
import { BoundTable, BoundCursor } from './bounds.js';
import {
  flag,
  int,
  Ints,
  ints,
  larger,
  relaxedToll,
  lowestBit,
  UNREACHED,
  Reals,
  reals,
  smaller,
} from './primitives.js';
import { Seeds } from './seeds.js';

export class Relaxation {
  /** The relaxed sets from this one down are still to come. */
  nextSet: int = -1;
  /** Whether the pass was given up at its limit. */
  isFull: boolean = false;
  /** The best value with nobody left: anywhere if forward, at the start if backward. */
  best: number = 0;
  /** By customer: the deliveries that the pass kept. */
  readonly uses: Ints;
  /** Between passes, it reads the last whole backward one. */
  readonly bounds: BoundCursor;

  private readonly forwardTable: BoundTable;
  private backwardTable: BoundTable;
  private spareTable: BoundTable;
  private table: BoundTable;
  private backward: boolean = false;
  private isFirst: boolean = true;
  private target: number = 0;
  private limit: int = 0;

  private readonly seeds: Seeds;
  /** By node: the best so far with this relaxed set. The nodes are the cells, and then each customer just served. */
  private readonly held: Reals;
  /** By customer: the best arrival so far. A seed is none, or Ada could serve twice without a move. */
  private readonly arrivals: Reals;
  private arrivalsImproved: int = 0;
  /** The seeds, sorted: a mask of customers by minute, and values by minute × customers + customer. */
  private readonly seedMasks: Ints;
  private readonly seedValues: Reals;
  private readonly frontier: Ints;
  /** By cell: the last round in which it joined the frontier. */
  private readonly queued: Ints;
  private round: int = 0;

  /** @param capacity the most entries that a pass may be allowed */
  constructor(
    private readonly instance: Instance,
    private readonly grid: Grid,
    capacity: int,
  ) {
    const customers = instance.customers;
    const nodes = grid.cells + customers;
    const mostPerSet = nodes * (instance.minutes + 1);
    const forward = new BoundTable(customers, capacity + mostPerSet);
    const held = reals(nodes);
    for (let node = 0; node < nodes; node++) held[node] = UNREACHED;
    this.forwardTable = forward;
    this.backwardTable = new BoundTable(customers, capacity + mostPerSet);
    this.spareTable = new BoundTable(customers, capacity + mostPerSet);
    this.table = forward;
    this.bounds = new BoundCursor(forward, nodes, mostPerSet);
    this.uses = ints(customers);
    this.seeds = new Seeds(1 << customers, true);
    this.held = held;
    this.arrivals = reals(customers);
    this.seedMasks = ints(instance.minutes + 1);
    this.seedValues = reals((instance.minutes + 1) * customers);
    this.frontier = ints(grid.cells + 1);
    this.queued = ints(grid.cells);
  }

  /** Pass 0 goes forward and keeps all. Each further one goes the other way, with at least the same keys. */
  begin(pass: int, keys: int, countsOthers: boolean, target: number, limit: int): void {
    this.isFirst = pass === 0;
    this.backward = (pass & 1) === 1;
    this.table = this.backward ? this.spareTable : this.forwardTable;
    this.table.clear(keys, countsOthers);
    this.bounds.table = this.backward ? this.forwardTable : this.backwardTable;
    this.target = target;
    this.limit = limit;
    this.isFull = false;
    this.best = UNREACHED;
    this.nextSet = this.table.relaxedSets - 1;
    for (let customer = 0; customer < this.instance.customers; customer++) this.uses[customer] = 0;
  }

  /** Does one more relaxed set, and returns the entries that it made. */
  step(): int {
    const table = this.table;
    const relaxedSet = this.nextSet--;
    const first = table.length;
    if (first > this.limit) this.isFull = true;
    if (!this.isFull && (relaxedSet === table.relaxedSets - 1 || this.seeds.first[relaxedSet] !== 0))
      this.expand(relaxedSet);
    this.seeds.release(relaxedSet);
    table.ends[relaxedSet] = table.length;
    const start = this.grid.homes[this.instance.customers];
    for (let entry = first; entry < table.length; entry++) {
      const node = table.nodes[entry];
      if (relaxedSet === 0 && (!this.backward || node === start)) this.best = Math.max(this.best, table.values[entry]);
      this.held[node] = UNREACHED;
    }
    if (relaxedSet === 0) this.end();
    return table.length - first;
  }

  private end(): void {
    if (this.backward && !this.isFull) {
      this.spareTable = this.backwardTable;
      this.backwardTable = this.table;
    }
    this.bounds.table = this.backwardTable;
  }

  private expand(relaxedSet: int): void {
    const instance = this.instance;
    const seeds = this.seeds;
    const table = this.table;
    const bounds = this.bounds;
    const isFirstSet = relaxedSet === table.relaxedSets - 1;
    let minute = isFirstSet ? 0 : instance.minutes;
    let lastSeedMinute = 0;
    for (let seed = seeds.first[relaxedSet]; seed !== 0; seed = seeds.next[seed]) {
      this.scheduleSeed(seeds.place(seed), seeds.minute(seed), seeds.values[seed]);
      minute = smaller(minute, seeds.minute(seed));
      lastSeedMinute = larger(lastSeedMinute, seeds.minute(seed));
    }
    for (let customer = 0; customer < instance.customers; customer++) this.arrivals[customer] = UNREACHED;
    const left = table.setOf(relaxedSet);
    const waiting = (left & ~table.keys) === 0 ? left : left | ~table.keys;
    if (this.isFirst) this.allowAll(-UNREACHED);
    else bounds.open(((1 << instance.customers) - 1) ^ left, instance.minutes - minute);

    this.round++;
    let size = isFirstSet ? this.seedFirstSet() : 0;
    for (; size > 0 || this.arrivalsImproved !== 0 || minute <= lastSeedMinute; minute++) {
      this.deliver(relaxedSet, waiting, minute);
      size = this.admitSeeds(minute, size);
      for (let i = 0; i < size; i++) table.add(this.frontier[i], minute, this.held[this.frontier[i]]);
      if (minute === instance.minutes) break;
      bounds.narrow(instance.minutes - minute - 1);
      size = this.move(size);
    }
    if (this.isFirst) this.allowAll(UNREACHED);
    else bounds.narrow(-1);
  }

  /** The first pass has no other to go by. Its bound is the same for every node but the walls. */
  private allowAll(value: number): void {
    const cells = this.grid.cells;
    for (let node = 0; node < cells + this.instance.customers; node++)
      if (node >= cells || this.grid.distances[node] !== FAR) this.bounds.values[node] = value;
  }

  /** Forward from the start; backward from anywhere, which may be a last delivery. Returns the frontier's size. */
  private seedFirstSet(): int {
    const customers = this.instance.customers;
    if (!this.backward) return this.improve(this.grid.homes[customers], 0, 0);
    for (let customer = 0; customer < customers; customer++) this.arrivals[customer] = -this.target;
    this.arrivalsImproved = (1 << customers) - 1;
    let size = 0;
    for (let cell = 0; cell < this.grid.cells; cell++) size = this.improve(cell, -this.target, size);
    return size;
  }

  private improve(cell: int, value: number, size: int): int {
    if (!(value > this.held[cell] && value + this.bounds.values[cell] >= 0)) return size;
    const isNew = this.queued[cell] !== this.round;
    this.held[cell] = value;
    this.frontier[size] = cell;
    this.queued[cell] = this.round;
    return size + flag(isNew);
  }

  private deliver(relaxedSet: int, waiting: int, minute: int): void {
    for (let mask = this.arrivalsImproved & waiting; mask !== 0; mask &= mask - 1) {
      const customer = lowestBit(mask);
      if (!(this.arrivals[customer] + this.bounds.values[this.grid.cells + customer] >= 0)) continue;
      const value = relaxedToll(this.arrivals[customer], 1, this.instance.relaxedPayments[customer], 1);
      const weight = this.table.weights[customer];
      this.uses[customer]++;
      // Serving a customer who is not even counted leaves the relaxed set as it is.
      if (weight === 0) this.scheduleSeed(customer, minute, value);
      else this.seeds.addRelaxed(relaxedSet - weight, customer, minute, value);
    }
    this.arrivalsImproved = 0;
  }

  private scheduleSeed(customer: int, minute: int, value: number): void {
    this.seedMasks[minute] |= 1 << customer;
    this.seedValues[minute * this.instance.customers + customer] = value;
  }

  /** One customer's seeds for a relaxed set come from one other relaxed set, and so get better by the minute. */
  private admitSeeds(minute: int, size: int): int {
    for (let mask = this.seedMasks[minute]; mask !== 0; mask &= mask - 1) {
      const customer = lowestBit(mask);
      const value = this.seedValues[minute * this.instance.customers + customer];
      this.table.add(this.grid.cells + customer, minute, value);
      size = this.improve(this.grid.homes[customer], value, size);
    }
    this.seedMasks[minute] = 0;
    return size;
  }

  /** Moves on from the table's last entries, and returns the size of the next frontier. */
  private move(moverCount: int): int {
    const instance = this.instance;
    const nodes = this.table.nodes;
    const values = this.table.values;
    const end = this.table.length;
    const held = this.held;
    const toGo = this.bounds.values;
    const occupants = this.grid.occupants;
    const queued = this.queued;
    const frontier = this.frontier;
    const arrivals = this.arrivals;
    const round = ++this.round;
    // Undoing divisions lets a backward value improve for ever. Past any likely debt, that tells nothing.
    const saturation = this.backward && instance.divides ? instance.likelyDebt() + Math.max(0, -this.target) : Infinity;
    let size = 0;
    for (let direction = 0; direction < 4; direction++) {
      const offset = this.backward ? -this.grid.offsets[direction] : this.grid.offsets[direction];
      const factor = (this.backward ? instance.relaxedDivisors : instance.relaxedFactors)[direction];
      const divisor = (this.backward ? instance.relaxedFactors : instance.relaxedDivisors)[direction];
      const term = instance.relaxedTerms[direction];
      for (let entry = end - moverCount; entry < end; entry++) {
        const cell = nodes[entry] + offset;
        const paid = relaxedToll(values[entry], factor, term, divisor);
        const value = paid >= saturation ? Infinity : paid;
        if (!(value + toGo[cell] >= 0)) continue;
        const customer = occupants[cell];
        if (customer < instance.customers && value > arrivals[customer]) {
          arrivals[customer] = value;
          this.arrivalsImproved |= 1 << customer;
        }
        if (value <= held[cell]) continue;
        held[cell] = value;
        frontier[size] = cell;
        size += flag(queued[cell] !== round);
        queued[cell] = round;
      }
    }
    return size;
  }
}
