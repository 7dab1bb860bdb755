import type { HoleDetails, ProjectDetails } from '../../study-kit/profile/details.ts';

const LONGEST_NAME = 200;

/** A project's name as it is kept, or undefined for a blank. */
export function projectName(typed: unknown): string | undefined {
  if (typeof typed !== 'string' && typeof typed !== 'number') return undefined;
  const plain = String(typed)
    .normalize()
    .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ');
  return [...plain.trim()].slice(0, LONGEST_NAME).join('').trim() || undefined;
}

/** Names that differ only in letter case are of one project. */
export function isSameProject(a: string | undefined, b: string | undefined): boolean {
  return projectName(a)?.toLowerCase() === projectName(b)?.toLowerCase();
}

/** BH-1, bh 1 and BH01 are one hole, but BH1-1 and BH11 are two. */
function holeKey(name: string): string {
  const parts = name
    .normalize('NFKC')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu);
  return parts?.map((part) => part.replace(/^0+(?=\d)/, '')).join(' ') ?? name;
}

/** Gives a function that finds the name under which a hole's details are kept: its own, or the only one like it. */
export function holeNamer({ holes = {} }: ProjectDetails): (hole: string) => string | undefined {
  const alike = new Map<string, string | undefined>();
  for (const name of Object.keys(holes)) alike.set(holeKey(name), alike.has(holeKey(name)) ? undefined : name);
  return (hole) => (Object.hasOwn(holes, hole) ? hole : alike.get(holeKey(hole)));
}

export function holeFinder(details: ProjectDetails): (hole: string) => HoleDetails {
  const nameOf = holeNamer(details);
  return (hole) => {
    const name = nameOf(hole);
    return (name === undefined ? undefined : details.holes?.[name]) ?? {};
  };
}

/** The details with each of these holes under the name that its result gives it. */
export function detailsFor(details: ProjectDetails, holes: readonly string[]): ProjectDetails {
  const find = holeFinder(details);
  return { ...details, holes: Object.fromEntries(holes.map((hole) => [hole, find(hole)])) };
}

/** BH2 comes before BH10, whatever the machine's language. */
export const byName = new Intl.Collator('en', { numeric: true }).compare;
