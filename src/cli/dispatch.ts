import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { check } from './commands/check.js';
import { explain } from './commands/explain.js';
import { generate } from './commands/generate.js';
import { pack } from './commands/package.js';
import { playground } from './commands/playground.js';
import { run } from './commands/run.js';
import { solve } from './commands/solve.js';
import { submission } from './commands/submission.js';
import { validate } from './commands/validate.js';
import { Failure, reportFailure } from './failure.js';
import { examples } from './options.js';
import { clearProgress, print, terminalWidth } from './io/terminal.js';

const COMMANDS = [solve, explain, playground, check, run, generate, validate, pack, submission];
const DESCRIPTION = `Solves "Pizza Delivery" exactly. The default COMMAND is solve, and FILE stdin.
Exit codes: 0 done, 1 wrong, 2 bad usage or input, 3 past a limit, 4 our fault.`;

const root = new Command('pizza-delivery')
  .usage('[COMMAND] [options] [FILE]')
  .description(DESCRIPTION)
  .option('--version', 'show the version')
  .helpOption('-h, --help', 'show this help; each command has its own')
  .helpCommand(false)
  .enablePositionalOptions()
  .configureOutput({
    writeOut: print,
    getOutHelpWidth: terminalWidth,
    getOutHasColors: () => false,
    outputError: () => undefined,
  })
  .configureHelp({ subcommandTerm: (command) => command.name(), minWidthToWrap: 20 })
  .addHelpText('after', examples('explain cases.in --case 3', 'check solution.cpp'))
  .exitOverride();
for (const command of COMMANDS)
  root.addCommand(command.copyInheritedSettings(root).helpOption('-h, --help', 'show this help'));

function named(word: string | undefined): Command | undefined {
  return COMMANDS.find((command) => command.name() === word);
}

async function follow(args: readonly string[]): Promise<void> {
  if (args[0] === 'help') return (named(args[1]) ?? root).outputHelp();
  // A command that cannot stand alone leaves its name to a file.
  if (args.length === 1 && ['run', 'package'].includes(args[0]) && existsSync(args[0]))
    return follow(['solve', ...args]);
  const command = named(args[0]);
  // Commander would first complain of any bad option beside these two.
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (own.includes('--help') || own.includes('-h')) return (command ?? root).outputHelp();
  if (own.includes('--version')) return print(`${version}\n`);

  const late = own.find((word) => named(word) && !existsSync(word));
  if (!command && late) throw new Failure(`the command comes first: pizza-delivery ${late} ${named(late)?.usage()}`);
  const isCommand = command !== undefined || (/^\w+$/.test(args[0] ?? '') && !existsSync(args[0]));
  try {
    await root.parseAsync(isCommand ? args : ['solve', ...args], { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    const message = error.message.replace(/^error: /, '').replace('unknown command', 'no such command or file:');
    throw new Failure(`${message.replace('\n(', ' (')}\nSee pizza-delivery ${command ? `${args[0]} ` : ''}--help.`);
  }
}

export async function dispatch(args: readonly string[]): Promise<void> {
  process.on('uncaughtException', (error) => {
    reportFailure(error);
    process.exit();
  });
  await follow(args).catch(reportFailure);
  clearProgress();
}
