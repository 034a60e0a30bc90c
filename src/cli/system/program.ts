// The program under test, as a child process that cannot outlive its run.
import { spawn, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { decode } from '../../format/decode.js';
import { quote } from '../../model/errors.js';
import { MIB } from '../../model/limits.js';
import type { Program, Run, TestFile } from '../../judge/trial.js';
import { Failure, reasonOf } from '../failure.js';
import { errorCode } from './terminal.js';

/** Of a long stderr, this many bytes of each end are kept: a stack trace may start or end with its cause. */
const STDERR_END = 1000;
/** How long to wait for the pipes after the program has ended, in case a process that left its group holds them. */
const LINGER_MS = 250;
const ON_WINDOWS = process.platform === 'win32';

function killGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (ON_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has already ended.
  }
}

function cannotStart(command: string, error: unknown): Failure {
  const hint = command.includes(' ')
    ? 'no shell is used, so give each argument separately'
    : `for a file in this folder, write ./${command}`;
  const needsHint = errorCode(error) === 'ENOENT' && (command.includes(' ') || !command.includes('/'));
  return new Failure(`cannot start ${quote(command)}: ${reasonOf(error)}${needsHint ? ` (${hint})` : ''}`);
}

function run(
  [command, ...args]: readonly string[],
  stdin: number,
  mostOutput: number,
  seconds: number,
  interrupt: AbortSignal,
): Promise<Run> {
  return new Promise((resolve, reject) => {
    const started = performance.now();
    const child = spawn(command, args, { stdio: [stdin, 'pipe', 'pipe'], detached: !ON_WINDOWS });
    const stdout: Buffer[] = [];
    let stdoutLength = 0;
    let stderr = Buffer.alloc(0);
    let ending: Run['ending'] = 'exit';
    let elapsed = 0;

    const stop = (reason: Run['ending']): void => {
      if (ending === 'exit') ending = reason;
      killGroup(child.pid);
    };
    const onInterrupt = (): void => stop('interrupt');
    let timer = setTimeout(() => stop('timeout'), seconds * 1000);
    interrupt.addEventListener('abort', onInterrupt);
    if (interrupt.aborted) onInterrupt();

    child.stdout?.on('data', (chunk: Buffer) => {
      if (stdoutLength > mostOutput) return;
      stdout.push(chunk);
      stdoutLength += chunk.length;
      if (stdoutLength > mostOutput) stop('flood');
    });
    child.stderr?.on('data', (chunk: Buffer) => {
      stderr = Buffer.concat([stderr, chunk]);
      if (stderr.length <= 2 * STDERR_END) return;
      stderr = Buffer.concat([stderr.subarray(0, STDERR_END), Buffer.from('\n…\n'), stderr.subarray(-STDERR_END)]);
    });
    child.on('error', reject);
    child.on('exit', () => {
      elapsed = Math.round(performance.now() - started) / 1000;
      killGroup(child.pid);
      clearTimeout(timer);
      timer = setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe?.destroy()), LINGER_MS);
    });
    child.on('close', (exitCode, signal) => {
      clearTimeout(timer);
      interrupt.removeEventListener('abort', onInterrupt);
      resolve({
        ending,
        exitCode,
        signal,
        stdout: decode(Buffer.concat(stdout)),
        stderr: stderr.toString(),
        seconds: elapsed,
      });
    });
  });
}

/** Its stdin is a real file, as on a judge: it may be left unread, and can be opened as /dev/stdin. */
export function childProgram(command: readonly string[], interrupt: AbortSignal): Program {
  return async ({ input, expected }: TestFile, seconds) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'pizza-delivery-'));
    const file = path.join(folder, 'input');
    writeFileSync(file, input);
    const stdin = openSync(file, 'r');
    try {
      return await run(command, stdin, MIB + 4 * expected.length, seconds, interrupt);
    } catch (error) {
      throw cannotStart(command[0], error);
    } finally {
      closeSync(stdin);
      rmSync(folder, { recursive: true, force: true });
    }
  };
}
