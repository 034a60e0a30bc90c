import { readFileSync } from 'node:fs';
import path from 'node:path';
import { DEFAULT_SUITE_CASES, designedSuite, worstFile, type SuiteOptions } from '../judge/cases/suite.js';
import type { NamedFile } from '../judge/trial.js';
import { progress } from './io/terminal.js';

/** The batches for `check`. The build has stored the default ones. */
export function* suiteFor(options: SuiteOptions): Generator<NamedFile[]> {
  const { seed, set, cases = DEFAULT_SUITE_CASES, worst } = options;
  if (seed !== 1 || set !== 2 || cases !== DEFAULT_SUITE_CASES) yield* designedSuite(options);
  else yield* JSON.parse(readFileSync(path.join(__dirname, 'suite.json'), 'utf8')) as NamedFile[][];
  if (worst) yield [worstFile(options)];
}

/** The files for another judge. */
export function* lightSuite(options: SuiteOptions): Generator<NamedFile> {
  for (const batch of designedSuite({ ...options, light: true })) {
    yield* batch;
    progress(() => 'making the test cases');
  }
  if (options.worst) yield worstFile(options);
}
