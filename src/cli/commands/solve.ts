import { solveFile } from '../answers.js';
import { MAX_MEMORY, type Command } from '../command.js';

export const solve: Command = {
  name: 'solve',
  operands: '[FILE]',
  summary: "Print the answers in the judge's format.",
  options: { json: { help: 'print JSON instead' }, 'max-memory': MAX_MEMORY },
  examples: ['cases.in', 'solve --json < cases.in'],
  run(args) {
    solveFile(args.operands.at(0), { json: args.has('json'), maxMemory: args.maxMemory });
  },
};
