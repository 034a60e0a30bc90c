// Builds dist/: the library with its types, the command, the judge submission and the playground.
import { execFileSync } from 'node:child_process';
import { chmod, readFile, rm, writeFile } from 'node:fs/promises';
import { build, type BuildOptions } from 'esbuild';
import { buildWasm } from './wasm.js';

const FOR_NODE: BuildOptions = { bundle: true, platform: 'node', format: 'cjs', target: 'node20' };
const FOR_BROWSERS: BuildOptions = { bundle: true, minify: true, target: 'es2022' };

/** The licence of a bundled package, which has to travel with its code. */
async function licenceOf(name: string): Promise<string> {
  return `/*! This file includes ${name}.\n\n${await readFile(`node_modules/${name}/LICENSE`, 'utf8')}*/`;
}

async function bundled(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({ ...FOR_BROWSERS, ...options, entryPoints: [entry], write: false });
  return outputFiles[0].text;
}

async function buildCommand(): Promise<void> {
  // CommonJS starts faster than a module, and the other commands stay in a file of their own.
  await build({
    ...FOR_NODE,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.cjs',
    minify: true,
    banner: { js: '#!/usr/bin/env node' },
    supported: { 'dynamic-import': false },
    plugins: [
      {
        name: 'second-bundle',
        setup: (context) =>
          context.onResolve({ filter: /dispatch\.js$/ }, () => ({ path: './commands.cjs', external: true })),
      },
    ],
  });
  await chmod('dist/cli.cjs', 0o755);
  await build({
    ...FOR_NODE,
    entryPoints: ['src/cli/dispatch.ts'],
    outfile: 'dist/commands.cjs',
    minifyWhitespace: true,
    footer: { js: await licenceOf('pure-rand') },
  });
}

async function buildSubmission(): Promise<void> {
  const options = { ...FOR_NODE, format: 'iife', globalName: 'plain', target: 'node16', lineLimit: 120 } as const;
  const code = await bundled('src/cli/plain.ts', options);
  const heading =
    '// Pizza Delivery (Kick Start 2022, Round E), for Node 16 or later. Made by pizza-delivery, MIT licence.';
  await writeFile('dist/submission.cjs', `${heading}\n${code}plain.solvePlainly('-');\n`);
}

async function buildPlayground(): Promise<void> {
  const worker = await bundled('src/web/worker.ts');
  const parts: Record<string, string> = {
    style: `<style>${await bundled('src/web/style.css')}</style>`,
    script: `<script>${await bundled('src/web/main.tsx', { define: { WORKER_SOURCE: JSON.stringify(worker) } })}${await licenceOf('preact')}</script>`,
  };
  const page = await readFile('src/web/page.html', 'utf8');
  await writeFile(
    'dist/playground.html',
    page.replace(/<!-- (style|script) -->/g, (_, part: string) => parts[part]),
  );
}

await rm('dist', { recursive: true, force: true });
await buildWasm();
await build({ bundle: true, format: 'esm', target: 'es2022', entryPoints: ['src/index.ts'], outfile: 'dist/index.js' });
await buildCommand();
await buildSubmission();
await buildPlayground();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'], {
  stdio: 'inherit',
});
