// Times whole processes, and prints the tables of docs/benchmark.md.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { parse } from '../src/format/parse.js';
import { inputText } from '../src/format/print.js';
import { speedCases } from '../src/judge/cases/speed.js';
import { firstMismatch } from '../src/judge/compare.js';
import { totalBits } from '../src/solver/engine.js';
import { generatedInputs } from './inputs.js';
import { leastTimes, peakMemory, run, type Command } from './measure.js';

const USAGE =
  'Usage: npm run bench -- [FILE...] [--peer COMMAND] [--against CLONE] [--check-only] [--seed S] [--runs N]';
const SCRATCH = path.resolve('build/bench');
const EXAMPLES = path.resolve('examples');
const STYLES = path.resolve('test/programs/styles.cpp');
const FOUR_LOOPS = path.resolve('test/programs/four-loops.py');
const LIBRARY = path.resolve('dist/index.js');
const OURS = [process.execPath, path.resolve('dist/cli.cjs')];
const EMPTY = [process.execPath, path.join(SCRATCH, 'empty.cjs')];
/** The baseline's totals are signed 64-bit integers. */
const BASELINE_BITS = 63;
const CHECK_RUNS = 5;
/** A program drops out of the turns once it has had this many milliseconds. */
const SOLVE_BUDGET = 10_000;
const CHECK_BUDGET = 60_000;

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`expected a whole number from 1, found "${text}"`);
  return Number(text);
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHeading(first: string, ...numeric: string[]): void {
  console.log();
  printRow(first, ...numeric);
  printRow('---', ...numeric.map(() => '--:'));
}

function buildBaseline(): Command {
  const binary = path.join(SCRATCH, 'textbook');
  execFileSync('c++', ['-std=c++17', '-O3', '-march=native', '-o', binary, 'examples/textbook.cpp']);
  return [binary];
}

function timeSolve(name: string, file: string, baseline: Command, runs: number): void {
  const fits = parse(readFileSync(file)).every((problem) => totalBits(problem) < BASELINE_BITS);
  const mismatch = fits && firstMismatch(run(baseline, file).stdout, run(OURS, file).stdout);
  if (mismatch) throw new Error(`the baseline disagrees on case ${mismatch.caseNumber} of ${name}`);
  const [ours, empty, other] = leastTimes(
    [OURS, EMPTY, ...(fits ? [baseline] : [])].map((command) => [command, file]),
    runs,
    SOLVE_BUDGET,
  );
  const againstBaseline = fits
    ? [other.toFixed(0), (ours / other).toPrecision(2), peakMemory(baseline, file)]
    : ['', '', ''];
  printRow(name, ours.toFixed(0), peakMemory(OURS, file), (ours / empty).toFixed(1), ...againstBaseline);
}

/** @param clone another built clone of this project, whose `check` runs in turns with ours */
function timeChecks(clone: string | undefined, runs: number): void {
  const textbook = readFileSync(path.join(EXAMPLES, 'textbook.cpp'), 'utf8');
  const wrong = (name: string, right: string, replacement: string): string => {
    writeFileSync(path.join(SCRATCH, name), textbook.replace(right, replacement));
    return path.join(SCRATCH, name);
  };
  const sources = {
    'textbook.cpp': path.join(EXAMPLES, 'textbook.cpp'),
    'textbook.py': path.join(EXAMPLES, 'textbook.py'),
    'C++ whose division truncates': wrong('truncates.cpp', ' - (coins % k < 0)', ''),
    'C++ with an unlisted mistake': wrong('modulus.cpp', 'to_string(answer)', 'to_string(answer % 1000000007)'),
  };
  const tools = [OURS, ...(clone ? [[process.execPath, path.resolve(clone, 'dist/cli.cjs')]] : [])];
  printHeading('`check` of', 'seconds', ...(clone ? ['÷ the other clone'] : []));
  for (const [name, source] of Object.entries(sources)) {
    const commands = tools.map((tool) => [...tool, 'check', '--out', SCRATCH, source]);
    const [ours, ...others] = leastTimes(
      commands.map((command) => [command, source]),
      runs,
      CHECK_BUDGET,
    );
    printRow(name, (ours / 1000).toFixed(1), ...others.map((other) => (ours / other).toFixed(2)));
  }
}

