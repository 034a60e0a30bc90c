// Checks one rule at a time on its own tiny cases, and names the checks that fail. See docs/judge.md.
import { parseCase } from '../../format/parse.js';
import { answerText } from '../../format/print.js';
import type { TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { bestTotal } from '../../solver/solve.js';
import { workOf } from '../cases/weight.js';
import { valueOf } from '../compare.js';
import CASES from '../mistakes/cases.json';
import { ADDING, MISTAKES, type Mistake, type Way } from '../mistakes/catalog.js';
import { predict, type Model } from '../mistakes/predict.js';
import { inFiles, type Trial } from '../trial.js';
import { isWrong, observationsIn, type Experiments, type Observation } from './experiments.js';

export interface Cause {
  readonly mistake: Mistake;
  readonly rule: string;
  /** The model whose values the program gives, if there is just one. */
  readonly model?: Model;
  /** A run that shows it. */
  readonly trial: Trial;
}

interface Check {
  readonly mistake: Mistake;
  readonly way: Way;
  readonly cases: readonly Problem[];
  readonly controls: readonly Problem[];
}

/** So many of a way's cases or controls may go otherwise, as a program can have several mistakes. */
const EXCEPTIONS = 1;
/** A way whose first cases pass cannot fail in nearly all. */
const SCREENED = EXCEPTIONS + 1;
/** Garbage varies from case to case, and a constant printed in place of an answer does not. */
const FEWEST_VALUES = 3;
/** The wrong answers of a run that are tried alone, in search of one that needs the case before it. */
const MOST_SUSPECTS = 6;

function checksOf(set: TestSet): Check[] {
  const stored: Readonly<Record<string, Record<string, string[]>>> = CASES;
  return MISTAKES.flatMap((mistake) =>
    Object.entries(mistake.ways)
      .filter(([, way]) => (way.customers ? 2 : 1) === set)
      .map(([name, way]) => {
        const lines = stored[mistake.id][name].map((line) => line.split('|').map(parseCase));
        const controls = lines.flatMap((line) => line.slice(1));
        return { mistake, way, cases: lines.map(([problem]) => problem), controls };
      }),
  );
}

function nearlyAll<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter((item) => !test(item)).length <= EXCEPTIONS;
}

export function gives(model: Model, { problem, printed }: Observation): boolean {
  return answerText(predict(problem, model)) === printed;
}

/** A test of whether an answer is wrong as the way's mistake would make it: of the right sort, or to the right side. */
function symptomOf({ way: { accepts, models }, cases }: Check): (seen: Observation) => boolean {
  if (accepts) return (seen) => isWrong(seen) && accepts(valueOf(seen.printed), valueOf(seen.right));
  const isHigh = (problem: Problem, model: Model): boolean =>
    (predict(problem, model) ?? -Infinity) > (bestTotal(problem) ?? -Infinity);
  const sides = new Set(cases.flatMap((problem) => models.map((model) => isHigh(problem, model))));
  return (seen) => isWrong(seen) && sides.has(valueOf(seen.printed) > valueOf(seen.right));
}

/** Whether the wrong values point to the way's mistake. */
function pointsTo({ accepts, models, byValue }: Way, seen: readonly Observation[], isOnlySuspect: boolean): boolean {
  if (accepts) return new Set(seen.map(({ printed }) => printed)).size >= FEWEST_VALUES;
  // Beside another mistake, an error's direction alone proves too little.
  return (isOnlySuspect && !byValue) || models.some((model) => nearlyAll(seen, (one) => gives(model, one)));
}

export class RuleChecker {
  /** Whether even the plainest cases fail, and not by a minute. The later checks tell nothing then. */
  failsPlainest = false;
  private readonly causes: Cause[] = [];
  private readonly seen = new Map<Problem, Observation>();
  /** The rules whose checks fail, or were not made. */
  private readonly doubted = new Set<string>();
  /** Those whose cases fail, though not clearly enough to name them. */
  private readonly suspected = new Set<string>();

  constructor(
    private readonly experiments: Experiments,
    private readonly options: { readonly tinyOnly?: boolean } = {},
  ) {}

