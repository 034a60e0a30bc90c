import { describe, expect, test } from 'vitest';
import { fromFragment, toFragment } from '../../src/web/state/link.js';
import { forAll, problems } from '../support/cases.js';
import { SAMPLE } from '../support/command.js';
import { read } from '../support/oracle.js';

const anyProblem = problems({ size: [1, 100], customers: [0, 20], minutes: [0, 200], amount: [1, 10 ** 6] });

describe('links', () => {
  const released = '#v1_3.1.3.1.3.a4.s2.m1.d4.1.2.4_q6ht';

  test('version 1 opens', () => {
    expect(fromFragment(released)).toEqual(read(SAMPLE)[0]);
  });

  test('hold any case', () => {
    forAll(anyProblem, 100, (problem) => expect(fromFragment(toFragment(problem))).toEqual(problem));
  });

  test('are refused when cut short or changed', () => {
    for (let at = 1; at < released.length; at++) {
      expect(fromFragment(released.slice(0, at))).toMatch('damaged');
      expect(fromFragment(`${released.slice(0, at)}0${released.slice(at + 1)}`)).toMatch('damaged');
    }
    expect(fromFragment('#v2_anything')).toMatch('newer version');
  });
});
