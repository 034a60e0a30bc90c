// Builds dist/: the library with its types, the command, the judge submission and the playground.
import { execFileSync } from 'node:child_process';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { buildWasm } from './wasm.js';

const FOR_NODE: BuildOptions = { bundle: true, platform: 'node', format: 'cjs', target: 'node20' };
const FOR_BROWSERS: BuildOptions = { bundle: true, minify: true, target: 'es2022' };

/** The licences of the packages in a bundle, which have to travel with their code. */
async function licences({ inputs }: Metafile): Promise<string> {
  let text = '';
  for (const folder of new Set(Object.keys(inputs).map((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]))) {
    if (!folder) continue;
    const licence = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
    text += `/*! This file includes ${folder.replace(/.*node_modules\//, '')}.\n\n${await readFile(`${folder}/${licence}`, 'utf8')}*/\n`;
  }
  return text;
}

/** Apache-2.0 also asks for the notices of a package. */
async function notices(files: readonly string[]): Promise<string> {
  const texts = files.map(async (file) => `== ${file}\n\n${await readFile(`node_modules/${file}`, 'utf8')}`);
  return (await Promise.all(texts)).join('\n');
}

async function bundled(entry: string, options: BuildOptions = {}): Promise<string> {
  const result = await build({ ...FOR_BROWSERS, ...options, entryPoints: [entry], write: false, metafile: true });
  return result.outputFiles[0].text + (await licences(result.metafile));
}

/** Modules that are imported only when needed, each a bundle of its own. */
const LATE_BUNDLES: Plugin = {
  name: 'late-bundles',
  setup: (context) =>
    context.onResolve({ filter: /\/(dispatch|transpile)\.js$/ }, (imported) => ({
      path: `./${path.basename(imported.path, '.js')}.cjs`,
      external: true,
    })),
};

async function buildCommand(): Promise<void> {
  // CommonJS starts faster than a module.
  const options = {
    ...FOR_NODE,
    supported: { 'dynamic-import': false },
    plugins: [LATE_BUNDLES],
    define: { 'import.meta.url': 'undefined' },
  };
  await writeFile('dist/cli.cjs', `#!/usr/bin/env node\n${await bundled('src/cli/main.ts', options)}`, { mode: 0o755 });
  // Its names stay, for the sake of stack traces.
  await writeFile(
    'dist/dispatch.cjs',
    await bundled('src/cli/dispatch.ts', { ...options, minify: false, minifyWhitespace: true }),
  );
  await writeFile('dist/preload.cjs', await bundled('src/cli/languages/node/preload.ts', FOR_NODE));
  await writeFile('dist/transpile.cjs', await bundled('src/cli/languages/node/transpile.ts', FOR_NODE));
}

async function buildSuite(): Promise<void> {
  const script = await bundled('scripts/suite.ts', FOR_NODE);
  await writeFile('dist/suite.json', execFileSync(process.execPath, { input: script, maxBuffer: Infinity }));
}

async function buildSubmission(): Promise<void> {
  const options = { ...FOR_NODE, format: 'iife', globalName: 'plain', target: 'node16', lineLimit: 120 } as const;
  const alias = { '@exodus/bytes/encoding-lite.js': './scripts/judge-decoder.ts' };
  const code = await bundled('src/cli/plain.ts', { ...options, alias });
  const heading =
    '// Pizza Delivery (Kick Start 2022, Round E), for Node 16 or later. Made by pizza-delivery, MIT licence.';
  // In a module there is no `require`, and in a script no `import` statement.
  const start = `typeof require === 'function' ? main(require) : import('node:module').then((module) => main(module.createRequire(process.execPath)));`;
  await writeFile(
    'dist/submission.cjs',
    `${heading}\nconst main = (require) => {\n${code}plain.solvePlainly('-');\n};\n${start}\n`,
  );
}

async function buildPlayground(): Promise<void> {
  const worker = await bundled('src/web/state/worker.ts');
  const parts: Record<string, string> = {
    style: `<style>${await bundled('src/web/style.css')}</style>`,
    notices: `<!--\n${await notices(['assemblyscript/NOTICE', 'assemblyscript/LICENSE'])}\nThe samples are by Google, under the same licence.\n-->`,
    script: `<script>${await bundled('src/web/main.tsx', { define: { WORKER_SOURCE: JSON.stringify(worker) } })}</script>`,
  };
  const page = await readFile('src/web/page.html', 'utf8');
  await writeFile(
    'dist/playground.html',
    page.replace(/<!-- (style|script|notices) -->/g, (_, part: string) => parts[part]),
  );
}

await rm('dist', { recursive: true, force: true });
await mkdir('dist');
await buildWasm();
await writeFile('dist/index.js', await bundled('src/index.ts', { format: 'esm', minify: false }));
await buildCommand();
await buildSuite();
await buildSubmission();
await buildPlayground();
await writeFile(
  'dist/NOTICES.txt',
  await notices([
    'assemblyscript/NOTICE',
    'assemblyscript/LICENSE',
    'typescript/LICENSE.txt',
    'typescript/ThirdPartyNoticeText.txt',
  ]),
);
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'], {
  stdio: 'inherit',
});
