// A plain model of the playground, for the random walk.
import { expect } from 'vitest';
import { inputText } from '../../../src/format/print.js';
import { parse } from '../../../src/index.js';

export const INPUT = 'Judge input';
/** More customers would make the walk slow. */
export const MOST_CUSTOMERS = 7;

export const among = (items, number) => items[number % items.length];
export const isAt = (place, { row, column }) => place.row === row && place.column === column;
export const placesOf = ({ start, customers }) => [start, ...customers];
export const lacksCount = (text) => /^\d+ /.test(text);
export const casesIn = (text) => parse(lacksCount(text) ? `1\n${text}` : text);
export const caseOf = (model) => casesIn(model.readable)[model.index];
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const copyOf = (model) => ({ typedIn: undefined, ...model, past: [...model.past], future: [...model.future] });

/**
 * The model before the first step. `text` is that of the box, and `readable` the last one without an error.
 * `judged` has the cases for which an output was given, and `hidden` those of a large file after the one in the box.
 */
export function modelOf(text, { judged = [], hidden } = {}) {
  return { text, readable: text, index: 0, past: [], future: [], judged, hidden };
}

/** Undo must come back to a text that was finished. It may skip one in the middle of typing. */
export function write(model, text, typedIn) {
  const isFinished = !typedIn || model.typedIn !== typedIn;
  model.past.push({ text: model.text, readable: model.readable, isFinished });
  Object.assign(model, { text, typedIn, future: [] });
  try {
    if (casesIn(text).length === 1 || !model.hidden) model.readable = text;
  } catch {
    // The page goes on showing the last text that could be read.
  }
}

/** An edit on the map or in the form. `change` returns false if the page must refuse it. */
export async function edit({ page, model }, change, typedIn) {
  // Keys in one field make one edit, so that typing 12 for N drops nobody at 1.
  const before = typedIn && model.typedIn === typedIn ? model.beforeTyping : model.readable;
  const cases = casesIn(before);
  if (change(cases[model.index]) === false) return false;
  if (model.typedIn !== typedIn) model.atFirstKey = copyOf(model);
  model.beforeTyping = before;
  if (model.text !== model.readable)
    await expect.poll(() => page.locator('main').innerText(), { message: 'rule 3' }).toMatch(/Undo brings it back/);
  write(model, inputText(cases), typedIn);
}

export function moveTo(problem, number, to) {
  const places = placesOf(problem);
  if (places.some((place, other) => other !== number && isAt(place, to))) return false;
  Object.assign(places[number], to);
}
