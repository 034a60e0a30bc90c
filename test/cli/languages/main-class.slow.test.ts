// The ordinary ways to write the entry of a program, on each JDK and in Kotlin.
// JVM_TOOLS names a folder with the conda environments jdk8, jdk25 and kotlin, which .ci/run makes.
import { describe, expect, test } from 'vitest';
import { SAMPLE_ANSWERS } from '../../support/command.js';
import { onSample, QUICK } from '../../support/running.js';

const { JVM_TOOLS } = process.env;
const using = (name) => `export CONDA_PREFIX="${JVM_TOOLS}/${name}"; export PATH="$CONDA_PREFIX/bin:$PATH";`;

function judged(settings, name, text) {
  const { status, stdout, stderr } = onSample({ [name]: text }).shell(
    `${settings} pizza check --json ${QUICK.join(' ')} ${name}`,
  );
  return { status, stderr, ...JSON.parse(stdout || '{}') };
}

const ANSWERS = JSON.stringify(SAMPLE_ANSWERS);
const [PRINT, MISPRINT] = [ANSWERS, ANSWERS.replace('8', '7')].map((text) => `{ System.out.print(${text}); }`);
const [RIGHT, WRONG] = [PRINT, MISPRINT].map((body) => `public static void main(String[] a) ${body}`);

/** Each row has the verdict, and then the class in the note, or for CE the message. The file is Pizza.java or .kt. */
const ON_EVERY_JDK = [
  ['a wrong class before a right one', `class Pizza { ${WRONG} } class Brute { ${RIGHT} }`, 'WA', 'in Pizza'],
  ['a generator first', `class Gen { ${WRONG} } class Main { ${WRONG} } class Pizza { ${RIGHT} }`, 'AC', 'in Pizza'],
  ['a nested generator', `class Z { public static class Pizza { ${WRONG} } ${RIGHT} }`, 'AC', 'in Z'],
  ['a public class', `class Pizza { ${WRONG} } public class Z { ${RIGHT} }`, 'AC', 'in Z'],
  ['Solution', `class Gen { ${WRONG} } class Solution { ${RIGHT} }`, 'AC', 'in Solution'],
  ['the first class', `/* class A */ class Z { ${RIGHT} } class A { ${WRONG} }`, 'AC', 'in Z'],
  ['a class that only calls main', `class Main { void go() { Z.main(null); } } class Z { ${RIGHT} }`, 'AC'],
  ['a public class without main', `public class Pizza { long a = 1L << 40; } class Z { ${RIGHT} }`, 'AC'],
  ['only a nested main', `class Pizza { static class Inner { ${RIGHT} } }`, 'AC'],
  ['an inherited main', `class Base { ${RIGHT} } public class Z extends Base { Runnable r = () -> {}; }`, 'AC'],
  ['an interface in a package', `package a.b; interface Z { static void main(String... a) ${PRINT} }`, 'AC'],
  ['a helper named main', `class Pizza { Pizza(int a) {} void main() {} } enum Z { A; ${RIGHT} }`, 'AC'],
  ['no main', 'class Pizza {}', 'CE', 'Pizza.java: it has no main method that can start'],
  [
    'a private main',
    `public class Z { private static void main(String[] a) ${MISPRINT} } class Brute { ${RIGHT} }`,
    'CE',
    'Pizza.java: the main method of Z cannot start',
  ],
];
const BEFORE_25 = [
  ['a main that is not public', `class Pizza { static void main(String[] a) {} } class Z { ${RIGHT} }`, 'AC', 'in Z'],
  ['a short main', `class Pizza { void main() ${PRINT} }`, 'CE', 'public static void main(String[] args)'],
  ['a short main as a helper', `public class Pizza { void main() {} } class Z { ${RIGHT} }`, 'AC'],
];
const FROM_25 = [
  ['a short main as a helper', `class Pizza { void main() ${MISPRINT} } class Main { ${RIGHT} }`, 'AC', 'in Main'],
  [
    'a short main beside a nested test',
    `class Main { void main() ${PRINT} static class T { ${WRONG} } }`,
    'AC',
    'in Main',
  ],
  ['a short main in the public class', `public class Z { void main() ${PRINT} } class Gen { ${WRONG} }`, 'AC', 'in Z'],
  ['a short main', `class Pizza { void main() ${PRINT} }`, 'AC'],
  ['a short main in a package', `package a; public class Z { static void main() ${PRINT} }`, 'AC'],
  ['a main outside any class', `public record P(int a) {} class Main {} void main() ${PRINT}`, 'AC'],
  ['the same beside a generator', `class Pizza { ${WRONG} } void main() ${PRINT}`, 'AC', 'top-level one'],
];
const inObject = (name, body) => `object ${name} { @JvmStatic fun main(a: Array<String>) ${body} }\n`;
const KOTLIN = [
  ['a top-level main', `// My solution\nfun main() ${PRINT}`, 'AC'],
  ['the same beside an object', `${inObject('Pizza', MISPRINT)}fun main() ${PRINT}`, 'AC', 'top-level one'],
  ['a package', `@file:JvmName("Z")\npackage a.b\nfun main(a: Array<String>) ${PRINT}`, 'AC'],
  ['a package with a space', `package \`kick start\`\nfun main() ${PRINT}`, 'AC'],
  ['two objects', inObject('Pizza', MISPRINT) + inObject('Brute', PRINT), 'WA', 'in Pizza'],
  ['a companion object', `class Z { companion ${inObject('', PRINT)} }`, 'AC'],
  ['no main', 'fun solve() {}', 'CE', 'Pizza.kt: it has no main method that can start'],
];

describe.each([
  ["the system's JDK", undefined, 'Pizza.java', ON_EVERY_JDK],
  ['JDK 8', 'jdk8', 'Pizza.java', [...ON_EVERY_JDK, ...BEFORE_25]],
  ['JDK 25', 'jdk25', 'Pizza.java', [...ON_EVERY_JDK, ...FROM_25]],
  ['Kotlin', 'kotlin', 'Pizza.kt', KOTLIN],
])('on %s', (_, tools, name, rows) => {
  test.skipIf(tools && !JVM_TOOLS).each(rows)('%s', (_, text, verdict, words) => {
    const report = judged(tools ? using(tools) : '', name, text);
    expect(report.verdict, report.stderr || report.failure?.stderr).toBe(verdict);
    const notes = report.notes.filter((note) => note.includes('main method'));
    if (verdict === 'CE') expect(report.failure.stderr).toContain(words);
    else expect(notes).toEqual(words ? [expect.stringContaining(`${words} was started`)] : []);
  });
});

test.runIf(JVM_TOOLS)('a javac that is newer than java is no verdict', () => {
  const settings = `mkdir bin; ln -s "${JVM_TOOLS}/jdk25/bin/javac" bin; ${using('jdk8')} PATH=$PWD/bin:$PATH`;
  expect(judged(settings, 'Pizza.java', `class Pizza { ${RIGHT} }`)).toEqual({
    status: 2,
    stderr: expect.stringContaining('UnsupportedClassVersionError'),
  });
});

test('run starts the same class, and says which', () => {
  const { run } = onSample({ 'Pizza.java': `class Gen { ${WRONG} } class Pizza { ${RIGHT} }` });
  expect(run(['run', 'Pizza.java'])).toMatchObject({
    stdout: SAMPLE_ANSWERS,
    stderr: expect.stringContaining('in Pizza was started'),
  });
});
