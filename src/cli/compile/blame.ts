// Says whose fault a failed build or run is: that of the user's source, or that of the tools.
import type { Failure } from '../failure.js';
import type { FailedBuild } from './build-folder.js';
import type { Language, Recipe } from '../languages/language.js';
import { betterThan, errorLines } from './messages.js';
import type { Toolchain } from './toolchain.js';

export class Blame {
  constructor(
    private readonly file: string,
    private readonly language: Language,
    private readonly toolchain: Toolchain,
  ) {}

  /** Starts the trial of a recipe, as it takes a while. Whoever needs its result later gets any error too. */
  prepare(recipe: Recipe): void {
    this.toolchain.trial(recipe).catch(() => undefined);
  }

  /** The failure to end with, if the tools are to blame for a run that wrote this to stderr. */
  async toolFailure(recipe: Recipe, stderr: string): Promise<Failure | undefined> {
    return errorLines(stderr, this.file).length > 0 ? undefined : this.toolchain.trial(recipe);
  }

  /** The failure that tells the most about the user's slip. If every tool is broken, there is no verdict. */
  async ownFailure(failures: readonly FailedBuild[]): Promise<FailedBuild> {
    const hasVersions = failures.every(({ recipe }) => recipe.version);
    const clearest = await (hasVersions ? this.ofNewestTool(failures) : this.withLatestError(failures));
    if (clearest) return clearest;
    const quoted = failures.find(({ recipe, error }) => !recipe.refusal?.test(error)) ?? failures[0];
    throw (await this.toolchain.trial(quoted.recipe)) as Failure;
  }

  /** Whether the source is at fault, as a sound compiler refused it under the usual standard. */
  async isRefused(failures: readonly FailedBuild[]): Promise<boolean> {
    return (await this.underUsualStandard(failures)) !== undefined;
  }

  private underUsualStandard(failures: readonly FailedBuild[]): Promise<FailedBuild | undefined> {
    const usual = this.language.recipes[0].native?.standard;
    return this.firstTrusted(failures.filter(({ recipe }) => recipe.native?.standard === usual));
  }

  private ofNewestTool(failures: readonly FailedBuild[]): Promise<FailedBuild | undefined> {
    const versionOf = ({ recipe }: FailedBuild): string => recipe.version ?? '';
    return this.firstTrusted(
      failures.toSorted((a, b) => versionOf(b).localeCompare(versionOf(a), 'en', { numeric: true })),
    );
  }

  private async withLatestError(failures: readonly FailedBuild[]): Promise<FailedBuild | undefined> {
    // A compiler that is too old for the usual standard speaks only if there is no other.
    const first = (await this.underUsualStandard(failures)) ?? (await this.firstTrusted(failures));
    // Another standard of the same compiler may have understood more of the source.
    return first && ((await this.firstTrusted(betterThan(first, failures, this.file))) ?? first);
  }

  /** The first of these failures whose tool is not broken. */
  private async firstTrusted(failures: readonly FailedBuild[]): Promise<FailedBuild | undefined> {
    for (const failure of failures) {
      const { recipe, error } = failure;
      const broken = await (this.language.isSlowToBuild
        ? this.toolFailure(recipe, error)
        : this.toolchain.trial(recipe));
      if (!broken) return failure;
    }
    return undefined;
  }
}
