// Run as a process of its own: prints the milliseconds of the library's first calls on stdin, and of later ones.
import { readFileSync } from 'node:fs';

const WARM_RUNS = 20;

const input = readFileSync(0);
const started = performance.now();
const { parse, solve } = (await import(process.argv[2])) as typeof import('../src/index.js');

function millisecondsFrom(from: number): number {
  for (const problem of parse(input)) solve(problem);
  return performance.now() - from;
}

const first = millisecondsFrom(started);
const warm = Array.from({ length: WARM_RUNS }, () => millisecondsFrom(performance.now()));
console.log(JSON.stringify([first, Math.min(...warm)]));
