import { render, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { openStore, remember } from './state/history.js';
import { useScrollAnchor } from './controls/anchor.js';
import { AnswerCard } from './panels/answer.js';
import { simplify } from '../format/decode.js';
import { readOutput } from '../judge/compare.js';
import { CaseList } from './panels/case-list.js';
import { CaseForm } from './panels/case-form.js';
import { Header } from './panels/header.js';
import { toFragment } from './state/link.js';
import { useAnswer } from './state/worker-client.js';
import { JudgeInput } from './panels/judge-input.js';
import { TableView } from './views/table.js';
import { TryItView } from './views/try-it.js';
import { BestRouteView } from './views/best-route.js';

const MODES = { route: 'Best route', table: 'Table', try: 'Try it yourself' };
const VIEWS = { route: BestRouteView, table: TableView, try: TryItView };
const store = openStore();

function App(): JSX.Element {
  const [, setVersion] = useState(0);
  store.onChange = () => setVersion((version) => version + 1);
  useScrollAnchor();
  const { file, index, example, outdated, output: text = '' } = store.now;
  const { mode, revealed } = store.view;
  const fragment = toFragment(store.problem);
  // The same case stays the same object, so that it is not solved again.
  const problem = useMemo(() => store.problem, [fragment]);
  const answer = useAnswer(problem);
  const hasOutput = text.trim() !== '';
  const output = useMemo(() => (hasOutput ? readOutput(simplify(text), file.count) : undefined), [text, file.count]);
  const printedFor = (at: number): string | undefined => (outdated?.includes(at) ? undefined : output?.answers[at]);
  const [position, setPosition] = useState<{ fragment: string; minute: number }>();

  const { banner } = store;
  const isLinkDamaged = store.messageAt('page') !== undefined;
  // A damaged link stays in the address bar, where it can be mended.
  useLayoutEffect(() => void (isLinkDamaged || remember(store)), [store.now, store.view, isLinkDamaged]);

  // Until the player is used, a route is shown from its start; the table, and a tour that is too long, at the end.
  const opensAtEnd = answer.state === 'solved' && (mode === 'table' || answer.coins === null);
  const opening = opensAtEnd ? Math.min(answer.steps.length, problem.minutes) : 0;
  const view = {
    store,
    problem,
    answer,
    minute: position?.fragment === fragment && answer.state === 'solved' ? position.minute : opening,
    onSeek: (minute: number) => setPosition({ fragment, minute }),
    modes: (
      <div class="choice" role="group" aria-label="View">
        {(['route', 'table', 'try'] as const).map((one) => (
          <button key={one} aria-pressed={one === mode} onClick={() => store.setView({ mode: one })}>
            {MODES[one]}
          </button>
        ))}
      </div>
    ),
  };
  const View = VIEWS[mode];
  const hides = mode === 'try' && revealed !== fragment;
  return (
    <>
      <Header store={store} />
      {banner && (
        <p class="card error banner" role="alert">
          {banner}
        </p>
      )}
      <main>
        <AnswerCard
          problem={problem}
          answer={answer}
          example={example}
          printed={store.preview ? undefined : printedFor(index)}
          onReveal={hides ? () => store.setView({ revealed: fragment }) : undefined}
        />
        <View {...view} />
        <div class="side">
          <CaseForm store={store} problem={problem} />
          <JudgeInput store={store} />
        </div>
        {(file.count > 1 || hasOutput || store.messageAt('output')) && (
          <CaseList store={store} output={output} printedFor={printedFor} hides={hides} />
        )}
      </main>
    </>
  );
}

render(<App />, document.getElementById('app') ?? document.body);
