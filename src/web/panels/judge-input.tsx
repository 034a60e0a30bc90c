// The two texts: judge input, and the output of the user's own program. Typed, pasted, dropped or opened.
import type { JSX, TargetedInputEvent } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { decode, inputTooLarge } from '../../format/decode.js';
import { caseText, inputText } from '../../format/print.js';
import { MAX_INPUT_BYTES } from '../../model/limits.js';
import { CopyButton } from '../controls/controls.js';
import { CaseFile, MOST_IN_BOX } from '../state/case-file.js';
import type { Store } from '../state/store.js';

/** Keystrokes closer together than this are undone as one. */
const TYPING_MS = 1000;
/** The pixels that stay in view above a mark. */
const MARK_MARGIN = 24;

interface BoxProps {
  label: string;
  placeholder: string;
  value: string;
  error?: string;
  /** The part of the text to mark, and to keep in view. */
  marked?: readonly [from: number, to: number];
  store: Store;
  onText: (text: string, continues: boolean, isKeystroke: boolean) => void;
}

/** Phones paste by inserting text, which a key does too. */
function isTyped({ inputType, data }: InputEvent): boolean {
  return inputType === 'insertText'
    ? data?.length === 1
    : /^(delete|insertLineBreak|insert(From)?Composition)/.test(inputType);
}

function hasSelection(box: HTMLTextAreaElement): boolean {
  return box.selectionStart !== box.selectionEnd;
}

/** Whether the change removes more than one character. Typing before it must stay a step of its own to undo. */
function removesText({ inputType }: InputEvent, box: HTMLTextAreaElement): boolean {
  return hasSelection(box) || /^delete(?!Content)/.test(inputType);
}

/** A long text is passed on but never shown, as the box would freeze the page. */
function TextBox({ label, placeholder, value, error, marked, store, onText }: BoxProps): JSX.Element {
  // A text box cannot mark a part of its text, so a copy behind it does.
  const area = useRef<HTMLTextAreaElement>(null);
  const copy = useRef<HTMLDivElement>(null);
  const keepInStep = (): void => copy.current?.scrollTo(0, area.current?.scrollTop ?? 0);
  useLayoutEffect(() => {
    const mark = copy.current?.querySelector('mark');
    if (mark && area.current !== document.activeElement) area.current?.scrollTo(0, mark.offsetTop - MARK_MARGIN);
    keepInStep();
  }, [...(marked ?? [0, 0])]);
  const typing = useRef({ until: 0, version: store.now });
  // Chromium follows one insertion with an input event for each of its lines, so only this one tells of the whole.
  const announced = useRef<{ event: InputEvent; removes: boolean } | undefined>(undefined);
  // An input method selects and replaces its own text at each key, so only the selection before its start counts.
  const composesOverSelection = useRef(false);
  const announce = (event: TargetedInputEvent<HTMLTextAreaElement>): void => {
    const isComposed = event.inputType.includes('Composition');
    const removes = isComposed ? composesOverSelection.current : removesText(event, event.currentTarget);
    announced.current = { event, removes };
    composesOverSelection.current = false;
  };
  const take = (event: TargetedInputEvent<HTMLTextAreaElement>): void => {
    const box = event.currentTarget;
    const text = box.value;
    if (text === value && !announced.current) return;
    const { event: change, removes } = announced.current ?? { event, removes: false };
    announced.current = undefined;
    const isKeystroke = isTyped(change);
    const isTyping = typing.current.version === store.now && Date.now() < typing.current.until;
    const continues = isKeystroke && isTyping && !removes;
    if (text.length > MOST_IN_BOX) box.value = value;
    store.banner = undefined;
    onText(text, continues, isKeystroke);
    // A word that is typed over a selection is one step, but what is typed after a deletion is another.
    const mayContinue = isKeystroke && !(removes && change.inputType.startsWith('delete'));
    typing.current = { until: mayContinue ? Date.now() + TYPING_MS : 0, version: store.now };
  };
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length <= MOST_IN_BOX) return;
    event.preventDefault();
    onText(text, false, false);
  };
  const id = `${label.replace(/\W/g, '')}-error`;
  return (
    <>
      <div class="text-box">
        {marked && (
          <div ref={copy} aria-hidden="true">
            {value.slice(0, marked[0])}
            <mark>{value.slice(...marked)}</mark>
            {`${value.slice(marked[1])}\n`}
          </div>
        )}
        <textarea
          ref={area}
          onScroll={keepInStep}
          aria-label={label}
          aria-describedby={id}
          aria-invalid={Boolean(error)}
          placeholder={placeholder}
          spellcheck={false}
          value={value}
          onCompositionStart={({ currentTarget }) => (composesOverSelection.current = hasSelection(currentTarget))}
          onBeforeInput={announce}
          onInput={take}
          onPaste={paste}
        />
      </div>
      <p id={id} class="error" role="alert">
        {error}
      </p>
    </>
  );
}

