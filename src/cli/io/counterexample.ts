// Test files on disk: those that `check` reads, and the counterexample that it leaves.
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../../format/decode.js';
import { hasTolls, parse } from '../../format/parse.js';
import { inputText } from '../../format/print.js';
import { testFile, type NamedFile, type TestFile } from '../../judge/trial.js';
import { escapeControls, InputError, LimitError } from '../../model/errors.js';
import type { Problem } from '../../model/problem.js';
import { about, attempt, Failure, failureAbout } from '../failure.js';
import { readAnswers } from './answer-file.js';
import { possibleInputs } from './data-folder.js';
import { answerPaths, hasInputWord, isNamedAsInput } from './data-names.js';
import { exists, writeWhole } from './files.js';
import { readBytes } from './input.js';
import { note } from './terminal.js';

type DataFile = NamedFile & { readonly isTidied: boolean };

/** The program gets the contest's form, however the file was saved. */
function withAnswers(name: string, bytes: Uint8Array, problems: readonly Problem[]): DataFile {
  const input = inputText(problems);
  const isTidied = !Buffer.from(input).equals(bytes);
  for (const answerFile of answerPaths(name).filter(isPresent)) {
    const expected = about(answerFile, () => readAnswers(readBytes(answerFile).bytes, problems.length));
    if (expected) return { name, problems, input, expected, answerFile, isTidied };
  }
  note(`${escapeControls(name)} has no answer file, so the exact answers are used`);
  return { ...about(name, () => testFile(problems, {})), name, isTidied };
}

/** A path may lead through a file, as a program called "out" may stand where a folder of answers could. */
function isPresent(file: string): boolean {
  return existsSync(path.join(path.dirname(file), path.sep)) && exists(file);
}

/** The cases of a file, or else why it has none. */
function casesOf(bytes: Uint8Array): Problem[] | InputError | LimitError {
  try {
    return parse(bytes);
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return error;
    throw error;
  }
}

/** Whether it starts with numbers, or has no words but a title above them. A source or a README may only quote a case. */
function startsAsData(bytes: Uint8Array): boolean {
  const text = decode(bytes).trimStart();
  const afterTitle = text.replace(/^.*\s*/, '');
  return /^\d+\s+\d/.test(text) || (/^\d+\s+\d/.test(afterTitle) && !/[\p{L}`"']/u.test(afterTitle));
}

/** For a file that `solve` does not read: why it is skipped, or undefined if nothing says that it is data. */
function whySkipped(name: string, bytes: Uint8Array, error: InputError | LimitError): string | undefined {
  // It was found by its tolls.
  if (!isNamedAsInput(name)) return startsAsData(bytes) ? 'looks like a damaged input' : undefined;
  // Digits alone may name a built program, and a folder of inputs may hold notes.
  const isSurelyData = hasInputWord(name) || answerPaths(name).some(isPresent);
  if ((isSurelyData || startsAsData(bytes)) && hasTolls(decode(bytes))) throw failureAbout(name, error);
  return isSurelyData ? 'is not of this problem' : undefined;
}

/** One input file, or those in a folder and below it. The content says what is an input, and the name finds its answers. */
export function readData(place: string): { files: DataFile[]; skipped: number } {
  if (!attempt(`read ${place}`, () => statSync(place)).isDirectory()) {
    const { bytes } = readBytes(place);
    const problems = about(place, () => parse(bytes));
    return { files: [withAnswers(place, bytes, problems)], skipped: 0 };
  }
  const names = possibleInputs(place);
  if (names.length === 0) throw new Failure(`${place} has no input file`);
  // Beside in/in1.txt, the answers in out/in1.txt are named as an input too.
  const answerFiles = new Set(names.flatMap(answerPaths));
  const files: DataFile[] = [];
  let skipped = 0;
  for (const name of names) {
    // A file that is called "-" must not stand for stdin.
    const { bytes } = readBytes(name === '-' ? './-' : name);
    const cases = casesOf(bytes);
    if (Array.isArray(cases)) {
      files.push(withAnswers(name, bytes, cases));
      continue;
    }
    const reason = whySkipped(name, bytes, cases);
    if (!reason || answerFiles.has(name)) continue;
    note(escapeControls(`skipped ${name}, which ${reason}: ${cases.message}`));
    skipped++;
  }
  if (files.length === 0) throw new Failure(`${place} has no input of this problem`);
  return { files, skipped };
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
