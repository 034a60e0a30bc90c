// The rules again, as plainly as can be. It shares no code with src/.

const MOVES = { north: [-1, 0], east: [0, 1], west: [0, -1], south: [1, 0] };

export function toll(coins, { operator, amount }) {
  const k = BigInt(amount);
  if (operator === '/') return (coins - (((coins % k) + k) % k)) / k;
  return operator === '*' ? coins * k : operator === '+' ? coins + k : coins - k;
}

function exits({ size, tolls, customers }, row, column) {
  return Object.entries(MOVES)
    .map(([name, [down, right]]) => ({ row: row + down, column: column + right, toll: tolls[name] }))
    .filter((to) => Math.min(to.row, to.column) >= 1 && Math.max(to.row, to.column) <= size)
    .map((to) => ({
      ...to,
      customer: customers.findIndex((home) => home.row === to.row && home.column === to.column),
    }));
}

/** Tries every route, stays included. Gives the best total and the fewest moves that reach it. */
export function everyRoute(problem) {
  const { minutes, start, customers } = problem;
  let best = { coins: null, moves: null };
  const walk = (here, minute, moves, coins, served) => {
    if (here.customer >= 0 && !served.includes(here.customer)) {
      walk(here, minute, moves, coins + BigInt(customers[here.customer].payment), [...served, here.customer]);
    }
    if (minute < minutes) {
      walk(here, minute + 1, moves, coins, served);
      for (const to of exits(problem, here.row, here.column))
        walk(to, minute + 1, moves + 1, toll(coins, to.toll), served);
    } else if (served.length === customers.length) {
      if (best.coins === null || coins > best.coins || (coins === best.coins && moves < best.moves))
        best = { coins, moves };
    }
  };
  walk({ ...start, customer: -1 }, 0, 0, 0n, []);
  return best;
}

/** Tries every route too. Gives the most coins by "minute row column served", with customers counted from 1. */
export function everyState(problem) {
  const best = new Map();
  const walk = (here, minute, coins, served) => {
    const key = `${minute} ${here.row} ${here.column} ${served.toSorted()}`;
    if (!best.has(key) || coins > best.get(key)) best.set(key, coins);
    if (here.customer >= 0 && !served.includes(here.customer + 1))
      walk(here, minute, coins + BigInt(problem.customers[here.customer].payment), [...served, here.customer + 1]);
    if (minute === problem.minutes) return;
    walk(here, minute + 1, coins, served);
    for (const to of exits(problem, here.row, here.column)) walk(to, minute + 1, toll(coins, to.toll), served);
  };
  walk(problem.start, 0, 0n, []);
  return best;
}

/** As `everyRoute`, from the full table. The options let a test seed a mistake. */
export function table(problem, { pay = toll, blank = null, stays = true, passes = true } = {}) {
  const { size, minutes, start, customers } = problem;
  const sets = 2 ** customers.length;
  const at = ({ row, column }) => ((row - 1) * size + column - 1) * sets;
  const ways = Array.from({ length: size * size }, (_, cell) =>
    exits(problem, Math.floor(cell / size) + 1, (cell % size) + 1),
  );
  let layer = new Array(size * size * sets).fill(blank);
  layer[at(start)] = 0n;
  let best = { coins: null, moves: null };

  for (let minute = 0; ; minute++) {
    if (!stays) best = { coins: null, moves: null };
    for (let index = sets - 1; index < layer.length; index += sets) {
      if (layer[index] !== null && (best.coins === null || layer[index] > best.coins))
        best = { coins: layer[index], moves: minute };
    }
    if (minute === minutes) return best;
    const next = stays ? layer.slice() : layer.map(() => null);
    const keep = (index, coins) => {
      if (next[index] === null || coins > next[index]) next[index] = coins;
    };
    for (let index = 0; index < layer.length; index++) {
      if (layer[index] === null) continue;
      const served = index % sets;
      for (const to of ways[(index - served) / sets]) {
        const coins = pay(layer[index], to.toll);
        const waiting = to.customer >= 0 && !(served & (1 << to.customer));
        if (waiting) keep(at(to) + served + (1 << to.customer), coins + BigInt(customers[to.customer].payment));
        if (passes || !waiting) keep(at(to) + served, coins);
      }
    }
    layer = next;
  }
}

/** Reads clean judge input. */
export function read(text) {
  const words = text.trim().split(/\s+/).reverse();
  const number = () => Number(words.pop());
  return Array.from({ length: number() }, () => {
    const [size, count, minutes, row, column] = Array.from({ length: 5 }, number);
    const tolls = Object.fromEntries(
      Object.keys(MOVES).map((name) => [name, { operator: words.pop(), amount: number() }]),
    );
    const customers = Array.from({ length: count }, () => ({ row: number(), column: number(), payment: number() }));
    return { size, minutes, start: { row, column }, tolls, customers };
  });
}
