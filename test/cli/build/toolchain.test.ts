// Whose fault a failure is, with scripts in place of the tools.
import { afterEach, expect, test, vi } from 'vitest';
import { hasErrorAtLine } from '../../../src/cli/build/toolchain.js';
import { SAMPLE_ANSWERS } from '../../support/command.js';
import { onSample, QUICK } from '../../support/running.js';

/** Each tool is a shell script, whose calls are logged. */
function withTools(tools, name, text = '', options = QUICK) {
  const scripts = Object.entries(tools).map(([tool, body]) => [
    `bin/${tool}`,
    `#!/bin/sh\nPATH=${process.env.PATH}\necho "${tool} $*" >> "$HERE/calls"\n${body}`,
  ]);
  const here = onSample({ [name]: text, calls: '', ...Object.fromEntries(scripts) });
  const { status, stdout, stderr } = here.shell(
    `chmod +x bin/*; HERE=$PWD PATH=$PWD/bin pizza check --json ${options.join(' ')} ${name}`,
  );
  return { status, stderr, calls: here.read('calls'), ...JSON.parse(stdout || '{}') };
}

const fails = (message, status = 1) => `printf '%s\\n' "${message}" >&2; exit ${status}`;
const makes = (program) => `printf '#!/bin/sh\\n%s' '${program}' > main; chmod +x main`;
const RIGHT = makes(`echo "${SAMPLE_ANSWERS}"`);
const onTiny = (tiny, other) => `case $PWD in */tiny) ${tiny};; *) ${other};; esac`;
const under = (standard, then, other) => `case "$*" in *${standard}*) ${then};; *) ${other};; esac`;
const WORKS = makes('echo ok');

test.each([
  ['cannot build', 'a.rs', { rustc: fails('error: no default is configured') }, 'no default is configured'],
  ['is only a stand-in', 'a.kt', { kotlinc: fails('libexec/kotlinc: not found', 127) }, 'libexec/kotlinc: not found'],
  ['warns, and cannot link', 'a.c', { gcc: fails('solution.c:1:1: warning: odd\nerror: no ld') }, 'error: no ld'],
  ['builds what cannot run', 'a.go', { go: makes('echo no libc >&2; exit 1') }, 'no libc'],
  ['writes into the output', 'a.go', { go: makes('echo welcome') }, 'welcome'],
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
  ['CE', { gcc: fails('no cc1'), clang: fails('solution.c:1:1: error: mine') }],
])('the source gets %s where some tools work', (verdict, tools) => {
  expect(withTools(tools, 'a.c')).toMatchObject({
    status: 1,
    verdict,
    failure: { stderr: expect.not.stringContaining('cc1') },
  });
});

test.each([
  ['an error at a line', fails('solution.c:1:1: error: mine')],
  ['a wrong answer', makes('echo "Case #1: 7"')],
])('%s needs no trial of the tools', (_, gcc) => {
  const { status, calls } = withTools({ gcc }, 'a.c');
  expect([status, calls.match(/ -O2 /g).length]).toEqual([1, 1]);
});

test.each([
  ['./a.go:3:1: undefined: x', 'a.go', true],
  ['  File "a.py", line 2\nSyntaxError', 'a.py', true],
  ['a.c:1:1: warning: odd\na.c:2:1: error: bad', 'a.c', true],
  ['warning: odd\n --> a.rs:1:1\n\nerror[E0425]: bad\n --> a.rs:2:1', 'a.rs', true],
  ['warning: odd\n --> a.rs:1:1\n\nerror: linker `cc` not found', 'a.rs', false],
  ['a.c:(.text+0x5): undefined reference to `f`', 'a.c', false],
])('%j has an error at a line of %s: %s', (message, file, has) => {
  expect(hasErrorAtLine(message, file)).toBe(has);
});

const ERROR = fails('solution.cpp:1:1: error: mine');

test('an error under an older standard is not held against the source', () => {
  const tools = { 'g++': under('++17', ERROR, fails('what is gnu++20 or gnu++2b?')), 'clang++': RIGHT };
  expect(withTools(tools, 'a.cpp')).toMatchObject({ verdict: 'AC', notes: [] });
});

test('the error under the usual standard is the one that is shown', () => {
  const old = under('++17', fails('solution.cpp:1:1: error: no span'), fails('what is gnu++20 or gnu++2b?'));
  expect(withTools({ 'g++': old, 'clang++': ERROR }, 'a.cpp').failure.stderr).toContain('mine');
});

test('for a CE, the newer standard costs only a check of the syntax', () => {
  const { verdict, calls } = withTools({ 'g++': ERROR }, 'a.cpp', '#include <bits/stdc++.h>');
  expect([verdict, calls.match(/.*\+\+2b.*/g)]).toEqual(['CE', [expect.stringContaining('-fsyntax-only')]]);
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
  const { LC_CTYPE, PYTHONIOENCODING } = asOnJudge({ LC_CTYPE: 'de_DE', PYTHONIOENCODING: 'utf-16' });
  expect([LC_CTYPE, PYTHONIOENCODING]).toEqual([locale, 'utf-8']);
});
