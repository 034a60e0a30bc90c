// The user's own data for `check`, with the exact answers. Only those decide a verdict.
import { answerLine } from '../format/print.js';
import type { Outcome } from '../judge/report/facts.js';
import type { NamedFile } from '../judge/trial.js';
import { escapeControls, LimitError } from '../model/errors.js';
import { DEFAULT_MAX_MEMORY } from '../model/limits.js';
import { bestTotal, searchLimitText } from '../solver/solve.js';
import { searchSettings } from './answers.js';
import { EXIT, Failure } from './failure.js';
import { answerFileNote } from './io/answer-file.js';
import { readInputs, type DataInput } from './io/data-inputs.js';
import { progress } from './io/terminal.js';

export interface Data extends Pick<Outcome, 'skipped' | 'tidied' | 'answerNotes'> {
  readonly files: NamedFile[];
}

function exactAnswers({ name, problems }: DataInput): string {
  let caseNumber = 0;
  const showProgress = (): void =>
    progress(() => `solving case ${caseNumber} of ${problems.length} in ${escapeControls(name)}`);
  const settings = searchSettings(DEFAULT_MAX_MEMORY, showProgress);
  try {
    const lines = problems.map((problem) => {
      caseNumber++;
      showProgress();
      return answerLine(caseNumber, bestTotal(problem, settings));
    });
    return lines.join('');
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const reason = searchLimitText(error.limit, error.max);
    throw new Failure(`${name}: case ${caseNumber}: no verdict, as our own solver fails: ${reason}`, EXIT.limit);
  }
}

export function readData(place: string): Data {
  const { inputs, skipped } = readInputs(place);
  const files = inputs.map((input) => ({ ...input, expected: exactAnswers(input) }));
  return {
    files,
    skipped,
    tidied: files.filter(({ isTidied }) => isTidied).map(({ name }) => name),
    answerNotes: files.flatMap(({ answerFiles, expected }) =>
      answerFiles.flatMap((file) => answerFileNote(file, expected) ?? []),
    ),
  };
}
