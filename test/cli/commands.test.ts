import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { crowded } from '../support/cases.js';
import { CLI, folder, SAMPLE, SAMPLE_ANSWERS } from '../support/command.js';

const done = (stdout) => ({ status: 0, stdout, stderr: '' });
const EASY = '3 0 1 1 2 + 1 - 2 + 3 / 4\n';
const LARGE = crowded(10, 32, '+ 1 / 2 * 2 - 1');
const HOPELESS = crowded(100, 200, '* 999999 / 2 + 1 * 999999');

describe('solve', () => {
  test.each([[[]], [['-']], [['solve']], [['a b.in']], [['plain']], [['solve', 'plain']], [['run']], [['--', '-odd']]])(
    'reads its input with %j',
    (args) => {
      const stdin = args.length === 0 || ['-', 'solve'].includes(args.at(-1)) ? SAMPLE : '';
      expect(folder({ 'a b.in': SAMPLE, plain: SAMPLE, run: SAMPLE, '-odd': SAMPLE }).run(args, stdin)).toEqual(
        done(SAMPLE_ANSWERS),
      );
    },
  );

  test('prints JSON', () => {
    expect(folder().run(['--json'], SAMPLE)).toEqual(
      done('[{"case":1,"coins":"8"},{"case":2,"coins":null},{"case":3,"coins":"1"}]\n'),
    );
  });

  test('notes a title on stderr', () => {
    expect(folder().run([], `Sample Input 1\n${SAMPLE}`)).toEqual({
      ...done(SAMPLE_ANSWERS),
      stderr: expect.stringContaining('"Sample Input 1"'),
    });
  });

  test.each([
    [
      ['bad.in'],
      2,
      'bad.in: line 19, case 3: expected K (the amount of a toll), a whole number from 1 to 1000000, found "0"',
    ],
    [['big.in'], 3, 'big.in: line 1, case 1: the limit for N (the size of the city) is 100, found "101"'],
    [[], 2, 'stdin: line 1: expected T (the number of cases), found an empty input'],
    [['gone.in'], 2, 'cannot read gone.in: no such file'],
    [['.'], 2, 'it is a folder'],
    [['/dev/zero'], 3, 'the limit for the input is 64 MiB'],
    [['explian', 'x.in'], 2, 'Did you mean explain?'],
    [['ok.in', 'explain'], 2, 'the command comes first'],
    [['--jsn'], 2, 'Did you mean --json?'],
    [['--json=no'], 2, "unknown option '--json=no'"],
    [['--max-memory'], 2, 'argument missing'],
    [['playground', '--out', '--json'], 2, 'needs a path'],
    [['--max-memory', '1e3'], 2, 'takes a whole number'],
    [['a.in', 'b.in'], 2, 'too many arguments'],
    [['explain', 'ok.in', '--case', '4'], 2, 'ok.in has 3 cases'],
    [['generate', '--cases', '101'], 2, 'from 1 to 100'],
    [['generate', '--profile', 'x'], 2, 'choices are small'],
    [['check'], 2, 'name the program'],
    [['check', './a.out'], 2, 'put -- before the program'],
    [['check', 'a.rb'], 2, '.py .py3'],
    [['check', '--', 'ok.in'], 2, 'name its interpreter'],
    [['check', '--', './gone'], 2, 'cannot start "./gone"'],
    [['check', '--', './ok.in'], 2, 'permission denied'],
    [['check', '--data', 'notes', '--', 'true'], 2, 'notes has no input of this problem'],
  ])('%j fails with exit code %i and one message', (args, status, message) => {
    const files = {
      'ok.in': SAMPLE,
      'notes/read.me': '',
      'bad.in': SAMPLE.replace('/ 4\n2 2 2', '/ 0\n2 2 2'),
      'big.in': `1 101 ${EASY.slice(2)}`,
    };
    const result = folder(files).run(args);
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).toMatch(/^pizza-delivery: .*\n(See .*\n)?$/);
  });

  test('prints the answers before a case that passes the budget', () => {
    const { run } = folder();
    const input = `2 ${EASY}${LARGE}`;
    expect(run(['--max-memory', '8'], input)).toEqual({
      status: 3,
      stdout: 'Case #1: 3\n',
      stderr: expect.stringMatching(/case 2: .*--max-memory/),
    });
    expect(run(['explain', '--json', '--max-memory', '8'], input)).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/^\[\{"case":1,.*\]\n$/),
    });
  });

  test('refuses a case that a small heap cannot hold', () => {
    const result = folder().node(['--max-old-space-size=64', CLI], `1 ${crowded(8, 200, '* 999999 / 2 + 1 * 999999')}`);
    expect(result).toEqual({ status: 3, stdout: '', stderr: expect.stringContaining('whatever --max-memory says') });
  });

  test('gives up at --time-limit, after the answers before', () => {
    expect(folder().run(['--time-limit', '0.2'], `2 ${EASY}${HOPELESS}`)).toEqual({
      status: 3,
      stdout: 'Case #1: 3\n',
      stderr: expect.stringContaining('case 2: the search takes more than 0.2 s (--time-limit)'),
    });
  });

  test('gives up with the best total so far', () => {
    // This clock goes on by 1 ms each time it is read, so the search stops at the same point on any machine.
    const { node, run } = folder({ 'clock.cjs': 'let now = 0; Date.now = () => now++;' });
    const { stderr } = node(['-r', './clock.cjs', CLI, '--time-limit', '0.04'], `1 ${LARGE}`);
    const [, best] = /; the best total so far, which may not be the answer, is (\d+)\n$/.exec(stderr);
    expect(Number(best)).toBeLessThanOrEqual(Number(run([], `1 ${LARGE}`).stdout.split(' ')[2]));
  });

  test('works without WebAssembly', () => {
    expect(folder().node(['--jitless', CLI], SAMPLE).stdout).toBe(SAMPLE_ANSWERS);
  });

  test('ends quietly on a closed pipe, and delivers all through a slow one', () => {
    const { shell } = folder({ 'many.in': `30000\n${EASY.repeat(30000)}` });
    expect(shell('pizza many.in | head -1')).toEqual(done('Case #1: 3\n'));
    expect(shell('cat many.in | pizza | (sleep 1; tail -n +30000)')).toEqual(done('Case #30000: 3\n'));
  });

  test('shows earlier answers during a long case, and stops on Ctrl-C', async () => {
    const child = spawn(process.execPath, [CLI]);
    child.stdin.end(`2 ${EASY}${HOPELESS}`);
    expect(String(await once(child.stdout, 'data'))).toBe('Case #1: 3\n');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  });
});

