// The conditions in which `check` runs a program, and what it says of them.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, CLI, folder, SAMPLE_ANSWERS, script } from '../../support/command.js';
import { during, onSample, QUICK } from '../../support/running.js';

const linux = test.runIf(process.platform === 'linux');

test.each([
  ['reopens all three descriptors', 'cat /dev/stdin > /dev/stderr && cat s.ans > /dev/stdout'],
  ['asks for real files', 'test -f /dev/stdin -a -f /dev/stdout -a -f /dev/stderr && cat s.ans'],
  ['writes a flood of debug output', 'head -c 30000000 /dev/zero >&2; cat s.ans'],
  ['needs a large stack', '[ $(ulimit -s) -gt 60000 ] && cat s.ans'],
])('a right program passes if it %s', (_, text) => {
  expect(check(QUICK, script(text), onSample())).toMatchObject({ status: 0, verdict: 'AC', points: null, notes: [] });
});

test('a crash under a small stack blames the stack, and only then', () => {
  const notes = (before) =>
    JSON.parse(
      onSample().shell(
        `${before} pizza check --json ${QUICK.join(' ')} --memory-limit 32 -- sh -c 'cat; kill -SEGV $$'`,
      ).stdout,
    ).notes.join();
  expect(notes('ulimit -s 8192;')).toContain('The stack may be the cause');
  expect(notes('')).not.toContain('stack');
});

test.each([
  [`\ufeff${SAMPLE_ANSWERS}`, 'a byte-order mark'],
  [Buffer.from(`\ufeff${SAMPLE_ANSWERS}`, 'utf16le'), 'UTF-16'],
  [Buffer.from(SAMPLE_ANSWERS, 'utf16le'), 'UTF-16'],
  [SAMPLE_ANSWERS.replace('#2: ', '#2:\u00a0'), 'no-break', 2],
  [Buffer.from(SAMPLE_ANSWERS.replace('#2: ', '#2:\u00a0'), 'latin1'), 'no-break', 2],
])('right answers that are no ASCII are a slip of format (%#)', (output, words, caseNumber = 1) => {
  expect(check(QUICK, ['cat', 'printed'], onSample({ printed: output }))).toMatchObject({
    verdict: 'WA',
    failure: { formatSlip: expect.stringContaining(words), case: caseNumber },
  });
});

test.each([
  ['', [expect.stringMatching(/^It printed nothing for another input too\. Usual cause: it never gets to printing/)]],
  ['console.log("Case #1: 0")', ['It printed the same for another input too.']],
  ['require("fs").writeFileSync("output.txt", "")', [expect.stringContaining('names output.txt, but must read stdin')]],
  ['require("fs").readFileSync("input.txt")', [expect.stringContaining('names input.txt, but must read stdin')]],
  [
    'require("./helper"); "input.txt"',
    [expect.stringMatching(/helper was not found. A judge gets this one file alone/)],
  ],
])('files are blamed only on evidence: %j', (text, notes) => {
  expect(check(['--cases', '12'], 'a.js', folder({ 'a.js': text, 'helper.js': '' })).notes).toEqual(notes);
});

test('stderr is shown where output is missing, whatever the exit code', () => {
  expect(folder().run(['check', '--', ...script('echo "a thread died" >&2')]).stdout).toContain('\n  a thread died\n');
});

test('the runs of a command share the current folder, and so never overlap', () => {
  const text = 'mkdir lock || exit; sleep 0.1; "$@"; rmdir lock';
  expect(check(['--set', '1', '--cases', '500'], [...script(text), 'sh', process.execPath, CLI])).toMatchObject({
    verdict: 'AC',
    notes: [],
  });
});

test('each run of a source file has an empty folder of its own', () => {
  const text = `require('fs').readdirSync('.').length > 0 ? process.exit(1) : require('fs').mkdirSync('lock');`;
  const here = folder({ 'a.js': `${text}\n${readFileSync('dist/submission.cjs', 'utf8')}` });
  expect(check(['--set', '1', '--cases', '500'], 'a.js', here)).toMatchObject({ verdict: 'AC', notes: [] });
});

linux('.NET is told not to size a file past our limit, which any SIGXFSZ names', () => {
  const grow = 'dd if=/dev/null of=large bs=1M seek=2000000 2> /dev/null || exit';
  const likeDotnet = `[ "$DOTNET_EnableWriteXorExecute" = 0 ] || ${grow}; cat s.ans`;
  expect(check(QUICK, script(likeDotnet), onSample()).verdict).toBe('AC');
  for (const text of [grow, 'exec truncate -s 2T large'])
    expect(check(QUICK, script(text), onSample()).notes.join()).toContain('no file may grow past 512 MiB');
});

