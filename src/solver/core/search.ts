// Runs one stage at a time, in slices, so that the caller can report progress and mind the clock between
// them: a beam, a pass over the relaxation, or the sweep of every set that has seeds.
import { Beam } from './beam.js';
import { Grid } from './grid.js';
import { Instance } from './instance.js';
import { int, Shorts, shorts } from './primitives.js';
import { Relaxation } from './relaxation.js';
import { Seeds } from './seeds.js';
import { SEEDED, Sweep } from './sweep.js';
import { Tours } from './tours.js';

const SLICE: int = 1 << 16;

export class Search {
  readonly sweep: Sweep;
  readonly seeds: Seeds;
  readonly grid: Grid;
  beam: Beam | null = null;
  relaxation: Relaxation | null = null;
  /** In the full sweep, the sets from this one down are still to come. A delivery leads to a lower number. */
  nextSet: int = -1;
  /** The states that the stage has expanded. */
  work: number = 0;
  private traced: boolean = false;

  /** The tour must fit. */
  constructor(
    private readonly instance: Instance,
    private readonly tours: Tours,
  ) {
    const grid = new Grid(instance, tours.slack);
    const seeds = new Seeds(tours.everyone + 1, false);
    this.grid = grid;
    this.seeds = seeds;
    this.sweep = new Sweep(instance, grid, tours, seeds);
  }

  beginBeam(width: int): void {
    let beam = this.beam;
    if (!beam) beam = new Beam(this.seeds, this.instance.customers);
    beam.begin(this.tours.everyone, width);
    this.beam = beam;
    this.sweep.beam = beam;
    this.sweep.seedStart();
  }

  /** With `traced`, seeds are kept for `trace`. */
  beginSweep(traced: boolean): void {
    this.traced = traced;
    this.nextSet = this.tours.everyone;
    this.sweep.seedStart();
  }

  /** Does a slice of the stage and returns whether more is left. */
  advance(): boolean {
    const relaxation = this.relaxation;
    for (const until = this.work + SLICE; this.work < until;) {
      const beam = this.sweep.beam;
      if (beam) this.follow(beam.nextSet());
      else if (relaxation && relaxation.nextSet >= 0) this.work += relaxation.step();
      else if (this.nextSet >= 0) this.follow(this.takeNextSet());
      else return false;
    }
    return true;
  }

  private takeNextSet(): int {
    let set = this.nextSet;
    while (set >= 0 && this.seeds.first[set] === 0) set--;
    this.nextSet = set - 1;
    return set;
  }

  private follow(set: int): void {
    if (set < 0) {
      this.sweep.beam = null;
      return;
    }
    this.work += this.sweep.run(set);
    if (!this.traced) this.seeds.release(set);
  }

  /**
   * The best route, by minute from 0: a direction, plus SEEDED where the move ends in a delivery.
   * Walks backward, sweeping each set on the route once more to get its parents.
   */
  trace(): Shorts {
    const grid = this.grid;
    const parents = shorts((this.instance.minutes + 2) * grid.cells);
    const moves = shorts(this.sweep.bestMinute);
    this.sweep.parents = parents;
    let set = 0;
    let cell = this.sweep.bestCell;
    this.sweep.run(set);
    for (let minute = this.sweep.bestMinute; minute > 0; minute--) {
      const entry = minute * grid.cells + cell;
      const delivered = parents[entry] === SEEDED;
      if (delivered) {
        set |= 1 << grid.occupants[cell];
        this.sweep.run(set);
      }
      moves[minute - 1] = parents[entry] + (delivered ? SEEDED : 0);
      cell -= grid.offsets[parents[entry]];
    }
    return moves;
  }
}
