// Cases that give each feature its least and its greatest value. One population serves all features: every new case is
// scored on each, so a step toward one end may set a record at another.
import { crossingsOf, customerAt, distance, sameCrossing, type Problem } from '../../model/problem.js';
import { mutated, oriented, randomCase } from './build.js';
import type { Rng } from './random.js';
import { FEATURES } from './features.js';
import { traceOf } from './trace.js';
import { workOf } from './weight.js';

const SOUGHT = FEATURES.filter(({ isSought }) => isSought);
/** The tries for each case that is wanted, and the most in all. Crowded cases get fewer, as they are slow to score. */
const EFFORT = { few: 25, many: 12 };
const MOST_FEW = 6;
const MOST_TRIES = 20_000;
/** The search starts with fresh cases only. After that, each of these sorts gets one try in this many. */
const WARM_UP_TRIES = 200;
const EVERY = { lowEnd: 8, freshCase: 16, heavierTie: 3 };

interface Extreme {
  readonly feature: number;
  readonly sign: number;
  best: number;
  /** Those that held the record, the latest last. */
  readonly holders: Problem[];
}

/** With more customers, on its best route or as near as can be, so that the route may stay what it is. */
function crowded(rng: Rng, problem: Problem, count: number): Problem {
  const { size, start, customers } = problem;
  const route = [start, ...(traceOf(problem)?.steps ?? [])];
  const added = rng
    .shuffled(crossingsOf(size).filter((free) => !sameCrossing(free, start) && !customerAt(problem, free)))
    .map((home) => ({ home, remoteness: Math.min(...route.map((place) => distance(place, home))) }))
    .sort((a, b) => a.remoteness - b.remoteness)
    .slice(0, count)
    .map(({ home }) => ({ ...home, payment: rng.any('payment') }));
  return { ...problem, customers: rng.shuffled([...customers, ...added].slice(0, count)) };
}

/** Searches with few customers first. Each search starts from the records of those before it. */
export class ExtremeSearch {
  private readonly ancestors: Problem[] = [];

  constructor(private readonly rng: Rng) {}

  /** An endless series with `fewest` to `most` customers, designed for its first `wanted`. */
  *series(fewest: number, most: number, wanted: number): Generator<Problem, never> {
    const { rng } = this;
    const tries = Math.min(MOST_TRIES, wanted * EFFORT[most > MOST_FEW ? 'many' : 'few']);
    const ends = this.search(fewest, most, tries);
    this.ancestors.push(...ends.flatMap(({ sign, holders }) => holders.slice(sign > 0 ? -1 : holders.length)));
    // Earlier holders are taken at growing distances, as neighbours in the list are much alike.
    const given = new Set<Problem>();
    for (let back = 1; back < tries; back = Math.ceil(back * 1.8)) {
      for (const { holders } of ends) {
        const problem = holders.at(-back);
        if (!problem || given.has(problem)) continue;
        given.add(problem);
        yield oriented(problem, rng.between(0, 7));
      }
    }
    for (;;) yield this.fresh(rng.between(fewest, most));
  }

  private fresh(customers: number): Problem {
    const { rng, ancestors } = this;
    if (ancestors.length > 0 && rng.between(0, 3) > 0) return crowded(rng, rng.pick(ancestors), customers);
    return randomCase(rng, {
      customers,
      size: rng.between(4, 10),
      minutes: rng.between(14, 20),
      radius: rng.pick([1, 2, 3, 9]),
    });
  }

  private search(fewest: number, most: number, tries: number): Extreme[] {
    const { rng } = this;
    const ends = [1, -1].flatMap((sign) =>
      SOUGHT.map((_, feature): Extreme => ({ feature, sign, best: -Infinity, holders: [] })),
    );
    for (let tried = 0; tried < tries; tried++) {
      // High ends are the hard ones to reach, so they get most of the tries.
      const choices = tried % EVERY.lowEnd === 0 ? ends.length : SOUGHT.length;
      const parent = ends[rng.between(0, choices - 1)].holders.at(-1);
      const isWarm = tried > Math.min(WARM_UP_TRIES, tries / 3);
      const breeds = parent && isWarm && tried % EVERY.freshCase !== 1;
      const problem = breeds ? mutated(rng, parent) : this.fresh(rng.between(fewest, most));
      const trace = problem.customers.length >= fewest && problem.customers.length <= most && traceOf(problem);
      if (!trace) continue;
      const values = SOUGHT.map(({ of }) => of(problem, trace));
      for (const end of ends) {
        const score = end.sign * values[end.feature];
        if (!Number.isFinite(score) || score < end.best) continue;
        // An equal score is accepted, to get across plateaus. If the new case is heavier, it is accepted only
        // sometimes.
        const isHeavierTie = score === end.best && workOf(problem) > workOf(end.holders[end.holders.length - 1]);
        if (isHeavierTie && tried % EVERY.heavierTie !== 0) continue;
        end.best = score;
        end.holders.push(problem);
      }
    }
    return ends;
  }
}
