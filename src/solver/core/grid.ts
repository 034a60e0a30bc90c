import { gap, Job, roundToLanes } from './instance.js';
import { fillShorts, int, Ints, ints, larger, Shorts, shorts, smaller } from './primitives.js';

/** A bit that no set has. */
const NOBODY: int = 30;
/** The distance to a wall, which no deadline allows. */
export const FAR: int = 1000;

/** The part of the city that matters, as cells numbered row by row inside a ring of walls. Cell 0 is a wall. */
export class Grid {
  readonly cells: int;
  /** By direction: what a move adds to the number of a cell. */
  readonly offsets: Ints = ints(4);
  /** By cell: a customer or NOBODY. */
  readonly occupants: Shorts;
  /** By place. */
  readonly homes: Ints;
  /** By place × cells + cell. */
  readonly distances: Shorts;

  /** Each crossing outside the box around the places costs a spare minute, so only `spare` of them count. */
  constructor(job: Job, spare: int) {
    const start = job.customers;
    let top = job.size;
    let left = job.size;
    let bottom = 1;
    let right = 1;
    for (let place = 0; place <= start; place++) {
      top = smaller(top, larger(1, job.rows[place] - spare));
      left = smaller(left, larger(1, job.columns[place] - spare));
      bottom = larger(bottom, smaller(job.size, job.rows[place] + spare));
      right = larger(right, smaller(job.size, job.columns[place] + spare));
    }
    // Rows share their side walls. With an odd stride, every move changes the parity of the cell's number.
    const stride = (right - left + 2) | 1;
    const cells = roundToLanes((bottom - top + 3) * stride);
    this.cells = cells;
    this.occupants = shorts(cells);
    this.homes = ints(start + 1);
    this.distances = shorts((start + 1) * cells);

    this.offsets[0] = -stride;
    this.offsets[1] = 1;
    this.offsets[2] = -1;
    this.offsets[3] = stride;
    fillShorts(this.occupants, cells, NOBODY);
    fillShorts(this.distances, (start + 1) * cells, FAR);
    const corner = (1 - top) * stride + 1 - left;
    for (let place = 0; place <= start; place++) {
      const home = corner + job.rows[place] * stride + job.columns[place];
      this.homes[place] = home;
      if (place !== start) this.occupants[home] = place;
      for (let row = top; row <= bottom; row++) {
        const line = place * cells + corner + row * stride;
        const down = gap(row, job.rows[place]);
        for (let column = left; column <= right; column++) {
          this.distances[line + column] = down + gap(column, job.columns[place]);
        }
      }
    }
  }
}
