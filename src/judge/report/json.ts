import { explanationJson } from '../../explain/explanation.js';
import { escapeControls } from '../../model/errors.js';
import type { Finding } from '../diagnosis/examine.js';
import { suspectIndex } from '../diagnosis/shrink.js';
import { mostOf } from '../judge.js';
import { caseCount, circumstancesOf, inputOf, notesOf, pointsOf, solutionFor, type Report } from './facts.js';

function findingJson(finding: Finding): object {
  const { first, trial, shrinking, causes = [] } = finding;
  const { file, run, verdict, mismatch } = trial;
  const solution = solutionFor(trial);
  return {
    source: first.file.name,
    input: inputOf(trial),
    expected: file.expected,
    actual: run.stdout,
    case: verdict === 'WA' ? suspectIndex(trial) + 1 : null,
    formatSlip: verdict === 'WA' ? (mismatch?.slip ?? null) : null,
    exitCode: run.exitCode,
    signal: run.signal,
    stderr: escapeControls(run.stderr),
    likelyCause: causes.at(0) ?? null,
    likelyCauses: causes,
    circumstances: circumstancesOf(finding),
    route: solution ? explanationJson(suspectIndex(trial) + 1, solution) : null,
    shrinking,
  };
}

/** A failed build has every field of any other failure, so that readers of the JSON need no special case. */
function buildErrorJson(buildError: string): object {
  const unknown = {
    case: null,
    formatSlip: null,
    exitCode: null,
    signal: null,
    likelyCause: null,
    likelyCauses: [],
    circumstances: [],
    route: null,
  };
  return {
    source: '',
    input: '',
    expected: '',
    actual: '',
    ...unknown,
    stderr: escapeControls(buildError),
    shrinking: 'finished',
  };
}

export function reportJson(report: Report): object {
  const { verdict, passed, sets, finding, buildError, saved, repeat } = report;
  const failure = finding ? findingJson(finding) : buildError === undefined ? null : buildErrorJson(buildError);
  return {
    verdict,
    points: sets ? pointsOf(sets) : null,
    sets: sets?.map(({ memory, ...result }) => ({ ...result, memory: Math.ceil(memory) || null })) ?? null,
    passed: { files: passed.length, cases: caseCount(report), slowestSeconds: mostOf(passed, 'seconds') },
    skipped: report.skipped,
    build: report.how ?? null,
    sanitizer: report.sanitizer ?? null,
    notes: notesOf(report),
    failure: failure && { ...failure, saved: saved ?? null },
    repeat,
  };
}
