import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/**
 * The folders and files within a folder, from the bottom up. Each may import only those in earlier rows.
 * A file that is not listed may import any of them.
 */
const LAYERS = {
  src: [['model'], ['format', 'solver'], ['explain'], ['judge'], ['cli', 'web']],
  'src/judge': [
    ['mistakes', 'compare.ts', 'jobs.ts'],
    ['trial.ts'],
    ['cases', 'clock.ts', 'narrow.ts', 'observations.ts'],
    ['judge.ts'],
    ['diagnosis', 'kattis'],
    ['report'],
  ],
  'src/judge/diagnosis': [
    ['classifier.ts', 'experiments.ts', 'simplify.ts'],
    ['circumstances.ts', 'finding.ts', 'smaller-files.ts'],
    ['stale-state.ts', 'way-tester.ts'],
    ['causes.ts'],
    ['changes.ts', 'resources.ts', 'shrink.ts'],
    ['recursion.ts', 'wrong-runs.ts'],
    ['examine.ts'],
  ],
  'src/cli': [['io', 'languages'], ['runner'], ['compile'], ['commands']],
  'src/web': [['state', 'controls'], ['map'], ['views', 'panels']],
  'src/web/state': [['case-file.ts'], ['store.ts'], ['meaning.ts'], ['texts.ts']],
};

const isFile = (part) => part.endsWith('.ts');
const importsOf = (part) => (isFile(part) ? `**/${part.replace(/ts$/, 'js')}` : `**/${part}/**`);

/** A part's rule replaces that of its folder, so it repeats what the folder may not import. */
function importRules(folder, inherited) {
  return (LAYERS[folder] ?? []).flatMap((row, index, rows) =>
    row.flatMap((part) => {
      const above = rows
        .slice(index)
        .flat()
        .filter((other) => other !== part);
      const unseen = part === 'web' ? ['**/diagnosis/**', '**/kattis/**', '**/report/**'] : [];
      const patterns = [...inherited, ...unseen, ...above.map(importsOf)];
      const rules = { 'no-restricted-imports': ['error', { patterns }] };
      const own = isFile(part) ? `${folder}/${part}` : `${folder}/${part}/**`;
      const files = [own, ...(part === 'explain' ? ['src/index.ts'] : [])];
      return [{ files, rules }, ...importRules(`${folder}/${part}`, patterns)];
    }),
  );
}

/** Only `cli` may use Node, by an import or by one of its global names. */
const NODE_GLOBALS = 'Buffer process global require module exports __dirname __filename setImmediate clearImmediate';
const NODE_MODULE = `/^(node:|(${builtinModules.filter((name) => !name.includes('/')).join('|')})(\\W|$))/`;
const WITHOUT_NODE = {
  files: ['src/**/*.{ts,tsx}'],
  ignores: ['src/cli/**'],
  rules: {
    'no-restricted-globals': ['error', ...NODE_GLOBALS.split(' ')],
    'no-restricted-properties': [
      'error',
      ...NODE_GLOBALS.split(' ').map((property) => ({ object: 'globalThis', property })),
    ],
    'no-restricted-syntax': [
      'error',
      { selector: `[source.value=${NODE_MODULE}]`, message: 'Only src/cli may use Node.' },
    ],
  },
};

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { process: 'readonly', console: 'readonly', structuredClone: 'readonly' } } },
  {
    files: ['{src,scripts,bench}/**/*.{ts,tsx}'],
    // The AssemblyScript compiler checks the types of this one.
    ignores: ['src/solver/wasm/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['bin/*'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  importRules('src', []),
  WITHOUT_NODE,
);
