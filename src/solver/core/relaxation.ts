// One pass over an easier problem. Key customers are tracked one by one. The others are at most counted,
// so one of them may be served many times. Every real route is a route of the easier problem.
//
// Forward, a value is the most coins. Backward, it is minus the fewest coins from which the target can be
// reached: the same search, with × and ÷ exchanged. A state can lie on a route to the target only if its
// two values sum to 0 or more, so each pass keeps only what the one before it leaves possible.
// Values are doubles that are rounded up, which can only keep too much.
import { FAR, Grid } from './grid.js';
import { Job } from './instance.js';
import { Ledger, Outlook } from './bounds.js';
import { flag, int, Ints, ints, larger, loosely, lowestBit, NOWHERE, Reals, reals, smaller } from './primitives.js';
import { Seeds } from './seeds.js';

export class Relaxation {
  /** The kinds from this one down are still to come. */
  nextKind: int = -1;
  /** Whether the pass was given up at its limit. */
  isFull: boolean = false;
  /** The best value with nobody left: anywhere if forward, at the start if backward. */
  best: number = 0;
  /** By customer: the deliveries that the pass kept. */
  readonly uses: Ints;
  /** Between passes, it reads the last whole backward one. */
  readonly outlook: Outlook;

  private readonly forwardLedger: Ledger;
  private backwardLedger: Ledger;
  private spareLedger: Ledger;
  private ledger: Ledger;
  private backward: boolean = false;
  private isFirst: boolean = true;
  private target: number = 0;
  private limit: int = 0;

  private readonly seeds: Seeds;
  /** By spot: the best so far with this kind. The spots are the cells, and then each customer just served. */
  private readonly held: Reals;
  /** By customer: the best arrival so far. A seed is none, or Ada could serve twice without a move. */
  private readonly doors: Reals;
  private doorsImproved: int = 0;
  /** The seeds, sorted: a mask of customers by minute, and values by minute × customers + customer. */
  private readonly arrivals: Ints;
  private readonly arrivalValues: Reals;
  private readonly frontier: Ints;
  /** By cell: the last round in which it joined the frontier. */
  private readonly queued: Ints;
  private round: int = 0;

  /** @param capacity the most entries that a pass may be allowed */
  constructor(
    private readonly job: Job,
    private readonly grid: Grid,
    capacity: int,
  ) {
    const customers = job.customers;
    const spots = grid.cells + customers;
    const mostOfAKind = spots * (job.minutes + 1);
    const forward = new Ledger(customers, capacity + mostOfAKind);
    const held = reals(spots);
    for (let spot = 0; spot < spots; spot++) held[spot] = NOWHERE;
    this.forwardLedger = forward;
    this.backwardLedger = new Ledger(customers, capacity + mostOfAKind);
    this.spareLedger = new Ledger(customers, capacity + mostOfAKind);
    this.ledger = forward;
    this.outlook = new Outlook(forward, spots, mostOfAKind);
    this.uses = ints(customers);
    this.seeds = new Seeds(1 << customers, true);
    this.held = held;
    this.doors = reals(customers);
    this.arrivals = ints(job.minutes + 1);
    this.arrivalValues = reals((job.minutes + 1) * customers);
    this.frontier = ints(grid.cells + 1);
    this.queued = ints(grid.cells);
  }

  /** Pass 0 goes forward and keeps all. Each further one goes the other way, with at least the same keys. */
  begin(pass: int, keys: int, counts: boolean, target: number, limit: int): void {
    this.isFirst = pass === 0;
    this.backward = (pass & 1) === 1;
    this.ledger = this.backward ? this.spareLedger : this.forwardLedger;
    this.ledger.clear(keys, counts);
    this.outlook.ledger = this.backward ? this.forwardLedger : this.backwardLedger;
    this.target = target;
    this.limit = limit;
    this.isFull = false;
    this.best = NOWHERE;
    this.nextKind = this.ledger.kinds - 1;
    for (let customer = 0; customer < this.job.customers; customer++) this.uses[customer] = 0;
  }

  /** Does one more kind, and returns the entries that it made. */
  step(): int {
    const ledger = this.ledger;
    const kind = this.nextKind--;
    const first = ledger.length;
    if (first > this.limit) this.isFull = true;
    if (!this.isFull && (kind === ledger.kinds - 1 || this.seeds.first[kind] !== 0)) this.spread(kind);
    this.seeds.release(kind);
    ledger.ends[kind] = ledger.length;
    const start = this.grid.homes[this.job.customers];
    for (let entry = first; entry < ledger.length; entry++) {
      const spot = ledger.spots[entry];
      if (kind === 0 && (!this.backward || spot === start)) this.best = Math.max(this.best, ledger.values[entry]);
      this.held[spot] = NOWHERE;
    }
    if (kind === 0) this.end();
    return ledger.length - first;
  }

  private end(): void {
    if (this.backward && !this.isFull) {
      this.spareLedger = this.backwardLedger;
      this.backwardLedger = this.ledger;
    }
    this.outlook.ledger = this.backwardLedger;
  }

