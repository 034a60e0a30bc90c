// Which files `--data` judges, and what it says of the others.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { answerFileNote } from '../../src/cli/io/answer-file.js';
import { inputText } from '../../src/format/print.js';
import { caseOf, crowded } from '../support/cases.js';
import { check, CLI, folder, program, SAMPLE, SAMPLE_ANSWERS, script } from '../support/command.js';

const STALE = SAMPLE_ANSWERS.replace('8', '7');
const withSample = (files) => folder({ 'sample-1.in': SAMPLE, 'sample-1.out': SAMPLE_ANSWERS, ...files });
const checked = (files) => withSample(files).run(['check', '--data', '.', '--', ...program()]);

describe('the exact answers decide', () => {
  test('a program that agrees with a wrong answer file fails, and the exact answers are saved', () => {
    const here = folder({ 'input.txt': SAMPLE, 'output.txt': STALE });
    expect(check(['--data', '.', '--shrink-time', '0'], ['cat', 'output.txt'], here).verdict).toBe('WA');
    expect(here.read('counterexample.out')).toBe(SAMPLE_ANSWERS);
    expect(check(['--data', '.'], program(), here)).toMatchObject({ verdict: 'AC', passed: { files: 2 } });
  });

  test.each([
    [STALE, 'out/1.in differs from the exact answers at case 1: it has "Case #1: 7", and the exact answer is 8.'],
    [
      'Case #1: 8\n',
      'out/1.in differs from the exact answers at case 2: it has no line, and the exact answer is IMPOSSIBLE.',
    ],
    [SAMPLE.slice(0, -4), 'out/1.in differs from the exact answers at case 1: it has "3", and the exact answer is 8.'],
    ['\0\x01', expect.stringMatching(/^An answer file was not compared: out\/1\.in: line 1: .*binary/)],
  ])('the answer file %j only gets a note', (answers, note) => {
    const report = check(['--data', '.'], program(), folder({ 'in/1.in': SAMPLE, 'out/1.in': answers }));
    expect(report).toMatchObject({ status: 0, notes: [note], skipped: 0, stderr: '' });
  });

  test('a missing answer file gets no word', () => {
    const report = check(['--data', 'd'], program(), folder({ 'd/1.in': SAMPLE }));
    expect(report).toMatchObject({ verdict: 'AC', notes: [], stderr: '' });
  });

  test('many wrong answer files all have a note, and do not fill the screen', () => {
    const files = [1, 2, 3, 4, 5].flatMap((name) => [
      [`${name}.in`, SAMPLE],
      [`${name}.out`, STALE],
    ]);
    const here = folder(Object.fromEntries(files));
    expect(check(['--data', '.'], program(), here).notes).toHaveLength(5);
    expect(here.run(['check', '--data', '.', '--', ...program()]).stdout).toMatch(
      /2\.out .*\n.*\n?3 more answer files/,
    );
  });

  test('there is no verdict on a case that our solver cannot finish', () => {
    const hard = inputText([caseOf(crowded(100, 200, '* 999999 / 2 + 1 * 999999'))]);
    const { node } = folder({ '1.in': hard, '1.ans': 'Case #1: 1' });
    expect(node(['--max-old-space-size=40', CLI, 'check', '--data', '.', '--', 'cat', '1.ans'])).toEqual({
      status: 3,
      stdout: '',
      stderr: expect.stringMatching(/1\.in: case 1: no verdict.* MiB of memory/),
    });
  });

  test.each([
    ['2 0 1 1 1  +5 +5 +5 +5', true],
    ['2 0 1 1 1  +4 +4 +4 +4', false],
  ])("the failing case %s is past the contest's limits: %s", (text, isPast) => {
    const here = folder({ '1.in': `2  ${text}  11 0 1 1 1  +1 +1 +1 +1` });
    const { notes } = check(['--data', '1.in', '--shrink-time', '0'], ['echo', 'Case #1: 0 Case #2: 1'], here);
    expect(notes.join().includes("The failing case is past the contest's limits")).toBe(isPast);
  });
});

describe('answer files', () => {
  test.each([
    ['1.in', '1.ans'],
    ['in1.txt', 'out1.txt'],
    ['x_Input.txt', 'x_Answer.txt'],
    ['in/1.in', 'in/1.out'],
    ['in/1.in', 'out/1.out'],
    ['in/test1.txt', 'out/test1.txt'],
    ['input/input00.txt', 'output/output00.txt'],
    ['Inputs/01.txt', 'Outputs/01.txt'],
    ['PIZZA.INP', 'PIZZA.OUT'],
    ['tests/01', 'tests/01.a'],
  ])('%s is paired with %s', (input, answers) => {
    const here = folder({ [input]: SAMPLE, [answers]: STALE });
    for (const data of ['.', input])
      expect(check(['--data', data], program(), here)).toMatchObject({
        notes: [expect.stringMatching(`^${answers} differs`)],
        skipped: 0,
      });
  });

  test('none is read outside the folder that was named', () => {
    expect(check(['--data', 'in'], program(), folder({ 'in/1.in': SAMPLE, 'out/1.out': STALE })).notes).toEqual([]);
  });

  const ANSWERS = 'Case #1: -1\nCase #2: IMPOSSIBLE\n';
  const noteOn = (saved) => answerFileNote(folder({ a: saved }).at('a'), ANSWERS);

  test.each([
    `예제 출력 1\n\n${ANSWERS}`,
    `Case 1\n${ANSWERS}`,
    `${ANSWERS.replaceAll('\n', '\r')}\x1a`,
    ANSWERS.replace('-', '−').replace('#2:', '＃２：\u200b'),
    Buffer.from(`\ufeff${ANSWERS}`, 'utf16le'),
  ])('%j has the exact answers', (saved) => {
    expect(noteOn(saved)).toBeUndefined();
  });

  test.each([
    [`Case #1: 5\n${ANSWERS}`, 'at case 1: it has "Case #1: 5"'],
    [`${ANSWERS}Case #3: 1`, 'at case 2: it has "Case #3: 1"'],
  ])('%j differs %s', (text, difference) => {
    expect(noteOn(text)).toContain(difference);
  });
});

