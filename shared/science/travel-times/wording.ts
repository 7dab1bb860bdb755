/** For warnings, which are written once, in SI. */
export const metres = (depth: number): string => `${Number(depth.toFixed(2))} m`;

export const milliseconds = (time: number): string => `${Number((time * 1000).toPrecision(3))} ms`;

const MOST_LISTED = 6;

/** "a, b and c", cut short where there are many. */
export function listOf(items: readonly string[]): string {
  const shown =
    items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
