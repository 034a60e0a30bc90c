// The cases of the file with their answers, against the output of the user's own program.
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { abridged, rowsOf } from '../../explain/narration.js';
import { answerText, counted } from '../../format/print.js';
import type { readOutput } from '../../judge/compare.js';
import type { Problem } from '../../model/problem.js';
import { bestTotal } from '../../solver/solve.js';
import { Button, scrollWithin } from '../controls/controls.js';
import { toFragment } from '../state/link.js';
import { answerOf, type Answer } from '../state/answer.js';
import { isSmall, solveInWorker, SOLVING } from '../state/worker-client.js';
import { OutputBox } from './judge-input.js';
import type { Store } from '../state/store.js';

const PAGE = 100;
/** The characters of an answer that fit on one line of the list. */
const MOST_PRINTED = 24;
/** Work between two chances for the page to respond, and the most that one large case gets in the list. */
const SLICE_MS = 12;
const LARGE_CASE_MS = 5000;

/** So that an edit to one case does not solve the large ones again. */
const solved = new Map<string, Answer>();

async function solveSoon(problem: Problem, signal: AbortSignal): Promise<Answer> {
  const known = isSmall(problem) ? answerOf(problem) : solved.get(toFragment(problem));
  if (known) return known;
  let stop = (): void => undefined;
  const answer = await new Promise<Answer>((resolve) => {
    stop = solveInWorker(problem, (latest) => latest.state !== 'solving' && resolve(latest));
    setTimeout(() => resolve(SOLVING), LARGE_CASE_MS);
    signal.addEventListener('abort', () => resolve(SOLVING));
  });
  stop();
  if (!signal.aborted) solved.set(toFragment(problem), answer);
  return answer;
}

/** Calls `visit` for each index in turn, in slices, and draws the view again after each. */
function useChunkedLoop(
  indices: readonly [number, number],
  visit: (index: number, signal: AbortSignal) => Promise<void>,
  inputs: unknown[],
): void {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    void (async () => {
      for (let index = indices[0], due = Date.now() + SLICE_MS; index < indices[1] && !stop.signal.aborted; index++) {
        await visit(index, stop.signal);
        if (Date.now() < due && index + 1 < indices[1]) continue;
        setTicks((ticks) => ticks + 1);
        await new Promise((resolve) => setTimeout(resolve));
        due = Date.now() + SLICE_MS;
      }
    })();
    return () => stop.abort();
  }, inputs);
}

/** What the user's program printed. If it is shortened, it cannot be taken for another number. */
function printedText(printed: string): string {
  if (/^-?\d+$/.test(printed)) return abridged(BigInt(printed), MOST_PRINTED);
  return printed.length > MOST_PRINTED ? `${printed.slice(0, MOST_PRINTED)}…` : printed;
}

function Marks({ problem, answer, printed }: { problem: Problem; answer?: Answer; printed?: string }): JSX.Element {
  if (answer?.state !== 'solved') return <span>{answer ? '?' : '…'}</span>;
  const { coins, steps } = answer;
  const passes = coins !== null && rowsOf(problem, steps).some(({ servedAt }) => servedAt);
  return (
    <>
      {coins === null ? <span class="tag">IMPOSSIBLE</span> : <span>{abridged(coins, 15)}</span>}
      {passes && <span class="tag">passes on purpose</span>}
      {printed !== undefined && printed !== answerText(coins) && (
        <span class="error">✗ yours: {printedText(printed)}</span>
      )}
    </>
  );
}

interface CaseListProps {
  store: Store;
  output?: ReturnType<typeof readOutput>;
  printedFor: (index: number) => string | undefined;
  /** Whether the current case's answer is hidden. */
  hides: boolean;
}

export function CaseList({ store, output, printedFor, hides }: CaseListProps): JSX.Element {
  const { file, index, outdated } = store.now;
  const first = index - (index % PAGE);
  const last = Math.min(file.count, first + PAGE);
  const answers = useMemo(() => new Map<number, Answer>(), [file, first]);
  useChunkedLoop([first, last], async (at, signal) => void answers.set(at, await solveSoon(file.at(at), signal)), [
    answers,
  ]);

  const comparison = useMemo(() => ({ wrong: [] as number[], unsolved: 0, done: 0 }), [file, output, outdated]);
  const compare = async (at: number, signal: AbortSignal): Promise<void> => {
    if (printedFor(at) !== undefined) {
      const problem = file.at(at);
      const answer = isSmall(problem) ? { coins: bestTotal(problem) } : await solveSoon(problem, signal);
      if (!('coins' in answer)) comparison.unsolved++;
      else if (answerText(answer.coins) !== printedFor(at)) comparison.wrong.push(at);
    }
    comparison.done++;
  };
  const read = output?.answers.length ?? 0;
  useChunkedLoop([0, read], compare, [comparison]);

  const list = useRef<HTMLOListElement>(null);
  useEffect(() => scrollWithin(list.current, '[aria-current=true]'), [index, first]);
  const { wrong, unsolved, done } = comparison;
  const following = wrong.includes(index) ? wrong.find((at) => at > index) : undefined;
  const all = counted(file.count, 'answer');
  const source = file.name && ` for ${file.name}`;
  const count = output?.slip
    ? `${output.slip}. ${read} of ${all} read${wrong.length > 0 ? `, ${wrong.length} wrong` : ''}`
    : `${wrong.length || 'None'} of ${all} wrong`;
  const gaps = [
    done < read && 'still comparing',
    unsolved > 0 && `${unsolved} too large to compare`,
    outdated?.length && `${counted(outdated.length, 'edited case')} left out`,
  ].filter(Boolean);
  const tone = output?.slip || wrong.length > 0 ? 'error' : gaps.length === 0 ? 'good' : undefined;

  return (
    <section class="card cases" aria-labelledby="cases-title" data-anchor>
      <h2 id="cases-title">
        Cases{' '}
        {file.count > PAGE && (
          <span class="muted">
            {first + 1} to {last}
          </span>
        )}
      </h2>
      <ol ref={list}>
        {Array.from({ length: last - first }, (_, i) => first + i).map((at) => (
          <li key={at}>
            <button aria-current={at === index} onClick={() => store.choose(at)}>
              <span class="muted">#{at + 1}</span>
              {hides && at === index ? (
                '?'
              ) : (
                <Marks problem={file.at(at)} answer={answers.get(at)} printed={printedFor(at)} />
              )}
            </button>
          </li>
        ))}
      </ol>
      <OutputBox store={store} />
      {output && (
        <div class="row" data-anchor>
          <p id="comparison" class={tone}>
            {[count + source, ...gaps].join('; ')}.
          </p>
          {wrong.length > 0 && (
            <Button onClick={() => store.choose(following ?? wrong[0])}>
              Show the {following === undefined ? 'first' : 'next'}
            </Button>
          )}
        </div>
      )}
    </section>
  );
}
