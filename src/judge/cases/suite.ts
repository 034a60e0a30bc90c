import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { testFile, type NamedFile } from '../trial.js';
import { Dice } from './dice.js';
import { PROFILES, type ProfileName } from './profiles.js';
import { Allowance, OFFICIAL, weightOf, workOf, type Weight } from './weight.js';

export const DEFAULT_SUITE_CASES = 2000;
export const MOST_SUITE_CASES = 100_000;

export interface SuiteOptions {
  readonly seed: number;
  /** The last test set. */
  readonly set: TestSet;
  readonly cases?: number;
  readonly worst?: boolean;
}

/** Profiles take turns in this order; one that stands twice gets twice the cases. Released seeds depend on it. */
const MIX: readonly ProfileName[] = [
  'operators',
  'division',
  'extremes',
  'late',
  'tight',
  'limits',
  'random',
  'small',
  'operators',
  'tight',
];

/** The parts of a set: a profile, its share of the cases, and its share of the weight. */
const PARTS: Readonly<Record<TestSet, readonly (readonly [ProfileName, number, number])[]>> = {
  1: [
    ['operators', 0.4, 0],
    ['division', 0.15, 0],
    ['extremes', 0.1, 0],
    ['limits', 0.1, 0],
    ['random', 0.25, 0],
  ],
  2: [
    ['operators', 0.2, 0.02],
    ['division', 0.12, 0.04],
    ['extremes', 0.1, 0.08],
    ['late', 0.13, 0.01],
    ['tight', 0.2, 0.35],
    ['limits', 0.05, 0.2],
    ['random', 0.2, 0.3],
  ],
};
/** The weight of a default run in official sets 2, and the most for a file in the official set of its number. */
const RUN_WEIGHT = 4.8;
const FILE_WEIGHT = { 1: 0.95, 2: 0.7 };

export function designedCases(seed: number, set: TestSet, count: number, profile?: ProfileName): Problem[] {
  const dice = new Dice(seed, contestLimits(set));
  const started: Partial<Record<ProfileName, Iterator<Problem, never>>> = {};
  return Array.from({ length: count }, (_, index) => {
    const name = profile ?? MIX[index % MIX.length];
    return (started[name] ??= PROFILES[name](dice)).next().value;
  });
}

interface Weighed extends Weight {
  readonly problem: Problem;
}

/** Passes over the cases that the allowance does not cover. Half of it is there at once, for the telling first ones. */
function affordable(series: Iterator<Problem, never>, count: number, allowed: Weight, share: number): Weighed[] {
  const allowance = new Allowance().grant(allowed, share / 2);
  return Array.from({ length: count }, () => {
    allowance.grant(allowed, share / 2 / count);
    for (let tries = 1; ; tries++) {
      const problem = series.next().value;
      if (!allowance.covers({ table: workOf(problem), states: 0 }) && tries < 1000) continue;
      const weight = weightOf(problem);
      if (allowance.spend(weight) || tries >= 1000) return { ...weight, problem };
    }
  });
}

/** From light to heavy, each file as full as its limits allow. */
function packed(cases: Weighed[], set: TestSet): Problem[][] {
  const files: Problem[][] = [];
  let room = new Allowance();
  for (const one of cases.sort((a, b) => a.table - b.table)) {
    if (files.at(-1)?.length === contestLimits(set).cases.max || !room.spend(one)) {
      files.push([]);
      room = new Allowance().grant(OFFICIAL[set], FILE_WEIGHT[set]).grant(one, -1);
    }
    files[files.length - 1].push(one.problem);
  }
  return files;
}

/** The files of one set, by kind. The small one comes before the search for hard cases starts. */
function* filesOf(
  set: TestSet,
  seed: number,
  count: number,
  onStage?: (text: string) => void,
): Generator<[string, Problem[]]> {
  const dice = new Dice(seed, contestLimits(set));
  const small = Math.min(dice.limits.cases.max, count >> 2);
  if (small > 0) yield ['small', designedCases(seed, set, small, 'small').sort((a, b) => workOf(a) - workOf(b))];

  const scale = (RUN_WEIGHT * count) / (0.8 * DEFAULT_SUITE_CASES);
  const cases: Weighed[] = [];
  let filled = 0;
  for (const [name, share, weight] of PARTS[set]) {
    onStage?.(`designing set ${set}: ${name}`);
    filled += share;
    const wanted = Math.round(filled * (count - small)) - cases.length;
    // Without customers, no case is heavy.
    cases.push(...affordable(PROFILES[name](dice), wanted, OFFICIAL[2], set === 1 ? scale : scale * weight));
  }
  for (const problems of packed(cases, set)) yield ['mixed', problems];
}

export function* designedSuite(options: SuiteOptions, onStage?: (text: string) => void): Generator<NamedFile> {
  const { seed, set: last, cases = DEFAULT_SUITE_CASES, worst } = options;
  const first = last === 1 ? cases : Math.min(cases - 1, Math.ceil(cases / 5));
  const digits = Math.max(2, String(cases).length - 2);
  for (const set of ([1, 2] as const).slice(0, last)) {
    let number = 0;
    const named = (kind: string, problems: Problem[]): NamedFile => ({
      name: `set${set}-${String(++number).padStart(digits, '0')}-${kind}`,
      set,
      ...testFile(problems),
    });
    for (const file of filesOf(set, seed, set === 1 ? first : cases - first, onStage)) yield named(...file);
    if (worst && set === last) yield named('worst', designedCases(seed, set, 100, 'worst'));
  }
}
