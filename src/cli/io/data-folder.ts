// Lists the user's own files below a folder.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { escapeControls } from '../../model/errors.js';
import { attempt } from '../failure.js';
import { note } from './terminal.js';

/** An editor's backup, automatic save or lock, such as 1.in~ or .#1.in, and what macOS adds, such as ._1.in. */
const EDITOR_FILE = /~$|\.(bak|orig|save|swp|tmp)$|^#.*#$|^\.[#_]|^\.DS_Store$/;
/** They hold files that the user did not put there. */
const TOOL_FOLDER = /^(\.(git|hg|svn|idea|vs|vscode)|node_modules|site-packages|__pycache__|CMakeFiles)$/;
/** It marks a virtual environment of Python. */
const VENV_FILE = 'pyvenv.cfg';

function isToolFolder(folder: string): boolean {
  return TOOL_FOLDER.test(path.basename(folder)) || existsSync(path.join(folder, VENV_FILE));
}

/** @param seen the real paths of the folders read so far, from the named one on, as links may lead to one again */
function* walk(folder: string, seen: Set<string>): Generator<string> {
  const real = realpathSync(folder);
  if (seen.has(real)) return;
  const [named = ''] = seen;
  if (named.startsWith(path.join(real, path.sep)))
    return note(escapeControls(`skipped ${folder}, as it is a link to a folder above the data`));
  seen.add(real);
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  // A folder that has a link beside it is read under its own name.
  entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()));
  for (const entry of entries) {
    const file = path.join(folder, entry.name);
    const target = entry.isSymbolicLink() && existsSync(file) ? statSync(file) : entry;
    if (target.isDirectory() && !isToolFolder(file)) yield* walk(file, seen);
    // A link that leads nowhere counts as a file that cannot be read.
    else if ((target.isFile() || target.isSymbolicLink()) && !EDITOR_FILE.test(entry.name)) yield file;
  }
}

/** In the natural order of their names. */
export function filesBelow(folder: string): string[] {
  const files = attempt(`read ${folder}`, () => [...walk(folder, new Set())]);
  return files.sort(new Intl.Collator('en', { numeric: true }).compare);
}
