// The other files of this folder are both TypeScript and AssemblyScript. All that differs between
// their two builds is here: these work on bigint, and those of ../wasm/primitives.ts on 64 bits.

export type int = number;
export type Coins = bigint;
export type Ints = Int32Array;
export type Shorts = Int16Array;
export type Totals = Coins[];
export type Reals = Float64Array;

export const ZERO: Coins = 0n;
export const ONE: Coins = 1n;

let bytesLeft = 0;
let bytesPerTotal = 0;
let refused = false;

export function resetMemory(budget: number, totalBytes: int): void {
  bytesLeft = budget;
  bytesPerTotal = totalBytes;
  refused = false;
}

/** Whether the last allocation was refused. A refusal ends the running call abruptly. */
export function outOfMemory(): boolean {
  return refused;
}

/** What is left of the budget, in bytes. */
export function memoryLeft(): number {
  return bytesLeft;
}

function allocate<T>(bytes: number, make: () => T): T {
  // Stays set if the budget or the system refuses.
  refused = true;
  bytesLeft -= bytes;
  if (bytesLeft < 0) throw new RangeError('The memory budget is spent');
  const array = make();
  refused = false;
  return array;
}

/** Filled with zeros. */
export function ints(length: int): Ints {
  return allocate(length * 4, () => new Int32Array(length));
}

/** Write before reading. Where only a part is used, the rest then takes no memory. */
export const unwrittenInts: (length: int) => Ints = ints;

/** Write before reading. */
export function shorts(length: int): Shorts {
  return allocate(length * 2, () => new Int16Array(length));
}

/** Write before reading. */
export function totals(length: int): Totals {
  return allocate(length * bytesPerTotal, () => new Array<Coins>(length).fill(ZERO));
}

/** Write before reading. */
export function reals(length: int): Reals {
  return allocate(length * 8, () => new Float64Array(length));
}

/** Below every value. */
export const UNREACHED = -Infinity;
/** Doubles are exact below this, and are rounded up from there on. */
const EXACT = 2 ** 52;
/** Totals can pass all doubles. From this size on, a double stands for 2^(HUGE_BITS - 1 + double / HUGE). */
const HUGE_BITS = 900;
const HUGE = 2 ** HUGE_BITS;

/** For a total of `bits` bits and the given sign, with a margin far above the error of a logarithm. */
function fromBits(sign: number, bits: number): number {
  const upper = bits + sign * 1e-9;
  return sign * (upper < HUGE_BITS ? 2 ** upper : HUGE * (upper - HUGE_BITS + 1));
}

/** At least the coins. */
export function toReal(coins: Coins): number {
  let value = Number(coins);
  if (Math.abs(value) < HUGE / 2) return Math.abs(value) < EXACT ? value : value + Math.abs(value) / EXACT;
  let shift = 0;
  while (!Number.isFinite(value)) value = Number(coins >> BigInt((shift += HUGE_BITS)));
  return fromBits(Math.sign(value), Math.log2(Math.abs(value)) + shift);
}

/** At least what a toll makes of the value. */
export function relaxedToll(value: number, factor: number, term: number, divisor: number): number {
  const paid = divisor > 1 ? Math.floor(value / divisor) : value * factor + term;
  if (Math.abs(paid) < EXACT) return paid;
  const size = Math.abs(value);
  if (size * factor < HUGE / 2) return paid + Math.abs(paid) / EXACT;
  const bits = size < HUGE ? Math.log2(size) : HUGE_BITS - 1 + size / HUGE;
  return fromBits(Math.sign(value), bits + Math.log2(factor / divisor));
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
