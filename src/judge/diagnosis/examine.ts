// Looks into a failed run: makes its file small, finds when the program fails, and seeks the cause.
import { parse } from '../../format/parse.js';
import { LimitError } from '../../model/errors.js';
import { contestLimits, type TestSet } from '../../model/limits.js';
import { isWithin } from '../cases/build.js';
import { Rng } from '../cases/random.js';
import { firstMismatch } from '../compare.js';
import { runTrial, testFile, type NamedFile, type Program, type Trial } from '../trial.js';
import { likelyCauses, type Cause } from './causes.js';
import { circumstances, errorDirection } from './circumstances.js';
import { Experiments, observationsIn } from './experiments.js';
import { isWrongAnswer, shrink, type TimeLimits, type Shrunk } from './shrink.js';

export interface ExamineOptions extends TimeLimits {
  readonly seed: number;
  readonly set: TestSet;
}

export interface Finding {
  /** The run on which the program first failed. */
  readonly first: Trial<NamedFile>;
  readonly trial: Trial;
  /** Why shrinking stopped. `disputed`: it never began, as the file's own answers are not the exact ones. */
  readonly shrinking: Shrunk['shrinking'] | 'disputed';
  /** Whether the output is the same whatever the input. */
  readonly ignoresInput?: boolean;
  readonly causes?: readonly Cause[];
  /** Sentences on which way the answers are wrong, and on when. */
  readonly errorDirection?: string;
  readonly circumstances?: string;
}

const [STREET] = parse('1  4 0 3 1 1  -1 +4 -1 *3');

/** Tries a file that shares neither its length nor its answers with a small one. */
async function ignoresItsInput(
  program: Program,
  first: Trial,
  { trial }: Shrunk,
  options: ExamineOptions,
): Promise<boolean> {
  const { stdout, stderr, seconds, ending } = trial.run;
  const hasOtherCause =
    trial.verdict === 'RE' && stderr.trim() !== '' && !/no such file|not ?found|cannot find/i.test(stderr);
  if (ending !== 'exit' || hasOtherCause || stdout !== first.run.stdout) return false;
  const { run } = await runTrial(program, testFile([STREET, STREET]), Math.min(options.timeLimit, 1 + 2 * seconds));
  return run.ending === 'exit' && run.stdout === stdout;
}

async function lookInto(
  program: Program,
  first: Trial<NamedFile>,
  passed: readonly Trial[],
  options: ExamineOptions,
): Promise<Finding> {
  const isOwnData = first.file.set === undefined;
  if (isOwnData && first.verdict === 'WA' && firstMismatch(first.file.expected, testFile(first.file.problems).expected))
    return { first, trial: first, shrinking: 'disputed' };

  const rng = new Rng(options.seed, contestLimits(options.set));
  const quickest = Math.min(...passed.map(({ run }) => run.seconds));
  const shrunk = await shrink(program, first, quickest, rng, options);
  const { trial } = shrunk;
  if (shrunk.shrinking === 'interrupted') return { first, ...shrunk };
  if (await ignoresItsInput(program, first, shrunk, options)) return { first, ...shrunk, ignoresInput: true };

  // Without time to shrink, a wrong answer in a long file still names its case.
  const wrongCase = isWrongAnswer(trial) && shrunk.shrinking === 'out-of-time' && trial.mismatch;
  const alone =
    wrongCase && trial.file.problems.length > 1
      ? await runTrial(program, testFile([trial.file.problems[wrongCase.caseNumber - 1]]), options.timeLimit)
      : trial;
  const [problem, ...others] = alone.file.problems;
  const isClear = alone.verdict === 'WA' ? isWrongAnswer(alone) : alone.verdict === trial.verdict;
  if (others.length > 0 || !isClear || !isWithin(rng.limits, problem)) return { first, ...shrunk };

  options.onStage(`${trial.verdict}: finding out when it fails; Ctrl-C skips this`);
  const earlier = [...passed, first];
  const passes = earlier.flatMap(observationsIn).filter(({ failed }) => !failed);
  const experiments = new Experiments(program, alone, earlier);
  const when = await circumstances(experiments, rng, trial.verdict, passes);
  const causes = likelyCauses(experiments.observations);
  return { first, ...shrunk, causes, errorDirection: errorDirection(experiments.observations), circumstances: when };
}

export async function examine(
  program: Program,
  first: Trial<NamedFile>,
  passed: readonly Trial[],
  options: ExamineOptions,
): Promise<Finding> {
  try {
    return await lookInto(program, first, passed, options);
  } catch (error) {
    // The verdict stands even where the user's own data is too hard for us to solve.
    if (error instanceof LimitError) return { first, trial: first, shrinking: 'out-of-time' };
    throw error;
  }
}
