/**
 * At most `most` of the items, evenly spread. `ends` runs from the first to the last. `middles` takes the middle of each
 * equal share, which suits a statistic, since the ends of a hole are its least usual records.
 */
export function evenly<Item>(items: readonly Item[], most: number, at: 'ends' | 'middles' = 'ends'): Item[] {
  if (items.length <= most) return [...items];
  const place = (i: number): number =>
    at === 'ends'
      ? Math.round((i * (items.length - 1)) / Math.max(1, most - 1))
      : Math.floor(((i + 0.5) * items.length) / most);
  return Array.from({ length: most }, (_, i) => items[place(i)]);
}
