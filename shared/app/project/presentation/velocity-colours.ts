import { extent } from '../../../core/statistics.ts';
import { COLOURS, SCALES } from '../../../presentation/colours.ts';
import type { Figure } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';

const ROUNDING = 20;

/** A colour for each of these velocities, and the bar that explains them. */
export function velocityColours(
  title: string,
  velocities: readonly (number | null)[],
  units: Units,
): { colourBar: Figure['colourBar']; colourOf(velocity: number | null): string } {
  const [least, most] = extent(velocities.map((velocity) => units.value('velocity', velocity ?? NaN)));
  const [low, high] = [ROUNDING * Math.floor(least / ROUNDING), ROUNDING * Math.floor(most / ROUNDING + 1)];
  const colour = SCALES.sequential;
  return {
    colourBar: high > low ? { label: units.label(title, 'velocity'), domain: [low, high], colour } : undefined,
    colourOf: (velocity) =>
      velocity === null ? COLOURS.grey : colour((units.value('velocity', velocity) - low) / (high - low)),
  };
}
