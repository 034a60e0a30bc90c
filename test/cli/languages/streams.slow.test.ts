// C and C++ streams that are mixed without synchronisation.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, folder, ids } from '../../support/command.js';

const UNSYNCED = ['  int cases;', '  ios::sync_with_stdio(false);\n  int cases;'];
const READS = ['cin >> op[d] >> k[d];', 'scanf(" %c %d", op + d, k + d);'];
const WRITES = [
  '    cout << "Case #"',
  '    if (answer == UNREACHED) cout << "Case #" << i << ": ", puts("IMPOSSIBLE");\n    else cout << "Case #"',
];
const HARMLESS = ['    cout << "Case #"', '    printf("%s", "");\n    cout << "Case #"'];
const TRUNCATES = [' - (coins % k < 0)', ''];

function changed(...changes) {
  let text = `#include <cstdio>\n${readFileSync('examples/textbook.cpp', 'utf8')}`;
  for (const [from, to] of changes) {
    expect(text).toContain(from);
    text = text.replace(from, to);
  }
  return folder({ 'a.cpp': text });
}

test.each([
  ['reads', READS],
  ['writes', WRITES],
])('a program that %s through both is told so, and nothing else', (_, change) => {
  const here = changed(UNSYNCED, change);
  const report = check([], 'a.cpp', here);
  expect([ids(report), report.sanitizer, report.notes]).toEqual([['mixed-streams'], null, []]);
  expect(here.run(['check', 'a.cpp']).stdout).not.toMatch(/missing|debug lines/);
});

test('a program that mixes them without harm is told of its own mistake', () => {
  expect(ids(check([], 'a.cpp', changed(UNSYNCED, HARMLESS, TRUNCATES)))).toEqual(['truncating-division']);
});
