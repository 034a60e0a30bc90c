// AssemblyScript. Takes the place of ../core/primitives.ts, which documents these names, in the WebAssembly build.

export type int = i32;
export type Coins = i64;

/** An array that is nothing but the address of its first element. */
@unmanaged
@final
class Block<Stored, Value> {
  [key: number]: Value;

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << alignof<Stored>());
  }

  @inline
  @operator('[]')
  get(index: i32): Value {
    return <Value>load<Stored>(this.address(index));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: Value): void {
    store<Stored>(this.address(index), <Stored>value);
  }
}

export type Ints = Block<i32, i32>;
export type Shorts = Block<i16, i32>;
export type Totals = Block<i64, i64>;
export type Reals = Block<f64, f64>;

export const ZERO: Coins = 0;
export const ONE: Coins = 1;

let bytesLeft: f64 = 0;
let bytesPerTotal = 0;
let refused = false;

export function resetMemory(budget: number, totalBytes: int): void {
  heap.reset();
  bytesLeft = budget;
  bytesPerTotal = totalBytes;
  refused = false;
}

export function outOfMemory(): boolean {
  return refused;
}

export function memoryLeft(): number {
  return bytesLeft;
}

function allocate(length: int, itemBytes: int): usize {
  // Stays set if the budget or the runtime traps.
  refused = true;
  bytesLeft -= <f64>length * itemBytes;
  if (bytesLeft < 0) unreachable();
  const address = heap.alloc(length * itemBytes);
  refused = false;
  return address;
}

export function ints(length: int): Ints {
  const address = allocate(length, 4);
  memory.fill(address, 0, length * 4);
  return changetype<Ints>(address);
}

export function unwrittenInts(length: int): Ints {
  return changetype<Ints>(allocate(length, 4));
}

export function shorts(length: int): Shorts {
  return changetype<Shorts>(allocate(length, 2));
}

export function totals(length: int): Totals {
  return changetype<Totals>(allocate(length, bytesPerTotal));
}

export function reals(length: int): Reals {
  return changetype<Reals>(allocate(length, 8));
}

export const UNREACHED: f64 = -Infinity;
const ULP: f64 = f64.EPSILON;

// Adds nothing below 2^52. Only a backward value can overflow: upward that is safe, and downward it gives
// NaN, which drops a state that no 64-bit total could save.
function roundedUp(value: f64): f64 {
  return value + floor(abs(value) * ULP);
}

export function toReal(coins: Coins): f64 {
  return roundedUp(<f64>coins);
}

export function relaxedToll(value: f64, factor: f64, term: f64, divisor: f64): f64 {
  return roundedUp(divisor > 1 ? floor(value / divisor) : value * factor + term);
}

export function toCoins(value: int): Coins {
  return <i64>value;
}

export function lowestBit(mask: int): int {
  return ctz(mask);
}

export function larger(a: int, b: int): int {
  return max(a, b);
}

export function smaller(a: int, b: int): int {
  return min(a, b);
}

export function flag(condition: boolean): int {
  return <i32>condition;
}

export const LANES: int = 8;

export function fillShorts(array: Shorts, length: int, value: int): void {
  const values = i16x8.splat(<i16>value);
  for (let i = 0; i < length; i += LANES) v128.store(array.address(i), values);
}

export function fillTotals(array: Totals, from: int, length: int, value: Coins): void {
  const values = i64x2.splat(value);
  for (let at = array.address(from), end = array.address(from + length); at < end; at += 64) {
    v128.store(at, values);
    v128.store(at, values, 16);
    v128.store(at, values, 32);
    v128.store(at, values, 48);
  }
}

export function raiseDeadlines(deadlines: Shorts, length: int, due: int, distances: Shorts, from: int): void {
  const dues = i16x8.splat(<i16>due);
  let source = distances.address(from);
  for (let at = deadlines.address(0), end = deadlines.address(length); at < end; at += 16, source += 16) {
    v128.store(at, i16x8.max_s(v128.load(at), i16x8.sub(dues, v128.load(source))));
  }
}
