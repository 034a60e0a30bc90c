// Where the caret of a text box goes when something other than typing has changed its text.

/** In pixels, with some to spare. */
const LINE_HEIGHT = 24;

/** Puts the caret before a character, and scrolls the box if that is out of view. */
export function placeCaret(box: HTMLTextAreaElement, at: number): void {
  const { value, scrollTop, clientHeight } = box;
  // A box does not tell where a character is, but it tells the height of the text before it.
  box.value = value.slice(0, at);
  const leastScroll = box.scrollHeight - clientHeight;
  box.value = value;
  box.setSelectionRange(at, at);
  if (leastScroll === 0) box.scrollTop = 0;
  else {
    const isInView = scrollTop >= leastScroll && scrollTop <= leastScroll + clientHeight - LINE_HEIGHT;
    box.scrollTop = isInView ? scrollTop : leastScroll + clientHeight / 2;
  }
}

/** Puts the caret after the text that is new in the box, or before it if that has several lines. */
export function followChange(box: HTMLTextAreaElement, before: string): void {
  const after = box.value;
  const shorter = Math.min(before.length, after.length);
  let [sameAtStart, sameAtEnd] = [0, 0];
  while (sameAtStart < shorter && before[sameAtStart] === after[sameAtStart]) sameAtStart++;
  while (sameAtStart + sameAtEnd < shorter && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
  const end = after.length - sameAtEnd;
  const hasSeveralLines = /\n.*\n/.test(after.slice(sameAtStart, end));
  placeCaret(box, hasSeveralLines ? sameAtStart : end);
}
