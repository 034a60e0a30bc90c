/** Runs in the page: the size in pixels of the smallest text that matches. */
export function smallestText(selector) {
  const texts = [...document.querySelectorAll(selector)];
  if (texts.length === 0) throw new Error(`nothing matches ${selector}`);
  return Math.min(...texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a));
}

/** Runs in the page: how many arrowheads, customers and other labels the map's labels and customers cover. */
export function coveredOnMap() {
  const boxesOf = (selector) => [...document.querySelectorAll(selector)].map((one) => one.getBoundingClientRect());
  const [labels, customers] = ['.step rect', '.customer circle'].map(boxesOf);
  const overlap = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 0.5;
  // A path ends in the three points of its arrowhead.
  const heads = [...document.querySelectorAll('.route path')].map((path) => {
    const points = path.getAttribute('d').split(/[ML]/).slice(-3);
    return points.map((point) => new DOMPoint(...point.split(' ').map(Number)).matrixTransform(path.getScreenCTM()));
  });
  const isUnder = ({ x, y }) =>
    [...labels, ...customers].some((box) => x > box.left && x < box.right && y > box.top && y < box.bottom);
  return {
    heads: heads.filter((points) => points.some(isUnder)).length,
    customers: customers.filter((customer) => labels.some((label) => overlap(label, customer))).length,
    labels: labels.filter((label) => labels.some((other) => other !== label && overlap(label, other))).length,
  };
}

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

/** Whether "time is up" reaches past the map, and how many markers and labels its letters touch. */
export function deadlineFaults() {
  const { left, right, top, height } = document.querySelector('.deadline text').getBoundingClientRect();
  // A text's box is taller than its letters.
  const [high, low] = [top + 0.2 * height, top + 0.8 * height];
  const map = document.querySelector('.city svg').getBoundingClientRect();
  const others = [...document.querySelectorAll('.customer circle, .start rect, .step rect')];
  const touches = (box) => box.left < right && box.right > left && box.top < low && box.bottom > high;
  return {
    isCut: left < map.left || right > map.right || high < map.top || low > map.bottom,
    covers: others.filter((one) => touches(one.getBoundingClientRect())).length,
  };
}

/** Runs in the page: each message that lies on other text or on a control, and each control outside its card. */
export function messageFaults() {
  const all = (selector) =>
    [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility({ visibilityProperty: true }));
  /** The part of a box that no scrolling parent hides. */
  const seen = (element, { left, right, top, bottom }) => {
    for (let parent = element; parent !== document.body; parent = parent.parentElement) {
      if (getComputedStyle(parent).overflowY === 'visible') continue;
      const window = parent.getBoundingClientRect();
      [top, bottom] = [Math.max(top, window.top), Math.min(bottom, window.bottom)];
    }
    return { left, right, top, bottom };
  };
  const boxesOf = (element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    const shape = element.matches('button, input, select, textarea') ? element : range;
    return [...shape.getClientRects()].map((box) => seen(element, box));
  };
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const nameOf = (element) => element.ariaLabel ?? element.textContent;
  const controls = all('button, input, select, textarea');
  const others = [...controls, ...all('h2, legend, .goal, .field > span, .place > span, .place > strong')];
  const covered = all('p.error, #message').flatMap((message) =>
    others
      .filter((other) => !message.contains(other))
      .filter((other) => boxesOf(message).some((a) => boxesOf(other).some((b) => overlap(a, b))))
      .map((other) => `"${message.textContent}" covers "${nameOf(other)}"`),
  );
  const outside = controls.filter((control) => {
    const card = control.closest('.card')?.getBoundingClientRect();
    return card && boxesOf(control).some(({ top, bottom }) => top < bottom && bottom > card.bottom + 1);
  });
  return [...covered, ...outside.map((control) => `"${nameOf(control)}" is outside its card`)];
}
