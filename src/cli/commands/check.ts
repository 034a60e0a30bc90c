import path from 'node:path';
import { Command, Option } from 'commander';
import { DEFAULT_SUITE_CASES } from '../../judge/cases/suite.js';
import { shownTrial, type Report, type Saved } from '../../judge/report/facts.js';
import { reportJson } from '../../judge/report/json.js';
import { reportText } from '../../judge/report/text.js';
import { suspectIndex, type Trial } from '../../judge/trial.js';
import { escapeControls } from '../../model/errors.js';
import { EXIT, reasonOf } from '../failure.js';
import { areQuick, interruptibly } from '../interrupt.js';
import { Check, type CheckOptions, type Subject } from '../judging.js';
import {
  casesOption,
  examples,
  memoryLimitOption,
  pathOption,
  secondsOption,
  seedOption,
  setOption,
  worstOption,
} from '../options.js';
import { terminalStyle } from '../io/colour.js';
import { isFolder } from '../io/files.js';
import { note, print } from '../io/terminal.js';
import { saveCounterexample } from '../io/counterexample.js';
import { formsOf, languageByEnding } from '../languages/index.js';
import { fileLimitNote, heapNote, stackFor } from '../runner/launch.js';
import { ON_WINDOWS, ownCommand, shellLine, shortPath } from '../runner/shell.js';

interface Options extends CheckOptions {
  readonly out?: string;
  readonly json?: boolean;
}

function subjectOf(words: readonly string[]): Subject {
  if (words.length === 0) check.error('name the program to check, as in: check solution.cpp, or check -- ./solution');
  const isSource = process.argv.at(-words.length - 1) !== '--';
  if (!isSource || words.length === 1) return { words, isSource };
  if (languageByEnding(words[0]))
    check.error(`it takes one source file at a time, with nothing after it, as in: check ${shellLine([words[0]])}`);
  if (words.every((word) => isFolder(word) || languageByEnding(word)))
    check.error('it takes one source file at a time, and no folder');
  check.error(`name one source file, or put -- before the program, as in: check -- ${shellLine(words)}`);
}

/** The options that were given, of those named, as they would be typed again. */
function givenAgain(isWanted: (name: string) => boolean): string[] {
  return check.options.flatMap((option) => {
    const name = option.attributeName();
    if (!isWanted(name) || (name !== 'seed' && check.getOptionValueSource(name) !== 'cli')) return [];
    return option.required ? [`--${option.name()}`, String(check.getOptionValue(name))] : [`--${option.name()}`];
  });
}

/**
 * The report is worth more than the files, so a failure to write them is only noted.
 * @param alone the command that runs the program
 */
function save(alone: readonly string[], folder: string, trial: Trial): Saved | undefined {
  try {
    const names = saveCounterexample(folder, trial.file);
    const which = trial.file.problems.length > 1 ? ['--case', String(suspectIndex(trial) + 1)] : [];
    const own = (command: string, ...flags: string[]): string =>
      shellLine([...ownCommand(), command, names.input, ...which, ...flags]);
    return {
      ...names,
      command: `${shellLine(alone)} < ${shellLine([names.input])}`,
      explain: own('explain'),
      table: own('explain', '--table'),
      playground: own('playground', '--open'),
    };
  } catch (error) {
    note(escapeControls(`cannot save the counterexample: ${reasonOf(error)}`));
    return undefined;
  }
}

let isSeedRandom = false;

export const check: Command = new Command('check')
  .description('Judge your own program as the contest would, and say why it fails.')
  .usage('[options] SOURCE | -- COMMAND [ARGS...]')
  .argument('[PROGRAM...]')
  .addOption(seedOption())
  .on('option:seed', (text) => (isSeedRandom = text === 'random'))
  .addOption(casesOption('N', `how many designed cases (default: ${DEFAULT_SUITE_CASES})`).conflicts('data'))
  .addOption(setOption('the last test set to run'))
  .addOption(worstOption().conflicts('data'))
  .addOption(pathOption('--data <PATH>', 'judge on your own input file, or a folder of them'))
  .addOption(secondsOption('--time-limit', 'for a test set, as in the contest').default(20))
  .addOption(memoryLimitOption('resident memory, children included'))
  .addOption(secondsOption('--shrink-time', 'for making a failure small', 0).default(10))
  .addOption(pathOption('--out <DIR>', 'where to save the counterexample (default: here)'))
  .addOption(new Option('--json', 'print the report as JSON'))
  .addHelpText('after', examples('check solution.cpp', 'check --set 1 solution.py', 'check --data tests -- ./solution'))
  .action(async (words: string[], options: Options) => {
    const subject = subjectOf(words);
    const outcome = await new Check(subject, options).result();
    const given = givenAgain((name) => name !== 'json');
    const ownRun = [...ownCommand(), 'run', ...givenAgain((name) => name === 'memoryLimit'), ...words];
    const alone = outcome.alone ?? (subject.isSource ? ownRun : words);
    const run = outcome.finding?.trial.run;
    const language = subject.isSource ? languageByEnding(words[0]) : undefined;
    const report: Report = {
      ...options,
      ...outcome,
      words,
      messageForms: formsOf(language),
      docs: (page) => shortPath(path.join(__dirname, '..', 'docs', page)),
      smallStack: ON_WINDOWS || stackFor(options.memoryLimit) < options.memoryLimit,
      ownLimit:
        run &&
        (fileLimitNote(run.exitCode, run.signal) ??
          heapNote(run.stderr, options.memoryLimit, { command: words, language })),
      tool: shellLine(ownCommand()),
      repeatArguments: shellLine(['check', ...given, ...(subject.isSource ? [] : ['--']), ...words]),
      isSeedRandom,
      saved: outcome.finding && save(alone, options.out ?? '.', shownTrial(outcome.finding)),
    };
    process.exitCode = outcome.verdict === 'AC' ? EXIT.done : EXIT.wrong;
    const style = terminalStyle();
    const write = (): string => (options.json ? reportJson(report) : reportText(report, style));
    // The report seeks the best route, which may take seconds for the user's own data.
    print(areQuick(outcome.finding?.trial.file.problems ?? []) ? write() : interruptibly(write));
  });
