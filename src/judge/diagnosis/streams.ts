// Finds out whether a C++ program fails only because it mixes C and C++ streams without synchronisation.
import { MIXED_STREAMS } from '../mistakes/catalog.js';
import { isPastLimit, runTrial, type Program } from '../trial.js';
import type { Finding } from './finding.js';

/** A value that is never set may pass by chance. So the program must fail, and pass when synchronised, this often. */
const ROUNDS = 5;

/**
 * The finding with this cause in place of its symptoms, if the counterexample passes with synchronisation left on.
 * @param synchronised the same source, built that way
 */
export async function withMixedStreams(
  finding: Finding,
  { program, synchronised }: Record<'program' | 'synchronised', Program>,
  timeLimit: number,
): Promise<Finding> {
  const { first, trial, shrinking } = finding;
  // A program that is only a little too slow may pass at a second try.
  const seconds = trial.verdict === 'TLE' ? timeLimit / 2 : timeLimit;
  const passes = async (one: Program): Promise<boolean> => (await runTrial(one, trial.file, seconds)).verdict === 'AC';
  for (let round = 0; round < ROUNDS; round++) {
    if (!(await passes(synchronised))) return finding;
    // Each further run past a limit would take seconds.
    if (isPastLimit(trial)) break;
    if (await passes(program)) return finding;
  }
  const evidence = 'Built with synchronisation left on, it gets this input right.';
  return { first, trial, shrinking, causes: [{ mistake: MIXED_STREAMS, rule: MIXED_STREAMS.rule, evidence, trial }] };
}
