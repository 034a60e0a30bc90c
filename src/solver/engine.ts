// Chooses between the two builds of core/: WebAssembly on 64-bit integers, and JavaScript on bigint.
import { WASM_BYTES } from '../../build/wasm.js';
import { MIB } from '../model/limits.js';
import { type Problem, type Toll } from '../model/problem.js';
import * as exactKernel from './core/kernel.js';

export type Kernel = typeof exactKernel;
type WasmKernel = Kernel & { readonly memory: WebAssembly.Memory };

export interface Engine {
  readonly kernel: Kernel;
  readonly exact: boolean;
  /** Every total of every route lies strictly within ±2^totalBits. */
  readonly totalBits: number;
  readonly totalBytes: number;
}

/** One bit of a signed 64-bit integer is the sign, and one is spare for the markers just past the totals. */
const FIXED_BITS = 62;
/** A reference and the header of a bigint. */
const BIGINT_OVERHEAD = 24;
const KEPT_MEMORY = 4 * MIB;

let compiled: WebAssembly.Module | undefined;
let instance: WasmKernel | undefined;
let wasmFailed = false;

function factorBits({ operator, amount }: Toll): number {
  return operator === '*' ? Math.log2(amount) : 0;
}

/** A total is at most all that can be added or taken, times the largest product of factors along a walk. */
export function totalBits({ size, minutes, tolls, customers }: Problem): number {
  let term = 0;
  let steepest = 0;
  let shuttle = 0;
  let crossing = 0;
  for (const [there, back] of [
    [tolls.north, tolls.south],
    [tolls.east, tolls.west],
  ]) {
    for (const toll of [there, back]) {
      if (toll.operator === '+' || toll.operator === '-') term = Math.max(term, toll.amount);
    }
    const a = factorBits(there);
    const b = factorBits(back);
    steepest = Math.max(steepest, a, b);
    // Along an axis, the moves one way outnumber the moves back by N - 1 at most.
    shuttle = Math.max(shuttle, (a + b) / 2);
    crossing += ((size - 1) * Math.abs(a - b)) / 2;
  }
  // The 1 keeps the bound strict, and far outweighs the rounding of the logarithms.
  let sum = 1 + minutes * term;
  for (const { payment } of customers) sum += payment;
  return Math.ceil(Math.log2(sum) + Math.min(minutes * steepest, minutes * shuttle + crossing));
}

/** Undefined where WebAssembly is switched off, or is denied its address space as on some judges. */
function wasmKernel(): Kernel | undefined {
  if (instance || wasmFailed) return instance;
  try {
    compiled ??= new WebAssembly.Module(WASM_BYTES);
    instance = new WebAssembly.Instance(compiled).exports as WasmKernel;
  } catch {
    wasmFailed = true;
  }
  return instance;
}

export function chooseEngine(problem: Problem, forceExact = false): Engine {
  const bits = totalBits(problem);
  const kernel = !forceExact && bits <= FIXED_BITS ? wasmKernel() : undefined;
  if (kernel) return { kernel, exact: false, totalBits: bits, totalBytes: 8 };
  return { kernel: exactKernel, exact: true, totalBits: bits, totalBytes: BIGINT_OVERHEAD + 8 * ((bits >> 6) + 1) };
}

/** WebAssembly memory never shrinks, so an instance that grew large is dropped. Returns whether one was. */
export function dropLargeMemory(): boolean {
  if (!instance || instance.memory.buffer.byteLength <= KEPT_MEMORY) return false;
  instance = undefined;
  return true;
}
