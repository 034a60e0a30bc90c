import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folder, SAMPLE } from './support/command.js';
import { blocks, expectAsShown, needsCompiler } from './support/docs.js';

test.each(blocks('console').filter(needsCompiler))('a check in %s prints what is shown', expectAsShown);

test("the lesson's three lines print the table as explain does", () => {
  const [[, lines]] = blocks('cpp');
  const source = readFileSync('examples/textbook.cpp', 'utf8')
    .replace('best[start][0] = 0;', (line) => `${line}\n${lines.replace('minute', '0')}`)
    .replace('best.swap(next);', (line) => `${line}\n${lines}`);
  const { shell } = folder({ 'a.cpp': source, 's.in': SAMPLE });
  expect(shell('pizza run a.cpp < s.in').stderr).toBe(shell('pizza explain --table --lines s.in').stdout);
});
