// Finds a good first route by keeping only a few seeds after each delivery. It need not be the best.
import { Coins, int, Ints, ints, Totals, totals } from './machine.js';
import { Seeds } from './seeds.js';

/** Spreads sets over the lanes. */
const MIXER: int = 1021;

export class Beam {
  /** By bucket: its richest seed so far. Minute 0 marks an empty bucket. */
  private readonly sets: Ints;
  private readonly places: Ints;
  private readonly minutes: Ints;
  private readonly coins: Totals;
  /** The sets that hold seeds and are not swept yet. */
  private readonly pending: Ints;
  private pendingCount: int = 0;

  constructor(
    private readonly buckets: int,
    private readonly lanes: int,
    private readonly spare: int,
  ) {
    this.sets = ints(buckets);
    this.places = ints(buckets);
    this.minutes = ints(buckets);
    this.coins = totals(buckets);
    this.pending = ints(buckets);
  }

  /** Coins compare fairly only between seeds with the same minute and the same minutes to spare. */
  offer(set: int, place: int, minute: int, spare: int, coins: Coins): void {
    const lane = (set % MIXER) % this.lanes;
    const bucket = ((minute * (this.spare + 1) + spare) * this.lanes + lane) % this.buckets;
    if (this.minutes[bucket] !== 0 && coins <= this.coins[bucket]) return;
    this.sets[bucket] = set;
    this.places[bucket] = place;
    this.minutes[bucket] = minute;
    this.coins[bucket] = coins;
  }

  /** The next set to sweep, or -1 at the end. When a round is through, its winners become the seeds. */
  nextSet(seeds: Seeds): int {
    if (this.pendingCount === 0) {
      for (let bucket = 0; bucket < this.buckets; bucket++) {
        if (this.minutes[bucket] === 0) continue;
        const set = this.sets[bucket];
        if (seeds.first[set] === 0) this.pending[this.pendingCount++] = set;
        seeds.add(set, this.places[bucket], this.minutes[bucket], this.coins[bucket]);
        this.minutes[bucket] = 0;
      }
    }
    return this.pendingCount === 0 ? -1 : this.pending[--this.pendingCount];
  }
}
