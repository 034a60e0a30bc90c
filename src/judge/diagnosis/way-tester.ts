// Tests one way of one mistake on its stored cases. docs/judge.md explains the terms.
import { parseCase } from '../../format/parse.js';
import { answerText } from '../../format/print.js';
import type { TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { bestTotal } from '../../solver/solve.js';
import { workOf } from '../cases/weight.js';
import { valueOf } from '../compare.js';
import CASES from '../mistakes/cases.json';
import { MISTAKES } from '../mistakes/catalog.js';
import { predict, type Model } from '../mistakes/predict.js';
import type { Mistake, Way } from '../mistakes/types.js';
import { isWrong, type Observation } from '../observations.js';
import { inFiles } from '../trial.js';
import type { Experiments } from './experiments.js';
import type { Cause } from './finding.js';

/** One way of one mistake, with its stored cases. What the docs call a check is all the ways of one mistake. */
export interface Check {
  readonly mistake: Mistake;
  readonly way: Way;
  readonly cases: readonly Problem[];
  /** One of these lists must pass. */
  readonly controlLists: readonly (readonly Problem[])[];
}

type Symptom = (seen: Observation) => boolean;

export type Outcome =
  /** The first cases are right, or at least half of all are. */
  | { readonly kind: 'passed' }
  /** There is no answer in a city of one crossing. That may only mean that the program never stays. */
  | { readonly kind: 'proves-nothing' }
  /** Answers are wrong, but not as this mistake makes them, and another mistake may be the reason. */
  | { readonly kind: 'other-mistake' }
  /** A check that this one depends on is in doubt. */
  | { readonly kind: 'skipped' }
  /** A case gets no answer, or its wrong answer does not come again when it runs alone. */
  | { readonly kind: 'unfinished' }
  /** Most cases are wrong, but the values or the controls do not point to this mistake. */
  | { readonly kind: 'unclear' }
  | { readonly kind: 'failed'; readonly cause: Cause };

/** This many of a way's cases or controls may differ from the rest, as a program can have several mistakes. */
const EXCEPTIONS = 1;
/** This many cases of each way run first. If they pass, the way cannot fail in nearly all, and the rest need no run. */
const SCREENED = EXCEPTIONS + 1;
/** Wrong arithmetic gives at least this many different values. A constant printed in place of an answer gives one. */
const FEWEST_VALUES = 3;

export function checksOf(set: TestSet): Check[] {
  const stored: Partial<Record<string, Partial<Record<string, string[]>>>> = CASES;
  return MISTAKES.flatMap((mistake) =>
    Object.entries(mistake.ways)
      .filter(([, way]) => (way.customers ? 2 : 1) === set)
      .map(([name, way]) => {
        const lines = stored[mistake.id]?.[name]?.map((line) => line.split('|').map(parseCase));
        if (!lines)
          throw new Error(`"${name}" of ${mistake.id} has no cases; run: npm run pick-cases -- ${mistake.id}`);
        const cases = lines.map(([problem]) => problem);
        const controls = lines.flatMap((line) => line.slice(1));
        const controlLists = way.secondControls?.map((second) => [...controls, ...cases.map(second)]) ?? [controls];
        return { mistake, way, cases, controlLists };
      }),
  );
}

/** For a mirrored way: each case with its mirror image. */
function pairsOf({ cases, controlLists: [images] }: Check): Problem[][] {
  return cases.map((problem, index) => [problem, images[index]]);
}

function nearlyAll<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter((item) => !test(item)).length <= EXCEPTIONS;
}

function most<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length > items.length / 2;
}

export function gives(model: Model, { problem, printed }: Observation): boolean {
  return answerText(predict(problem, model)) === printed;
}

/** Returns a test of whether an answer is wrong as the mistake makes it: in the way's range, or too high or too low. */
function symptomOf({ way: { accepts, models }, cases }: Check): Symptom {
  if (accepts) return (seen) => isWrong(seen) && accepts(valueOf(seen.printed), valueOf(seen.right));
  const isHigh = (problem: Problem, model: Model): boolean =>
    (predict(problem, model) ?? -Infinity) > (bestTotal(problem) ?? -Infinity);
  const sides = new Set(cases.flatMap((problem) => models.map((model) => isHigh(problem, model))));
  return (seen) => isWrong(seen) && sides.has(valueOf(seen.printed) > valueOf(seen.right));
}

function varies(seen: readonly Observation[]): boolean {
  return new Set(seen.map(({ printed }) => printed)).size >= FEWEST_VALUES;
}

/** Whether the wrong values point to the way's mistake. */
function pointsTo({ accepts, models, byValue }: Way, seen: readonly Observation[], isOnlySuspect: boolean): boolean {
  if (accepts) return varies(seen);
  // If the program has another mistake too, it proves too little that its answers are too high or too low.
  return (isOnlySuspect && !byValue) || models.some((model) => nearlyAll(seen, (one) => gives(model, one)));
}

export class WayTester {
  /** All answers so far. */
  readonly seen = new Map<Problem, Observation>();

  constructor(private readonly experiments: Experiments) {}

  /** Runs the first cases of many checks in one file, as each run costs a start of the program. */
  async screen(checks: readonly Check[]): Promise<void> {
    const tiny = checks
      .filter(({ way }) => !way.isLong)
      .flatMap((check) =>
        check.way.isMirrored ? pairsOf(check).slice(0, SCREENED).flat() : check.cases.slice(0, SCREENED),
      );
    for (const file of inFiles(tiny)) await this.observeTogether(file);
  }

