import { escapeControls, InputError, Interrupted, LimitError } from '../model/errors.js';
import { errorCode, note } from './io/terminal.js';

export const EXIT = { done: 0, wrong: 1, usage: 2, limit: 3, internal: 4, interrupted: 130 } as const;

/** Ends the command with a message and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.usage,
  ) {
    super(message);
  }
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file of that name exists',
  EACCES: 'permission denied',
  EFBIG: 'the file would be larger than the system allows',
  ENOSPC: 'the disk is full',
};

export function reasonOf(error: unknown): string {
  return REASONS[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Whether the system refused a call. Node's complaints about our own arguments have a `code` too, but no call. */
export function isSystemError(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.syscall !== undefined;
}

/** Runs a file operation; `what` completes "cannot …" if the system refuses it. */
export function attempt<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw isSystemError(error) ? new Failure(`cannot ${what}: ${reasonOf(error)}`) : error;
  }
}

function exitCodeOf(error: unknown): number {
  if (error instanceof Failure) return error.exitCode;
  if (error instanceof Interrupted) return EXIT.interrupted;
  if (error instanceof LimitError) return EXIT.limit;
  return error instanceof InputError || isSystemError(error) ? EXIT.usage : EXIT.internal;
}

export function failureAbout(name: string, error: InputError | LimitError): Failure {
  return new Failure(`${name}: ${error.message}`, exitCodeOf(error));
}

/** Puts the name of the input before the library's errors. */
export function about<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
    throw failureAbout(name, error);
  }
}

export function reportFailure(error: unknown): void {
  const exitCode = exitCodeOf(error);
  // The system's own message names the call and the path.
  const { message, stack = String(error) } = Object(error) as Error;
  note(escapeControls(exitCode === EXIT.internal ? `internal error: ${stack}` : message));
  process.exitCode = exitCode;
}
