import { explanationJson } from '../../explain/explanation.js';
import { escapeControls } from '../../model/errors.js';
import type { Cause, Finding } from '../diagnosis/finding.js';
import { caseCount, mostOf } from '../judge.js';
import { suspectIndex, type Trial } from '../trial.js';
import { adviceOf, notesOf, pointsOf, shownTrial, solutionFor, type Report } from './facts.js';

/** A failed build has every field of any other failure, so that readers of the JSON need no special case. */
const NO_RUN = {
  source: '',
  input: '',
  expected: '',
  actual: '',
  case: null,
  formatSlip: null,
  exitCode: null,
  signal: null,
  likelyCause: null,
  likelyCauses: [],
  circumstances: [],
  route: null,
  shrinking: 'finished',
};

function textsOf(trial: Trial): object {
  return { input: trial.file.input, expected: trial.file.expected, actual: trial.run.stdout };
}

function causeJson(cause: Cause): object {
  const { mistake, rule } = cause;
  return { id: mistake.id, rule, advice: `${rule} ${adviceOf(cause)}`, ...textsOf(cause.trial) };
}

function findingJson(finding: Finding): object {
  const { first, shrinking, causes = [], circumstances = [] } = finding;
  const { run, verdict } = finding.trial;
  const trial = shownTrial(finding);
  const solution = solutionFor(trial);
  const likelyCauses = causes.map(causeJson);
  return {
    source: first.file.name,
    ...textsOf(trial),
    case: verdict === 'WA' ? suspectIndex(trial) + 1 : null,
    formatSlip: verdict === 'WA' ? (trial.mismatch?.slip ?? null) : null,
    exitCode: run.exitCode,
    signal: run.signal,
    stderr: escapeControls(run.stderr),
    likelyCause: likelyCauses.at(0) ?? null,
    likelyCauses,
    circumstances,
    route: solution ? explanationJson(suspectIndex(trial) + 1, solution) : null,
    shrinking,
  };
}

export function reportJson(report: Report): string {
  const { verdict, passed, sets, finding, buildError, sanitizer, saved = null } = report;
  const failure = finding ? findingJson(finding) : { ...NO_RUN, stderr: escapeControls(buildError ?? '') };
  const json = JSON.stringify({
    verdict,
    points: sets ? pointsOf(sets) : null,
    sets:
      sets?.map((set) => ({ ...set, cpuSeconds: set.cpuSeconds || null, memory: Math.ceil(set.memory) || null })) ??
      null,
    passed: { files: passed.length, cases: caseCount(passed), slowestSeconds: mostOf(passed, 'seconds') },
    skipped: report.skipped,
    build: report.how ?? null,
    sanitizer: sanitizer?.text ?? null,
    sanitizerKind: sanitizer?.kind ?? null,
    notes: notesOf(report),
    failure: verdict === 'AC' ? null : { ...failure, saved },
    repeat: `pizza-delivery ${report.repeatArguments}`,
  });
  // JSON escapes only the controls below the space, and the others can steer a terminal too.
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${json.replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (character) => character.split('').map(escaped).join(''))}\n`;
}
