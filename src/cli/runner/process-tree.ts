// A running program with all that it has started: their resident memory, and their end.
import { execFile, spawnSync, type ChildProcess } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { ON_WINDOWS } from './shell.js';

const ON_LINUX = process.platform === 'linux';
const ASK_INTERVAL_MS = 200;

/** Empty once the process has gone. */
function procText(pid: string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

function mibIn(text: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0) / 1024;
}

function allProcesses(): Set<string> {
  try {
    return new Set(ON_LINUX ? readdirSync('/proc').filter(Number) : []);
  } catch {
    return new Set();
  }
}

export class ProcessTree {
  readonly child: ChildProcess;
  /** The most resident memory seen, in MiB; 0 until the system has told. */
  peak = 0;
  private seen = allProcesses();
  private readonly members = new Set<string>();
  private nextAsk = 0;

  /** Except on Windows, `start` must give the program a session of its own. */
  constructor(start: () => ChildProcess) {
    this.child = start();
  }

  measure(limit: number): void {
    if (!ON_LINUX) return this.ask();
    this.findMembers();
    const statuses = [...this.members].map((pid) => procText(pid, 'status'));
    let together = statuses.reduce((sum, status) => sum + mibIn(status, 'VmRSS'), 0);
    // Forked processes share pages. The count that allows for that is slow, so it is left until it matters.
    if (together > limit && statuses.length > 1)
      together = [...this.members].reduce((sum, pid) => sum + mibIn(procText(pid, 'smaps_rollup'), 'Pss'), 0);
    this.peak = Math.max(this.peak, together, ...statuses.map((status) => mibIn(status, 'VmHWM')));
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

  /** The session holds the orphans, and the parents lead to those who left the session. */
  private findMembers(): void {
    const present = allProcesses();
    for (const pid of this.members) if (!present.has(pid)) this.members.delete(pid);
    const root = String(this.child.pid);
    for (const pid of present) {
      if (this.seen.has(pid)) continue;
      const [, parent, , session] = procText(pid, 'stat').replace(/.*\) /s, '').split(' ');
      if (session === root || this.members.has(parent)) this.members.add(pid);
    }
    this.seen = present;
  }

  /** Without /proc, a tool has to be run: `ps` for the process group, `tasklist` for the program alone. */
  private ask(): void {
    if (Date.now() < this.nextAsk) return;
    this.nextAsk = Infinity;
    const { pid } = this.child;
    const [tool, ...args] = ON_WINDOWS
      ? ['tasklist', '/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh']
      : ['ps', '-A', '-o', 'pgid=', '-o', 'rss='];
    const row = new RegExp(ON_WINDOWS ? `,"${pid}",.*,"([^"]*)"` : `^ *${pid} +(\\d+)`, 'gm');
    execFile(tool, args, { timeout: 3000 }, (error, text) => {
      const kib = [...text.matchAll(row)].reduce((sum, [, size]) => sum + Number(size.replace(/\D/g, '')), 0);
      this.peak = Math.max(this.peak, kib / 1024);
      if (!error) this.nextAsk = Date.now() + ASK_INTERVAL_MS;
    });
  }
}
