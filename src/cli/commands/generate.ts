import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { counted, inputText } from '../../format/print.js';
import { harmless } from '../../model/errors.js';
import { contestLimits } from '../../model/limits.js';
import { PROFILE_NAMES } from '../../judge/cases/profiles.js';
import { DEFAULT_SUITE_CASES, designedCases, designedSuite, MOST_SUITE_CASES } from '../../judge/cases/suite.js';
import { SEED, SET, type Arguments, type Command } from '../command.js';
import { exists } from '../system/data.js';
import { attempt, Failure } from '../failure.js';
import { print, progress } from '../system/terminal.js';

function writeSuite(args: Arguments, folder: string): void {
  if (args.has('profile')) args.reject('--profile is for a single file; the suite of --out has every profile');
  const ending = args.choice('layout', ['oj', 'kattis']) === 'kattis' ? 'ans' : 'out';
  const cases = args.number('cases', 1, MOST_SUITE_CASES) ?? DEFAULT_SUITE_CASES;
  const files = new Map<string, string | Uint8Array>();
  for (const { name, input, expected } of designedSuite(args.seed, args.set, cases, (text) => progress(() => text))) {
    files.set(path.join(folder, `${name}.in`), input);
    files.set(path.join(folder, `${name}.${ending}`), expected);
  }
  attempt(`write to ${folder}`, () => {
    mkdirSync(folder, { recursive: true });
    const taken = [...files.keys()].find(exists);
    if (taken) throw new Failure(`${taken} exists, so nothing was written; choose another --out`);
    for (const [file, text] of files) writeFileSync(file, text, { flag: 'wx' });
  });
  print(`Wrote ${counted(files.size / 2, 'pair')} of .in and .${ending} files to ${harmless(folder)}\n`);
}

export const generate: Command = {
  name: 'generate',
  operands: '',
  summary: "Print a file of designed cases within the contest's limits.",
  options: {
    seed: SEED,
    cases: { value: 'T', help: `how many: at most and by default 100; with --out, by default ${DEFAULT_SUITE_CASES}` },
    profile: { value: 'NAME', help: `${PROFILE_NAMES.join(', ')} (default: a mix)` },
    set: SET,
    out: { value: 'DIR', help: 'write the whole suite there, as input and answer files' },
    layout: { value: 'oj|kattis', help: 'end answer files with .out or .ans (default oj)' },
  },
  examples: ['generate --seed 7 --profile division > cases.in', 'generate --out data/secret --layout kattis'],
  run(args) {
    const folder = args.text('out');
    if (folder) return writeSuite(args, folder);
    if (args.has('layout')) args.reject('--layout needs --out');
    const { max } = contestLimits(args.set).cases;
    print(
      inputText(
        designedCases(args.seed, args.set, args.number('cases', 1, max) ?? max, args.choice('profile', PROFILE_NAMES)),
      ),
    );
  },
};
