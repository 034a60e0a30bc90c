// The files on which a program is judged. docs/data.md describes them.
import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { minutesNeeded } from '../../solver/solve.js';
import { inFiles, testFile, type NamedFile } from '../trial.js';
import { isWithin, mutated } from './build.js';
import { ExtremeSearch } from './extremes.js';
import { pairedCases } from './pairs.js';
import { designedCases, PROFILES, type ProfileName } from './profiles.js';
import { Rng } from './random.js';
import { TRAPS } from './samples.js';
import { speedCases } from './speed.js';
import { affordable, OFFICIAL, tableSize, workOf } from './weight.js';

export const DEFAULT_SUITE_CASES = 2200;
export const MOST_SUITE_CASES = 100_000;

export interface SuiteOptions {
  readonly seed: number;
  /** The last test set. */
  readonly set: TestSet;
  readonly cases?: number;
  readonly worst?: boolean;
  /** For a judge that holds every file to the time limit: more and lighter files, so that the speed file decides. */
  readonly light?: boolean;
}

const PURPOSES = {
  small: 'The rules, on cases that can be worked by hand',
  speed: "Speed, on a file shaped like the contest's own",
  mixed: 'Known mistakes, all four operators, forced divisions, and totals far above and below zero',
  ends: 'Best routes that go to an extreme, such as far from the customers or long after the last delivery',
  crowded: 'Many customers, tours that barely fit or miss, and every limit at its ends',
  pairs: 'Best routes on which two things meet, such as passing a customer while rich or in debt',
};
type Group = readonly [kind: keyof typeof PURPOSES, problems: readonly Problem[]];

interface Part {
  readonly cases: (rng: Rng, search: ExtremeSearch, count: number) => Iterator<Problem, never>;
  /** Its shares of the set's cases and of the set's weight. */
  readonly count: number;
  readonly weight: number;
  /** Which of its cases stay in the suite. The cases of pairs.ts replace the others. */
  readonly keeps?: (problem: Problem) => boolean;
}

function profile(name: ProfileName, count: number, weight = 1): Part {
  return { cases: PROFILES[name], count, weight };
}

function ends(fewest: number, most: number, count: number, weight = 1): Part {
  return { cases: (_, search, wanted) => search.series(fewest, most, wanted), count, weight };
}

function* traps(rng: Rng): Generator<Problem, never> {
  const cases = TRAPS.filter((problem) => isWithin(rng.limits, problem));
  yield* cases;
  for (;;) yield mutated(rng, rng.pick(cases));
}

/** By set and kind of file. Without customers, no case is heavy. */
const PARTS: Readonly<Record<TestSet, Partial<Record<Group[0], readonly Part[]>>>> = {
  1: {
    mixed: [
      { cases: traps, count: 0.04, weight: 1 },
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
      { cases: traps, count: 0.02, weight: 0.005 },
      profile('operators', 0.16, 0.015),
      profile('division', 0.1, 0.025),
      profile('extremes', 0.07, 0.06),
      profile('late', 0.08, 0.005),
    ],
    ends: [ends(1, 2, 0.14, 0.01), ends(3, 6, 0.1, 0.04)],
    crowded: [
      profile('tight', 0.12, 0.15),
      // The speed file has heavy cases like these.
      { ...profile('limits', 0.03, 0.1), keeps: (problem) => workOf(problem) < 1e6 },
      { ...profile('random', 0.09, 0.12), keeps: ({ customers }) => customers.length < 4 },
      ends(7, 8, 0.06, 0.17),
      // Those with many minutes to spare cost a program the most by far, so only the largest cities stay.
      {
        ...ends(10, 10, 0.03, 0.3),
        keeps: (problem) => problem.size === 10 || problem.minutes - minutesNeeded(problem) < 7,
      },
    ],
  },
};

const FILE_CASES = contestLimits(2).cases.max;
const SET_1_SHARE = 5 / 22;
/** A set of fewer cases has no speed file. */
const FEWEST_WITH_SPEED = 120;
/** The weight that each designed case may add to its set. The official set 2 has a weight of 1; see weight.ts. */
const CASE_WEIGHT = 4.8 / 1600;
/** About what a light file weighs, in the same unit. */
const LIGHT_FILE_WEIGHT = 0.08;

