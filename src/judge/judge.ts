// A whole check: run the files in order, then shrink the first failure and look for its cause.
import { contestLimits, type TestSet } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { isWithin } from './cases/build.js';
import { firstMismatch } from './compare.js';
import { likelyMistake, probesFor } from './diagnosis/diagnose.js';
import type { Mistake } from './diagnosis/mistakes.js';
import { shrink } from './diagnosis/shrink.js';
import { runTrial, testFile, type NamedFile, type Program, type Trial } from './trial.js';

export interface Rules {
  readonly seed: number;
  readonly set: TestSet;
  /** In seconds. */
  readonly timeLimit: number;
  readonly shrinkTime: number;
  readonly onStage: (text: string) => void;
}

export interface Finding {
  /** The file on which the program first failed. */
  readonly source: string;
  readonly trial: Trial;
  /** Why shrinking stopped. `disputed`: it never began, as the file's own answers are not the exact ones. */
  readonly shrinking: 'finished' | 'out-of-time' | 'interrupted' | 'disputed';
  readonly mistake?: Mistake;
}

export interface Outcome {
  /** What the program passed. */
  readonly files: number;
  readonly cases: number;
  readonly slowest: number;
  readonly finding?: Finding;
}

type Shrunk = Pick<Finding, 'trial' | 'shrinking'>;

export function suspectIndex({ file, mismatch }: Trial): number {
  return Math.min(mismatch?.caseNumber ?? Infinity, file.problems.length) - 1;
}

function suspectOf(trial: Trial): Problem {
  return trial.file.problems[suspectIndex(trial)];
}

function failsAlike(a: Trial, b: Trial): boolean {
  return a.verdict === b.verdict && (a.verdict !== 'WA' || !a.mismatch?.slip === !b.mismatch?.slip);
}

/** `patience` is how long a candidate may run. */
async function shrinkTrial(program: Program, first: Trial, patience: number, rules: Rules): Promise<Shrunk> {
  const deadline = Date.now() + rules.shrinkTime * 1000;
  const candidates = shrink(first.file.problems, suspectIndex(first));
  let trial = first;
  for (let next = candidates.next(), tries = 1; !next.done; tries++) {
    const left = (deadline - Date.now()) / 1000;
    if (left <= (first.verdict === 'TLE' ? patience : 0)) return { trial, shrinking: 'out-of-time' };
    rules.onStage(`${first.verdict}: shrinking, try ${tries}; Ctrl-C keeps the best so far`);
    const candidate = await runTrial(program, testFile(next.value), Math.min(patience, left));
    if (candidate.run.ending === 'interrupt') return { trial, shrinking: 'interrupted' };
    const fails = failsAlike(candidate, first);
    if (fails) trial = candidate;
    next = candidates.next(fails);
  }
  return { trial, shrinking: 'finished' };
}

/**
 * The full time limit for each candidate would allow hardly any, so they get a few times what a quick
 * run takes. Only the result gets the full limit, and a margin so that it fails again for the user.
 */
async function shrinkTimeout(program: Program, first: Trial, quickest: number, rules: Rules): Promise<Shrunk> {
  const full = rules.timeLimit + Math.min(rules.timeLimit / 2, 2);
  const patience = Math.min(full, Number.isFinite(quickest) ? 0.1 + 2 * quickest : 0.5);
  const shrunk = await shrinkTrial(program, first, patience, rules);
  if (shrunk.trial === first || patience === full) return shrunk;
  if (shrunk.shrinking === 'interrupted') return { ...shrunk, trial: first };
  rules.onStage('TLE: trying the small file with the full time limit');
  const trial = await runTrial(program, shrunk.trial.file, full);
  if (trial.run.ending === 'interrupt') return { trial: first, shrinking: 'interrupted' };
  return { ...shrunk, trial: trial.verdict === 'TLE' ? trial : first };
}

async function examine(
  program: Program,
  first: Trial,
  quickest: number,
  rules: Rules,
): Promise<Omit<Finding, 'source'>> {
  if (first.verdict === 'TLE') return shrinkTimeout(program, first, quickest, rules);
  if (first.verdict === 'WA' && firstMismatch(first.file.expected, testFile(first.file.problems).expected)) {
    return { trial: first, shrinking: 'disputed' };
  }
  const shrunk = await shrinkTrial(program, first, rules.timeLimit, rules);
  const limits = contestLimits(rules.set);
  const suspect = suspectOf(shrunk.trial);
  if (first.verdict !== 'WA' || first.mismatch?.slip || !isWithin(limits, suspect)) return shrunk;

  rules.onStage('WA: comparing with known mistakes');
  const original = isWithin(limits, suspectOf(first)) ? suspectOf(first) : suspect;
  const probes = testFile(probesFor(suspect, original, rules.seed, rules.set));
  return { ...shrunk, mistake: likelyMistake(await runTrial(program, probes, rules.timeLimit)) };
}

/** Undefined if it was interrupted before there was a verdict. */
export async function judge(program: Program, files: Iterable<NamedFile>, rules: Rules): Promise<Outcome | undefined> {
  const passed = { files: 0, cases: 0, slowest: 0 };
  let quickest = Infinity;
  for (const file of files) {
    rules.onStage(`${passed.cases} cases passed; running ${file.name}`);
    const trial = await runTrial(program, file, rules.timeLimit);
    if (trial.run.ending === 'interrupt') return undefined;
    if (trial.verdict !== 'AC')
      return { ...passed, finding: { source: file.name, ...(await examine(program, trial, quickest, rules)) } };
    passed.files++;
    passed.cases += file.problems.length;
    passed.slowest = Math.max(passed.slowest, trial.run.seconds);
    quickest = Math.min(quickest, trial.run.seconds);
  }
  return passed;
}
