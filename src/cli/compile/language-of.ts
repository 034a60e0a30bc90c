// The language of a source file, or else what to do with that file.
import { Failure } from '../failure.js';
import { isFolder, requireUnpacked } from '../io/files.js';
import { languageByEnding, LANGUAGES } from '../languages/index.js';
import type { Language } from '../languages/language.js';
import { shellLine } from '../runner/shell.js';

/** Notepad and browsers add it, and Windows hides it. */
const TEXT_ENDING = /\.txt$/i;

export function languageOf(file: string): Language {
  const name = shellLine([file]);
  if (isFolder(file)) throw new Failure(`${name} is a folder; this command takes one source file at a time`);
  requireUnpacked(file);
  const language = languageByEnding(file);
  if (language) return language;
  const stem = file.replace(TEXT_ENDING, '');
  if (languageByEnding(stem)) throw new Failure(`${name} ends in .txt; rename it to ${shellLine([stem])}`);
  const problem = `${name} has none of the endings ${LANGUAGES.flatMap(({ endings }) => endings).join(' ')}.`;
  if (stem !== file) throw new Failure(`${problem} If it is a source, rename it.`);
  throw new Failure(
    `${problem} For another language, name its interpreter, as in: check -- ruby ${name}. ` +
      `If it is built, put -- before the program: check -- ${shellLine([/[/\\]/.test(file) ? file : `./${file}`])}`,
  );
}
