// Starts a program in a judge's conditions: a large stack, and runtimes that know the memory limit.
import { spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants, totalmem } from 'node:os';
import spawn from 'cross-spawn';
import { quote } from '../../model/errors.js';
import { MIB } from '../../model/limits.js';
import { Failure } from '../failure.js';
import { asOnJudge, JAVA_LOCALE } from './environment.js';
import { ON_WINDOWS } from './shell.js';

export interface Launch {
  readonly command: readonly string[];
  readonly cwd?: string;
  /** Whether each run of a check gets an empty working folder, so that runs side by side share no file. */
  readonly isIsolated?: boolean;
  /** For the `java` that starts a source. It gets our settings as flags, as it would print variables to stderr. */
  readonly isJava?: boolean;
  readonly env?: NodeJS.ProcessEnv;
  /** In MiB. A compiler has no limit. */
  readonly memory?: number;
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

/** Java takes no more than 1 GiB. */
export function javaStackFlag(memory: number): string {
  return `-Xss${Math.min(memory, 1024)}m`;
}

/** In MiB. The rest of the limit is for the runtime itself. */
function heapFor(memory: number): number {
  return Math.ceil(Math.max(memory / 2, 0.95 * memory - 64));
}

function javaHeapFlags(memory: number): string[] {
  const heap = heapFor(memory);
  return [`-Xmx${heap}m`, `-XX:MaxNewSize=${Math.ceil(heap / 8)}m`];
}

/** Flags would overrule the sizes that the user has set in variables. Java then prints those variables anyway. */
function takesJavaFlags({ isJava }: Launch): boolean {
  const { JAVA_TOOL_OPTIONS = '', JDK_JAVA_OPTIONS = '' } = process.env;
  return isJava === true && !/-Xm[sxn]|-XX:\w*Size=/.test(JAVA_TOOL_OPTIONS + JDK_JAVA_OPTIONS);
}

/** Left alone, most runtimes size their heaps by the machine, and let garbage pass the limit. */
function runtimeSettings(memory: number, command: readonly string[]): NodeJS.ProcessEnv {
  const heap = heapFor(memory);
  const { JAVA_TOOL_OPTIONS = '', JDK_JAVA_OPTIONS = '', NODE_OPTIONS = '' } = process.env;
  const javaHeap = /-Xm[sxn]/.test(command.join()) ? '' : javaHeapFlags(memory).join(' ');
  return {
    JAVA_TOOL_OPTIONS: `${javaHeap} ${javaStackFlag(memory)} ${JAVA_TOOL_OPTIONS}`,
    // Only this one reaches the thread of `main`. Java 8 does not read it.
    JDK_JAVA_OPTIONS: `${javaStackFlag(memory)} ${JDK_JAVA_OPTIONS}`,
    NODE_OPTIONS: `--max-old-space-size=${heap} ${NODE_OPTIONS}`,
    GOMEMLIMIT: `${heap}MiB`,
    PYPY_GC_MAX_DELTA: `${Math.ceil(heap / 8)}MB`,
    // Otherwise .NET 7 and later size a file in memory to 2 TB as they start, which our limit on files forbids.
    DOTNET_EnableWriteXorExecute: '0',
  };
}

export function launch(what: Launch, options: SpawnOptions): ChildProcess {
  const { cwd, env, memory } = what;
  const isJava = takesJavaFlags(what);
  const javaFlags = isJava ? [...(memory ? javaHeapFlags(memory) : []), ...JAVA_LOCALE] : [];
  const command = [what.command[0], ...javaFlags, ...what.command.slice(1)];
  const forRuntimes = memory && !isJava ? runtimeSettings(memory, command) : {};
  const settings = { ...options, cwd, env: asOnJudge({ ...process.env, ...forRuntimes, ...env }, isJava) };
  if (ON_WINDOWS) return spawn(command[0], command.slice(1), settings);
  const blocks = (LARGEST_FILE_MIB * MIB) / BLOCK_BYTES;
  const limits = memory ? `ulimit -S -s ${stackFor(memory) * 1024}; ulimit -c 0; ulimit -f ${blocks}` : ':';
  return spawn('/bin/sh', ['-c', `{ ${limits}; } 2>/dev/null; exec "$@"`, STARTER, ...command], settings);
}

/** Whether our limit on files ended it. A shell passes on its child's signal as an exit code. */
export function fileLimitNote(exitCode: number | null, signal: string | null): string | undefined {
  if (signal !== 'SIGXFSZ' && exitCode !== 128 + constants.signals.SIGXFSZ) return undefined;
  return `SIGXFSZ comes from a limit of this tool: no file may grow past ${LARGEST_FILE_MIB} MiB.`;
}

/** Whether the heap that we gave Java or Node ran out. The user's own size overrules ours. */
export function heapNote(stderr: string, memory: number, words: readonly string[]): string | undefined {
  const isOwnSize = /-Xm[sxn]|max.old.space.size/.test([...words, ...Object.values(process.env)].join());
  if (isOwnSize || !/Java heap space|GC overhead|JavaScript heap/.test(stderr)) return undefined;
  return `Its heap of ${heapFor(memory)} MB ran out. The rest of the limit is left to the runtime.`;
}

/** Why the command did not start, going by how its run ended; undefined if it did start. */
export function startError(exitCode: number | null, stderr: string): string | undefined {
  if (!stderr.startsWith(`${STARTER}:`) || (exitCode !== 126 && exitCode !== 127)) return undefined;
  return exitCode === 127 ? 'no such file or folder' : stderr.trim().replace(/.*: /s, '').toLowerCase();
}

function startHint(command: string, reason: string): string {
  if (existsSync(command))
    return reason.startsWith('no such') && !/[/\\]/.test(command)
      ? `; write ./${command} for a built program, or name its interpreter before it`
      : '; if it is a script, name its interpreter before it';
  return command.includes(' ') ? '; no shell is used, so give each argument separately' : '';
}

export function cannotStart(command: string, reason: string): Failure {
  return new Failure(`cannot start ${quote(command)}: ${reason}${startHint(command, reason)}`);
}
