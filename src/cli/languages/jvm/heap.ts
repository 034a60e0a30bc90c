// Decides which sizes Java's heap gets from us, beside those that the user has set.
import { MIB } from '../../../model/limits.js';
import type { Start } from '../language.js';

const LARGEST_HEAP = '-Xmx|-XX:MaxHeapSize=';
const UNITS = ['', 'k', 'm', 'g', 't'];
/** The young generation is kept this small, so that garbage is collected long before the memory limit. */
const YOUNG_SHARE = 1 / 8;

/** In MiB: the size that the last of these flags sets, in the order in which Java reads them. */
function userSize({ command, env }: Start, flags: string): number | undefined {
  const words = [env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, ...command, env._JAVA_OPTIONS].join(' ');
  const found = [...words.matchAll(new RegExp(`(?:${flags})(\\d+)([kmgtKMGT]?)`, 'g'))].at(-1);
  return found && (Number(found[1]) * 1024 ** UNITS.indexOf(found[2].toLowerCase())) / MIB;
}

/** Whether our size for the heap holds. It does not if the user has set one, or a young generation too large for ours. */
export function hasOurHeap(start: Start): boolean {
  if (!start.sizes || userSize(start, LARGEST_HEAP) !== undefined) return false;
  const { heap } = start.sizes;
  return ['-Xmn|-XX:NewSize=', '-XX:MaxNewSize='].every((flags) => (userSize(start, flags) ?? 0) < heap);
}

/**
 * A flag that must come after all of the user's, if their starting size would fill our heap. Java would refuse to
 * start. Raising our heap to fit instead would let garbage pass the memory limit.
 */
export function smallerStart(start: Start): string | undefined {
  const heap = start.sizes?.heap ?? Infinity;
  const fills = ['-Xms|-XX:InitialHeapSize=', '-XX:MinHeapSize='].some(
    (flags) => (userSize(start, flags) ?? 0) >= heap,
  );
  const young = userSize(start, '-Xmn|-XX:NewSize=') ?? YOUNG_SHARE * heap;
  // Java warns on stdout if the heap starts no larger than its young generation.
  return fills && hasOurHeap(start) ? `-Xms${Math.min(heap, Math.ceil(2 * young))}m` : undefined;
}

/** None of these sets a size that the user has set, so their place among the user's flags does not matter. */
export function heapFlags(start: Start): string[] {
  if (!start.sizes) return [];
  const { heap } = start.sizes;
  const young = Math.ceil(YOUNG_SHARE * Math.min(heap, userSize(start, LARGEST_HEAP) ?? heap));
  const hasOwnYoung = userSize(start, '-Xmn|-XX:(?:Max)?NewSize=') !== undefined;
  return [...(hasOurHeap(start) ? [`-Xmx${heap}m`] : []), ...(hasOwnYoung ? [] : [`-XX:MaxNewSize=${young}m`])];
}
