// One run of a program on one file, and its verdict.
import { inputText, outputText } from '../format/print.js';
import { contestLimits, type TestSet } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { bestTotal, type Settings } from '../solver/solve.js';
import { mismatchInBytes, type Mismatch } from './compare.js';

export interface TestFile {
  readonly problems: readonly Problem[];
  readonly input: string;
  readonly expected: string;
}

export interface NamedFile extends TestFile {
  readonly name: string;
  /** For a designed file: its test set, and what it tests. */
  readonly set?: TestSet;
  readonly purpose?: string;
  /** Whether it tests only answers and not speed, so that it may be run in parts. */
  readonly maySplit?: boolean;
}

export interface Run {
  readonly ending: 'exit' | 'timeout' | 'memory' | 'flood' | 'interrupt';
  readonly exitCode: number | null;
  readonly signal: string | null;
  /** The output as it was written, and as text. */
  readonly bytes: Uint8Array;
  readonly stdout: string;
  /** Only the two ends of a long one. */
  readonly stderr: string;
  readonly stderrBytes: number;
  /** The time that is charged, which leaves out waiting for a core. */
  readonly seconds: number;
  /** These two are 0 where the system does not tell. The memory is the peak, in MiB. */
  readonly cpuSeconds: number;
  readonly memory: number;
}

/** Runs the program under test for at most `seconds`. */
export type Program = (file: TestFile, seconds: number) => Promise<Run>;

export type Verdict = 'AC' | 'WA' | 'RE' | 'TLE' | 'MLE';

export interface Trial<File extends TestFile = TestFile> {
  readonly file: File;
  readonly run: Run;
  readonly verdict: Verdict;
  /** Where the output first differs. After a crash or a time-out, that is only a hint. */
  readonly mismatch?: Mismatch;
  /** Where the run was stopped and the file passed in parts: the runs of those. */
  readonly parts?: readonly Trial[];
}

/** How the compilers and runtimes write their messages. */
export interface MessageForms {
  /** A line of source. */
  readonly place: RegExp;
  /** A line that tells nothing. */
  readonly noise: RegExp;
  /** The start of a stack trace that has its error last. */
  readonly errorComesLast: RegExp;
}

/** For a case of the user's own data, which may be far past the contest's limits. */
export const SHORT_SOLVE: Settings = { timeLimit: 3 };

export function testFile(problems: readonly Problem[], settings = SHORT_SOLVE): TestFile {
  return {
    problems,
    input: inputText(problems),
    expected: outputText(problems.map((problem) => bestTotal(problem, settings))),
  };
}

export function setOf({ set, problems }: NamedFile): TestSet {
  return set ?? (problems.some(({ customers }) => customers.length > 0) ? 2 : 1);
}

/** Cuts a list into files, by default of as many cases as the contest allows. */
export function inFiles(problems: readonly Problem[], length = contestLimits(2).cases.max): Problem[][] {
  const count = Math.ceil(problems.length / length);
  return Array.from({ length: count }, (_, file) => problems.slice(file * length, (file + 1) * length));
}

export async function runTrial<File extends TestFile>(
  program: Program,
  file: File,
  seconds: number,
): Promise<Trial<File>> {
  const run = await program(file, seconds);
  const mismatch = mismatchInBytes(run.bytes, run.stdout, file.expected);
  if (run.ending === 'flood') {
    const slip = 'the output is far too long, and was cut off';
    const { caseNumber = file.problems.length, actual = null } = mismatch ?? {};
    return { file, run, verdict: 'WA', mismatch: { caseNumber, actual, slip } };
  }
  if (run.ending === 'timeout' || run.ending === 'memory')
    return { file, run, verdict: run.ending === 'timeout' ? 'TLE' : 'MLE', mismatch };
  const verdict = run.exitCode !== 0 || run.ending === 'interrupt' ? 'RE' : mismatch ? 'WA' : 'AC';
  return { file, run, verdict, mismatch };
}

/** The runs that decided these verdicts. */
export function decidingRuns(trials: readonly Trial[]): Trial[] {
  return trials.flatMap((trial) => trial.parts ?? trial);
}

/** The case at which the output first differs or ends. */
export function suspectIndex({ file, mismatch }: Trial): number {
  return Math.min(mismatch?.caseNumber ?? Infinity, file.problems.length) - 1;
}

export function isWrongAnswer({ verdict, mismatch }: Trial): boolean {
  return verdict === 'WA' && !mismatch?.slip;
}

export function isPastLimit({ verdict }: Trial): boolean {
  return verdict === 'TLE' || verdict === 'MLE';
}
