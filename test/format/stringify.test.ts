import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, LimitError, parse, stringify } from '../../src/index.js';
import { forAll, problems } from '../support/cases.js';
import { SAMPLE } from '../support/command.js';

test("it is the inverse of parse, and writes the contest's form", () => {
  expect(stringify(parse(SAMPLE.replaceAll('\n', ' ')))).toBe(SAMPLE);
  const anyProblem = problems({ size: [1, 100], customers: [0, 20], minutes: [0, 200], amount: [1, 10 ** 6] });
  forAll(fc.array(anyProblem, { minLength: 1, maxLength: 3 }), 100, (list) =>
    expect(parse(stringify(list))).toEqual(list),
  );
});

const [first] = parse(SAMPLE);

test.each([
  [first, InputError, 'problems'],
  [[], InputError, 'problems.length'],
  [[first, null], InputError, 'problems[1]'],
  [[first, { ...first, start: { row: 9, column: 1 } }], InputError, 'problems[1].start.row'],
  [[{ ...first, minutes: 201 }], LimitError, 'problems[0].minutes'],
])('it writes nothing that parse would refuse (%#)', (list, constructor, field) => {
  expect(() => stringify(list)).toThrow(expect.objectContaining({ constructor, field }));
});
