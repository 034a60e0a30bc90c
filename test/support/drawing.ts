/** Runs in the page: the table's totals that leave their box, or are off its middle. */
export function misplacedTotals() {
  const totals = [...document.querySelectorAll('.entry > text')];
  if (totals.length === 0) throw new Error('the table shows no total');
  return totals.flatMap((total) => {
    const [text, box] = [total, total.previousSibling].map((part) => part.getBoundingClientRect());
    const isInside = text.left > box.left && text.right < box.right && text.top > box.top && text.bottom < box.bottom;
    const offset = Math.abs(text.top + text.bottom - box.top - box.bottom) / 2;
    return isInside && offset < box.height / 10 ? [] : [total.textContent];
  });
}
