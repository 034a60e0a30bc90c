// Needs the compilers that .ci/run installs.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { AMPLE_TIME, check, CLI, folder, SAMPLE, SAMPLE_ANSWERS } from '../../support/command.js';

const SUBMISSION = 'dist/submission.cjs';

test.each([
  ['test/programs/stack.c', 'floor(', 'trunc('],
  ['examples/textbook.cpp', ' - (coins % k < 0)', ''],
  ['examples/textbook.py', 'coins // k', 'int(coins / k)'],
  ['test/programs/any-name.java', 'Math.floorDiv(v, k[d])', 'v / k[d]'],
  ['examples/textbook.ts', 'Math.floor(coins', 'Math.trunc(coins'],
  ['test/programs/map_test.go', 'math.Floor', 'math.Trunc'],
  ['test/programs/my.try.rs', 'i64::div_euclid(v, k)', 'v / k'],
])('%s passes, and fails once its division truncates', (file, right, wrong) => {
  const name = path.basename(file);
  const text = readFileSync(file, 'utf8');
  const here = folder({ [name]: text, [`wrong/${name}`]: text.replace(right, wrong), [`bad/${name}`]: `${text}\n)` });
  const notes = name.endsWith('.py') ? [expect.stringContaining('Submit it as PyPy')] : [];
  expect(check(AMPLE_TIME, name, here)).toMatchObject({ status: 0, verdict: 'AC', points: 37, notes, sanitizer: null });

  const { failure, ...report } = check([], `wrong/${name}`, here);
  expect(report).toMatchObject({ status: 1, verdict: 'WA', points: 0 });
  expect(failure).toMatchObject({ likelyCause: { id: 'truncating-division' }, shrinking: 'finished' });
  expect(here.shell(failure.saved.command.replace(/^pizza-delivery/, 'pizza')).stdout).toBe(failure.actual);

  expect(check([], `bad/${name}`, here)).toMatchObject({
    status: 1,
    verdict: 'CE',
    points: 0,
    failure: { stderr: expect.stringContaining(`bad/${name}`) },
  });
});

test('a program in a newer standard passes', () => {
  const print = JSON.stringify(SAMPLE_ANSWERS);
  const here = folder({
    'a.cpp': `#include <bits/stdc++.h>\nint main() { if (std::string("ab").contains('a')) std::cout << ${print}; }`,
    'a.rs': `fn main() { if let Some(a) = Some(1) && a > 0 { print!(${print}); } }`,
    'typo.rs': 'fn main() {\nif let Some(a) = Some(1) && a > 0 {}\ntypo();\n}',
    'type.rs': 'fn all(text: &str) -> impl Iterator<Item = u8> { text.bytes() }\nfn main() { let _: u8 = "typo"; }',
    's.in': SAMPLE,
  });
  const hasEdition = /^rustc 1\.(8[89]|9\d|\d{3})/.test(here.shell('rustc --version').stdout);
  expect(check(['--data', 's.in'], 'a.cpp', here)).toMatchObject({ verdict: 'AC', notes: [] });
  expect(check(['--data', 's.in'], 'a.rs', here).verdict).toBe(hasEdition ? 'AC' : 'CE');
  if (hasEdition) expect(check([], 'typo.rs', here).failure.stderr).toMatch(/^error.*typo/);
  if (hasEdition) expect(check([], 'type.rs', here).failure.stderr).toMatch(/^(?![^]*E0700)[^]*typo/);
});

test('a Go cache that cannot be written is no verdict', () => {
  const { shell } = folder({ 'a.go': 'package main\nfunc main() {}' });
  expect(shell('GOCACHE=/dev/null/cache pizza check a.go')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('build cache'),
  });
});

test('JavaScript: our own submission passes, the worst cases too, and fails once it is damaged', () => {
  const text = readFileSync(SUBMISSION, 'utf8');
  const here = folder({ 'a.js': text, 'b.js': text.replace('"IMPOSSIBLE"', '"0"') });
  expect(check(['--worst'], 'a.js', here)).toMatchObject({ points: 37, passed: { cases: 2300 } });
  expect(check([], 'b.js', here)).toMatchObject({ verdict: 'WA', points: 15 });
});

