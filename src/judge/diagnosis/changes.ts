// Causes that are found by changing one thing, in the input or in the build, and seeing the failure go.
import { parseCase } from '../../format/parse.js';
import { MISREADS_LINE_BREAK, MIXED_STREAMS } from '../mistakes/catalog.js';
import { isWrong, observationsIn } from '../observations.js';
import { isPastLimit, runTrial, testFile, type Program, type TestFile, type Trial } from '../trial.js';
import type { Cause, Context, Finding, Leads } from './finding.js';

/** What is known once a change has worked, or Ctrl-C has cut it short. No other experiment follows either. */
type Changed = Pick<Finding, 'causes' | 'cutShort'>;

/** A value that is never set may pass by chance. So the program must fail, and pass once changed, this often. */
const ROUNDS = 5;
/** A program that has given this many different right answers reads its input well. */
const RIGHT_ANSWERS = 3;
/** What earlier steps found was only a symptom. */
const NO_SYMPTOMS: Leads = { isRecursion: false, sanitizer: undefined, measurement: undefined, cutShort: undefined };
const INTERRUPTED: Changed = { cutShort: { changes: true } };

/**
 * Hardly any other mistake spoils the first file, with its one move. The few that do, such as a minute too many, are
 * harmless in the second, where Ada can gain only once.
 */
const PLAIN_FILES = [
  ['2 0 1 1 2  +2 +2 +2 +2', '2 0 1 1 2  +3 +3 +3 +3'],
  ['2 0 2 1 1  *1 +2 -4 *1', '2 0 2 1 1  *1 +3 -4 *1'],
];

const LINE_BREAKS = [
  {
    rewrite: (input: string) => input.replace(/\n(?=[-+*/])/g, ''),
    rule: MISREADS_LINE_BREAK.rule,
    evidence: 'With no line break before an operator, it gets this input right.',
  },
  {
    rewrite: (input: string) => input.replaceAll('\n', '\r\n'),
    rule: 'A line ends in \\n alone.',
    evidence: 'With \\r\\n at the end of each line, it gets this input right.',
    usualCause:
      "splitting at Windows' \\r\\n, or dropping one character too many at a line's end. Split at \\n, or at any white space.",
  },
];

/** The runs of such experiments. It remembers whether Ctrl-C ended one. */
class Runs {
  isInterrupted = false;

  constructor(
    private readonly program: Program,
    private readonly seconds: number,
  ) {}

  async on(file: TestFile, program = this.program): Promise<Trial> {
    const trial = await runTrial(program, file, this.seconds);
    this.isInterrupted ||= trial.run.ending === 'interrupt';
    return trial;
  }

  /** Whether the file of a failed run passes with the change and fails without it, again and again. */
  async isMendedBy(changed: Program, failed: Trial): Promise<boolean> {
    for (let round = 0; round < ROUNDS; round++) {
      if ((await this.on(failed.file, changed)).verdict !== 'AC') return false;
      // Each further run past a limit would take seconds.
      if (isPastLimit(failed)) break;
      if ((await this.on(failed.file)).verdict === 'AC') return false;
    }
    return !this.isInterrupted;
  }

  result(cause?: Cause): Changed | undefined {
    if (this.isInterrupted) return INTERRUPTED;
    return cause && { causes: [cause] };
  }
}

/** For a C++ source that mixes C and C++ streams without synchronisation: tries the build with it left on. */
export async function mixedStreams(
  { trial }: Finding,
  { program, synchronised, timeLimit }: Context,
): Promise<Leads | undefined> {
  if (!synchronised) return undefined;
  // A program that is only a little too slow may pass at a second try.
  const runs = new Runs(program, trial.verdict === 'TLE' ? timeLimit / 2 : timeLimit);
  const evidence = 'Built with synchronisation left on, it gets this input right.';
  const cause = { mistake: MIXED_STREAMS, rule: MIXED_STREAMS.rule, evidence, trial };
  const found = runs.result((await runs.isMendedBy(synchronised, trial)) ? cause : undefined);
  return found?.causes ? { ...NO_SYMPTOMS, ...found } : found;
}

/**
 * For a program that fails the plainest cases: tries them with other line breaks.
 * @param judged its runs so far
 */
async function misreadLineBreak(
  program: Program,
  judged: readonly Trial[],
  seconds: number,
): Promise<Changed | undefined> {
  const right = judged.flatMap(observationsIn).filter((seen) => !isWrong(seen));
  if (new Set(right.map(({ printed }) => printed)).size >= RIGHT_ANSWERS) return undefined;
  const runs = new Runs(program, seconds);
  let forms = LINE_BREAKS;
  for (const cases of PLAIN_FILES) {
    const trial = await runs.on(testFile(cases.map(parseCase)));
    if (trial.verdict === 'AC') break;
    const helpful: typeof forms = [];
    for (const form of forms) {
      const { rewrite, ...words } = form;
      const changed: Program = (file, limit) => program({ ...file, input: rewrite(file.input) }, limit);
      const other = await runs.on(trial.file, changed);
      if (other.verdict === 'AC' && (await runs.isMendedBy(changed, trial)))
        return runs.result({ mistake: MISREADS_LINE_BREAK, ...words, trial });
      if (observationsIn(other).length === cases.length && other.run.stdout !== trial.run.stdout) helpful.push(form);
    }
    // Only a form that gave other answers, if still wrong ones, is worth a try on the next file.
    forms = helpful;
    if (forms.length === 0) break;
  }
  return runs.result();
}

/** The counterexample is the file of the experiment, if that has the same verdict. */
export async function otherLineBreaks(
  { first }: Finding,
  { program, judged, clock }: Context,
): Promise<Leads | undefined> {
  const isPast = isPastLimit(first);
  // A misread toll makes a run long only by spoiling the N and M of the next case.
  if (isPast && first.file.problems.length === 1) return undefined;
  // A run that was stopped at a limit does not tell how long to wait.
  const like = judged.passed.at(0) ?? (isPast ? undefined : first);
  const found = await misreadLineBreak(program, [...judged.passed.slice(0, 1), first], clock.wait(like));
  if (found?.cutShort && !isPast) return { ...found, shrinking: 'interrupted' };
  const trial = found?.causes?.at(0)?.trial;
  return trial?.verdict === first.verdict ? { ...found, trial } : found;
}
