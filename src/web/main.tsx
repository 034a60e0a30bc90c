import { render, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { openStore, remember } from './state/history.js';
import { AnswerCard } from './panels/answer.js';
import { answersIn, CaseList } from './panels/case-list.js';
import { Choice } from './controls/controls.js';
import { CaseForm } from './panels/case-form.js';
import { Header } from './panels/header.js';
import { toFragment } from './state/link.js';
import { useAnswer } from './state/worker-client.js';
import { JudgeInput } from './panels/judge-input.js';
import { TableView } from './views/table.js';
import { TryItView } from './views/try-it.js';
import { BestRouteView } from './views/best-route.js';

const MODES = { watch: 'Best route', table: 'Table', walk: 'Try it yourself' };
const store = openStore();

function App(): JSX.Element {
  const [, setVersion] = useState(0);
  store.onChange = () => setVersion((version) => version + 1);
  const { index, example, output } = store.now;
  const fragment = toFragment(store.problem);
  // The same case stays the same object, so that it is not solved again.
  const problem = useMemo(() => store.problem, [fragment]);
  const answer = useAnswer(problem);
  const printed = useMemo(() => answersIn(output ?? ''), [output]);
  const [mode, setMode] = useState<keyof typeof MODES>('watch');
  const [revealed, setRevealed] = useState<string>();
  const [position, setPosition] = useState<{ fragment: string; minute: number }>();

  const banner = store.messageAt('page');
  // A damaged link stays in the address bar, where it can be mended.
  useLayoutEffect(() => void (banner || remember(store)), [store.now, banner]);

  // A new route shows whole, until the player is used on it.
  const end = answer.state === 'solved' ? Math.min(answer.steps.length, problem.minutes) : 0;
  const view = {
    store,
    problem,
    answer,
    minute: position?.fragment === fragment && answer.state === 'solved' ? position.minute : end,
    onSeek: (minute: number) => setPosition({ fragment, minute }),
    modes: (
      <Choice
        label="View"
        options={MODES}
        value={mode}
        onChange={(next) => {
          store.select(undefined);
          setMode(next);
        }}
      />
    ),
  };
  const hides = mode === 'walk' && revealed !== fragment;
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
          printed={printed && (printed[index] ?? '')}
          onReveal={hides ? () => setRevealed(fragment) : undefined}
        />
        {mode === 'walk' ? (
          <TryItView {...view} isRevealed={!hides} />
        ) : mode === 'table' ? (
          <TableView {...view} />
        ) : (
          <BestRouteView {...view} />
        )}
        <div class="side">
          <CaseForm store={store} problem={problem} />
          <JudgeInput store={store} />
        </div>
        <CaseList store={store} printed={printed} hides={hides} />
      </main>
    </>
  );
}

render(<App />, document.getElementById('app') ?? document.body);
