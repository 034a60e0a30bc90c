import { harmless } from '../../model/errors.js';
import { judge, type Outcome } from '../../judge/judge.js';
import { reportJson, reportText, type Report } from '../../judge/report.js';
import { DEFAULT_SUITE_CASES, designedSuite, MOST_SUITE_CASES } from '../../judge/cases/suite.js';
import type { TestFile } from '../../judge/trial.js';
import { terminalPaint } from '../system/colour.js';
import { SEED, SET, type Arguments, type Command } from '../command.js';
import { readData, saveCounterexample } from '../system/data.js';
import { EXIT, Failure, reasonOf } from '../failure.js';
import { childProgram } from '../system/program.js';
import { note, print, progress } from '../system/terminal.js';

const DAY = 86_400;
/** The program runs in a process group of its own, which the terminal's signals do not reach. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

function shellLine(words: readonly string[]): string {
  return words.map((word) => (/^[\w./:=+,@%-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');
}

async function judgeUntilStopped(args: Arguments, timeLimit: number): Promise<Outcome> {
  const data = args.text('data');
  if (data && args.has('cases')) args.reject('--cases is for the designed cases, which --data replaces');
  const cases = args.number('cases', 1, MOST_SUITE_CASES) ?? DEFAULT_SUITE_CASES;
  const shrinkTime = args.number('shrink-time', 0, DAY, 'decimal') ?? 10;
  let stage = '';
  const onStage = (text: string): void => {
    stage = harmless(text);
    progress(() => stage);
  };
  const rules = { seed: args.seed, set: args.set, timeLimit, shrinkTime, onStage };
  const files = data ? readData(data) : designedSuite(args.seed, args.set, cases, onStage);

  const interrupt = new AbortController();
  const stop = (): void => interrupt.abort();
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const ticker = setInterval(() => progress(() => stage), 200);
  try {
    const outcome = await judge(childProgram(args.operands, interrupt.signal), files, rules);
    if (!outcome) throw new Failure('interrupted before a verdict', EXIT.interrupted);
    return outcome;
  } finally {
    clearInterval(ticker);
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

/** The report is worth more than the files, so a failure to write them is only noted. */
function save(args: Arguments, file: TestFile): Report['saved'] {
  const folder = args.text('out') ?? '.';
  try {
    const names = saveCounterexample(folder, file);
    return { ...names, command: `${shellLine(args.operands)} < ${shellLine([names.input])}` };
  } catch (error) {
    note(harmless(`cannot save the counterexample in ${folder}: ${reasonOf(error)}`));
    return undefined;
  }
}

export const check: Command = {
  name: 'check',
  operands: '-- COMMAND [ARGS...]',
  summary: 'Judge your own program, and shrink a failure to a small case.',
  options: {
    seed: SEED,
    cases: { value: 'N', help: `how many designed cases (default ${DEFAULT_SUITE_CASES})` },
    set: SET,
    data: { value: 'DIR', help: 'judge on its .in files, with their .ans or .out, instead' },
    'time-limit': { value: 'SECONDS', help: 'for each file (default 20)' },
    'shrink-time': { value: 'SECONDS', help: 'for making a failure small (default 10)' },
    out: { value: 'DIR', help: 'where to save the counterexample (default: here)' },
    json: { help: 'print the report as JSON' },
  },
  examples: [
    'check -- ./solution',
    'check --set 1 --time-limit 5 -- python3 solution.py',
    'check --data tests -- java Main',
  ],
  async run(args) {
    if (args.operands.length === 0) args.reject('name the program to check, as in: check -- ./solution');
    const timeLimit = args.number('time-limit', 0.001, DAY, 'decimal') ?? 20;
    const outcome = await judgeUntilStopped(args, timeLimit);

    const given = ['cases', 'set', 'data', 'time-limit', 'shrink-time', 'out'].flatMap((name) => {
      const value = args.text(name);
      return value ? [`--${name}`, value] : [];
    });
    const repeat = shellLine([
      'pizza-delivery',
      'check',
      '--seed',
      String(args.seed),
      ...given,
      '--',
      ...args.operands,
    ]);
    const report = { ...outcome, timeLimit, repeat, saved: outcome.finding && save(args, outcome.finding.trial.file) };
    process.exitCode = outcome.finding ? EXIT.wrong : EXIT.done;
    print(args.has('json') ? `${JSON.stringify(reportJson(report))}\n` : reportText(report, terminalPaint()));
  },
};
