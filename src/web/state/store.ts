// The page's one state. The map, the form, the text and the link all show it, and every change can be undone.
import type { Action } from '../../explain/hints.js';
import { caseText } from '../../format/print.js';
import { sameCrossing, type Problem } from '../../model/problem.js';
import type { Edit, Place } from './edits.js';
import type { Example } from './examples.js';
import type { CaseFile } from './case-file.js';

/** The text as it is being typed. */
export interface Draft {
  readonly text: string;
  /** With an error, the snapshot's `file` is the last that could be read. */
  readonly error?: string;
  /** The line of the error. */
  readonly line?: number;
  /** For a text with an error that came from outside, and so may be a new input once it is mended. */
  readonly origin?: Origin;
}

export interface Origin {
  /** That of the file. A pasted text has none. */
  readonly name?: string;
}

export interface Snapshot {
  readonly file: CaseFile;
  readonly index: number;
  readonly draft?: Draft;
  /** What the user's own program printed. */
  readonly output?: string;
  /** The cases that differ from what they were when the output was given, and so have no answer in it. */
  readonly outdated?: readonly number[];
  /** By the index of an outdated case: its text at that time. */
  readonly originals?: Readonly<Record<number, string | undefined>>;
  /** The user's own walks, by the link of their case. */
  readonly walks?: Readonly<Record<string, readonly Action[] | undefined>>;
  readonly example?: Example;
  /** The index of the case whose N was typed. */
  readonly resized?: number;
  /** It differs for each input that was loaded, and stays while that input is edited. Each gets a new map. */
  readonly inputId?: number;
}

/** The keystrokes that make one change, such as the digits of a number, all pass the same value of this type. */
export type Typing = symbol;

/** What is being looked at, which Undo leaves alone. */
interface View {
  readonly mode: 'route' | 'table' | 'try';
  /** The link of the case whose optimum the user has asked to see while trying it. */
  readonly revealed?: string;
}

/** The parts of the page that can show a message. */
export type MessageArea = 'page' | 'map' | 'form' | 'input' | 'output';

/** Says what the user has typed or pasted, and a change has taken off the page. */
function putAsideText(before: Snapshot, after: Snapshot): string | undefined {
  const hasLostText = before.draft?.error && !after.draft;
  const hasLostOutput = before.output?.trim() && after.output === undefined;
  if (hasLostText && hasLostOutput) return 'Your text and output were put aside; Undo brings them back.';
  if (hasLostText) return 'The text with the error was put aside; Undo brings it back.';
  return hasLostOutput ? "Your program's output was put aside; Undo brings it back." : undefined;
}

/** Whether two cases differ in nothing but their start and their customers. */
function differInPlacesOnly(one: Problem, other: Problem): boolean {
  return caseText({ ...one, start: other.start, customers: other.customers }) === caseText(other);
}

/** Whether the index of a customer still means that customer. One who was moved, or pays another sum, keeps it. */
function isStillAt(place: Place | undefined, before: Snapshot, after: Snapshot): boolean {
  if (typeof place !== 'number') return true;
  const [old, now] = [before, after].map(({ file, index }) => file.at(index).customers);
  return (
    old.length === now.length || (place < Math.min(old.length, now.length) && sameCrossing(old[place], now[place]))
  );
}

export class Store {
  selected?: Place;
  /** The case as a drag would leave it, which is shown but is no change yet. */
  preview?: Problem;
  /** The last message for the whole page. The page would jump if it went away, so no edit of the case removes it. */
  banner?: string;
  /** How many changes of the cases were not made on the map. The map may choose a new view only after such a one. */
  framing = 0;
  onChange?: () => void;
  /** What the last change put aside, and the keystrokes that may still continue that change. */
  private putAside?: string;
  private typing?: Typing;
  private messages: Partial<Record<MessageArea, string>> = {};
  private readonly past: Snapshot[] = [];
  private future: Snapshot[] = [];
  /** What could be redone, and what was selected, before the last step began. */
  private lastFuture: Snapshot[] = [];
  private lastSelected?: Place;

  constructor(
    public now: Snapshot,
    public view: View = { mode: 'route' },
  ) {}

