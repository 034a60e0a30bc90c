import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';

export type Command = readonly string[];

/** It adds tens of milliseconds to every start of Node. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const TIME = '/usr/bin/time';

export function run([command, ...args]: Command, file: string): { stdout: string; stderr: string; ms: number } {
  const stdin = openSync(file, 'r');
  const started = performance.now();
  const { stdout, stderr, status, error } = spawnSync(command, args, {
    stdio: [stdin, 'pipe', 'pipe'],
    env: ENVIRONMENT,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const ms = performance.now() - started;
  closeSync(stdin);
  // With 1, `check` has given a verdict.
  if (status !== 0 && !(status === 1 && args.includes('check')))
    throw new Error(`${[command, ...args].join(' ')} failed on ${file}: ${error?.message ?? stderr}`);
  return { stdout, stderr, ms };
}

/** Peak resident memory in MiB; empty without GNU time. */
export function peakMemory(command: Command, file: string): string {
  if (process.platform !== 'linux' || !existsSync(TIME)) return '';
  const kib = /(\d+)\s*$/.exec(run([TIME, '-f', ' %M', ...command], file).stderr)?.[1];
  return (Number(kib) / 1024).toFixed(0);
}

/** The least milliseconds of each command, run in turns. A busy machine only ever adds time. */
export function leastTimes(
  commands: readonly (readonly [Command, file: string])[],
  rounds: number,
  budgetMs: number,
): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [command, file]] of commands.entries()) {
      if (times[index].reduce((sum, ms) => sum + ms, 0) < budgetMs) times[index].push(run(command, file).ms);
    }
  }
  return times.map((all) => Math.min(...all));
}
