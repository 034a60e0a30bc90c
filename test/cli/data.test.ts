// Which files of a folder `--data` judges, and with which answers.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../src/cli/io/answer-file.js';
import { check, folder, program, SAMPLE, SAMPLE_ANSWERS } from '../../support/command.js';

const WITHOUT_T = '2 0 18 2 1  +4 *4 *4 +1\n';
const withSample = (files) => folder({ 'sample-1.in': SAMPLE, 'sample-1.out': SAMPLE_ANSWERS, ...files });
const checked = (files) => withSample(files).run(['check', '--data', '.', '--', ...program()]);

test.each([
  ['in/test1.txt', 'out/test1.txt'],
  ['Inputs/01.txt', 'Outputs/01.txt'],
  ['tests/01', 'tests/01.a'],
])('%s is judged with the answers in %s', (input, answers) => {
  const here = withSample({ [input]: SAMPLE, [answers]: SAMPLE_ANSWERS.replace('8', '7') });
  for (const data of ['.', input]) {
    const { failure, notes } = check(['--data', data], program(), here);
    expect([failure.source, notes]).toEqual([input, [expect.stringContaining('The answer file has 7')]]);
  }
});

test.each([
  ['any name', 'mine.dat', SAMPLE],
  ['a program called out beside its folder', 'in/a', SAMPLE],
  ['a character across the end of its head', 'wide', `${SAMPLE.replaceAll(' ', '\u3000')}${'\u3000'.repeat(2000)}`],
  ['the same, one byte on', 'wide', ` ${SAMPLE.replaceAll(' ', '\u3000')}${'\u3000'.repeat(2000)}`],
])('an input with %s gets the exact answers', (_, name, text) => {
  expect(checked({ [name]: text, out: '' })).toMatchObject({
    stdout: expect.stringMatching(/^AC: 6 cases in 2 files/),
    stderr: `pizza-delivery: ${name} has no answer file, so the exact answers are used\n`,
  });
});

test("a program's own output in a folder beside the input is not taken for the answers", () => {
  expect(checked({ 'in/1.in': SAMPLE, 'out/1.out': SAMPLE_ANSWERS.replace('8', '7') })).toMatchObject({
    status: 0,
    stderr: 'pizza-delivery: in/1.in has no answer file, so the exact answers are used\n',
  });
});