test('the Python example passes on CPython too', () => {
  expect(check(AMPLE_TIME, ['python3', path.resolve('examples/textbook.py')]).points).toBe(37);
});

const ANSWERS = JSON.stringify(SAMPLE_ANSWERS);
const cpp = (body) => `#include <fstream>\n#include <iostream>\n#include <vector>\nint main() { ${body} }`;
const java = (body) => `class Main { public static void main(String[] a) { ${body} System.out.print(${ANSWERS}); } }`;

test.each([
  ['opens /dev/stdout', 'a.cpp', cpp(`std::ofstream("/dev/stdout") << ${ANSWERS};`), 'AC'],
  [
    'uses files off the judge',
    'a.cpp',
    cpp(`\n#if !defined(ONLINE_JUDGE) || !defined(BOJ)\nreturn 1;\n#endif\nstd::cout << ${ANSWERS};`),
    'AC',
  ],
  [
    'uses files off the judge',
    'a.java',
    java('if (Integer.getInteger("ONLINE_JUDGE") + Integer.getInteger("BOJ") != 2) return;'),
    'AC',
  ],
  [
    'writes a byte that is no UTF-8',
    'a.py',
    `import sys\nassert sys.stdin.errors == sys.stdout.errors == "surrogateescape"\nprint(${ANSWERS})`,
    'AC',
  ],
  [
    'holds 1.5 GB',
    'a.cpp',
    cpp(`std::vector<char> v(1500 << 20, 1); std::cout << ${ANSWERS} << (v[std::cin.get()] ? "" : "?");`),
    'MLE',
  ],
  ['holds 800 MB', 'a.java', java('long[] v = new long[100_000_000]; java.util.Arrays.fill(v, 1);'), 'AC'],
  ['holds 1.5 GB', 'a.java', java('long[][] v = new long[1500][130_000];'), 'MLE'],
  ['holds 1.5 GB', 'a.js', 'const v = []; for (let i = 0; i < 190; i++) v.push(new Array(1e6).fill(0.5))', 'MLE'],
])('a program that %s (%s)', (_, name, text, verdict) => {
  const here = folder({ [name]: text, 's.in': SAMPLE });
  expect(check(['--data', 's.in', '--shrink-time', '0'], name, here).verdict).toBe(verdict);
});

/** A check with only these commands, each a shell script, and the linker's tools on the path. */
function withTools(tools, name, text, options = ['--data', 's.in', '--shrink-time', '0']) {
  const scripts = Object.entries(tools).map(([tool, body]) => [
    `bin/${tool}`,
    `#!/bin/sh\nPATH=${process.env.PATH}\n${body}`,
  ]);
  const here = folder({ [name]: text, 's.in': SAMPLE, ...Object.fromEntries(scripts) });
  const { status, stdout, stderr } = here.shell(
    `chmod +x bin/*; PATH=$PWD/bin pizza check --json ${options.join(' ')} ${name}`,
  );
  return { status, stderr, ...JSON.parse(stdout || '{}') };
}

test('clang with libc++ gets bits/stdc++.h, for the sanitizers too', () => {
  const text = `#include <bits/stdc++.h>\nint main() { int a[2] = {}; volatile int i = 2, x = a[i]; std::cout << ${ANSWERS}; }`;
  expect(withTools({ 'clang++': 'clang++ -stdlib=libc++ "$@"' }, 'a.cpp', text)).toMatchObject({
    verdict: 'AC',
    sanitizer: expect.stringMatching(/^a\.cpp:2: index 2 out of bounds/),
  });
});

test.each([
  [
    'clang++ -stdlib=libc++',
    'std::cin >> a; scanf("%d", &a);',
    [expect.stringMatching(/^It mixes C and C\+\+ streams/)],
  ],
  ['clang++ -stdlib=libc++', 'std::cin >> a;', []],
  ['clang++', 'std::cin >> a; scanf("%d", &a);', []],
])('under %s, an AC of %j has the notes %j', (compiler, reading, notes) => {
  const text = cpp(`int a; std::ios::sync_with_stdio(!std::cin.tie(0)); ${reading} std::cout << ${ANSWERS};`);
  expect(withTools({ 'clang++': `${compiler} "$@"` }, 'a.cpp', text)).toMatchObject({ verdict: 'AC', notes });
});

