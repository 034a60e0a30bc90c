import { readdirSync, readFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { violations } from '../../src/format/strict.js';
import { validator } from '../../src/judge/kattis/validator.js';
import { contestLimits } from '../../src/model/limits.js';
import { forAll } from '../support/cases.js';
import { folder, SAMPLE } from '../support/command.js';

const PYTHON = spawnSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).stdout.trim();
const verdictOf = (script, set, input) => spawnSync(PYTHON, [script, '--set', String(set)], { input }).status;

test('the validator agrees with validate, on damaged files too', () => {
  const script = folder({ 'v.py': validator() }).at('v.py');
  const seen = new Set();
  const agree = (input, set = 2) => {
    const code = [...violations(Buffer.from(input), contestLimits(set))].length === 0 ? 42 : 43;
    expect(verdictOf(script, set, input), input).toBe(code);
    seen.add(code);
  };
  for (const input of [
    '',
    `\ufeff${SAMPLE}`,
    SAMPLE.trim(),
    `${SAMPLE}\n`,
    `${SAMPLE}x`,
    SAMPLE.replaceAll('\n', '\r\n'),
  ])
    agree(input);
  for (const set of [1, 2]) agree(SAMPLE, set);
  const piece = fc.constantFrom(
    '',
    ' ',
    '\n',
    '0',
    '1',
    '2',
    '3',
    '4',
    '5',
    '10',
    '11',
    '20',
    '21',
    '-',
    '+',
    '/',
    '٣',
  );
  forAll(fc.tuple(fc.nat(SAMPLE.length), fc.nat(1), piece), 400, ([at, cut, added]) =>
    agree(SAMPLE.slice(0, at) + added + SAMPLE.slice(at + cut)),
  );
  expect([...seen].sort()).toEqual([42, 43]);
});

test('the data is valid, and each submission earns what its folder says', () => {
  const { run, at, shell } = folder();
  expect(run(['package', '--seed', '9', '--out', 'p']).status).toBe(0);
  expect(readFileSync(at('p/domjudge-problem.ini'), 'utf8')).toBe("timelimit='20'\n");
  for (const set of [1, 2]) {
    const inputs = readdirSync(at(`p/data/secret/set${set}`)).filter((name) => name.endsWith('.in'));
    const codes = inputs.map((name) =>
      verdictOf(at('p/input_validators/validate.py'), set, readFileSync(at(`p/data/secret/set${set}/${name}`))),
    );
    expect(new Set(codes)).toEqual(new Set([42]));
  }
  const earned = { accepted: 'AC AC', partially_accepted: 'AC WA', wrong_answer: 'WA WA' };
  for (const [kind, verdicts] of Object.entries(earned)) {
    for (const name of readdirSync(at(`p/submissions/${kind}`))) {
      const source = `p/submissions/${kind}/${name}`;
      const judge = (set) =>
        kind === 'accepted'
          ? run(['check', '--data', `p/data/secret/set${set}`, source]).stdout.slice(0, 2)
          : shell(
              `for f in p/data/secret/set${set}/*.in; do ./a.out < $f > out || echo RE; cmp -s out \${f%in}ans || echo WA; done; echo AC`,
            )
              .stdout.replace(/(WA\n)+(AC\n)/, 'WA')
              .trim();
      if (kind !== 'accepted') expect(shell(`g++ -O2 ${source}`).status, name).toBe(0);
      expect([1, 2].map(judge).join(' '), name).toBe(verdicts);
    }
  }
});

test('package writes an archive, here without points', () => {
  const { run, at } = folder();
  expect(run(['package', '--pass-fail', '--out', 'pizza2.zip']).status).toBe(0);
  const files = unzipSync(readFileSync(at('pizza2.zip')));
  const text = (name) => Buffer.from(files[name]).toString();
  const named = (pattern) => Object.keys(files).filter((name) => pattern.test(name));
  expect([text('problem.yaml'), text('data/sample/2.in')]).toEqual([
    expect.stringContaining('type: pass-fail'),
    SAMPLE,
  ]);
  expect(
    named(/yaml$|tex$/)
      .map(text)
      .join(),
  ).not.toMatch(/score|points/);
  expect(text('problem.html')).toMatch(/<var>A<sub>r<\/sub><\/var>[^$]*<pre>Case #1: 8/);
  expect(text('data/sample/LICENSE')).toContain('Apache License');
  expect(text('domjudge-problem.ini')).toBe("timelimit='20'\n");
  expect(named(/partially/)).toEqual([]);
  expect(named(/wrong_answer.(float|marker)/)).toHaveLength(2);
  expect(named(/desc$/)).toHaveLength(named(/secret.*in$/).length);
});