function byWork(a: Problem, b: Problem): number {
  return workOf(a) - workOf(b);
}

/** The cases of one set, in batches. The slow search for hard cases starts only when the last is asked for. */
function* batchesOf(set: TestSet, seed: number, count: number): Generator<Group[]> {
  const speed = count >= FEWEST_WITH_SPEED ? speedCases(set) : [];
  const designed = count - speed.length;
  const small = designedCases(seed, set, Math.min(FILE_CASES, designed >> 2), 'small');
  yield [['small', small]];
  yield [['speed', speed]];

  const rng = new Rng(seed, contestLimits(set));
  const search = new ExtremeSearch(rng);
  let share = 0;
  let made = 0;
  const casesOf = ({ cases, count, weight, keeps = () => true }: Part): Problem[] => {
    share += count;
    const wanted = Math.round(share * (designed - small.length)) - made;
    made += wanted;
    return affordable(cases(rng, search, wanted), wanted, CASE_WEIGHT * designed * weight).filter(keeps);
  };
  const groups = Object.entries(PARTS[set]).map(([kind, parts]) => [kind, parts.flatMap(casesOf)] as Group);

  const others = [...small, ...groups.flatMap(([, problems]) => problems)];
  yield [...groups, ['pairs', pairedCases(rng, others, designed - others.length)]];
}

/** Deals the cases out to files of about equal weight, each with its lightest case first. */
function dealt(problems: readonly Problem[], fileWeight: number): Problem[][] {
  const byWeight = tableSize(problems) / (fileWeight * OFFICIAL.table);
  const count = Math.min(problems.length, Math.ceil(Math.max(problems.length / FILE_CASES, byWeight)));
  const sorted = problems.toSorted(byWork);
  return Array.from({ length: count }, (_, file) => sorted.filter((_, index) => index % count === file));
}

/**
 * Each file costs a start of the program, and a JIT compiler's work if it has a heavy case. So light cases fill
 * files of their own, and the heaviest quarter shares a few.
 */
function regrouped(groups: readonly Group[]): Group[] {
  const files = inFiles(groups.flatMap(([, problems]) => problems).sort(byWork));
  const heavy = files.splice(files.length - Math.round(files.length / 4));
  return [...files.map((problems): Group => ['mixed', problems]), ['crowded', heavy.flat()]];
}

/** In batches, whose files may run side by side. */
export function* designedSuite(options: SuiteOptions): Generator<NamedFile[]> {
  const { seed, set: last, cases = DEFAULT_SUITE_CASES, light } = options;
  const first = last === 1 ? cases : Math.min(cases - 1, Math.ceil(cases * SET_1_SHARE));
  const digits = Math.max(2, String(cases).length - 2);
  for (const set of ([1, 2] as const).slice(0, last)) {
    const count = set === 1 ? first : cases - first;
    let number = 0;
    const filesOf = ([kind, problems]: Group): NamedFile[] => {
      const isWhole = kind === 'speed';
      const files = isWhole ? inFiles(problems) : dealt(problems, light ? LIGHT_FILE_WEIGHT : Infinity);
      return files.map((cases) => ({
        name: `set${set}-${String(++number).padStart(digits, '0')}-${kind}`,
        set,
        purpose: PURPOSES[kind],
        maySplit: !isWhole && count >= FEWEST_WITH_SPEED,
        ...testFile(cases, {}),
      }));
    };
    for (const groups of batchesOf(set, seed, count)) {
      yield (light || groups.length === 1 ? groups : regrouped(groups)).flatMap(filesOf);
    }
  }
}

/** The file that `--worst` adds. */
export function worstFile({ seed, set }: SuiteOptions): NamedFile {
  return { name: `set${set}-worst`, set, ...testFile(designedCases(seed, set, FILE_CASES, 'worst'), {}) };
}
