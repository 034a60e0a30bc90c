// Looks into a failed run: makes its file small, and seeks the cause.
import { parse } from '../../format/parse.js';
import { contestLimits, type TestSet } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { isWithin } from '../cases/build.js';
import { firstMismatch } from '../compare.js';
import { runTrial, testFile, type NamedFile, type Program, type Trial } from '../trial.js';
import { likelyMistake, probesFor } from './diagnose.js';
import type { Mistake } from './mistakes.js';
import { shrink } from './shrink.js';

export interface Inquiry {
  readonly seed: number;
  readonly set: TestSet;
  /** In seconds. */
  readonly timeLimit: number;
  readonly shrinkTime: number;
  readonly onStage: (text: string) => void;
}

export interface Finding {
  /** The run on which the program first failed. */
  readonly first: Trial<NamedFile>;
  readonly trial: Trial;
  /** Why shrinking stopped. `disputed`: it never began, as the file's own answers are not the exact ones. */
  readonly shrinking: 'finished' | 'out-of-time' | 'interrupted' | 'disputed';
  /** Whether the output is the same whatever the input. */
  readonly deaf?: boolean;
  readonly mistake?: Mistake;
}

const [STREET] = parse('1  4 0 3 1 1  -1 +4 -1 *3');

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
async function shrinkTrial(program: Program, first: Trial, patience: number, rules: Inquiry): Promise<Shrunk> {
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
async function shrinkTimeout(program: Program, first: Trial, quickest: number, rules: Inquiry): Promise<Shrunk> {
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

/** Tries a file that shares neither its length nor its answers with a small one. */
async function isDeaf(program: Program, first: Trial, { trial, shrinking }: Shrunk, rules: Inquiry): Promise<boolean> {
  if (shrinking === 'interrupted' || trial.run.stdout !== first.run.stdout) return false;
  const { run } = await runTrial(
    program,
    testFile([STREET, STREET]),
    Math.min(rules.timeLimit, 1 + 2 * trial.run.seconds),
  );
  return run.ending === 'exit' && run.stdout === first.run.stdout;
}

export async function examine(
  program: Program,
  first: Trial<NamedFile>,
  passed: readonly Trial[],
  rules: Inquiry,
): Promise<Finding> {
  const quickest = Math.min(...passed.map(({ run }) => run.seconds));
  if (first.verdict === 'TLE') return { first, ...(await shrinkTimeout(program, first, quickest, rules)) };
  if (first.verdict === 'WA' && firstMismatch(first.file.expected, testFile(first.file.problems).expected)) {
    return { first, trial: first, shrinking: 'disputed' };
  }
  const shrunk = await shrinkTrial(program, first, rules.timeLimit, rules);
  if (await isDeaf(program, first, shrunk, rules)) return { first, ...shrunk, deaf: true };
  const limits = contestLimits(rules.set);
  const suspect = suspectOf(shrunk.trial);
  if (first.verdict !== 'WA' || first.mismatch?.slip || !isWithin(limits, suspect)) return { first, ...shrunk };

  rules.onStage('WA: comparing with known mistakes');
  const original = isWithin(limits, suspectOf(first)) ? suspectOf(first) : suspect;
  const probes = testFile(probesFor(suspect, original, rules.seed, rules.set));
  return { first, ...shrunk, mistake: likelyMistake(await runTrial(program, probes, rules.timeLimit)) };
}
