import { Command, InvalidArgumentError, Option } from 'commander';
import { explanationJson, explanationText } from '../../explain/explanation.js';
import { entryLines, servedText, tableJson, type Part } from '../../explain/grids.js';
import { LIMITS } from '../../model/limits.js';
import { solutionOf } from '../../solver/route.js';
import { entriesOf, MOST_ENTRIES } from '../../solver/table.js';
import { printAnswers, type AnswerOptions } from '../answers.js';
import { EXIT, Failure } from '../failure.js';
import { examples, maxMemoryOption, timeLimitOption, wholeOption } from '../options.js';
import { terminalStyle } from '../io/colour.js';
import { readInput, type Input } from '../io/input.js';

type Options = AnswerOptions & Part & { readonly case?: number; readonly table?: boolean; readonly lines?: boolean };

function servedSet(text: string): number {
  if (/^(none|-|)$/i.test(text)) return 0;
  return text.split(/, ?/).reduce((set, name) => {
    const number = /^\d+$/.test(name) ? Number(name) : /^[a-z]$/i.test(name) ? parseInt(name, 36) - 9 : 0;
    if (number >= 1 && number <= LIMITS.customers.max) return set | (1 << (number - 1));
    throw new InvalidArgumentError('It takes the letters or numbers of customers, as in A,C or 1,3; or none.');
  }, 0);
}

/** Refuses before anything is printed. */
function checkTables(input: Input, { case: only, minute = 0, served = 0 }: Options): void {
  let caseNumber = 0;
  let longest = 0;
  let customers = 0;
  for (const problem of input.cases()) {
    if (++caseNumber !== only && only) continue;
    if (entriesOf(problem) > MOST_ENTRIES) {
      const size = `a table of ${entriesOf(problem)} entries, counted by 64 bits`;
      throw new Failure(
        `${input.name}: case ${caseNumber}: the limit for --table is ${MOST_ENTRIES}, found ${size}`,
        EXIT.limit,
      );
    }
    longest = Math.max(longest, problem.minutes);
    customers = Math.max(customers, problem.customers.length);
  }
  if (minute > longest) throw new Failure(`there is no minute ${minute}: M is ${only ? '' : 'at most '}${longest}`);
  if (served >> customers > 0)
    throw new Failure(`there is no customer ${servedText((served >> customers) << customers)}`);
}

export const explain = new Command('explain')
  .description('Show the best route of each case, or the table behind it.')
  .argument('[FILE]')
  .addOption(wholeOption('--case <N>', 'only this case, counted from 1', 1, LIMITS.cases.max))
  .option('--table', 'show the table of the textbook solution')
  .addOption(
    wholeOption('--minute <T>', 'only this minute of the table', 0, LIMITS.minutes.max).implies({ table: true }),
  )
  .addOption(
    new Option('--served <A,C>', 'only this set of the table, or none').argParser(servedSet).implies({ table: true }),
  )
  .addOption(
    new Option('--lines', 'print the table one entry a line, for diff').implies({ table: true }).conflicts('json'),
  )
  .option('--json', 'print JSON instead')
  .addOption(maxMemoryOption())
  .addOption(timeLimitOption())
  .addHelpText('after', examples('explain cases.in --case 3', 'explain --table --minute 2 --served A cases.in'))
  .action((file: string | undefined, options: Options) => {
    const { json, table, case: only } = options;
    const input = readInput(file, only);
    if (table) checkTables(input, options);
    const part = table ? options : undefined;
    const style = terminalStyle();
    printAnswers(input, { ...options, only }, (problem, caseNumber, settings) => {
      if (options.lines) return entryLines(problem, options);
      const solution = solutionOf(problem, settings);
      if (json)
        return JSON.stringify({ ...explanationJson(caseNumber, solution), table: part && tableJson(problem, part) });
      return (caseNumber > 1 && !only ? '\n' : '') + explanationText(caseNumber, problem, solution, style, part);
    });
  });
