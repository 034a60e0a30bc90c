// Test files on disk: those that `check` reads, and the counterexample that it leaves.
import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import path from 'node:path';
import { decode } from '../../format/decode.js';
import { parse } from '../../format/parse.js';
import { inputText } from '../../format/print.js';
import { answersOf } from '../../judge/compare.js';
import { testFile, type NamedFile, type TestFile } from '../../judge/trial.js';
import { escapeControls, InputError, LimitError } from '../../model/errors.js';
import { about, attempt, Failure, reasonOf } from '../failure.js';
import { exists, writeWhole } from './files.js';
import { readBytes } from './input.js';
import { note } from './terminal.js';

type DataFile = NamedFile & { readonly isTidied: boolean };

/** The last "in" or "input" that stands as a word in a file's name: 1.in, in1.txt, x_input.txt. */
const INPUT_WORD = /^(.*)(?<![a-z])(in|input)(?![a-z])([^./\\]*(?:\.txt|\.\d+)?)$/is;
/** An editor's backup, automatic save or lock: 1.in~, #1.in#, .#1.in. */
const EDITOR_FILE = /~$|^#.*#$|^\.#/;
const ANSWER_WORDS = ['ans', 'out', 'output', 'answer'];
/** Two tolls in a row, which tell a damaged file of this problem from a file of another. */
const TOLLS = /\d\s+[-+*/] \d+\s+[-+*/] \d/;

/** What a symbolic link leads to, or else why it cannot be followed. */
function targetOf(link: string): Stats | string {
  try {
    return statSync(link);
  } catch (error) {
    return `it is a link that cannot be followed (${reasonOf(error)})`;
  }
}

/** @param seen the real paths of the folders read so far, from the named one on, as links may lead to one again */
function inputsBelow(folder: string, seen = new Set<string>()): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  const [named = ''] = seen;
  if (named.startsWith(path.join(real, path.sep))) {
    note(escapeControls(`skipped ${folder}, as it is a link to a folder above the data`));
    return [];
  }
  seen.add(real);
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  // A folder that has a link beside it is read under its own name.
  entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()));
  return entries.flatMap((entry) => {
    const file = path.join(folder, entry.name);
    const target = entry.isSymbolicLink() ? targetOf(file) : entry;
    if (typeof target !== 'string' && target.isDirectory()) return inputsBelow(file, seen);
    if (EDITOR_FILE.test(entry.name)) return [];
    const isInput = INPUT_WORD.test(entry.name);
    if (typeof target !== 'string') return isInput && target.isFile() ? [file] : [];
    if (isInput) throw new Failure(`cannot read ${file}: ${target}`);
    // It may have led to a folder of inputs.
    note(escapeControls(`no inputs were read from ${file}, as ${target}`));
    return [];
  });
}

function answerFileOf(input: string): string | undefined {
  const [, before, word, after] = INPUT_WORD.exec(input) ?? [];
  if (!word) return undefined;
  const alike = (other: string): string =>
    [...other].map((letter, i) => (/[A-Z]/.test(word[Math.min(i, 1)]) ? letter.toUpperCase() : letter)).join('');
  return ANSWER_WORDS.map((other) => before + alike(other) + after).find(exists);
}

/** The program gets the contest's form, however the file was saved. */
function readPair(name: string, bytes: Uint8Array): DataFile {
  const problems = about(name, () => parse(bytes));
  const input = inputText(problems);
  const isTidied = !Buffer.from(input).equals(bytes);
  const answerFile = answerFileOf(name);
  if (!answerFile) {
    note(`${escapeControls(name)} has no answer file, so the exact answers are used`);
    return { ...about(name, () => testFile(problems, {})), name, isTidied };
  }
  const expected = decode(readBytes(answerFile).bytes);
  if (answersOf(expected)?.length !== problems.length) {
    throw new Failure(
      `${answerFile}: expected the lines "Case #x: y" for x from 1 to ${problems.length}, and nothing else`,
    );
  }
  return { name, problems, input, expected, answerFile, isTidied };
}

/** Why the file is of another problem; undefined if it is of this one, be it damaged. */
function whyOtherProblem(input: Uint8Array): string | undefined {
  if (TOLLS.test(decode(input))) return undefined;
  try {
    parse(input);
    return undefined;
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return error.message;
    throw error;
  }
}

/** One input file, or those in a folder and below it, in the natural order of their names. */
export function readData(place: string): { files: DataFile[]; skipped: number } {
  if (!attempt(`read ${place}`, () => statSync(place)).isDirectory())
    return { files: [readPair(place, readBytes(place).bytes)], skipped: 0 };
  const inputs = attempt(`read ${place}`, () => inputsBelow(place));
  if (inputs.length === 0) throw new Failure(`${place} has no input file, with a name like 1.in or in1.txt`);
  const files = inputs.sort(new Intl.Collator('en', { numeric: true }).compare).flatMap((name) => {
    const { bytes } = readBytes(name);
    const reason = whyOtherProblem(bytes);
    if (reason) note(escapeControls(`skipped ${name}, which is not of this problem: ${reason}`));
    return reason ? [] : [readPair(name, bytes)];
  });
  if (files.length === 0) throw new Failure(`${place} has no input of this problem`);
  return { files, skipped: inputs.length - files.length };
}

function holds(file: string, content: string): boolean {
  const bytes = Buffer.from(content);
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() === true && stats.size === bytes.length && bytes.equals(readFileSync(file));
}

/** Takes the first name under which it is saved already, or for which neither file exists. */
export function saveCounterexample(folder: string, { input, expected }: TestFile): { input: string; output: string } {
  for (let number = 1; ; number++) {
    const stem = path.join(folder, number === 1 ? 'counterexample' : `counterexample-${number}`);
    const names = { input: `${stem}.in`, output: `${stem}.out` };
    if (holds(names.input, input) && holds(names.output, expected)) return names;
    if (exists(names.input) || exists(names.output)) continue;
    writeWhole(new Map([[names.input, input]]).set(names.output, expected));
    return names;
  }
}
