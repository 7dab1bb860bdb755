import { SEVERITIES, SEVERITY_TITLES, groupHeading, withHole, type WarningGroup } from './ranking.ts';

const MOST_HOLES_NAMED = 12;

/** A group's first few warnings, then a line that says where the rest are. */
export function digestOf({ items }: WarningGroup, most: number): string[] {
  if (items.length <= most + 1) return items.map(withHole);
  const rest = items.slice(most);
  const holes = [...new Set(rest.flatMap(({ hole }) => hole ?? []))];
  const names = holes.slice(0, MOST_HOLES_NAMED).join(', ') + (holes.length > MOST_HOLES_NAMED ? '…' : '.');
  const where = holes.length > 0 ? `, in ${holes.length > 1 ? 'holes' : 'hole'} ${names}` : '.';
  return [...items.slice(0, most).map(withHole), `And ${rest.length} more${where}`];
}

/** For a terminal. What could change the answer gets the most room. */
export function warningLines(groups: readonly WarningGroup[]): string[] {
  return SEVERITIES.flatMap((severity) => {
    const lines = groups
      .filter((group) => group.severity === severity)
      .flatMap((group) => [
        `  ${groupHeading(group)}`,
        ...digestOf(group, severity === 'critical' ? 3 : 1).map((line) => `    ${line}`),
      ]);
    return lines.length > 0 ? [`Warnings: ${SEVERITY_TITLES[severity].toLowerCase()}`, ...lines] : [];
  });
}
