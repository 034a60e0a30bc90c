import { expect, test } from 'vitest';
import { labelsAt, placeLabels } from '../../src/web/map/label-layout.js';
import { scaleOf } from '../../src/web/map/marks.js';
import { caseOf } from '../support/cases.js';

/** The texts that show at a minute, for a route that runs east along row 2 of a map with this many pixels. */
function shown(span, pixels, minute) {
  const view = { top: 1, left: 1, span };
  const street = (index) => ({ row: 2, column: index + 1.5, width: 0.3, height: 0.3, minutes: [index + 1] });
  const streets = Array.from({ length: span - 1 }, (_, index) => street(index));
  const problem = caseOf(`${span} 0 ${span} 2 1 + 1 + 1 + 1 + 1`);
  const labels = placeLabels(streets, problem, { view, scale: scaleOf(view), pitch: pixels / span });
  return labelsAt(labels, minute).map(({ text }) => text);
}

test('streets that are long enough all have their labels', () => {
  expect(shown(10, 500, 0).join('')).toBe('123456789');
});

test('where streets are too short, only the current label shows', () => {
  expect([shown(100, 500, 0), shown(100, 500, 60), shown(30, 300, 7)]).toEqual([[], ['60'], ['7']]);
});

test('a label without room shows during its minute, and hides only what it covers', () => {
  const label = (minute, column, hasRoom) => ({
    minutes: [minute],
    hasRoom,
    box: { row: 1, column, width: 1, height: 1 },
  });
  const labels = [label(1, 1, true), label(2, 1.5, false), label(3, 5, true)];
  const minutesAt = (minute) => labelsAt(labels, minute).flatMap(({ minutes }) => minutes);
  expect([1, 2].map(minutesAt)).toEqual([
    [1, 3],
    [2, 3],
  ]);
});
