// A solve with no options. Its bundle serves both the command's quick path and the judge submission.
import { solveFile } from './answers.js';
import { reportFailure } from './failure.js';

export function solvePlainly(file: string | undefined): void {
  try {
    solveFile(file);
  } catch (error) {
    reportFailure(error);
  }
}
