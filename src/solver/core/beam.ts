// Finds a good real route, by sweeping only the most promising sets after each delivery.
import { int, Ints, ints, Reals, reals } from './primitives.js';
import { Seeds } from './seeds.js';

export const MOST_WIDTH: int = 256;

export class Beam {
  /** Whether a set had to be left out. If none was, the beam was a full search. */
  hasCut: boolean = false;
  private width: int = 0;
  /** By set: the score of its best seed. */
  private readonly scores: Reals;
  /** The sets with one delivery more than those being swept, and those still to be swept. */
  private readonly candidates: Ints;
  private candidateCount: int = 0;
  private readonly pending: Ints;
  private pendingCount: int = 0;

  constructor(
    private readonly seeds: Seeds,
    customers: int,
  ) {
    this.scores = reals(1 << customers);
    this.candidates = ints(MOST_WIDTH * customers + 1);
    this.pending = ints(MOST_WIDTH);
  }

  begin(everyone: int, width: int): void {
    this.hasCut = false;
    this.width = width;
    this.pending[0] = everyone;
    this.pendingCount = 1;
  }

  /** To be called before the seed is added. */
  offer(set: int, score: number): void {
    const isNew = this.seeds.first[set] === 0;
    if (isNew) this.candidates[this.candidateCount++] = set;
    if (isNew || score > this.scores[set]) this.scores[set] = score;
  }

  /** The next set to sweep, or -1 at the end. */
  nextSet(): int {
    if (this.pendingCount === 0) this.select();
    return this.pendingCount === 0 ? -1 : this.pending[--this.pendingCount];
  }

  private select(): void {
    const candidates = this.candidates;
    for (; this.pendingCount < this.width && this.candidateCount > 0; this.pendingCount++) {
      let best = 0;
      for (let i = 1; i < this.candidateCount; i++)
        if (this.scores[candidates[i]] > this.scores[candidates[best]]) best = i;
      this.pending[this.pendingCount] = candidates[best];
      candidates[best] = candidates[--this.candidateCount];
    }
    if (this.candidateCount > 0) this.hasCut = true;
    while (this.candidateCount > 0) this.seeds.release(candidates[--this.candidateCount]);
  }
}
