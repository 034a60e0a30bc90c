// A whole check of a source file or a command: build it, judge it, and look into its failure.
import { availableParallelism, totalmem } from 'node:os';
import { DEFAULT_SUITE_CASES, type SuiteOptions } from '../judge/cases/suite.js';
import { examine, type SanitizerFinding } from '../judge/diagnosis/examine.js';
import { caseCount, judge, score, type Judged } from '../judge/judge.js';
import type { Outcome } from '../judge/report/facts.js';
import type { Program, TestFile, Trial } from '../judge/trial.js';
import { MIB } from '../model/limits.js';
import { EXIT, Failure } from './failure.js';
import { progress } from './io/terminal.js';
import { readData } from './io/test-data.js';
import { Runner } from './runner/runner.js';
import { lightFiles, sanitize, SANITIZER_FLAGS } from './runner/sanitizer.js';
import { Source, type Built } from './runner/source.js';
import { suiteFor } from './suite.js';

export interface CheckOptions extends SuiteOptions {
  readonly data?: string;
  readonly timeLimit: number;
  readonly memoryLimit: number;
  readonly shrinkTime: number;
}

/** A source file to build, or else a command. */
export interface Subject {
  readonly words: readonly string[];
  readonly isSource: boolean;
}

const MOST_JOBS = 8;
const BAR_WIDTH = 20;

/** The line on a terminal: a bar while files run, and then the verdict. */
class StatusLine {
  private text = '';
  private readonly started = Date.now();

  constructor(private readonly cases: number) {
    setInterval(() => this.show(this.text), 200).unref();
  }

  show(text: string): void {
    this.text = text;
    progress(() => `${text}, ${Math.round((Date.now() - this.started) / 1000)} s`);
  }

  showPassed(passed: readonly Trial[]): void {
    const filled = Math.min(BAR_WIDTH, Math.round((BAR_WIDTH * caseCount(passed)) / this.cases));
    this.show(`[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] files passed: ${passed.length}`);
  }
}

/** As many as there are cores, so far as half of the machine's memory lets each have its limit. */
function jobsFor(memoryLimit: number): number {
  const affordable = Math.floor(totalmem() / MIB / 2 / memoryLimit);
  return Math.max(1, Math.min(availableParallelism(), affordable, MOST_JOBS));
}

export async function judgeSubject(
  { words, isSource }: Subject,
  options: CheckOptions,
): Promise<Outcome & { readonly alone?: readonly string[] }> {
  const { timeLimit, memoryLimit } = options;
  const { files, skipped = 0 } = options.data ? readData(options.data) : {};
  const status = new StatusLine(
    files?.flatMap(({ problems }) => problems).length ?? options.cases ?? DEFAULT_SUITE_CASES,
  );
  const setsOf = (judged: Judged): Outcome['sets'] => (files ? undefined : score(judged, options.set));
  const jobs = jobsFor(memoryLimit);
  const runner = new Runner();
  const source = isSource ? new Source(words[0], memoryLimit, runner) : undefined;
  status.show('building');
  const first = await source?.build(SANITIZER_FLAGS);
  const facts = { skipped, source: source?.text };
  if (first && 'error' in first)
    return {
      ...facts,
      verdict: 'CE',
      passed: [],
      sets: setsOf({ passed: [] }),
      how: first.how,
      buildError: first.error,
    };

  const programOf = (built?: Built): Program =>
    runner.program(built?.launch ?? { command: words, memory: memoryLimit }, source?.shown);
  const judgeBuild = async (built?: Built): Promise<Judged> => {
    status.showPassed([]);
    const onPass = (passed: readonly Trial[]): void => status.showPassed(passed);
    // The user's own files each run alone.
    const batches = files?.map((file) => [file]) ?? suiteFor(options);
    const judged = await judge(programOf(built), batches, { timeLimit, jobs, onPass });
    if (runner.interrupted) throw new Failure('interrupted before a verdict', EXIT.interrupted);
    return judged;
  };
  const firstTry = await judgeBuild(first);
  const second = first && firstTry.failed && (await source?.fallback(first, firstTry.failed, timeLimit));
  const built = second ?? first;
  const judged = second ? await judgeBuild(second) : firstTry;
  const fallback = second && {
    fallback: firstTry.failed?.run.stderr.trim().split('\n').at(-1),
    alone: [second.launch.command[0], ...words],
  };

  const { passed, failed } = judged;
  const outcome = { ...facts, ...fallback, passed, sets: setsOf(judged), how: built?.how };
  const findLine = async (suspects: () => TestFile[]): Promise<SanitizerFinding | undefined> => {
    const debug = await built?.debug;
    return source && debug && sanitize(debug, source, runner, suspects(), jobs);
  };
  if (!failed) {
    status.show('AC; looking for undefined behaviour');
    return { ...outcome, verdict: 'AC', sanitizer: await findLine(() => lightFiles(judged)) };
  }
  const finding = await examine(programOf(built), failed, passed, {
    ...options,
    onStage: (text) => status.show(`${failed.verdict}; ${text} (Ctrl-C skips)`),
    sanitize: (file) => findLine(() => [file]),
  });
  return { ...outcome, verdict: finding.trial.verdict, finding, sanitizer: finding.sanitizer };
}
