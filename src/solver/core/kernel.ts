// The face of both builds: plain numbers in and out, one case at a time. ../solve.ts and ../rounds.ts call it.
import { Instance } from './instance.js';
import { Coins, int, ONE, resetMemory, Shorts, toCoins, toReal, ZERO } from './primitives.js';
import { Relaxation } from './relaxation.js';
import { Search } from './search.js';
import { Tours } from './tours.js';

export { memoryLeft, outOfMemory } from './primitives.js';

let instance: Instance | null = null;
let tours: Tours | null = null;
let search: Search | null = null;
let moves: Shorts | null = null;

export function open(budget: number, totalBytes: int, totalBits: int, size: int, minutes: int, customers: int): void {
  resetMemory(budget, totalBytes);
  instance = new Instance(size, minutes, customers, ONE << toCoins(totalBits));
}

export function setPlace(place: int, row: int, column: int, payment: int): void {
  instance!.setPlace(place, row, column, payment);
}

export function setToll(direction: int, factor: int, term: int, divisor: int): void {
  instance!.setToll(direction, factor, term, divisor);
}

/** Returns what the shortest tour leaves of `minutes`, which is negative if none fits. */
export function planTours(minutes: int): int {
  const planned = new Tours(instance!, minutes);
  tours = planned;
  return planned.slack;
}

export function firstStop(set: int, place: int): int {
  return tours!.firstStop(set, place);
}

export function liveSets(): int {
  return tours!.liveSets;
}

export function start(): void {
  search = new Search(instance!, tours!);
}

export function cells(): int {
  return search!.grid.cells;
}

export function beginSweep(traced: boolean): void {
  search!.beginSweep(traced);
}

export function beginBeam(width: int): void {
  search!.beginBeam(width);
}

export function beamHasCut(): boolean {
  return search!.beam!.hasCut;
}

/** Makes room for passes over the relaxation, of up to `capacity` entries each. */
export function relax(capacity: int): void {
  search!.relaxation = new Relaxation(instance!, search!.grid, capacity);
}

export function beginPass(pass: int, keys: int, countsOthers: boolean, target: number, limit: int): void {
  search!.relaxation!.begin(pass, keys, countsOthers, target, limit);
}

export function passIsFull(): boolean {
  return search!.relaxation!.isFull;
}

export function passBest(): number {
  return search!.relaxation!.best;
}

export function uses(customer: int): int {
  return search!.relaxation!.uses[customer];
}

/** Whether beams and sweeps keep only what the last backward pass leaves possible. */
export function useBounds(does: boolean): void {
  search!.sweep.bounds = does ? search!.relaxation!.bounds : null;
}

/** What a route must reach to equal the incumbent, or else to beat it; rounded down. */
export function toBeat(orEqual: boolean): number {
  return -toReal(-search!.sweep.best - (orEqual ? ZERO : ONE));
}

/** The states that the stage has expanded. The count then starts anew. */
export function takeWork(): number {
  const work = search!.work;
  search!.work = 0;
  return work;
}

export function advance(): boolean {
  return search!.advance();
}

/** Whether `answer` is the total of some route, be it not yet the best. */
export function hasRoute(): boolean {
  return search!.sweep.bestMinute >= 0;
}

export function answer(): Coins {
  return search!.sweep.best;
}

/** Returns the number of moves. */
export function trace(): int {
  moves = search!.trace();
  return search!.sweep.bestMinute;
}

export function move(index: int): int {
  return moves![index];
}

export function close(): void {
  instance = null;
  tours = null;
  search = null;
  moves = null;
}
