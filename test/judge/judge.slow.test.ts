// Whole checks: right programs of every style pass, rare faults are caught, and a time-out says why.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inputText } from '../../src/format/print.js';
import { designedCases } from '../../src/judge/cases/profiles.js';
import { speedCases } from '../../src/judge/cases/speed.js';
import { AMPLE_TIME, check, folder, ids, script, CLI } from '../support/command.js';
import { compiled } from '../support/compiled.js';
import { blocks } from '../support/docs.js';

const style = compiled('styles');
const faulty = compiled('faulty');

test.each(['full', 'skip', 'memo', 'best-first'])('the style %s passes', (name) => {
  expect(check(AMPLE_TIME, style(name))).toMatchObject({ verdict: 'AC', points: 37 });
});

test('only a speed file is held to the limit as a whole', () => {
  // Each case of the first file takes 0.03 s.
  const text = `f=$(cat); sleep $(echo "$f" | awk 'NR == 1 { t = $1 } NF == 5 { big += $1 > 8 || $3 > 8 } END { print big ? 0 : t * 0.03 }'); echo "$f" | "$@"`;
  const command = [...script(text), 'sh', process.execPath, CLI];
  expect(check(['--set', '1', '--cases', '500', '--time-limit', '2'], command)).toMatchObject({
    verdict: 'AC',
    passed: { cases: 500 },
  });
});

test.each([
  'passes-up-to=100',
  'passes-up-to=1e8',
  'passes-down-to=1e6',
  'passes-until=15',
  'loses-up-to=1e9',
  'loses-until=18',
  'returns-up-to=1e9',
  'returns-down-to=1e5',
  'never-revisits-served',
  'beam=20000',
  'beam-by-crossing=900',
  'beam-by-set=70',
  'radius=8',
  'most-customers=9',
  'most-minutes=19',
  'marker-too-near=8e11',
])('%s is caught', (fault) => {
  expect(check(['--shrink-time', '0'], faulty(fault)).verdict).toBe('WA');
});

