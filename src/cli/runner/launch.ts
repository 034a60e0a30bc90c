// Starts a program in a judge's conditions: a large stack, and runtimes that know the memory limit.
import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants, totalmem } from 'node:os';
import path from 'node:path';
import crossSpawn from 'cross-spawn';
import which from 'which';
import { quote } from '../../model/errors.js';
import { MIB } from '../../model/limits.js';
import { Failure } from '../failure.js';
import type { Language, Sizes } from '../languages/language.js';
import { asOnJudge, inherited, runtimesOf } from './environment.js';
import { ON_WINDOWS } from './shell.js';

export interface Launch {
  readonly command: readonly string[];
  readonly cwd?: string;
  /** For the run of a source. It gets few variables, and an empty folder, so that runs side by side share no file. */
  readonly language?: Language;
  readonly env?: NodeJS.ProcessEnv;
  /** In MiB. A compiler has no limit. */
  readonly memory?: number;
  /** In MiB, for a stack that is smaller than the limit on memory. Windows fixes the stack when it links. */
  readonly stack?: number;
  /** Ends the run once its result is no longer wanted. */
  readonly abort?: AbortSignal;
}

/** The name under which the shell that sets the limits complains. */
const STARTER = 'pizza-delivery-start';
/** Stops a flood even while we are suspended, yet lets the command build itself. */
const LARGEST_FILE_MIB = 512;
const BLOCK_BYTES = 512;
let hardStackLimit: number | undefined;

/** The stack that a program can be given, in MiB. Each of its threads reserves as much. */
export function stackFor(memory: number): number {
  if (ON_WINDOWS) return Math.min(memory, 1024);
  hardStackLimit ??= Number(spawnSync('/bin/sh', ['-c', 'ulimit -H -s']).stdout) / 1024 || Infinity;
  return Math.floor(Math.min(memory, hardStackLimit, totalmem() / MIB / 2));
}

/** Left alone, most runtimes size their heaps by the machine, and let garbage pass the limit. */
export function sizesFor(memory: number): Sizes {
  // The rest of the limit is for the runtime itself.
  const heap = Math.ceil(Math.max(memory / 2, 0.95 * memory - 64));
  return { memory, heap, stack: stackFor(memory) };
}

/**
 * On Windows, cross-spawn starts the scripts that Node cannot. But it takes what it cannot `stat` for missing, such as
 * the alias by which the Store installs Python. Node can start that.
 */
function spawnerOf(command: string): (command: string, args: string[], options: SpawnOptions) => ChildProcess {
  const isFile = [undefined, path.delimiter].some((pathExt) => which.sync(command, { nothrow: true, pathExt }));
  return isFile || /\.(cmd|bat)$/i.test(command) ? crossSpawn : spawn;
}

export function launch(what: Launch, options: SpawnOptions): ChildProcess {
  const { cwd, env, memory, stack, language } = what;
  const sizes = memory ? sizesFor(memory) : undefined;
  const start = { command: what.command, env: { ...inherited(language), ...env }, sizes };
  const command = [what.command[0], ...(language?.runtime?.flags?.(start) ?? []), ...what.command.slice(1)];
  const settings = { ...options, cwd, env: asOnJudge(start, language) };
  if (ON_WINDOWS) return spawnerOf(command[0])(command[0], command.slice(1), settings);
  const blocks = (LARGEST_FILE_MIB * MIB) / BLOCK_BYTES;
  const limits = memory ? `ulimit -S -s ${stackFor(stack ?? memory) * 1024}; ulimit -c 0; ulimit -f ${blocks}` : ':';
  return spawn('/bin/sh', ['-c', `{ ${limits}; } 2>/dev/null; exec "$@"`, STARTER, ...command], settings);
}

/** Whether our limit on files ended it. A shell passes on its child's signal as an exit code. */
export function fileLimitNote(exitCode: number | null, signal: string | null): string | undefined {
  if (signal !== 'SIGXFSZ' && exitCode !== 128 + constants.signals.SIGXFSZ) return undefined;
  return `SIGXFSZ comes from a limit of this tool: no file may grow past ${LARGEST_FILE_MIB} MiB.`;
}

/** For a program that filled the heap which we gave its runtime. */
export function heapNote(stderr: string, memory: number, { command, language }: Launch): string | undefined {
  const sizes = sizesFor(memory);
  const start = { command, env: inherited(language), sizes };
  if (!runtimesOf(language).some((runtime) => runtime.filledOurHeap?.(stderr, start))) return undefined;
  return `Its heap of ${sizes.heap} MB ran out. The rest of the limit is left to the runtime.`;
}

/** Why the command did not start, going by how its run ended; undefined if it did start. */
export function startError(exitCode: number | null, stderr: string): string | undefined {
  if (!stderr.startsWith(`${STARTER}:`) || (exitCode !== 126 && exitCode !== 127)) return undefined;
  // The shell of macOS adds a second line, which has no reason.
  return exitCode === 127 ? 'no such file or folder' : stderr.split('\n')[0].replace(/.*: /, '').toLowerCase();
}

function startHint(command: string, reason: string): string {
  if (existsSync(command))
    return reason.startsWith('no such') && !/[/\\]/.test(command)
      ? `; write ./${command} for a built program, or name its interpreter before it`
      : '; if it is a script, name its interpreter before it';
  return command.includes(' ') ? '; no shell is used, so give each argument separately' : '';
}

export class CannotStart extends Failure {
  constructor(command: string, reason: string) {
    super(`cannot start ${quote(command)}: ${reason}${startHint(command, reason)}`);
  }
}
