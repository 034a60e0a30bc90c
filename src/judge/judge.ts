// A whole check: run the files in order, score the test sets, and look into the first failure.
import type { TestSet } from '../model/limits.js';
import { examine, type Finding, type ExamineOptions } from './diagnosis/examine.js';
import { runTrial, type NamedFile, type Program, type Trial, type Verdict } from './trial.js';

export const POINTS: Readonly<Record<TestSet, number>> = { 1: 15, 2: 22 };

export interface Rules extends ExamineOptions {
  /** Whether the files make up the contest's test sets, as far as `set`. */
  readonly scored: boolean;
}

export interface SetResult {
  readonly set: TestSet;
  /** Null for a set that was not reached. */
  readonly verdict: Verdict | null;
  readonly points: number;
  /** The most that one file took, in seconds and in MiB. */
  readonly seconds: number;
  readonly memory: number;
}

export interface Outcome {
  readonly verdict: Verdict | 'CE';
  readonly passed: readonly Trial[];
  readonly sets?: readonly SetResult[];
  readonly finding?: Finding;
  readonly buildError?: string;
}

export function mostOf(trials: readonly Trial[], measure: 'seconds' | 'memory'): number {
  return trials.reduce((most, { run }) => Math.max(most, run[measure]), 0);
}

function score(trials: readonly Trial<NamedFile>[], rules: Rules): SetResult[] | undefined {
  if (!rules.scored) return undefined;
  return ([1, 2] as const).slice(0, rules.set).map((set) => {
    const own = trials.filter(({ file }) => file.set === set);
    // A suite of one case has none in set 1, and set 2 covers it.
    const verdict = (own.at(-1) ?? (set === 1 ? trials.at(-1) : undefined))?.verdict ?? null;
    const points = verdict === 'AC' ? POINTS[set] : 0;
    return { set, verdict, points, seconds: mostOf(own, 'seconds'), memory: mostOf(own, 'memory') };
  });
}

export function unbuilt(buildError: string, rules: Rules): Outcome {
  return { verdict: 'CE', passed: [], sets: score([], rules), buildError };
}

/** Undefined if it was interrupted before there was a verdict. */
export async function judge(program: Program, files: Iterable<NamedFile>, rules: Rules): Promise<Outcome | undefined> {
  const passed: Trial<NamedFile>[] = [];
  for (const file of files) {
    rules.onStage(`running ${file.name}`);
    const trial = await runTrial(program, file, rules.timeLimit);
    if (trial.run.ending === 'interrupt') return undefined;
    if (trial.verdict !== 'AC') {
      const finding = await examine(program, trial, passed, rules);
      return { verdict: finding.trial.verdict, passed, sets: score([...passed, trial], rules), finding };
    }
    passed.push(trial);
  }
  return { verdict: 'AC', passed, sets: score(passed, rules) };
}
