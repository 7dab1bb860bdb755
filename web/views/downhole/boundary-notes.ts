import type { Units } from '../../../shared/presentation/units.ts';

/** Depths are saved to the centimetre, so a boundary that differs by less than this was not moved. */
const ROUNDING = 0.006;

/**
 * What a user did to one wave's boundaries, with the old depths. `subject` is such as "S-wave boundary in hole BH1".
 * Where `before` came from the fit, the ones left alone are said to be the fit's.
 */
export function describeBoundaries(
  before: readonly number[],
  after: readonly number[],
  wereFitted: boolean,
  subject: string,
  units: Units,
): string[] {
  const isIn = (list: readonly number[]) => (depth: number) => list.some((other) => Math.abs(other - depth) < ROUNDING);
  const shown = (depth: number): string => units.format('length', depth, 2);
  const kept = after.filter(isIn(before));
  const gone = before.filter((depth) => !isIn(after)(depth));
  const added = after.filter((depth) => !isIn(before)(depth));
  // A boundary cannot pass another, so one that moved stays between the same unmoved neighbours.
  const gapOf = (depth: number): number => kept.filter((other) => other < depth).length;
  const notes = [...new Set([...gone, ...added].map(gapOf))]
    .sort((a, b) => a - b)
    .flatMap((gap) => {
      const [from, to] = [gone, added].map((depths) => depths.filter((depth) => gapOf(depth) === gap));
      if (from.length === to.length)
        return from.map((depth, i) => `Moved the ${subject} from ${shown(depth)} to ${shown(to[i])}.`);
      return [
        ...from.map((depth) => `Removed the ${subject} at ${shown(depth)}.`),
        ...to.map((depth) => `Added the ${subject} at ${shown(depth)}.`),
      ];
    });
  if (wereFitted && kept.length > 0)
    notes.push(`Held each other ${subject} where the fit had put it: ${kept.map(shown).join(', ')}.`);
  else if (wereFitted && notes.length === 0) notes.push(`Allowed no ${subject}.`);
  return notes;
}
