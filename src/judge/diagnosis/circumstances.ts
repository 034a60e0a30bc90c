// When does the program fail? Rounds of experiments around the failures, each of which first tests the
// hypothesis so far and then sharpens it. After Alhazen (Kampmann et al., 2020).
import { counted, inputText } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import { isWithin, mutated, oriented } from '../cases/build.js';
import { FEATURES } from '../cases/features.js';
import { PROFILES } from '../cases/profiles.js';
import type { Rng } from '../cases/random.js';
import { traceOf } from '../cases/trace.js';
import { workOf } from '../cases/weight.js';
import { valueOf } from '../compare.js';
import { failsAtEnd, isWrong, observationsIn, type Observation } from '../observations.js';
import type { Trial } from '../trial.js';
import { holds, hypothesisText, learn, rounded, tally, type Hypothesis, type Row } from './classifier.js';
import type { Experiments } from './experiments.js';

interface Described extends Row {
  readonly problem: Problem;
}

/** A hypothesis that holds as "when" in `clean` rounds running is final. Only one that has held gets the most rounds. */
const ROUNDS = { most: 14, unconfirmed: 7, clean: 2 };
/** For a round: its cases, the tries to find them, and the table entries after which a few are enough. */
const ROUND = { cases: 100, tries: 500, work: 1_000_000, fewestCases: 8 };
/** Where each failure takes a run, a round ends after this many failures, or this many runs. */
const MOST_ALONE = { failures: 7, runs: 24 };
/** A case may have this many table entries, or twice those of the counterexample. */
const CASE_WORK = 20_000;
/** Cases of the judged files, whose results cost no further run. */
const EARLIER_CASES = 150;
/** Random cases, which show how much a condition rules out. */
const ORDINARY_CASES = 60;
/** The parents of new cases: the latest failures, and the failures and passes nearest to a bound. */
const PARENTS = { latest: 60, nearFailures: 20, nearPasses: 10 };

/** The cases that must lie on each side of a hypothesis. */
const FEWEST_CASES = 5;
/** What the wording "fails when" needs. */
const WHEN = {
  /** The least share of the cases inside that fail. */
  inside: 0.9,
  /** The most failures outside, as a share of the failures inside or of the cases outside, whichever are fewer. */
  outside: 0.02,
};
/** What the wording "fails only when" needs. */
const ONLY_WHEN = {
  /** The least share of the cases inside that fail. */
  inside: 0.25,
  /** The fewest failures that chance would have put outside. */
  byChance: 7,
  /** The least share of all passes that lie outside. */
  clears: 0.5,
  /** The least share of ordinary cases that each condition rules out. */
  rulesOut: 0.35,
};
/** The share of the failures that may lie outside, while a bound is still being sharpened. */
const LEEWAY = 0.05;

function described(problem: Problem, failed = false): Described {
  const trace = traceOf(problem);
  // Adding 0 turns -0 into 0.
  const values = Float64Array.from(FEATURES, ({ of }) => of(problem, trace) + 0);
  return { problem, values: values.map((value) => (Number.isFinite(value) ? value : NaN)), failed };
}

function answered(seen: Observation): Described {
  return described(seen.problem, isWrong(seen));
}

/** The failures that a hypothesis only just covers, and the passes that it only just leaves out. */
function borderline(rows: readonly Described[], { conditions }: Hypothesis): Described[] {
  return conditions.flatMap(({ feature, bound }) => {
    const gap = ({ values }: Row): number => Math.abs(Math.asinh(values[feature]) - Math.asinh(bound));
    const near = rows
      .filter((row) => !Number.isNaN(gap(row)))
      .reverse()
      .sort((a, b) => gap(a) - gap(b));
    return [
      ...near.filter(({ failed }) => failed).slice(0, PARENTS.nearFailures),
      ...near.filter(({ failed }) => !failed).slice(0, PARENTS.nearPasses),
    ];
  });
}

