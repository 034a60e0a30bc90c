// Commands as the user would type them.
import path from 'node:path';
import which from 'which';

export const ON_WINDOWS = process.platform === 'win32';

function quoted(word: string): string {
  if (!ON_WINDOWS) return /^[\w./:=+,@%-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  // Backslashes count only before a quote.
  return /^[\w./:=+,@\\-]+$/.test(word) ? word : `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;
}

export function shellLine(words: readonly string[]): string {
  return words.map(quoted).join(' ');
}

/** From the current folder, if the file lies below it. */
export function shortPath(file: string): string {
  const relative = path.relative('.', file);
  return relative.startsWith('..') ? file : relative;
}

/** How to start this tool again. The path that npx or an npm script sets does not last. */
export function ownCommand(): string[] {
  const found = which.sync('pizza-delivery', { nothrow: true });
  return found && !found.includes('node_modules') ? ['pizza-delivery'] : ['node', shortPath(process.argv[1])];
}
