// What a text does to the store: an input or an output that is typed or pasted, and files that are opened or dropped.
import { decode, inputTooLarge, simplify } from '../../format/decode.js';
import { hasTolls } from '../../format/parse.js';
import { caseText } from '../../format/print.js';
import type { Position } from '../../model/errors.js';
import { MAX_INPUT_BYTES } from '../../model/limits.js';
import { CaseFile, MOST_IN_BOX } from './case-file.js';
import { meaningOf, type Meaning } from './meaning.js';
import type { Origin, Snapshot, Store, Typing } from './store.js';

type Failure = Error & Position;

/** The cases that a text changes. Undefined for a new input, for which the user's output is not meant. */
function editedCases({ file, originals }: Snapshot, typed: CaseFile, isFromOutside: boolean): number[] | undefined {
  if (typed.count !== file.count) return undefined;
  const edited = [...Array(file.count).keys()].filter((at) => caseText(file.at(at)) !== caseText(typed.at(at)));
  const unknown = edited.filter((at) => caseText(typed.at(at)) !== originals?.[at]);
  const isNew = isFromOutside && (unknown.length > 1 || unknown.length === file.count);
  return isNew ? undefined : edited;
}

/** The case of a large file has its own number, where the text in the box has it as the first of one. */
function errorText({ message }: Failure, { index }: Snapshot, meaning: Meaning): string {
  const own = meaning === 'case' ? message.replace(/\bcase 1\b( of 1\b)?/g, `case ${index + 1}`) : message;
  return `${own}${own.endsWith('?') ? '' : '.'} The map shows the last text that could be read.`;
}

/** @throws the reason why the text cannot be taken */
function casesOf({ file, index }: Snapshot, text: string, meaning: Meaning, origin?: Origin): CaseFile {
  if (meaning === 'other-count')
    throw new Error(
      `This box holds case ${index + 1} alone, so T must stay 1. To change all cases, paste over the whole text, or open a file`,
    );
  const isSameFile = meaning !== 'new' || text === file.text();
  return CaseFile.read(origin?.name ?? (isSameFile ? file.name : ''), text);
}

/** The changes for a text that takes the place of a file which the box holds whole. The chosen case stays. */
function replacing({ index, example }: Snapshot, typed: CaseFile, isNew: boolean): Partial<Snapshot> {
  return {
    index: index < typed.count ? index : 0,
    ...(isNew && { resized: undefined }),
    // A case that is pasted again keeps its zoom, but that of an example is not meant for it.
    ...(isNew && example && { inputId: Math.random() }),
  };
}

/**
 * @param typing given for a keystroke
 * @param isPart whether the text was edited, and not replaced by a new one
 */
export function typeInput(store: Store, text: string, typing?: Typing, isPart = typing !== undefined): void {
  const { now } = store;
  const { file, index, output } = now;
  const fits = text.length <= MOST_IN_BOX;
  // An edit that mends an opened or pasted text finishes the loading of that text.
  const origin: Origin | undefined = isPart ? now.draft?.origin : {};
  const meaning = meaningOf(file, text, origin);
  const isNew = meaning === 'new';
  let typed: CaseFile;
  try {
    typed = casesOf(now, text, meaning, origin);
  } catch (failure) {
    const { message, line } = failure as Failure;
    if (!fits) return store.say('input', `The pasted text was not taken: ${message}`);
    const error = errorText(failure as Failure, now, meaning);
    const draft = { text, error, line, origin: isNew ? origin : undefined };
    return store.change({ draft, example: undefined }, typing);
  }
  const draft = fits ? { text } : undefined;
  store.framing++;
  if (meaning === 'case') {
    store.changeCases({ file: file.with(index, typed.at(0)), draft }, [index], typing);
  } else if (!fits || file.isLarge) {
    // Large files are not compared case by case.
    store.load(typed, { draft });
  } else {
    const edited = output ? editedCases(now, typed, isNew) : [];
    const changes = { ...replacing(now, typed, isNew), file: typed, draft };
    store.changeCases(edited ? changes : { ...changes, output: undefined }, edited ?? [], typing);
  }
}

/** The whole input, with what is being typed. */
export function wholeText({ file, index, draft }: Snapshot): string {
  const meaning = draft?.error && meaningOf(file, draft.text, draft.origin);
  if (!meaning || meaning === 'other-count') return file.text();
  return meaning === 'case' ? file.text({ index, text: draft.text }) : draft.text;
}

/**
 * A new output is meant for the cases as they are now. While the input shows an error, nobody knows which those are.
 * @param typing given for a keystroke
 */
export function typeOutput(store: Store, text: string, typing?: Typing): void {
  const { output, draft } = store.now;
  // An input that was too long for the box cannot be mended there.
  const otherWay = draft?.error ? '' : ', or choose a case to go on with the one that is loaded';
  if (store.inputError) store.say('output', `The output was not taken. Mend the input first${otherWay}.`);
  else if (!typing || !output) store.change({ output: text, outdated: [], originals: undefined }, typing);
  else if (output.length <= MOST_IN_BOX) store.change({ output: text }, typing);
  else store.say('output', 'This output is too long to edit here. Paste or drop another in its place.');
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
    text = simplify(decode(new Uint8Array(await file.arrayBuffer())));
    return { name, text, cases: CaseFile.read(name, text) };
  } catch (failure) {
    return { name, text, cases: failure as Failure };
  }
}

function take(store: Store, { name, text, cases }: Opened, isOutput: boolean): void {
  if (isOutput && text !== undefined) typeOutput(store, text);
  else if (cases instanceof CaseFile) store.load(cases);
  else {
    const error = `${name}: ${cases.message}`;
    const canBeMended = text && text.length <= MOST_IN_BOX && !text.includes('\0');
    if (canBeMended) store.change({ draft: { text, error, line: cases.line, origin: { name } } });
    else store.say(isOutput ? 'output' : 'input', error);
  }
}

/**
 * Takes an input, an output, or both, which are told apart by their content.
 * @param isOnOutput whether the files were dropped on the box for the output
 */
export async function openFiles(store: Store, files: File[], isOnOutput: boolean): Promise<void> {
  const opened = await Promise.all(files.map(read));
  const hasInput = opened.some(({ cases }) => cases instanceof CaseFile);
  const hasLabel = ({ text = '' }: Opened): boolean => /^\s*Case #1:/.test(text);
  const isOutput = (one: Opened): boolean => {
    if (opened.some(hasLabel)) return hasLabel(one);
    if (opened.length === 1 || !hasInput) return isOnOutput;
    // What comes with an input is its output, even in a wrong format.
    return !(one.cases instanceof CaseFile) && !one.name.endsWith('.in') && !hasTolls(one.text ?? '');
  };
  // Loading an input puts the output aside, so the output comes last.
  for (const one of opened.sort((a, b) => Number(isOutput(a)) - Number(isOutput(b)))) take(store, one, isOutput(one));
}
