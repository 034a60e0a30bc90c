import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';

interface NumberFieldProps {
  label: string;
  /** The label to show, where a heading or a neighbour does not say it all. */
  shown?: string;
  value: number;
  min: number;
  max: number;
  /** Returns why the value is refused, if it is. `typing` stays the same while digits are added or removed. */
  onChange: (value: number, typing: symbol) => string | undefined;
}

/** Passes on each valid value as it is typed. Anything else has its reason beside it, until the field is left. */
export function NumberField({ label, shown = label, value, min, max, onChange }: NumberFieldProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: number; typing: symbol; error?: string }>();
  const current = draft?.over === value ? draft : undefined;
  const type = (text: string): void => {
    const typed = /^\d+$/.test(text) ? Number(text) : NaN;
    const goesOn = current && (text.startsWith(current.text) || current.text.startsWith(text));
    const typing = goesOn ? current.typing : Symbol();
    // It must fit on one line of the form.
    const advice = Number.isInteger(Number(text)) ? `Use ${min} to ${max}.` : 'Use a whole number.';
    const error = typed >= min && typed <= max ? onChange(typed, typing) : advice;
    setDraft({ text, over: error ? value : typed, typing, error });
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
        aria-describedby={current?.error && id}
        onInput={(event) => type(event.currentTarget.value)}
        onBlur={() => setDraft(undefined)}
      />
      {current?.error && (
        <span id={id} class="bubble" role="alert">
          {current.error} Still using {value}.
        </span>
      )}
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
