// Which interpreter runs a source. It gets few variables, yet the user's own environment still chooses.
import { expect, test } from 'vitest';
import { CLI, SAMPLE_ANSWERS } from '../../support/command.js';
import { onSample, QUICK } from '../../support/running.js';

const ANSWERS = JSON.stringify(SAMPLE_ANSWERS);
const CHECK = `pizza check ${QUICK.join(' ')}`;
/** Only the virtual environment has this module. Its name keeps the source from PyPy. */
const VENV = 'python3 -m venv --without-pip env; touch "$(echo env/lib/*/site-packages)/scipy.py"';
const NEEDS_VENV = `import scipy\nprint(${ANSWERS})`;

test('a virtual environment that is active', () => {
  const { shell } = onSample({ 'a.py': NEEDS_VENV });
  expect(shell(`${VENV}; . env/bin/activate; ${CHECK} a.py`).stdout).toMatch(/^AC/);
});

test('a shim that chooses by a variable and by a file in the current folder', () => {
  const shim = '#!/bin/sh\nread name < .python-version; exec "$VERSIONS/$name/bin/python3" "$@"';
  const { shell } = onSample({ 'a.py': NEEDS_VENV, 'shims/python3': shim, '.python-version': 'env\n' });
  const line = `${VENV}; chmod +x shims/*; export VERSIONS="$PWD" PATH="$PWD/shims:$PATH"; ${CHECK} a.py`;
  expect(shell(line).stdout).toMatch(/^AC/);
});

test('a package that was installed for the user alone', () => {
  const { shell } = onSample({ 'a.py': `import mine\nprint(${ANSWERS})` });
  const install = 'site=$(pypy3 -m site --user-site); mkdir -p "$site"; touch "$site/mine.py"';
  expect(shell(`export HOME="$PWD"; ${install}; ${CHECK} a.py`).stdout).toMatch(/^AC/);
});

test('a java that obeys JAVA_HOME, as that of macOS does', () => {
  const { shell } = onSample({
    'Main.java': `class Main { public static void main(String[] a) { System.out.print(${ANSWERS}); } }`,
    'stubs/java': '#!/bin/sh\nexec "${JAVA_HOME:?}/bin/java" "$@"',
  });
  const home = 'export JAVA_HOME=$(dirname "$(dirname "$(realpath "$(command -v javac)")")")';
  expect(shell(`${home}; chmod +x stubs/*; export PATH="$PWD/stubs:$PATH"; ${CHECK} Main.java`).stdout).toMatch(/^AC/);
});

test('a Python that is broken gives no verdict, and its words are shown', () => {
  expect(onSample({ 'a.py': NEEDS_VENV }).shell(`export PYTHONHOME=/gone; ${CHECK} a.py`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/install pypy3 or python3[^]*encodings/),
  });
});

test('run falls back from PyPy to CPython, as check does, and prints once', () => {
  const text = 'import itertools, sys\nprint(input(), sys.implementation.name)\n';
  const { run } = onSample({ 'old.py': text, 'new.py': `${text}itertools.pairwise("ab")` });
  expect(run(['run', 'old.py'], 'mine')).toEqual({ status: 0, stdout: 'mine pypy\n', stderr: '' });
  expect(run(['run', 'new.py'], 'mine')).toEqual({ status: 0, stdout: 'mine cpython\n', stderr: '' });
});

test('run falls back for what only the given file reaches', () => {
  const text = 'import itertools\nif input() == "mine": print(*itertools.pairwise("ab"))';
  expect(onSample({ 'a.py': text, mine: 'mine\n' }).shell('pizza run a.py < mine').stdout).toBe("('a', 'b')\n");
});

test('on Node 24, garbage does not take a source past a low memory limit', () => {
  const garbage = 'const kept = []; for (let i = 0; i < 3e7; i++) kept[i % 4e5] = [i, { i }];';
  const { shell } = onSample({ 'a.js': `${garbage} console.log(${ANSWERS})` });
  const unpack = `tar xzf $(npm pack --silent node-linux-${process.arch}@24)`;
  expect(shell(`${unpack}; package/bin/node "${CLI}" check ${QUICK.join(' ')} --memory-limit 256 a.js`).stdout).toMatch(
    /^AC/,
  );
});