describe('past a limit', () => {
  const TEXTBOOK = readFileSync('examples/textbook.cpp', 'utf8');
  const PYTHON = readFileSync('examples/textbook.py', 'utf8');
  const checkSource = (text, ...options) => check(options, 'a.cpp', folder({ 'a.cpp': text }));

  test('a program that tries every route, and is written for set 1, is told that it needs the table', () => {
    const here = folder();
    const { stdout } = here.run(['check', '--time-limit', '5', '--', ...faulty('every-route ignores-customers')]);
    expect(stdout).toMatch(/^TLE: [^]*explodes with M[^]*s with M = \d+, [\d.]+ s with M = \d+:[^]*lesson.md#hints/);
    expect(stdout).not.toMatch(/customers to serve|Failed check/);
    expect(here.read('counterexample.in')).toBe(inputText(speedCases(1)));
  });

  test('a rule of the set that failed is a second point', () => {
    const here = folder({ 's.in': inputText(speedCases(1)) });
    const report = check(['--data', 's.in', '--time-limit', '2'], faulty('every-route toll-order unpaid'), here);
    expect([report.verdict, ids(report)]).toEqual(['TLE', ['toll-order']]);
  });

  test('an endless loop is shown on a smallest case', () => {
    const { verdict, notes, failure } = checkSource(TEXTBOOK.replace('minute++', ''), '--time-limit', '3');
    expect([verdict, notes[0]]).toEqual(['TLE', expect.stringMatching(/tiny case, so look for an endless loop/)]);
    expect(failure.input).toMatch(/^1\n\d 0 1 /);
  });

  test('a hang in the speed file is traced to its case', () => {
    expect(check(['--time-limit', '2'], faulty('hangs-at=7')).notes[0]).toMatch(/did not end in .*\n\d+ 7 /);
  });

  test("the lesson's debug lines are blamed for their time", () => {
    const [[, lines]] = blocks('cpp');
    const source = TEXTBOOK.replace('best.swap(next);', (line) => line + lines);
    const report = check(
      ['--data', 's.in', '--time-limit', '10'],
      'a.cpp',
      folder({ 'a.cpp': source, 's.in': inputText(designedCases(1, 2, 100, 'worst')) }),
    );
    expect([report.verdict, report.notes[0]]).toEqual(['TLE', expect.stringMatching(/^It wrote \d+ MB to stderr/)]);
  });

  test('a right but slow table is told only what was measured, and that the search was cut short', () => {
    // It sleeps for 0.3 s a case, once there are customers.
    const text = `f=$(cat); sleep $(echo "$f" | awk 'NR == 1 { t = $1 } NF == 5 && $2 > 3 { w = 1 } END { print w * t * 0.3 }'); echo "$f" | "$@"`;
    expect(check(['--time-limit', '5'], [...script(text), 'sh', ...style('skip')])).toMatchObject({
      verdict: 'TLE',
      notes: [
        expect.stringMatching(/^In \d+ smaller files, \d+ of its 100 cases took [\d.]+ s in all\.$/),
        'The search for a case to blame was cut short.',
      ],
    });
  });

  test('a late hang is found although Python holds its output back', () => {
    // It skips the heavy cases, or on a slow machine those before the hang would explain the time-out.
    const source = PYTHON.replace('    @lru_cache', '    while n == 10 and p == 9: pass\n    if p > 5: return 0\n$&');
    const { notes } = check(['--time-limit', '10'], 'a.py', folder({ 'a.py': source }));
    expect(notes).toEqual([expect.stringMatching(/did not end in .*\n10 9 /)]);
  });

  test('a hang that writes to stderr is told both', () => {
    const source = TEXTBOOK.replace('best[start][0] = 0;', '$& while (p == 3) cerr << "here" << endl;');
    const { notes } = checkSource(source, '--time-limit', '5');
    expect(notes.join('\n')).toMatch(/^It wrote \d+ MB to stderr.*\n.*did not end in .*\n\d+ 3 /);
  });

  test('a program that keeps every route is told that it needs the table, and then its division', () => {
    const routes = `struct Route { int r, c, left; Coins coins; };
      vector<Route> routes{{row, column, minutes, 0}};
      Coins most = 0;
      for (size_t at = 0; at < routes.size(); at++) {
        const auto [r, c, left, coins] = routes[at];
        most = max(most, coins);
        for (int d = 0; d < 4 && left; d++)
          if (min(r + DOWN[d], c + RIGHT[d]) >= 1 && max(r + DOWN[d], c + RIGHT[d]) <= n)
            routes.push_back({r + DOWN[d], c + RIGHT[d], left - 1, pay(coins, op[d], k[d])});
      }
      return most;`;
    const report = checkSource(TEXTBOOK.replace('vector<int> bit', `${routes} $&`).replace(' - (coins % k < 0)', ''));
    expect([report.verdict, report.notes, ids(report)]).toEqual([
      'MLE',
      [expect.stringMatching(/^Its memory explodes with M.* needs the table/)],
      ['truncating-division'],
    ]);
  });

  test('a leak is blamed on no case', () => {
    const source = TEXTBOOK.replace(
      'best[start][0] = 0;',
      "$& static vector<string> kept; kept.emplace_back(11 << 20, 'x');",
    );
    expect(checkSource(source)).toMatchObject({
      verdict: 'MLE',
      notes: [expect.stringMatching(/so look for memory kept between cases\.$/)],
    });
  });

  test('a case that needs too much memory is found, and saved alone', () => {
    const source = TEXTBOOK.replace(
      'best[start][0] = 0;',
      "$& string large(p == 7 ? 300 << 20 : 1, 'x'); cerr << large[n % large.size()];",
    );
    expect(checkSource(source, '--memory-limit', '100')).toMatchObject({
      verdict: 'MLE',
      notes: [expect.stringMatching(/^Alone, this case ran out of memory:\n\d+ 7 /)],
      failure: { input: expect.stringMatching(/^1\n\d+ 7 /), shrinking: 'finished' },
    });
  });
});

test('a program that is slow to start is started once a file, and once before', () => {
  const here = folder();
  const slow = [...script('echo >> starts; sleep 2.2; exec "$@"'), 'sh', ...style('skip')];
  const { verdict, passed } = check(['--set', '1', '--cases', '300'], slow, here);
  expect([verdict, here.read('starts').length]).toEqual(['AC', passed.files + 1]);
});
