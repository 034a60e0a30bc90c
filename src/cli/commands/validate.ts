import { Command } from 'commander';
import { violations } from '../../format/strict.js';
import { escapeControls } from '../../model/errors.js';
import { contestLimits, type TestSet } from '../../model/limits.js';
import { examples, setOption } from '../options.js';
import { EXIT } from '../failure.js';
import { readBytes } from '../io/input.js';
import { print } from '../io/terminal.js';

const KATTIS_EXIT = { done: 42, wrong: 43 };
const MOST_LISTED = 200;

export const validate = new Command('validate')
  .description("Check a file against the contest's limits and exact whitespace.")
  .argument('[FILE]')
  .addOption(setOption())
  .option('--kattis', 'exit with 42 for valid and 43 for invalid')
  .addHelpText('after', examples('validate cases.in', 'validate --set 1 --kattis < cases.in'))
  .action((file: string | undefined, { set, kattis }: { set: TestSet; kattis?: boolean }) => {
    const { name, bytes } = readBytes(file);
    const lines: string[] = [];
    for (const { message } of violations(bytes, contestLimits(set))) {
      if (lines.length === MOST_LISTED) {
        lines.push(`more violations follow these ${MOST_LISTED}`);
        break;
      }
      lines.push(message);
    }
    const codes = kattis ? KATTIS_EXIT : EXIT;
    process.exitCode = lines.length > 0 ? codes.wrong : codes.done;
    if (lines.length === 0) lines.push(`valid for test set ${set}`);
    print(lines.map((line) => `${escapeControls(name)}: ${line}\n`).join(''));
  });
