// Keeps the browser's history in step with the state: the link holds the current case, and the history entry
// the rest, so that neither a reload nor Back loses anything.
import { inputText } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import { CaseFile } from './case-file.js';
import { OPENING } from './examples.js';
import { checksum, fromFragment, toFragment } from './link.js';
import { Store, type Snapshot } from './store.js';

interface Embedded {
  readonly name: string;
  readonly text: string;
  readonly case?: number;
}

interface Saved extends Omit<Snapshot, 'file'> {
  readonly name: string;
  /** Left out for the embedded file. */
  readonly text?: string;
  readonly edits: readonly [number, Problem][];
}

interface HistoryEntry {
  /** Tells whether the page has been written anew since. */
  readonly page: string;
  readonly id: number;
  /** It differs with each save. Entries of earlier releases have none. */
  readonly stamp?: number;
  readonly view: Store['view'];
  /** Left out where it is too large. */
  readonly saved?: Saved;
}

/** Browsers limit the size of a history entry. */
const MOST_SAVED = 1_000_000;
/** Each wait for a refused save is twice the last, as some pages may never save. */
const RETRY_MS = { first: 250, most: 60_000 };

const embedded = (JSON.parse(document.getElementById('input')?.textContent ?? 'null') as Embedded | null) ?? {
  name: '',
  text: OPENING,
};
const PAGE = [embedded.name, embedded.case, embedded.text.length, checksum(embedded.text.slice(0, 100_000))].join();
/** By the id of a history entry: its state, however large, until the next reload. */
const snapshots = new Map<number, Snapshot>();
let retry: ReturnType<typeof setTimeout> | undefined;

function currentEntry(): HistoryEntry | undefined {
  const entry = history.state as HistoryEntry | null;
  return entry?.page === PAGE ? entry : undefined;
}

function restored({ name, text = embedded.text, edits, ...rest }: Saved): Snapshot {
  return { ...rest, file: edits.reduce((file, edit) => file.with(...edit), CaseFile.read(name, text)) };
}

function storedSnapshot(): Snapshot | undefined {
  const entry = currentEntry();
  return entry && (snapshots.get(entry.id) ?? (entry.saved && restored(entry.saved)));
}

function followLink(store: Store): void {
  const fragment = location.hash;
  if (!fragment || fragment === toFragment(store.problem)) return;
  const linked = fromFragment(fragment);
  if (typeof linked === 'string') return store.say('page', `${linked} The case below is not the one from the link.`);
  const { file } = store.now;
  for (let index = 0; index < file.count && !file.isLarge; index++) {
    if (toFragment(file.at(index)) === fragment) return store.choose(index);
  }
  store.load(CaseFile.read('', inputText([linked])));
}

export function openStore(): Store {
  const opening = (): Snapshot => ({
    file: CaseFile.read(embedded.name, embedded.text),
    index: (embedded.case ?? 1) - 1,
  });
  const store = new Store(storedSnapshot() ?? opening(), currentEntry()?.view);
  // The link of an entry that is left from an earlier page at this address is stale.
  if (!history.state || currentEntry()) followLink(store);
  addEventListener('popstate', () => {
    // A save that is still waiting belongs to the entry that was left.
    clearTimeout(retry);
    const snapshot = storedSnapshot();
    store.view = currentEntry()?.view ?? store.view;
    if (snapshot) store.load(snapshot.file, snapshot);
    else followLink(store);
  });
  return store;
}

export function remember({ now, problem, view }: Store): void {
  const { file, ...rest } = now;
  const text = file.original === embedded.text ? undefined : file.original;
  const length = [text, rest.output, rest.draft?.text].reduce((sum, part) => sum + (part?.length ?? 0), 0);
  const saved = length <= MOST_SAVED ? { ...rest, name: file.name, text, edits: [...file.edits] } : undefined;
  const entry: HistoryEntry = {
    page: PAGE,
    id: currentEntry()?.id ?? Math.random(),
    stamp: Math.random(),
    view,
    saved,
  };
  snapshots.set(entry.id, now);
  save(entry, toFragment(problem));
}

/** Browsers refuse a rapid series of saves, Safari with an error and Chromium in silence. So it is tried until it holds. */
function save(entry: HistoryEntry, fragment: string, wait = RETRY_MS.first): void {
  clearTimeout(retry);
  try {
    history.replaceState(entry, '', fragment);
  } catch {
    // The test below finds both kinds of refusal.
  }
  if (currentEntry()?.stamp !== entry.stamp)
    retry = setTimeout(() => save(entry, fragment, Math.min(2 * wait, RETRY_MS.most)), wait);
}
