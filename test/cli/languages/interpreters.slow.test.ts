// A source gets few variables, and still runs on the interpreter that the user's own environment chooses.
import { expect, test } from 'vitest';
import { SAMPLE_ANSWERS } from '../../support/command.js';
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
