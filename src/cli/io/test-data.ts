// Test files on disk: those that `check` reads, and the counterexample that it leaves.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../../format/decode.js';
import { parse } from '../../format/parse.js';
import { answersOf } from '../../judge/compare.js';
import { testFile, type NamedFile, type TestFile } from '../../judge/trial.js';
import { escapeControls, InputError, LimitError } from '../../model/errors.js';
import { about, attempt, Failure } from '../failure.js';
import { exists, writeWhole } from './files.js';
import { readBytes } from './input.js';
import { note } from './terminal.js';

/** The last "in" or "input" that stands as a word in a file's name: 1.in, in1.txt, x_input.txt. */
const INPUT_WORD = /^(.*)(?<![a-z])(in|input)(?![a-z])([^./\\]*(?:\.txt|\.\d+)?)$/is;
const ANSWER_WORDS = ['ans', 'out', 'output', 'answer'];
/** Two tolls in a row, which tell a damaged file of this problem from a file of another. */
const TOLLS = /\d\s+[-+*/] \d+\s+[-+*/] \d/;

function inputsBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return inputsBelow(file);
    return INPUT_WORD.test(entry.name) && statSync(file).isFile() ? [file] : [];
  });
}

function answerFileOf(input: string): string | undefined {
  const [, before, word, after] = INPUT_WORD.exec(input) ?? [];
  if (!word) return undefined;
  const alike = (other: string): string =>
    [...other].map((letter, i) => (/[A-Z]/.test(word[Math.min(i, 1)]) ? letter.toUpperCase() : letter)).join('');
  return ANSWER_WORDS.map((other) => before + alike(other) + after).find(exists);
}

function readPair(name: string, input: Uint8Array): NamedFile {
  const problems = about(name, () => parse(input));
  const answerFile = answerFileOf(name);
  if (!answerFile) {
    note(`${escapeControls(name)} has no answer file, so the exact answers are used`);
    return { ...about(name, () => testFile(problems, {})), name, input };
  }
  const expected = decode(readBytes(answerFile).bytes);
  if (answersOf(expected)?.length !== problems.length) {
    throw new Failure(
      `${answerFile}: expected the lines "Case #x: y" for x from 1 to ${problems.length}, and nothing else`,
    );
  }
  return { name, problems, input, expected, answerFile };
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
export function readData(place: string): { files: NamedFile[]; skipped: number } {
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

function holds(file: string, content: string | Uint8Array): boolean {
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
