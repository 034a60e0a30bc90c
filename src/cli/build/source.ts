// Builds a source file with the first recipe that works, and says whose fault it is if none does.
import path from 'node:path';
import type { Rejection } from '../../judge/report/facts.js';
import type { Trial } from '../../judge/trial.js';
import { MIB } from '../../model/limits.js';
import { EXIT, Failure } from '../failure.js';
import { badScratch, freeBytes } from '../io/files.js';
import { readBytes } from '../io/input.js';
import { BuildFolder, type FailedBuild, type GoodBuild } from './build-folder.js';
import { ALL_HEADERS_FILE, LANGUAGES, type Language, type Recipe } from './languages.js';
import type { Launch } from '../runner/launch.js';
import type { Runner } from '../runner/runner.js';
import { shellLine } from '../runner/shell.js';
import { hasErrorAtLine, toolFailure } from './toolchain.js';

/** With less room, a failed build says nothing about the source. */
const BUILD_BYTES = 16 * MIB;
/** An error of a C or C++ compiler, and not of its linker. It may lie in a header. */
const COMPILE_ERROR = /:\d+: (fatal )?error/;

/** A failure has no recipe if it showed before any compiler ran. */
export type Build = Built | (Omit<FailedBuild, 'recipe'> & { readonly recipe?: Recipe });

export interface Built extends GoodBuild {
  /** The same C or C++, built with the debugging flags, if the compiler knows them. */
  readonly debug?: Promise<Launch | undefined>;
  /** Where the compiler that judges use found an error in the source, and only another one built it. */
  readonly rejected?: Rejection;
}

function languageOf(file: string): Language {
  const ending = file.endsWith('.C') ? '.cpp' : path.extname(file).toLowerCase();
  const language = LANGUAGES.find(({ endings }) => endings.includes(ending));
  if (language) return language;
  const name = shellLine([file]);
  throw new Failure(
    `${name} has none of the endings ${LANGUAGES.flatMap(({ endings }) => endings).join(' ')}. ` +
      `For another language, name its interpreter, as in: check -- ruby ${name}. ` +
      `If it is built, put -- before the program: check -- ${shellLine([/[/\\]/.test(file) ? file : `./${file}`])}`,
  );
}

export class Source {
  readonly text: string;
  /** A text about our copy, as if it were about the user's file. */
  readonly shown: (text: string) => string;
  private readonly language: Language;
  private readonly copy: BuildFolder;

  constructor(
    readonly file: string,
    private readonly memory: number,
    private readonly runner: Runner,
  ) {
    this.language = languageOf(file);
    const { bytes } = readBytes(path.resolve(file));
    this.copy = new BuildFolder('build', { file, bytes, language: this.language }, memory, runner);
    this.text = this.copy.text;
    this.shown = this.copy.shown;
  }

  /** @param debugFlags for a second build beside the first, in place of optimisation */
  async build(debugFlags?: string): Promise<Build> {
    const { name, recipes, install } = this.language;
    const error = await this.copy.write();
    if (error) return { how: name, error };
    const { built, failures } = await this.firstOf(recipes, debugFlags);
    if (built) return { ...built, rejected: this.rejection(failures, built.recipe) };
    if (failures.length === 0) throw new Failure(`to run ${name}, install ${install}; it was not found on the PATH`);
    return this.ownFailure(failures);
  }

  /** A build by a later recipe, if the trial failed for want of something that that one has. */
  async fallback({ recipe }: Built, { file, run }: Trial, seconds: number): Promise<Built | undefined> {
    const { recipes } = this.language;
    if (!recipe.lacks?.test(run.stderr)) return undefined;
    const { built: other } = await this.firstOf(recipes.slice(recipes.indexOf(recipe) + 1));
    if (!other) return undefined;
    const { stderr } = await this.runner.program(other.launch, this.shown)(file, seconds);
    const lastLine = (traceback: string): string | undefined => traceback.match(/, line \d+/g)?.at(-1);
    return lastLine(stderr) === lastLine(run.stderr) ? undefined : other;
  }

  /** Whether C++ that failed to build does so with all standard headers. Older libraries brought more unasked. */
  async lacksHeader({ recipe }: Pick<Build, 'recipe'>): Promise<boolean> {
    if (!recipe?.native || !this.language.extras?.[ALL_HEADERS_FILE] || this.text.includes(ALL_HEADERS_FILE))
      return false;
    const build = await this.copy.follow({ ...recipe, build: recipe.native.buildWith(`-include ${ALL_HEADERS_FILE}`) });
    return build !== undefined && 'launch' in build;
  }

