// Builds a source file, alone in a temporary folder.
import { accessSync, constants, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import which from 'which';
import { decode } from '../../format/decode.js';
import type { Rejection } from '../../judge/report/facts.js';
import { literally } from '../../judge/report/excerpt.js';
import type { Trial } from '../../judge/trial.js';
import { MIB } from '../../model/limits.js';
import { EXIT, Failure, reasonOf } from '../failure.js';
import { badScratch, freeBytes, inScratch } from '../io/files.js';
import { readBytes } from '../io/input.js';
import { ALL_HEADERS_FILE, LANGUAGES, type Language, type Recipe } from './languages.js';
import { javaStackFlag, stackFor, type Launch } from './launch.js';
import type { Runner } from './runner.js';
import { ON_WINDOWS, shellLine } from './shell.js';

const BUILD_SECONDS = 300;
/** With less room, a failed build says nothing about the source. */
const BUILD_BYTES = 16 * MIB;
/** On Windows, a program's stack is fixed when it is linked. */
const NODE_EXE_STACK_MIB = 8;
/** How a version manager's shim, or Windows' stand-in for Python, says that the tool is not there. */
const NOT_INSTALLED = [127, 9009];

/** `how` names the language and the commands, for the report. */
export type Build = Built | FailedBuild;

interface FailedBuild {
  readonly how: string;
  readonly error: string;
  readonly recipe?: Recipe;
}

export interface Built {
  readonly how: string;
  readonly recipe: Recipe;
  readonly launch: Launch;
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

/** The compiled class with a main method, and of several the one that the file is named after. */
function mainClass(folder: string, source: string): string {
  const rank = (name: string): number => ['Solution', 'Main', path.parse(source).name].indexOf(path.parse(name).name);
  const found = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.class'))
    .filter((name) => {
      const bytes = readFileSync(path.join(folder, name));
      return bytes.includes('\0\x04main') && bytes.includes('([Ljava/lang/String;)V');
    })
    .sort((a, b) => rank(b) - rank(a));
  return (found.at(0) ?? source).replace(/\.\w+$/, '').replaceAll(path.sep, '.');
}

/** A folder may be mounted so that nothing in it runs. */
function requireRunnable(binary: string): void {
  try {
    accessSync(binary, constants.X_OK);
  } catch (error) {
    throw badScratch(`programs cannot run there (${reasonOf(error)})`);
  }
}

export class Source {
  readonly text: string;
  private readonly language: Language;
  private readonly bytes: Uint8Array;
  private readonly folder: string;
  /** The name of our copy, which no compiler objects to. */
  private name: string;
  private sourceLine?: (line: number) => number;

  constructor(
    readonly file: string,
    private readonly memory: number,
    private readonly runner: Runner,
  ) {
    this.language = languageOf(file);
    this.bytes = readBytes(path.resolve(file)).bytes;
    this.text = decode(this.bytes);
    this.folder = path.join(runner.folder, 'build');
    this.name = `solution${this.language.endings[0]}`;
  }

  /** @param debugFlags for a second build beside the first, in place of optimisation */
  async build(debugFlags?: string): Promise<Build> {
    const { name: language, recipes, prepare, extras, install } = this.language;
    const prepared = await prepare?.(this.text, path.extname(this.file));
    if (prepared && 'error' in prepared) return { how: language, error: this.shown(prepared.error) };
    this.name = prepared?.name ?? this.name;
    this.sourceLine = prepared?.sourceLine;
    // No compiler reads UTF-16, which some Windows editors save.
    const content = prepared?.text ?? (this.bytes.includes(0) ? this.text : this.bytes);
    for (const [name, text] of Object.entries({ ...extras, [this.name]: content })) {
      inScratch(() => {
        mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
        writeFileSync(path.join(this.folder, name), text);
      });
    }
    const build = await this.firstOf(recipes, debugFlags);
    if (!build) throw new Failure(`to run ${language}, install ${install}; it was not found on the PATH`);
    return build;
  }

  /** A build by a later recipe, if the trial failed for want of something that that one has. */
  async fallback({ recipe }: Built, { file, run }: Trial, seconds: number): Promise<Built | undefined> {
    const { recipes } = this.language;
    const other = recipe.lacks?.test(run.stderr) && (await this.firstOf(recipes.slice(recipes.indexOf(recipe) + 1)));
    if (!other || 'error' in other) return undefined;
    const { stderr } = await this.runner.program(other.launch, this.shown)(file, seconds);
    const lastLine = (traceback: string): string | undefined => traceback.match(/, line \d+/g)?.at(-1);
    return lastLine(stderr) === lastLine(run.stderr) ? undefined : other;
  }

  /** Whether C++ that failed to build does so with all standard headers. Older libraries brought more unasked. */
  async lacksHeader({ recipe }: Pick<Build, 'recipe'>): Promise<boolean> {
    if (!recipe?.native || !this.language.extras?.[ALL_HEADERS_FILE] || this.text.includes(ALL_HEADERS_FILE))
      return false;
    const build = await this.follow({ ...recipe, build: recipe.native.buildWith(`-include ${ALL_HEADERS_FILE}`) });
    return build !== undefined && 'launch' in build;
  }

  /** The first that builds, or else the first failure that is the source's. */
  private async firstOf(recipes: readonly Recipe[], debugFlags?: string): Promise<Build | undefined> {
    const failures: { build: FailedBuild; isRefusal?: boolean }[] = [];
    for (const recipe of recipes.filter(({ unless }) => !unless?.test(this.text))) {
      const debug = debugFlags ? this.debugBuild(recipe, debugFlags) : undefined;
      const build = await this.follow(recipe);
      if (this.runner.interrupted) throw new Failure('interrupted while building', EXIT.interrupted);
      if (!build) continue;
      if ('launch' in build)
        return {
          ...build,
          debug,
          rejected: this.rejection(
            failures.map(({ build }) => build),
            recipe,
          ),
        };
      await debug;
      if (freeBytes(this.folder) < BUILD_BYTES || /no space left on device/i.test(build.error))
        throw badScratch('it is nearly full');
      failures.push({ build, isRefusal: recipe.refusal?.test(build.error) && !build.error.includes(`${this.file}:`) });
    }
    return (failures.find(({ isRefusal }) => !isRefusal) ?? failures.at(0))?.build;
  }

  /** The error that another compiler found, if possible under the same standard. A broken one does not name the file. */
  private rejection(failures: readonly FailedBuild[], { native: built }: Recipe): Rejection | undefined {
    const errors = failures.flatMap(({ recipe, error }) => (recipe?.native ? { ...recipe.native, error } : []));
    const others = errors.filter(
      ({ compiler, error }) => compiler !== built?.compiler && error.includes(`${this.file}:`),
    );
    return others.find(({ standard }) => standard === built?.standard) ?? others.at(0);
  }

  /** It never changes a verdict, so it may fail quietly, and it must not take the other build's room. */
  private async debugBuild(recipe: Recipe, flags: string): Promise<Launch | undefined> {
    if (!recipe.native || freeBytes(this.folder) < BUILD_BYTES) return undefined;
    const debugRecipe = { ...recipe, build: recipe.native.buildWith(flags) };
    const build = await this.follow(debugRecipe, 'debug').catch(() => undefined);
    return build && 'launch' in build ? build.launch : undefined;
  }

  /** Undefined if the recipe's tool is missing. */
  private async follow(recipe: Recipe, output = 'main'): Promise<Build | undefined> {
    const { label, build, run, makes } = recipe;
    const binary = ON_WINDOWS ? `${output}.exe` : output;
    const runnable = (line: string): string[] =>
      this.words(line, this.folder, binary).map((word) => (word === 'node' ? process.execPath : word));
    const command = runnable(build);
    if (!which.sync(command[0], { nothrow: true })) return undefined;
    // Compilers leave files behind when they are killed.
    const env = { TMPDIR: this.folder };
    const { ending, exitCode, stdout, stderr } = await this.runner.run(
      { command, cwd: this.folder, env },
      BUILD_SECONDS,
    );
    if (NOT_INSTALLED.includes(exitCode ?? 0)) return undefined;

    const describe = (...lines: string[]): string => {
      const commands = lines.map((line) => this.shown(shellLine(this.words(line, '.', binary))));
      return `${this.language.name}${label ? ` on ${label}` : ''}: ${commands.join(' && ')}`;
    };
    if (ending === 'timeout') return { how: describe(build), error: `the build took over ${BUILD_SECONDS} s` };
    if (exitCode !== 0) return { how: describe(build), error: this.shown(stdout + stderr), recipe };
    const launch = { command: runnable(run), cwd: this.folder, isIsolated: true, memory: this.memory };
    if (makes === 'executable') requireRunnable(launch.command[0]);
    return { how: makes === 'nothing' ? describe(run) : describe(build, run), recipe, launch };
  }

  private words(line: string, folder: string, binary: string): string[] {
    const values: Record<string, () => string | number> = {
      source: () => this.name,
      // Relative, as the temporary folder's name may have a colon. Each working folder lies beside ours.
      classPath: () => folder.replace(this.runner.folder, '..'),
      script: () => path.join(folder, this.name),
      jar: () => path.join(folder, 'main.jar'),
      main: () => folder + path.sep + binary,
      class: () => mainClass(this.folder, this.name),
      javaStack: () => javaStackFlag(this.memory),
      stackBytes: () => stackFor(this.memory) * MIB,
      // Node must notice the end of its stack before the system does.
      stackKib: () => (ON_WINDOWS ? NODE_EXE_STACK_MIB : stackFor(this.memory)) * 900,
    };
    const words = line.split(' ').filter(Boolean);
    return words.map((word) => word.replace(/\{(\w+)\}/, (_, key: string) => String(values[key]())));
  }

  /** A text about our copy, as if it were about the user's file. */
  readonly shown = (text: string): string => {
    const { folder, name, file, sourceLine = Number, language } = this;
    // Node names a module by its URL.
    const relative = text.replaceAll(`${pathToFileURL(folder).href}/`, '').replaceAll(folder + path.sep, '');
    // A source map gives this name, with a line. Without a line, it is another file that the program names.
    const mapped = `${literally(`solution${language.endings[0]}`)}(?=:\\d)`;
    const copy = new RegExp(`${literally(name)}(?::(\\d+))?|${mapped}`, 'g');
    return relative.replace(copy, (_, line?: string) => (line ? `${file}:${sourceLine(Number(line))}` : file));
  };
}
