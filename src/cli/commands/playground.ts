import { createHash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import open from 'open';
import { escapeControls } from '../../model/errors.js';
import { examples, pathOption, wholeOption } from '../options.js';
import { LIMITS } from '../../model/limits.js';
import { attempt, Failure, reasonOf } from '../failure.js';
import { exists, writeWhole } from '../io/files.js';
import { readInput } from '../io/input.js';
import { note, print } from '../io/terminal.js';

const SLOT = '<script id="input" type="application/json">';

/** The last line of a page that this command wrote. It stops matching once someone edits the page. */
function signature(page: string): string {
  return `<!-- pizza-delivery ${createHash('sha256').update(page).digest('hex')} -->\n`;
}

function isUnedited(file: string): boolean {
  const text = readFileSync(file, 'utf8');
  const page = text.slice(0, -signature('').length);
  return text === page + signature(page);
}

export const playground = new Command('playground')
  .description('Write a web page on which to edit cases and watch their routes.')
  .argument('[FILE]')
  .addOption(pathOption('--out <PATH>', 'where to write it').default('playground.html'))
  .addOption(wholeOption('--case <N>', 'the case to show first', 1, LIMITS.cases.max))
  .option('--open', 'open it in the browser')
  .addHelpText('after', examples('playground cases.in --case 3 --open', 'playground - --out demo.html < cases.in'))
  .action(async (file: string | undefined, options: { out: string; case?: number; open?: boolean }) => {
    const out = path.resolve(options.out);
    let page = readFileSync(path.join(__dirname, 'playground.html'), 'utf8');
    if (file === undefined && options.case) throw new Failure('--case needs a FILE');
    if (file !== undefined) {
      const { name, text } = readInput(file, options.case);
      // With no < in it, the JSON can neither close its element nor open a comment.
      const json = JSON.stringify({ name: path.basename(name), text, case: options.case }).replaceAll('<', '\\u003c');
      page = page.replace(`${SLOT}null`, () => SLOT + json);
    }
    if (exists(out) && !attempt(`read ${out}`, () => lstatSync(out).isFile() && isUnedited(out)))
      throw new Failure(`${out} exists and is not a page as this command wrote it; choose another --out`);
    writeWhole(new Map([[out, page + signature(page)]]), { replace: true });
    if (file === undefined) note('the page opens on an example; name a FILE, or - for stdin, to load your own');
    print(`${escapeControls(out)}\n`);
    if (options.open)
      await open(pathToFileURL(out).href).catch((error) => note(`cannot open a browser: ${reasonOf(error)}`));
  });
