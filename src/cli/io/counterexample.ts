// Saves the case on which a program fails, with its right answers.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { TestFile } from '../../judge/trial.js';
import { exists, writeWhole } from './files.js';

function holds(file: string, content: string): boolean {
  const bytes = Buffer.from(content);
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size === bytes.length && bytes.equals(readFileSync(file));
}

/** Takes the first name under which it is saved already, or for which neither file exists. */
export function saveCounterexample(folder: string, { input, expected }: TestFile): { input: string; output: string } {
  for (let number = 1; ; number++) {
    const stem = path.join(folder, number === 1 ? 'counterexample' : `counterexample-${number}`);
    const names = { input: `${stem}.in`, output: `${stem}.out` };
    if (holds(names.input, input) && holds(names.output, expected)) return names;
    if (exists(names.input) || exists(names.output)) continue;
    writeWhole(new Map([[names.input, input]]).set(names.output, expected));
    return names;
  }
}
