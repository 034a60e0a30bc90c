import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';

interface NumberFieldProps {
  label: string;
  /** Where a heading or a neighbour already says what it is. */
  hideLabel?: boolean;
  value: number;
  min: number;
  max: number;
  /** Returns why the value is refused, if it is. */
  onChange: (value: number) => string | undefined;
}

/** Passes on each valid value as it is typed. Anything else stays in the field, with the reason beside it. */
export function NumberField({ label, hideLabel, value, min, max, onChange }: NumberFieldProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: number; error?: string }>();
  const shown = draft?.over === value ? draft : undefined;
  const type = (text: string): void => {
    const typed = /^\d+$/.test(text) ? Number(text) : NaN;
    const error = typed >= min && typed <= max ? onChange(typed) : `Use a whole number from ${min} to ${max}.`;
    setDraft({ text, over: error ? value : typed, error });
  };
  return (
    <>
      <label class="field">
        <span class={hideLabel ? 'unseen' : undefined}>{label}</span>
        <input
          type="number"
          inputMode="numeric"
          min={min}
          max={max}
          value={shown?.text ?? value}
          aria-invalid={Boolean(shown?.error)}
          aria-describedby={shown?.error && id}
          onInput={(event) => type(event.currentTarget.value)}
        />
      </label>
      {shown?.error && (
        <p id={id} class="error" role="alert">
          {shown.error} Still using {value}.
        </p>
      )}
    </>
  );
}

interface ChoiceProps<Value> {
  label: string;
  options: Readonly<Record<Value & string, string>>;
  value: Value;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({ label, options, value, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <div class="choice" role="group" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
          {options[option]}
        </button>
      ))}
    </div>
  );
}

/** Where the clipboard is denied, it shows the text to copy by hand. */
export function CopyButton({ text, children }: { text: string; children: ComponentChildren }): JSX.Element {
  const [state, setState] = useState<'ready' | 'copied' | 'denied'>('ready');
  useEffect(() => setState('ready'), [text]);
  const copy = async (): Promise<void> => navigator.clipboard.writeText(text);
  return (
    <span class="copy">
      <button
        onClick={() =>
          void copy().then(
            () => setState('copied'),
            () => setState('denied'),
          )
        }
      >
        {children}
      </button>
      <span role="status" class="muted">
        {{ ready: '', copied: 'Copied', denied: 'Copy it from here:' }[state]}
      </span>
      {state === 'denied' && (
        <textarea readOnly aria-label="Text to copy" value={text} onFocus={(event) => event.currentTarget.select()} />
      )}
    </span>
  );
}
