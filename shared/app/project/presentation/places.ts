import { mean, sum } from '../../../core/statistics.ts';
import type { ProjectHole } from '../result.ts';

export type PlacedHole = ProjectHole & { details: { east: number; north: number } };

export const MOST_IN_SECTION = 16;
const USUAL_IN_SECTION = 8;

export function isPlaced(hole: ProjectHole): hole is PlacedHole {
  return hole.details.east !== undefined && hole.details.north !== undefined;
}

/** The named holes in that order, or else a few along the line that best fits them all. */
export function sectionHoles(holes: readonly ProjectHole[], chosen?: readonly string[]): ProjectHole[] {
  if (chosen) return chosen.flatMap((name) => holes.find(({ id }) => id === name) ?? []).slice(0, MOST_IN_SECTION);
  const measured = holes.filter(({ inDesign }) => inDesign);
  const placed = measured.filter(isPlaced);
  if (placed.length < 2) return measured.slice(0, USUAL_IN_SECTION);
  const line = alongAndAcross(placed).sort((a, b) => a.along - b.along);
  const count = Math.min(USUAL_IN_SECTION, line.length);
  return Array.from({ length: count }, (_, i) => {
    const stretch = line.slice(Math.floor((i * line.length) / count), Math.floor(((i + 1) * line.length) / count));
    return stretch.reduce((a, b) => (Math.abs(b.across) < Math.abs(a.across) ? b : a)).hole;
  });
}

/** Positions on the principal axes of the holes' coordinates. */
function alongAndAcross(holes: readonly PlacedHole[]): { hole: PlacedHole; along: number; across: number }[] {
  const centred = (values: number[], centre = mean(values)): number[] => values.map((value) => value - centre);
  const [x, y] = (['east', 'north'] as const).map((axis) => centred(holes.map(({ details }) => details[axis])));
  const moment = (a: number[], b: number[]): number => sum(a.map((value, i) => value * b[i]));
  const angle = Math.atan2(2 * moment(x, y), moment(x, x) - moment(y, y)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return holes.map((hole, i) => ({ hole, along: x[i] * cos + y[i] * sin, across: y[i] * cos - x[i] * sin }));
}

/** Distances from the first hole, by way of each in turn. Undefined where the coordinates cannot give them. */
export function chainages(holes: readonly ProjectHole[]): number[] | undefined {
  if (!holes.every(isPlaced)) return undefined;
  let distance = 0;
  const distances = holes.map(({ details }, i) => {
    const before = holes[Math.max(0, i - 1)].details;
    return (distance += Math.hypot(details.east - before.east, details.north - before.north));
  });
  return distance > 0 ? distances : undefined;
}

/** A label that leaves room for its neighbours. */
export function shortName({ id }: ProjectHole): string {
  const letters = [...id];
  return letters.length > 16 ? `${letters.slice(0, 7).join('')}…${letters.slice(-7).join('')}` : id;
}
