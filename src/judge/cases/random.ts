import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import type { Limits, Quantity } from '../../model/limits.js';

/** A seeded random source, for choices within limits. Whole numbers only, so that every platform draws alike. */
export class Rng {
  private readonly generator: RandomGenerator;

  constructor(
    seed: number,
    readonly limits: Limits,
  ) {
    this.generator = mersenne(seed | 0);
  }

  between(min: number, max: number): number {
    return uniformInt(this.generator, min, max);
  }

  any(quantity: Quantity): number {
    return this.between(this.limits[quantity].min, this.limits[quantity].max);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.between(0, left.length - 1), 1)[0]);
  }
}
