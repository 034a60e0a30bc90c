// Writing to disk: results that appear whole or not at all, and a scratch folder that goes when we do.
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  statfsSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { attempt, Failure, isSystemError, reasonOf } from '../failure.js';

export type Files = ReadonlyMap<string, string | Uint8Array>;

export function exists(file: string): boolean {
  return attempt(`look for ${file}`, () => lstatSync(file, { throwIfNoEntry: false })) !== undefined;
}

export function isFolder(file: string): boolean {
  return attempt(`read ${file}`, () => statSync(file, { throwIfNoEntry: false }))?.isDirectory() === true;
}

export function requireUnpacked(file: string): void {
  if (/\.(zip|kpp|7z|rar|tar|t?gz|xz|bz2)$/i.test(file)) throw new Failure(`${file} is an archive; unpack it first`);
}

export function remove(entry: string): void {
  try {
    rmSync(entry, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Windows keeps a file that another process holds open, which is no reason to fail.
  }
}

/** Writes each file under a passing name, and renames them only when all are written. */
export function writeWhole(files: Files, { replace = false } = {}): void {
  const taken = replace ? undefined : [...files.keys()].find(exists);
  if (taken) throw new Failure(`${taken} exists, so nothing was written; choose another --out`);
  const draftOf = (file: string): string => path.join(path.dirname(file), `.${process.pid}-${path.basename(file)}`);
  const made: string[] = [];
  try {
    for (const [file, content] of files) {
      attempt(`write ${file}`, () => {
        const folder = mkdirSync(path.dirname(file), { recursive: true });
        made.push(...(folder ? [folder] : []), draftOf(file));
        writeFileSync(draftOf(file), content);
      });
    }
    for (const file of files.keys()) {
      attempt(`write ${file}`, () => renameSync(draftOf(file), file));
      made.push(file);
    }
  } catch (error) {
    made.forEach(remove);
    throw error;
  }
}

export function badScratch(reason: string): Failure {
  const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
  return new Failure(`cannot use the temporary folder ${tmpdir()}: ${reason}; set ${variable} to another`);
}

export function inScratch<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw isSystemError(error) ? badScratch(reasonOf(error)) : error;
  }
}

/** Infinity where the system does not tell. */
export function freeBytes(folder: string): number {
  if (process.platform === 'win32') return Infinity;
  const { blocks, bsize, bavail, bfree } = statfsSync(folder);
  return blocks > 0 ? bsize * (process.getuid?.() === 0 ? bfree : bavail) : Infinity;
}

/** Its path has no symbolic link, as a runtime may resolve one in some of the places where it names a file. */
export function scratchFolder(): string {
  const folder = inScratch(() => realpathSync(mkdtempSync(path.resolve(tmpdir(), 'pizza-delivery-'))));
  process.on('exit', () => remove(folder));
  return folder;
}
