// Names the smallest set of known mistakes that accounts for all that a program printed.
import { workOf } from '../cases/weight.js';
import type { Observation } from './experiments.js';
import { MISTAKES, type Variant } from '../mistakes/catalog.js';
import { combined, predict } from '../mistakes/predict.js';

export interface Cause {
  readonly id: string;
  readonly advice: string;
}

type Suspect = Cause & { readonly variant: Variant };
type Answered = Observation & { readonly printed: string };

const MOST_TOGETHER = 3;
/** The answers that must show each mistake, and the least in all. */
const WITNESSES = 2;
const FEWEST_ANSWERS = 6;
/** The table entries that a model is tested on, of wrong answers and of right ones alike. */
const TEST_WORK = 1_500_000;
const SEARCH_MS = 2500;

/** With room for payments, which a program may add in wider numbers. */
function fits32Bits(answer: string): boolean {
  return answer === 'IMPOSSIBLE' || Math.abs(Number(answer)) <= 2 ** 31 + 40;
}

function fit({ problem, printed, right }: Answered, variant: Variant): 'exact' | 'loose' | undefined {
  const { answer, doubtful } = predict(problem, variant);
  const isNarrow = variant.doubts?.(2n ** 31n) === true;
  if (doubtful && isNarrow) return fits32Bits(printed) ? (answer === printed ? 'exact' : 'loose') : undefined;
  if (answer === printed) return 'exact';
  if (doubtful) return 'loose';
  if (!variant.blank) return undefined;
  // Programs differ in how far from their marker they still take a total for it.
  const gives = (total: string): boolean =>
    total === printed || (printed === 'IMPOSSIBLE' && Number(total) < (right === printed ? 0 : -1e8));
  return gives(answer) || gives(predict(problem, variant, true).answer) ? 'exact' : undefined;
}

function* setsOf(size: number, from = 0): Generator<Suspect[]> {
  if (size === 0) yield [];
  for (let index = from; size > 0 && index < MISTAKES.length; index++) {
    const { id, advice, variants } = MISTAKES[index];
    for (const rest of setsOf(size - 1, index + 1)) {
      for (const variant of variants) yield [{ id, advice: variant.advice ?? advice, variant }, ...rest];
    }
  }
}

function byWork(a: Observation, b: Observation): number {
  return workOf(a.problem) - workOf(b.problem);
}

/** An even sample of the experiments, so far as the work allows, and those with the largest answers. */
function sample(observations: readonly Answered[]): Answered[] {
  const work = observations.reduce((sum, { problem }) => sum + workOf(problem) + 2000, 0);
  const stride = Math.ceil(work / TEST_WORK);
  const light = observations.filter(({ problem }) => workOf(problem) < TEST_WORK / 50);
  const size = ({ right }: Answered): number => Math.abs(Number(right)) || 0;
  const chosen = new Set([...light.slice(0, 30), ...light.toSorted((a, b) => size(b) - size(a)).slice(0, 10)]);
  return observations.filter((seen, index) => chosen.has(seen) || index < FEWEST_ANSWERS || index % stride === 0);
}

/** Leeway must not do the explaining: each mistake has to show in answers that it alone accounts for. */
function isShown(suspect: Suspect, set: readonly Suspect[], whole: Variant, tests: readonly Answered[]): boolean {
  const others = combined(set.filter((other) => other !== suspect).map(({ variant }) => variant)) ?? {};
  const needing = tests.filter((seen) => !fit(seen, others));
  // After an overflow, any answer may come.
  if (suspect.id === '32-bit-coins')
    return needing.filter(({ problem }) => !fits32Bits(predict(problem, others).answer)).length >= WITNESSES;
  const exact = needing.filter((seen) => fit(seen, whole) === 'exact').length;
  const missed = suspect.variant.doubts ? tests.filter((seen) => fit(seen, whole) === 'loose').length : 0;
  return exact >= Math.max(WITNESSES, 3 * missed);
}

export function likelyCauses(observations: readonly Observation[]): Cause[] {
  const answered = observations.filter((seen): seen is Answered => seen.printed !== undefined);
  const wrong = sample(answered.filter(({ failed }) => failed));
  if (wrong.length < WITNESSES || answered.length < FEWEST_ANSWERS) return [];
  const tests = [...wrong, ...sample(answered.filter(({ failed }) => !failed))].sort(byWork);
  // A case that has ruled out one model is likely to rule out the next.
  const telling: Answered[] = [];

  // Where a set fits but one of its mistakes is too seldom seen to be named, the others still are.
  let partial: Cause[] = [];
  const deadline = Date.now() + SEARCH_MS;
  for (let size = 1; size <= MOST_TOGETHER; size++) {
    for (const set of setsOf(size)) {
      if (Date.now() > deadline + (size === 1 ? SEARCH_MS : 0)) return partial;
      const variant = combined(set.map((suspect) => suspect.variant));
      // With a marker in every entry, all would be in doubt.
      if (!variant || (variant.blank && variant.doubts) || !telling.every((seen) => fit(seen, variant))) continue;
      const against = [...tests.slice(0, 20), wrong[0], ...tests].find((seen) => !fit(seen, variant));
      if (against) {
        telling.push(against);
        telling.sort(byWork);
        continue;
      }
      const shown = set
        .filter((suspect) => isShown(suspect, set, variant, tests))
        .map(({ id, advice }) => ({ id, advice }));
      if (shown.length === size) return shown;
      if (shown.length === size - 1 && partial.length === 0 && !variant.blank && !variant.doubts?.(-1n))
        partial = shown;
    }
  }
  return partial;
}
