// Keeps the whole process near the memory budget, which the search can only do for its own arrays.
/* eslint-disable @typescript-eslint/no-require-imports -- these modules are slow to load, and seldom needed */
import { readFileSync } from 'node:fs';
import { MIB } from '../../model/limits.js';

/** What V8 keeps of its heap limit for young objects. */
const YOUNG = 48 * MIB;
/** The address space that V8 must be left, as it aborts where it gets none. */
const ADDRESS_MARGIN = 96 * MIB;
/** So little fits in what the allocator already holds. */
const LEAST_MIB = 4;

function v8(): typeof import('node:v8') {
  return require('node:v8') as typeof import('node:v8');
}

let collector: (() => void) | undefined;

export function collectGarbage(): void {
  if (!collector) {
    v8().setFlagsFromString('--expose-gc');
    collector = (require('node:vm') as typeof import('node:vm')).runInNewContext('gc') as () => void;
  }
  // The second waits for the first one's buffers to be freed.
  collector();
  collector();
}

/** What `ulimit -v` leaves, where Linux tells. */
function addressRoom(): number {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1];
    const used = limit && /^VmSize:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'latin1'))?.[1];
    return used ? Number(limit) - 1024 * Number(used) - ADDRESS_MARGIN : Infinity;
  } catch {
    return Infinity;
  }
}

export class MemoryGuard {
  /** What Node and the input hold. */
  private readonly base = process.memoryUsage.rss();
  private isLimited?: boolean;
  private room?: number;
  private restUntil = 0;

  /** @param budget in bytes */
  constructor(private readonly budget: number) {}

  /** For a search on bigint: half of what the heap can hold, which leaves room for garbage. */
  heapRoom(): number {
    this.room ??= (v8().getHeapStatistics().heap_size_limit - YOUNG) / 2;
    this.isLimited ??= addressRoom() < Infinity;
    return Math.max(LEAST_MIB, Math.floor(Math.min(this.room, this.isLimited ? addressRoom() : Infinity) / MIB)) * MIB;
  }

  /** Collects garbage once the process holds the budget, but not for over a fifth of the time. */
  keepWithin(): void {
    const started = Date.now();
    if (started < this.restUntil || process.memoryUsage.rss() < this.base + this.budget) return;
    collectGarbage();
    this.restUntil = started + 5 * (Date.now() - started);
  }
}