test("a compiler without C++20 reports the user's error", () => {
  const old = `case "$*" in *++20*) echo "g++: error: unrecognized command line option '-std=gnu++20'" >&2; exit 1;; esac; g++ "$@"`;
  expect(withTools({ 'g++': old }, 'a.cpp', 'int main() { int a }').failure.stderr).toMatch(/a\.cpp:1:.*expected/);
});

test.each([
  ['is full', 'echo "error writing to x.s: No space left on device" >&2; exit 1'],
  ['lets nothing run', 'g++ "$@" && chmod -x main'],
])('a temporary folder that %s is no verdict', (_, body) => {
  expect(withTools({ 'g++': body }, 'a.cpp', cpp(''))).toEqual({
    status: 2,
    stderr: expect.stringContaining('TMPDIR'),
  });
});

test.each([
  ['g++ -nostdinc++ "$@"', 'a.cpp', cpp(''), 'iostream'],
  ['gcc -nostdinc "$@"', 'a.c', '#include <stdio.h>\nint main() {}', 'stdio.h'],
  ['g++ "$@" -lmissing', 'a.cpp', '#include <span>\nstd::span<int> all;\nint main() {}', '-lmissing'],
  ['rustc "$@" -C linker=missing', 'a.rs', 'fn main() { let gen = 1; print!("{gen}"); }', 'linker `missing`'],
])('the tool "%s" is broken, and gives no verdict', (body, name, text, words) => {
  const tools = { [body.split(' ')[0]]: body };
  expect(withTools(tools, name, text)).toEqual({ status: 2, stderr: expect.stringContaining(words) });
});

test('a wrong GOROOT is no verdict', () => {
  const { shell } = folder({ 'a.go': 'package main\nimport "fmt"\nfunc main() { fmt.Print() }', 'empty/.keep': '' });
  expect(shell('GOROOT="$PWD/empty" pizza check a.go').status).toBe(2);
});

test.each([
  ['a.py', 'match 1:\n  case 1: pass\nx = = 1', /line 3/],
  ['a.py', 'return\nmatch 1:\n  case 1: pass', /line 1[^]*outside function/],
  [
    'a.cpp',
    '#include <string>\nbool a = std::string().contains(1);\nint main() { typo; }',
    /^(?![^]*contains)[^]*typo/,
  ],
  ['a.cpp', '#include <string>\nint b = typo;\nbool a = std::string().contains(1);', /^(?![^]*contains)[^]*typo/],
  ['a.cpp', 'int requires;\nint main() { typo; }', /^(?![^]*requires)[^]*typo/],
  ['a.rs', 'fn main() {\ntypo();\nlet gen = 1;\n}', /^(?![^]*keyword)[^]*typo/],
  ['a.rs', 'fn main() {\nlet v = vec![1]; drop(v); drop(v);\nlet gen = 1;\n}', /^(?![^]*keyword)[^]*moved value/],
])("the CE of %s is about the user's slip: %j", (name, text, message) => {
  expect(check([], name, folder({ [name]: text })).failure.stderr).toMatch(message);
});

test('run leaves the stderr of Java empty, and gives it the heap of a check', () => {
  const text = java('System.out.println(Runtime.getRuntime().maxMemory() >> 25);');
  const { shell } = folder({ 'Main.java': text });
  expect(shell('JAVA_TOOL_OPTIONS=-Xmx80m pizza run --memory-limit 256 Main.java')).toEqual({
    status: 0,
    stdout: `5\n${SAMPLE_ANSWERS}`,
    stderr: '',
  });
});

test('run says so too where the temporary folder lets nothing run', () => {
  const here = folder({
    'bin/g++': `#!/bin/sh\nPATH=${process.env.PATH}\ng++ "$@" && chmod -x main`,
    'a.cpp': cpp(''),
  });
  expect(here.shell('chmod +x bin/*; PATH=$PWD/bin pizza run a.cpp')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/programs cannot run there.*TMPDIR/),
  });
});

