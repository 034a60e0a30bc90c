import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button, CopyButton, NumberField } from '../controls/controls.js';
import { EXAMPLES } from '../state/examples.js';
import { CaseFile } from '../state/case-file.js';
import { letterOf, useKeys } from '../controls/keys.js';
import { toFragment } from '../state/link.js';
import type { Store } from '../state/store.js';

const INVITATIONS = {
  route: 'drag a customer, and the best route follows.',
  table: 'choose an entry to see its sources.',
  try: 'find Ada a route, and mind the tolls.',
};

function Rules(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button onClick={() => dialog.current?.showModal()}>Rules</button>
      <dialog ref={dialog} aria-labelledby="rules-title">
        <h2 id="rules-title">The rules</h2>
        <ul>
          <li>Ada starts with 0 coins. In each of M minutes she moves one crossing, or waits for free.</li>
          <li>Each direction has a toll, which adds to, subtracts from, multiplies or divides her coins.</li>
          <li>Division rounds down: 7 / 4 = 1, and −1 / 4 = −1. Coins may be negative.</li>
          <li>
            At a customer she may deliver, once, after the toll, and gain the payment. Or she may pass and come back.
          </li>
          <li>The answer is the most coins that she can end on with every pizza delivered, or IMPOSSIBLE.</li>
        </ul>
        <h2>The map</h2>
        <ul>
          <li>
            Click a free crossing to add a customer. Click a customer or the start to select it, and drag to move it.
          </li>
          <li>With keys: arrows and Enter. Shift and an arrow moves the selection, and Delete removes it.</li>
          <li>
            Walking: arrows move, D delivers, W waits, H hints, U takes back. Ctrl+Z undoes anything; Ctrl+Y redoes.
          </li>
        </ul>
        <p class="muted">
          The problem is from Google Kick Start 2022, Round E. This page works offline and sends nothing.
        </p>
        <form method="dialog">
          <button class="primary">Close</button>
        </form>
      </dialog>
    </>
  );
}

function ExampleMenu({ store }: { store: Store }): JSX.Element {
  const isBrowsing = useRef(false);
  /** On some systems, an arrow key goes to the next example without opening the menu. */
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    isBrowsing.current = key.startsWith('Arrow');
    setTimeout(() => (isBrowsing.current = false));
  };
  const show = (menu: HTMLSelectElement): void => {
    const all = Object.values(EXAMPLES).flat();
    const example = all.find((one) => one.name === menu.value);
    if (!example) return;
    store.load(CaseFile.read('', example.text), { example });
    // In the menu, the next arrow key would load another example.
    if (!isBrowsing.current) menu.blur();
    // On a phone, the input box is far from this menu.
    if (store.putAsideNote && store.view.mode !== 'table') store.say('map', store.putAsideNote);
  };
  return (
    <select
      aria-label="Examples"
      value={store.now.example?.name ?? ''}
      onKeyDown={onKeyDown}
      onChange={(event) => show(event.currentTarget)}
    >
      <option value="">Examples</option>
      {Object.entries(EXAMPLES).map(([group, examples]) => (
        <optgroup key={group} label={group}>
          {examples.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

export function Header({ store }: { store: Store }): JSX.Element {
  const { file, index } = store.now;
  const [refusal, setRefusal] = useState<string>();
  useKeys((event) => {
    const letter = (event.ctrlKey || event.metaKey) && letterOf(event);
    if (letter === 'y' || (letter === 'z' && event.shiftKey)) return () => store.redo();
    return letter === 'z' && (() => store.undo());
  });
  return (
    <header>
      <h1>Pizza Delivery</h1>
      <div class="row">
        <Rules />
        <ExampleMenu store={store} />
      </div>
      {file.count > 1 && (
        <div class="row chooser">
          <Button label="Previous case" off={index === 0} onClick={() => store.choose(index - 1)}>
            ‹
          </Button>
          <NumberField
            label="Case"
            value={index + 1}
            min={1}
            max={file.count}
            onChange={(number) => void store.choose(number - 1)}
            onMessage={setRefusal}
          />
          <span class="muted">of {file.count}</span>
          <Button label="Next case" off={index === file.count - 1} onClick={() => store.choose(index + 1)}>
            ›
          </Button>
        </div>
      )}
      <div class="row">
        <Button off={!store.canUndo} onClick={() => store.undo()}>
          Undo
        </Button>
        <Button off={!store.canRedo} onClick={() => store.redo()}>
          Redo
        </Button>
      </div>
      <CopyButton text={() => new URL(toFragment(store.problem), location.href).href}>Copy link</CopyButton>
      <p class="goal">
        Deliver every pizza and end on the most coins: {INVITATIONS[store.view.mode]}
        <span class="error" role="alert">
          {refusal}
        </span>
      </p>
    </header>
  );
}
