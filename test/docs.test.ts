import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { blocks, checkout, expectAsShown, needsCompiler, PAGES } from './support/docs.js';

test.each(blocks('console').filter((block) => !needsCompiler(block)))(
  'a command in %s prints what is shown',
  expectAsShown,
);

test.each(blocks('js'))('the code in %s prints what is shown', (_, text) => {
  const shown = [...text.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
  expect(checkout({ 'example.mjs': text }).node(['example.mjs'])).toEqual({ status: 0, stdout: shown, stderr: '' });
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  for (const [link, file, anchor] of readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
    const target = file ? path.join(path.dirname(page), file) : page;
    expect(existsSync(target), link).toBe(true);
    const headings = readFileSync(target, 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
    if (anchor)
      expect(
        headings.map((text) =>
          text
            .toLowerCase()
            .replaceAll(' ', '-')
            .replace(/[^\w-]/g, ''),
        ),
      ).toContain(anchor);
  }
});
