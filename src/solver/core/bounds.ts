// What one pass over the easier problem found, and a way to look it up. See relaxation.ts.
import { int, Ints, ints, lowestBit, NOWHERE, Reals, reals, Shorts, shorts, unwrittenInts } from './primitives.js';

/**
 * A kind is what the easier problem knows of a set: a bit for each key customer, and above them the count
 * of the others, if they are counted. For each kind, the ledger lists every improvement of a spot, in the order of the minutes.
 */
export class Ledger {
  keys: int = 0;
  kinds: int = 0;
  length: int = 0;
  /** By customer: what it adds to the kind of a set. */
  readonly weights: Ints;
  /** By kind: where its entries end. Those of the next higher kind come just before. */
  readonly ends: Ints;
  readonly spots: Shorts;
  readonly minutes: Shorts;
  readonly values: Reals;

  constructor(
    private readonly customers: int,
    capacity: int,
  ) {
    this.weights = ints(customers);
    this.ends = unwrittenInts((1 << customers) + 1);
    this.spots = shorts(capacity);
    this.minutes = shorts(capacity);
    this.values = reals(capacity);
  }

  clear(keys: int, counts: boolean): void {
    let weight = 1;
    for (let mask = keys; mask !== 0; mask &= mask - 1, weight *= 2) this.weights[lowestBit(mask)] = weight;
    const everyone = (1 << this.customers) - 1;
    for (let mask = everyone ^ keys; mask !== 0; mask &= mask - 1) this.weights[lowestBit(mask)] = counts ? weight : 0;
    this.keys = keys;
    this.kinds = this.kindOf(everyone) + 1;
    this.length = 0;
    this.ends[this.kinds] = 0;
  }

  kindOf(set: int): int {
    let kind = 0;
    for (let mask = set; mask !== 0; mask &= mask - 1) kind += this.weights[lowestBit(mask)];
    return kind;
  }

  /** One of the sets of that kind. */
  setOf(kind: int): int {
    let set = 0;
    for (let customer = 0; customer < this.customers; customer++) {
      if (((this.keys >> customer) & 1) !== 0 ? (kind & this.weights[customer]) === 0 : kind < this.weights[customer])
        continue;
      set |= 1 << customer;
      kind -= this.weights[customer];
    }
    return set;
  }

  add(spot: int, minute: int, value: number): void {
    this.spots[this.length] = spot;
    this.minutes[this.length] = minute;
    this.values[this.length++] = value;
  }
}

/** One kind of a ledger, for a traveller who goes the other way and so has ever fewer minutes left. */
export class Outlook {
  /** By spot: the best value within the minutes left. */
  readonly values: Reals;
  /** What each entry that is in force has replaced. */
  private readonly replaced: Reals;
  private first: int = 0;
  private end: int = 0;

  constructor(
    public ledger: Ledger,
    spots: int,
    mostEntries: int,
  ) {
    this.values = reals(spots);
    this.replaced = reals(mostEntries);
    for (let spot = 0; spot < spots; spot++) this.values[spot] = NOWHERE;
  }

  /** @param served by this traveller, and so left for the other */
  open(served: int, minutesLeft: int): void {
    const ledger = this.ledger;
    const values = this.values;
    const replaced = this.replaced;
    const kind = ledger.kindOf(served);
    const first = ledger.ends[kind + 1];
    let entry = first;
    for (const end = ledger.ends[kind]; entry < end && ledger.minutes[entry] <= minutesLeft; entry++) {
      replaced[entry - first] = values[ledger.spots[entry]];
      values[ledger.spots[entry]] = ledger.values[entry];
    }
    this.first = first;
    this.end = entry;
  }

  /** With -1, it is ready to be opened again. */
  narrow(minutesLeft: int): void {
    const ledger = this.ledger;
    const first = this.first;
    let entry = this.end - 1;
    for (; entry >= first && ledger.minutes[entry] > minutesLeft; entry--)
      this.values[ledger.spots[entry]] = this.replaced[entry - first];
    this.end = entry + 1;
  }
}
