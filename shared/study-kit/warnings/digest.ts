import {
  SEVERITIES,
  SEVERITY_TITLES,
  groupHeading,
  withHole,
  type RankedWarning,
  type WarningGroup,
} from './ranking.ts';

const MOST_HOLES_NAMED = 12;

/** A group's first few warnings, each said once for all its holes, then a line that says where the rest are. */
export function digestOf({ items }: WarningGroup, most: number): string[] {
  const byText = new Map<string, RankedWarning[]>();
  for (const item of items) byText.set(item.text, [...(byText.get(item.text) ?? []), item]);
  const alike = [...byText.values()];
  const shown = alike.length <= most + 1 ? alike : alike.slice(0, most);
  const lines = shown.map((same) =>
    holesOf(same).length > 1 ? `Holes ${named(same)}: ${same[0].text}` : withHole(same[0]),
  );
  const rest = alike.slice(shown.length).flat();
  if (rest.length === 0) return lines;
  const { length } = holesOf(rest);
  return [
    ...lines,
    `And ${rest.length} more${length > 0 ? `, in ${length > 1 ? 'holes' : 'hole'} ${named(rest)}` : ''}.`,
  ];
}

function holesOf(items: readonly RankedWarning[]): string[] {
  return [...new Set(items.flatMap(({ hole }) => hole ?? []))];
}

function named(items: readonly RankedWarning[]): string {
  const holes = holesOf(items);
  const others = holes.length - MOST_HOLES_NAMED;
  return (
    holes.slice(0, MOST_HOLES_NAMED).join(', ') +
    (others > 0 ? ` and ${others} ${others > 1 ? 'others' : 'other'}` : '')
  );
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
