// Pizza Delivery by dynamic programming, in O(M * 2^P * N^2). docs/lesson.md explains it.
import { readFileSync } from 'node:fs';

// Totals stay far below 2^53, where numbers are exact.
const UNREACHED = -Infinity;
// North, east, west, south.
const DOWN = [-1, 0, 0, 1];
const RIGHT = [0, 1, -1, 0];

const words = readFileSync(0, 'utf8').trim().split(/\s+/).reverse();
const number = (): number => Number(words.pop());

function pay(coins: number, operator: string | undefined, k: number): number {
  if (operator === '+') return coins + k;
  if (operator === '-') return coins - k;
  if (operator === '*') return coins * k;
  return Math.floor(coins / k);
}

function solve(): number {
  const [n, p, minutes] = [number(), number(), number()];
  const crossing = (): number => (number() - 1) * n + number() - 1;
  const start = crossing();
  const tolls = DOWN.map(() => ({ operator: words.pop(), k: number() }));
  // By crossing: its customer, if it has one.
  const bit = new Int32Array(n * n);
  const payment = new Int32Array(n * n);
  for (let i = 0; i < p; i++) {
    const home = crossing();
    bit[home] = 1 << i;
    payment[home] = number();
  }

  // best[cell][served]: the most coins on that crossing, with that set served, at this minute.
  const everyone = (1 << p) - 1;
  let best = Array.from({ length: n * n }, () => new Float64Array(everyone + 1).fill(UNREACHED));
  best[start][0] = 0;
  for (let minute = 1; minute <= minutes; minute++) {
    const next = best.map((sets) => sets.slice()); // Ada may stay.
    for (let from = 0; from < n * n; from++) {
      for (const [d, { operator, k }] of tolls.entries()) {
        const [row, column] = [Math.floor(from / n) + DOWN[d], (from % n) + RIGHT[d]];
        if (row < 0 || row >= n || column < 0 || column >= n) continue;
        const to = row * n + column;
        for (let served = 0; served <= everyone; served++) {
          if (best[from][served] === UNREACHED) continue;
          const coins = pay(best[from][served], operator, k);
          next[to][served] = Math.max(next[to][served], coins); // She may pass a customer by.
          if (bit[to] & ~served) next[to][served | bit[to]] = Math.max(next[to][served | bit[to]], coins + payment[to]);
        }
      }
    }
    best = next;
  }
  return Math.max(...best.map((sets) => sets[everyone]));
}

for (let i = 1, cases = number(); i <= cases; i++) {
  const answer = solve();
  console.log(`Case #${i}: ${answer === UNREACHED ? 'IMPOSSIBLE' : answer}`);
}
