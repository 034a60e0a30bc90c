import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { harmless } from '../../model/errors.js';
import { examples, pathOption } from '../options.js';
import { attempt, Failure } from '../failure.js';
import { readInput } from '../system/input.js';
import { note, print } from '../system/terminal.js';

const SLOT = '<script id="input" type="application/json">';

/** The last line of a page that this command wrote. It stops matching once someone edits the page. */
function seal(page: string): string {
  return `<!-- pizza-delivery ${createHash('sha256').update(page).digest('hex')} -->\n`;
}

function isSealed(file: string): boolean {
  const text = readFileSync(file, 'utf8');
  const page = text.slice(0, -seal('').length);
  return text === page + seal(page);
}

export const playground = new Command('playground')
  .description('Write a web page on which to edit cases and watch their routes.')
  .argument('[FILE]')
  .addOption(pathOption('--out <PATH>', 'where to write it').default('playground.html'))
  .addHelpText('after', examples('playground cases.in', 'playground - --out demo.html < cases.in'))
  .action((file: string | undefined, options: { out: string }) => {
    const out = path.resolve(options.out);
    let page = readFileSync(path.join(__dirname, 'playground.html'), 'utf8');
    if (file !== undefined) {
      const { name, text } = readInput(file);
      // With no < in it, the JSON can neither close its element nor open a comment.
      const json = JSON.stringify({ name: path.basename(name), text }).replaceAll('<', '\\u003c');
      page = page.replace(`${SLOT}null`, () => SLOT + json);
    }
    attempt(`write ${out}`, () => {
      const existing = lstatSync(out, { throwIfNoEntry: false });
      if (existing && !(existing.isFile() && isSealed(out))) {
        throw new Failure(`${out} exists and is not a page as this command wrote it; choose another --out`);
      }
      writeFileSync(out, page + seal(page), { flag: existing ? 'w' : 'wx' });
    });
    if (file === undefined) note('the page opens on an example; name a FILE, or - for stdin, to load your own');
    print(`${harmless(out)}\n`);
  });
