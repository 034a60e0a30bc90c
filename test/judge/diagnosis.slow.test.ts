// Whole checks of wrong programs, which take too long for `npm test`.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MISTAKES } from '../../src/judge/mistakes/catalog.js';
import { compiled } from '../support/compiled.js';
import { crowded } from '../support/cases.js';
import { caught, check, CLI, folder, ids, program, SAMPLE, SAMPLE_ANSWERS, script } from '../support/command.js';
import { read } from '../support/oracle.js';

const faulty = compiled('faulty');
const textbook = (...changes) =>
  folder({
    'a.cpp': changes.reduce((text, change) => text.replace(...change), readFileSync('examples/textbook.cpp', 'utf8')),
  });

test.each([
  ...MISTAKES.map(({ id }) => id)
    // In faulty.cpp these three need a number, so they have rows of their own.
    .filter((id) => !['minute-off', 'marker-too-near', 'toll-on-marker'].includes(id))
    .map((id) => [id, id]),
  ['minute-off=1', 'minute-off'],
  ['minute-off=-1', 'minute-off'],
  ['marker-too-near=1e11', 'marker-too-near'],
  ['marker-minus-one', 'marker-too-near'],
  ['toll-on-marker=1e9', 'toll-on-marker'],
  ['toll-on-marker=1e18', 'toll-on-marker'],
  ['toll-on-marker=9e18', 'toll-on-marker'],
  ['rounds-to-nearest', 'truncating-division'],
  ['one-too-low', 'truncating-division'],
  ['swapped-customers', 'swapped-axes'],
  ['misplaced-customer=-1', 'misplaced-customer'],
  ['shared-rows', 'misplaced-customer'],
  ['customers-unread', 'ignores-customers'],
  ['one-row-more', 'leaves-city'],
  ['bumps-the-wall', 'leaves-city'],
  ['self-avoiding', 'never-returns'],
  ['memo-forgets-coins stays-last', 'keeps-poorer-route'],
  ['memo-of-gains', 'keeps-poorer-route'],
  ['layers-start-at-zero', 'table-starts-at-zero'],
  ['debts-forgiven', 'negative-unreachable'],
  ['needs-gain', 'avoids-losses'],
  ['fixed-order nearest-first', 'fixed-order'],
  ['never-stays answer-from-zero', 'never-stays'],
  ['truncating-division crashes-at=1', 'truncating-division'],
  ['every-route truncating-division', 'truncating-division'],
  ...[
    'never-returns keeps-poorer-route',
    'keeps-poorer-route truncating-division',
    'truncating-division unpaid',
    'zero-unreachable negative-unreachable',
    'start-anywhere avoids-losses',
    'truncating-division 32-bit-coins ignores-customers',
  ].map((faults) => [faults, faults]),
])('%s is named as %s', (faults, names) => {
  expect(ids(check([], faulty(faults))).join(' ')).toBe(names);
});

test.each([
  ['most-minutes=18', /too low.* fails when the best route has at least 19 moves/],
  ['modulus=1000000007', /the answer is above 1000000000/],
  ['impossible-from=2', /fails .*when .*(P is at least 2|two deliveries)/],
  ['impossible-from=1', /^It fails when P is at least 1 and a tour fits/],
  ['never-revisits-served', /only when the best route makes at least 1 visit to customers already served/],
  ['prints-marker', /^It fails when the answer is IMPOSSIBLE/],
])('%s gets no cause, and circumstances where they tell something', (fault, sentence) => {
  const report = check([], faulty(fault));
  expect([ids(report), report.failure.circumstances.join(' ')]).toEqual([[], expect.stringMatching(sentence)]);
});

