/** Runs up to `jobs` items side by side, and yields their results in order, so that no report depends on chance. */
export async function* inOrder<Item, Result>(
  items: readonly Item[],
  run: (item: Item) => Promise<Result>,
  jobs: number,
): AsyncGenerator<Result> {
  const started = items.slice(0, jobs).map(run);
  try {
    for (const [index, result] of started.entries()) {
      yield await result;
      if (index + jobs < items.length) started.push(run(items[index + jobs]));
    }
  } finally {
    await Promise.allSettled(started);
  }
}