/** Failures breed from the latest ones, and so drift away from what the first has by chance. */
function* offspring(rng: Rng, rows: readonly Described[], hypothesis?: Hypothesis): Generator<Problem, never> {
  const failures = rows.filter(({ failed }) => failed);
  const latest = failures.slice(-PARENTS.latest);
  const uncovered = hypothesis ? failures.filter((row) => !holds(row, hypothesis)) : [];
  const near = hypothesis ? borderline(rows, hypothesis) : [];
  const groups = [failures, latest, near, uncovered.length > 0 ? uncovered : latest];
  const unrelated = (['operators', 'extremes', 'small', 'tight', 'random'] as const).map((name) => PROFILES[name](rng));
  for (;;) {
    for (const group of groups.filter(({ length }) => length > 0)) {
      const { problem } = rng.pick(group);
      yield mutated(rng, rng.pick([problem, problem, oriented(problem, rng.between(0, 7))]));
    }
    // On cases that owe nothing to the failure, a hypothesis shows to be too wide or too narrow.
    yield rng.pick(unrelated).next().value;
  }
}

/** Whether each condition rules out a fair share of the ordinary cases that it applies to. */
function isInformative({ conditions }: Hypothesis, ordinary: readonly Row[]): boolean {
  return conditions.every((condition) => {
    const applicable = ordinary.filter(({ values }) => !Number.isNaN(values[condition.feature]));
    const { outside } = tally(applicable, { conditions: [condition], join: 'and' });
    return outside >= ONLY_WHEN.rulesOut * applicable.length;
  });
}

/**
 * The strongest wording that these rows bear out, if any.
 * @param leeway the failures that "only when" may miss, as a share of those that chance would have put outside
 */
function strength(rows: readonly Row[], hypothesis: Hypothesis, leeway = 0): 'when' | 'only when' | undefined {
  const { inside, failedInside, outside, failedOutside } = tally(rows, hypothesis);
  // The evidence is the failures inside and the cases outside, and it is only as good as the fewer of them.
  const evidence = Math.min(failedInside, outside);
  if (evidence < FEWEST_CASES) return undefined;

  const nearlyAllInsideFail = failedInside >= WHEN.inside * inside;
  const hardlyAnyOutsideFail = failedOutside <= WHEN.outside * evidence;
  if (nearlyAllInsideFail && hardlyAnyOutsideFail) return 'when';

  // If the hypothesis meant nothing, the failures would be spread evenly, and this many would lie outside.
  const outsideByChance = (outside * failedInside) / (inside + outside);
  const isNoAccident = outsideByChance >= ONLY_WHEN.byChance;
  const coversFailures = failedOutside <= leeway * outsideByChance;
  const passes = inside - failedInside + outside;
  const clearsEnoughPasses = outside >= ONLY_WHEN.clears * passes;
  const enoughInsideFail = failedInside >= ONLY_WHEN.inside * inside;
  return isNoAccident && coversFailures && clearsEnoughPasses && enoughInsideFail ? 'only when' : undefined;
}

/** A hypothesis without its bounds. */
function shapeOf({ conditions, join }: Hypothesis): string {
  return conditions
    .map(({ feature, sign }) => `${feature} ${sign}`)
    .sort()
    .join(join);
}

function errorDirection(answers: readonly Observation[]): string | undefined {
  const errors = answers.filter(isWrong).map(({ printed, right }) => valueOf(printed) - valueOf(right));
  // IMPOSSIBLE counts as the lowest answer, but is not what a reader means by one that is too low.
  if (errors.filter(Number.isFinite).length < FEWEST_CASES || new Set(errors.map(Math.sign)).size > 1) return undefined;
  return `Its wrong answers were too ${errors[0] < 0 ? 'low' : 'high'}.`;
}

/** Crashes are seen one at a time. The cases that the hypothesis expects to pass share a run. */
async function testApart(
  experiments: Experiments,
  problems: readonly Problem[],
  hypothesis?: Hypothesis,
): Promise<Described[]> {
  const all = problems.map((problem) => described(problem));
  const cleared = hypothesis ? all.filter((row) => !holds(row, hypothesis)) : [];
  const together = cleared.length > 0 ? await experiments.run(cleared.map(({ problem }) => problem)) : undefined;
  const rows = together?.verdict === 'AC' ? cleared : [];
  for (const row of all.filter((one) => !rows.includes(one)).slice(0, MOST_ALONE.runs)) {
    if (rows.filter(({ failed }) => failed).length === MOST_ALONE.failures) break;
    const trial = await experiments.run([row.problem]);
    if (trial) rows.push({ ...row, failed: trial.verdict === 'RE' });
  }
  return rows;
}

