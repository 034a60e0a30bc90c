import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { examples } from '../options.js';
import { print } from '../io/terminal.js';

export const submission = new Command('submission')
  .description('Print the solver as one JavaScript file for an online judge.')
  .addHelpText('after', examples('submission > solution.js'))
  .action(() => {
    print(readFileSync(path.join(__dirname, 'submission.cjs'), 'utf8'));
  });