/** @param official the contest's own file of set 2 */
function timeSpeedFile(official: string, runs: number): void {
  const [binary, ours] = ['styles', 'speed.in'].map((name) => path.join(SCRATCH, name));
  execFileSync('c++', ['-std=c++17', '-O2', '-o', binary, STYLES]);
  writeFileSync(ours, inputText(speedCases(2)));
  printHeading('style', 'ms on official set 2', 'the speed file ÷ that');
  const programs = new Map(['full', 'skip', 'memo', 'best-first'].map((style) => [style, [binary, style]]));
  programs.set('`textbook.py` on CPython', ['python3', path.join(EXAMPLES, 'textbook.py')]);
  programs.set('`textbook.py` on PyPy', ['pypy3', path.join(EXAMPLES, 'textbook.py')]);
  programs.set('four loops on CPython', ['python3', FOUR_LOOPS]);
  for (const [style, command] of programs) {
    const [theirs, own] = leastTimes(
      [official, ours].map((file) => [command, file]),
      runs,
      CHECK_BUDGET,
    );
    printRow(style, theirs.toFixed(0), (own / theirs).toFixed(2));
  }
}

/** @param official the contest's own file of set 2 */
function timeInterfaces(official: string, baseline: Command, runs: number): void {
  const library = [process.execPath, path.join(SCRATCH, 'library.js'), pathToFileURL(LIBRARY).href];
  const calls = Array.from({ length: runs }, () => JSON.parse(run(library, official).stdout) as number[]);
  // These two refuse a folder that has their files.
  const writing = (command: string): number => {
    const out = path.join(SCRATCH, command);
    const times = Array.from({ length: Math.min(runs, CHECK_RUNS) }, () => {
      rmSync(out, { recursive: true, force: true });
      return run([...OURS, command, '--out', out], official).ms;
    });
    return Math.min(...times);
  };
  const [other, explain] = leastTimes(
    [baseline, [...OURS, 'explain']].map((command) => [command, official]),
    runs,
    SOLVE_BUDGET,
  );
  const onOfficial = {
    'the library on official set 2, first call': Math.min(...calls.map(([first]) => first)),
    'the same when warm': Math.min(...calls.map(([, warm]) => warm)),
    '`explain` of official set 2': explain,
  };
  printHeading('interface', 'ms', '÷ baseline');
  for (const [name, ms] of Object.entries(onOfficial)) printRow(name, ms.toFixed(0), (ms / other).toPrecision(2));
  printRow('`generate --out`', writing('generate').toFixed(0), '');
  printRow('`package`', writing('package').toFixed(0), '');
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      peer: { type: 'string' },
      against: { type: 'string' },
      'check-only': { type: 'boolean' },
      seed: { type: 'string', default: '1' },
      runs: { type: 'string', default: '15' },
    },
  });
  const [seed, runs] = [values.seed, values.runs].map(wholeNumber);
  mkdirSync(SCRATCH, { recursive: true });
  writeFileSync(EMPTY[1], '');
  const baseline = values.peer?.split(' ') ?? buildBaseline();
  // npm runs scripts in the package's folder, but paths are meant from where it was called.
  process.chdir(process.env.INIT_CWD ?? '.');

  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}, seed ${seed}`);
  timeChecks(values.against, Math.min(runs, CHECK_RUNS));
  if (values['check-only']) return;
  const official = positionals.find((file) => path.basename(file) === 'set2.in');
  if (official) {
    timeSpeedFile(official, runs);
    timeInterfaces(official, baseline, runs);
  }
  printHeading('input', 'ms', 'peak MiB', '÷ empty Node', "baseline's ms", '÷ baseline', "baseline's peak MiB");
  for (const file of positionals) timeSolve(path.basename(file), file, baseline, runs);
  for (const [index, [name, problems]] of [...generatedInputs(seed)].entries()) {
    const file = path.join(SCRATCH, `${index}.in`);
    writeFileSync(file, inputText(problems));
    timeSolve(name, file, baseline, runs);
  }
}

try {
  main();
} catch (error) {
  console.error(`bench: ${(error as Error).message}\n${USAGE}`);
  process.exitCode = 1;
}
