// Runs the stages of one case in slices, so that the caller can report progress between them:
// the beam, then the bound that its route allows, then the sweep of every set that has seeds.
import { Beam } from './beam.js';
import { Bound } from './bound.js';
import { Grid } from './grid.js';
import { Job } from './job.js';
import { int, ONE, Shorts, shorts, ZERO } from './machine.js';
import { Seeds } from './seeds.js';
import { SEEDED, Sweep } from './sweep.js';
import { Tours } from './tours.js';

const SLICE: int = 1 << 16;

export class Search {
  readonly sweep: Sweep;
  readonly seeds: Seeds;
  /** The sets from this one down are still to come. A delivery leads to a lower number. */
  nextSet: int;
  /** States expanded after the beam. */
  expanded: number = 0;
  readonly grid: Grid;
  private keys: int = 0;

  /** The tour must fit. With `traced`, seeds are kept for `trace`. */
  constructor(
    private readonly job: Job,
    private readonly tours: Tours,
    private readonly traced: boolean,
  ) {
    const grid = new Grid(job, tours.spare);
    const seeds = new Seeds(tours.everyone + 1);
    this.grid = grid;
    this.seeds = seeds;
    this.sweep = new Sweep(job, grid, tours, seeds);
    this.nextSet = tours.everyone;
    seeds.add(tours.everyone, job.customers, 0, ZERO);
  }

  /** Asks for the first two stages. */
  boundByValue(buckets: int, lanes: int, keys: int): void {
    this.keys = keys;
    this.sweep.beam = new Beam(buckets, lanes, this.tours.spare);
    this.sweep.run(this.tours.everyone);
  }

  /** Does a slice of the work and returns whether more is left. */
  advance(): boolean {
    let work = 0;
    while (work < SLICE && this.nextSet >= 0) {
      const beam = this.sweep.beam;
      const bound = this.sweep.bound;
      if (beam) work += this.followBeam(beam);
      else if (bound && !bound.complete()) work += bound.fillNext();
      else work += this.sweepNext();
    }
    return this.nextSet >= 0;
  }

  private followBeam(beam: Beam): int {
    const sweep = this.sweep;
    const set = beam.nextSet(this.seeds);
    if (set >= 0) {
      const states = sweep.run(set);
      this.seeds.release(set);
      return states;
    }
    sweep.beam = null;
    this.seeds.made = 0;
    // A beam that may not revisit its customers can wall itself in.
    if (sweep.bestMinute < 0) return 0;
    // To be traced, the best route must be found again even if the beam's is as good.
    if (this.traced) sweep.best -= ONE;
    sweep.bound = new Bound(this.job, this.grid, this.keys, sweep.best + ONE);
    return 0;
  }

  private sweepNext(): int {
    let set = this.nextSet;
    while (set >= 0 && this.seeds.first[set] === 0) set--;
    this.nextSet = set - 1;
    if (set < 0) return 0;
    const states = this.sweep.run(set);
    if (!this.traced) this.seeds.release(set);
    this.expanded += states;
    return states;
  }

  /**
   * The best route, by minute from 0: a direction, plus SEEDED where the move ends in a delivery.
   * Walks backward, sweeping each set on the route once more to get its trail.
   */
  trace(): Shorts {
    const grid = this.grid;
    const trail = shorts((this.job.minutes + 2) * grid.cells);
    const moves = shorts(this.sweep.bestMinute);
    this.sweep.trail = trail;
    let set = 0;
    let cell = this.sweep.bestCell;
    this.sweep.run(set);
    for (let minute = this.sweep.bestMinute; minute > 0; minute--) {
      const entry = minute * grid.cells + cell;
      const delivered = trail[entry] === SEEDED;
      if (delivered) {
        set |= 1 << grid.occupants[cell];
        this.sweep.run(set);
      }
      moves[minute - 1] = trail[entry] + (delivered ? SEEDED : 0);
      cell -= grid.offsets[trail[entry]];
    }
    return moves;
  }
}