  /** @param shrunk the smallest file found on which the program gives a wrong answer */
  async findCauses(lastSet: TestSet, shrunk: Trial): Promise<Cause[]> {
    // The rules of set 1 come first and without customers, so that a mistake in set 2 cannot hide them.
    for (const set of ([1, 2] as const).slice(0, lastSet)) {
      const checks = checksOf(set).filter(({ way }) => way !== ADDING && !(way.isLong && this.options.tinyOnly));
      const tiny = checks.filter(({ way }) => !way.isLong).flatMap(({ cases }) => cases.slice(0, SCREENED));
      for (const file of inFiles(tiny)) await this.observeTogether(file);
      for (const check of checks) {
        const { id, dependsOn } = check.mistake;
        if (this.causes.some(({ mistake }) => mistake.id === id)) continue;
        const holds = !dependsOn.some((other) => this.doubted.has(other)) && (await this.holds(check));
        if (!holds) this.doubted.add(id);
        this.failsPlainest = !holds && id === MISTAKES[0].id && this.causes.length === 0;
        if (!this.failsPlainest) continue;
        // Those cases only add, so the toll + may be at fault.
        const adding = this.seen.size > 0 && checksOf(lastSet).find(({ way }) => way === ADDING);
        if (adding) await this.holds(adding);
        return this.causes;
      }
    }
    await this.checkIndependence(shrunk.file.problems.length > 1 ? shrunk : this.experiments.orderDependent);
    const explained = this.causes.flatMap(({ mistake }) => mistake.explains ?? []);
    return this.causes.filter(({ mistake }) => !explained.includes(mistake.id));
  }

  /** Records a cause where the check fails in the mistake's own way. */
  private async holds(check: Check): Promise<boolean> {
    const { mistake, way, cases, controls } = check;
    const screened = await this.observeAll(cases.slice(0, SCREENED));
    // A program that never stays has no answer at all in a city of one crossing.
    if (!screened) return cases.every(({ size }) => size === 1);
    if (!screened.some(isWrong)) return true;
    // Values that fit no model are those of an entry that it overlaps, so its other cases need no run.
    const mayFit = way.accepts || screened.some((one) => way.models.some((model) => gives(model, one)));
    if (way.byValue && mistake.overlaps && !mayFit) return true;
    const seen = await this.observeAll(cases);
    if (!seen) return false;
    const isSymptom = symptomOf(check);
    // Cases that fail in some other manner leave the rule in doubt too, unless another entry accounts for that.
    if (seen.filter(mistake.overlaps ? isSymptom : isWrong).length <= seen.length / 2) return true;

    const isOnlySuspect = this.causes.length === 0 && !mistake.dependsOn.some((id) => this.suspected.has(id));
    const fits = nearlyAll(seen, isSymptom) && pointsTo(way, seen, isOnlySuspect);
    const controlled = fits && (await this.observeAll(controls));
    if (!controlled || !nearlyAll(controlled, (one) => !isSymptom(one))) {
      if (!way.byValue) this.suspected.add(mistake.id);
      return mistake.overlaps !== undefined;
    }
    const [smallest] = seen.filter(isSymptom).sort((a, b) => workOf(a.problem) - workOf(b.problem));
    const trial = await this.experiments.run([smallest.problem]);
    if (trial?.verdict === 'WA')
      this.causes.push({ mistake, rule: way.rule ?? mistake.rule, model: this.bestModel(mistake, seen), trial });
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

  /** Seeks a case that is right alone and wrong after another. */
  private async checkIndependence(failed: Trial | undefined): Promise<void> {
    const mistake = MISTAKES[MISTAKES.length - 1];
    const seen = failed && !mistake.dependsOn.some((id) => this.doubted.has(id)) ? observationsIn(failed) : [];
    for (const suspect of seen.slice(1).filter(isWrong).slice(0, MOST_SUSPECTS)) {
      if ((await this.experiments.run([suspect.problem]))?.verdict !== 'AC') continue;
      const trial = await this.experiments.run([seen[seen.indexOf(suspect) - 1].problem, suspect.problem]);
      const last = trial && observationsIn(trial).at(1);
      // A program that is wrong at random would hardly give the same wrong answer again.
      if (!last || !isWrong(last) || (await this.experiments.run(trial.file.problems))?.run.stdout !== trial.run.stdout)
        continue;
      this.causes.push({ mistake, rule: mistake.rule, trial });
      return;
    }
  }

  private async observeTogether(problems: readonly Problem[]): Promise<void> {
    for (const one of await this.experiments.observe(problems)) this.seen.set(one.problem, one);
  }

  /** Together if that may work, or else one by one. Undefined if a case gets no answer, which proves nothing. */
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
