import { Command } from 'commander';
import { solveFile, type AnswerOptions } from '../answers.js';
import { examples, maxMemoryOption, timeLimitOption } from '../options.js';

export const solve = new Command('solve')
  .description("Print the answers in the judge's format.")
  .argument('[FILE]')
  .option('--json', 'print JSON instead')
  .addOption(maxMemoryOption())
  .addOption(timeLimitOption())
  .addHelpText('after', examples('cases.in', 'solve --json < cases.in'))
  .action((file: string | undefined, options: AnswerOptions) => solveFile(file, options));
