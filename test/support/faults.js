// The oracle's table with faults seeded in it, by name.
import { table, toll } from './oracle.js';

const DIVISIONS = {
  'truncating-division': (coins, k) => coins / BigInt(k),
  'float-division': (coins, k) => BigInt(Math.floor(Math.fround(Math.fround(Number(coins)) / k))),
};

export function answerWith(faults, given) {
  const has = (fault) => faults.includes(fault);
  const problem = structuredClone(given);
  const { tolls, start } = problem;
  if (has('toll-order')) [tolls.west, tolls.south] = [tolls.south, tolls.west];
  if (has('swapped-axes')) [start.row, start.column] = [start.column, start.row];
  if (has('ignores-customers')) problem.customers = [];

  const divide = DIVISIONS[faults.find((fault) => DIVISIONS[fault])];
  const pay = (coins, rule) => {
    const paid = divide && rule.operator === '/' ? divide(coins, rule.amount) : toll(coins, rule);
    return has('32-bit-coins') ? BigInt.asIntN(32, paid) : paid;
  };
  const blank = has('toll-on-marker') ? -(10n ** 18n) : has('table-starts-at-zero') ? 0n : null;
  let { coins } = table(problem, { pay, blank, stays: !has('never-stays'), passes: !has('first-visit') });

  if (has('negative-unreachable') && coins < 0n) coins = null;
  if (has('toll-on-marker') && coins === blank) coins = null;
  if (
    has('arbitrary-cases') &&
    coins !== null &&
    [...JSON.stringify(given)].reduce((h, c) => (h * 31 + c.charCodeAt(0)) % 1009, 0) < 100
  )
    coins++;
  return String(coins ?? 'IMPOSSIBLE');
}
