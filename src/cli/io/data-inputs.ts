// Finds the inputs of `--data`, and their answer files. The parser alone says what an input is.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../../format/decode.js';
import { hasTolls, parse } from '../../format/parse.js';
import { counted, inputText, someOf } from '../../format/print.js';
import { escapeControls } from '../../model/errors.js';
import type { Problem } from '../../model/problem.js';
import { about, Failure, isSystemError } from '../failure.js';
import { filesBelow } from './data-folder.js';
import { answerPaths, isNamedAsInput } from './data-names.js';
import { isFolder, requireUnpacked } from './files.js';
import { readBytes } from './input.js';
import { note } from './terminal.js';

export interface DataInput {
  readonly name: string;
  readonly problems: readonly Problem[];
  /** In the contest's form, however the file was saved. */
  readonly input: string;
  readonly isTidied: boolean;
  readonly answerFiles: readonly string[];
}

/** The first toll of an input stands within so many bytes. Reading no more keeps a folder with a build quick. */
const HEAD_BYTES = 4096;
const MOST_LISTED = 10;

function startsWithTolls(file: string): boolean {
  const head = Buffer.alloc(HEAD_BYTES);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return hasTolls(decode(head.subarray(0, readSync(descriptor, head))));
  } catch (error) {
    // Another program may have locked a file of its own.
    if (isSystemError(error)) return false;
    throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function read(name: string, answerFiles: readonly string[]): DataInput {
  // A file that is called "-" must not stand for stdin.
  const { bytes } = readBytes(name === '-' ? './-' : name);
  const problems = about(name, () => parse(bytes));
  const input = inputText(problems);
  return { name, problems, input, isTidied: !Buffer.from(input).equals(bytes), answerFiles };
}

function readFolder(folder: string): { inputs: DataInput[]; skipped: number } {
  const files = filesBelow(folder);
  // Letter case does not count on Windows and macOS. Where it does, the exact name wins.
  const present = new Map([
    ...files.map((file) => [file.toLowerCase(), file] as const),
    ...files.map((file) => [file, file] as const),
  ]);
  const inputs: DataInput[] = [];
  const others = new Map<string, Failure | undefined>();
  for (const name of files) {
    const answerFiles = (): string[] =>
      answerPaths(name, folder).flatMap((file) => present.get(file) ?? present.get(file.toLowerCase()) ?? []);
    try {
      if (isNamedAsInput(name) || startsWithTolls(name)) inputs.push(read(name, answerFiles()));
      else others.set(name, undefined);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      others.set(name, error);
    }
  }
  // Beside in/1.in, the answers in out/1.in are named as an input too.
  for (const file of inputs.flatMap(({ answerFiles }) => answerFiles)) others.delete(file);
  const failure = [...others.values()].find(Boolean);
  if (failure)
    throw new Failure(`${failure.message}\nMend or move that file, or give --data a single file or a subfolder.`);

  // The user's own files are likelier to be near the top.
  const skipped = [...others.keys()].sort((a, b) => a.split(path.sep).length - b.split(path.sep).length);
  const listed = `skipped ${counted(skipped.length, 'file')} without an input: ${someOf(skipped, MOST_LISTED)}`;
  if (inputs.length === 0)
    throw new Failure(`${folder} has no input of this problem${skipped.length > 0 ? `; ${listed}` : ''}`);
  if (skipped.length > 0) note(escapeControls(listed));
  return { inputs, skipped: skipped.length };
}

/** One input file, or those in a folder and below it. */
export function readInputs(place: string): { inputs: DataInput[]; skipped: number } {
  if (isFolder(place)) return readFolder(place);
  requireUnpacked(place);
  // Its answers may be in its own folder, or in one beside that.
  const answerFiles = answerPaths(place, path.join(place, '..', '..')).filter((file) => existsSync(file));
  const shown = path.isAbsolute(place) ? answerFiles : answerFiles.map((file) => path.relative('.', file));
  return { inputs: [read(place, shown)], skipped: 0 };
}
