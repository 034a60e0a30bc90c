// Picks the cases of src/judge/mistakes/cases.json, for the ids given or else for all. It takes a few minutes.
// A case's answer must change under its own mistake, and should not under the others. Its control is a like
// case that does not need the rule.
import { readFileSync, writeFileSync } from 'node:fs';
import { caseText } from '../src/format/print.js';
import { isWithin, mutated, oriented, randomCase } from '../src/judge/cases/build.js';
import { PROFILES } from '../src/judge/cases/profiles.js';
import { Rng } from '../src/judge/cases/random.js';
import { TRAPS } from '../src/judge/cases/samples.js';
import { MISTAKES } from '../src/judge/mistakes/catalog.js';
import { predict, type Model } from '../src/judge/mistakes/predict.js';
import type { Mistake, Way } from '../src/judge/mistakes/types.js';
import { contestLimits } from '../src/model/limits.js';
import {
  customerAt,
  DIRECTIONS,
  isInside,
  neighbour,
  OPERATORS,
  payToll,
  sameCrossing,
  tollsFrom,
} from '../src/model/problem.js';
import type { Crossing, Problem } from '../src/model/problem.js';
import { bestRoute } from '../src/solver/route.js';
import { bestTotal } from '../src/solver/solve.js';

type Solver = (problem: Problem) => bigint | null;
type Scored = { readonly problem: Problem; readonly cost: number };

const FILE = 'src/judge/mistakes/cases.json';
const CASES = 8;
const TINY = { size: 5, minutes: 6, customers: 3 };
const TRIES = { tiny: 1500, long: 400, control: 400, untilFirst: 20 };
const MOST_SCORED = { tiny: 150, long: 25 };
/** The cost of being changed by another mistake; for each earlier case that was too; if it is a dependency. */
const COST = { first: 1, again: 2, dependency: 0.3, sameAnswer: 0.2, size: 0.02 };

type Flaw = 'self-avoiding' | 'memo of totals' | 'memo of gains';

/** A search over routes. Both memos leave the coins out of their key. */
function byRecursion(flaw: Flaw, directions = DIRECTIONS): Solver {
  return (problem) => {
    const memo = new Map<string, bigint | null>();
    const walk = (path: Crossing[], minute: number, served: number, coins: bigint): bigint | null => {
      const [here] = path;
      const key = [minute, here.row, here.column, served].join();
      const base = flaw === 'memo of gains' ? coins : 0n;
      const known = memo.get(key);
      if (flaw !== 'self-avoiding' && known !== undefined) return known === null ? null : base + known;
      let best = served === 2 ** problem.customers.length - 1 ? coins : null;
      for (const direction of minute < problem.minutes ? directions : []) {
        const there = neighbour(here, direction);
        if (
          !isInside(there, problem.size) ||
          (flaw === 'self-avoiding' && path.some((old) => sameCrossing(old, there)))
        )
          continue;
        const customer = customerAt(problem, there);
        const bit = customer ? (1 << problem.customers.indexOf(customer)) & ~served : 0;
        for (const added of new Set([bit, 0])) {
          const total = payToll(coins, problem.tolls[direction]) + BigInt(added && (customer?.payment ?? 0));
          const end = walk([there, ...path], minute + 1, served | added, total);
          if (end !== null && (best === null || end > best)) best = end;
        }
      }
      memo.set(key, best === null ? null : best - base);
      return best;
    };
    return problem.minutes > TINY.minutes ? bestTotal(problem) : walk([problem.start], 0, 0, 0n);
  };
}

const solverOf =
  (model: Model): Solver =>
  (problem) =>
    predict(problem, model);
const UNLISTED = 'an unlisted mistake';
const SELF_AVOIDING = byRecursion('self-avoiding');
const SOLVERS = new Map<string, Solver[]>([
  ...MISTAKES.map(({ id, ways }): [string, Solver[]] => {
    const models = new Set(Object.values(ways).flatMap(({ models }) => models));
    return [id, [...[...models].map(solverOf), ...(id === 'never-returns' ? [SELF_AVOIDING] : [])]];
  }),
  [
    UNLISTED,
    [DIRECTIONS, DIRECTIONS.toReversed()].flatMap((order) => [
      byRecursion('memo of totals', order),
      byRecursion('memo of gains', order),
    ]),
  ],
]);

