// Judge input: typed, pasted, dropped or opened, and copied back out.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { inputTooLarge, toPlainText } from '../format/decode.js';
import { CaseReader } from '../format/parse.js';
import { counted, inputText } from '../format/print.js';
import { MAX_INPUT_BYTES } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { CopyButton, NumberField } from './controls.js';

export interface Source {
  readonly name: string;
  readonly text: string;
  readonly cases: readonly Problem[];
  readonly title?: string;
  readonly error?: string;
}

/** A longer list makes a menu slow and useless. */
const MOST_IN_MENU = 200;

export function readSource(name: string, text: string): Source {
  try {
    if (text.trim() === '') return { name, text, cases: [] };
    const reader = new CaseReader(toPlainText(text));
    return { name, text, cases: reader.rest(), title: reader.title?.text };
  } catch (error) {
    return { name, text, cases: [], error: `${name && `${name}: `}${(error as Error).message}` };
  }
}

function CaseChooser({
  cases,
  problem,
  onChoose,
}: {
  cases: readonly Problem[];
  problem: Problem;
  onChoose: (problem: Problem) => void;
}): JSX.Element {
  const index = cases.indexOf(problem);
  const choose = (number: number): undefined => void onChoose(cases[number - 1]);
  if (cases.length > MOST_IN_MENU)
    return <NumberField label="Case" value={Math.max(1, index + 1)} min={1} max={cases.length} onChange={choose} />;
  return (
    <select aria-label="Case" value={index + 1} onChange={(event) => choose(Number(event.currentTarget.value))}>
      {index < 0 && <option value={0}>Choose a case…</option>}
      {cases.map(({ size, customers, minutes }, i) => (
        <option key={i} value={i + 1}>
          Case {i + 1}: N {size}, P {customers.length}, M {minutes}
        </option>
      ))}
    </select>
  );
}

export function SourcePanel({
  initial,
  problem,
  onChoose,
}: {
  initial: Source;
  problem: Problem;
  onChoose: (problem: Problem) => void;
}): JSX.Element {
  const [source, setSource] = useState(initial);
  const chosen = useRef(0);
  const picker = useRef<HTMLInputElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const { name, text, cases, title, error } = source;
  if (cases.includes(problem)) chosen.current = cases.indexOf(problem);

  const load = (next: Source, index: number): void => {
    setSource(next);
    if (next.cases.length > 0) onChoose(next.cases[index] ?? next.cases[0]);
  };
  const open = async (file: File): Promise<void> => {
    try {
      if (file.size > MAX_INPUT_BYTES) throw inputTooLarge();
      const next = readSource(file.name, toPlainText(new Uint8Array(await file.arrayBuffer())));
      if (!next.text.trim()) throw new Error('the file is empty');
      load(next, 0);
      if (next.error) area.current?.focus();
    } catch (failure) {
      // It is no text, so what was typed stays.
      setSource((old) => ({ ...old, error: `${file.name}: ${(failure as Error).message}` }));
      area.current?.focus();
    }
  };
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop' && event.dataTransfer.files.length > 0) void open(event.dataTransfer.files[0]);
    };
    addEventListener('dragover', onDrag);
    addEventListener('drop', onDrag);
  }, []);

  return (
    <section class="card source" aria-labelledby="source-title">
      <h2 id="source-title">Judge input</h2>
      <textarea
        ref={area}
        aria-label="Text of the input"
        aria-describedby="source-error"
        aria-invalid={Boolean(error)}
        placeholder="Paste judge input here, or drop a file on the page."
        spellcheck={false}
        value={text}
        onInput={(event) => load(readSource('', event.currentTarget.value), chosen.current)}
      />
      <p id="source-error" class="error" role="alert">
        {error}
      </p>
      {cases.length > 0 && (
        <div class="row">
          <CaseChooser cases={cases} problem={problem} onChoose={onChoose} />
          <span id="source-note" class="muted">
            {counted(cases.length, 'case')}
            {name && ` in ${name}`}
            {title && `; skipped the title ${title}`}
          </span>
        </div>
      )}
      <div class="row">
        <button onClick={() => picker.current?.click()}>Open a file</button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            if (currentTarget.files?.length) void open(currentTarget.files[0]);
            // So that choosing the same file again reads it again.
            currentTarget.value = '';
          }}
        />
        <CopyButton text={inputText([problem])}>Copy the current case</CopyButton>
      </div>
    </section>
  );
}
