// The page's one state. The map, the form, the text and the link all show it, and every change can be undone.
import type { Action } from '../../explain/hints.js';
import type { Problem } from '../../model/problem.js';
import type { Edit, Place } from './edits.js';
import type { Example } from './examples.js';
import type { CaseFile } from './case-file.js';

export interface Snapshot {
  readonly file: CaseFile;
  readonly index: number;
  /** The text as it is being typed. With an error, `file` is the last that could be read. */
  readonly draft?: { readonly text: string; readonly error?: string };
  /** What the user's own program printed. */
  readonly output?: string;
  /** The cases that have been edited since, and so have no answer in it. */
  readonly outdated?: readonly number[];
  /** The user's own walks, by the link of their case. */
  readonly walks?: Readonly<Record<string, readonly Action[] | undefined>>;
  readonly example?: Example;
}

/** What is being looked at, which Undo leaves alone. */
interface View {
  readonly mode: 'route' | 'table' | 'try';
  /** The link of the case whose optimum the user has asked to see while trying it. */
  readonly revealed?: string;
}

/** The parts of the page that can show a message. */
export type MessageArea = 'page' | 'map' | 'form' | 'input' | 'output';

export class Store {
  selected?: Place;
  /** The case as a drag would leave it, which is shown but is no change yet. */
  preview?: Problem;
  /** The last message for the whole page. The map would jump if it went away, so no use of the map removes it. */
  banner?: string;
  onChange?: () => void;
  private message?: { readonly area: MessageArea; readonly text: string };
  private readonly past: Snapshot[] = [];
  private future: Snapshot[] = [];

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

  /** It stands until the next change. */
  messageAt(area: MessageArea): string | undefined {
    return this.message?.area === area ? this.message.text : undefined;
  }

  say(area: MessageArea, text: string): void {
    this.message = { area, text };
    if (area === 'page') this.banner = text;
    this.onChange?.();
  }

  /** @param continues whether this goes on with the last change, as a further digit does, and is undone with it */
  change(changes: Partial<Snapshot>, continues = false): void {
    if (!continues) this.past.push(this.now);
    this.future = [];
    this.show({ ...this.now, ...changes });
  }

  /**
   * Changes the current case, or returns why not. An edit that continues starts over from before the last,
   * so that typing 12 for N does not drop the customers that a city of 1 has no room for.
   */
  edit(make: (problem: Problem) => Edit, area: MessageArea, continues = false): string | undefined {
    const { file, index } = (continues && this.past.at(-1)) || this.now;
    const { problem, message } = make(file.at(index));
    if (!problem) return message;
    if (area !== 'map') this.banner = undefined;
    this.changeCases({ file: file.with(index, problem), draft: undefined }, [index], continues);
    if (message) this.say(area, message);
    return undefined;
  }

  /** @param edited the cases that differ */
  changeCases(changes: Partial<Snapshot>, edited: readonly number[], continues: boolean): void {
    const { output, outdated = [] } = this.now;
    const nowOutdated = output ? [...new Set([...outdated, ...edited])] : [];
    this.change({ ...changes, example: undefined, outdated: nowOutdated }, continues);
  }

  showPreview(preview?: Problem): void {
    this.show(this.now, preview);
  }

  load(file: CaseFile, more: Partial<Snapshot> = {}): void {
    this.selected = undefined;
    this.banner = undefined;
    this.change({ file, index: 0, draft: undefined, output: undefined, outdated: [], example: undefined, ...more });
  }

  choose(index: number): void {
    const { file, draft } = this.now;
    if (index < 0 || index >= file.count) return;
    this.selected = undefined;
    this.banner = undefined;
    // The box of a large file holds the current case alone.
    if (file.isLarge && draft?.error) this.change({ draft: undefined });
    this.show({ ...this.now, index, draft: file.isLarge ? undefined : draft });
  }

  select(selected: Store['selected']): void {
    this.selected = selected;
    this.show(this.now);
  }

  setView(changes: Partial<View>): void {
    this.view = { ...this.view, ...changes };
    this.banner = undefined;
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
    this.show(next);
  }

  private show(now: Snapshot, preview?: Problem): void {
    this.now = now;
    this.preview = preview;
    this.message = undefined;
    this.onChange?.();
  }
}
