// A running program with all that it has started: their memory, their time, and their end.
import { execFile, spawnSync, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { ON_WINDOWS } from './shell.js';

const ON_LINUX = process.platform === 'linux';
const ASK_INTERVAL_MS = 200;
const TIME_INTERVAL_SECONDS = 0.04;
/** The unit of the times in /proc. */
const TICKS_PER_SECOND = 100;

/** Empty once the process has gone. */
function procText(pid: string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

function idsIn(folder: string): string[] {
  try {
    return ON_LINUX ? readdirSync(folder).filter(Number) : [];
  } catch {
    return [];
  }
}

function statOf(pid: string): { state: string; parent: string; session: string; cpuSeconds: number } {
  const fields = procText(pid, 'stat').replace(/.*\) /s, '').split(' ');
  // User and system time, its own and that of the children that have ended.
  const ticks = sum(fields.slice(11, 15).map(Number));
  return { state: fields[0], parent: fields[1], session: fields[3], cpuSeconds: ticks / TICKS_PER_SECOND };
}

function mibIn(text: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0) / 1024;
}

function sum(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

export class ProcessTree {
  readonly child: ChildProcess;
  /** The most resident memory seen, in MiB, and the CPU time so far; 0 until the system has told. */
  peak = 0;
  cpuSeconds = 0;
  private runnableSeconds = 0;
  private timedAt = 0;
  private seen = new Set(idsIn('/proc'));
  private readonly members = new Set<string>();
  private readonly mark = randomUUID();
  private nextAsk = 0;

  /** `start` must add to the program's environment and, except on Windows, give it a session of its own. */
  constructor(start: (env: NodeJS.ProcessEnv) => ChildProcess) {
    this.child = start({ PIZZA_DELIVERY_RUN: this.mark });
  }

  /** The time for which it could have run, but had no core. */
  get waitedSeconds(): number {
    return Math.max(0, this.runnableSeconds - this.cpuSeconds);
  }

  measure(seconds: number, memoryLimit: number): void {
    if (!ON_LINUX) return this.ask(seconds);
    this.findMembers();
    const members = [...this.members];
    const statuses = members.map((pid) => procText(pid, 'status'));
    let together = sum(statuses.map((status) => mibIn(status, 'VmRSS')));
    // Forked processes share pages. The count that allows for that is slow, so it is left until it matters.
    if (together > memoryLimit && members.length > 1)
      together = sum(members.map((pid) => mibIn(procText(pid, 'smaps_rollup'), 'Pss')));
    this.peak = Math.max(this.peak, together, ...statuses.map((status) => mibIn(status, 'VmHWM')));

    if (seconds < this.timedAt + TIME_INTERVAL_SECONDS) return;
    const threads = members.flatMap((pid) => idsIn(`/proc/${pid}/task`).map((thread) => `${pid}/task/${thread}`));
    const isRunnable = threads.some((thread) => statOf(thread).state === 'R');
    this.addTime(seconds, isRunnable, sum(members.map((pid) => statOf(pid).cpuSeconds)));
  }

  signal(signal: NodeJS.Signals): void {
    const { pid, exitCode, signalCode } = this.child;
    if (pid === undefined) return;
    if (ON_WINDOWS) {
      if (exitCode !== null || signalCode !== null) return;
      spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', timeout: 3000 });
      // Where taskkill fails, the program itself can still be ended.
      this.child.kill();
      return;
    }
    this.findMembers();
    for (const target of [-pid, ...this.members]) {
      try {
        process.kill(Number(target), signal);
      } catch {
        // It has already ended.
      }
    }
  }

  /** The state now stands for all the time since the last sample. */
  private addTime(seconds: number, isRunnable: boolean, cpuSeconds: number): void {
    if (isRunnable) this.runnableSeconds += seconds - this.timedAt;
    this.timedAt = seconds;
    this.cpuSeconds = Math.max(this.cpuSeconds, cpuSeconds);
  }

  /** The session holds the orphans, parents lead to those who left it, and the mark to those who did both. */
  private findMembers(): void {
    const present = new Set(idsIn('/proc'));
    for (const pid of this.members) if (!present.has(pid)) this.members.delete(pid);
    const root = String(this.child.pid);
    for (const pid of present) {
      if (this.seen.has(pid)) continue;
      const { parent, session } = statOf(pid);
      if (session === root || this.members.has(parent) || procText(pid, 'environ').includes(this.mark))
        this.members.add(pid);
    }
    this.seen = present;
  }

  /** Without /proc, a tool has to be run: `ps` for the process group, `tasklist` for the program's memory alone. */
  private ask(seconds: number): void {
    if (Date.now() < this.nextAsk) return;
    this.nextAsk = Infinity;
    const { pid } = this.child;
    const [tool, ...args] = ON_WINDOWS
      ? ['tasklist', '/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh']
      : ['ps', '-A', '-o', 'pgid=', '-o', 'rss=', '-o', 'state=', '-o', 'time='];
    const row = new RegExp(ON_WINDOWS ? `,"${pid}",.*,"([^"]*)"` : `^ *${pid} +(\\d+) +(\\S+) +([\\d:.]+)`, 'gm');
    execFile(tool, args, { timeout: 3000 }, (error, text) => {
      const rows = [...text.matchAll(row)];
      this.peak = Math.max(this.peak, sum(rows.map(([, kib]) => Number(kib.replace(/\D/g, '')))) / 1024);
      const times = rows.map(([, , , time = '']) => time.split(':').reduce((all, part) => 60 * all + Number(part), 0));
      const isRunnable = rows.some(([, , state = '']) => state.startsWith('R'));
      this.addTime(seconds, isRunnable, sum(times));
      if (!error) this.nextAsk = Date.now() + ASK_INTERVAL_MS;
    });
  }
}
