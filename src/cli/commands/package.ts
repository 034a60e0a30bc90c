import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { zipSync } from 'fflate';
import { packageFiles } from '../../judge/kattis/layout.js';
import { escapeControls, quote } from '../../model/errors.js';
import { attempt, Failure } from '../failure.js';
import { examples, pathOption, seedOption } from '../options.js';
import { exists, writeWhole, type Files } from '../io/files.js';
import { lightSuite } from '../suite.js';
import { print } from '../io/terminal.js';

const ARCHIVE = /\.(zip|kpp)$/;

function example(name: string): string {
  return readFileSync(path.join(__dirname, '..', 'examples', name), 'utf8');
}

function below(folder: string, files: Files): [string, Buffer][] {
  return [...files].map(([name, content]) => [folder + name, Buffer.from(content)]);
}

export const pack = new Command('package')
  .description('Write the problem for a judge, as a Kattis package.')
  .addOption(pathOption('--out <DIR>', 'a new folder, or an archive that ends in .zip').makeOptionMandatory())
  .addOption(seedOption())
  .option('--pass-fail', 'leave out the points, for a judge without scoring')
  .addHelpText(
    'after',
    examples('package --out pizzadelivery', 'package --pass-fail --seed random --out pizzadelivery.zip'),
  )
  .action(({ out, seed, passFail }: { out: string; seed: number; passFail?: boolean }) => {
    const isArchive = ARCHIVE.test(out);
    const name = path.basename(path.resolve(out)).replace(ARCHIVE, '');
    if (!/^[a-z0-9]+$/.test(name))
      throw new Failure(
        `a package's name may have only lowercase letters a-z and digits, found ${quote(name)}; try --out pizzadelivery`,
      );
    if (exists(out) && (isArchive || attempt(`read ${out}`, () => readdirSync(out)).length > 0))
      throw new Failure(`${out} exists, so nothing was written; choose another --out`);

    const suite = lightSuite({ seed, set: 2 });
    const textbooks = { cpp: example('textbook.cpp'), py: example('textbook.py'), ts: example('textbook.ts') };
    const files = packageFiles(suite, textbooks, example('sample.LICENSE'), !passFail);
    // A fixed date makes a seed give the same bytes.
    const archive = (): Uint8Array => zipSync(Object.fromEntries(below('', files)), { mtime: '2022-01-01T12:00' });
    writeWhole(new Map(isArchive ? [[out, archive()]] : below(`${out}/`, files)));
    print(`Wrote a ${passFail ? 'pass-fail' : 'scoring'} package of ${files.size} files to ${escapeControls(out)}\n`);
  });
