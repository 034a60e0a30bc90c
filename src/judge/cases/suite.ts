import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { workOf } from './build.js';
import { Dice } from './dice.js';
import { PROFILES, type ProfileName } from './profiles.js';
import { testFile, type NamedFile } from '../trial.js';

export const DEFAULT_SUITE_CASES = 2000;
export const MOST_SUITE_CASES = 100_000;

/** Profiles take turns in this order; one that stands twice gets twice the cases. */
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

function draw(dice: Dice, mix: readonly ProfileName[], count: number, onCase?: (index: number) => void): Problem[] {
  const started: Partial<Record<ProfileName, Iterator<Problem, never>>> = {};
  return Array.from({ length: count }, (_, index) => {
    onCase?.(index);
    const name = mix[index % mix.length];
    return (started[name] ??= PROFILES[name](dice)).next().value;
  });
}

export function designedCases(seed: number, set: TestSet, count: number, profile?: ProfileName): Problem[] {
  return draw(new Dice(seed, contestLimits(set)), profile ? [profile] : MIX, count);
}

/** `count` cases in files from small to large. The first file comes before the search for hard cases starts. */
export function* designedSuite(
  seed: number,
  set: TestSet,
  count: number,
  onStage?: (text: string) => void,
): Generator<NamedFile> {
  const dice = new Dice(seed, contestLimits(set));
  const perFile = dice.limits.cases.max;
  const worst = Math.min(perFile, count >> 1);
  const small = Math.min(perFile, (count - worst) >> 2);
  const digits = String(Math.ceil(count / perFile) + 2).length;
  let files = 0;
  function* filesOf(kind: string, problems: Problem[]): Generator<NamedFile> {
    problems.sort((a, b) => workOf(a) - workOf(b));
    for (let from = 0; from < problems.length; from += perFile) {
      yield {
        name: `${String(++files).padStart(digits, '0')}-${kind}`,
        ...testFile(problems.slice(from, from + perFile)),
      };
    }
  }
  yield* filesOf('small', draw(dice, ['small'], small));
  yield* filesOf(
    'mixed',
    draw(dice, MIX, count - small - worst, (index) => onStage?.(`designing case ${small + index} of ${count}`)),
  );
  yield* filesOf('worst', draw(dice, ['worst'], worst));
}
