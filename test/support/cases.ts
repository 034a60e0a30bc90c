import fc from 'fast-check';
import { read } from './oracle.js';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 2022) });

/** One case, with a bar for each line break. */
export const caseOf = (text) => read(`1 ${text.replaceAll('|', ' ')}`)[0];

/** Twenty customers around the start, with the given tolls. */
export function crowded(size, minutes, tolls) {
  const homes = Array.from({ length: 21 }, (_, i) => `${3 + (i % 5)} ${3 + Math.floor(i / 5)} ${1 + (i % 4)}`);
  return `${size} 20 ${minutes} 5 5 ${tolls} ${homes.filter((_, i) => i !== 12).join(' ')}`;
}

const between = ([min, max]) => fc.integer({ min, max });

export function problems({ size, customers, minutes, amount = [1, 4], payment = amount, operators = '+-*/' }) {
  const toll = fc.record({ operator: fc.constantFrom(...operators), amount: between(amount) });
  const tolls = fc.record({ north: toll, east: toll, west: toll, south: toll });
  return fc.noBias(
    fc.tuple(between(size), between(customers)).chain(([n, wanted]) => {
      const count = Math.min(wanted + 1, n * n);
      const place = fc.record({ row: between([1, n]), column: between([1, n]), payment: between(payment) });
      const places = fc.uniqueArray(place, {
        minLength: count,
        maxLength: count,
        selector: (p) => p.row * 1000 + p.column,
      });
      return fc
        .tuple(places, tolls, between(minutes))
        .map(([[{ row, column }, ...homes], tolls, minutes]) =>
          structuredClone({ size: n, minutes, start: { row, column }, tolls, customers: homes }),
        );
    }),
  );
}

/** `RUNS=100 npm test` goes a hundred times as deep. */
export function forAll(arbitrary, runs, check) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { numRuns: runs * Number(process.env.RUNS ?? 1) },
  );
}
