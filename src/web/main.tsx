import { render, type JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Problem } from '../model/problem.js';
import type { Move } from '../model/replay.js';
import { AnswerCard, useAnswer } from './answer.js';
import { Choice, CopyButton } from './controls.js';
import { Editor } from './editor.js';
import { fromFragment, toFragment } from './link.js';
import { readSource, SourcePanel } from './source.js';
import { Walk } from './walk.js';
import { Watch } from './watch.js';

/** Its best route goes below zero, shuttles, and passes a customer on purpose. */
const EXAMPLE = '1\n5 4 20 2 2\n/ 2\n- 3\n* 2\n+ 3\n1 2 3\n3 3 2\n1 5 2\n5 1 4\n';
const MODES = { watch: 'Best route', walk: 'Try it yourself' };

const embedded = JSON.parse(document.getElementById('input')?.textContent ?? 'null') as {
  name: string;
  text: string;
} | null;
const source = readSource(embedded?.name ?? '', embedded?.text ?? EXAMPLE);

interface State {
  readonly problem: Problem;
  /** The user's own walk in this case. */
  readonly history: readonly (readonly Move[])[];
  readonly linkError?: string;
}

function followLink(fallback: State): State {
  if (!location.hash) return fallback;
  const linked = fromFragment(location.hash);
  if (typeof linked === 'string') return { ...fallback, linkError: linked };
  return { problem: source.cases.find((problem) => toFragment(problem) === location.hash) ?? linked, history: [] };
}

function App(): JSX.Element {
  const [state, setState] = useState(() => followLink({ problem: source.cases[0], history: [] }));
  const [mode, setMode] = useState<keyof typeof MODES>('watch');
  const { problem, history, linkError } = state;
  const answer = useAnswer(problem);
  const solution = answer.state === 'solved' ? answer.solution : undefined;
  const link = new URL(toFragment(problem), location.href).href;
  const onChange = (next: Problem): void => setState({ problem: next, history: [] });

  useEffect(() => addEventListener('hashchange', () => setState(followLink)), []);
  useLayoutEffect(() => {
    // A damaged link stays in the address bar, where it can be mended.
    if (linkError) return;
    try {
      window.history.replaceState(null, '', link);
    } catch {
      // Safari refuses a rapid series of these. "Copy link" does not depend on them.
    }
  }, [link, linkError]);

  const modes = <Choice label="Mode" options={MODES} value={mode} onChange={setMode} />;
  return (
    <>
      <header>
        <h1>Pizza Delivery</h1>
        <CopyButton text={link}>Copy link</CopyButton>
        <p class="muted">Every move has a toll. Deliver every pizza in time, and end with the most coins.</p>
      </header>
      <main>
        {linkError && (
          <p class="card error banner" role="alert">
            {linkError} The case below is not the one from the link.
          </p>
        )}
        <div class="play">
          <AnswerCard problem={problem} answer={answer} />
          {mode === 'watch' ? (
            <Watch
              problem={problem}
              steps={solution?.coins === null ? undefined : solution?.steps}
              modes={modes}
              onChange={onChange}
            />
          ) : (
            <Walk
              problem={problem}
              best={solution}
              history={history}
              modes={modes}
              onHistory={(next) => setState({ ...state, history: next })}
            />
          )}
        </div>
        <div class="edit">
          <Editor problem={problem} onChange={onChange} />
          <SourcePanel initial={source} problem={problem} onChoose={onChange} />
        </div>
      </main>
      <footer class="muted">
        The problem is from Google Kick Start 2022, Round E. This page works offline and sends nothing.
      </footer>
    </>
  );
}

render(<App />, document.getElementById('app') ?? document.body);
