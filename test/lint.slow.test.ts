import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const linter = new ESLint();

test.each([
  "export { readFileSync } from 'fs';",
  "import 'fs/promises';",
  "export const os = import('node:os');",
  'export const { argv } = process;',
  'export const { argv } = globalThis.process;',
  "export const bytes = Buffer.from('');",
])('the linter allows %j in cli alone', async (text) => {
  const refusedIn = async (filePath) => (await linter.lintText(text, { filePath }))[0].errorCount > 0;
  for (const file of ['src/model/limits.ts', 'src/index.ts', 'src/web/main.tsx'])
    expect(await refusedIn(file), file).toBe(true);
  expect(await refusedIn('src/cli/suite.ts')).toBe(false);
});