test.each(['2.in', 'in/test2.txt', '02'])('a case without T in %s is an error', (name) => {
  expect(checked({ [name]: WITHOUT_T })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${name}: line 1`),
  });
});

test.each([
  [{ 'mine.txt': WITHOUT_T }, 'mine.txt, which looks like a damaged input'],
  [{ 'mine.txt': `예제 입력 1\n${WITHOUT_T}` }, 'mine.txt, which looks like a damaged input'],
  [{ 'in/sum.txt': '2\n-1 -2\n', 'out/sum.txt': '-3\n' }, 'in/sum.txt, which is not of this problem'],
])('of %j, it skips and counts %s', (files, words) => {
  const { stdout, stderr } = checked(files);
  expect([stdout, stderr]).toEqual([expect.stringContaining('1 file skipped'), expect.stringContaining(words)]);
});

test('sources, a README, and the files of editors and tools get no word', () => {
  const quoting = `# Cases\n\n${SAMPLE}\nThe answer is 8.`;
  const here = withSample({
    'README.md': quoting,
    'in/README.txt': quoting,
    'in/gen.py': `print("""${SAMPLE}""")`,
    'in/notes.txt': quoting,
    26427: `\x7fELF\0\0${SAMPLE}\0main\0`,
    'sample-1.in.save': SAMPLE,
    'in/.gitkeep': '',
    'out/.gitkeep': '',
    'out/1': SAMPLE_ANSWERS,
    'sample-1.in.bak': SAMPLE,
    'a.exe': Buffer.from([0, 1, 2, 0, 0, 255]),
    'node_modules/a/1': WITHOUT_T,
    'env/pyvenv.cfg': '',
    'env/bin/activate': '',
  });
  here.shell('ln -s /gone/python3 env/bin/python3; ln -s python3 env/bin/python');
  expect(check(['--data', '.'], program(), here)).toMatchObject({ passed: { files: 1 }, skipped: 0, stderr: '' });
});

test('an answer file that is named as an input is not called skipped', () => {
  const here = withSample({ 'in/in1.txt': SAMPLE, 'out/in1.txt': SAMPLE_ANSWERS });
  expect(check(['--data', '.'], program(), here)).toMatchObject({ passed: { files: 2 }, skipped: 0, stderr: '' });
});

test('tolls count only before the first binary data', () => {
  const here = withSample({ 'a.bin': `1 2\0\n${SAMPLE}`, 'dos.txt': `${SAMPLE}\x1a`, 'padded.txt': `${SAMPLE}\0\0` });
  const { passed, skipped, stderr } = check(['--data', '.'], program(), here);
  expect([passed.files, skipped, stderr]).toEqual([2, 1, expect.stringContaining('skipped padded.txt')]);
});

test('an empty answer file counts as missing', () => {
  expect(checked({ 'sample-1.ans': '\ufeff\r\n', '2.in': SAMPLE, '2.out': '' })).toMatchObject({
    status: 0,
    stderr: 'pizza-delivery: 2.in has no answer file, so the exact answers are used\n',
  });
});

const ANSWERS = 'Case #1: -1\nCase #2: IMPOSSIBLE\n';

test.each([
  `예제 출력 1\n\n${ANSWERS}`,
  `Case 1\n${ANSWERS}`,
  `${ANSWERS.replaceAll('\n', '\r')}\x1a`,
  ANSWERS.replace('-', '−').replace('#2:', '＃２：\u200b'),
  Buffer.from(ANSWERS, 'utf16le'),
])('the answer file %j is read', (saved) => {
  expect(readAnswers(Buffer.from(saved), 2)).toBe(ANSWERS);
});

test.each([
  ['Case #1: 8\n\nCase #2: 1.0\n', 'line 3: expected a plain whole number or IMPOSSIBLE, found "1.0"'],
  ['Case #1: 8\n\n', 'line 1: expected "Case #2:", found the end of the file'],
  ['case #1: 8\nCase #2: 1\n', 'line 1: expected "Case #1:", found "case"'],
  [`Case #1: 5\n${ANSWERS}`, 'line 2: expected "Case #2:", found "#1:"'],
  ['Segmentation fault\n', 'line 1: expected "Case #1:", found "Segmentation"'],
  ['8\n1\n', 'line 1: expected "Case #1:", found "8"'],
  [`${ANSWERS}Case #3: 1`, 'line 3: expected the end of the file, as the input has 2 cases, found "Case"'],
])('the answer file %j is refused at its line', (text, message) => {
  expect(() => readAnswers(Buffer.from(text), 2)).toThrow(message);
});

test("the docs' loop marks a folder of solutions", () => {
  const [loop] = /^for file in [^]*?^done$/m.exec(readFileSync('docs/data.md', 'utf8'));
  const right = readFileSync('examples/textbook.ts', 'utf8');
  const here = folder({
    'solutions/a b.ts': right,
    'solutions/c.ts': right.replace("'IMPOSSIBLE'", '0'),
    'solutions/d.js': ')',
    'solutions/e.txt': '',
  });
  const { stdout } = here.shell(loop.replace('pizza-delivery check', 'pizza check --cases 100'));
  expect(stdout).toBe('AC   37  a b.ts\nWA   15  c.ts\nCE    0  d.js\n-     -  e.txt\n');
  expect(here.shell('ls . failures').stdout).toBe('.:\nfailures\nsolutions\n\nfailures:\nc.ts\n');
});
