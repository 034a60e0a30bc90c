// Finds the files below a folder that may be inputs.
import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync, type Stats } from 'node:fs';
import path from 'node:path';
import { BINARY_DATA, decode } from '../../format/decode.js';
import { hasTolls } from '../../format/parse.js';
import { escapeControls } from '../../model/errors.js';
import { MAX_INPUT_BYTES } from '../../model/limits.js';
import { attempt, Failure, isSystemError, reasonOf } from '../failure.js';
import { hasInputWord, isNamedAsInput } from './data-names.js';
import { note } from './terminal.js';

/** An editor's backup, automatic save or lock: 1.in~, 1.in.bak, 1.in.save, #1.in#, .#1.in. */
const EDITOR_FILE = /~$|\.(bak|orig|save|tmp)$|^#.*#$|^\.#/;
/** They hold thousands of files that the user did not put there. Only a name such as 1.in is opened in them. */
const TOOL_FOLDERS = ['.git', 'node_modules', 'site-packages'];
/** It marks a virtual environment of Python, whose links lead to the machine on which it was made. */
const VENV_FILE = 'pyvenv.cfg';
/** The tolls of an input's first case stand within so many bytes. */
const HEAD_BYTES = 4096;

/** What a symbolic link leads to, or else why it cannot be followed. */
function targetOf(link: string): Stats | string {
  try {
    return statSync(link);
  } catch (error) {
    return `it is a link that cannot be followed (${reasonOf(error)})`;
  }
}

function headOf(file: string): Uint8Array {
  const head = Buffer.alloc(HEAD_BYTES);
  const descriptor = openSync(file, 'r');
  try {
    let length = readSync(descriptor, head);
    if (length < HEAD_BYTES) return head.subarray(0, length);
    // A character of UTF-8 that is cut in two would make all of the head look like another encoding.
    while (length > HEAD_BYTES - 3 && (head[length - 1] & 0xc0) === 0x80) length--;
    return head.subarray(0, head[length - 1] >= 0xc0 ? length - 1 : length);
  } finally {
    closeSync(descriptor);
  }
}

/** It looks no further than the first binary data, which is quicker for the thousands of files of a build. */
function startsWithTolls(file: string): boolean {
  const [text] = decode(headOf(file)).split(BINARY_DATA, 1);
  return hasTolls(text);
}

function mayBeInput(file: string): boolean {
  try {
    if (!isNamedAsInput(file)) return startsWithTolls(file) && statSync(file).size <= MAX_INPUT_BYTES;
    return statSync(file).size <= MAX_INPUT_BYTES || startsWithTolls(file);
  } catch (error) {
    // Another program may have locked a file of its own. Only one that is named as an input is worth an error.
    if (isSystemError(error)) return isNamedAsInput(file);
    throw error;
  }
}

/** The kinds of folder that the walk is in. */
interface Within {
  readonly isTools?: boolean;
  readonly isVenv?: boolean;
}

class Walk {
  readonly files: string[] = [];
  /** The links that cannot be followed. Each may have led to a folder of inputs. */
  readonly lost: { file: string; reason: string }[] = [];
  /** The real paths of the folders read so far, from the named one on, as links may lead to one again. */
  private readonly seen = new Set<string>();

  enter(folder: string, within: Within): void {
    const real = realpathSync(folder);
    if (this.seen.has(real)) return;
    const [named = ''] = this.seen;
    if (named.startsWith(path.join(real, path.sep)))
      return note(escapeControls(`skipped ${folder}, as it is a link to a folder above the data`));
    this.seen.add(real);
    const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
    const isVenv = within.isVenv || entries.some(({ name }) => name === VENV_FILE);
    // A folder that has a link beside it is read under its own name.
    entries.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()));
    for (const entry of entries) {
      const file = path.join(folder, entry.name);
      const target = entry.isSymbolicLink() ? targetOf(file) : entry;
      if (typeof target !== 'string' && target.isDirectory())
        this.enter(file, { isVenv, isTools: within.isTools || TOOL_FOLDERS.includes(entry.name) });
      else if (EDITOR_FILE.test(entry.name)) continue;
      else if (typeof target === 'string') this.loseLink(file, target, { ...within, isVenv });
      else if (target.isFile() && (hasInputWord(file) || (!within.isTools && mayBeInput(file)))) this.files.push(file);
    }
  }

  private loseLink(file: string, reason: string, { isTools, isVenv }: Within): void {
    if (hasInputWord(file)) throw new Failure(`cannot read ${file}: ${reason}`);
    if (!isTools && !isVenv) this.lost.push({ file, reason });
  }
}

/** The files that are named as inputs or start as one does, in the natural order of their names. */
export function possibleInputs(folder: string): string[] {
  const walk = new Walk();
  attempt(`read ${folder}`, () => walk.enter(folder, {}));
  const [first, ...others] = walk.lost;
  const more = others.length > 0 ? `, nor from ${others.length} more such` : '';
  if (first) note(escapeControls(`no inputs were read from ${first.file}, as ${first.reason}${more}`));
  return walk.files.sort(new Intl.Collator('en', { numeric: true }).compare);
}
