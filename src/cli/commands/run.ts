import { once } from 'node:events';
import { mkdirSync, readSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import { designedCases } from '../../judge/cases/profiles.js';
import { testFile, type TestFile } from '../../judge/trial.js';
import { escapeControls, Interrupted } from '../../model/errors.js';
import { MIB } from '../../model/limits.js';
import { EXIT, Failure } from '../failure.js';
import { examples, memoryLimitOption } from '../options.js';
import { fileLimitNote, launch } from '../runner/launch.js';
import { Runner, STOP_SIGNALS } from '../runner/runner.js';
import { Source, type Built } from '../compile/source.js';
import { inScratch } from '../io/files.js';
import { note, statsOf, STDIN } from '../io/terminal.js';

/** Each run waits for the trial, so it is short. */
const TRIAL = { cases: 30, seconds: 1.5 };

/** The user's own input if that is a file, which can be read without using it up. Else some small cases. */
function trialFile(): TestFile {
  const stats = statsOf(STDIN);
  if (!stats?.isFile() || stats.size > MIB) return testFile(designedCases(1, 2, TRIAL.cases, 'small'));
  const bytes = Buffer.alloc(stats.size);
  return { problems: [], input: bytes.toString('utf8', 0, readSync(STDIN, bytes, 0, bytes.length, 0)), expected: '' };
}

/** A runtime may lack what the source uses. A trial shows that, before the real run has printed anything. */
async function asInCheck(source: Source, built: Built, runner: Runner): Promise<Built> {
  if (!built.recipe.lacks) return built;
  const file = trialFile();
  const run = await runner.program(built.launch, built.copy.shown)(file, TRIAL.seconds);
  const other = await source.fallback(built, { file, run }, TRIAL.seconds);
  if (runner.interrupted) throw new Interrupted();
  return other ?? built;
}

export const run = new Command('run')
  .description('Build a source file as check does, and run it once on stdin.')
  .argument('<SOURCE>')
  .addOption(memoryLimitOption('the size of its stack and heap'))
  .addHelpText('after', examples('run solution.cpp < counterexample.in'))
  .action(async (file: string, { memoryLimit }: { memoryLimit: number }) => {
    const runner = new Runner();
    const source = new Source(file, memoryLimit, runner);
    const build = await source.build();
    if ('error' in build) throw new Failure(`the build failed. ${build.how}\n${build.error.trimEnd()}`, EXIT.wrong);
    if (build.mainNote) note(escapeControls(build.mainNote));
    const cwd = path.join(runner.folder, 'run');
    inScratch(() => mkdirSync(cwd));
    const child = launch({ ...(await asInCheck(source, build, runner)).launch, cwd }, { stdio: 'inherit' });
    for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
    const [exitCode, signal] = (await once(child, 'exit')) as [number, null] | [null, NodeJS.Signals];
    if (signal) note(`${escapeControls(file)} was killed by ${signal}`);
    const fileLimit = fileLimitNote(exitCode, signal);
    if (fileLimit) note(fileLimit);
    process.exitCode = signal ? 128 + constants.signals[signal] : exitCode;
  });