const numberOf = (answer: bigint | null): number => Number(answer ?? -Infinity);
const movesOf = (problem: Problem): number => bestRoute(problem)?.steps.length ?? 0;

/** Collects the cases of one way, or their controls, so that no other mistake changes many of them. */
class Picker {
  private readonly picked: Problem[] = [];
  private readonly hits = new Map<Solver, number>();

  constructor(
    private readonly mistake: Mistake,
    private readonly way: Way,
  ) {}

  /** Hill climbing from the first candidate that suits. */
  pick(
    rng: Rng,
    next: (best?: Problem) => Problem,
    suits: (problem: Problem) => boolean,
    tries: number,
    twin?: Problem,
  ): Problem | undefined {
    let best: Scored | undefined;
    let scoresLeft = MOST_SCORED[this.way.isLong ? 'long' : 'tiny'];
    for (let tried = 0; scoresLeft > 0 && tried < (best ? tries : TRIES.untilFirst * tries); tried++) {
      const problem = next(rng.between(0, 4) > 0 ? best?.problem : undefined);
      if (!suits(problem) || this.picked.some((old) => caseText(old) === caseText(problem))) continue;
      scoresLeft--;
      const cost = this.costOf(problem, twin);
      if (cost <= (best?.cost ?? Infinity)) best = { problem, cost };
    }
    if (!best) return undefined;
    for (const [, solvers] of this.confusers(best.problem))
      for (const solver of solvers) this.hits.set(solver, (this.hits.get(solver) ?? 0) + 1);
    this.picked.push(best.problem);
    return best.problem;
  }

  /** How many of these cases each other mistake changes, if more than one. Dependencies are left out. */
  summary(problems: readonly Problem[]): string {
    const wrong = problems.flatMap((problem) => this.confusers(problem).flatMap(([, solvers]) => solvers));
    return [...SOLVERS]
      .flatMap(([id, solvers]) => {
        const most = Math.max(0, ...solvers.map((solver) => wrong.filter((one) => one === solver).length));
        return most > 1 && !this.mistake.dependsOn.includes(id) ? `${id} ${most}` : [];
      })
      .join(', ');
  }

  /** By id: the solvers that get the case wrong. One that it overlaps counts only with the same wrong answer. */
  private confusers(problem: Problem): [string, Solver[]][] {
    const { id, overlaps } = this.mistake;
    const right = bestTotal(problem);
    const own = this.way.models.map((model) => predict(problem, model));
    return [...SOLVERS]
      .filter(([other]) => other !== id)
      .map(([other, solvers]) => [
        other,
        solvers.filter((solve) => {
          const answer = solve(problem);
          return answer !== right && (!overlaps?.includes(other) || own.includes(answer) || own.includes(right));
        }),
      ]);
  }

  /** @param twin for a control, its case */
  private costOf(problem: Problem, twin?: Problem): number {
    const { size, minutes, customers } = problem;
    const sameAnswers = this.picked.filter((old) => bestTotal(old) === bestTotal(problem)).length;
    return this.confusers(problem).reduce(
      (cost, [id, solvers]) => {
        if (solvers.length === 0) return cost;
        // An unlisted mistake that fails the case had better fail the control too, which keeps it from being named.
        if (twin && id === UNLISTED)
          return cost - COST.first * solvers.filter((solve) => solve(twin) !== bestTotal(twin)).length;
        const earlier = Math.max(...solvers.map((solver) => this.hits.get(solver) ?? 0));
        return cost + (this.mistake.dependsOn.includes(id) ? COST.dependency : COST.first + COST.again * earlier);
      },
      COST.sameAnswer * sameAnswers + COST.size * (size + minutes + 2 * customers.length),
    );
  }
}