  /** @param isOnlySuspect whether no other mistake has been found, or is suspected of changing these cases */
  async test(check: Check, isOnlySuspect: boolean): Promise<Outcome> {
    const { mistake, way, cases } = check;
    if (way.isMirrored) return this.runMirrored(check);
    const screened = await this.observeAll(cases.slice(0, SCREENED));
    if (!screened) return { kind: cases.every(({ size }) => size === 1) ? 'proves-nothing' : 'unfinished' };
    if (!screened.some(isWrong)) return { kind: 'passed' };
    const mayFit = way.accepts || screened.some((one) => way.models.some((model) => gives(model, one)));
    if (way.byValue && mistake.overlaps && !mayFit) return { kind: 'other-mistake' };

    const seen = await this.observeAll(cases);
    if (!seen) return { kind: 'unfinished' };
    const isSymptom = symptomOf(check);
    if (!most(seen, isWrong)) return { kind: 'passed' };
    if (mistake.overlaps && !most(seen, isSymptom)) return { kind: 'other-mistake' };
    if (way.hasOneRoute && !varies(seen.filter(isWrong))) return { kind: 'other-mistake' };
    if (!(await this.isClear(check, seen, isOnlySuspect))) return { kind: 'unclear' };

    return this.failed(check, seen.filter(isSymptom), this.bestModel(mistake, seen));
  }

  /** It fails if, in nearly all pairs, one case is right and the other is wrong as the mistake makes it. */
  private async runMirrored(check: Check): Promise<Outcome> {
    const pairs = pairsOf(check);
    if ((await this.wrongHalves(check, pairs.slice(0, SCREENED))).length === 0) return { kind: 'passed' };
    const wrong = await this.wrongHalves(check, pairs);
    return wrong.length >= pairs.length - EXCEPTIONS ? this.failed(check, wrong) : { kind: 'other-mistake' };
  }

  /** Of each pair that has one right answer: the other answer, if it fits the mistake. */
  private async wrongHalves(check: Check, pairs: readonly Problem[][]): Promise<Observation[]> {
    const { byValue, models } = check.way;
    const seen = (await this.observeAll(pairs.flat())) ?? [];
    const isSymptom = symptomOf(check);
    return pairs.flatMap((pair) => {
      const wrong = seen.filter((one) => pair.includes(one.problem) && isWrong(one));
      // A model's loops spoil the first case. Loops that run the other way give the same value for the second.
      const values = models.map((model) => answerText(predict(pair[0], model)));
      const fits = (one: Observation): boolean => (byValue ? values.includes(one.printed) : isSymptom(one));
      return wrong.length === 1 ? wrong.filter(fits) : [];
    });
  }

  /** The way's own further test must agree, and the smallest of the wrong cases must be wrong alone too. */
  private async failed({ mistake, way }: Check, wrong: readonly Observation[], model?: Model): Promise<Outcome> {
    const countRight = async (problems: readonly Problem[]): Promise<number> =>
      (await this.observeAll(problems))?.filter((one) => !isWrong(one)).length ?? 0;
    const problems = wrong.map(({ problem }) => problem);
    if (way.furtherTest && !(await way.furtherTest(problems, countRight))) return { kind: 'other-mistake' };
    const [smallest] = wrong.toSorted((a, b) => workOf(a.problem) - workOf(b.problem));
    const trial = await this.experiments.run([smallest.problem]);
    if (trial?.verdict !== 'WA') return { kind: 'unfinished' };
    const { rule = mistake.rule, usualCause } = way;
    return { kind: 'failed', cause: { mistake, rule, usualCause, model, trial } };
  }

  /** The three conditions of docs/judge.md. The controls come last, as they cost a run. */
  private async isClear(check: Check, seen: readonly Observation[], isOnlySuspect: boolean): Promise<boolean> {
    const isSymptom = symptomOf(check);
    if (!nearlyAll(seen, isSymptom) || !pointsTo(check.way, seen, isOnlySuspect)) return false;
    for (const controls of check.controlLists) {
      const controlled = await this.observeAll(controls);
      if (controlled && nearlyAll(controlled, (one) => !isSymptom(one))) return true;
    }
    return false;
  }

  /** Of the models that give these values, the one that gives the most of all other answers too. */
  private bestModel({ ways }: Mistake, seen: readonly Observation[]): Model | undefined {
    const models = new Set(Object.values(ways).flatMap(({ models }) => models));
    const [first, second] = [...models]
      .filter((model) => seen.every((one) => gives(model, one)))
      .map((model) => ({ model, score: [...this.seen.values()].filter((one) => gives(model, one)).length }))
      .sort((a, b) => b.score - a.score);
    return first?.score === second?.score ? undefined : first.model;
  }

  private async observeTogether(problems: readonly Problem[]): Promise<void> {
    for (const one of await this.experiments.observe(problems)) this.seen.set(one.problem, one);
  }

  /** Runs the new cases in one file, or one by one if they disturb each other. Undefined if a case gets no answer. */
  private async observeAll(problems: readonly Problem[]): Promise<Observation[] | undefined> {
    const unseen = (): Problem[] => problems.filter((problem) => !this.seen.has(problem));
    if (!this.experiments.orderDependent && this.seen.size > 0) await this.observeTogether(unseen());
    for (const problem of unseen()) {
      await this.observeTogether([problem]);
      if (!this.seen.has(problem)) return undefined;
    }
    return problems.flatMap((problem) => this.seen.get(problem) ?? []);
  }
}
