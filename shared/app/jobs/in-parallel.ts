/** Maps with at most `width` calls under way. After a failure it starts no more, and waits for those under way. */
export async function inParallel<Item, Mapped>(
  items: readonly Item[],
  width: number,
  map: (item: Item) => Promise<Mapped>,
): Promise<Mapped[]> {
  const mapped = new Array<Mapped>(items.length);
  const failures: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < items.length && failures.length === 0) {
      const index = next++;
      mapped[index] = await map(items[index]);
    }
  };
  const lanes = Array.from({ length: Math.min(width, items.length) }, work);
  await Promise.all(lanes.map((lane) => lane.catch((error: unknown) => failures.push(error))));
  if (failures.length > 0) throw failures[0];
  return mapped;
}

export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
