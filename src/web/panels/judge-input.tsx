// The two texts: judge input, and the output of the user's own program. Typed, pasted, dropped or opened.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { inputText } from '../../format/print.js';
import { placeCaret } from '../controls/caret.js';
import { CopyButton } from '../controls/controls.js';
import { CaseFile, MOST_IN_BOX } from '../state/case-file.js';
import type { Draft, Store } from '../state/store.js';
import { openFiles, typeInput, typeOutput, wholeText } from '../state/texts.js';
import { TextBox } from './text-box.js';

/** Where the line of the error stands in the text. */
function errorSpan({ text, line }: Draft): [from: number, to: number] | undefined {
  const lines = text.split('\n');
  if (!line || line > lines.length) return undefined;
  const to = lines.slice(0, line).join('\n').length;
  return [to - lines[line - 1].length, to];
}

async function open(store: Store, files: File[], isOnOutput = false): Promise<void> {
  await openFiles(store, files, isOnOutput);
  // The boxes show what was opened only after the next render.
  await new Promise(requestAnimationFrame);
  const faulty = document.querySelector<HTMLTextAreaElement>('textarea[aria-invalid=true]');
  faulty?.focus();
  const span = store.now.draft && errorSpan(store.now.draft);
  if (faulty && span) placeCaret(faulty, span[0]);
}

export function JudgeInput({ store }: { store: Store }): JSX.Element {
  const { file, index, draft, example } = store.now;
  const picker = useRef<HTMLInputElement>(null);
  const isAlone = file.original.length > MOST_IN_BOX;
  const text = useMemo(() => (isAlone ? inputText([file.at(index)]) : file.text()), [file, index]);
  const shown = draft?.text ?? text;
  const marked = useMemo(() => {
    if (draft?.error) return errorSpan(draft);
    return file.count > 1 && !isAlone ? CaseFile.read('', shown).spanOf(index) : undefined;
  }, [draft, file, shown, index]);
  // A text that is pasted in place of a large file is not its current case.
  const part = draft?.origin ? '' : `case ${index + 1} alone`;
  const fileName = isAlone ? part : (example?.name ?? file.name);
  useLayoutEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type !== 'drop') return;
      const isOnOutput = event.target instanceof Element && event.target.matches('.cases textarea');
      void open(store, [...event.dataTransfer.files], isOnOutput);
    };
    addEventListener('dragover', onDrag);
    addEventListener('drop', onDrag);
  }, []);

  return (
    <section class="card source" aria-labelledby="source-title">
      <h2 id="source-title">
        Judge input <span class="muted">{draft?.origin?.name ?? fileName}</span>
      </h2>
      <TextBox
        label="Judge input"
        placeholder="Paste judge input, or drop a file on the page."
        value={shown}
        marked={marked}
        isFault={Boolean(draft?.error)}
        error={store.inputError}
        showsPart={file.isLarge}
        store={store}
        onText={(...change) => typeInput(store, ...change)}
      />
      <p class="error" role="status">
        {store.putAsideNote}
      </p>
      <div class="row">
        <button onClick={() => picker.current?.click()}>Open a file</button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            if (currentTarget.files?.length) void open(store, [currentTarget.files[0]]);
            // So that choosing the same file again reads it again.
            currentTarget.value = '';
          }}
        />
        <CopyButton text={() => wholeText(store.now)}>Copy all</CopyButton>
      </div>
    </section>
  );
}

export function OutputBox({ store }: { store: Store }): JSX.Element {
  const { output = '' } = store.now;
  const isLong = output.length > MOST_IN_BOX;
  return (
    <TextBox
      label="Your output"
      placeholder={isLong ? 'Your output is loaded, and too long to show.' : "Paste or drop your program's output."}
      value={isLong ? '' : output}
      error={store.messageAt('output')}
      store={store}
      onText={(typed, typing) => typeOutput(store, typed, typing)}
    />
  );
}
