// Whose fault a failure is, with scripts in place of the tools.
import { afterEach, expect, test, vi } from 'vitest';
import { errorLines } from '../../../src/cli/compile/messages.js';
import { check, SAMPLE_ANSWERS, script } from '../../support/command.js';
import { onSample, QUICK } from '../../support/running.js';
import { errorAt, fails, makes, onTiny, RIGHT, sound, under, withTools, WORKS } from '../../support/tools.js';

test.each([
  ['cannot build', 'a.rs', { rustc: fails('error: no default is configured') }, 'no default is configured'],
  ['is only a stand-in', 'a.kt', { kotlinc: fails('libexec/kotlinc: not found', 127) }, 'libexec/kotlinc: not found'],
  ['warns, and cannot link', 'a.c', { gcc: fails('solution.c:1:1: warning: odd\nerror: no ld') }, 'error: no ld'],
  ['builds what cannot run', 'a.go', { go: makes('echo no libc >&2; exit 1') }, 'no libc'],
  ['writes into the output', 'a.go', { go: makes('echo welcome') }, 'welcome'],
  ['lacks its library', 'a.cpp', { 'g++': onTiny(fails('no iostream'), errorAt(1, 'no vector')) }, 'no iostream'],
  ['names a line, and is broken', 'a.go', { go: fails('solution.go:2:8: not in GOROOT') }, 'not in GOROOT'],
  [
    'cannot link',
    'a.cpp',
    { 'g++': onTiny(fails('no ld'), under('++17', errorAt(3, 'no span'), fails('no ld'))) },
    'no ld',
  ],
  ['is old and broken', 'a.cpp', { 'g++': under('++20', fails('what is gnu++20?'), fails('no as')) }, 'no as'],
])('a tool that %s is no verdict, and its words are shown', (_, name, tools, words) => {
  for (const options of [QUICK, ['--cases', '12']]) {
    const { status, verdict, stderr } = withTools(tools, name, '', options);
    expect([status, verdict, stderr]).toEqual([2, undefined, expect.stringContaining(words)]);
  }
});

test.each([
  ['CE', { gcc: onTiny(WORKS, fails('undefined reference to main')) }],
  ['RE', { gcc: onTiny(WORKS, makes('exit 3')) }],
  ['CE', { gcc: fails('no cc1'), clang: sound(fails('solution.c:1:1: error: mine')) }],
])('the source gets %s where some tools work', (verdict, tools) => {
  expect(withTools(tools, 'a.c')).toMatchObject({
    status: 1,
    verdict,
    failure: { stderr: expect.not.stringContaining('cc1') },
  });
});

test.each([
  ['a wrong answer', 'a.c', { gcc: makes('echo "Case #1: 7"') }, / -O2 /g],
  ["javac's error at a line", 'a.java', { javac: fails('Main.java:1: error: mine') }, /^javac/gm],
])('%s needs no trial of the tools', (_, name, tools, call) => {
  const { status, calls } = withTools(tools, name);
  expect([status, calls.match(call).length]).toEqual([1, 1]);
});

test('a runtime that does not fit in the memory limit is not broken', () => {
  const python3 = `case "$*" in *executable*) echo "Python|3.9|$0|";; *py_compile*) ;; *) ${fails('MemoryError')};; esac`;
  expect(withTools({ python3 }, 'a.py')).toMatchObject({ status: 1, verdict: 'MLE' });
});

test.each([
  ['./a.go:3:1: undefined: x', 'a.go', [3]],
  ['a.py:1: SyntaxWarning: odd\n  File "a.py", line 2\nSyntaxError', 'a.py', [2]],
  ['Sorry: IndentationError: unexpected indent (a.py, line 4)', 'a.py', [4]],
  ['a.c:1:1: warning: odd\na.c:2:1: error: bad', 'a.c', [2]],
  ['a.c:5:1: error: bad\na.c:1:1: note: declared here\na.c:7:1: fatal error: worse', 'a.c', [5, 7]],
  ['warning: odd\n --> a.rs:1:1\n\nerror[E0425]: bad\n --> a.rs:2:1', 'a.rs', [2]],
  ['warning: odd\n --> a.rs:1:1\n\nerror: linker `cc` not found', 'a.rs', []],
  ['a.c:(.text+0x5): undefined reference to `f`', 'a.c', []],
])('%j has errors in %s at the lines %j', (message, file, lines) => {
  expect(errorLines(message, file)).toEqual(lines);
});

const ERROR = errorAt(1, 'mine');
const old = (onSource) => under('++17', sound(onSource), fails('what is gnu++20 or gnu++2b?'));

