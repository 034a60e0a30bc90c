// What a text does to the store: judge input that is typed or pasted, and files that are opened or dropped.
import { decode, inputTooLarge } from '../../format/decode.js';
import { caseText } from '../../format/print.js';
import type { Position } from '../../model/errors.js';
import { MAX_INPUT_BYTES } from '../../model/limits.js';
import { CaseFile, MOST_IN_BOX } from './case-file.js';
import type { Origin, Snapshot, Store, Typing } from './store.js';

type Failure = Error & Position;

/** The sign of an input with an error, among files of which none starts with "Case #1:". */
const TOLL_LINE = /^[-+*/] \d+$/m;

/** The cases that a text changes. Undefined for a new input, for which the user's output is not meant. */
function editedCases({ file, originals }: Snapshot, typed: CaseFile, isFromOutside: boolean): number[] | undefined {
  if (typed.count !== file.count) return undefined;
  const edited = [...Array(file.count).keys()].filter((at) => caseText(file.at(at)) !== caseText(typed.at(at)));
  const unknown = edited.filter((at) => caseText(typed.at(at)) !== originals?.[at]);
  const isNew = isFromOutside && (unknown.length > 1 || unknown.length === file.count);
  return isNew ? undefined : edited;
}

/**
 * @param typing given for a keystroke
 * @param isPart whether the text was edited, and not replaced by a new one
 */
export function typeInput(store: Store, text: string, typing?: Typing, isPart = typing !== undefined): void {
  const { file, index, output } = store.now;
  const fits = text.length <= MOST_IN_BOX;
  // An edit that mends an opened or pasted text finishes the loading of that text.
  const origin: Origin | undefined = isPart ? store.now.draft?.origin : {};
  try {
    const isSameFile = !origin || text === file.text();
    const typed = CaseFile.read(origin?.name ?? (isSameFile ? file.name : ''), text);
    const draft = { text };
    store.framing++;
    if (origin?.hasOutput) return store.load(typed, { draft, output });
    if (!fits || (file.isLarge && typed.count > 1)) return store.load(typed);
    if (file.isLarge && origin?.name) return store.load(typed, { draft });
    if (file.isLarge) return store.changeCases({ file: file.with(index, typed.at(0)), draft }, [index], typing);
    const edited = output ? editedCases(store.now, typed, origin !== undefined) : [];
    const changes = {
      file: typed,
      index: index < typed.count ? index : 0,
      draft,
      ...(origin && { resized: undefined }),
      // A case that is pasted again keeps its zoom, but that of an example is not meant for it.
      ...(origin && store.now.example && { inputId: Math.random() }),
    };
    store.changeCases(edited ? changes : { ...changes, output: undefined }, edited ?? [], typing);
  } catch (failure) {
    const { message, line } = failure as Failure;
    if (!fits) return store.say('input', `The pasted text was not taken: ${message}`);
    const error = `${message}${message.endsWith('?') ? '' : '.'} The map shows the last text that could be read.`;
    store.change({ draft: { text, error, line, origin }, example: undefined }, typing);
  }
}

interface Opened {
  readonly name: string;
  /** Undefined if the file cannot be read at all. */
  readonly text?: string;
  /** Its cases if it is judge input, and else why it is not. */
  readonly cases: CaseFile | Failure;
}

async function read(file: File): Promise<Opened> {
  const { name } = file;
  let text: string | undefined;
  try {
    if (file.size > MAX_INPUT_BYTES) throw inputTooLarge();
    // A text box has only \n, and the place of a mark is counted in it.
    text = decode(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, '\n');
    return { name, text, cases: CaseFile.read(name, text) };
  } catch (failure) {
    return { name, text, cases: failure as Failure };
  }
}

/** Returns whether the file could be taken. */
function take(store: Store, { name, text, cases }: Opened, isOutput: boolean): boolean {
  if (isOutput && text !== undefined) {
    const { draft } = store.now;
    const waiting = draft?.origin && { draft: { ...draft, origin: { ...draft.origin, hasOutput: true } } };
    store.change({ output: text, outdated: [], ...waiting });
  } else if (cases instanceof CaseFile) store.load(cases);
  else {
    const error = `${name}: ${cases.message}`;
    const canBeMended = text && text.length <= MOST_IN_BOX && !text.includes('\0');
    if (canBeMended) store.change({ draft: { text, error, line: cases.line, origin: { name } } });
    else store.say(isOutput ? 'output' : 'input', error);
    return false;
  }
  return true;
}

/**
 * Takes an input, an output, or both, which are told apart by their content. Returns the box that shows an error.
 * @param isOnOutput whether the files were dropped on the box for the output
 */
export async function openFiles(
  store: Store,
  files: File[],
  isOnOutput: boolean,
): Promise<'input' | 'output' | undefined> {
  const opened = await Promise.all(files.map(read));
  const hasInput = opened.some(({ cases }) => cases instanceof CaseFile);
  const hasLabel = ({ text = '' }: Opened): boolean => /^\s*Case #1:/.test(text);
  const isOutput = (one: Opened): boolean => {
    if (opened.some(hasLabel)) return hasLabel(one);
    if (opened.length === 1 || !hasInput) return isOnOutput;
    // What comes with an input is its output, even in a wrong format.
    return !(one.cases instanceof CaseFile) && !one.name.endsWith('.in') && !TOLL_LINE.test(one.text ?? '');
  };
  let faulty: 'input' | 'output' | undefined;
  // Loading an input puts the output aside, so the output comes last.
  for (const one of opened.sort((a, b) => Number(isOutput(a)) - Number(isOutput(b))))
    if (!take(store, one, isOutput(one))) faulty = isOutput(one) ? 'output' : 'input';
  return faulty;
}
