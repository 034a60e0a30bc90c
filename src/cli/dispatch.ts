import { existsSync } from 'node:fs';
import { version } from '../../package.json';
import { quote } from '../model/errors.js';
import { Arguments, closest, type Command } from './command.js';
import { check } from './commands/check.js';
import { explain } from './commands/explain.js';
import { generate } from './commands/generate.js';
import { playground } from './commands/playground.js';
import { solve } from './commands/solve.js';
import { submission } from './commands/submission.js';
import { validate } from './commands/validate.js';
import { Failure, reportFailure } from './failure.js';
import { clearProgress, print } from './system/terminal.js';

const COMMANDS: readonly Command[] = [solve, explain, playground, check, generate, validate, submission];

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}

function optionsHelp({ options }: Command): string {
  const rows = Object.entries(options).map(
    ([name, { value, help }]) => [`--${name} ${value ?? ''}`.trim(), help] as const,
  );
  return `Options:\n${columns([...rows, ['-h, --help', 'show this help'], ['--version', 'show the version']])}`;
}

function examplesHelp(examples: readonly string[]): string {
  return `Examples:\n${examples.map((example) => `  pizza-delivery ${example}\n`).join('')}`;
}

function help(command: Command | undefined): string {
  if (command) {
    const usage = `Usage: pizza-delivery ${command.name} [options] ${command.operands}`.trim();
    return [`${usage}\n`, `${command.summary}\n`, optionsHelp(command), examplesHelp(command.examples)].join('\n');
  }
  return [
    'Usage: pizza-delivery [COMMAND] [options] [FILE]\n',
    'Solves "Pizza Delivery" (Kick Start 2022, Round E) exactly.\nWith no COMMAND it solves; with no FILE, or -, it reads stdin.\n',
    `Commands (each has its own --help):\n${columns(COMMANDS.map(({ name, summary }) => [name, summary]))}`,
    optionsHelp(solve),
    examplesHelp(COMMANDS.map(({ examples }) => examples[0])),
    'Exit codes: 0 done, 1 checked and wrong, 2 bad usage or input, 3 past a limit.\n',
  ].join('\n');
}

/** For arguments that do not start with a command: a later one may be one, or the first may be meant as one. */
function rejectMisplacedCommand(args: readonly string[]): void {
  const late = COMMANDS.find(({ name }) => args.includes(name) && !existsSync(name));
  if (late) throw new Failure(`the command comes first: pizza-delivery ${late.name} ${late.operands}`.trim());
  const word = args.at(0) ?? '';
  if (!/^\w+$/.test(word) || existsSync(word)) return;
  const suggestion = closest(word, [...COMMANDS.map(({ name }) => name), 'help']);
  const advice = suggestion ? `Did you mean "${suggestion}"?` : 'See pizza-delivery --help.';
  throw new Failure(`no such command or file: ${quote(word)}. ${advice}`);
}

async function run(args: readonly string[]): Promise<void> {
  const named = (word: string | undefined): Command | undefined => COMMANDS.find(({ name }) => name === word);
  if (args[0] === 'help') return print(help(named(args[1])));
  const command = named(args[0]);

  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (own.includes('--help') || own.includes('-h')) return print(help(command));
  if (own.includes('--version')) return print(`${version}\n`);
  if (!command) rejectMisplacedCommand(own);
  await (command ?? solve).run(new Arguments(command ?? solve, args.slice(command ? 1 : 0)));
}

export async function dispatch(args: readonly string[]): Promise<void> {
  await run(args).catch(reportFailure);
  clearProgress();
}
