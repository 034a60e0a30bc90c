// When does the program fail? Rounds of experiments around the failures, each of which first tests the
// rule so far and then sharpens it. After Alhazen (Kampmann et al., 2020).
import { parse } from '../../format/parse.js';
import { counted } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import { isWithin, mutated, oriented } from '../cases/build.js';
import type { Rng } from '../cases/random.js';
import { FEATURES } from '../cases/features.js';
import { PROFILES } from '../cases/profiles.js';
import { traceOf } from '../cases/trace.js';
import type { Verdict } from '../trial.js';
import type { Experiments, Observation } from './experiments.js';
import { exampleCases } from '../mistakes/catalog.js';
import { holds, learn, rounded, ruleText, tally, type Row, type Rule } from './classifier.js';

type Described = Observation & Row;

const MOST_ROUNDS = 12;
/** A rule that makes no error in so many rounds running is final. */
const CLEAN_ROUNDS = 4;
/** The fresh cases that must lie on each side of a rule. */
const FEWEST_FRESH = 5;
/** Its answer, 4 × 3^18, is just below 2^31, and so tells an overflow from a smaller cap or modulus. */
const NEAR_OVERFLOW = '2 0 19 2 1  +4 *3 *3 *3';

const known = new WeakMap<Problem, Float64Array>();

function valuesOf(problem: Problem): Float64Array {
  let values = known.get(problem);
  if (!values) {
    const trace = traceOf(problem);
    values = Float64Array.from(FEATURES, ({ of }) => of(problem, trace)).map((value) =>
      Number.isFinite(value) ? value + 0 : NaN,
    );
    known.set(problem, values);
  }
  return values;
}

function unlabelled(problem: Problem): Row {
  return { values: valuesOf(problem), failed: false };
}

function described(seen: Observation): Described {
  return { ...seen, values: valuesOf(seen.problem) };
}

/** Cases that owe nothing to the failure, on which a rule that is too wide or too narrow shows. */
function* unrelatedCases(rng: Rng): Generator<Problem, never> {
  const examples = [...parse(`1 ${NEAR_OVERFLOW}`), ...exampleCases()];
  const series = (['operators', 'extremes', 'small', 'tight', 'random'] as const).map((name) => PROFILES[name](rng));
  for (const example of examples.filter((problem) => isWithin(rng.limits, problem))) {
    yield example;
    yield rng.pick(series).next().value;
  }
  for (;;) yield rng.pick(series).next().value;
}

/** The failures that a rule only just covers, and the passes that it only just leaves out. */
function borderline(rows: readonly Described[], { conditions }: Rule): Described[] {
  return conditions.flatMap(({ feature, bound }) => {
    const gap = ({ values }: Row): number => Math.abs(Math.asinh(values[feature]) - Math.asinh(bound));
    const near = rows
      .filter((row) => !Number.isNaN(gap(row)))
      .reverse()
      .sort((a, b) => gap(a) - gap(b));
    return [...near.filter(({ failed }) => failed).slice(0, 20), ...near.filter(({ failed }) => !failed).slice(0, 10)];
  });
}

/** Failures breed from the latest ones, and so drift away from what the first has by chance. */
function breeder(
  rng: Rng,
  rows: readonly Described[],
  rule: Rule | undefined,
  unrelatedCase: () => Problem,
): () => Problem {
  const failures = rows.filter(({ failed }) => failed);
  const uncovered = rule ? failures.filter((row) => !holds(row, rule)) : [];
  const groups = [
    failures,
    failures.slice(-60),
    rule ? borderline(rows, rule) : [],
    uncovered.length > 0 ? uncovered : failures.slice(-60),
  ];
  let turn = 0;
  return () => {
    const group = groups[turn++ % (groups.length + 1)] as Described[] | undefined;
    if (!group?.length) return unrelatedCase();
    const { problem } = rng.pick(group);
    return mutated(rng, turn % 3 === 0 ? oriented(problem, rng.between(0, 7)) : problem);
  };
}

/**
 * "when" if the rule parts the cases well; "only when" if it holds for every failure, and clears many of
 * the passes or of ordinary cases.
 * @param leeway the share of the failures that may lie outside, while a bound is still being sharpened
 */
