import type { ComponentChildren, JSX, TargetedWheelEvent } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { letterOf } from './keys.js';

interface NumberFieldProps {
  label: string;
  /** The label to show, where a heading or a neighbour does not say it all. */
  shown?: string;
  value: number;
  min: number;
  max: number;
  /** Returns why the value is refused, if it is. `typing` stays the same while digits are added or removed. */
  onChange: (value: number, typing: symbol) => string | undefined;
  /** After a refused number, `onChange` gets the earlier value again. This is called next, to drop the step to undo. */
  onRefuse?: (typing: symbol) => void;
  /** Gets the message on a refused number, and nothing when that ends. */
  onMessage: (message?: string) => void;
}

interface NumberDraft {
  readonly text: string;
  /** The value for which this text stands in the field. */
  readonly over: number;
  readonly typing: symbol;
  readonly error?: string;
  /** The value before the first digit of this number. It comes back if the number is refused. */
  readonly before: number;
  /** Whether the last key added a digit that was taken. */
  readonly hasGrown: boolean;
}

/** A wheel over a number field that has the focus changes the number. Over one that is read-only, it scrolls. */
function leaveWheelToPage({ currentTarget: input }: TargetedWheelEvent<HTMLInputElement>): void {
  input.readOnly = true;
  setTimeout(() => (input.readOnly = false));
}

/** Passes on each valid value as it is typed. Anything else brings back the value from before its first digit. */
export function NumberField(props: NumberFieldProps): JSX.Element {
  const { label, shown = label, value, min, max, onChange, onRefuse, onMessage } = props;
  const [draft, setDraft] = useState<NumberDraft>();
  const current = draft?.over === value ? draft : undefined;
  const message = current?.error && `${label}: ${current.error} Still using ${value}.`;
  useLayoutEffect(() => {
    if (!message) return undefined;
    onMessage(message);
    return () => onMessage();
  }, [message]);
  const type = ({ value: text, valueAsNumber: typed, validity }: HTMLInputElement): void => {
    // For a text that is no number yet, such as `1e`, the browser gives an empty value.
    const adds = current && (validity.badInput || text.startsWith(current.text));
    const erases = current && current.text.startsWith(text);
    const typing = adds || erases ? current.typing : Symbol();
    // Someone who types 15 and then starts to erase it had finished that number. If the next is refused, 15 comes back.
    const isSameNumber = adds || (erases && !current.hasGrown);
    const before = isSameNumber ? current.before : value;
    const isWhole = Number.isInteger(typed);
    const advice = isWhole || !text ? `Use ${min} to ${max}.` : 'Use a whole number.';
    const error = isWhole && typed >= min && typed <= max ? onChange(typed, typing) : advice;
    let over = error ? value : typed;
    if (error && before !== value && !onChange(before, typing)) over = before;
    if (error) onRefuse?.(typing);
    const hasLostDigit = (current?.text ?? String(value)).slice(0, -1) === text;
    setDraft({ text, over, typing, error, before, hasGrown: !error && !hasLostDigit });
  };
  // A finished number comes back if a further digit is refused. Enter finishes one, and so does a step with the
  // arrows, which comes as a change event.
  const finish = (): void => setDraft((last) => (last && !last.error ? { ...last, before: last.over } : last));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') finish();
    // A refused number is no step of the page's Undo, which would take back the change before it.
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && letterOf(event) === 'z';
    if (!isUndo || !current?.error) return;
    event.preventDefault();
    event.stopPropagation();
    setDraft(undefined);
  };
  return (
    <label class="field">
      {shown && <span>{shown}</span>}
      <input
        type="number"
        inputMode="numeric"
        min={min}
        max={max}
        value={current?.text ?? value}
        aria-label={label}
        aria-invalid={Boolean(current?.error)}
        onInput={(event) => type(event.currentTarget)}
        onBlur={() => setDraft(undefined)}
        onChange={finish}
        onKeyDown={onKeyDown}
        onWheel={leaveWheelToPage}
      />
    </label>
  );
}

interface ButtonProps {
  label?: string;
  /** Unlike a disabled button, it keeps the focus. */
  off?: boolean;
  primary?: boolean;
  onClick: () => void;
  children: ComponentChildren;
}

export function Button({ label, off, primary, onClick, children }: ButtonProps): JSX.Element {
  return (
    <button
      class={primary ? 'primary' : undefined}
      aria-label={label}
      aria-disabled={off}
      onClick={() => off || onClick()}
    >
      {children}
    </button>
  );
}

/** Unlike scrollIntoView, it leaves the page where it is. */
export function scrollWithin(pane: HTMLElement | null, selector: string): void {
  const row = pane?.querySelector(selector)?.getBoundingClientRect();
  const box = pane?.getBoundingClientRect();
  if (row && box && (row.top < box.top + row.height || row.bottom > box.bottom))
    pane?.scrollBy(0, row.top - box.top - (box.height - row.height) / 2);
}

const COPIED_MS = 2000;

/** Where the clipboard is denied, it shows the text to copy by hand. */
export function CopyButton({ text, children }: { text: () => string; children: ComponentChildren }): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  const [denied, setDenied] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
      setTimeout(() => setCopied(false), COPIED_MS);
    } catch {
      setDenied(denied === undefined ? text() : undefined);
    }
  };
  return (
    <span class="copy">
      <button aria-live="polite" onClick={() => void copy()}>
        {isCopied ? 'Copied' : children}
      </button>
      {denied !== undefined && (
        <textarea
          readOnly
          class="bubble"
          aria-label="Text to copy"
          value={denied}
          ref={(box) => box?.select()}
          onBlur={() => setDenied(undefined)}
        />
      )}
    </span>
  );
}
