// Runs the examples in the docs: each `console` block, and each `js` block against its `// →` comments.
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folder } from './support/command.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocks = (language) =>
  pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, text]) => [
      page,
      text,
    ]),
  );

function checkout(files) {
  const here = folder({ 'node_modules/.keep': '', ...files });
  symlinkSync(path.resolve('examples'), here.at('examples'));
  symlinkSync(path.resolve('.'), here.at('node_modules/pizza-delivery'));
  return here;
}

test.for(blocks('console'))('a command in %s prints what is shown', ([, text], { skip }) => {
  const { shell } = checkout();
  skip(text.includes('python3') && shell('python3 --version').status !== 0, 'Python is not installed');
  for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    expect(shell(`${command.replace(/pizza-delivery|npm start -s --/g, 'pizza')} 2>&1`).stdout).toBe(output);
  }
});

test.each(blocks('js'))('the code in %s prints what is shown', (_, text) => {
  const shown = [...text.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
  expect(checkout({ 'example.mjs': text }).node(['example.mjs'])).toEqual({ status: 0, stdout: shown, stderr: '' });
});