describe("the user's machine", () => {
  const reportWith = (settings, name, text) => {
    const here = onSample({ [name]: text, 'real é/.keep': '' });
    here.shell('ln -s "real é" link');
    return JSON.parse(here.shell(`export ${settings}; pizza check --json ${QUICK.join(' ')} ${name}`).stdout);
  };
  const answers = (show) => `[8, 'IMPOSSIBLE', 1].forEach((x, i) => console.log('Case #' + (i + 1) + ':', ${show}));`;

  test.each([
    ['FORCE_COLOR=1', answers('x')],
    ['LC_ALL=fa_IR.UTF-8', answers('x.toLocaleString()')],
    ['LC_ALL= LANG=fa_IR.UTF-8', answers('x.toLocaleString()')],
    ['LOGNAME=ada', `if (process.env.LOGNAME) require('fs').readFileSync('input.txt'); ${answers('x')}`],
    [
      'TMPDIR=link',
      `import url from 'url'; if (process.argv[1] === url.fileURLToPath(import.meta.url)) ${answers('x')}`,
    ],
  ])('with %s, a right program passes', (settings, text) => {
    expect(reportWith(settings, 'a.js', text).verdict).toBe('AC');
  });

  test('a command keeps the environment, and a source gets no token under check or run', () => {
    const { shell } = onSample({ 'a.js': 'console.error(process.env); process.exit(1)' });
    const says = (line) => shell(`export TOKEN=secret; pizza ${line} 2>&1`).stdout;
    expect(says(`check --json ${QUICK.join(' ')} -- "${process.execPath}" a.js`)).toContain('secret');
    expect(says(`check --json ${QUICK.join(' ')} a.js`) + says('run a.js')).toMatch(/^(?![^]*secret)[^]*PATH[^]*PATH/);
  });

  test("a module's crash is told under the user's file name, wherever the temporary folder is", () => {
    const { stderr } = reportWith('TMPDIR=link', 'a.mjs', '\nthrow new Error();').failure;
    expect(stderr).toMatch(/^a\.mjs:2\n[^]* at a\.mjs:2:7/);
  });
});

describe('memory', () => {
  const holding = (mib, ms) =>
    `"${process.execPath}" -e 'b = Buffer.alloc(${mib} << 20, 1); setTimeout(() => b, ${ms})'`;
  const verdictOf = (text) =>
    check([...QUICK, '--memory-limit', '250'], script(`${text}; cat s.ans`), onSample()).verdict;

  linux('counts children together', () => {
    expect(verdictOf(holding(120, 100))).toBe('AC');
    expect(verdictOf(`${holding(120, 9000)} & ${holding(120, 9000)}`)).toBe('MLE');
  });

  linux('counts neither address space nor garbage', () => {
    const wasteful = 'b = new ArrayBuffer(2 ** 31); for (let i = 0; i < 60; i++) a = new Array(1e6).fill(i)';
    expect(verdictOf(`"${process.execPath}" -e '${wasteful}' || exit`)).toBe('AC');
  });
});

test('a time-out tells of the answers so far only if one was wrong', () => {
  const notes = (line) =>
    check([...QUICK, '--time-limit', '0.5'], script(`printf '${line}'; sleep 9`), onSample()).notes.join();
  expect(notes('Case #1: 8\\nCase #2: IMPO')).not.toContain('answer');
  expect(notes('Case #1: 7\\n')).toContain('It gave a wrong answer, too.');
});

test("a heap that runs out has its size told, unless that is the user's own", () => {
  const fill = [process.execPath, '-e', 'for (a = []; ; ) a.push(new Array(1e5).fill(0.5))'];
  const notes = (command) => check([...QUICK, '--memory-limit', '400'], command, onSample()).notes.join();
  expect(notes(fill)).toContain('Its heap of 316 MB ran out');
  expect(notes(fill.toSpliced(1, 0, '--max-old-space-size=50'))).toMatch(/^Alone, this case ran out of memory/);
});

describe('signals', () => {
  const WITH_CHILD = 'sleep 300 & echo $! > pid.new; mv pid.new pid; wait';
  const interrupt = (child) => child.kill('SIGINT');

  linux('a time-out ends even a child that left the session', async () => {
    const options = ['--time-limit', '1', '--shrink-time', '0'];
    expect(await during(folder(), options, `setsid ${WITH_CHILD}`, () => {})).toMatchObject({ verdict: 'TLE' });
  });

  linux('the end of a run ends even an orphan that left the session', async () => {
    const text = `(setsid sh -c 'sleep 300 & echo $! > pid.new; mv pid.new pid'); cat s.ans`;
    expect(await during(onSample(), QUICK, text, () => {})).toMatchObject({ verdict: 'AC' });
  });

  test('Ctrl-C ends the whole tree', async () => {
    expect(await during(folder(), [], WITH_CHILD, interrupt)).toEqual({ status: 130 });
  });

  test('Ctrl-C while shrinking keeps the best so far', async () => {
    // The smallest case, the first file, three runs on line breaks, and one case of that file.
    const text = `echo >> runs; [ $(wc -l < runs) -le 6 ] && exit; ${WITH_CHILD}`;
    expect(await during(folder(), [], text, interrupt)).toMatchObject({
      status: 1,
      failure: { shrinking: 'interrupted', input: expect.stringMatching(/^1\n/) },
    });
  });
});

