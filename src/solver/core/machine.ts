// The other files of this folder are both TypeScript and AssemblyScript. All that differs between
// their two builds is here: this is the exact machine, and ../wasm/machine.ts the 64-bit one.

export type int = number;
export type Coins = bigint;
export type Ints = Int32Array;
export type Shorts = Int16Array;
export type Totals = Coins[];

export const ZERO: Coins = 0n;
export const ONE: Coins = 1n;

let bytesLeft = 0;
let bytesPerTotal = 0;

export function resetMemory(budget: number, totalBytes: int): void {
  bytesLeft = budget;
  bytesPerTotal = totalBytes;
}

/** Whether the last allocation was refused. A refusal ends the running call abruptly. */
export function outOfMemory(): boolean {
  return bytesLeft < 0;
}

function spend(bytes: number): void {
  bytesLeft -= bytes;
  if (bytesLeft < 0) throw new RangeError('The memory budget is spent');
}

/** Filled with zeros. */
export function ints(length: int): Ints {
  spend(length * 4);
  return new Int32Array(length);
}

/** Write before reading. */
export function shorts(length: int): Shorts {
  spend(length * 2);
  return new Int16Array(length);
}

/** Write before reading. */
export function totals(length: int): Totals {
  spend(length * bytesPerTotal);
  return new Array<Coins>(length).fill(ZERO);
}

export function toCoins(value: int): Coins {
  return BigInt(value);
}

export function lowestBit(mask: int): int {
  return 31 - Math.clz32(mask & -mask);
}

export const larger: (a: int, b: int) => int = Math.max;
export const smaller: (a: int, b: int) => int = Math.min;

/** 1 or 0, to compute with where a branch would be hard to predict. */
export function flag(condition: boolean): int {
  return condition ? 1 : 0;
}

/** The lengths given to the next three functions are multiples of this. */
export const LANES: int = 8;

export function fillShorts(array: Shorts, length: int, value: int): void {
  array.fill(value, 0, length);
}

export function fillTotals(array: Totals, from: int, length: int, value: Coins): void {
  array.fill(value, from, from + length);
}

/** Raises each deadline to `due` less its distance, which is read from `from` on. */
export function raiseDeadlines(deadlines: Shorts, length: int, due: int, distances: Shorts, from: int): void {
  for (let i = 0; i < length; i++) deadlines[i] = Math.max(deadlines[i], due - distances[from + i]);
}