describe('inputs', () => {
  test.each([
    ['any name', 'mine.dat', SAMPLE],
    ['a program called out beside its folder', 'in/a', SAMPLE],
    ['a character across the end of its head', 'wide', `${SAMPLE.replaceAll(' ', '\u3000')}${'\u3000'.repeat(2000)}`],
  ])('a file with %s is judged', (_, name, text) => {
    expect(checked({ [name]: text, out: '' }).stdout).toMatch(/^AC: 6 cases in 2 files/);
  });

  test.each([
    ['2.in', '3\n3 1 3'],
    ['2.in', '2\n1 2\n3 4\n'],
    ['2.in', '5000000\n'],
    ['out_of_grid.in', ''],
    ['in/test2.txt', '2 0 18 2 1  +4 *4 *4 +1\n'],
    ['test2.txt', `Test 2\n${SAMPLE.replace('- 2', '_ 2')}`],
    ['padded.txt', `${SAMPLE}\0\0`],
  ])('%s with %j stops the check', (name, text) => {
    expect(checked({ [name]: text })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(`${name}: line \\d[^]*a single file or a subfolder`),
    });
  });

  test('all other files are listed in one line, and counted', () => {
    const here = withSample({
      'in/gen.py': `print("""${SAMPLE}""")`,
      'read_input.py': '',
      26427: `\x7fELF\0\0${SAMPLE}\0main\0`,
      'test2.txt': SAMPLE.replace('3 1 3', '3 l 3'),
    });
    here.shell('ln -s gone lost');
    expect(check(['--data', '.'], program(), here)).toMatchObject({
      passed: { files: 1 },
      skipped: 5,
      stderr: 'pizza-delivery: skipped 5 files without an input: 26427, lost, read_input.py, test2.txt, in/gen.py\n',
    });
  });

  test.each(['input/1_ans.txt', '1.in_out.txt', 'Read me in English.txt'])('%s is not named as an input', (name) => {
    expect(checked({ [name]: SAMPLE_ANSWERS })).toMatchObject({ status: 0, stderr: expect.stringContaining(name) });
  });

  test('the files of editors and tools stay unseen', () => {
    const names = [
      '1.in~',
      '#1.in#',
      '1.in.bak',
      '.1.in.swp',
      '._1.in',
      '.DS_Store',
      '.git/1.in',
      'node_modules/a/1.in',
    ];
    const here = withSample(Object.fromEntries([...names, 'env/pyvenv.cfg', 'env/a.in'].map((name) => [name, '?'])));
    here.shell("ln -s me@host.1 '.#1.in'");
    expect(check(['--data', '.'], program(), here)).toMatchObject({ passed: { files: 1 }, skipped: 0, stderr: '' });
  });

  test('links are followed, and each folder is read once', () => {
    const here = folder({ 'd/own/1.in': SAMPLE, 'far/2.in': SAMPLE });
    here.shell('cd d; ln -s ../far linked; ln -s own again; ln -s .. own/up');
    expect(check(['--data', 'd'], program(), here)).toMatchObject({ passed: { files: 2 }, skipped: 0 });
  });

  test.each([
    ['a byte-order mark', `\ufeff${SAMPLE}`],
    ['a title', `예제 입력 1\n\n${SAMPLE}`],
    ['no-break spaces', SAMPLE.replaceAll(' ', '\u00a0')],
    ['UTF-16 and CRLF', Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['one line', SAMPLE.replaceAll('\n', ' ').replaceAll('+ ', '+')],
  ])("hands a file with %s over in the contest's form, and names it", (_, untidy) => {
    const here = folder({ 'd/1.in': SAMPLE, 'd/2.in': untidy, 'a.txt': SAMPLE_ANSWERS });
    expect(check(['--data', 'd'], script('cmp -s - d/1.in && cat a.txt'), here)).toMatchObject({
      verdict: 'AC',
      notes: [expect.stringMatching(/^Tidied [^:]*: d.2\.in\.$/)],
    });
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
      stderr: expect.stringContaining('cannot read d/2.in'),
    });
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
});

test("the docs' loop marks a folder of solutions", () => {
  const [loop] = /^for file in [^]*?^done$/m.exec(readFileSync('docs/data.md', 'utf8'));
  const right = readFileSync('examples/textbook.ts', 'utf8');
  const here = folder({
    'solutions/a b.ts': right,
    'solutions/c.ts': right.replace('Math.floor(coins', 'Math.trunc(coins'),
    'solutions/d.js': ')',
    'solutions/e.txt': '',
  });
  const { stdout } = here.shell(loop.replace('pizza-delivery check', 'pizza check --cases 600'));
  expect(stdout).toBe('AC   37  a b.ts\nWA    0  c.ts  truncating-division\nCE    0  d.js\n-     -  e.txt\n');
  expect(here.shell('ls . failures').stdout).toBe('.:\nfailures\nsolutions\n\nfailures:\nc.ts\n');
});
