// Blocking writes straight to the descriptors: they arrive whole, and Node's streams are never loaded.
import { fstatSync, writeSync, type Stats } from 'node:fs';

export const STDIN = 0;
export const STDOUT = 1;
const STDERR = 2;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Repeats a read or write for as long as a non-blocking descriptor is not ready. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function tty(): typeof import('node:tty') {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and seldom needed
  return require('node:tty') as typeof import('node:tty');
}

/** Undefined for a descriptor that the system will not describe, as some pipes on Windows. */
export function statsOf(descriptor: number): Stats | undefined {
  try {
    return fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

export function isTerminal(descriptor: number): boolean {
  return statsOf(descriptor)?.isCharacterDevice() === true && tty().isatty(descriptor);
}

/** The columns that output should keep to. */
export function terminalWidth(): number {
  return (isTerminal(STDOUT) && process.stdout.columns) || Number(process.env.COLUMNS) || 80;
}

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
}

function writeAside(text: string): void {
  try {
    write(STDERR, text);
  } catch {
    // There is nowhere left to report it.
  }
}

const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 100;
const PROGRESS_WIDTH = 60;
const ERASE_LINE = '\r\x1b[K';
let nextProgress = Date.now() + PROGRESS_DELAY_MS;
let progressShown = false;
let lineUnfinished = false;

/** Shows a line on a terminal once the work has lasted a second. Cheap enough to call for every case. */
export function progress(describe: () => string): void {
  if (Date.now() < nextProgress) return;
  const text = describe();
  nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
  if (process.env.TERM === 'dumb' || !isTerminal(STDERR)) return;
  // Progress would erase a part of the output that stands on the same line.
  if (lineUnfinished && isTerminal(STDOUT)) return;
  writeAside(ERASE_LINE + text.slice(0, PROGRESS_WIDTH));
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) writeAside(ERASE_LINE);
  progressShown = false;
}

/** Writes to stdout. If its reader has gone, the process ends quietly with the exit code set so far. */
export function print(text: string): void {
  if (text === '') return;
  clearProgress();
  lineUnfinished = !text.endsWith('\n');
  try {
    write(STDOUT, text);
  } catch (error) {
    if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') process.exit();
    throw error;
  }
}

export function note(text: string): void {
  clearProgress();
  writeAside(`pizza-delivery: ${text}\n`);
}
