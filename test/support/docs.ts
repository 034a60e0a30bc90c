// The examples in the docs: each `console` block, and each `js` block with its `// →` comments.
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { folder } from './command.js';

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const blocks = (language) =>
  PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, text]) => [
      page,
      text,
    ]),
  );

export const needsCompiler = ([, text]) => /check .*\.(py|cpp)/.test(text);

export function checkout(files) {
  const here = folder({ 'node_modules/.keep': '', ...files });
  symlinkSync(path.resolve('examples'), here.at('examples'));
  symlinkSync(path.resolve('.'), here.at('node_modules/pizza-delivery'));
  return here;
}

/** Without what depends on the machine: times, memory and paths. */
const steady = (text) =>
  text
    .replace(/(?<=points) {3}.*/g, '')
    .replace(/See .*docs./g, 'See ')
    .replace(/node '?\S+cli\.cjs'?/g, 'pizza-delivery');

export function expectAsShown(_, text) {
  const { shell } = checkout();
  for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const { stdout } = shell(`${command.replace(/pizza-delivery|npm start -s --/g, 'pizza')} 2>&1`);
    expect(steady(stdout)).toBe(steady(output));
  }
}
