// Endless recursion in C or C++. Each run of it fills a judge's large stack, so the experiments use a small one.
import { runTrial, type Trial } from '../trial.js';
import { Experiments } from './experiments.js';
import type { Context, Finding, Leads } from './finding.js';
import { Shrinker } from './shrink.js';

/** In MiB. The contest's whole table, of 17 MB, fits into it as a local array. */
export const SMALL_STACK = 32;

/**
 * The stack is as large as the limit on memory, so it is chance which runs out first. Memory is sampled, so a full
 * stack may seem a little smaller. Where the system allows only a small stack, this is false: runs are quick there,
 * and the usual steps find the line.
 * @param fullStack in MiB
 */
function mayHaveFilledStack({ verdict, run }: Trial, fullStack: number): boolean {
  return (verdict === 'MLE' || run.signal === 'SIGSEGV') && run.memory > Math.max(0.75 * fullStack, 4 * SMALL_STACK);
}

/** The line that recurses, and a small file that shows it. */
export async function endlessRecursion({ first }: Finding, context: Context): Promise<Leads | undefined> {
  const { program, clock, rng, onSmallStack, shrinkTime, interruptibly, onStage } = context;
  const { file } = first;
  if (!onSmallStack || !mayHaveFilledStack(first, onSmallStack.fullStack)) return undefined;
  onStage('looking for the cause');
  const sanitizer = await onSmallStack.findRecursion(file);
  if (!sanitizer) return undefined;

  onStage('making the failing case small');
  const runs = new Experiments(onSmallStack.program, clock, { seconds: shrinkTime, interruptibly });
  const overtime = new Experiments(onSmallStack.program, clock, { seconds: clock.limit, interruptibly });
  const crash = { ...first, verdict: 'RE' } as const;
  const { trial, shrinking } = await new Shrinker(crash, runs, overtime).shrink(rng);
  // The file must fail with the large stack too.
  const again = trial === crash ? first : await runTrial(program, trial.file, clock.limit);
  return {
    isRecursion: true,
    sanitizer,
    shrinking,
    trial: mayHaveFilledStack(again, onSmallStack.fullStack) ? again : first,
  };
}
