// The entry of the file that `submission` prints.
import { solveFile } from './answers.js';
import { reportFailure } from './failure.js';

try {
  solveFile('-');
} catch (error) {
  reportFailure(error);
}
