// Builds a source file with the first recipe that works, and in the other ways that a diagnosis needs.
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { decode } from '../../format/decode.js';
import { inOrder } from '../../judge/jobs.js';
import type { Rejection } from '../../judge/report/facts.js';
import type { Program, Trial } from '../../judge/trial.js';
import { MIB } from '../../model/limits.js';
import { attempt, EXIT, Failure } from '../failure.js';
import { badScratch, freeBytes } from '../io/files.js';
import { readBytes } from '../io/input.js';
import { Blame } from './blame.js';
import { BuildFolder, isInstalled, type FailedBuild, type GoodBuild } from './build-folder.js';
import { languageByEnding, LANGUAGES, MESSAGE_FORMS } from '../languages/index.js';
import type { Attempt, Language, Recipe } from '../languages/language.js';
import type { Launch } from '../runner/launch.js';
import type { Runner } from '../runner/runner.js';
import { shellLine } from '../runner/shell.js';
import { Toolchain } from './toolchain.js';

/** With less room, a failed build says nothing about the source. */
const BUILD_BYTES = 16 * MIB;

/** A failure has no recipe if it showed before any compiler ran. */
export type Build = Built | (Omit<FailedBuild, 'recipe'> & { readonly recipe?: Recipe });

export interface Built extends GoodBuild {
  /** The same source, built with the debugging flags, if the compiler knows them. */
  readonly debug?: Promise<Launch | undefined>;
  /** Where the compiler that judges use found an error in the source, and only another one built it. */
  readonly rejected?: Rejection;
}

export function isFolder(file: string): boolean {
  return attempt(`read ${file}`, () => statSync(file, { throwIfNoEntry: false }))?.isDirectory() === true;
}

function languageOf(file: string): Language {
  const name = shellLine([file]);
  if (isFolder(file)) throw new Failure(`${name} is a folder; this command takes one source file at a time`);
  const language = languageByEnding(file);
  if (language) return language;
  throw new Failure(
    `${name} has none of the endings ${LANGUAGES.flatMap(({ endings }) => endings).join(' ')}. ` +
      `For another language, name its interpreter, as in: check -- ruby ${name}. ` +
      `If it is built, put -- before the program: check -- ${shellLine([/[/\\]/.test(file) ? file : `./${file}`])}`,
  );
}

export class Source {
  readonly text: string;
  readonly blame: Blame;
  private readonly bytes: Uint8Array;
  private readonly language: Language;
  /** Those that suit the source, and whose tool is installed. */
  private readonly recipes: readonly Recipe[];
  private copies = 0;

  constructor(
    readonly file: string,
    private readonly memory: number,
    private readonly runner: Runner,
  ) {
    this.language = languageOf(file);
    this.bytes = readBytes(path.resolve(file)).bytes;
    this.text = decode(this.bytes);
    this.recipes = this.language.recipes.filter(
      (recipe) => !recipe.unless?.test(this.text) && isInstalled(recipe, this.language),
    );
    this.blame = new Blame(file, this.language, new Toolchain(this.language, memory, runner));
  }

  /** @param debugFlags for a second build beside the first, in place of optimisation */
  async build(debugFlags?: string): Promise<Build> {
    const { name, install } = this.language;
    const copy = this.newCopy();
    const error = await copy.write();
    if (error) return { how: name, error };
    const [usual, ...others] = this.recipes;
    if (!usual) throw new Failure(`to run ${name}, install ${install}; it was not found on the PATH`);

    const unwanted = new AbortController();
    const debug = this.debugBuild({ copy, recipe: usual }, debugFlags, unwanted.signal);
    const first = await copy.follow(usual);
    this.stopIfInterrupted();
    if ('launch' in first) return { ...first, debug };
    unwanted.abort();
    await debug;
    this.requireRoom(first);

    // The tool's trial on the tiny program starts when a second build has failed, as a core is free only then.
    const { built, failures } = await this.firstOf(others, () => this.blame.prepare(usual));
    const all = [first, ...failures];
    if (!built) return this.blame.ownFailure(all).finally(() => this.stopIfInterrupted());
    const rejected = await this.blame.rejection(all, built.recipe);
    this.stopIfInterrupted();
    return { ...built, rejected, debug: this.debugBuild(built, debugFlags) };
  }

  /** A build by a later recipe, if the trial failed for want of something that that one has. */
  async fallback({ recipe }: Built, { file, run }: Trial, seconds: number): Promise<Built | undefined> {
    if (!recipe.lacks?.test(run.stderr)) return undefined;
    const { built: other } = await this.firstOf(this.recipes.slice(this.recipes.indexOf(recipe) + 1));
    if (!other) return undefined;
    const { stderr } = await this.runner.program(other.launch, other.copy.shown)(file, seconds);
    const places = new RegExp(this.language.messages?.place ?? MESSAGE_FORMS.place, 'g');
    return stderr.match(places)?.at(-1) === run.stderr.match(places)?.at(-1) ? undefined : other;
  }

  /** The part of the source that a compiler's message or a run's stderr misses. */
  missingPart(message: string): string | undefined {
    return this.language.missingPart?.(message, this.text);
  }

  async noteOnError({ recipe, error }: Exclude<Build, Built>): Promise<string | undefined> {
    return recipe && this.language.noteOnError?.(this.attemptBy(recipe), error);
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
    await copy.write();
    return copy.follow(recipe, 'main', abort);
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
    if (!flags || !recipe.native || freeBytes(copy.folder) < BUILD_BYTES) return undefined;
    const debugRecipe = { ...recipe, build: recipe.native.buildWith(flags) };
    const build = await copy.follow(debugRecipe, 'debug', abort).catch(() => undefined);
    return build && 'launch' in build ? build.launch : undefined;
  }

  private requireRoom({ error }: FailedBuild): void {
    if (freeBytes(this.runner.folder) < BUILD_BYTES || /no space left on device/i.test(error))
      throw badScratch('it is nearly full');
  }

  private stopIfInterrupted(): void {
    if (this.runner.interrupted) throw new Failure('interrupted while building', EXIT.interrupted);
  }
}
