// A contestant's program on the plain table. Its arguments name its faults; without any it is right.
import { readFileSync, writeSync } from 'node:fs';
import { answerWith } from './faults.js';
import { read } from './oracle.js';

const faults = process.argv.slice(2);
const has = (fault) => faults.includes(fault);

let earlier = [];
for (const [index, problem] of read(readFileSync(has('dev-stdin') ? '/dev/stdin' : 0, 'utf8')).entries()) {
  const { customers } = problem;
  if (has('leak') && earlier.length > 0 && customers.length > 0) customers[0].payment += earlier[0].payment;
  if (has('crash') && customers.length === 2) throw new Error('\x1b[2Jtwo customers');
  if (has('set-1') && customers.length > 0) process.exit(1);
  if (has('unread') && earlier.length > 0) throw new Error('a customer line is no case');
  while (has('hang') && customers.length === 2);
  earlier = customers;

  const line = `Case #${index + 1}: ${answerWith(has('unread') ? ['ignores-customers'] : faults, problem)}`;
  writeSync(1, has('windows') ? `${line} \r\n` : `${line}\n`);
}
