// A text box whose changes go through the store, and which can mark a part of its text.
import type { JSX, TargetedInputEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { MOST_IN_BOX } from '../state/case-file.js';
import type { Store, Typing } from '../state/store.js';
import { followChange, placeCaret } from '../controls/caret.js';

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
  /** Whether that part is the line of an error. */
  isFault?: boolean;
  /** Whether the box shows one case of a large file. There, only a paste over all of the text replaces it. */
  showsPart?: boolean;
  store: Store;
  /** `typing` is given for a keystroke. `isPart` is true for that, and for a paste into a longer text. */
  onText: (text: string, typing?: Typing, isPart?: boolean) => void;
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
export function TextBox(props: BoxProps): JSX.Element {
  const { label, placeholder, value, error, marked, isFault, showsPart, store, onText } = props;
  // A text box cannot mark a part of its text, so a copy behind it does.
  const area = useRef<HTMLTextAreaElement>(null);
  const copy = useRef<HTMLDivElement>(null);
  const keepInStep = (): void => copy.current?.scrollTo(0, area.current?.scrollTop ?? 0);
  // While the box has the focus, it shows the caret.
  const showMark = (): void => {
    const mark = copy.current?.querySelector('mark');
    if (mark && area.current !== document.activeElement) area.current?.scrollTo(0, mark.offsetTop - MARK_MARGIN);
    keepInStep();
  };
  useLayoutEffect(showMark, [...(marked ?? [0, 0])]);
  // The browser sends the caret to the end of a text that is replaced, as by Undo.
  const shown = useRef(value);
  const isNewText = useRef(false);
  useLayoutEffect(() => {
    const box = area.current;
    if (box && box === document.activeElement) {
      const isErrorInPaste = isNewText.current && isFault && marked && marked[1] < box.selectionEnd;
      if (isErrorInPaste) placeCaret(box, marked[0]);
      else if (shown.current !== value) followChange(box, shown.current);
    }
    shown.current = value;
    isNewText.current = false;
  }, [value]);
  const last = useRef({ until: 0, typing: Symbol() });
  // Chromium follows one insertion with an input event for each of its lines, so only this one tells of the whole.
  const announced = useRef<{ event: InputEvent; removes: boolean; kept: number } | undefined>(undefined);
  // An input method selects and replaces its own text at each key, so only the selection before its start counts.
  const composesOverSelection = useRef(false);
  const announce = (event: TargetedInputEvent<HTMLTextAreaElement>): void => {
    const isComposed = event.inputType.includes('Composition');
    const removes = isComposed ? composesOverSelection.current : removesText(event, event.currentTarget);
    const { textLength, selectionStart, selectionEnd } = event.currentTarget;
    announced.current = { event, removes, kept: textLength - (selectionEnd - selectionStart) };
    composesOverSelection.current = false;
  };
  const take = (event: TargetedInputEvent<HTMLTextAreaElement>): void => {
    const box = event.currentTarget;
    const text = box.value;
    if (text === value && !announced.current) return;
    const { event: change, removes, kept } = announced.current ?? { event, removes: false, kept: 0 };
    announced.current = undefined;
    const isKeystroke = isTyped(change);
    // In a large file, a new input would take away cases that the box does not show, so it must replace all of the
    // text. Only the last line break may stay, which a selection by mouse can leave out.
    const isPart = isKeystroke || (showsPart ? kept > 1 : text.length - kept < kept);
    isNewText.current = !isPart;
    const typing = Date.now() < last.current.until && !removes ? last.current.typing : Symbol();
    if (text.length > MOST_IN_BOX) box.value = value;
    shown.current = box.value;
    store.banner = undefined;
    onText(text, isKeystroke ? typing : undefined, isPart);
    // A word that is typed over a selection is one step, but what is typed after a deletion is another.
    const mayContinue = isKeystroke && !(removes && change.inputType.startsWith('delete'));
    last.current = { until: mayContinue ? Date.now() + TYPING_MS : 0, typing };
  };
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length <= MOST_IN_BOX) return;
    event.preventDefault();
    onText(text);
  };
  const id = `${label.replace(/\W/g, '')}-error`;
  return (
    <>
      <div class="text-box">
        {marked && (
          <div ref={copy} aria-hidden="true">
            {value.slice(0, marked[0])}
            <mark class={isFault ? 'fault' : undefined}>{value.slice(...marked)}</mark>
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
          onBlur={isFault ? showMark : undefined}
        />
      </div>
      <p id={id} class="error" role="alert">
        {error}
      </p>
    </>
  );
}