/** Undefined for a new input: one in which no other case stayed, or several changed at once. */
function editedCases(old: CaseFile, typed: CaseFile): number[] | undefined {
  if (typed.count !== old.count) return undefined;
  const edited = [...Array(old.count).keys()].filter((at) => caseText(old.at(at)) !== caseText(typed.at(at)));
  return edited.length > 1 || edited.length === old.count ? undefined : edited;
}

function typeInput(store: Store, text: string, continues: boolean, isKeystroke: boolean): void {
  const { file, index } = store.now;
  const fits = text.length <= MOST_IN_BOX;
  try {
    const typed = CaseFile.read(isKeystroke ? file.name : '', text);
    if (!fits || (file.isLarge && typed.count > 1)) return store.load(typed);
    const draft = { text };
    if (file.isLarge) return store.changeCases({ file: file.with(index, typed.at(0)), draft }, [index], continues);
    const edited = store.now.output ? editedCases(file, typed) : [];
    const changes = { file: typed, index: index < typed.count ? index : 0, draft };
    store.changeCases(edited ? changes : { ...changes, output: undefined }, edited ?? [], continues);
  } catch (failure) {
    const { message } = failure as Error;
    if (!fits) return store.say('input', `The pasted text was not taken: ${message}`);
    const error = `${message}. The map shows the last text that could be read.`;
    store.change({ draft: { text, error }, example: undefined }, continues);
  }
}

async function open(store: Store, file: File, isOutput: boolean): Promise<void> {
  let text = '';
  try {
    if (file.size > MAX_INPUT_BYTES) throw inputTooLarge();
    text = decode(new Uint8Array(await file.arrayBuffer()));
    if (isOutput || /^\s*Case #1:/.test(text)) store.change({ output: text, outdated: [] });
    else store.load(CaseFile.read(file.name, text));
  } catch (failure) {
    const error = `${file.name}: ${(failure as Error).message}`;
    // A short text can be mended in the box.
    if (text && text.length <= MOST_IN_BOX && !text.includes('\0')) store.change({ draft: { text, error } });
    else store.say(isOutput ? 'output' : 'input', error);
    document.querySelector<HTMLElement>(isOutput ? '.cases textarea' : '.source textarea')?.focus();
  }
}

export function JudgeInput({ store }: { store: Store }): JSX.Element {
  const { file, index, draft, example } = store.now;
  const picker = useRef<HTMLInputElement>(null);
  const isAlone = file.original.length > MOST_IN_BOX;
  const text = useMemo(() => (isAlone ? inputText([file.at(index)]) : file.text()), [file, index]);
  const shown = draft?.text ?? text;
  const hasMark = file.count > 1 && !isAlone && !draft?.error;
  const marked = useMemo(() => (hasMark ? CaseFile.read('', shown).spanOf(index) : undefined), [hasMark, shown, index]);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type !== 'drop') return;
      const isOutput = event.target instanceof Element && event.target.matches('.cases textarea');
      // An input and its output may come together, and loading the input clears the output.
      const isInput = ({ name }: File): number => Number(name.endsWith('.in'));
      const files = [...event.dataTransfer.files].sort((a, b) => isInput(b) - isInput(a));
      void files.reduce((earlier, one) => earlier.then(() => open(store, one, isOutput)), Promise.resolve());
    };
    addEventListener('dragover', onDrag);
    addEventListener('drop', onDrag);
  }, []);

  return (
    <section class="card source" aria-labelledby="source-title">
      <h2 id="source-title">
        Judge input <span class="muted">{isAlone ? `case ${index + 1} alone` : (example?.name ?? file.name)}</span>
      </h2>
      <TextBox
        label="Judge input"
        placeholder="Paste judge input, or drop a file on the page."
        value={shown}
        marked={marked}
        error={store.messageAt('input') ?? draft?.error}
        store={store}
        onText={(...typing) => typeInput(store, ...typing)}
      />
      <div class="row">
        <button onClick={() => picker.current?.click()}>Open a file</button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            if (currentTarget.files?.length) void open(store, currentTarget.files[0], false);
            // So that choosing the same file again reads it again.
            currentTarget.value = '';
          }}
        />
        <CopyButton text={() => file.text()}>Copy all</CopyButton>
      </div>
    </section>
  );
}

export function OutputBox({ store }: { store: Store }): JSX.Element {
  const { output = '', outdated } = store.now;
  const isLong = output.length > MOST_IN_BOX;
  return (
    <TextBox
      label="Your output"
      placeholder={isLong ? 'Your output is loaded, and too long to show.' : "Paste or drop your program's output."}
      value={isLong ? '' : output}
      error={store.messageAt('output')}
      store={store}
      onText={(typed, continues, isKeystroke) =>
        store.change({ output: typed, outdated: isKeystroke && output ? outdated : [] }, continues)
      }
    />
  );
}
