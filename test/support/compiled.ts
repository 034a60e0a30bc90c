import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll } from 'vitest';

/** Builds a C++ file of test/programs for the tests of one file. Returns its command for some arguments. */
export function compiled(name) {
  const folder = mkdtempSync(path.join(tmpdir(), 'pizza-built-'));
  const binary = path.join(folder, name);
  beforeAll(() => void execFileSync('g++', ['-O2', '-o', binary, `test/programs/${name}.cpp`]));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (args) => [binary, ...args.split(' ')];
}
