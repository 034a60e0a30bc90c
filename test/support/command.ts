import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const CLI = path.resolve('dist/cli.cjs');
export const SAMPLE = readFileSync('examples/sample.in', 'utf8');
export const SAMPLE_ANSWERS = 'Case #1: 8\nCase #2: IMPOSSIBLE\nCase #3: 1\n';
/** For a right but slow program, so that its verdict does not depend on the machine. */
export const AMPLE_TIME = ['--time-limit', '60'];

/** A folder for one test, with a space in its name, and the command run in it. */
export function folder(files = {}) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'pizza test '));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const at = (name) => path.join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
  const execute = (command, args, input = '') => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, input, encoding: 'utf8', maxBuffer: 2 ** 28 });
    return { status, stdout, stderr };
  };
  return {
    cwd,
    at,
    read: (name) => readFileSync(at(name), 'utf8'),
    node: (args, input) => execute(process.execPath, args, input),
    run: (args, input) => execute(process.execPath, [CLI, ...args], input),
    shell: (line) => execute('sh', ['-c', `pizza() { "${process.execPath}" "${CLI}" "$@"; }\n${line}`]),
  };
}

export const program = (...faults) => [process.execPath, path.resolve('test/support/program.js'), ...faults];
export const script = (text) => ['sh', '-c', text];
/** Those of a report's failed checks. */
export const ids = ({ failure }) => failure.likelyCauses.map(({ id }) => id);

/** The exit code and JSON report of `check` on a source file, or on a command given as an array. */
export function check(options, subject, here = folder()) {
  const { status, stdout, stderr } = here.run([
    'check',
    '--json',
    ...options,
    ...(Array.isArray(subject) ? ['--', ...subject] : [subject]),
  ]);
  if (!stdout) throw new Error(stderr);
  return { status, stderr, ...JSON.parse(stdout) };
}

/** The report on a program with these faults, whose saved counterexample is valid and does show them. */
export function caught(faults) {
  const here = folder();
  const report = check([], program(...faults), here);
  const { input, expected } = report.failure;
  expect([report.status, report.verdict]).toEqual([1, 'WA']);
  expect([here.read('counterexample.in'), here.read('counterexample.out')]).toEqual([input, expected]);
  expect(here.run(['validate', 'counterexample.in']).status).toBe(0);
  for (const shown of [report.failure, ...report.failure.likelyCauses]) {
    const outputs = [program(), program(...faults)].map((command) => here.node(command.slice(1), shown.input).stdout);
    expect(outputs).toEqual([shown.expected, shown.actual]);
    expect(shown.actual).not.toBe(shown.expected);
  }
  return report;
}
