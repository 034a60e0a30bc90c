// A solve with no options. It serves both the command's quick path and the judge submission.
import { solveFile } from './answers.js';
import { reportFailure } from './failure.js';

export function solvePlainly(file: string | undefined): void {
  try {
    solveFile(file);
  } catch (error) {
    reportFailure(error);
  }
}
