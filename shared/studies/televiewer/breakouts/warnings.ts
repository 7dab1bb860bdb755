import type { Warning } from '../../../core/errors.ts';
import { degreesBetween } from '../image.ts';
import type { HoleOrientation, WallFailures } from '../result.ts';
import { inclinationAt, STEEPEST_FOR_STRESS } from './stress.ts';

/** Degrees from vertical, from which the lean may turn the failures by more than their scatter. */
const LEANING = 10;
/** Degrees between the two indicators. */
const DISAGREEMENT = 30;

export function stressWarnings(
  { breakouts, inducedFractures, stress }: WallFailures,
  orientation: HoleOrientation,
): Warning[] {
  const walls = [...breakouts, ...inducedFractures].sort((a, b) => a.top - b.top);
  const steep = walls.filter((wall) => inclinationAt(orientation, wall) > STEEPEST_FOR_STRESS);
  const used = walls.filter((wall) => !steep.includes(wall));
  const leaning = stress ? used.filter((wall) => inclinationAt(orientation, wall) > LEANING) : [];
  const [first, second = first] = stress?.indicators.map((each) => each.maxHorizontalAzimuth) ?? [0];
  const about = (affected: typeof walls, code: string, severity: Warning['severity'], message: string): Warning[] =>
    affected.length ? [{ code, message, severity, depth: affected[0].top }] : [];
  const none = 'No breakout or drilling-induced fracture is listed, so there is no stress direction.';
  return [
    ...(walls.length ? [] : [{ code: 'no-stress-indicator', message: none, severity: 'note' as const }]),
    ...about(
      steep,
      'hole-too-inclined',
      'caution',
      `At ${steep.length} of the ${walls.length} breakouts and induced fractures the hole is over ${STEEPEST_FOR_STRESS}° from vertical. The vertical stress turns them there, so they give no stress direction.`,
    ),
    ...about(
      leaning,
      'stress-in-leaning-hole',
      'caution',
      `The hole leans over ${LEANING}° where it has failed. If the horizontal stresses are nearly equal, the failures follow the lean and not the stress.`,
    ),
    ...about(
      stress ? [] : used,
      'stress-scattered',
      'caution',
      'The breakouts and induced fractures scatter by over 40°, which is the World Stress Map’s rank E, so there is no stress direction.',
    ),
    ...about(
      stress?.quality === 'D' ? used : [],
      'stress-rank-low',
      'caution',
      'The stress direction has the World Stress Map’s rank D: it may be only local. Rank C needs four zones, 20 m of failed hole and a scatter of 25° or less.',
    ),
    ...about(
      degreesBetween(2 * first, 2 * second) / 2 > DISAGREEMENT ? used : [],
      'stress-indicators-disagree',
      'critical',
      `The breakouts put the greatest horizontal stress at ${first.toFixed(0)}°, and the induced fractures at ${second.toFixed(0)}°. Check both on the images.`,
    ),
  ];
}