test.each([
  ['too old for the usual standard', old(ERROR), 'AC'],
  ['broken', ERROR, 'AC'],
  ['sound', sound(ERROR), 'CE'],
])('a source that only Clang builds, beside a GCC that is %s', (_, gcc, verdict) => {
  const report = withTools({ 'g++': gcc, 'clang++': RIGHT }, 'a.cpp');
  expect([report.verdict, report.notes, /clang.* -O2 /.test(report.calls)]).toEqual([verdict, [], verdict === 'AC']);
});

test.each([
  ['of a compiler that knows the usual standard', { 'g++': old(errorAt(9, 'no span')), 'clang++': sound(ERROR) }],
  ['of the only standard that the compiler knows', { 'g++': old(ERROR) }],
  ['that stands latest', { 'g++': sound(under('++2b', errorAt(10, 'mine'), errorAt(9, 'no contains'))) }],
  ['of the usual standard, in a tie', { 'g++': sound(under('++20', ERROR, errorAt(1, 'other'))) }],
  ['in a template that C++17 never reaches', { 'g++': sound(under('++17', errorAt(9, 'no ssize'), ERROR)) }],
  ['of the linker', { 'g++': sound(under('++17', errorAt(9, 'no span'), fails('undefined reference to mine'))) }],
  ['of the first compiler', { 'g++': sound(ERROR), 'clang++': sound(errorAt(9, 'other')) }],
])('the error that is shown is the one %s', (_, tools) => {
  expect(withTools(tools, 'a.cpp').failure.stderr).toContain('mine');
});

/** A Python that refuses the user's source. */
const python = (version, message) =>
  `case "$PWD $*" in */tiny*) echo ok;; *executable*) echo "Python|${version}|$0|";; *) ${fails(message)};; esac`;

test.each([
  ['3.9', '3.11', 'python3'],
  ['3.11', '3.9', 'pypy3'],
])('of PyPy %s and CPython %s, %s speaks, and never Python 2', (ofPypy, ofCpython, newest) => {
  const versions = Object.entries({ pypy3: ofPypy, python3: ofCpython, python: '2.7' });
  const tools = versions.map(([name, version]) => [name, python(version, `${name} (solution.py, line 2)`)]);
  expect(withTools(Object.fromEntries(tools), 'a.py').failure.stderr).toBe(`${newest} (a.py, line 2)\n`);
});

test('a file that is called solution.cpp keeps that name, as it may include itself', () => {
  expect(withTools({ 'g++': RIGHT }, 'solution.cpp', '#include "solution.cpp"').calls).toContain(' solution.cpp ');
});

test('a Go package that is not main is CE', () => {
  expect(withTools({ go: RIGHT }, 'a.go', '// package main\npackage pizza')).toMatchObject({
    verdict: 'CE',
    failure: { stderr: 'a.go: the package must be main, and not pizza' },
  });
});

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['linux', 'C.UTF-8'],
  ['win32', undefined],
])('on %s, LC_CTYPE is %s, and Python writes UTF-8', async (platform, locale) => {
  vi.resetModules();
  vi.stubGlobal('process', { ...process, platform });
  const { asOnJudge } = await import('../../../src/cli/runner/environment.js');
  const { LC_CTYPE, PYTHONIOENCODING } = asOnJudge({
    command: [],
    env: { LC_CTYPE: 'de_DE', PYTHONIOENCODING: 'utf-16' },
  });
  expect([LC_CTYPE, PYTHONIOENCODING]).toEqual([locale, 'utf-8:surrogateescape']);
});

test('a source is not given the messages of another language, and a command is', () => {
  const text = 'echo MemoryError >&2; exit 1';
  expect(withTools({ gcc: sound(makes(text)) }, 'a.c').verdict).toBe('RE');
  expect(check(QUICK, script(text), onSample()).verdict).toBe('MLE');
});

const STORE_STUB = fails('Python was not found; run without arguments to install from the Microsoft Store', 49);
const REAL_PYTHON = `case "$*" in *executable*) echo "Python|3.13|$0|";; *) echo "${SAMPLE_ANSWERS}";; esac`;

test("the Store's stub counts as no Python", () => {
  expect(withTools({ python3: STORE_STUB, python: REAL_PYTHON }, 'a.py').verdict).toBe('AC');
  expect(withTools({ python3: STORE_STUB }, 'a.py')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('to run Python, install'),
  });
});

test('the launcher py never sees the source, and so cannot obey its first line', () => {
  const py = `case "$*" in *executable*) echo "Python|3.13|$HERE/bin/real|";; *) ${fails('no pypy3')};; esac`;
  expect(withTools({ py, real: REAL_PYTHON }, 'a.py', '#!/usr/bin/env pypy3').verdict).toBe('AC');
});
