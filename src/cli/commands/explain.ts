import { explanationJson, explanationText } from '../../explain/explanation.js';
import { counted } from '../../format/print.js';
import { LIMITS } from '../../model/limits.js';
import { solutionOf } from '../../solver/route.js';
import { printAnswers } from '../answers.js';
import { terminalPaint } from '../system/colour.js';
import { MAX_MEMORY, type Command } from '../command.js';
import { Failure } from '../failure.js';
import { readInput } from '../system/input.js';

export const explain: Command = {
  name: 'explain',
  operands: '[FILE]',
  summary: 'Show the best route of each case, minute by minute.',
  options: {
    case: { value: 'N', help: 'only this case, counted from 1' },
    json: { help: 'print JSON instead' },
    'max-memory': MAX_MEMORY,
  },
  examples: ['explain cases.in --case 3', 'explain --json cases.in'],
  run(args) {
    const json = args.has('json');
    const only = args.number('case', 1, LIMITS.cases.max);
    const { maxMemory } = args;
    const input = readInput(args.operands.at(0));
    if (only && only > input.count)
      throw new Failure(`there is no case ${only}: ${input.name} has ${counted(input.count, 'case')}`);
    const paint = terminalPaint();
    printAnswers(input, { json, maxMemory, only }, (problem, caseNumber, settings) => {
      const solution = solutionOf(problem, settings);
      if (json) return JSON.stringify(explanationJson(caseNumber, solution));
      return (caseNumber > 1 && !only ? '\n' : '') + explanationText(caseNumber, problem, solution, paint);
    });
  },
};