test('a compiler speaks English in any locale', () => {
  const { shell } = folder({ 'a.cpp': 'int main() { return missing; }' });
  const inGerman = 'localedef -i de_DE -f UTF-8 ./de_DE.UTF-8; export LOCPATH="$PWD" LC_ALL=de_DE.UTF-8 LANGUAGE=de;';
  expect(shell(`${inGerman} g++ a.cpp`).stderr).toContain('Fehler');
  expect(shell(`${inGerman} pizza check a.cpp`).stdout).toMatch(/a\.cpp:1:21: error: .missing. was not declared/);
});

test('Java runs from a temporary folder with a colon in its name', () => {
  const { shell } = folder({ 'Main.java': java(''), 's.in': SAMPLE, 'a:b/.keep': '' });
  expect(shell('TMPDIR=a:b pizza check --data s.in Main.java').stdout).toMatch(/^AC[^]* -cp \. Main\n/);
  expect(shell('TMPDIR=a:b pizza run Main.java').stdout).toBe(SAMPLE_ANSWERS);
});

test('javac speaks English too', () => {
  const { shell } = folder({ 'Main.java': java('missing();') });
  const inJapanese = 'localedef -i ja_JP -f UTF-8 ./ja_JP.UTF-8; export LOCPATH="$PWD" LC_ALL=ja_JP.UTF-8;';
  expect(shell(`${inJapanese} javac Main.java`).stderr).toContain('エラー');
  expect(shell(`${inJapanese} pizza check Main.java`).stdout).toContain('Main.java:1: error: cannot find symbol');
});

test.each(['LANG', 'LC_TIME'])('a compiler keeps the encoding of LC_ALL where %s is not installed', (variable) => {
  const { shell } = folder({ 'a.java': java('').replace('class Main', 'public class 피자'), 's.in': SAMPLE });
  expect(shell(`${variable}=xx_XX.UTF-8 LC_ALL=C.UTF-8 pizza check --data s.in a.java`).stdout).toMatch(/^AC/);
});

const PYTHON = `import sys\nassert sys.stdin.readline() == "3\\n" and (read := True)\n"\\d"\nprint(read and ${ANSWERS})`;
const JAVA = java('System.out.printf("Case #%d: 8 Case #2: %S Case #3: 1", 1, "impossible"); System.exit(0);');
const IN_LOCALE = (name) => `localedef -i ${name} -f UTF-8 ./${name}.UTF-8; export LOCPATH="$PWD" LC_ALL=${name}.UTF-8`;

test.each([
  [IN_LOCALE('fa_IR'), 'a.java', JAVA.replace('class Main', 'public class 피자')],
  [IN_LOCALE('tr_TR'), 'a.java', JAVA],
  ['export _JAVA_OPTIONS=-Duser.language=tr', 'a.java', JAVA],
  ['export JAVA_TOOL_OPTIONS=-Xmn256m', 'a.java', JAVA],
  ['export JAVA_TOOL_OPTIONS=-Xms1g', 'a.java', JAVA],
  ['export _JAVA_OPTIONS="-XX:+UseSerialGC -Xmx64m"', 'a.java', JAVA],
  ['mkdir é; export LC_ALL=C TMPDIR=é', 'a.java', JAVA],
  ['export LC_ALL=xx_XX.UTF-8', 'a.cpp', cpp(`std::cout.imbue(std::locale("")); std::cout << ${ANSWERS};`)],
  ['export PYTHONIOENCODING=utf-16 PYTHONOPTIMIZE=1 PYTHONWARNINGS=error PYTHONINSPECT=1', 'a.py', PYTHON],
  [
    'printf "GOARCH=386\\nGOFLAGS=-buildmode=archive" > go.env; export GOENV="$PWD/go.env" GOOS=windows GOFLAGS=-mod=vendor',
    'a.go',
    `package main\nimport "fmt"\nfunc main() { fmt.Print(${ANSWERS}) }`,
  ],
])('a right program passes after: %s (%s)', (settings, name, text) => {
  const { shell } = folder({ [name]: text, 's.in': SAMPLE });
  expect(shell(`${settings}; pizza check --data s.in ${name}`).stdout).toMatch(/^AC/);
});