test.each(['', 'solve', 'explain', 'playground', 'check', 'run', 'generate', 'validate', 'package', 'submission'])(
  'the help of "%s" leaves a row of 24 for the prompt',
  (command) => {
    const rows = folder().shell(`COLUMNS=80 pizza ${command} --help`).stdout.trimEnd().split('\n');
    expect(rows[0]).toMatch(/^Usage/);
    expect(rows.reduce((sum, row) => sum + Math.max(1, Math.ceil(row.length / 80)), 0)).toBeLessThan(24);
  },
);

test('--help and --version', () => {
  const { run } = folder();
  expect(run(['--version'])).toEqual(done(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`));
  expect(run(['--help'])).toEqual(done(expect.stringMatching(/Commands[^]*Examples/)));
  expect(run(['check', '-h'])).toEqual(done(expect.stringContaining('--time-limit')));
});

test('the submission is small, and runs as a script and as a module', () => {
  const { stdout } = folder().run(['submission']);
  expect(Buffer.byteLength(stdout)).toBeLessThan(64_000);
  for (const type of ['commonjs', 'module']) {
    const { node } = folder({ 'main.js': stdout, 'package.json': JSON.stringify({ type }) });
    expect(node(['main.js'], SAMPLE)).toEqual(done(SAMPLE_ANSWERS));
  }
});

test('the built library exports little, and keeps no large buffer', () => {
  const script = `import * as library from '${pathToFileURL(path.resolve('dist/index.js'))}';
    library.solve(library.parse('1 ${LARGE}')[0]);
    for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
    console.log(Object.keys(library).join(), process.memoryUsage().external < 2 ** 23);`;
  expect(folder({ 'use.mjs': script }).node(['--expose-gc', 'use.mjs'])).toEqual(
    done('InputError,LimitError,findRoute,parse,replay,solve,stringify true\n'),
  );
});

describe('explain', () => {
  test('prints steps as JSON, and the minutes that an impossible case needs', () => {
    expect(JSON.parse(folder().run(['explain', '--json'], SAMPLE).stdout).slice(0, 2)).toEqual([
      {
        case: 1,
        coins: '8',
        steps: [
          { move: 'west', row: 1, column: 2, delivered: false, coins: '0' },
          { move: 'south', row: 2, column: 2, delivered: false, coins: '0' },
          { move: 'north', row: 1, column: 2, delivered: true, coins: '8' },
        ],
      },
      { case: 2, coins: null, steps: [], minutesNeeded: 3 },
    ]);
  });

  test('says what a table cannot, without colour off a terminal', () => {
    const { stdout } = folder().run(['explain'], `${SAMPLE.replace('3', '4')}2 1 5 1 1 - 1 - 1 - 1 - 1 1 2 1`);
    for (const text of [
      'on purpose at minute 1',
      'needs 3 minutes, and Ada has 1',
      '-3 / 4 = -1',
      'waits out the 4 minutes left',
    ]) {
      expect(stdout).toContain(text);
    }
    expect(stdout).not.toContain('\x1b');
  });
});

test('playground replaces only its own, unedited page', () => {
  const { run, read, shell, at } = folder({ 'a.in': SAMPLE, 'mine.html': 'mine' });
  expect(run(['playground']).status).toBe(0);
  expect(run(['playground', 'a.in'])).toEqual(done(expect.stringContaining(path.basename(at('playground.html')))));
  expect(read('playground.html')).toContain('"name":"a.in"');
  shell('echo edited >> playground.html');
  expect(run(['playground']).status).toBe(2);
  expect(run(['playground', '--out', 'mine.html']).status).toBe(2);
  expect(read('mine.html')).toBe('mine');
});

test.runIf(process.platform === 'linux')(
  'playground --open hands the page to the browser, and survives there being none',
  async () => {
    const { shell, cwd } = folder({ 'bin/xdg-open': '#!/bin/sh\necho "$1" > opened' });
    expect(shell('PATH=/gone pizza playground --open')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('cannot open a browser'),
    });
    shell('chmod +x bin/*; PATH=$PWD/bin pizza playground --open');
    await expect.poll(() => shell('cat opened').stdout).toBe(`${pathToFileURL(cwd)}/playground.html\n`);
  },
);

test('validate lists violations and speaks Kattis', () => {
  const { run } = folder();
  const bad = SAMPLE.replace('+ 4', '+ 5');
  expect(run(['validate'], bad)).toEqual({
    status: 1,
    stdout: expect.stringMatching(/^stdin: line 3, case 1: .*found "5"\n$/),
    stderr: '',
  });
  expect(
    [run(['validate'], SAMPLE), run(['validate', '--kattis'], SAMPLE), run(['validate', '--kattis'], bad)].map(
      ({ status }) => status,
    ),
  ).toEqual([0, 42, 43]);
});

test('generate writes pairs that are valid and right, and replaces nothing', () => {
  const { run, read, shell } = folder();
  expect(shell('pizza generate --set 1 | pizza validate --set 1').status).toBe(0);
  expect(run(['generate', '--out', 'data', '--cases', '20', '--layout', 'kattis']).status).toBe(0);
  expect(shell('ls data').stdout).toMatch(/^set1-01-small.ans\nset1-01-small.in\n[^]*set2-02-mixed.in\n/);
  expect(run(['data/set2-02-mixed.in']).stdout).toBe(read('data/set2-02-mixed.ans'));
  const before = read('data/set2-01-small.in');
  expect(run(['generate', '--out', 'data', '--cases', '20', '--seed', '2']).status).toBe(2);
  expect([read('data/set2-01-small.in'), shell('ls data/*.out').stdout]).toEqual([before, '']);
});
