// The face of both builds: plain numbers in and out, one case at a time. ../drive.ts makes the calls.
import { Job } from './job.js';
import { Coins, int, ONE, resetMemory, Shorts, toCoins } from './machine.js';
import { Search } from './search.js';
import { Tours } from './tours.js';

export { outOfMemory } from './machine.js';

let job: Job | null = null;
let tours: Tours | null = null;
let search: Search | null = null;
let moves: Shorts | null = null;

export function open(budget: number, totalBytes: int, totalBits: int, size: int, minutes: int, customers: int): void {
  resetMemory(budget, totalBytes);
  job = new Job(size, minutes, customers, ONE << toCoins(totalBits));
}

export function setPlace(place: int, row: int, column: int, payment: int): void {
  job!.setPlace(place, row, column, payment);
}

export function setToll(direction: int, factor: int, term: int, divisor: int): void {
  job!.setToll(direction, factor, term, divisor);
}

/** Returns what the shortest tour leaves of `minutes`, which is negative if none fits. */
export function planTours(minutes: int): int {
  const planned = new Tours(job!, minutes);
  tours = planned;
  return planned.spare;
}

export function firstStop(set: int, place: int): int {
  return tours!.firstStop(set, place);
}

export function liveSets(): int {
  return tours!.liveSets;
}

export function start(traced: boolean): void {
  search = new Search(job!, tours!, traced);
}

export function cells(): int {
  return search!.grid.cells;
}

export function boundByValue(buckets: int, lanes: int, keys: int): void {
  search!.boundByValue(buckets, lanes, keys);
}

export function advance(): boolean {
  return search!.advance();
}

export function setsLeft(): int {
  return search!.nextSet + 1;
}

export function seedsMade(): number {
  return search!.seeds.made;
}

export function statesExpanded(): number {
  return search!.expanded;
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
  job = null;
  tours = null;
  search = null;
  moves = null;
}
