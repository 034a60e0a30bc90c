// Learns the simplest hypothesis, of one or two conditions on features, that parts failures from passes.
import { counted } from '../../format/print.js';
import { FEATURES } from '../cases/features.js';

export interface Row {
  /** By feature; NaN where one does not apply. */
  readonly values: Float64Array;
  readonly failed: boolean;
}

export interface Condition {
  readonly feature: number;
  /** 1 for values from `bound` up, -1 for values from it down. */
  readonly sign: 1 | -1;
  readonly bound: number;
  /** The nearest value seen on the other side. */
  readonly beyond: number;
}

export interface Hypothesis {
  readonly conditions: readonly Condition[];
  readonly join: 'and' | 'or';
}

/** How many cases meet a hypothesis and how many do not, and the failures among each. */
interface Tally {
  inside: number;
  failedInside: number;
  outside: number;
  failedOutside: number;
}

type Scored = Hypothesis & { readonly cost: number };
type Bound = Pick<Condition, 'bound' | 'beyond'> & { readonly cost: number };

/** An "or" of no conditions holds for no row. */
const NEVER: Hypothesis = { conditions: [], join: 'or' };

/** A hypothesis that misses a failure is worth having only if this share of its cases fail. */
const NEARLY_ALL = 0.9;
/** The extra cost of each failure that it misses, in nats. */
const MISSED_FAILURE_COST = 3;
/** A first condition is good if it misses no failure, and this share of its cases fail. */
const GOOD_SHARE = 0.75;
/** A second condition must leave at most this share of the cost, and save at least this much. */
const SECOND_SHARE = { afterGood: 0.2, afterPoor: 0.7 };
const SECOND_PRICE = 12;
/** How many first conditions of each sort are tried with a second. */
const STARTERS = 4;
/**
 * The passes that a bound itself must rule out. Otherwise one at the far end of a feature stands in for "the
 * feature applies", fits the cases so far, and is refuted in every round.
 */
const FEWEST_BEYOND = 5;

function meets({ values }: Row, { feature, sign, bound }: Condition): boolean {
  return sign * values[feature] >= sign * bound;
}

export function holds(row: Row, { conditions, join }: Hypothesis): boolean {
  return conditions[join === 'and' ? 'every' : 'some']((condition) => meets(row, condition));
}

export function tally(rows: readonly Row[], hypothesis: Hypothesis): Tally {
  const inside = rows.filter((row) => holds(row, hypothesis));
  const failedInside = inside.filter(({ failed }) => failed).length;
  const failedOutside = rows.filter(({ failed }) => failed).length - failedInside;
  return { inside: inside.length, failedInside, outside: rows.length - inside.length, failedOutside };
}

/** By n: n · ln n. */
const N_LOG_N = [0];

function surprise(all: number, failed: number): number {
  while (N_LOG_N.length <= all) N_LOG_N.push(N_LOG_N.length * Math.log(N_LOG_N.length));
  return N_LOG_N[all] - N_LOG_N[failed] - N_LOG_N[all - failed];
}

/** The surprise that is left in the labels, in nats. A failure that the hypothesis does not cover costs extra. */
function costOf({ inside, failedInside, outside, failedOutside }: Tally): number {
  const failsMoreInside = failedInside * outside > failedOutside * inside;
  const isWorthHaving = failedOutside === 0 || failedInside >= NEARLY_ALL * inside;
  if (!failsMoreInside || !isWorthHaving) return Infinity;
  return surprise(inside, failedInside) + surprise(outside, failedOutside) + MISSED_FAILURE_COST * failedOutside;
}

function moveInside(counts: Tally, failed: boolean): void {
  counts.inside++;
  counts.outside--;
  if (!failed) return;
  counts.failedInside++;
  counts.failedOutside--;
}

class Learner {
  /** By feature: its value in each row, and the rows to which it applies, by rising value. */
  private readonly columns: { values: Float64Array; rising: number[] }[];

  constructor(private readonly rows: readonly Row[]) {
    this.columns = FEATURES.map((_, feature) => {
      const values = new Float64Array(rows.map((row) => row.values[feature]));
      const rising = [...rows.keys()].filter((index) => !Number.isNaN(values[index]));
      return { values, rising: rising.sort((a, b) => values[a] - values[b]) };
    });
  }

  /** For each feature and sign, the best bound to join to `given`; the cheapest first. */
  extend(given: readonly Condition[], join: Hypothesis['join'], cost = costOf): Scored[] {
    const { rows } = this;
    // A further condition decides only on some rows: with "and" those that meet `given`, with "or" the others.
    const isUndecided = rows.map((row) => given.every((condition) => meets(row, condition)) === (join === 'and'));
    // The tally while the further condition holds for no row. With "and", no row is inside then.
    const start = tally(rows, join === 'or' ? { conditions: given, join } : NEVER);
    const found: Scored[] = [];
    for (const [feature, { rising }] of this.columns.entries()) {
      const undecided = rising.filter((index) => isUndecided[index]);
      for (const sign of [-1, 1] as const) {
        const best = this.bestBound(feature, sign === 1 ? undecided.toReversed() : undecided, start, cost);
        if (!best) continue;
        const { bound, beyond } = best;
        found.push({ conditions: [...given, { feature, sign, bound, beyond }], join, cost: best.cost });
      }
    }
    return found.sort((a, b) => a.cost - b.cost);
  }

