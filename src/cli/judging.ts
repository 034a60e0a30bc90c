// A whole check of a source file or a command: build it, judge it, and look into its failure.
import { availableParallelism, totalmem } from 'node:os';
import { DEFAULT_SUITE_CASES, type SuiteOptions } from '../judge/cases/suite.js';
import { examine } from '../judge/diagnosis/examine.js';
import type { Interruptibly } from '../judge/diagnosis/experiments.js';
import type { ExamineOptions, SanitizerFinding } from '../judge/diagnosis/finding.js';
import { SMALL_STACK } from '../judge/diagnosis/recursion.js';
import { caseCount, judgeData, judgeSuite, score, type Judged } from '../judge/judge.js';
import { observationsIn } from '../judge/observations.js';
import type { Outcome } from '../judge/report/facts.js';
import type { Program, TestFile, Trial } from '../judge/trial.js';
import { MIB } from '../model/limits.js';
import { readData, type Data } from './data.js';
import { EXIT, Failure } from './failure.js';
import { areQuick, interruptibly } from './interrupt.js';
import { progress } from './io/terminal.js';
import { formsOf } from './languages/index.js';
import { stackFor } from './runner/launch.js';
import { Runner } from './runner/runner.js';
import { findRecursion, lightFiles, sanitize, SANITIZER_FLAGS } from './compile/sanitizer.js';
import { Source, type Build, type Built } from './compile/source.js';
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
  private readonly began = Date.now();
  private readonly ticker = setInterval(() => this.show(this.text), 200).unref();

  constructor(private readonly cases: number) {}

  close(): void {
    clearInterval(this.ticker);
  }

  show(text: string): void {
    this.text = text;
    progress(() => `${text}, ${Math.round((Date.now() - this.began) / 1000)} s`);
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

/** `alone` is the command that runs the program, where `run` would not do it as the check did. */
type Result = Outcome & { readonly alone?: readonly string[] };

export class Check {
  private readonly data?: Data;
  private readonly status: StatusLine;
  private readonly runner: Runner;
  private readonly jobs: number;
  private readonly source?: Source;

  constructor(
    private readonly subject: Subject,
    private readonly options: CheckOptions,
  ) {
    const { data } = options;
    this.data = data ? interruptibly(() => readData(data)) : undefined;
    // It takes over the signals, so it comes after the data, which may take minutes to solve.
    this.runner = new Runner();
    const ownCases = this.data?.files.flatMap(({ problems }) => problems).length;
    this.status = new StatusLine(ownCases ?? options.cases ?? DEFAULT_SUITE_CASES);
    // The runs of a command share the current folder.
    this.jobs = subject.isSource ? jobsFor(options.memoryLimit) : 1;
    this.source = subject.isSource ? new Source(subject.words[0], options.memoryLimit, this.runner) : undefined;
  }

  async result(): Promise<Result> {
    try {
      return this.source ? await this.ofSource(this.source) : await this.conclude(await this.judge());
    } finally {
      this.status.close();
    }
  }

  private async ofSource(source: Source): Promise<Result> {
    this.status.show('building');
    const build = await source.build(SANITIZER_FLAGS);
    if ('error' in build) {
      const notes = { missingPart: source.missingPart(build.error), errorNote: await source.noteOnError(build) };
      return { ...this.facts({ passed: [] }, build), verdict: 'CE', buildError: build.error, ...notes };
    }
    const judged = await this.judge(build);
    const other = judged.failed && (await source.fallback(build, judged.failed, this.options.timeLimit));
    if (!other) return this.concludeUnlessBroken(source, judged, build);
    const error = judged.failed?.run.stderr.trim().split('\n').at(-1);
    return {
      ...(await this.concludeUnlessBroken(source, await this.judge(other), other)),
      fallbackNote: `It was judged on ${other.recipe.label}, as ${build.recipe.label} stopped with: ${error}`,
      alone: [other.launch.command[0], ...this.subject.words],
    };
  }

  private async judge(built?: Built): Promise<Judged> {
    const { status, data, jobs } = this;
    status.showPassed([]);
    const program = this.program(built);
    const options = { ...this.options, jobs, onPass: (passed: readonly Trial[]) => status.showPassed(passed) };
    const judged = await (data
      ? judgeData(program, data.files, options)
      : judgeSuite(program, suiteFor(options), options));
    if (this.runner.interrupted) throw new Failure('interrupted before a verdict', EXIT.interrupted);
    return judged;
  }

  /** A failure before any answer may be that of the tools. They are tried while the failure is examined. */
  private async concludeUnlessBroken(source: Source, judged: Judged, built: Built): Promise<Outcome> {
    const { failed, smallest, passed } = judged;
    const hasAnswered = [smallest, failed, ...passed].some((trial) => trial && observationsIn(trial).length > 0);
    const toolCheck = failed && !hasAnswered ? source.blame.toolFailure(built.recipe, failed.run.stderr) : undefined;
    const [outcome, toolFailure] = await Promise.all([this.conclude(judged, built), toolCheck]);
    if (toolFailure) throw toolFailure;
    return outcome;
  }

  private async conclude(judged: Judged, built?: Built): Promise<Outcome> {
    const { failed } = judged;
    const solving: Interruptibly = async (problems, work) =>
      areQuick(problems) ? work() : this.runner.interruptibly(work);
    const facts = { ...this.facts(judged, built), mainNote: built?.mainNote };
    if (!failed) {
      this.status.show('AC; looking for undefined behaviour');
      const passNote = built && (await this.source?.noteOnPass(built));
      return { ...facts, verdict: 'AC', passNote, sanitizer: await this.sanitize(built, () => lightFiles(judged)) };
    }
    const finding = await examine(this.program(built), failed, judged, {
      ...this.options,
      jobs: this.jobs,
      messageForms: formsOf(this.source?.language),
      interruptibly: solving,
      onStage: (text) => this.status.show(`${failed.verdict}; ${text} (Ctrl-C skips)`),
      sanitize: (file) => this.sanitize(built, () => [file]),
      onSmallStack: this.onSmallStack(built),
      synchronised: built && this.source?.synchronised(built),
    });
    const missingPart = this.source?.missingPart(finding.trial.run.stderr);
    return { ...facts, verdict: finding.trial.verdict, finding, sanitizer: finding.sanitizer, missingPart };
  }

  private facts(judged: Judged, build?: Build): Omit<Outcome, 'verdict'> {
    const sets = this.data ? undefined : score(judged, this.options.set);
    const { skipped = 0, tidied, answerNotes } = this.data ?? {};
    return { ...judged, sets, skipped, tidied, answerNotes, source: this.source?.text, how: build?.how };
  }

  private program(built?: Built): Program {
    const launch = built?.launch ?? { command: this.subject.words, memory: this.options.memoryLimit };
    return this.runner.program(launch, built?.copy.shown);
  }

  private onSmallStack(built?: Built): ExamineOptions['onSmallStack'] {
    const { source, runner } = this;
    if (!source || !built?.recipe.native) return undefined;
    const { shown } = built.copy;
    return {
      fullStack: stackFor(this.options.memoryLimit),
      program: runner.program({ ...built.launch, stack: SMALL_STACK }, shown),
      findRecursion: async (file) => {
        const debug = await built.debug;
        return debug && findRecursion({ debug, shown }, source, runner, file);
      },
    };
  }

  private async sanitize(built: Built | undefined, files: () => TestFile[]): Promise<SanitizerFinding | undefined> {
    const debug = await built?.debug;
    if (!this.source || !built || !debug) return undefined;
    return sanitize({ debug, shown: built.copy.shown }, this.source, this.runner, files(), this.jobs);
  }
}
