// One run of a child process under limits, with real files for its three descriptors, as on a judge.
import { closeSync, fstatSync, ftruncateSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { decode } from '../../format/decode.js';
import type { Program, Run } from '../../judge/trial.js';
import { Interrupted } from '../../model/errors.js';
import { MIB } from '../../model/limits.js';
import { reasonOf } from '../failure.js';
import { interruptibly } from '../interrupt.js';
import { ProcessTree } from './process-tree.js';
import { badScratch, freeBytes, inScratch, remove, scratchFolder } from '../io/files.js';
import { formsOf } from '../languages/index.js';
import { CannotStart, launch, startError, type Launch } from './launch.js';
import { ON_WINDOWS } from './shell.js';

/** Of a long stderr, this many bytes of each end are kept: a stack trace may start or end with its cause. */
const STDERR_END = 4000;
/** Appending lets us cut a long stderr. On Windows we never do, and Cygwin's programs cannot write in that mode. */
const STDERR_MODE = ON_WINDOWS ? 'w+' : 'a+';
/** Each look at a program takes time from the others, so the gaps grow with its age. */
const TICK = { leastMs: 4, mostMs: 25, share: 0.25 };
/** However busy the machine, a run ends after this many times its limit. */
const MOST_WALL_TIME = 5;
/** A longer gap between two ticks means that we were suspended, and is not charged to the program. */
const PAUSE_MS = 250;
/** The program may have run on unwatched, so a run with more pause than this is made again. */
const MOST_PAUSED_MS = 500;
const MOST_TRIES = 3;
/** How long to wait for a killed program. */
const LINGER_MS = 3000;
/** The program has a session of its own, which the terminal's signals do not reach. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

type End = Pick<Run, 'ending' | 'exitCode' | 'signal' | 'seconds'> & { readonly pausedMs: number };

function bytesAt(descriptor: number, from: number, length: number): Buffer {
  const bytes = Buffer.alloc(Math.max(0, Math.min(length, fstatSync(descriptor).size - from)));
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, from));
}

/** Adds the file to `earlier`, keeping only the two ends. */
function endsOf(descriptor: number, earlier: string): string {
  const middle = Math.max(STDERR_END, fstatSync(descriptor).size - STDERR_END);
  const [head, tail] = [0, middle].map((from) => bytesAt(descriptor, from, STDERR_END).toString());
  if (earlier) return `${earlier.slice(0, STDERR_END)}\n…\n${(head + tail).slice(-STDERR_END)}`;
  return `${head}${middle > STDERR_END ? '\n…\n' : ''}${tail}`;
}

/** Waits for the program's end, and brings it about once `breach` names a reason. */
function watch(
  tree: ProcessTree,
  started: number,
  breach: (wallSeconds: number) => Run['ending'] | undefined,
): Promise<End> {
  let lastTick = started;
  let pausedMs = 0;
  let stopped: { ending: Run['ending']; at: number } | undefined;
  const clock = (): number => {
    const now = performance.now();
    if (now - lastTick > PAUSE_MS) pausedMs += now - lastTick;
    lastTick = now;
    return (now - started - pausedMs) / 1000;
  };

  let ticker: NodeJS.Timeout;
  return new Promise<End>((resolve, reject) => {
    const end = (exitCode: number | null, signal: string | null): void => {
      const seconds = Math.round(1000 * ((stopped?.at ?? clock()) - tree.waitedSeconds)) / 1000;
      resolve({ ending: stopped?.ending ?? 'exit', exitCode, signal, seconds, pausedMs });
    };
    const tick = (): void => {
      const gap = Math.max(TICK.leastMs, Math.min(TICK.mostMs, TICK.share * (performance.now() - started)));
      ticker = setTimeout(tick, gap);
      if (stopped) return performance.now() - lastTick > LINGER_MS ? end(null, 'SIGKILL') : undefined;
      const at = clock();
      const ending = breach(at);
      if (!ending) return;
      stopped = { ending, at };
      tree.signal('SIGKILL');
    };
    ticker = setTimeout(tick, TICK.leastMs);
    tree.child.on('error', reject).on('exit', end).unref();
  }).finally(() => {
    clearTimeout(ticker);
    tree.signal('SIGKILL');
  });
}

/** Runs programs, until the user interrupts. */
export class Runner {
  readonly folder = scratchFolder();
  interrupted = false;
  private runs = 0;
  private readonly running = new Set<ProcessTree>();

  constructor() {
    const signalAll = (signal: NodeJS.Signals): void => this.running.forEach((tree) => tree.signal(signal));
    for (const signal of STOP_SIGNALS) process.on(signal, () => (this.interrupted = true));
    process.prependListener('exit', () => signalAll('SIGKILL'));
    if (ON_WINDOWS) return;
    process.on('SIGTSTP', () => {
      signalAll('SIGSTOP');
      process.kill(process.pid, 'SIGSTOP');
      signalAll('SIGCONT');
    });
  }

  /** Does long work of our own. Throws `Interrupted` if the user interrupts it, or has done so before. */
  async interruptibly<T>(work: () => T): Promise<T> {
    // A signal that is still waiting for our handler would be lost. Two turns of the event loop deliver it.
    await setImmediate();
    await setImmediate();
    if (this.interrupted) throw new Interrupted();
    try {
      return interruptibly(work);
    } catch (error) {
      if (error instanceof Interrupted) this.interrupted = true;
      throw error;
    }
  }

  /** @param shown rewrites its stderr for the report */
  program(what: Launch, shown: (text: string) => string = String): Program {
    return async ({ input, expected }, seconds) => {
      const run = await this.run(what, seconds, input, MIB + 4 * expected.length);
      return { ...run, stderr: shown(run.stderr) };
    };
  }

  async run(what: Launch, seconds: number, input = '', mostOutput = MIB): Promise<Run> {
    for (let tries = 1; ; tries++) {
      const stem = path.join(this.folder, String(++this.runs));
      const names = ['in', 'out', 'err'].map((ending) => `${stem}.${ending}`);
      const cwd = what.language ? stem : what.cwd;
      const stdio = inScratch(() => {
        if (what.language) mkdirSync(stem);
        writeFileSync(names[0], input);
        return [openSync(names[0], 'r'), openSync(names[1], 'w+'), openSync(names[2], STDERR_MODE)];
      });
      try {
        const { pausedMs, ...run } = await this.runOn(stdio, { ...what, cwd }, seconds, mostOutput);
        // Where the output had no room, any verdict would blame the wrong party.
        if (freeBytes(this.folder) === 0) throw badScratch('the disk is full');
        const isTimed = what.memory !== undefined;
        if (!isTimed || pausedMs <= MOST_PAUSED_MS || tries === MOST_TRIES || this.interrupted) return run;
      } finally {
        stdio.forEach((descriptor) => closeSync(descriptor));
        [...names, stem].forEach(remove);
      }
    }
  }

  private async runOn(stdio: number[], what: Launch, seconds: number, mostOutput: number): Promise<Run & End> {
    const [, out, err] = stdio;
    const { command, memory = Infinity } = what;
    const floods = (): boolean => fstatSync(out).size > mostOutput;
    let stderr = '';
    let droppedBytes = 0;
    const started = performance.now();
    const tree = new ProcessTree((env) =>
      launch({ ...what, env: { ...what.env, ...env } }, { stdio, detached: !ON_WINDOWS }),
    );
    this.running.add(tree);
    tree.measure(0, memory);
    const breach = (wallSeconds: number): Run['ending'] | undefined => {
      tree.measure(wallSeconds, memory);
      // Debug output is no fault, however long, but it must not fill the disk.
      if (fstatSync(err).size > MIB && !ON_WINDOWS) {
        stderr = endsOf(err, stderr);
        droppedBytes += fstatSync(err).size;
        ftruncateSync(err);
      }
      if (this.interrupted || what.abort?.aborted) return 'interrupt';
      if (tree.peak > memory) return 'memory';
      if (floods()) return 'flood';
      const isLate = wallSeconds - tree.waitedSeconds > seconds || wallSeconds > MOST_WALL_TIME * seconds;
      return isLate ? 'timeout' : undefined;
    };
    const end = await watch(tree, started, breach).catch((error) => {
      throw new CannotStart(command[0], reasonOf(error));
    });
    this.running.delete(tree);
    const { echoLines, outOfMemory } = formsOf(what.language);
    stderr = endsOf(err, stderr).replace(echoLines, '');
    const error = startError(end.exitCode, stderr);
    if (error) throw new CannotStart(command[0], error);

    const bytes = bytesAt(out, 0, mostOutput);
    let { ending } = end;
    if (this.interrupted) ending = 'interrupt';
    else if (floods()) ending = 'flood';
    else if (end.exitCode !== 0 && outOfMemory.test(stderr)) ending = 'memory';
    const output = { bytes, stdout: decode(bytes), stderr, stderrBytes: droppedBytes + fstatSync(err).size };
    return { ...end, ...output, ending, memory: tree.peak, cpuSeconds: tree.cpuSeconds };
  }
}