  /** Moves a bound past the rows in this order, so that they come inside one by one, and keeps its cheapest place. */
  private bestBound(feature: number, order: readonly number[], start: Tally, cost: typeof costOf): Bound | undefined {
    const { values } = this.columns[feature];
    // This is less than one nat. Of two features that fit equally well, it lets the earlier one win.
    const tieBreak = feature / FEATURES.length;
    const now = { ...start };
    let passesBeyond = order.filter((index) => !this.rows[index].failed).length;
    let best: Bound | undefined;
    for (let at = 0; at < order.length; at++) {
      const { failed } = this.rows[order[at]];
      if (!failed) passesBeyond--;
      if (passesBeyond < FEWEST_BEYOND) break;
      moveInside(now, failed);
      const bound = values[order[at]];
      const beyond = values[order[at + 1]];
      // No bound can part two rows with the same value.
      if (bound === beyond) continue;
      const price = cost(now) + tieBreak;
      if (price < (best?.cost ?? Infinity)) best = { bound, beyond, cost: price };
    }
    return best;
  }
}

export function learn(rows: readonly Row[]): Hypothesis | undefined {
  const learner = new Learner(rows);
  const singles = learner.extend([], 'and');
  if (singles.length === 0 || singles[0].cost < SECOND_PRICE) return singles.at(0);

  // Half of an "and" covers every failure, and half of an "or" covers only failures.
  const halves = {
    and: learner.extend([], 'and', (now) => (now.failedOutside > 0 ? Infinity : now.inside)),
    or: learner.extend([], 'and', (now) => (now.failedInside < now.inside ? Infinity : now.outside)),
  };
  const pairs = (['and', 'or'] as const).flatMap((join) =>
    [...singles.slice(0, STARTERS / 2), ...halves[join].slice(0, STARTERS)].flatMap(({ conditions }) =>
      learner.extend(conditions, join).slice(0, 1),
    ),
  );
  const pair = pairs.sort((a, b) => a.cost - b.cost).at(0);
  const refined = pair && learner.extend(pair.conditions.slice(1), pair.join).at(0);
  // A few passes inside a hypothesis are normal: where several routes are best, a program needs only one of them.
  const { inside, failedInside, failedOutside } = tally(rows, singles[0]);
  const share = SECOND_SHARE[failedOutside === 0 && failedInside >= GOOD_SHARE * inside ? 'afterGood' : 'afterPoor'];
  const mostCost = Math.min(share * singles[0].cost, singles[0].cost - SECOND_PRICE);
  return refined && refined.cost < mostCost ? refined : singles[0];
}

/** The number from `a` to `b` that a program would most likely have in it. */
function roundest(a: number, b: number): number {
  const isBetween = (value: number): boolean => value >= Math.min(a, b) && value <= Math.max(a, b);
  const side = Math.sign(a + b);
  const powers = [0, 2 ** 31, 2 ** 32, ...Array.from({ length: 13 }, (_, i) => 10 ** i), 2 ** 15, 2 ** 16, 2 ** 24];
  const rounded = Array.from({ length: 15 }, (_, digits) => Number(((a + b) / 2).toPrecision(digits + 1)));
  const candidates = [...powers.map((power) => side * power + 0), ...rounded];
  return candidates.find((value) => Number.isInteger(value) && isBetween(value)) ?? a;
}

/** The same hypothesis, with each bound on coins moved to a round number in the gap that the cases leave. */
export function rounded(hypothesis: Hypothesis): Hypothesis {
  const conditions = hypothesis.conditions.map((condition) => {
    if (!FEATURES[condition.feature].isTotal) return condition;
    const round = roundest(condition.bound, condition.beyond);
    if (round === condition.bound) return { ...condition, beyond: NaN };
    return { ...condition, bound: round + condition.sign, beyond: round };
  });
  return { ...hypothesis, conditions };
}

function conditionText({ feature, sign, bound, beyond }: Condition): string {
  const { says, isTotal } = FEATURES[feature];
  if (typeof says !== 'string') return says[sign === 1 ? 0 : 1];
  return says.replace(/\{(.*)\}/, (_, noun: string) => {
    if (isTotal && !Number.isNaN(beyond)) return `${sign === 1 ? 'above' : 'below'} ${beyond}`;
    const amount = noun ? counted(bound, noun) : String(bound);
    return sign === 1 ? `at least ${amount}` : noun && bound === 0 ? amount : `at most ${amount}`;
  });
}

/** @param hypothesis one that `rounded` gave */
export function hypothesisText({ conditions, join }: Hypothesis): string {
  const [{ feature, bound }] = conditions;
  if (conditions.length > 1 && conditions.every((other) => other.feature === feature && other.bound === bound))
    return conditionText({ feature, bound, sign: 1, beyond: NaN }).replace('at least ', 'exactly ');
  const [first, ...rest] = conditions.toSorted((a, b) => a.feature - b.feature).map(conditionText);
  const again = (text: string): string =>
    first.startsWith('the best route ') ? text.replace(/^the best route /, '') : text;
  return [first, ...rest.map(again)].join(` ${join} `);
}
