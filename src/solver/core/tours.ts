// Held–Karp on Manhattan distances, as deadlines. O(2^P · P²) time, less where time is tight.
// A set is a bit mask of the customers left.
import { Instance, roundToLanes } from './instance.js';
import {
  fillShorts,
  int,
  Ints,
  ints,
  larger,
  lowestBit,
  raiseDeadlines,
  Shorts,
  shorts,
  smaller,
} from './primitives.js';

export class Tours {
  readonly everyone: int;
  /** By set: the customers that can be served first in a tour that fits. */
  private readonly firsts: Ints;
  /** How many sets have such a tour. */
  liveSets: int = 0;
  /** The minutes that the shortest tour from the start leaves over; negative if none fits. */
  slack: int = -1;

  private readonly customers: int;
  /** By the row of a set, plus a customer: the last minute to serve that customer and then the set. */
  private readonly deadlines: Shorts;
  /** By customer × width + place. */
  private readonly distances: Shorts;
  private readonly width: int;
  /** By customer: the least time that it takes to get there from any other place. */
  private readonly approach: Ints;
  /** By place: the deadline for the set in hand. */
  private readonly latest: Shorts;

  constructor(
    instance: Instance,
    private readonly minutes: int,
  ) {
    const customers = instance.customers;
    const width = roundToLanes(customers + 1);
    this.customers = customers;
    this.everyone = (1 << customers) - 1;
    this.firsts = ints(1 << customers);
    this.deadlines = shorts((customers << customers) >> 1);
    this.width = width;
    this.distances = shorts(customers * width);
    this.approach = ints(customers);
    this.latest = shorts(width);

    for (let to = 0; to < customers; to++) {
      let nearest = minutes + 1;
      for (let from = 0; from <= customers; from++) {
        const distance = instance.distance(from, to);
        this.distances[to * width + from] = distance;
        if (from !== to) nearest = smaller(nearest, distance);
      }
      this.approach[to] = nearest;
    }
    for (let set = 0; set <= this.everyone; set++) {
      if (set === 0 || this.firsts[set] !== 0) this.extend(set);
    }
  }

  /**
   * Raises each entry of `latest` to the last minute at which Ada can be there and still serve all of `set`.
   * @param distances by customer × length + entry
   */
  raiseFor(set: int, latest: Shorts, length: int, distances: Shorts): void {
    for (let mask = this.firsts[set]; mask !== 0; mask &= mask - 1) {
      const customer = lowestBit(mask);
      const due = this.deadlines[this.row(set ^ (1 << customer)) + customer];
      raiseDeadlines(latest, length, due, distances, customer * length);
    }
  }

  /** The customer to go to from `place`, on a shortest tour of `set`. Some tour of it must fit. */
  firstStop(set: int, place: int): int {
    let first = 0;
    let latest = -1;
    for (let mask = this.firsts[set]; mask !== 0; mask &= mask - 1) {
      const customer = lowestBit(mask);
      const leaving =
        this.deadlines[this.row(set ^ (1 << customer)) + customer] - this.distances[customer * this.width + place];
      if (leaving > latest) first = customer;
      latest = larger(latest, leaving);
    }
    return first;
  }

  /** A set fills only the columns of the customers outside it, so it shares a row with its complement. */
  private row(rest: int): int {
    return smaller(rest, this.everyone ^ rest) * this.customers;
  }

  /** Puts each customer outside `rest` before it. */
  private extend(rest: int): void {
    const start = this.customers;
    const width = this.width;
    const firsts = this.firsts;
    const latest = this.latest;
    const distances = this.distances;
    fillShorts(latest, width, rest === 0 ? this.minutes : -1);
    this.raiseFor(rest, latest, width, distances);
    if (rest === this.everyone) this.slack = latest[start];

    // All the others are served earlier, which takes at least their approaches.
    const others = this.everyone ^ rest;
    let earliest = 0;
    for (let mask = others; mask !== 0; mask &= mask - 1) earliest += this.approach[lowestBit(mask)];

    const row = this.row(rest);
    for (let mask = others; mask !== 0; mask &= mask - 1) {
      const customer = lowestBit(mask);
      if (latest[customer] < larger(earliest, distances[customer * width + start])) continue;
      this.deadlines[row + customer] = latest[customer];
      firsts[rest | (1 << customer)] |= 1 << customer;
    }
    this.liveSets++;
  }
}