function strength(
  rows: readonly Row[],
  rule: Rule,
  ordinary: readonly Row[],
  leeway = 0,
): 'when' | 'only when' | undefined {
  const { inside, failedInside, outside, failedOutside } = tally(rows, rule);
  if (Math.min(failedInside, outside) < FEWEST_FRESH) return undefined;
  if (failedInside >= 0.9 * inside && failedOutside <= 0.02 * Math.min(failedInside, outside)) return 'when';
  // By chance alone, the cases outside would have had this many failures.
  const expected = (outside * failedInside) / (inside + outside);
  const clears =
    outside >= 0.4 * (inside - failedInside + outside) || tally(ordinary, rule).outside >= 0.25 * ordinary.length;
  return failedOutside <= leeway * expected && failedInside >= 0.25 * inside && expected >= 7 && clears
    ? 'only when'
    : undefined;
}

/** A rule without its bounds. */
function shapeOf({ conditions, join }: Rule): string {
  return conditions
    .map(({ feature, sign }) => `${feature} ${sign}`)
    .sort()
    .join(join);
}

function valueOf(answer: string): number {
  return answer === 'IMPOSSIBLE' ? -Infinity : Number(answer);
}

/** The direction of the wrong answers, if they share one. */
export function errorDirection(observations: readonly Observation[]): string | undefined {
  const wrong = observations.flatMap(({ failed, printed, right }) =>
    failed && printed ? [valueOf(printed) < valueOf(right)] : [],
  );
  if (wrong.length < FEWEST_FRESH) return undefined;
  if (wrong.every(Boolean)) return 'Always too low, as when routes are missed.';
  return wrong.some(Boolean) ? 'Sometimes too low, sometimes too high.' : 'Always too high, as when a rule is broken.';
}

/**
 * Runs the experiments, and returns a sentence if a rule has held up.
 * @param passed cases that the program is already known to pass
 */
export async function circumstances(
  experiments: Experiments,
  rng: Rng,
  verdict: Verdict,
  passed: readonly Observation[],
): Promise<string | undefined> {
  const suited = rng.shuffled(
    passed.filter(({ problem }) => isWithin(rng.limits, problem) && experiments.suits(problem)),
  );
  const rows = [...experiments.observations, ...suited.slice(0, 200)].map(described);
  const series = unrelatedCases(rng);
  const ordinary = Array.from(
    { length: 100 },
    () => rng.pick([PROFILES.operators, PROFILES.small])(rng).next().value,
  ).map(unlabelled);
  let rule: Rule | undefined;
  let confirmed: Rule | undefined;

  for (let round = 0, clean = 0; round < MOST_ROUNDS && clean < CLEAN_ROUNDS && experiments.isOpen; round++) {
    const tested = rule;
    const mayFail = tested && ((problem: Problem) => holds(unlabelled(problem), tested));
    const fresh: Described[] = [];
    for (let file = 0; file < experiments.filesARound && experiments.isOpen; file++) {
      const problems = experiments.choose(breeder(rng, [...rows, ...fresh], tested, () => series.next().value));
      fresh.push(...(await experiments.test(problems, mayFail)).map(described));
    }
    rows.push(...fresh);
    const hasHeld = tested !== undefined && strength(fresh, tested, ordinary, 0.05) !== undefined;
    if (hasHeld) confirmed = tested;
    clean = hasHeld && fresh.every((row) => holds(row, tested) === row.failed) ? clean + 1 : 0;
    const learned = learn(rows);
    rule = learned && rounded(learned);
  }

  if (confirmed && rule && shapeOf(rule) === shapeOf(confirmed)) confirmed = rule;
  if (!confirmed || !holds(rows[0], confirmed)) return undefined;
  const all = tally(rows, confirmed);
  const when = strength(rows, confirmed, ordinary);
  const verb = {
    AC: '',
    WA: 'fails',
    RE: 'crashes',
    MLE: 'runs out of memory',
    TLE: `takes over ${experiments.hangLimit} s`,
  }[verdict];
  const evidence = `${all.failedInside} of ${counted(all.inside, 'such case')}, and ${all.failedOutside || 'none'} of ${counted(all.outside, 'other')}`;
  return when && `It ${verb} ${when} ${ruleText(confirmed)}: ${evidence}.`;
}
