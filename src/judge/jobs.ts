/**
 * Runs up to `jobs` items side by side, and yields their results in order, so that no report depends on chance.
 * Nothing starts while the caller works on a result, and nothing is left running when it stops.
 */
export async function* inOrder<Item, Result>(
  items: readonly Item[],
  run: (item: Item) => Promise<Result>,
  jobs: number,
): AsyncGenerator<Result> {
  const results: Promise<Result>[] = [];
  const running = new Set<Promise<Result>>();
  try {
    for (const index of items.keys()) {
      while (index === results.length || running.has(results[index])) {
        for (const item of items.slice(results.length, results.length + jobs - running.size)) {
          const result: Promise<Result> = run(item).finally(() => running.delete(result));
          results.push(result);
          running.add(result);
        }
        await Promise.race(running);
      }
      yield await results[index];
    }
  } finally {
    await Promise.allSettled(running);
  }
}
