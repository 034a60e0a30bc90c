// What one pass over the relaxation found, and a way to look it up. See relaxation.ts.
import { int, Ints, ints, lowestBit, UNREACHED, Reals, reals, Shorts, shorts, unwrittenInts } from './primitives.js';

/**
 * A relaxed set is what the relaxation knows of a set: a bit for each key customer, and above them the count of
 * the others, if they are counted. For each, the table lists every improvement of a node, minute by minute.
 */
export class BoundTable {
  keys: int = 0;
  relaxedSets: int = 0;
  length: int = 0;
  /** By customer: what it adds to the relaxed set of a set. */
  readonly weights: Ints;
  /** By relaxed set: where its entries end. Those of the next higher relaxed set come just before. */
  readonly ends: Ints;
  readonly nodes: Shorts;
  readonly minutes: Shorts;
  readonly values: Reals;

  constructor(
    private readonly customers: int,
    capacity: int,
  ) {
    this.weights = ints(customers);
    this.ends = unwrittenInts((1 << customers) + 1);
    this.nodes = shorts(capacity);
    this.minutes = shorts(capacity);
    this.values = reals(capacity);
  }

  clear(keys: int, countsOthers: boolean): void {
    let weight = 1;
    for (let mask = keys; mask !== 0; mask &= mask - 1, weight *= 2) this.weights[lowestBit(mask)] = weight;
    const everyone = (1 << this.customers) - 1;
    for (let mask = everyone ^ keys; mask !== 0; mask &= mask - 1)
      this.weights[lowestBit(mask)] = countsOthers ? weight : 0;
    this.keys = keys;
    this.relaxedSets = this.relax(everyone) + 1;
    this.length = 0;
    this.ends[this.relaxedSets] = 0;
  }

  relax(set: int): int {
    let relaxedSet = 0;
    for (let mask = set; mask !== 0; mask &= mask - 1) relaxedSet += this.weights[lowestBit(mask)];
    return relaxedSet;
  }

  /** One of the sets that it stands for. */
  setOf(relaxedSet: int): int {
    let set = 0;
    for (let customer = 0; customer < this.customers; customer++) {
      const weight = this.weights[customer];
      const isKey = ((this.keys >> customer) & 1) !== 0;
      const isMember = isKey ? (relaxedSet & weight) !== 0 : relaxedSet >= weight;
      if (!isMember) continue;
      set |= 1 << customer;
      relaxedSet -= weight;
    }
    return set;
  }

  add(node: int, minute: int, value: number): void {
    this.nodes[this.length] = node;
    this.minutes[this.length] = minute;
    this.values[this.length++] = value;
  }
}

/** Reads one relaxed set of a table, for a search that goes the other way and so has ever fewer minutes left. */
export class BoundCursor {
  /** By node: the best value within the minutes left. */
  readonly values: Reals;
  /** What each entry that is in force has replaced. */
  private readonly replaced: Reals;
  private first: int = 0;
  private end: int = 0;

  constructor(
    public table: BoundTable,
    nodes: int,
    mostEntries: int,
  ) {
    this.values = reals(nodes);
    this.replaced = reals(mostEntries);
    for (let node = 0; node < nodes; node++) this.values[node] = UNREACHED;
  }

  /** @param served in this search, and so still to be served in the table's */
  open(served: int, minutesLeft: int): void {
    const table = this.table;
    const values = this.values;
    const replaced = this.replaced;
    const relaxedSet = table.relax(served);
    const first = table.ends[relaxedSet + 1];
    let entry = first;
    for (const end = table.ends[relaxedSet]; entry < end && table.minutes[entry] <= minutesLeft; entry++) {
      replaced[entry - first] = values[table.nodes[entry]];
      values[table.nodes[entry]] = table.values[entry];
    }
    this.first = first;
    this.end = entry;
  }

  /** With -1, it is ready to be opened again. */
  narrow(minutesLeft: int): void {
    const table = this.table;
    const first = this.first;
    let entry = this.end - 1;
    for (; entry >= first && table.minutes[entry] > minutesLeft; entry--)
      this.values[table.nodes[entry]] = this.replaced[entry - first];
    this.end = entry + 1;
  }
}
