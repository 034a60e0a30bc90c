// The order of the checks: which run, which are skipped, and which of those that fail are named.
import type { TestSet } from '../../model/limits.js';
import { ADDING, MINUTE_OFF, STALE_STATE } from '../mistakes/catalog.js';
import type { Mistake } from '../mistakes/types.js';
import type { Trial } from '../trial.js';
import type { Experiments } from './experiments.js';
import type { Cause } from './finding.js';
import { findStaleState } from './stale-state.js';
import { checksOf, WayTester, type Check, type Outcome } from './way-tester.js';

export interface Checked {
  readonly causes: readonly Cause[];
  /**
   * Whether even the plainest cases get no answer, or wrong ones that a minute too many or too few does not explain.
   * Only the mirrored ways and the toll + are checked after that.
   */
  readonly failsPlainest: boolean;
  /** Whether it answers 0 on all of those. */
  readonly printsZero?: boolean;
}

function hasCustomers({ trial }: Cause): boolean {
  return trial.file.problems.some(({ customers }) => customers.length > 0);
}

/** Whether the checks that depend on this one must be skipped. */
function leavesDoubt({ kind }: Outcome, mistake: Mistake): boolean {
  if (kind === 'unclear') return mistake.overlaps === undefined;
  return kind === 'skipped' || kind === 'unfinished' || kind === 'failed';
}

export class RuleChecker {
  private readonly causes: Cause[] = [];
  private readonly tester: WayTester;
  /** The ids of the mistakes that the program has, or that could not be ruled out. */
  private readonly doubted = new Set<string>();
  /** The ids of the mistakes whose cases fail, though not clearly enough to name them. */
  private readonly suspected = new Set<string>();

  constructor(
    private readonly experiments: Experiments,
    private readonly options: { readonly tinyOnly?: boolean } = {},
  ) {
    this.tester = new WayTester(experiments);
  }

  /** @param shrunk the smallest file found on which the program gives a wrong answer */
  async findCauses(lastSet: TestSet, shrunk: Trial): Promise<Checked> {
    // The ways without customers come first, so that a mistake in set 2 cannot hide one in set 1.
    for (const set of ([1, 2] as const).slice(0, lastSet)) {
      const checks = checksOf(set).filter(({ way }) => way !== ADDING && !(way.isLong && this.options.tinyOnly));
      await this.tester.screen(checks);
      for (const check of checks) {
        if (this.causes.some(({ mistake }) => mistake === check.mistake)) continue;
        const outcome: Outcome = this.dependsOnDoubted(check.mistake) ? { kind: 'skipped' } : await this.run(check);
        this.record(check, outcome);
        const failsPlainest =
          check.mistake === MINUTE_OFF && leavesDoubt(outcome, MINUTE_OFF) && this.causes.length === 0;
        if (!failsPlainest) continue;
        const printsZero = check.cases.every((problem) => this.tester.seen.get(problem)?.printed === '0');
        return { causes: await this.explainPlainest(checks, lastSet), failsPlainest, printsZero };
      }
    }
    const severalCases = shrunk.file.problems.length > 1 ? shrunk : this.experiments.orderDependent;
    const staleState = await findStaleState(this.experiments, severalCases, this.dependsOnDoubted(STALE_STATE));
    if (staleState) {
      // Like any other cause, it comes before those of set 2 if it shows without customers.
      const at = hasCustomers(staleState) ? -1 : this.causes.findIndex(hasCustomers);
      this.causes.splice(at < 0 ? this.causes.length : at, 0, staleState);
    }
    const explained = this.causes.flatMap(({ mistake }) => mistake.explains ?? []);
    return { causes: this.causes.filter(({ mistake }) => !explained.includes(mistake.id)), failsPlainest: false };
  }

  private dependsOnDoubted({ dependsOn }: Mistake): boolean {
    return dependsOn.some((id) => this.doubted.has(id));
  }

  private record({ mistake, way }: Check, outcome: Outcome): void {
    if (outcome.kind === 'failed') this.causes.push(outcome.cause);
    if (outcome.kind === 'unclear' && !way.byValue) this.suspected.add(mistake.id);
    if (leavesDoubt(outcome, mistake)) this.doubted.add(mistake.id);
  }

  /**
   * The plainest cases only add, so where they fail, the method or the toll + may be at fault. The checks of those
   * need no other check to pass first.
   */
  private async explainPlainest(ofSet1: readonly Check[], lastSet: TestSet): Promise<Cause[]> {
    const givesAnswers = this.tester.seen.size > 0;
    if (!givesAnswers) return [];
    const checks = [
      ...ofSet1.filter(({ way }) => way.isMirrored),
      ...checksOf(lastSet).filter(({ way }) => way === ADDING),
    ];
    for (const check of checks) {
      const outcome = await this.run(check);
      if (outcome.kind === 'failed') return [outcome.cause];
    }
    return [];
  }

  private run(check: Check): Promise<Outcome> {
    const isOnlySuspect = this.causes.length === 0 && !check.mistake.dependsOn.some((id) => this.suspected.has(id));
    return this.tester.test(check, isOnlySuspect);
  }
}
