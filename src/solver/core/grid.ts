import { gap, Instance, roundToLanes } from './instance.js';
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

  /** Each crossing outside the box around the places costs a minute of slack, so only `slack` of them count. */
  constructor(instance: Instance, slack: int) {
    const start = instance.customers;
    let top = instance.size;
    let left = instance.size;
    let bottom = 1;
    let right = 1;
    for (let place = 0; place <= start; place++) {
      top = smaller(top, larger(1, instance.rows[place] - slack));
      left = smaller(left, larger(1, instance.columns[place] - slack));
      bottom = larger(bottom, smaller(instance.size, instance.rows[place] + slack));
      right = larger(right, smaller(instance.size, instance.columns[place] + slack));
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
      const home = corner + instance.rows[place] * stride + instance.columns[place];
      this.homes[place] = home;
      if (place !== start) this.occupants[home] = place;
      for (let row = top; row <= bottom; row++) {
        const line = place * cells + corner + row * stride;
        const down = gap(row, instance.rows[place]);
        for (let column = left; column <= right; column++) {
          this.distances[line + column] = down + gap(column, instance.columns[place]);
        }
      }
    }
  }
}
