// Keeps the address in step with the state: the link holds the current case, and the history entry the
// rest, so that a reload loses nothing.
import { inputText } from '../../format/print.js';
import type { Problem } from '../../model/problem.js';
import { OPENING } from './examples.js';
import { CaseFile } from './case-file.js';
import { checksum, fromFragment, toFragment } from './link.js';
import { Store, type Snapshot } from './store.js';

interface Embedded {
  readonly name: string;
  readonly text: string;
  readonly case?: number;
}

interface Saved extends Omit<Snapshot, 'file'> {
  /** Tells whether the page has been written anew since. */
  readonly page: string;
  readonly name: string;
  /** Left out for the embedded file. */
  readonly text?: string;
  readonly edits: readonly [number, Problem][];
}

/** Browsers limit the size of a history entry. */
const MOST_SAVED = 1_000_000;

const embedded = (JSON.parse(document.getElementById('input')?.textContent ?? 'null') as Embedded | null) ?? {
  name: '',
  text: OPENING,
};
const PAGE = [embedded.name, embedded.case, embedded.text.length, checksum(embedded.text.slice(0, 100_000))].join();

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

function restored({ name, text = embedded.text, edits, ...rest }: Saved): Snapshot {
  return { ...rest, file: edits.reduce((file, edit) => file.with(...edit), CaseFile.read(name, text)) };
}

export function openStore(): Store {
  const saved = history.state as Saved | null;
  const opening = (): Snapshot => ({
    file: CaseFile.read(embedded.name, embedded.text),
    index: (embedded.case ?? 1) - 1,
  });
  const store = new Store(saved?.page === PAGE ? restored(saved) : opening());
  if (!saved || saved.page === PAGE) followLink(store);
  addEventListener('hashchange', () => followLink(store));
  return store;
}

export function remember({ now: { file, ...rest }, problem }: Store): void {
  const text = file.original === embedded.text ? undefined : file.original;
  const length = [text, rest.output, rest.draft?.text].reduce((sum, part) => sum + (part?.length ?? 0), 0);
  const saved: Saved = { ...rest, page: PAGE, name: file.name, text, edits: [...file.edits] };
  try {
    history.replaceState(length <= MOST_SAVED ? saved : null, '', toFragment(problem));
  } catch {
    // Safari refuses a rapid series of these. "Copy link" does not depend on them.
  }
}