function pickWay(mistake: Mistake, name: string, way: Way): string[] {
  const { customers = 0, isLong, picking = {} } = way;
  const { pairs = [], when, controlWhen, reshape } = picking;
  const rng = new Rng(1, contestLimits(customers > 0 ? 2 : 1));
  const own = [...way.models.map(solverOf), ...(mistake.id === 'never-returns' ? [SELF_AVOIDING] : [])];
  const extremes = PROFILES.extremes(rng);
  const starts = [...TRAPS, extremes.next().value, extremes.next().value].filter(
    (problem) => problem.minutes > TINY.minutes && isWithin(rng.limits, problem),
  );

  const fresh = (): Problem => {
    const operators = rng.shuffled(OPERATORS).slice(0, rng.between(1, 4));
    const tolls = tollsFrom(() => ({ operator: rng.pick(operators), amount: rng.any('amount') }));
    if (isLong && rng.between(0, 1) === 0) return mutated(rng, oriented(rng.pick(starts), rng.between(0, 7)));
    const shape = isLong
      ? { minutes: rng.between(TINY.minutes + 2, 20), customers }
      : {
          size: rng.between(1, TINY.size),
          minutes: rng.between(1, TINY.minutes),
          customers: rng.between(customers, TINY.customers),
        };
    return { ...randomCase(rng, shape), tolls };
  };
  const candidate = (best?: Problem): Problem => {
    const problem = best ? mutated(rng, best) : fresh();
    return reshape ? (reshape(problem) ?? candidate()) : problem;
  };
  const showsMistake = (problem: Problem): boolean => {
    const count = problem.customers.length;
    const fits = isLong
      ? problem.minutes > TINY.minutes + 1
      : problem.size <= TINY.size && problem.minutes <= TINY.minutes;
    // In a city of one crossing, no control can move.
    if (!fits || (problem.size === 1 && !way.byValue) || count < customers || count > TINY.customers) return false;
    const right = bestTotal(problem);
    return when?.(numberOf(right), problem) !== false && own.every((solve) => solve(problem) !== right);
  };
  const controls = (other: Problem, problem: Problem): boolean => {
    const isAlike =
      other.size === problem.size &&
      other.minutes === problem.minutes &&
      other.customers.length === problem.customers.length;
    if (!isAlike || movesOf(other) < Math.max(1, movesOf(problem))) return false;
    const right = bestTotal(other);
    return (
      controlWhen?.(numberOf(right)) !== false &&
      (SOLVERS.get(mistake.id) ?? []).every((solve) => solve(other) === right)
    );
  };

  const [cases, twins] = [new Picker(mistake, way), new Picker(mistake, way)];
  const kept = [...pairs];
  while (kept.length < CASES) {
    const problem = cases.pick(rng, candidate, showsMistake, TRIES[isLong ? 'long' : 'tiny']);
    if (!problem) throw new Error(`no case for ${mistake.id}: ${name}`);
    const control = way.byValue
      ? picking.control?.(problem)
      : twins.pick(
          rng,
          () => mutated(rng, problem),
          (other) => controls(other, problem),
          TRIES.control,
          problem,
        );
    if (control || way.byValue) kept.push(control ? [problem, control] : [problem]);
  }
  // A case for which no control was found is dropped, and must not be counted.
  const ofCases = cases.summary(kept.map(([problem]) => problem));
  const ofControls = twins.summary(kept.flatMap((line) => line.slice(1)));
  console.log(`${mistake.id}: ${name}; also changed by: ${ofCases}; controls by: ${ofControls}`);
  return kept.map((line) => line.map(caseText).join(' | '));
}

const ids = process.argv.slice(2);
const chosen = MISTAKES.filter(({ id }) => ids.length === 0 || ids.includes(id));
const picked = chosen.map((mistake) => [
  mistake.id,
  Object.fromEntries(Object.entries(mistake.ways).map(([name, way]) => [name, pickWay(mistake, name, way)])),
]);
writeFileSync(
  FILE,
  `${JSON.stringify({ ...JSON.parse(readFileSync(FILE, 'utf8')), ...Object.fromEntries(picked) }, null, 2)}\n`,
);