  /** The failure to end with, if the tools are to blame for this message of a build or a run. */
  async toolFailure(recipe: Recipe, message: string): Promise<Failure | undefined> {
    if (hasErrorAtLine(message, this.file)) return undefined;
    return toolFailure(this.language, recipe, this.memory, this.runner);
  }

  /** The first recipe that builds, if one does, and the failures before it. */
  private async firstOf(
    recipes: readonly Recipe[],
    debugFlags?: string,
  ): Promise<{ built?: Built; failures: FailedBuild[] }> {
    const failures: FailedBuild[] = [];
    const suitable = recipes.filter(({ unless }) => !unless?.test(this.text));
    // By compiler: whether the syntax is right under its newer standard. That is asked only after a compile error.
    const newerChecks = new Map<string | undefined, Promise<boolean>>();
    for (const recipe of suitable) {
      const compiler = recipe.native?.compiler;
      const newerCheck = newerChecks.get(compiler);
      if (recipe.isNewer && !(await newerCheck)) continue;
      // The check takes the core of the debugging build, so that a CE waits no longer for the newer standard.
      const unwanted = new AbortController();
      const debug = Promise.resolve(newerCheck).then(() => this.debugBuild(recipe, debugFlags, unwanted.signal));
      const build = await this.copy.follow(recipe);
      this.stopIfInterrupted();
      if (build && 'launch' in build) return { built: { ...build, debug }, failures };
      unwanted.abort();
      await debug;
      if (!build) continue;
      if (freeBytes(this.copy.folder) < BUILD_BYTES || /no space left on device/i.test(build.error))
        throw badScratch('it is nearly full');
      failures.push(build);
      const newer = suitable.find(({ isNewer, native }) => isNewer && native?.compiler === compiler);
      if (newer && !newerCheck && COMPILE_ERROR.test(build.error)) newerChecks.set(compiler, this.passesSyntax(newer));
    }
    return { failures };
  }

  private async passesSyntax(recipe: Recipe): Promise<boolean> {
    const build = recipe.native?.buildWith('-O2 -fsyntax-only -Wfatal-errors') ?? recipe.build;
    const result = await this.copy.follow({ ...recipe, build, makes: 'nothing' }, 'unused').catch(() => undefined);
    return result !== undefined && 'launch' in result;
  }

  /** The most telling failure that is the source's. If each is its tool's, there is no verdict. */
  private async ownFailure(failures: readonly FailedBuild[]): Promise<FailedBuild> {
    const isRefusal = ({ recipe, error }: FailedBuild): boolean =>
      recipe.refusal?.test(error) === true && !error.includes(`${this.file}:`);
    // Under an older standard, the error may be about valid code.
    const isUsualStandard = ({ recipe }: FailedBuild): boolean =>
      recipe.native?.standard === this.language.recipes[0].native?.standard;
    const errors = failures.filter((failure) => !isRefusal(failure));
    const broken: Failure[] = [];
    for (const failure of new Set([...errors.filter(isUsualStandard), ...errors, ...failures])) {
      const fault = await this.toolFailure(failure.recipe, failure.error);
      this.stopIfInterrupted();
      if (!fault) return failure;
      broken.push(fault);
    }
    throw broken[0];
  }

  /** The error that another compiler found under the same standard. A broken one does not name the file. */
  private rejection(failures: readonly FailedBuild[], { native: built }: Recipe): Rejection | undefined {
    return failures
      .flatMap(({ recipe, error }) => (recipe.native ? { ...recipe.native, error } : []))
      .filter(({ compiler, standard }) => compiler !== built?.compiler && standard === built?.standard)
      .find(({ error }) => error.includes(`${this.file}:`));
  }

  /** It never changes a verdict, so it may fail quietly, and it must not take the other build's room. */
  private async debugBuild(recipe: Recipe, flags: string | undefined, abort: AbortSignal): Promise<Launch | undefined> {
    if (!flags || !recipe.native || abort.aborted || freeBytes(this.copy.folder) < BUILD_BYTES) return undefined;
    const debugRecipe = { ...recipe, build: recipe.native.buildWith(flags) };
    const build = await this.copy.follow(debugRecipe, 'debug', abort).catch(() => undefined);
    return build && 'launch' in build ? build.launch : undefined;
  }

  private stopIfInterrupted(): void {
    if (this.runner.interrupted) throw new Failure('interrupted while building', EXIT.interrupted);
  }
}