describe('a failure of our own is no verdict', () => {
  test('no temporary folder', () => {
    expect(folder().shell('TMPDIR=/gone pizza check -- true')).toEqual({
      status: 2,
      stdout: '',
      stderr: 'pizza-delivery: cannot use the temporary folder /gone: no such file or folder; set TMPDIR to another\n',
    });
  });

  test.each([
    ['at once', 'Math.ceil = () => { throw new TypeError("broken") }'],
    ['out of turn', 'setTimeout(() => { throw new TypeError("broken") }, 700)'],
    ['with a code', 'Math.ceil = () => { throw Object.assign(new TypeError("broken"), { code: "ERR_X" }) }'],
    [
      'with a code, in a file operation',
      'require("fs").mkdtempSync = () => { throw Object.assign(new TypeError("broken"), { code: "ERR_X" }) }',
    ],
  ])('an internal error, %s', (_, fault) => {
    const { shell } = folder({ 'fault.cjs': fault, 'tmp/.keep': '' });
    const result = shell(`TMPDIR=tmp "${process.execPath}" -r ./fault.cjs "${CLI}" check -- sleep 9`);
    expect(result).toEqual({
      status: 4,
      stdout: '',
      stderr: expect.stringContaining('internal error: TypeError: broken'),
    });
    expect(shell('ls tmp').stdout).toBe('');
  });
});

describe('source files', () => {
  const PRINT = `console.log(${JSON.stringify(SAMPLE_ANSWERS)})`;
  const judged = (name, text) => check(QUICK, name, onSample({ [name]: text, 'package.json': '{ "type": "module" }' }));

  test.each([
    ['CommonJS in a module folder', 'a.js', `require('fs'); ${PRINT}`],
    ['a module', 'a.js', `import 'node:fs'; await 0; ${PRINT}`],
    ['deep recursion', 'a.js', `const down = (n) => n && down(n - 1) + 1; down(3e5); ${PRINT}`],
    [
      'TypeScript',
      'a.ts',
      `import fs from 'fs'; enum E { A } namespace N { export const x: E = E.A } fs.read.name[N.x].length; ${PRINT}`,
    ],
    ['a TypeScript module', 'a b.ts', `import fs from 'fs'; await fs; ${PRINT}`],
  ])('%s runs', (_, name, text) => {
    expect(judged(name, text)).toMatchObject({ verdict: 'AC', build: expect.stringContaining(name) });
  });

  test.each(['a.js', 'a.ts'])('a syntax error in %s is CE', (name) => {
    expect(judged(name, '\nlet x = ;')).toMatchObject({
      status: 1,
      verdict: 'CE',
      failure: { stderr: expect.stringMatching(/a\.[jt]s[:(]2/) },
    });
  });

  test.each([
    ['a crash', 'RE', 'throw new Error();'],
    ['a crash in a module', 'RE', 'await 0; throw new Error();'],
    ['a name that is declared twice', 'CE', 'let x = 2;'],
  ])("%s in TypeScript is told at the user's line", (_, verdict, line) => {
    const report = judged('a.ts', `export interface A {\n  a: number;\n}\n\n\n\nlet x = 1;\n${line}`);
    expect([report.verdict, ...new Set(report.failure.stderr.match(/[^\s(]*a\.ts:\d+/g))]).toEqual([verdict, 'a.ts:8']);
  });

  test.each(['js', 'ts'])('a missing module named solution.%s keeps its name', (ending) => {
    const report = judged(`a.${ending}`, `require('./solution.${ending}');`);
    expect(report.failure.stderr).toContain(`Cannot find module './solution.${ending}'`);
  });

  test.each([
    ['main.ts', "import { solve } from './solution'; solve();", './solution'],
    ['solution.ts', "import { solve } from './solution'; solve();", './solution'],
    ['main.js', "require('./solution.cjs').solve();", './solution.cjs'],
  ])('%s does not get our copy of itself with: %s', (name, text, missing) => {
    expect(judged(name, text).notes).toContainEqual(expect.stringContaining(`${missing} was not found`));
  });

  test('run gives the program an empty folder', () => {
    const { run } = folder({ 'a.js': "console.log(require('fs').readdirSync('.'))" });
    expect(run(['run', 'a.js']).stdout).toBe('[]\n');
  });

  test('a missing compiler is named', () => {
    expect(folder({ 'a.rs': '' }).shell('PATH=/gone pizza check a.rs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('install rustc'),
    });
  });
});