  get problem(): Problem {
    return this.preview ?? this.now.file.at(this.now.index);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** The error that the input box shows. */
  get inputError(): string | undefined {
    return this.messages.input ?? this.now.draft?.error;
  }

  /** It stands until the next change. */
  messageAt(area: MessageArea): string | undefined {
    return this.messages[area];
  }

  /** What the last change put aside, unless a message says so at the place of that change. */
  get putAsideNote(): string | undefined {
    const { putAside } = this;
    return putAside && !Object.values(this.messages).some((text) => text.includes(putAside)) ? putAside : undefined;
  }

  say(area: MessageArea, text: string): void {
    this.messages[area] = text;
    if (area === 'page') this.banner = text;
    this.onChange?.();
  }

  /** A change that continues the last one, as a further digit does, is undone with it. */
  change(changes: Partial<Snapshot>, typing?: Typing): void {
    const before = this.before(typing);
    const after = { ...this.now, ...changes };
    if (before === this.now) {
      this.past.push(before);
      this.lastFuture = this.future;
      this.lastSelected = this.selected;
    }
    this.selected = isStillAt(this.lastSelected, before, after) ? this.lastSelected : undefined;
    this.future = [];
    this.typing = typing;
    this.putAside = putAsideText(before, after);
    this.show(after);
  }

  /**
   * Changes the current case, or returns why not. An edit that continues starts over from before the last,
   * so that typing 12 for N does not drop the customers that a city of 1 has no room for.
   */
  edit(make: (problem: Problem) => Edit, area: MessageArea, typing?: Typing): string | undefined {
    const { file, index } = this.before(typing);
    const { problem, message } = make(file.at(index));
    if (!problem) return message;
    if (area !== 'map') this.framing++;
    this.changeCases({ file: file.with(index, problem), draft: undefined }, [index], typing);
    const remarks = [message, this.putAside].filter(Boolean).join(' ');
    if (remarks) this.say(area, remarks);
    return undefined;
  }

  /** If these keystrokes have left the case as it was, all is as before the first of them, with no step to undo. */
  forgetIfUnchanged(typing: Typing): void {
    const before = this.before(typing);
    if (before === this.now || caseText(before.file.at(before.index)) !== caseText(this.problem)) return;
    this.past.pop();
    this.future = this.lastFuture;
    this.typing = undefined;
    this.putAside = undefined;
    this.show(before);
  }

  /** @param edited the cases that may differ */
  changeCases(changes: Partial<Snapshot> & { file: CaseFile }, edited: readonly number[], typing?: Typing): void {
    const { file, index, output, outdated = [] } = this.now;
    const originals = { ...this.now.originals };
    for (const at of edited) if (!outdated.includes(at)) originals[at] = caseText(file.at(at));
    const differs = (at: number): boolean => caseText(changes.file.at(at)) !== originals[at];
    const newOutput = 'output' in changes ? changes.output : output;
    const nowOutdated = newOutput ? [...new Set([...outdated, ...edited])].filter(differs) : [];
    const isResized = typing && index < changes.file.count && changes.file.at(index).size !== file.at(index).size;
    const resized = isResized ? index : this.now.resized;
    this.change({ resized, ...changes, example: undefined, outdated: nowOutdated, originals }, typing);
  }

  showPreview(preview?: Problem): void {
    this.show(this.now, preview);
  }

  load(file: CaseFile, more: Partial<Snapshot> = {}): void {
    this.selected = undefined;
    this.banner = undefined;
    const cleared = {
      draft: undefined,
      output: undefined,
      outdated: [],
      originals: undefined,
      example: undefined,
      resized: undefined,
    };
    this.change({ file, index: 0, inputId: Math.random(), ...cleared, ...more });
  }

  choose(index: number): void {
    const { file, draft } = this.now;
    if (index < 0 || index >= file.count) return;
    this.typing = undefined;
    this.selected = undefined;
    this.banner = undefined;
    // The box of a large file holds the current case alone.
    if (file.isLarge && draft?.error) this.change({ draft: undefined });
    this.show({ ...this.now, index, draft: file.isLarge ? undefined : draft });
  }

  /** The player calls this at each minute, so it leaves the messages outside the map. */
  select(selected: Store['selected']): void {
    this.selected = selected;
    this.lastSelected = selected;
    this.preview = undefined;
    delete this.messages.map;
    this.onChange?.();
  }

  setView(changes: Partial<View>): void {
    this.view = { ...this.view, ...changes };
    this.banner = undefined;
    this.messages = {};
    this.select(undefined);
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Snapshot[], to: Snapshot[]): void {
    const next = from.pop();
    if (!next) return;
    // The way back leads to the case that was changed, whichever is shown now.
    to.push(this.now.file.original === next.file.original ? { ...this.now, index: next.index } : this.now);
    this.selected = undefined;
    this.typing = undefined;
    this.putAside = undefined;
    // Undoing a tap must keep the view as the tap did, since the next tap is aimed at it.
    if (!differInPlacesOnly(this.problem, next.file.at(next.index))) this.framing++;
    this.show(next);
  }

  /** The state that a change starts from. Keystrokes continue the last change only if nothing came between. */
  private before(typing?: Typing): Snapshot {
    return (typing && typing === this.typing && this.past.at(-1)) || this.now;
  }

  private show(now: Snapshot, preview?: Problem): void {
    this.now = now;
    this.preview = preview;
    this.messages = {};
    this.onChange?.();
  }
}
