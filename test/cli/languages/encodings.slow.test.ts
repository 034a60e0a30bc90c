// Sources that were not saved as UTF-8.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, SAMPLE_ANSWERS } from '../../support/command.js';
import { onSample, QUICK } from '../../support/running.js';

/** A Korean word in CP949. */
const WORD = '\xb0\xfa\xc1\xa6';
const ANSWERS = JSON.stringify(SAMPLE_ANSWERS);
const JAVA = `class Main { public static void main(String[] a) { System.out.print(${ANSWERS}); } }`;
const reportOn = (name, text, encoding = 'latin1') =>
  check(QUICK, name, onSample({ [name]: Buffer.from(text, encoding) }));

test.each([
  ['a.cpp', `// ${WORD}\n${readFileSync('examples/textbook.cpp', 'utf8')}`],
  ['a.java', `// ${WORD}\n${JAVA}`],
  ['a.py', `# ${WORD}\nprint(${ANSWERS})`],
  ['a.py', `# coding: cp949\n${WORD} = ${ANSWERS}\nprint(${WORD})`],
  ['a.go', `// ${WORD}\npackage main\nimport "fmt"\nfunc main() { fmt.Print(${ANSWERS}) }`],
  ['a.py', `\ufeffprint(${ANSWERS})`, 'utf16le'],
])('%s passes (%#)', (name, text, encoding) => {
  expect(reportOn(name, text, encoding).verdict).toBe('AC');
});

test.each([
  ['a.java', `package ${WORD}3;\n${JAVA}`, true],
  ['a.java', `package ${WORD}3;\n${JAVA}}`, true],
  ['a.ts', `let ${WORD} = 1;`, true],
  ['a.py', [...`print(${ANSWERS})`].join('\0'), true],
  ['a.java', `${JAVA}} // ${WORD}`, false],
])('the CE of %s with %j is put down to its encoding: %s', (name, text, isCause) => {
  const notes = isCause ? [expect.stringContaining('save the file as UTF-8')] : [];
  expect(reportOn(name, text)).toMatchObject({ verdict: 'CE', notes });
});
