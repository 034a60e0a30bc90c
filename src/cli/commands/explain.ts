import { Command } from 'commander';
import { explanationJson, explanationText } from '../../explain/explanation.js';
import { counted } from '../../format/print.js';
import { LIMITS } from '../../model/limits.js';
import { solutionOf } from '../../solver/route.js';
import { printAnswers, type AnswerOptions } from '../answers.js';
import { terminalPaint } from '../system/colour.js';
import { examples, maxMemoryOption, wholeOption } from '../options.js';
import { Failure } from '../failure.js';
import { readInput } from '../system/input.js';

export const explain = new Command('explain')
  .description('Show the best route of each case, minute by minute.')
  .argument('[FILE]')
  .addOption(wholeOption('--case <N>', 'only this case, counted from 1', 1, LIMITS.cases.max))
  .option('--json', 'print JSON instead')
  .addOption(maxMemoryOption())
  .addHelpText('after', examples('explain cases.in --case 3', 'explain --json cases.in'))
  .action((file: string | undefined, { json, maxMemory, case: only }: AnswerOptions & { case?: number }) => {
    const input = readInput(file);
    if (only && only > input.count)
      throw new Failure(`there is no case ${only}: ${input.name} has ${counted(input.count, 'case')}`);
    const paint = terminalPaint();
    printAnswers(input, { json, maxMemory, only }, (problem, caseNumber, settings) => {
      const solution = solutionOf(problem, settings);
      if (json) return JSON.stringify(explanationJson(caseNumber, solution));
      return (caseNumber > 1 && !only ? '\n' : '') + explanationText(caseNumber, problem, solution, paint);
    });
  });
