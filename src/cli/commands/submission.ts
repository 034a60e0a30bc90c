import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Command } from '../command.js';
import { print } from '../system/terminal.js';

export const submission: Command = {
  name: 'submission',
  operands: '',
  summary: 'Print the solver as one JavaScript file for an online judge.',
  options: {},
  examples: ['submission > solution.js'],
  run() {
    print(readFileSync(path.join(__dirname, 'submission.cjs'), 'utf8'));
  },
};
