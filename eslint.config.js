import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/**
 * The parts of a folder, from the bottom up. A part may import only those in earlier rows, and the loose files
 * of a folder tie its parts together.
 */
const LAYERS = {
  src: [['model'], ['format', 'solver'], ['explain'], ['judge'], ['cli', 'web']],
  'src/judge': [['mistakes'], ['cases'], ['diagnosis', 'kattis'], ['report']],
  'src/cli': [['io'], ['runner'], ['commands']],
  'src/web': [['state', 'controls'], ['map'], ['views', 'panels']],
};

/** A part's rule replaces that of its folder, so it repeats what the folder may not import. */
function importRules(folder, inherited) {
  return (LAYERS[folder] ?? []).flatMap((row, index, rows) =>
    row.flatMap((part) => {
      const above = rows
        .slice(index)
        .flat()
        .filter((other) => other !== part);
      const node = folder === 'src' && part !== 'cli' ? ['node:*'] : [];
      const unseen = part === 'web' ? ['**/diagnosis/**', '**/kattis/**', '**/report/**'] : [];
      const patterns = [...inherited, ...node, ...unseen, ...above.map((other) => `**/${other}/**`)];
      const rules = { 'no-restricted-imports': ['error', { patterns }] };
      const files = [`${folder}/${part}/**`, ...(part === 'explain' ? ['src/index.ts'] : [])];
      return [{ files, rules }, ...importRules(`${folder}/${part}`, patterns)];
    }),
  );
}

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
);
