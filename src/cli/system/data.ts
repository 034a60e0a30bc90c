// Test files on disk: those that `check` reads, and the counterexample that it leaves.
import { lstatSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../../format/decode.js';
import { parse } from '../../format/parse.js';
import { harmless } from '../../model/errors.js';
import { answersOf } from '../../judge/compare.js';
import { testFile, type NamedFile, type TestFile } from '../../judge/trial.js';
import { about, attempt, Failure } from '../failure.js';
import { readBytes } from './input.js';
import { note } from './terminal.js';

export function exists(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

function inputsBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? inputsBelow(file) : file.endsWith('.in') && statSync(file).isFile() ? [file] : [];
  });
}

function answerFileOf(input: string): string | undefined {
  return ['ans', 'out'].map((ending) => input.replace(/in$/, ending)).find(exists);
}

function readPair(name: string): NamedFile {
  const input = readBytes(name).bytes;
  const problems = about(name, () => parse(input));
  const answerFile = answerFileOf(name);
  if (!answerFile) {
    note(`${harmless(name)} has no .ans or .out file, so the exact answers are used`);
    return { ...about(name, () => testFile(problems)), name, input };
  }
  const expected = decode(readBytes(answerFile).bytes);
  if (answersOf(expected)?.length !== problems.length) {
    throw new Failure(
      `${answerFile}: expected the lines "Case #x: y" for x from 1 to ${problems.length}, and nothing else`,
    );
  }
  return { name, problems, input, expected };
}

/** Every `.in` file in the folder or below it, in the natural order of the names. */
export function readData(folder: string): NamedFile[] {
  const inputs = attempt(`read ${folder}`, () => inputsBelow(folder));
  if (!inputs.some(answerFileOf)) throw new Failure(`${folder} has no .in file with an .ans or .out file beside it`);
  return inputs.sort(new Intl.Collator('en', { numeric: true }).compare).map(readPair);
}

/** Takes the first name for which neither file exists. */
export function saveCounterexample(folder: string, { input, expected }: TestFile): { input: string; output: string } {
  mkdirSync(folder, { recursive: true });
  for (let number = 1; ; number++) {
    const stem = path.join(folder, number === 1 ? 'counterexample' : `counterexample-${number}`);
    const names = { input: `${stem}.in`, output: `${stem}.out` };
    if (exists(names.input) || exists(names.output)) continue;
    writeFileSync(names.input, input, { flag: 'wx' });
    writeFileSync(names.output, expected, { flag: 'wx' });
    return names;
  }
}
