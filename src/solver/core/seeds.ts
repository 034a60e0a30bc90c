import { Coins, int, Ints, ints, Reals, reals, Totals, totals } from './primitives.js';

const FIRST_CAPACITY: int = 256;
const MINUTE_BITS: int = 8;

/**
 * A seed is a state just after a delivery. Each set has a list of those that wait for its sweep.
 * Seeds are numbered from 1, and 0 ends a list.
 */
export class Seeds {
  readonly first: Ints;
  next: Ints = ints(FIRST_CAPACITY);
  /** One of the two is in use: exact coins, or the values of the relaxation. */
  coins: Totals;
  values: Reals;

  private placeAndMinute: Ints = ints(FIRST_CAPACITY);
  private capacity: int = FIRST_CAPACITY;
  private used: int = 1;
  private free: int = 0;

  constructor(
    sets: int,
    private readonly isRelaxed: boolean,
  ) {
    this.first = ints(sets);
    this.coins = totals(isRelaxed ? 0 : FIRST_CAPACITY);
    this.values = reals(isRelaxed ? FIRST_CAPACITY : 0);
  }

  place(seed: int): int {
    return this.placeAndMinute[seed] >> MINUTE_BITS;
  }

  minute(seed: int): int {
    return this.placeAndMinute[seed] & ((1 << MINUTE_BITS) - 1);
  }

  add(set: int, place: int, minute: int, coins: Coins): void {
    const seed = this.link(set, place, minute);
    this.coins[seed] = coins;
  }

  addRelaxed(set: int, place: int, minute: int, value: number): void {
    const seed = this.link(set, place, minute);
    this.values[seed] = value;
  }

  private link(set: int, place: int, minute: int): int {
    let seed = this.free;
    if (seed !== 0) {
      this.free = this.next[seed];
    } else {
      if (this.used === this.capacity) this.grow();
      seed = this.used++;
    }
    this.placeAndMinute[seed] = (place << MINUTE_BITS) | minute;
    this.next[seed] = this.first[set];
    this.first[set] = seed;
    return seed;
  }

  release(set: int): void {
    let seed = this.first[set];
    while (seed !== 0) {
      const following = this.next[seed];
      this.next[seed] = this.free;
      this.free = seed;
      seed = following;
    }
    this.first[set] = 0;
  }

  private grow(): void {
    this.capacity *= 2;
    const next = ints(this.capacity);
    const placeAndMinute = ints(this.capacity);
    const coins = totals(this.isRelaxed ? 0 : this.capacity);
    const values = reals(this.isRelaxed ? this.capacity : 0);
    for (let seed = 1; seed < this.used; seed++) {
      next[seed] = this.next[seed];
      placeAndMinute[seed] = this.placeAndMinute[seed];
      if (this.isRelaxed) values[seed] = this.values[seed];
      else coins[seed] = this.coins[seed];
    }
    this.next = next;
    this.placeAndMinute = placeAndMinute;
    this.coins = coins;
    this.values = values;
  }
}
