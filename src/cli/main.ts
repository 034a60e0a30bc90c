// The entry of the command. People time a plain solve, so it loads as little as it can.
import { solvePlainly } from './plain.js';

const args = process.argv.slice(2);
const operands = args[0] === 'solve' ? args.slice(1) : args;
const file = operands.at(0);
// No command and no option looks like this. Other file names take the longer way.
const isPlain = file === undefined || file === '-' || (file[0] !== '-' && (file.includes('.') || file.includes('/')));

if (isPlain && operands.length <= 1) {
  solvePlainly(file);
  // All is written, and a natural exit would wait for the optimising compiler.
  process.exit();
} else {
  void import('./dispatch.js').then(({ dispatch }) => dispatch(args));
}