test('a table that overwrites without a maximum is sent to the lesson', () => {
  const { stdout } = textbook(['max(next[to][served], coins);', 'coins;']).run(['check', 'a.cpp']);
  expect(stdout).toMatch(/\(keeps-poorer-route\)\n[^]*lesson\.md#what-does-not-work\n/);
});

test('scanf("%c") is told of the line break, and not of what the sanitizers find', () => {
  const reads = ['cin >> op[d] >> k[d];', 'scanf("%c %d", op + d, k + d);'];
  const report = check([], 'a.cpp', textbook(reads, [' - (coins % k < 0)', '']));
  expect([ids(report), report.sanitizer]).toEqual([['misreads-line-break'], null]);
});

const RECURSES = `int leaf(int depth) { volatile int copy = depth; return copy; }
int dive(int depth) {
  if (leaf(depth) < 0) return 0;
  return leaf(dive(depth + 1));
}
Coins solve() {`;

test('an endless recursion gets its line and one case, and no other lead', () => {
  const here = textbook(['Coins solve() {', RECURSES], ['best[start][0] = 0;', '$& if (p == 2) dive(0);']);
  const { verdict, sets, sanitizer, failure, notes } = check([], 'a.cpp', here);
  expect(sanitizer).toMatch(/^a\.cpp:\d+: a recursion .*\n {2}return leaf\(dive/);
  const onVerdicts = verdict === sets[1].verdict ? [] : [expect.stringMatching(/^A full stack gives RE/)];
  expect([read(failure.input).length, failure.circumstances, notes]).toEqual([1, [], onVerdicts]);
});

test('an endless recursion is named, though its coins overflow first', () => {
  const text = `long long best;
void walk(long long coins) {
  walk(coins * 3 + 1);
  if (coins > best) best = coins;
}
int main() { walk(0); return best == 7; }`;
  const { sanitizer } = check(['--memory-limit', '256'], 'a.cpp', folder({ 'a.cpp': text }));
  expect(sanitizer).toMatch(/^a\.cpp:3: a recursion/);
});

test('an overflow of a number stops the sanitizers, though the answers are right', () => {
  const overflows = '$& volatile int large = 2147483647; large = large + 1;';
  const { verdict, sanitizer } = check(['--set', '1'], 'a.cpp', textbook(['best[start][0] = 0;', overflows]));
  expect([verdict, sanitizer]).toEqual(['AC', expect.stringContaining('signed integer overflow')]);
});

test('a deep recursion that returns is not blamed for a later crash', () => {
  const text = `#include <vector>
int dive(int left) { volatile char pad[1000]; pad[0] = 1; return left ? dive(left - 1) + pad[0] : 0; }
int main() {
  std::vector<int> none;
  return none[dive(200000)];
}`;
  expect(check([], 'a.cpp', folder({ 'a.cpp': text })).sanitizer).toMatch(/^a\.cpp:5: an index/);
});

test('a large local array is no recursion', () => {
  const fills = '$& volatile char big[300 << 20]; for (int at = sizeof big - 1; at > 0; at -= 4096) big[at] = 1;';
  const report = check(['--memory-limit', '256'], 'a.cpp', textbook(['best[start][0] = 0;', fills]));
  expect([report.verdict, String(report.sanitizer)]).toEqual([
    expect.stringMatching(/RE|MLE/),
    expect.not.stringContaining('recursion'),
  ]);
});

test.each([
  ['crashes', 'max(best.values())', 'RE'],
  ['prints -inf', 'max(best.values(), default=float("-inf"))', 'WA'],
])('a program that never stays, and so %s in a city of one crossing, gets its cause', (_, answer, verdict) => {
  const source = readFileSync('examples/textbook.py', 'utf8')
    .replace('movers, improved = improved, {}', 'movers, best = best, {}')
    .replace('    everyone =', `    if p == 0: return ${answer}\n$&`);
  const report = check([], 'a.py', folder({ 'a.py': source }));
  expect([report.verdict, ids(report)]).toEqual([verdict, ['never-stays']]);
});

test.each([
  ['{-1, 0, 0, 1}', '{0, 0, 0, 1}', 'leaves-city', /\. Usual cause: the test for the edge/],
  ['pay(best[from]', 'pay(best[to]', 'minute-off', /cases fit a minute too few\. Usual cause: /],
  ['pay(Coins coins', 'pay(unsigned long long coins', 'unsigned-coins', /Usual cause: .*unsigned type/],
])('a slip in "%s" is told as a failed check, with no claim on the code', (right, wrong, id, advice) => {
  const here = textbook([right, wrong]);
  const { stdout } = here.run(['check', 'a.cpp']);
  expect(stdout).toMatch(new RegExp(`Failed check: .* \\(${id}\\)\n.* right: `));
  expect(stdout).not.toMatch(/Broken rule|Yours/);
  expect(check([], 'a.cpp', here).failure.likelyCauses).toMatchObject([{ id, advice: expect.stringMatching(advice) }]);
});

test.each([
  [/if \(op == '-'.*/, '', '"- K" subtracts', 'taking "-" for "/"'],
  [/if \(op == '\*'.*/, '', '"* K" multiplies', 'taking "*" for "/"'],
  ['coins + k', 'coins - k', '"+ K" adds', 'taking "+" for "-"'],
  ['coins - k', 'coins', '"- K" subtracts', 'skipping "-"'],
  [/coins \/ k.*/, 'coins * k;', '"/ K" divides', 'taking "/" for "*"'],
])('the toll is named once %s becomes "%s"', (right, wrong, rule, fit) => {
  expect(check([], 'a.cpp', textbook([right, wrong])).failure.likelyCauses).toMatchObject([
    { id: 'toll-arithmetic', rule: expect.stringContaining(rule), advice: expect.stringContaining(fit) },
  ]);
});

test('a program that only ever prints 0 is not told of the toll +', () => {
  expect(ids(check([], 'a.cpp', textbook(['return answer;', 'return 0;'])))).toEqual([]);
});

test('a fault on arbitrary cases gets no rule', () => {
  const report = caught(['arbitrary-cases']);
  expect([ids(report), report.failure.circumstances.join()]).toEqual([[], expect.not.stringContaining('when')]);
});

test('a program that is wrong at random is told so, and nothing else', () => {
  const report = check([], faulty('random=10'));
  expect([ids(report), report.notes]).toEqual([[], [expect.stringContaining('output varies')]]);
});

test('the same program and seed give the same report', () => {
  const [first, second] = [1, 2].map(() => check([], faulty('beam=50')));
  expect([second.failure, second.passed.cases]).toEqual([first.failure, first.passed.cases]);
});

test('tells when a program crashes', () => {
  expect(check([], faulty('crashes-at=2')).failure.circumstances.join()).toMatch(/^It crashes when P is exactly 2/);
});

test('a failure in set 1 is not put down to a rule on customers', () => {
  const report = check([], faulty('modulus=1000000007 ignores-customers'));
  expect([ids(report), report.failure.circumstances.join()]).toEqual([[], expect.stringContaining('answer is above')]);
});

test.each([
  'never-stays 32-bit-coins paid-twice fixed-order stops-at-last-delivery',
  'stale-state',
  'beam=50',
  'crashes-at=2',
  'every-route',
])('the report on %s fits a screen', (faults) => {
  const here = folder();
  here.shell(`ln -s ${faulty('')[0]} a; mkdir bin; ln -s "${CLI}" bin/pizza-delivery`);
  const rows = here
    .shell(`PATH=$PWD/bin:$PATH pizza check --time-limit 2 -- ./a ${faults}`)
    .stdout.trimEnd()
    .split('\n');
  expect(rows[0]).toMatch(/^(WA|RE|TLE): /);
  expect(rows.reduce((sum, row) => sum + Math.max(1, Math.ceil(row.length / 80)), 0)).toBeLessThan(24);
  expect(rows.filter((row) => row.length > 80 && !/^(See|Run:|Again:) /.test(row))).toEqual([]);
});

test('a program that is slow to start is shrunk in the default time', () => {
  const slow = [...script('sleep 0.5; exec "$@"'), 'sh', ...program('float-division')];
  expect(check([], slow).failure).toMatchObject({ shrinking: 'finished', likelyCause: { id: 'float-division' } });
});

test.each([
  ['r >= n ||', 'r > n ||', 'RE', /^a\.cpp:\d+: an index past the end.*\n {2}next\[to\]/],
  [
    'Coins answer = UNREACHED;',
    'volatile int unused = k[n % 5]; Coins answer = UNREACHED;',
    'AC',
    /^a\.cpp:\d+: index 4 out of bounds/,
  ],
])('the sanitizers find the line once "%s" is changed', (right, wrong, verdict, line) => {
  const report = check(['--cases', '200'], 'a.cpp', textbook([right, wrong]));
  expect(report).toMatchObject({
    verdict,
    sanitizer: expect.stringMatching(line),
    sanitizerKind: 'Undefined behaviour',
  });
});

test('a failed assertion is called that, and needs no experiments', () => {
  const here = textbook(['<vector>', '$&\n#include <cassert>'], ['best[start][0] = 0;', '$& assert(p != 2);']);
  expect(check([], 'a.cpp', here)).toMatchObject({ sanitizerKind: 'Failed assertion', failure: { circumstances: [] } });
});

test('a wrong answer is reported before the crash that follows it', () => {
  const { verdict, sets, failure } = check(['--cases', '60'], program('unread'));
  expect([verdict, sets[1].verdict, failure.likelyCause.id]).toEqual(['WA', 'RE', 'ignores-customers']);
  expect(read(failure.input)).toMatchObject([{ size: 2, minutes: 1, customers: { length: 1 } }]);
});

test('a fault that needs an earlier case shrinks to two', () => {
  const { failure } = check(['--cases', '200', '--shrink-time', '100'], program('leak'));
  expect(failure.likelyCause.id).toBe('stale-state');
  expect(read(failure.input).map(({ size, minutes, customers }) => [size, minutes, customers.length])).toEqual([
    [2, 1, 1],
    [2, 1, 1],
  ]);
});

test('a crash is shrunk, the control characters of its stderr are escaped, and no file is replaced', () => {
  const here = folder({ 'out/counterexample.out': 'mine' });
  const { status, stdout } = here.run([
    'check',
    '--cases',
    '60',
    '--out',
    'out',
    '--shrink-time',
    '100',
    '--',
    ...program('crash'),
  ]);
  expect([status, stdout.split('\n')[0]]).toEqual([1, 'RE: exit code 1; 15 of 37 points']);
  expect(stdout).toContain('\\u{1b}[2Jtwo customers');
  expect(stdout).not.toContain('\x1b');
  expect(read(here.read('out/counterexample-2.in'))).toMatchObject([{ size: 2, minutes: 1, customers: { length: 2 } }]);
  expect(here.read('out/counterexample.out')).toBe('mine');
});

test('--data gives its verdict where a case is too hard to solve', () => {
  const here = folder({ 'd/1.in': `1 ${crowded(100, 200, '* 999999 / 2 + 1 * 999999')}`, 'd/1.ans': 'Case #1: 1' });
  expect(check(['--data', 'd'], ['echo', 'Case #1: 2'], here)).toMatchObject({ status: 1, verdict: 'WA' });
});

test('--data names a cause too', () => {
  const here = folder({ 'd/1.in': SAMPLE, 'd/1.out': SAMPLE_ANSWERS });
  expect(ids(check(['--data', 'd'], program('truncating-division'), here))).toEqual(['truncating-division']);
});
