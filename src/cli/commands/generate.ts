import path from 'node:path';
import { Command, Option } from 'commander';
import { counted, inputText } from '../../format/print.js';
import { escapeControls } from '../../model/errors.js';
import { contestLimits } from '../../model/limits.js';
import { designedCases, PROFILE_NAMES, type ProfileName } from '../../judge/cases/profiles.js';
import { DEFAULT_SUITE_CASES, type SuiteOptions } from '../../judge/cases/suite.js';
import { casesOption, examples, pathOption, seedOption, setOption, worstOption } from '../options.js';
import { writeWhole } from '../io/files.js';
import { lightSuite } from '../suite.js';
import { print } from '../io/terminal.js';

interface Options extends SuiteOptions {
  readonly profile?: ProfileName;
  readonly out?: string;
  readonly layout?: 'oj' | 'kattis';
}

function writeSuite(options: Options, folder: string): void {
  const ending = options.layout === 'kattis' ? 'ans' : 'out';
  const files = new Map<string, string | Uint8Array>();
  for (const { name, input, expected } of lightSuite(options)) {
    files.set(path.join(folder, `${name}.in`), input);
    files.set(path.join(folder, `${name}.${ending}`), expected);
  }
  writeWhole(files);
  print(`Wrote ${counted(files.size / 2, 'pair')} of .in and .${ending} files to ${escapeControls(folder)}\n`);
}

export const generate: Command = new Command('generate')
  .description("Print a file of designed cases within the contest's limits.")
  .addOption(seedOption())
  .addOption(casesOption('T', `how many: at most and by default 100; with --out, by default ${DEFAULT_SUITE_CASES}`))
  .addOption(new Option('--profile <NAME>', 'one kind of case, not a mix').choices(PROFILE_NAMES).conflicts('out'))
  .addOption(setOption())
  .addOption(worstOption())
  .addOption(pathOption('--out <DIR>', 'write the whole suite there, as input and answer files'))
  .addOption(
    new Option('--layout <NAME>', 'end answer files with .out (the default) or .ans').choices(['oj', 'kattis']),
  )
  .addHelpText(
    'after',
    examples('generate --seed 7 --profile division > cases.in', 'generate --out data/secret --layout kattis'),
  )
  .action((options: Options) => {
    if (options.out) return writeSuite(options, options.out);
    const { max } = contestLimits(options.set).cases;
    const { seed, set, cases = max, profile, layout } = options;
    if (layout || options.worst) generate.error(`--${layout ? 'layout' : 'worst'} needs --out`);
    if (cases > max) generate.error(`without --out, --cases takes a whole number from 1 to ${max}`);
    print(inputText(designedCases(seed, set, cases, profile)));
  });
