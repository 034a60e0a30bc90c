import { describe, expect, test } from 'vitest';
import { firstMismatch } from '../../src/judge/compare.js';

describe('comparing outputs', () => {
  const expected = 'Case #1: 3\nCase #2: 9007199254740993\n';

  test('ignores only whitespace', () => {
    expect(firstMismatch('\ufeff Case  #1: 3 \r\n\r\nCase #2:\t9007199254740993', expected)).toBeUndefined();
    expect(firstMismatch('Case #1: 3\nCase #2: 9007199254740992', expected)).toMatchObject({
      caseNumber: 2,
      slip: null,
    });
  });

  test.each([
    ['Case 1: 3', 'must start with "Case #1: "'],
    ['Case #1:3', 'must start with "Case #1: "'],
    ['3', 'must start with "Case #1: "'],
    ['#1 3\n#2 9007199254740993', 'must start with "Case #1: "'],
    ['Case #1: 3\nTest 2: 5', 'must start with "Case #2: "'],
    ['T? Case #1: 3', 'debug lines'],
    ['Case #1: 3.0', 'decimal point'],
    ['Case #1: 1e+12', 'exponent'],
    ['Case #1: Impossible', 'spelled IMPOSSIBLE'],
    ['Case #1: -0', 'plain whole number'],
    ['n = 3\nCase #1: 3', 'debug lines'],
    ['debug\nCase # 1 : 3', 'debug lines'],
    ['debug\n CASE 1 3', 'debug lines'],
    ['Case #1: 3 coins', 'extra text'],
    [`${expected}done`, 'follows the last answer'],
    ['Case #1:', 'answer is missing'],
    ['Case #1: 3\nCase #2: \n', 'answer is missing'],
    ['Case #2: 3', 'case 1 is missing'],
    ['Case #1: 3', 'has 1 of 2 answers'],
  ])('calls %j a format slip', (output, slip) => {
    expect(firstMismatch(output, expected).slip).toContain(slip);
  });

  test.each([
    ['Case #1:\n', 'Case #1:'],
    ['Case #1: \nCase #2: \n', 'Case #1:'],
    ['Case #1: 3\nCase\n', 'Case'],
    ['Case #1: 3\n', null],
  ])('finds the unfinished line of %j', (output, line) => {
    expect(firstMismatch(output, expected).actual).toBe(line);
  });
});
