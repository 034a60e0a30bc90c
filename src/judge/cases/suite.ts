import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { exampleCases } from '../mistakes/catalog.js';
import { testFile, type NamedFile } from '../trial.js';
import { isWithin, mutated } from './build.js';
import { Rng } from './random.js';
import { ExtremeSearch } from './extremes.js';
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

interface Part {
  readonly cases: (rng: Rng, search: ExtremeSearch, count: number) => Iterator<Problem, never>;
  /** Its shares of the set's cases and of the set's weight. */
  readonly count: number;
  readonly weight: number;
}

function profile(name: ProfileName, count: number, weight = 1): Part {
  return { cases: PROFILES[name], count, weight };
}

function ends(fewest: number, most: number, count: number, weight = 1): Part {
  return { cases: (_, search, wanted) => search.series(fewest, most, wanted), count, weight };
}

/** Whatever the seed, each known mistake meets a case that shows it. */
function* examples(rng: Rng): Generator<Problem, never> {
  const cases = exampleCases().filter((problem) => isWithin(rng.limits, problem));
  yield* cases;
  for (;;) yield mutated(rng, rng.pick(cases));
}

const PURPOSES = {
  small: 'The rules, on cases that can be worked by hand',
  mixed: 'Known mistakes, all four operators, forced divisions, and totals far above and below zero',
  ends: 'Best routes that go to an extreme, such as far from the customers or long after the last delivery',
  crowded: 'Many customers, tours that barely fit or miss, and every limit at its ends',
  worst: "Speed at the contest's maximum",
};
type Kind = keyof typeof PURPOSES;

/** By set and kind of file, light kinds first. Without customers, no case is heavy. */
const PARTS: Readonly<Record<TestSet, Partial<Record<Kind, readonly Part[]>>>> = {
  1: {
    mixed: [
      { cases: examples, count: 0.04, weight: 1 },
      profile('operators', 0.26),
      profile('division', 0.12),
      profile('extremes', 0.06),
      profile('limits', 0.08),
      profile('random', 0.14),
    ],
    ends: [ends(0, 0, 0.3)],
  },
  2: {
    mixed: [
      { cases: examples, count: 0.02, weight: 0.005 },
      profile('operators', 0.16, 0.015),
      profile('division', 0.1, 0.025),
      profile('extremes', 0.07, 0.06),
      profile('late', 0.08, 0.005),
    ],
    ends: [ends(1, 2, 0.14, 0.01), ends(3, 6, 0.1, 0.04)],
    crowded: [
      profile('tight', 0.12, 0.15),
      profile('limits', 0.03, 0.1),
      profile('random', 0.09, 0.12),
      ends(7, 8, 0.06, 0.17),
      ends(10, 10, 0.03, 0.3),
    ],
  },
};
/** The weight of a default run in official sets 2, and the most for a file in the official set of its number. */
const RUN_WEIGHT = 4.8;
const FILE_WEIGHT = { 1: 0.95, 2: 0.7 };

/** After so many, a tiny suite takes a case that it cannot afford. */
const MOST_TRIES = 200;

export function designedCases(seed: number, set: TestSet, count: number, profile?: ProfileName): Problem[] {
  const rng = new Rng(seed, contestLimits(set));
  const started: Partial<Record<ProfileName, Iterator<Problem, never>>> = {};
  return Array.from({ length: count }, (_, index) => {
    const name = profile ?? MIX[index % MIX.length];
    return (started[name] ??= PROFILES[name](rng)).next().value;
  });
}

interface Weighed extends Weight {
  readonly problem: Problem;
}

/** Passes over the cases that the allowance does not cover. Half of it is there at once, for the first ones, which matter most. */
function affordable(series: Iterator<Problem, never>, count: number, share: number): Weighed[] {
  const allowance = new Allowance().grant(OFFICIAL[2], share / 2);
  return Array.from({ length: count }, () => {
    allowance.grant(OFFICIAL[2], share / 2 / count);
    for (let tries = 1, refused = Infinity; ; tries++) {
      const problem = series.next().value;
      // Counting states is slow, so the size of the table is asked first.
      const table = workOf(problem);
      if (tries < MOST_TRIES && (table >= refused || !allowance.covers({ table, states: 0 }))) continue;
      const weight = weightOf(problem);
      if (allowance.spend(weight) || tries >= MOST_TRIES) return { ...weight, problem };
      refused = table;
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
): Generator<[Kind, Problem[]]> {
  const rng = new Rng(seed, contestLimits(set));
  const small = Math.min(rng.limits.cases.max, count >> 2);
  if (small > 0) yield ['small', designedCases(seed, set, small, 'small').sort((a, b) => workOf(a) - workOf(b))];

  const scale = (RUN_WEIGHT * count) / (0.8 * DEFAULT_SUITE_CASES);
  const search = new ExtremeSearch(rng);
  let share = 0;
  let made = 0;
  for (const [kind, parts] of Object.entries(PARTS[set])) {
    onStage?.(`designing the ${kind} cases of set ${set}`);
    const cases = parts.flatMap((part) => {
      share += part.count;
      const wanted = Math.round(share * (count - small)) - made;
      made += wanted;
      return affordable(part.cases(rng, search, wanted), wanted, scale * part.weight);
    });
    for (const problems of packed(cases, set)) yield [kind as Kind, problems];
  }
}

export function* designedSuite(options: SuiteOptions, onStage?: (text: string) => void): Generator<NamedFile> {
  const { seed, set: last, cases = DEFAULT_SUITE_CASES, worst } = options;
  const first = last === 1 ? cases : Math.min(cases - 1, Math.ceil(cases / 5));
  const digits = Math.max(2, String(cases).length - 2);
  for (const set of ([1, 2] as const).slice(0, last)) {
    let number = 0;
    const named = (kind: Kind, problems: Problem[]): NamedFile => ({
      name: `set${set}-${String(++number).padStart(digits, '0')}-${kind}`,
      set,
      purpose: PURPOSES[kind],
      ...testFile(problems, {}),
    });
    for (const file of filesOf(set, seed, set === 1 ? first : cases - first, onStage)) yield named(...file);
    if (worst && set === last) yield named('worst', designedCases(seed, set, 100, 'worst'));
  }
}
