// Builds a source file with the first recipe that works, and in the other ways that a diagnosis needs.
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { decode, SAVE_AS_UTF8, UNDECODABLE } from '../../format/decode.js';
import { inOrder } from '../../judge/jobs.js';
import type { Program, Trial } from '../../judge/trial.js';
import { MIB } from '../../model/limits.js';
import { EXIT, Failure } from '../failure.js';
import { badScratch, freeBytes } from '../io/files.js';
import { readBytes } from '../io/input.js';
import { Blame } from './blame.js';
import { BuildFolder, type FailedBuild, type GoodBuild } from './build-folder.js';
import { Installed } from './installed.js';
import { languageOf } from './language-of.js';
import { errorLines } from './messages.js';
import { formsOf } from '../languages/index.js';
import type { Attempt, Language, Recipe } from '../languages/language.js';
import type { Launch } from '../runner/launch.js';
import type { Runner } from '../runner/runner.js';
import { Toolchain } from './toolchain.js';

/** With less room, a failed build says nothing about the source. */
const BUILD_BYTES = 16 * MIB;

export type Build = Built | FailedBuild;

export interface Built extends GoodBuild {
  /** The same source, built with the debugging flags, if the compiler knows them. */
  readonly debug?: Promise<Launch | undefined>;
}

export class Source {
  readonly text: string;
  readonly blame: Blame;
  private readonly bytes: Uint8Array;
  readonly language: Language;
  private readonly installed: Installed;
  private copies = 0;

  constructor(
    readonly file: string,
    private readonly memory: number,
    private readonly runner: Runner,
  ) {
    this.language = languageOf(file);
    this.bytes = readBytes(path.resolve(file)).bytes;
    this.text = decode(this.bytes);
    const suitable = this.language.recipes.filter((recipe) => !recipe.unless?.test(this.text));
    this.installed = new Installed(this.language, suitable, runner);
    this.blame = new Blame(file, this.language, new Toolchain(this.language, memory, runner));
  }

  /** @param debugFlags for a second build beside the first, in place of optimisation */
  async build(debugFlags?: string): Promise<Build> {
    const usual = await this.installed.first();
    this.stopIfInterrupted();
    if (!usual) throw this.installed.failure();
    const copy = this.newCopy();
    const error = await copy.write();
    if (error) return { how: this.language.name, error, recipe: usual };

    const unwanted = new AbortController();
    const debug = this.debugBuild({ copy, recipe: usual }, debugFlags, unwanted.signal);
    const first = await copy.follow(usual);
    this.stopIfInterrupted();
    if ('launch' in first) return { ...first, debug };
    unwanted.abort();
    await debug;
    this.requireRoom(first);

    const other = await this.afterFailure(first).finally(() => this.stopIfInterrupted());
    return 'launch' in other ? { ...other, debug: this.debugBuild(other, debugFlags) } : other;
  }

  /** Tries the other recipes. Judges have the first compiler, so the next is tried only if that is broken or old. */
  private async afterFailure(first: FailedBuild): Promise<GoodBuild | FailedBuild> {
    const others = await this.installed.after(first.recipe);
    const all = [first];
    for (const compiler of new Set([first.recipe, ...others].map(({ native }) => native?.compiler))) {
      if (compiler !== first.recipe.native?.compiler && (await this.blame.isRefused(all))) break;
      const recipes = others.filter(({ native }) => native?.compiler === compiler);
      // The tool's trial on the tiny program starts when a second build has failed, as a core is free only then.
      const { built, failures } = await this.firstOf(recipes, () => this.blame.prepare(first.recipe));
      if (built) return built;
      all.push(...failures);
    }
    return this.blame.ownFailure(all);
  }

  /** A build by a later recipe, if the trial failed for want of something that that one has. */
  async fallback(
    { recipe }: Built,
    { file, run }: Pick<Trial, 'file' | 'run'>,
    seconds: number,
  ): Promise<Built | undefined> {
    if (!recipe.lacks?.test(run.stderr)) return undefined;
    const { built: other } = await this.firstOf(await this.installed.after(recipe));
    if (!other) return undefined;
    const { stderr } = await this.runner.program(other.launch, other.copy.shown)(file, seconds);
    const places = new RegExp(this.language.messages?.place ?? formsOf(this.language).place, 'g');
    return stderr.match(places)?.at(-1) === run.stderr.match(places)?.at(-1) ? undefined : other;
  }

  /** The part of the source that a compiler's message or a run's stderr misses. */
  missingPart(message: string): string | undefined {
    return this.language.missingPart?.(message, this.text);
  }

