// Builds a source file, alone in a temporary folder, where it then runs.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import which from 'which';
import { decode } from '../../format/decode.js';
import { quote } from '../../model/errors.js';
import { MIB } from '../../model/limits.js';
import { attempt, EXIT, Failure } from '../failure.js';
import { readBytes } from '../io/input.js';
import { LANGUAGES, type Language, type Recipe } from './languages.js';
import { stackFor, type Launch } from './launch.js';
import type { Runner } from './runner.js';
import { ON_WINDOWS, shellLine } from './shell.js';

const BUILD_SECONDS = 300;
/** On Windows, a program's stack is fixed when it is linked. */
const NODE_EXE_STACK_MIB = 8;
/** How a version manager's shim, or Windows' stand-in for Python, says that the tool is not there. */
const NOT_INSTALLED = [127, 9009];

/** `how` names the language and the commands, for the report. */
export type Build = { readonly how: string } & ({ readonly launch: Launch } | { readonly error: string });

export function languageOf(file: string): Language | undefined {
  return LANGUAGES.find(({ endings }) =>
    endings.includes(file.endsWith('.C') ? '.cpp' : path.extname(file).toLowerCase()),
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

export class Source {
  private readonly language: Language;
  private readonly bytes: Uint8Array;
  private readonly folder: string;
  /** The name of our copy, which no compiler objects to. */
  private name: string;
  private recipe?: Recipe;

  constructor(
    readonly file: string,
    readonly memory: number,
    private readonly runner: Runner,
  ) {
    const language = languageOf(file);
    if (!language) {
      const known = LANGUAGES.map(({ endings }) => endings[0]).join(' ');
      throw new Failure(`${quote(file)} has none of the endings ${known}; put -- before the program if it is built`);
    }
    this.language = language;
    this.bytes = readBytes(path.resolve(file)).bytes;
    this.folder = path.join(runner.folder, 'build');
    this.name = `solution${language.endings[0]}`;
  }

  async build(): Promise<Build> {
    const { name: language, recipes, prepare, install } = this.language;
    const text = decode(this.bytes);
    const prepared = await prepare?.(text, path.extname(this.file));
    if (prepared && 'error' in prepared) return { how: language, error: this.shown(prepared.error) };
    this.name = prepared?.name ?? this.name;
    attempt(`write to ${this.folder}`, () => {
      mkdirSync(this.folder);
      // No compiler reads UTF-16, which some Windows editors save.
      writeFileSync(path.join(this.folder, this.name), prepared?.text ?? (this.bytes.includes(0) ? text : this.bytes));
    });

    let failed: Build | undefined;
    for (const recipe of recipes.filter(({ unless }) => !unless?.test(text))) {
      const build = await this.follow(recipe);
      if (this.runner.interrupted) throw new Failure('interrupted while building', EXIT.interrupted);
      if (build && 'launch' in build) {
        this.recipe = recipe;
        return build;
      }
      failed ??= build;
    }
    if (failed) return failed;
    throw new Failure(`to run ${language}, install ${install}; it was not found on the PATH`);
  }

  /** Builds C or C++ again, with these flags in place of optimisation. */
  async rebuild(flags: string): Promise<Launch | undefined> {
    const { recipe } = this;
    if (!recipe?.build.includes('-O2')) return undefined;
    const build = await this.follow({ ...recipe, build: recipe.build.replace('-O2', flags) });
    return build && 'launch' in build ? build.launch : undefined;
  }

  line(number: number): string {
    return (
      decode(this.bytes)
        .split('\n')
        .at(number - 1) ?? ''
    );
  }

  /** Undefined if the recipe's tool is missing. */
  private async follow({ label, build, run }: Recipe): Promise<Build | undefined> {
    const command = this.words(build);
    if (!which.sync(command[0], { nothrow: true })) return undefined;
    // Compilers leave files behind when they are killed.
    const env = { TMPDIR: this.folder };
    const { ending, exitCode, stdout, stderr } = await this.runner.run(
      { command, cwd: this.folder, env },
      BUILD_SECONDS,
    );
    if (NOT_INSTALLED.includes(exitCode ?? 0)) return undefined;

    const describe = (...lines: string[]): string => {
      const commands = lines.map((line) => this.shown(shellLine(this.words(line, true))));
      return `${this.language.name}${label ? ` on ${label}` : ''}: ${commands.join(' && ')}`;
    };
    if (ending === 'timeout') return { how: describe(build), error: `the build took over ${BUILD_SECONDS} s` };
    if (exitCode !== 0) return { how: describe(build), error: this.shown(stdout + stderr) };
    const onlyChecks = /--check|py_compile/.test(build);
    const launch = { command: this.words(run), cwd: this.folder, memory: this.memory };
    return { how: onlyChecks ? describe(run) : describe(build, run), launch };
  }

  private words(line: string, forReading = false): string[] {
    const main = ON_WINDOWS ? 'main.exe' : 'main';
    const values: Record<string, () => string | number> = {
      source: () => this.name,
      main: () => (forReading ? `.${path.sep}${main}` : path.join(this.folder, main)),
      class: () => mainClass(this.folder, this.name),
      stackBytes: () => stackFor(this.memory) * MIB,
      // Node must notice the end of its stack before the system does.
      stackKib: () => (ON_WINDOWS ? NODE_EXE_STACK_MIB : stackFor(this.memory)) * 900,
    };
    return line
      .split(' ')
      .map((word) => word.replace(/\{(\w+)\}/, (_, key: string) => String(values[key]())))
      .map((word) => (word === 'node' && !forReading ? process.execPath : word));
  }

  /** A text about our copy, as if it were about the user's file. */
  readonly shown = (text: string): string =>
    text.replaceAll(this.folder + path.sep, '').replaceAll(this.name, () => this.file);
}
