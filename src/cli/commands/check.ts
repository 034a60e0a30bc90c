import path from 'node:path';
import { Command, Option } from 'commander';
import { DEFAULT_SUITE_CASES, designedSuite, MOST_SUITE_CASES, type SuiteOptions } from '../../judge/cases/suite.js';
import { OFFICIAL, tableSize } from '../../judge/cases/weight.js';
import { suspectIndex } from '../../judge/diagnosis/shrink.js';
import { judge, unbuilt, type Outcome } from '../../judge/judge.js';
import type { Report } from '../../judge/report/facts.js';
import { reportJson } from '../../judge/report/json.js';
import { reportText } from '../../judge/report/text.js';
import type { TestFile, Trial } from '../../judge/trial.js';
import { escapeControls } from '../../model/errors.js';
import { EXIT, Failure, reasonOf } from '../failure.js';
import {
  examples,
  memoryLimitOption,
  pathOption,
  secondsOption,
  seedOption,
  setOption,
  wholeOption,
  worstOption,
} from '../options.js';
import { terminalStyle } from '../io/colour.js';
import { readData, saveCounterexample } from '../io/test-data.js';
import { stackFor } from '../runner/launch.js';
import { Runner } from '../runner/runner.js';
import { sanitize } from '../runner/sanitizer.js';
import { ON_WINDOWS, ownCommand, shellLine } from '../runner/shell.js';
import { languageOf, Source } from '../runner/source.js';
import { note, print, progress } from '../io/terminal.js';

interface Options extends SuiteOptions {
  readonly data?: string;
  readonly timeLimit: number;
  readonly memoryLimit: number;
  readonly shrinkTime: number;
  readonly out?: string;
  readonly json?: boolean;
}

/** A source file to build, or else a command. */
interface Subject {
  readonly words: readonly string[];
  readonly isSource: boolean;
}

function isSmall({ problems }: TestFile): boolean {
  return tableSize(problems) <= 2 * OFFICIAL[1].table;
}

function subjectOf(words: readonly string[]): Subject {
  if (words.length === 0) check.error('name the program to check, as in: check solution.cpp, or check -- ./solution');
  const isSource = process.argv.at(-words.length - 1) !== '--';
  if (isSource && (words.length > 1 || !languageOf(words[0])))
    check.error(`name one source file, or put -- before the program, as in: check -- ${shellLine(words)}`);
  return { words, isSource };
}

/** The options that were given, of those named, as they would be typed again. */
function givenAgain(isWanted: (name: string) => boolean): string[] {
  return check.options.flatMap((option) => {
    const name = option.attributeName();
    if (!isWanted(name) || (name !== 'seed' && check.getOptionValueSource(name) !== 'cli')) return [];
    return option.required ? [`--${option.name()}`, String(check.getOptionValue(name))] : [`--${option.name()}`];
  });
}

async function judgeSubject(
  { words, isSource }: Subject,
  options: Options,
): Promise<Outcome & Pick<Report, 'how' | 'skipped' | 'sanitizer'>> {
  let stage = `building ${escapeControls(words[0])}`;
  const onStage = (text: string): void => {
    stage = escapeControls(text);
    progress(() => stage);
  };
  setInterval(() => progress(() => stage), 200).unref();
  const { files, skipped } = options.data
    ? readData(options.data)
    : { files: designedSuite(options, onStage), skipped: 0 };
  const rules = { ...options, scored: !options.data, onStage };

  const runner = new Runner();
  const source = isSource ? new Source(words[0], options.memoryLimit, runner) : undefined;
  const build = await source?.build();
  if (build && 'error' in build) return { ...unbuilt(build.error, rules), how: build.how, skipped };
  const program = runner.program(build?.launch ?? { command: words, memory: options.memoryLimit }, source?.shown);
  const outcome = await judge(program, files, rules);
  if (!outcome) throw new Failure('interrupted before a verdict', EXIT.interrupted);
  onStage('looking for undefined behaviour');
  const suspects = outcome.finding
    ? [outcome.finding.trial.file]
    : outcome.passed.map(({ file }) => file).filter(isSmall);
  const sanitizer = source && !runner.interrupted ? await sanitize(source, runner, suspects) : undefined;
  return { ...outcome, how: build?.how, skipped, sanitizer };
}

/** The report is worth more than the files, so a failure to write them is only noted. */
function save({ words, isSource }: Subject, folder: string, trial: Trial): Report['saved'] {
  try {
    const names = saveCounterexample(folder, trial.file);
    const alone = isSource
      ? [...ownCommand(), 'run', ...givenAgain((name) => name === 'memoryLimit'), ...words]
      : words;
    const which = suspectIndex(trial) > 0 ? ['--case', String(suspectIndex(trial) + 1)] : [];
    const playground = shellLine([...ownCommand(), 'playground', names.input, ...which, '--open']);
    return { ...names, command: `${shellLine(alone)} < ${shellLine([names.input])}`, playground };
  } catch (error) {
    note(escapeControls(`cannot save the counterexample: ${reasonOf(error)}`));
    return undefined;
  }
}

export const check: Command = new Command('check')
  .description('Judge your own program as the contest would, and say why it fails.')
  .usage('[options] SOURCE | -- COMMAND [ARGS...]')
  .argument('[PROGRAM...]')
  .addOption(seedOption())
  .addOption(
    wholeOption(
      '--cases <N>',
      `how many designed cases (default: ${DEFAULT_SUITE_CASES})`,
      1,
      MOST_SUITE_CASES,
    ).conflicts('data'),
  )
  .addOption(setOption('the last test set to run; set 1 has no customers'))
  .addOption(worstOption().conflicts('data'))
  .addOption(pathOption('--data <PATH>', 'judge on this input file, or on those in this folder, instead'))
  .addOption(secondsOption('--time-limit', 'for each file').default(20))
  .addOption(memoryLimitOption('resident memory, children included'))
  .addOption(secondsOption('--shrink-time', 'for making a failure small', 0).default(10))
  .addOption(pathOption('--out <DIR>', 'where to save the counterexample (default: here)'))
  .addOption(new Option('--json', 'print the report as JSON'))
  .addHelpText('after', examples('check solution.cpp', 'check --set 1 solution.py', 'check --data tests -- ./solution'))
  .action(async (words: string[], options: Options) => {
    const subject = subjectOf(words);
    const outcome = await judgeSubject(subject, options);
    const given = givenAgain((name) => name !== 'json');
    const report: Report = {
      ...options,
      ...outcome,
      lesson: path.join(__dirname, '..', 'docs', 'lesson.md'),
      smallStack: ON_WINDOWS || stackFor(options.memoryLimit) < options.memoryLimit,
      repeat: shellLine(['pizza-delivery', 'check', ...given, ...(subject.isSource ? [] : ['--']), ...words]),
      saved: outcome.finding && save(subject, options.out ?? '.', outcome.finding.trial),
    };
    process.exitCode = outcome.verdict === 'AC' ? EXIT.done : EXIT.wrong;
    print(options.json ? `${JSON.stringify(reportJson(report))}\n` : reportText(report, terminalStyle()));
  });
