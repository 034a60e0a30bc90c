// Whole checks of programs that exist only as functions. No process starts, and time is counted, not waited for.
import { readFileSync } from 'node:fs';
import { formsOf } from '../../src/cli/languages/index.js';
import { examine } from '../../src/judge/diagnosis/examine.js';
import { judgeData, judgeSuite, score } from '../../src/judge/judge.js';
import { predict } from '../../src/judge/mistakes/predict.js';
import { reportJson } from '../../src/judge/report/json.js';
import { reportText } from '../../src/judge/report/text.js';
import { testFile } from '../../src/judge/trial.js';
import { solve } from '../../src/index.js';

export const SUITE = JSON.parse(readFileSync('dist/suite.json', 'utf8'));

const textOf = (coins) => String(coins ?? 'IMPOSSIBLE');
export const right = (problem) => textOf(solve(problem));
/** Answers with these models of mistakes put into the plain table. */
export const mistaken =
  (...models) =>
  (problem) =>
    textOf(predict(problem, Object.assign({}, ...models)));

/**
 * @param answer is given a case and the cases before it in the file. It returns the answer, or throws what goes to stderr.
 * @param cost gives the `seconds` and the `memory` of a file
 */
export function simulated(answer, cost = () => ({})) {
  return async ({ problems }, limit) => {
    const { seconds = 0.01, memory = 1 } = cost(problems) || {};
    const run = { ending: 'exit', exitCode: 0, signal: null, stdout: '', stderr: '', seconds, cpuSeconds: 0, memory };
    if (seconds > limit) Object.assign(run, { ending: 'timeout', exitCode: null, seconds: limit });
    else if (memory > 1024) Object.assign(run, { ending: 'memory', exitCode: null });
    else {
      try {
        for (const [index, problem] of problems.entries())
          run.stdout += `Case #${index + 1}: ${answer(problem, problems.slice(0, index))}\n`;
      } catch (stderr) {
        if (typeof stderr !== 'string') throw stderr;
        Object.assign(run, { exitCode: 1, stderr });
      }
    }
    return { ...run, bytes: Buffer.from(run.stdout), stderrBytes: run.stderr.length };
  };
}

/** The report on a program as `text`, beside the fields of its JSON. With `data`, those cases replace the suite. */
export async function reportOn(program, { data, name = 'a.py', ...given } = {}) {
  const fixed = { onPass() {}, onStage() {}, messageForms: formsOf() };
  const options = { timeLimit: 20, memoryLimit: 1024, shrinkTime: 100, jobs: 1, seed: 1, set: 2, ...fixed, ...given };
  const judged = await (data
    ? judgeData(program, [{ name: 'a.in', ...testFile(data) }], options)
    : judgeSuite(program, SUITE, options));
  const finding = judged.failed && (await examine(program, judged.failed, judged, options));
  const saved = { input: 'c.in', output: 'c.out', command: 'RUN', explain: 'MAP', table: 'TABLE', playground: 'PAGE' };
  const report = {
    ...options,
    ...judged,
    verdict: finding?.trial.verdict ?? 'AC',
    sets: data ? undefined : score(judged, 2),
    finding,
    sanitizer: finding?.sanitizer,
    skipped: 0,
    words: [name],
    docs: (page) => `docs/${page}`,
    tool: 'pizza-delivery',
    repeatArguments: `check ${name}`,
    saved: finding && saved,
  };
  return { ...JSON.parse(reportJson(report)), text: reportText(report, { width: 80, paint: (_, text) => text }) };
}
