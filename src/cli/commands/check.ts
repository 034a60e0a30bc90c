import { Command } from 'commander';
import { harmless } from '../../model/errors.js';
import type { TestSet } from '../../model/limits.js';
import { judge, type Outcome } from '../../judge/judge.js';
import { reportJson, reportText, type Report } from '../../judge/report.js';
import { DEFAULT_SUITE_CASES, designedSuite, MOST_SUITE_CASES } from '../../judge/cases/suite.js';
import type { TestFile } from '../../judge/trial.js';
import { terminalPaint } from '../system/colour.js';
import { examples, pathOption, secondsOption, seedOption, setOption, wholeOption } from '../options.js';
import { readData, saveCounterexample } from '../system/data.js';
import { EXIT, Failure, reasonOf } from '../failure.js';
import { childProgram } from '../system/program.js';
import { note, print, progress } from '../system/terminal.js';

interface Options {
  readonly seed: number;
  readonly cases?: number;
  readonly set: TestSet;
  readonly data?: string;
  readonly timeLimit: number;
  readonly shrinkTime: number;
  readonly out?: string;
  readonly json?: boolean;
}

/** The program runs in a process group of its own, which the terminal's signals do not reach. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

function shellLine(words: readonly string[]): string {
  return words.map((word) => (/^[\w./:=+,@%-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');
}

async function judgeUntilStopped(words: string[], options: Options): Promise<Outcome> {
  const { seed, set, data, cases = DEFAULT_SUITE_CASES, timeLimit, shrinkTime } = options;
  let stage = '';
  const onStage = (text: string): void => {
    stage = harmless(text);
    progress(() => stage);
  };
  const rules = { seed, set, timeLimit, shrinkTime, onStage };
  const files = data ? readData(data) : designedSuite(seed, set, cases, onStage);

  const interrupt = new AbortController();
  const stop = (): void => interrupt.abort();
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const ticker = setInterval(() => progress(() => stage), 200);
  try {
    const outcome = await judge(childProgram(words, interrupt.signal), files, rules);
    if (!outcome) throw new Failure('interrupted before a verdict', EXIT.interrupted);
    return outcome;
  } finally {
    clearInterval(ticker);
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

/** The report is worth more than the files, so a failure to write them is only noted. */
function save(words: string[], folder: string, file: TestFile): Report['saved'] {
  try {
    const names = saveCounterexample(folder, file);
    return { ...names, command: `${shellLine(words)} < ${shellLine([names.input])}` };
  } catch (error) {
    note(harmless(`cannot save the counterexample in ${folder}: ${reasonOf(error)}`));
    return undefined;
  }
}

export const check: Command = new Command('check')
  .description('Judge your own program, and shrink a failure to a small case.')
  .usage('[options] -- COMMAND [ARGS...]')
  .argument('[COMMAND...]')
  .addOption(seedOption())
  .addOption(
    wholeOption(
      '--cases <N>',
      `how many designed cases (default: ${DEFAULT_SUITE_CASES})`,
      1,
      MOST_SUITE_CASES,
    ).conflicts('data'),
  )
  .addOption(setOption())
  .addOption(pathOption('--data <DIR>', 'judge on its .in files, with their .ans or .out, instead'))
  .addOption(secondsOption('--time-limit', 'for each file').default(20))
  .addOption(secondsOption('--shrink-time', 'for making a failure small', 0).default(10))
  .addOption(pathOption('--out <DIR>', 'where to save the counterexample (default: here)'))
  .option('--json', 'print the report as JSON')
  .addHelpText('after', examples('check -- ./solution', 'check --data tests -- java Main'))
  .action(async (words: string[], options: Options) => {
    if (words.length === 0) check.error('name the program to check, as in: check -- ./solution');
    if (process.argv.at(-words.length - 1) !== '--')
      check.error(`put -- before the program, as in: check -- ${words[0]}`);
    const outcome = await judgeUntilStopped(words, options);
    const given = check.options.flatMap((option) => {
      const name = option.attributeName();
      const isGiven = name === 'seed' || (option.required && check.getOptionValueSource(name) === 'cli');
      return isGiven ? [`--${option.name()}`, String(check.getOptionValue(name))] : [];
    });
    const repeat = shellLine(['pizza-delivery', 'check', ...given, '--', ...words]);
    const saved = outcome.finding && save(words, options.out ?? '.', outcome.finding.trial.file);
    const report = { ...outcome, timeLimit: options.timeLimit, repeat, saved };
    process.exitCode = outcome.finding ? EXIT.wrong : EXIT.done;
    print(options.json ? `${JSON.stringify(reportJson(report))}\n` : reportText(report, terminalPaint()));
  });