  async noteOnError(failure: FailedBuild): Promise<string | undefined> {
    if (await this.failsByEncoding(failure)) return `Some of its bytes are no text in UTF-8, so ${SAVE_AS_UTF8}.`;
    return this.language.noteOnError?.(this.attemptBy(failure.recipe), failure.error);
  }

  async noteOnPass({ recipe }: Built): Promise<string | undefined> {
    return this.language.noteOnPass?.(this.attemptBy(recipe));
  }

  /**
   * For a source that mixes two kinds of streams without synchronisation: the program with it left on. That is built
   * at its first run. If the build fails or is interrupted, the usual one stands in.
   */
  synchronised({ recipe, launch }: Built): Program | undefined {
    const text = this.language.synchronised?.(this.text);
    if (!text) return undefined;
    let building: Promise<GoodBuild | FailedBuild> | undefined;
    return async (file, seconds) => {
      const build = await (building ??= this.follow(recipe, { text }));
      return this.runner.program('launch' in build ? build.launch : launch)(file, seconds);
    };
  }

  /** Whether it has fewer errors without its zero and undecodable bytes. In a comment, those do no harm. */
  private async failsByEncoding({ recipe, error }: FailedBuild): Promise<boolean> {
    const text = this.text.replaceAll('\0', '').replaceAll(UNDECODABLE, 'x');
    if (text === this.text) return false;
    const build = await this.follow(recipe, { text });
    return 'launch' in build || errorLines(build.error, this.file).length < errorLines(error, this.file).length;
  }

  private attemptBy(recipe: Recipe): Attempt {
    return { text: this.text, recipe, builds: async (other, text) => 'launch' in (await this.follow(other, { text })) };
  }

  /** Builds run side by side, so each has a folder of its own. */
  private newCopy(bytes = this.bytes): BuildFolder {
    const { file, language, memory, runner } = this;
    return new BuildFolder(`build-${++this.copies}`, { file, bytes, language }, memory, runner);
  }

  /** With `text`, that is built in place of the source. */
  private async follow(
    recipe: Recipe,
    { text, abort }: { text?: string; abort?: AbortSignal },
  ): Promise<GoodBuild | FailedBuild> {
    const copy = this.newCopy(text ? Buffer.from(text) : this.bytes);
    const error = await copy.write();
    return error ? { how: this.language.name, error, recipe } : copy.follow(recipe, 'main', abort);
  }

  /** The first recipe that builds, if one does, and the failures before it. */
  private async firstOf(
    recipes: readonly Recipe[],
    onFailure?: () => void,
  ): Promise<{ built?: GoodBuild; failures: FailedBuild[] }> {
    const failures: FailedBuild[] = [];
    const unwanted = new AbortController();
    for await (const build of inOrder(
      recipes,
      (one) => this.follow(one, { abort: unwanted.signal }),
      availableParallelism(),
    )) {
      this.stopIfInterrupted();
      if ('launch' in build) {
        unwanted.abort();
        return { built: build, failures };
      }
      this.requireRoom(build);
      failures.push(build);
      onFailure?.();
    }
    return { failures };
  }

  /** It never changes a verdict, so it may fail quietly, and it must not take the other build's room. */
  private async debugBuild(
    { copy, recipe }: Pick<GoodBuild, 'copy' | 'recipe'>,
    flags: string | undefined,
    abort?: AbortSignal,
  ): Promise<Launch | undefined> {
    const { native } = recipe;
    if (!flags || !native || freeBytes(copy.folder) < BUILD_BYTES) return undefined;
    const debugRecipe = { ...recipe, build: native.buildWith(flags) };
    const build = await copy.follow(debugRecipe, 'debug', abort).catch(() => undefined);
    if (build && 'launch' in build) return build.launch;
    if (abort?.aborted || this.runner.interrupted) return undefined;
    // GCC lacks the sanitizers on macOS, where Clang has them.
    const other = (await this.installed.after(recipe)).find(
      (one) => one.native?.standard === native.standard && one.native.compiler !== native.compiler,
    );
    return other && this.debugBuild({ copy, recipe: other }, flags, abort);
  }

  private requireRoom({ error }: FailedBuild): void {
    if (freeBytes(this.runner.folder) < BUILD_BYTES || /no space left on device/i.test(error))
      throw badScratch('it is nearly full');
  }

  private stopIfInterrupted(): void {
    if (this.runner.interrupted) throw new Failure('interrupted while building', EXIT.interrupted);
  }
}
