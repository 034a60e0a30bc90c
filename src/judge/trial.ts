// One run of a program on one file, and its verdict.
import { inputText, outputText } from '../format/print.js';
import type { Problem } from '../model/problem.js';
import { bestTotal } from '../solver/drive.js';
import { firstMismatch, type Mismatch } from './compare.js';

export interface TestFile {
  readonly problems: readonly Problem[];
  readonly input: string | Uint8Array;
  readonly expected: string;
}

export interface NamedFile extends TestFile {
  readonly name: string;
}

export interface Run {
  readonly ending: 'exit' | 'timeout' | 'flood' | 'interrupt';
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly seconds: number;
}

/** Runs the program under test for at most `seconds`. */
export type Program = (file: TestFile, seconds: number) => Promise<Run>;

export interface Trial {
  readonly file: TestFile;
  readonly run: Run;
  readonly verdict: 'AC' | 'WA' | 'RE' | 'TLE';
  /** Where the output first differs. After a crash or a time-out, that is only a hint. */
  readonly mismatch?: Mismatch;
}

export function testFile(problems: readonly Problem[]): TestFile {
  return { problems, input: inputText(problems), expected: outputText(problems.map((problem) => bestTotal(problem))) };
}

export async function runTrial(program: Program, file: TestFile, seconds: number): Promise<Trial> {
  const run = await program(file, seconds);
  const mismatch = firstMismatch(run.stdout, file.expected);
  if (run.ending === 'flood') {
    const slip = 'the output does not end, and was cut off';
    return {
      file,
      run,
      verdict: 'WA',
      mismatch: { caseNumber: file.problems.length, actual: null, ...mismatch, slip },
    };
  }
  const verdict = run.ending === 'timeout' ? 'TLE' : run.exitCode !== 0 ? 'RE' : mismatch ? 'WA' : 'AC';
  return { file, run, verdict, mismatch };
}