/**
 * Returns sentences on which way the answers are wrong, and on when.
 * @param failure a run of one case
 * @param earlier the runs before it
 */
export async function circumstances(
  experiments: Experiments,
  rng: Rng,
  failure: Trial,
  earlier: readonly Trial[],
): Promise<string[]> {
  const [counterexample] = failure.file.problems;
  const answers = earlier.flatMap(observationsIn);
  // A program that tries every route is slow by M, so it gets no more minutes than it has coped with.
  const mostMinutes = answers.reduce((most, { problem }) => Math.max(most, problem.minutes), counterexample.minutes);
  const mostWork = Math.max(CASE_WORK, 2 * workOf(counterexample));
  const suits = (problem: Problem): boolean =>
    workOf(problem) <= mostWork && problem.minutes <= mostMinutes && isWithin(rng.limits, problem);

  const tried = new Set([inputText([counterexample])]);
  const nextFile = (series: Iterator<Problem, never>): Problem[] => {
    const problems: Problem[] = [];
    for (let work = 0, tries = 0; problems.length < ROUND.cases && tries < ROUND.tries; tries++) {
      if (work > ROUND.work && problems.length >= ROUND.fewestCases) break;
      const problem = series.next().value;
      if (!suits(problem) || tried.has(inputText([problem]))) continue;
      tried.add(inputText([problem]));
      problems.push(problem);
      work += workOf(problem);
    }
    return problems;
  };

  const isEvidence = (seen: Observation): boolean =>
    suits(seen.problem) && (failure.verdict === 'WA' || !isWrong(seen));
  const telling = failure.verdict === 'RE' ? earlier.filter((trial) => !failsAtEnd(trial)) : earlier;
  const evidence = rng.shuffled(telling.flatMap(observationsIn).filter(isEvidence)).slice(0, EARLIER_CASES);
  const rows = [described(counterexample, true), ...evidence.map(answered)];
  let hypothesis: Hypothesis | undefined;
  let confirmed: Hypothesis | undefined;
  for (let round = 0, clean = 0; round < ROUNDS.most && clean < ROUNDS.clean && !experiments.stopped; round++) {
    if (!confirmed && round === ROUNDS.unconfirmed) break;
    const tested = hypothesis;
    const problems = nextFile(offspring(rng, rows, tested));
    const seen = failure.verdict === 'WA' ? await experiments.observe(problems) : undefined;
    const fresh = seen?.map(answered) ?? (await testApart(experiments, problems, tested));
    answers.push(...(seen ?? []));
    rows.push(...fresh);
    // Where nothing passes, there is nothing to tell apart.
    if (fresh.length === 0 || rows.every(({ failed }) => failed)) break;
    const held = tested && strength(fresh, tested, LEEWAY);
    if (held) confirmed = tested;
    clean = held === 'when' ? clean + 1 : 0;
    const learned = learn(rows);
    hypothesis = learned && rounded(learned);
  }
  if (confirmed && hypothesis && shapeOf(hypothesis) === shapeOf(confirmed)) confirmed = hypothesis;
  const direction = errorDirection([...answers, ...observationsIn(failure)]);
  return [direction, confirmed && conclusion(rows, confirmed, rng, failure)].flatMap((sentence) => sentence ?? []);
}

function conclusion(rows: readonly Row[], hypothesis: Hypothesis, rng: Rng, { verdict }: Trial): string | undefined {
  const when = holds(rows[0], hypothesis) && strength(rows, hypothesis);
  const ordinaryCase = (): Problem => rng.pick([PROFILES.operators, PROFILES.small])(rng).next().value;
  const ordinary = (): Row[] => Array.from({ length: ORDINARY_CASES }, () => described(ordinaryCase()));
  if (!when || (when === 'only when' && !isInformative(hypothesis, ordinary()))) return undefined;
  const { inside, failedInside, outside, failedOutside } = tally(rows, hypothesis);
  const evidence = `${failedInside} of ${counted(inside, 'such case')}, and ${failedOutside || 'none'} of ${counted(outside, 'other')}`;
  const scope = rng.limits.customers.max === 0 ? ', all without customers' : '';
  return `It ${verdict === 'RE' ? 'crashes' : 'fails'} ${when} ${hypothesisText(hypothesis)}: ${evidence}${scope}.`;
}
