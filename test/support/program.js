// A contestant's program on the plain table. Its one argument names a fault; without one it is right.
import { readFileSync, writeSync } from 'node:fs';
import { read, table, toll } from './oracle.js';

const fault = process.argv[2];
const dividing = (divide) => (coins, rule) => (rule.operator === '/' ? divide(coins, rule.amount) : toll(coins, rule));
const options = {
  'truncating-division': { pay: dividing((coins, k) => coins / BigInt(k)) },
  'float-division': { pay: dividing((coins, k) => BigInt(Math.floor(Math.fround(Math.fround(Number(coins)) / k)))) },
  'one-too-low': { pay: dividing((coins, k) => coins / BigInt(k) - (coins < 0n ? 1n : 0n)) },
  '32-bit-coins': { pay: (coins, rule) => BigInt.asIntN(32, toll(coins, rule)) },
  'never-stays': { stays: false },
  'first-visit': { passes: false },
}[fault];

let earlier = [];
for (const [index, problem] of read(readFileSync(fault === 'dev-stdin' ? '/dev/stdin' : 0, 'utf8')).entries()) {
  const { tolls, customers } = problem;
  if (fault === 'toll-order') [tolls.west, tolls.south] = [tolls.south, tolls.west];
  if (fault === 'leak' && earlier.length > 0 && customers.length > 0) customers[0].payment += earlier[0].payment;
  earlier = customers;
  if (fault === 'crash' && customers.length === 2) throw new Error('\x1b[2Jtwo customers');
  if (fault === 'set-1' && customers.length > 0) process.exit(1);
  while (fault === 'hang' && customers.length === 2);

  let { coins } = table(problem, options);
  if (fault === 'negative-unreachable' && coins < 0n) coins = null;
  if (fault === 'low-marker' && coins < -(10n ** 9n)) coins = null;
  if (fault === 'modulus' && coins !== null) coins %= 1_000_000_007n;
  const line = `Case #${index + 1}: ${coins ?? 'IMPOSSIBLE'}`;
  writeSync(1, fault === 'windows' ? `${index === 0 ? '\ufeff' : ''}${line} \r\n` : `${line}\n`);
}
