import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inputText } from '../../src/format/print.js';
import { auditAnswers } from '../../src/judge/audit.js';
import { caseOf, crowded } from '../support/cases.js';
import { caught, check, CLI, folder, program, SAMPLE, SAMPLE_ANSWERS, script } from '../support/command.js';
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
  const { stdout } = here.shell(`PATH=$PWD/bin:$PATH pizza check --out ${'long/'.repeat(12)} -- sh a.sh`);
  expect(stdout.match(/Usual cause|^\w+(?=: +(sh|pizza))/gm)).toEqual(['Usual cause', 'Usual cause', 'Run', 'Again']);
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

describe('--data', () => {
  test.each([
    ['WA', 'echo "Case #1: 2"', 'out-of-time', /too hard for our own solver.*answer file was not compared/],
    ['RE', 'echo "Case #1: 2"; exit 3', 'out-of-time', /too hard for our own solver, so no cause was found\.$/],
    ['TLE', 'read cases size rest; [ $cases = 2 ] && sleep 9', 'finished', /too hard for our own solver/],
  ])('says the true reason for %s on data that is too hard for us', (verdict, text, shrinking, note) => {
    const hard = crowded(100, 200, '* 999999 / 2 + 1 * 999999');
    const here = folder({ '1.in': inputText([hard, hard].map(caseOf)), '1.ans': 'Case #1: 1 Case #2: 1' });
    const report = check(['--data', '1.in', '--time-limit', '1', '--shrink-time', '1000'], script(text), here);
    expect(report).toMatchObject({ verdict, failure: { shrinking }, notes: [expect.stringMatching(note)] });
  });

  test('takes a folder that holds only inputs', () => {
    const report = check(['--data', 'd'], program(), folder({ 'd/1.in': SAMPLE }));
    expect(report).toMatchObject({ verdict: 'AC', stderr: expect.stringContaining('the exact answers are used') });
  });

  test('points out a wrong answer file with which the program agrees', () => {
    const here = folder({ 'd/1.in': SAMPLE, 'd/1.ans': SAMPLE_ANSWERS.replace('3: 1', '3: 2') });
    expect(check(['--data', 'd'], ['cat', 'd/1.ans'], here)).toMatchObject({
      verdict: 'AC',
      notes: [expect.stringMatching(/^d.1\.ans differs from the exact answer in case 3/)],
    });
  });

  test('says where the answer files were too hard to compare', () => {
    const problems = [caseOf(crowded(100, 200, '* 999999 / 2 + 1 * 999999'))];
    const files = [{ answerFile: '1.ans', problems, expected: 'Case #1: 1' }];
    expect(auditAnswers(files, 0.05)).toMatch(/cut short at 1\.ans/);
  });

  test('judges on pairs in either naming, in subfolders too', () => {
    const here = folder({
      'd/1.in': SAMPLE,
      'd/1.out': SAMPLE_ANSWERS,
      'd/secret/2.in': SAMPLE,
      'd/secret/2.ans': SAMPLE_ANSWERS.replaceAll('\n', '\r\n'),
    });
    expect(check(['--data', 'd'], program(), here)).toMatchObject({ verdict: 'AC', passed: { files: 2, cases: 6 } });
  });

  test("takes other namings, and skips and counts another problem's files", () => {
    const pairs = ['in1.txt ans1.txt', 'in2.txt out2.txt', 'x_input.txt x_output.txt', 'Input3.txt Output3.txt'];
    const files = pairs
      .map((pair) => pair.split(' '))
      .flatMap(([input, output]) => [
        [`d/${input}`, SAMPLE],
        [`d/${output}`, SAMPLE_ANSWERS],
      ]);
    const here = folder({
      ...Object.fromEntries(files),
      'd/sum.in': '2\n1 2\n3 4\n',
      'd/sum.ans': '3\n7\n',
      'd/main.txt': '',
    });
    expect(here.run(['check', '--data', 'd', '--', 'cat', 'd/ans1.txt'])).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^AC: 12 cases in 4 files;.*; 1 file skipped\n$/),
      stderr: expect.stringMatching(/^pizza-delivery: skipped d.sum.in.*\n$/),
    });
  });

  test.each([
    ['a byte-order mark', `\ufeff${SAMPLE}`],
    ['a title', `예제 입력 1\n\n${SAMPLE}`],
    ['no-break spaces', SAMPLE.replaceAll(' ', '\u00a0')],
    ['UTF-16 and CRLF', Buffer.from(SAMPLE.replaceAll('\n', '\r\n'), 'utf16le')],
    ['one line', SAMPLE.replaceAll('\n', ' ').replaceAll('+ ', '+')],
  ])("hands a file with %s over in the contest's form, and names it", (_, untidy) => {
    const here = folder({ 'd/1.in': SAMPLE, 'd/2.in': untidy, 'a.txt': SAMPLE_ANSWERS });
    expect(check(['--data', 'd'], script('cmp -s - d/1.in && cat a.txt'), here)).toMatchObject({
      verdict: 'AC',
      notes: [expect.stringMatching(/^Tidied [^:]*: d.2\.in\.$/)],
    });
  });

  test("follows links, reads each folder once, and passes over an editor's files", () => {
    const here = folder({
      'd/own/1.in': SAMPLE,
      'far/2.in': SAMPLE,
      'd/1.in~': '+ 1',
      'd/#1.in#': SAMPLE.slice(0, -4),
    });
    here.shell(
      "cd d; ln -s ../far linked; ln -s own again; ln -s .. own/up; ln -s me@host.1 '.#1.in'; ln -s gone lost",
    );
    const { passed, skipped, stderr } = check(['--data', 'd'], program(), here);
    expect([passed.files, skipped]).toEqual([2, 0]);
    expect(stderr.match(/d\/\S+/g)).toEqual(['d/lost,', 'd/linked/2.in', 'd/own/1.in']);
  });

  test('does not follow a link to a folder above the data', () => {
    const here = folder({ 'd/1.in': SAMPLE, 'beside.in': SAMPLE });
    here.shell('ln -s .. d/project');
    const { passed, stderr } = check(['--data', 'd'], program(), here);
    expect([passed.files, stderr]).toEqual([1, expect.stringContaining('skipped d/project')]);
  });

  test('names an input that is a link to nothing', () => {
    const { shell } = folder({ 'd/1.in': SAMPLE });
    expect(shell('ln -s gone d/2.in; pizza check --data d -- true')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot read d/2.in: it is a link'),
    });
  });

  test('does not skip a damaged file of this problem', () => {
    const { run } = folder({ 'd/1.in': SAMPLE, 'd/1.ans': SAMPLE_ANSWERS, 'd/2.in': SAMPLE.slice(0, -4) });
    expect(run(['check', '--data', 'd', '--', 'cat', 'd/1.ans'])).toMatchObject({ status: 2, stdout: '' });
  });

  test('shows the right expected line whatever the spacing of the answer file', () => {
    const answers = Array.from({ length: 12 }, (_, i) => `Case #${i + 1}: 3\n\n`).join('');
    const { run } = folder({ 'd/1.in': `12\n${'3 0 1 1 2 +1 -2 +3 /4\n'.repeat(12)}`, 'd/1.ans': answers });
    const { stdout } = run([
      'check',
      '--data',
      'd',
      '--shrink-time',
      '0',
      '--',
      'echo',
      answers.replace('#12: 3', '#12: 4'),
    ]);
    expect(stdout).toContain('#12  3 0 1 1 2  +1 -2 +3 /4   right: 3, yours: 4\n');
  });

  test('says so when the answer file is what is wrong', () => {
    const here = folder({ 'd/1.in': SAMPLE, 'd/1.ans': SAMPLE_ANSWERS.replace('8', '7') });
    expect(check(['--data', 'd'], program(), here)).toMatchObject({
      verdict: 'WA',
      notes: [expect.stringContaining('has 7 in case 1, where the exact answer is 8')],
      failure: { shrinking: 'disputed' },
    });
    expect(here.run(['check', '--data', 'd', '--', ...program()]).stdout).toContain(
      'answer file: 7, exact: 8, yours: 8',
    );
  });
});
