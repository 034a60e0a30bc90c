// The files of a problem package in the Kattis legacy format.
import { counted } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import { SAMPLES } from '../cases/samples.js';
import { POINTS } from '../judge.js';
import { testFile, type NamedFile } from '../trial.js';
import { htmlStatement, latexStatement } from './statement.js';
import { submissions } from './submissions.js';
import { validator } from './validator.js';

const SECONDS = 20;

function metadata(isScored: boolean): string {
  return `name: Pizza Delivery
source: Google Kick Start 2022, Round E
source_url: https://github.com/google/coding-competitions-archive
# The problem is under Apache-2.0, which this format cannot name; that allows all that "educational" does.
license: educational
rights_owner: Google LLC
type: ${isScored ? 'scoring\ngrading:\n  show_test_data_groups: true' : 'pass-fail'}
validation: default
validator_flags: case_sensitive
limits:
  memory: 1024
  # The contest gave ${SECONDS} s a file. This format has only a multiple of the slowest accepted solution.
  time_multiplier: 20
`;
}

/** The `testdata.yaml` of each group, by its folder. */
function groups(isScored: boolean): [string, string[]][] {
  const points = (...lines: string[]): string[] => (isScored ? lines : []);
  const range = `range: 0 ${POINTS[1] + POINTS[2]}`;
  return [
    ['data', points('on_reject: continue', 'grader_flags: ignore_sample', range)],
    ['data/sample', points('on_reject: continue', 'grader_flags: first_error', 'accept_score: 0', 'range: 0 0')],
    // As in the contest, set 2 runs only after set 1.
    ['data/secret', points('on_reject: break', 'grader_flags: first_error accept_if_any_accepted', range)],
    ...([1, 2] as const).map((set): [string, string[]] => [
      `data/secret/set${set}`,
      [
        `input_validator_flags: --set ${set}`,
        ...points('grader_flags: min', `accept_score: ${POINTS[set]}`, `range: 0 ${POINTS[set]}`),
      ],
    ]),
  ];
}

function description({ problems, purpose }: NamedFile): string {
  const span = (of: (problem: Problem) => number): string =>
    [...new Set([Math.min, Math.max].map((end) => end(...problems.map(of))))].join(' to ');
  const sizes = `N ${span(({ size }) => size)}, P ${span(({ customers }) => customers.length)}, M ${span(({ minutes }) => minutes)}`;
  return `${purpose}: ${counted(problems.length, 'case')} with ${sizes}.\n`;
}

export function packageFiles(
  suite: Iterable<NamedFile>,
  textbooks: Parameters<typeof submissions>[0],
  licence: string,
  isScored: boolean,
): Map<string, string | Uint8Array> {
  const samples = SAMPLES.map((problems) => testFile(problems));
  const files = new Map<string, string | Uint8Array>([
    ['problem.yaml', metadata(isScored)],
    ['problem_statement/problem.en.tex', latexStatement(isScored)],
    ['problem.html', htmlStatement(isScored, samples)],
    ['data/sample/LICENSE', licence],
    ['input_validators/validate.py', validator()],
    ['domjudge-problem.ini', `timelimit='${SECONDS}'\n`],
  ]);
  for (const [folder, lines] of groups(isScored))
    if (lines.length > 0) files.set(`${folder}/testdata.yaml`, `${lines.join('\n')}\n`);
  for (const [index, { input, expected }] of samples.entries())
    files.set(`data/sample/${index + 1}.in`, input).set(`data/sample/${index + 1}.ans`, expected);
  for (const file of suite) {
    const stem = `data/secret/set${file.set}/${file.name}`;
    files.set(`${stem}.in`, file.input).set(`${stem}.ans`, file.expected).set(`${stem}.desc`, description(file));
  }
  for (const [name, text] of submissions(textbooks, isScored)) files.set(`submissions/${name}`, text);
  return files;
}
