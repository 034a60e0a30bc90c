// Compiles src/solver/core to WebAssembly, with the 64-bit primitives in place of those on bigint.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import asc from 'assemblyscript/asc';

const OPTIONS = '-O3 --runtime stub --enable simd --noAssert --use abort= --initialMemory 16 --outFile kernel.wasm';

/** Bundles keep a comment of this form. */
const NOTICE =
  '/*! Includes runtime code of AssemblyScript, by its authors, under Apache-2.0: https://www.apache.org/licenses/LICENSE-2.0 */';

export async function buildWasm(): Promise<void> {
  let binary: Uint8Array | undefined;
  const { error } = await asc.main(['src/solver/core/kernel.ts', ...OPTIONS.split(' ')], {
    stderr: process.stderr,
    async readFile(name, folder) {
      const file = path.resolve(folder, name.replace(/core[\\/]primitives\./, 'wasm/primitives.'));
      const source = await readFile(file, 'utf8').catch(() => null);
      // AssemblyScript wants its imports without an ending.
      return source?.replaceAll(".js';", "';") ?? null;
    },
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw new Error('AssemblyScript failed', { cause: error });
  await mkdir('build', { recursive: true });
  // Node's `atob` is slow, and browsers have no `Buffer`.
  const bytes = `typeof Buffer === 'function' ? Buffer.from(text, 'base64') : Uint8Array.from(atob(text), (one) => one.charCodeAt(0))`;
  await writeFile(
    'build/wasm.ts',
    `${NOTICE}\nconst text = '${Buffer.from(binary).toString('base64')}';\nexport const WASM_BYTES = ${bytes};\n`,
  );
}