test.each(['g++', 'clang++'])('a second delete is told at its line under %s, in a file named e.cpp', (compiler) => {
  const text = 'int main() {\n  int* volatile twice = new int[9];\n  delete[] twice;\n  delete[] twice;\n}';
  expect(withTools({ [compiler]: `${compiler} "$@"` }, 'e.cpp', text).sanitizer).toBe(
    'e.cpp:4: memory that is freed twice\n  delete[] twice;',
  );
});

test("a full heap is told with its size and the user's line", () => {
  const { stdout } = folder({ 'Main.java': java('\nlong[][] v = new long[9000][16384];') }).run(['check', 'Main.java']);
  expect(stdout).toMatch(/^MLE[^]*heap of 909 MB[^]*OutOfMemoryError.*\n.*\(Main\.java:2\)/);
});

test.each([
  ['JAVA_TOOL_OPTIONS=-XX:MaxHeapSize=64m', false],
  ['MAVEN_OPTS=-Xmx64m', true],
])('for a command with %s, the size of our heap is told: %s', (setting, isTold) => {
  const { shell } = folder({ 'Main.java': java('long[] v = new long[200_000_000];') });
  const { stdout } = shell(`export ${setting}; javac Main.java; pizza check -- java Main`);
  expect([stdout.slice(0, 3), stdout.includes('heap of 909 MB')]).toEqual(['MLE', isTold]);
});

