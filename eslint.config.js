import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Each floor of src/ may import only those below it, and only the command line may use Node. */
const forbid = (files, folders) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns: ['node:*', ...folders.map((folder) => `**/${folder}/**`)] }],
  },
});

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
  forbid(['src/model/**'], ['format', 'solver', 'explain', 'judge', 'cli', 'web']),
  forbid(['src/format/**'], ['solver', 'explain', 'judge', 'cli', 'web']),
  forbid(['src/solver/**'], ['format', 'explain', 'judge', 'cli', 'web']),
  forbid(['src/explain/**'], ['judge', 'cli', 'web']),
  forbid(['src/judge/**', 'src/index.ts'], ['cli', 'web']),
  forbid(['src/web/**'], ['cli']),
);
