import { closeSync, openSync, readSync } from 'node:fs';
import { inputTooLarge, toPlainText } from '../../format/decode.js';
import { CaseReader, requiringCount } from '../../format/parse.js';
import { counted } from '../../format/print.js';
import { MAX_INPUT_BYTES } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { about, attempt, Failure } from '../failure.js';
import { errorCode, isTerminal, note, progress, statsOf, STDIN, whenReady } from './terminal.js';

/** An input that has been read and checked to its end. */
export interface Input {
  readonly name: string;
  readonly text: string;
  readonly count: number;
  cases(): Iterable<Problem>;
}

/** The cases of a longer file are read a second time instead, so that it costs only the memory of its text. */
const MOST_CASES_KEPT = 1000;
const FIRST_READ = 1 << 16;

function readAll(descriptor: number): Uint8Array {
  const size = statsOf(descriptor)?.size ?? 0;
  if (size > MAX_INPUT_BYTES) throw inputTooLarge();
  let buffer = Buffer.allocUnsafeSlow(size > 0 ? size + 1 : FIRST_READ);
  for (let length = 0; ;) {
    if (length > MAX_INPUT_BYTES) throw inputTooLarge();
    if (length === buffer.length) {
      // Pages that are never written cost nothing, so one step to the limit is the thriftiest.
      const larger = Buffer.allocUnsafeSlow(MAX_INPUT_BYTES + 1);
      larger.set(buffer);
      buffer = larger;
    }
    try {
      const count = whenReady(() => readSync(descriptor, buffer, length, buffer.length - length, null));
      if (count === 0) return buffer.subarray(0, length);
      length += count;
    } catch (error) {
      // That is how Windows ends a pipe.
      if (errorCode(error) === 'EOF') return buffer.subarray(0, length);
      throw error;
    }
  }
}

/** Reads the file, or stdin if there is none or it is `-`. */
export function readBytes(file: string | undefined): { name: string; bytes: Uint8Array } {
  const fromStdin = file === undefined || file === '-';
  if (fromStdin && isTerminal(STDIN)) {
    if (!file)
      throw new Failure('no input. Name a FILE, pipe one in, or pass - to type it. See pizza-delivery --help.');
    note('reading what you type; end with Ctrl-D (on Windows, Ctrl-Z and Enter)');
  }
  const name = fromStdin ? 'stdin' : file;
  const bytes = attempt(`read ${name}`, () => {
    const descriptor = fromStdin ? STDIN : openSync(file, 'r');
    try {
      return about(name, () => readAll(descriptor));
    } finally {
      if (!fromStdin) closeSync(descriptor);
    }
  });
  return { name, bytes };
}

/** @param wanted a case that it must have */
export function readInput(file: string | undefined, wanted = 1): Input {
  const { name, bytes } = readBytes(file);
  const text = about(name, () => toPlainText(bytes));
  const read = (): Input => {
    const reader = new CaseReader(text);
    const { count, title } = reader;
    const kept = count <= MOST_CASES_KEPT ? [...reader.rest()] : undefined;
    for (let done = 1; reader.next(); done++) progress(() => `reading case ${done} of ${count}`);
    if (wanted > count) throw new Failure(`there is no case ${wanted}: ${name} has ${counted(count, 'case')}`);
    if (title) note(`skipped the title ${title.text} on line ${title.line}`);
    return { name, text, count, cases: () => kept ?? new CaseReader(text).rest() };
  };
  return about(name, () => requiringCount(text, read));
}