test.each([
  ['a source', ['a.py']],
  ['a command', ['--', 'pypy3', 'a.py']],
])("a traceback that ends in the library keeps the user's last line, in %s", (_, words) => {
  const text = 'import re\ndef read():\n    re.compile("(")\nread()';
  const { stdout } = folder({ 'a.py': text }).run(['check', ...words]);
  expect(stdout).toMatch(/a\.py", line 3, in read\n +re\.compile.*\n.*missing \)/);
});

test("a stack trace that starts in the library keeps the user's first line", () => {
  const deep = 'java.util.stream.Stream.of("x").map(Integer::parseInt).sorted().toArray();';
  const { stdout } = folder({ 'Main.java': java(`\n${deep}`) }).run(['check', 'Main.java']);
  expect(stdout).toMatch(/NumberFormatException[^]*\(Main\.java:2\)/);
});

test("a compiler's caret stays under its place in a long line", () => {
  const source = `int main() { int ${'a_long_name_'.repeat(6)} = 0; return missing; }`;
  const lines = folder({ 'a.cpp': source }).run(['check', 'a.cpp']).stdout.split('\n');
  const at = lines.findIndex((line) => line.endsWith(source));
  expect(lines[at + 1].indexOf('^')).toBe(lines[at].indexOf('missing'));
});

test.each(['g++', 'clang++'])("the cause is kept of the linker's message under %s", (compiler) => {
  const here = folder({
    [`bin/${compiler}`]: `#!/bin/sh\nPATH=${process.env.PATH}\n${compiler} "$@"`,
    'a.cpp': 'long long a[1 << 30], b[1 << 30];\nint main(int n, char **) { return a[n] + b[n]; }',
  });
  expect(here.shell('chmod +x bin/*; PATH=$PWD/bin pizza check a.cpp').stdout).toContain('relocation truncated');
});

test.each([
  ['return std::numeric_limits<int>::min();', [expect.stringContaining('A standard header is missing')]],
  ['return missing;', []],
  ['int elsewhere(); return elsewhere();', []],
])('a missing standard header is told only where that is the cause: %s', (body, notes) => {
  expect(check([], 'a.cpp', folder({ 'a.cpp': `int main() { ${body} }` }))).toMatchObject({ verdict: 'CE', notes });
});

test('on a terminal, nothing follows the report', () => {
  const source = readFileSync('examples/textbook.cpp', 'utf8').replace('(answer))', '(answer % 1000000007))');
  // Progress shows only after a second, so each reading of this clock is a second later than the last.
  const hurry = 'let now = Date.now(); Date.now = () => (now += 1000);';
  // It keeps the process alive after the report, as a build that is still running does.
  const linger = `${hurry} process.once('beforeExit', () => setTimeout(() => {}, 600))`;
  const { stdout } = folder({ 'mod.cpp': source, 'linger.cjs': linger }).shell(
    `TERM=xterm script -qc '"${process.execPath}" -r ./linger.cjs "${CLI}" check mod.cpp' /dev/null`,
  );
  expect(stdout).toContain('(Ctrl-C skips)');
  expect(stdout).toMatch(/Page: .*--open\r\n$/);
});

test.each([
  ['from itertools import pairwise', 'AC', /^It was judged on CPython.*pairwise(?!.*Submit)/],
  ['def f(x: int | str): pass', 'AC', /judged on CPython.*TypeError/],
  ['None + 1', 'RE', /^Shrinking/],
  ['import helper', 'RE', /^helper was not found. A judge gets this one file alone/],
  ['from solution import solve', 'RE', /^solution was not found/],
])('Python with "%s" gets %s', (line, verdict, note) => {
  const here = folder({ 'a.py3': `${line}\nprint(${ANSWERS})`, 'helper.py': '', 's.in': SAMPLE });
  const report = check(['--data', 's.in', '--shrink-time', '0'], 'a.py3', here);
  expect([report.verdict, report.notes.join()]).toEqual([verdict, expect.stringMatching(note)]);
});

test.each(['"debug.h"', '"stdafx.h"', '<debug.h>', '<atcoder/all>'])('%s is CE, as a judge gets one file', (header) => {
  const here = folder({ 'a.cpp': `#include ${header}\nint main() {}`, 'debug.h': '' });
  expect(check([], 'a.cpp', here)).toMatchObject({
    verdict: 'CE',
    notes: [expect.stringContaining('this one file alone')],
  });
});

test.each([
  ['a.c', '<vector>'],
  ['a.c', '"vector"'],
  ['a.c', '<bits/stdc++.h>'],
  ['a.cpp', '<flat_future>'],
  ['a.cpp', '<iostream.h>'],
  ['a.cpp', '<Windows.h>'],
])('%s is not told to paste in %s', (name, header) => {
  const here = folder({ [name]: `#include ${header}\nint main() {}` });
  expect(check([], name, here)).toMatchObject({ verdict: 'CE', notes: [] });
});

test('a header that the compiler is too old for is not called a forgotten one', () => {
  const report = withTools({ 'g++': 'g++ "$@"' }, 'a.cpp', '#include <print>\nint main() {}');
  expect(report.notes.join()).not.toMatch(/paste|standard header/);
});

test('Java recurses deeply in main, as a source and as a command', () => {
  const text = java('down(1_000_000);').replace(
    '{',
    '{ static int down(int n) { return n == 0 ? 0 : down(n - 1) + 1; }',
  );
  const here = folder({ 'Main.java': text, 's.in': SAMPLE });
  here.shell('javac Main.java');
  for (const subject of ['Main.java', ['java', 'Main']])
    expect(check(['--data', 's.in'], subject, here).verdict).toBe('AC');
});

test('a program that writes to a file is told so, and leaves none', () => {
  const here = folder({ 'a.cpp': cpp('freopen("output.txt", "w", stdout); std::cout << 1;') });
  expect(check([], 'a.cpp', here).notes.join()).toContain('write stdout');
  expect(here.shell('ls').stdout).not.toContain('output.txt');
});

test('the line that runs it alone outlasts the check, and quotes the name', () => {
  const here = folder({
    's.in': SAMPLE,
    "it's.ts": readFileSync('examples/textbook.ts', 'utf8').replace('Math.floor(coins', 'Math.trunc(coins'),
  });
  const { failure } = check(['--data', 's.in'], "it's.ts", here);
  expect(here.shell(failure.saved.command.replace(/^pizza-delivery/, 'pizza'))).toEqual({
    status: 0,
    stdout: failure.actual,
    stderr: '',
  });
});
