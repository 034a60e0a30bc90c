import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parse } from '../src/format/parse.js';
import { inputText } from '../src/format/print.js';
import { contestLimits } from '../src/model/limits.js';
import type { Problem } from '../src/model/problem.js';
import { isWithin } from '../src/judge/cases/build.js';
import { tableSize } from '../src/judge/cases/weight.js';
import { firstMismatch } from '../src/judge/compare.js';
import { totalBits } from '../src/solver/engine.js';
import { growthInputs, standardInputs } from './inputs.js';
import { medians, peakMemory, run, type Command } from './measure.js';

const USAGE = 'Usage: npm run bench -- [FILE...] [--peer COMMAND] [--seed S] [--runs N] [--growth]';
const SCRATCH = path.resolve('build/inputs');
const OURS = [process.execPath, path.resolve('dist/cli.cjs')];
const EMPTY = [process.execPath, path.join(SCRATCH, 'empty.cjs')];
const TABLE = [process.execPath, path.resolve('test/support/program.js')];

interface Race {
  readonly name: string;
  readonly file: string;
  readonly rivals: Map<string, Command>;
}

/** Past this many entries, the plain table takes over ten seconds a run. */
function suitsTable(problems: readonly Problem[]): boolean {
  return tableSize(problems) <= 5e7;
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`expected a whole number from 1, found "${text}"`);
  return Number(text);
}

/** Undefined where there is no compiler. */
function textbookPeer(): Command | undefined {
  const binary = path.join(SCRATCH, 'textbook');
  const builds = (compiler: string): boolean =>
    spawnSync(compiler, ['-std=c++17', '-O3', '-march=native', '-o', binary, 'examples/textbook.cpp']).status === 0;
  return ['g++', 'clang++'].some(builds) ? [binary] : undefined;
}

function raceOn(name: string, file: string, table: boolean, peer: Command | undefined): Race {
  const rivals = new Map<string, Command>();
  if (table) rivals.set('plain table', TABLE);
  if (peer) rivals.set('peer', peer);
  return { name, file, rivals };
}

async function printRace({ name, file, rivals }: Race, runs: number): Promise<void> {
  const entries: [string, Command][] = [['pizza-delivery', OURS], ['empty Node', EMPTY], ...rivals];
  const times = medians(
    entries.map(([, command]) => command),
    file,
    runs,
  );
  for (const [index, [label, command]] of entries.entries()) {
    const peak = await peakMemory(command, file);
    const ratio = index === 0 ? '' : (times[0] / times[index]).toPrecision(3);
    console.log(
      `| ${index === 0 ? name : ''} | ${label} | ${times[index].toFixed(0)} | ${ratio} | ${Number.isNaN(peak) ? '?' : peak.toFixed(0)} |`,
    );
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      peer: { type: 'string' },
      seed: { type: 'string', default: '1' },
      runs: { type: 'string', default: '15' },
      growth: { type: 'boolean' },
    },
  });
  const runs = wholeNumber(values.runs);
  mkdirSync(SCRATCH, { recursive: true });
  const peer =
    values.peer?.match(/"[^"]*"|'[^']*'|\S+/g)?.map((word) => word.replace(/^(["'])(.*)\1$/, '$2')) ?? textbookPeer();
  writeFileSync(EMPTY[1], '');
  // npm runs scripts in the package's folder, but paths are meant from where it was called.
  process.chdir(process.env.INIT_CWD ?? '.');

  const races: Race[] = [];
  for (const [name, problems] of (values.growth ? growthInputs : standardInputs)(wholeNumber(values.seed))) {
    const file = path.join(SCRATCH, `${races.length}.in`);
    writeFileSync(file, inputText(problems));
    // A peer is a contest solution, so it gets only those generated files that keep to the contest's limits.
    const inContest = problems.every((problem) => isWithin(contestLimits(2), problem));
    races.push(raceOn(name, file, !values.growth && suitsTable(problems), inContest ? peer : undefined));
  }
  for (const file of positionals) {
    const problems = parse(readFileSync(file));
    // The textbook's totals have 64 bits.
    const suitsPeer = values.peer !== undefined || problems.every((problem) => totalBits(problem) < 63);
    races.push(raceOn(path.basename(file), file, suitsTable(problems), suitsPeer ? peer : undefined));
  }

  for (const { name, file, rivals } of races) {
    const ours = run(OURS, file).stdout;
    for (const [label, command] of rivals) {
      const mismatch = firstMismatch(run(command, file).stdout, ours);
      if (mismatch)
        throw new Error(`the ${label} disagrees on case ${mismatch.caseNumber} of ${name}, so nothing was timed`);
    }
  }
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}, seed ${values.seed}\n`,
  );
  console.log('| input | program | median ms | ours ÷ this | peak MiB |\n| --- | --- | --: | --: | --: |');
  for (const race of races) await printRace(race, runs);
}

await main().catch((error: Error) => {
  console.error(`bench: ${error.message}\n${USAGE}`);
  process.exitCode = 1;
});
