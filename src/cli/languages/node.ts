// JavaScript and TypeScript, on the Node that runs this tool.
import path from 'node:path';
import { compileFunction } from 'node:vm';
import type { Language, Messages, Prepared, PreparedFile, Runtime } from './language.js';

/** On Windows, a program's stack is fixed when it is linked. */
const NODE_EXE_STACK_MIB = 8;
/** Node may use this many KiB of each MiB, as it must notice the end of its stack before the system does. */
const USABLE_STACK = 900;

/** How V8 refuses `import`, `export` and `import.meta` in a script. */
const MODULE_SYNTAX = /outside a module|Unexpected token 'export'/;

/** The line and the words of the first syntax error that the text has as a script. */
function scriptError(text: string): string | undefined {
  try {
    compileFunction(text, [], { filename: 'line' });
    return undefined;
  } catch (error) {
    const { message, stack = '' } = error as Error;
    return `${stack.split('\n')[0]} ${message}`;
  }
}

/** Whether the first thing that keeps the source from being a script is the syntax of a module, and not a slip. */
function isModule(source: string): boolean {
  const text = source.replace(/^#!/, '//');
  const error = scriptError(text);
  if (error === undefined) return false;
  if (MODULE_SYNTAX.test(error)) return true;
  // Only a module may `await` at the top level. V8 has many messages for that, so two trials find it instead.
  const isCausedByAwait = scriptError(text.replace(/\bawait\b/g, '')) !== error;
  // This trial rules out an `await` in a function that lacks `async`, which is a slip in a module too.
  return isCausedByAwait && scriptError(`async () => { ${text}\n}`) !== error;
}

/** The ending overrules any package.json above the file. */
function fromJavaScript(text: string, stem: string, ending: string): PreparedFile {
  return { name: stem + (ending === '.mjs' || isModule(text) ? '.mjs' : '.cjs'), text };
}

async function fromTypeScript(text: string, stem: string): Promise<Prepared> {
  const { transpile } = await import('./node/transpile.js');
  const script = transpile(text, stem, 'script');
  if (script.error) return { error: script.error };
  const { code, sourceLine } = isModule(script.code) ? transpile(text, stem, 'module') : script;
  return { ...fromJavaScript(code, stem, ''), sourceLine };
}

const RUNTIME: Runtime = {
  variables: ({ env, sizes }) => ({
    // Colour codes around numbers.
    FORCE_COLOR: undefined,
    ...(sizes && { NODE_OPTIONS: `--max-old-space-size=${sizes.heap} ${env.NODE_OPTIONS ?? ''}` }),
  }),
  // Node 24 would take 192 MB for young objects, on top of the heap. Node 16 refuses this flag in NODE_OPTIONS.
  flags: () => ['--max-semi-space-size=16', '--require', path.join(__dirname, 'preload.cjs')],
  filledOurHeap: (stderr, { command, env }) =>
    stderr.includes('JavaScript heap') && !/max.old.space.size/.test([env.NODE_OPTIONS, ...command].join()),
};

const MESSAGES: Messages = { noise: /^\s+at .*node:|^Node\.js v/, outOfMemory: /JavaScript heap out of memory/ };

const SHARED = {
  install: 'node',
  tiny: 'console.log("ok")',
  locate: (recipe) => ({ ...recipe, interpreter: process.execPath }),
  stackSize: ({ stack }) => (process.platform === 'win32' ? NODE_EXE_STACK_MIB : stack) * USABLE_STACK,
  runtime: RUNTIME,
  missingPart: (message) => /Cannot find (?:module|package) '(.+?)'/.exec(message)?.[1],
} satisfies Partial<Language>;

export const JAVASCRIPT: Language = {
  ...SHARED,
  name: 'JavaScript',
  endings: ['.js', '.cjs', '.mjs'],
  recipes: [{ makes: 'nothing', build: 'node --check {source}', run: 'node --stack-size={stack} {script}' }],
  messages: MESSAGES,
  prepare: fromJavaScript,
};

export const TYPESCRIPT: Language = {
  ...SHARED,
  name: 'TypeScript',
  endings: ['.ts', '.cts', '.mts'],
  recipes: [
    {
      makes: 'nothing',
      build: 'node --check {source}',
      run: 'node --enable-source-maps --stack-size={stack} {script}',
    },
  ],
  messages: { ...MESSAGES, place: /\w\.\w+\(\d+,\d+\)/ },
  prepare: fromTypeScript,
};
