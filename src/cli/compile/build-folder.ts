// A copy of a source file, alone in a temporary folder, and the commands that build it there.
import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from '../../format/decode.js';
import { literally } from '../../judge/report/excerpt.js';
import { reasonOf } from '../failure.js';
import { badScratch, inScratch } from '../io/files.js';
import type { Language, Recipe } from '../languages/language.js';
import { sizesFor, type Launch } from '../runner/launch.js';
import type { Runner } from '../runner/runner.js';
import { ON_WINDOWS, shellLine } from '../runner/shell.js';

const BUILD_SECONDS = 300;

/** `how` names the language and the commands, for the report. */
export interface FailedBuild {
  readonly how: string;
  readonly error: string;
  readonly recipe: Recipe;
}

export interface GoodBuild {
  readonly how: string;
  readonly recipe: Recipe;
  readonly launch: Launch;
  readonly copy: BuildFolder;
  /** Which `main` is started, where there are several. */
  readonly mainNote?: string;
}

export interface SourceFile {
  /** The name under which messages show it. */
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly language: Language;
}

/** A folder may be mounted so that nothing in it runs. */
function requireRunnable(binary: string): void {
  try {
    accessSync(binary, constants.X_OK);
  } catch (error) {
    throw badScratch(`programs cannot run there (${reasonOf(error)})`);
  }
}

/** A name for our copy, without its ending. A source that imports "./solution" must not get itself. */
function stemFor({ file, language }: SourceFile, text: string): string {
  let stem = 'solution';
  // A language that starts at a class imports no files. A file that is copied under its own name may mean itself.
  const keepsName = !language.prepare && path.basename(file) === stem + language.endings[0];
  if (language.mainClass || keepsName) return stem;
  for (let number = 2; new RegExp(`\\b${stem}\\b`, 'i').test(text); number++) stem = `solution${number}`;
  return stem;
}

export class BuildFolder {
  private readonly text: string;
  readonly folder: string;
  private readonly stem: string;
  /** The name of our copy, which no compiler objects to. */
  private name: string;
  private sourceLine?: (line: number) => number;
  private mainClass = '';

  constructor(
    folderName: string,
    private readonly source: SourceFile,
    private readonly memory: number,
    private readonly runner: Runner,
  ) {
    this.text = decode(source.bytes);
    this.folder = path.join(runner.folder, folderName);
    this.stem = stemFor(source, this.text);
    this.name = this.stem + source.language.endings[0];
  }

  /** Writes the copy. Returns what is wrong with the source instead, if that shows without a compiler. */
  async write(): Promise<string | undefined> {
    const { file, bytes, language } = this.source;
    const prepared = await language.prepare?.(this.text, this.stem, path.extname(file));
    if (prepared && 'error' in prepared) return this.shown(prepared.error);
    this.name = prepared?.name ?? this.name;
    this.sourceLine = prepared?.sourceLine;
    // A source reaches a judge as pasted text, so the encoding of a comment does no harm.
    const content = prepared?.text ?? (language.ownEncoding?.test(this.text) ? bytes : this.text);
    for (const [name, text] of Object.entries({ ...language.extras, [this.name]: content })) {
      inScratch(() => {
        mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
        writeFileSync(path.join(this.folder, name), text);
      });
    }
    return undefined;
  }

  async follow(recipe: Recipe, output = 'main', abort?: AbortSignal): Promise<GoodBuild | FailedBuild> {
    const { label, build, run, makes, interpreter } = recipe;
    const { file, language } = this.source;
    const binary = ON_WINDOWS ? `${output}.exe` : output;
    const runnable = (line: string): string[] => {
      const [tool, ...args] = this.words(line, this.folder, binary);
      return [(run.startsWith(`${tool} `) && interpreter) || tool, ...args];
    };
    const command = runnable(build);
    // Compilers leave files behind when they are killed.
    const env = { TMPDIR: this.folder };
    const { ending, exitCode, stdout, stderr } = await this.runner.run(
      { command, cwd: this.folder, env, abort },
      BUILD_SECONDS,
    );

    const describe = (...lines: string[]): string => {
      const commands = lines.map((line) => this.shown(shellLine(this.words(line, '.', binary))));
      return `${language.name}${label ? ` on ${label}` : ''}: ${commands.join(' && ')}`;
    };
    if (ending === 'timeout') return { how: describe(build), error: `the build took over ${BUILD_SECONDS} s`, recipe };
    if (exitCode !== 0) return { how: describe(build), error: this.shown(stdout + stderr), recipe };
    const mainClass = language.mainClass?.({ file, text: this.text, folder: this.folder });
    if (mainClass && 'error' in mainClass) return { how: describe(build), error: mainClass.error, recipe };
    this.mainClass = mainClass?.name ?? '';
    const launch = { command: runnable(run), cwd: this.folder, env: recipe.env, language, memory: this.memory };
    if (makes === 'executable') requireRunnable(launch.command[0]);
    const how = makes === 'nothing' ? describe(run) : describe(build, run);
    return { how, recipe, launch, copy: this, mainNote: mainClass?.note };
  }

  /** Fills in the names in braces, which `Recipe` explains. */
  private words(line: string, folder: string, binary: string): string[] {
    const values: Record<string, () => string | number> = {
      source: () => this.name,
      // Relative, as the temporary folder's name may have a colon. Each working folder lies beside ours.
      classPath: () => folder.replace(this.runner.folder, '..'),
      script: () => path.join(folder, this.name),
      main: () => folder + path.sep + binary,
      mainClass: () => this.mainClass,
      stack: () => this.source.language.stackSize?.(sizesFor(this.memory)) ?? '',
    };
    const words = line.split(' ').filter(Boolean);
    return words.map((word) => word.replace(/\{(\w+)\}/, (_, key: string) => String(values[key]())));
  }

  /** A text about our copy, as if it were about the user's file. */
  readonly shown = (text: string): string => {
    const { folder, stem, name, sourceLine = Number } = this;
    const { file, language } = this.source;
    // Node names a module by its URL.
    const relative = text.replaceAll(`${pathToFileURL(folder).href}/`, '').replaceAll(folder + path.sep, '');
    // A source map gives this name, with a line. Without a line, it is another file that the program names.
    const mapped = `${literally(stem + language.endings[0])}(?=:\\d)`;
    const copy = new RegExp(`${literally(name)}(?::(\\d+))?|${mapped}`, 'g');
    return relative.replace(copy, (_, line?: string) => (line ? `${file}:${sourceLine(Number(line))}` : file));
  };
}
