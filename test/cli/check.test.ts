import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { caught, check, CLI, folder, program, script } from '../support/command.js';
import { read } from '../support/oracle.js';

test.each(['none', 'windows', 'dev-stdin'])('a right program passes, with the habit: %s', (habit) => {
  const here = folder();
  expect(check(['--cases', '12'], program(habit), here)).toMatchObject({
    status: 0,
    verdict: 'AC',
    passed: { cases: 12 },
    points: 37,
    failure: null,
  });
  expect(here.shell('ls').stdout).toBe('');
});

test('a program for set 1 alone gets its points', () => {
  const { run } = folder();
  const args = ['--cases', '40', '--shrink-time', '0', '--', ...program('set-1')];
  expect(run(['check', ...args])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^RE: exit code 1; 15 of 37 points\nSet 1 {2}AC {2}15 points .* s.*\nSet 2 {2}RE {3}0 points/,
    ),
  });
  expect(check(['--set', '1', '--cases', '12'], program('set-1'))).toMatchObject({ status: 0, points: 15 });
});

test('a wrong program is caught, with a small file on which it still fails, and all its mistakes', () => {
  const { failure } = caught(['never-stays', 'negative-unreachable']);
  expect(failure.likelyCauses.map(({ id }) => id)).toEqual(['never-stays', 'negative-unreachable']);
  expect(failure.likelyCause).toEqual(failure.likelyCauses[0]);
});

test('a counterexample is not saved twice', () => {
  const here = folder();
  const saved = () => check(['--cases', '12'], ['echo', 'Case #1: 77'], here).failure.saved.input;
  expect([saved(), saved(), here.shell('ls').stdout]).toEqual([
    'counterexample.in',
    'counterexample.in',
    'counterexample.in\ncounterexample.out\n',
  ]);
});

test('the JSON has no raw control characters, and loses none', () => {
  const { stdout } = folder({ out: 'a\u009b2J\u202e' }).run(['check', '--json', '--cases', '1', '--', 'cat', 'out']);
  expect([/[\u009b\u202e]/.test(stdout), JSON.parse(stdout).failure.actual]).toEqual([false, 'a\u009b2J\u202e']);
});

test('a hang is a time-out, on a file that still has its cause', () => {
  const { verdict, failure } = check(['--cases', '60', '--time-limit', '1', '--shrink-time', '0'], program('hang'));
  expect(verdict).toBe('TLE');
  expect(read(failure.input).some(({ customers }) => customers.length === 2)).toBe(true);
});

test.each([
  ['endless output', ['yes'], 'cut off'],
  ['unread input', ['true'], 'lines are missing'],
])('%s is a format slip', (_, command, slip) => {
  expect(check([], command)).toMatchObject({ verdict: 'WA', failure: { formatSlip: expect.stringContaining(slip) } });
});

test('arguments arrive as given, and the repeat command quotes them', () => {
  const here = folder();
  const first = check(['--seed', '5'], ['printf', '%s|', "it's $HOME", '*', '--help'], here);
  expect(first.failure.actual).toBe("it's $HOME|*|--help|");
  const again = JSON.parse(here.shell(first.repeat.replace('pizza-delivery check', 'pizza check --json')).stdout);
  expect([again.repeat, again.failure.actual]).toEqual([first.repeat, first.failure.actual]);
});

test('a line without its answer is shown, and stderr with it', () => {
  const { stdout } = folder().run(['check', '--', ...script('echo "Case #1:"; echo "a thread died" >&2')]);
  expect(stdout).toMatch(/yours: Case #1:\n[^]*a thread died/);
});

test('long paths push out the commands that show the route, and not the usual causes', () => {
  const here = folder();
  here.shell(`mkdir bin; ln -s "${CLI}" bin/pizza-delivery`);
  const command = program('never-stays', 'negative-unreachable').map((word) => `"${word}"`);
  writeFileSync(here.at('a.sh'), command.join(' '));
  const { stdout } = here.shell(`PATH=$PWD/bin:$PATH pizza check --out ${'long/'.repeat(24)} -- sh a.sh`);
  expect(stdout.match(/Usual cause|^\w+(?=: +(sh|pizza))/gm)).toEqual(['Usual cause', 'Usual cause', 'Run']);
});

test.each([[['a.py', 'b.rs']], [['d']], [['d', 'd']], [['d', 'a.py']]])(
  'check %j says that it takes one source file',
  (words) => {
    const { status, stderr } = folder({ 'a.py': '', 'b.rs': '', 'd/a.py': '' }).run(['check', ...words]);
    expect([status, stderr.includes('one source file at a time'), /check -- |ruby/.test(stderr)]).toEqual([
      2,
      true,
      false,
    ]);
  },
);

test.each([
  ['check a.zip', 'a.zip is an archive; unpack it'],
  ['check --data a.zip -- true', 'a.zip is an archive; unpack it'],
  ['check a.cpp.txt', 'rename it to a.cpp\n'],
  ['run a.txt', 'If it is a source, rename it.\n'],
])('%s says what to do with the file', (line, advice) => {
  const { run } = folder({ 'a.zip': 'PK\x03\x04', 'a.cpp.txt': '', 'a.txt': '' });
  expect(run(line.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

test.each([
  ['7', []],
  ['random', [expect.stringMatching(/^Again: .* check --seed \d+ /)]],
])('with the seed %s, the footer has Run, Map and Page, and Again only if it was random', (seed, again) => {
  const { stdout } = folder().run([
    'check',
    '--seed',
    seed,
    '--cases',
    '1',
    '--shrink-time',
    '0',
    '--',
    'echo',
    'Case #1: 777',
  ]);
  const starts = ['Run', 'Map', 'Page'].map((label) => expect.stringMatching(`^${label}:`));
  expect(stdout.match(/^(Run|Map|Table|Page|Again):.*/gm)).toEqual([...starts, ...again]);
});