  private spread(kind: int): void {
    const job = this.job;
    const seeds = this.seeds;
    const ledger = this.ledger;
    const outlook = this.outlook;
    const isOpening = kind === ledger.kinds - 1;
    let minute = isOpening ? 0 : job.minutes;
    let lastArrival = 0;
    for (let seed = seeds.first[kind]; seed !== 0; seed = seeds.next[seed]) {
      this.expect(seeds.place(seed), seeds.minute(seed), seeds.values[seed]);
      minute = smaller(minute, seeds.minute(seed));
      lastArrival = larger(lastArrival, seeds.minute(seed));
    }
    for (let customer = 0; customer < job.customers; customer++) this.doors[customer] = NOWHERE;
    const left = ledger.setOf(kind);
    const waiting = (left & ~ledger.keys) === 0 ? left : left | ~ledger.keys;
    if (this.isFirst) this.allowAll(-NOWHERE);
    else outlook.open(((1 << job.customers) - 1) ^ left, job.minutes - minute);

    this.round++;
    let size = isOpening ? this.setOut() : 0;
    for (; size > 0 || this.doorsImproved !== 0 || minute <= lastArrival; minute++) {
      this.deliver(kind, waiting, minute);
      size = this.admitSeeds(minute, size);
      for (let i = 0; i < size; i++) ledger.add(this.frontier[i], minute, this.held[this.frontier[i]]);
      if (minute === job.minutes) break;
      outlook.narrow(job.minutes - minute - 1);
      size = this.move(size);
    }
    if (this.isFirst) this.allowAll(NOWHERE);
    else outlook.narrow(-1);
  }

  /** The first pass has no other to go by. Its outlook is the same for every spot but the walls. */
  private allowAll(value: number): void {
    const cells = this.grid.cells;
    for (let spot = 0; spot < cells + this.job.customers; spot++)
      if (spot >= cells || this.grid.distances[spot] !== FAR) this.outlook.values[spot] = value;
  }

  /** Forward from the start; backward from anywhere, which may be a last delivery. Returns the frontier's size. */
  private setOut(): int {
    const customers = this.job.customers;
    if (!this.backward) return this.improve(this.grid.homes[customers], 0, 0);
    for (let customer = 0; customer < customers; customer++) this.doors[customer] = -this.target;
    this.doorsImproved = (1 << customers) - 1;
    let size = 0;
    for (let cell = 0; cell < this.grid.cells; cell++) size = this.improve(cell, -this.target, size);
    return size;
  }

  private improve(cell: int, value: number, size: int): int {
    if (!(value > this.held[cell] && value + this.outlook.values[cell] >= 0)) return size;
    const isNew = this.queued[cell] !== this.round;
    this.held[cell] = value;
    this.frontier[size] = cell;
    this.queued[cell] = this.round;
    return size + flag(isNew);
  }

  private deliver(kind: int, waiting: int, minute: int): void {
    for (let mask = this.doorsImproved & waiting; mask !== 0; mask &= mask - 1) {
      const customer = lowestBit(mask);
      if (!(this.doors[customer] + this.outlook.values[this.grid.cells + customer] >= 0)) continue;
      const value = loosely(this.doors[customer], 1, this.job.loosePayments[customer], 1);
      const weight = this.ledger.weights[customer];
      this.uses[customer]++;
      // Serving a customer who is not even counted leaves the kind as it is.
      if (weight === 0) this.expect(customer, minute, value);
      else this.seeds.addLoose(kind - weight, customer, minute, value);
    }
    this.doorsImproved = 0;
  }

  private expect(customer: int, minute: int, value: number): void {
    this.arrivals[minute] |= 1 << customer;
    this.arrivalValues[minute * this.job.customers + customer] = value;
  }

  /** One customer's seeds for a kind come from one other kind, and so get better by the minute. */
  private admitSeeds(minute: int, size: int): int {
    for (let mask = this.arrivals[minute]; mask !== 0; mask &= mask - 1) {
      const customer = lowestBit(mask);
      const value = this.arrivalValues[minute * this.job.customers + customer];
      this.ledger.add(this.grid.cells + customer, minute, value);
      size = this.improve(this.grid.homes[customer], value, size);
    }
    this.arrivals[minute] = 0;
    return size;
  }

  /** Moves on from the ledger's last entries, and returns the size of the next frontier. */
  private move(moverCount: int): int {
    const job = this.job;
    const spots = this.ledger.spots;
    const values = this.ledger.values;
    const end = this.ledger.length;
    const held = this.held;
    const ahead = this.outlook.values;
    const occupants = this.grid.occupants;
    const queued = this.queued;
    const frontier = this.frontier;
    const doors = this.doors;
    const round = ++this.round;
    // Undoing divisions lets a backward value improve for ever. Past any likely debt, that tells nothing.
    const ample = this.backward && job.divides ? job.likelyDebt() + Math.max(0, -this.target) : Infinity;
    let size = 0;
    for (let direction = 0; direction < 4; direction++) {
      const offset = this.backward ? -this.grid.offsets[direction] : this.grid.offsets[direction];
      const factor = (this.backward ? job.looseDivisors : job.looseFactors)[direction];
      const divisor = (this.backward ? job.looseFactors : job.looseDivisors)[direction];
      const term = job.looseTerms[direction];
      for (let entry = end - moverCount; entry < end; entry++) {
        const cell = spots[entry] + offset;
        const paid = loosely(values[entry], factor, term, divisor);
        const value = paid >= ample ? Infinity : paid;
        if (!(value + ahead[cell] >= 0)) continue;
        const customer = occupants[cell];
        if (customer < job.customers && value > doors[customer]) {
          doors[customer] = value;
          this.doorsImproved |= 1 << customer;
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
