import { InputError } from '../../core/errors.ts';
import type { Sensor, SourceDirection } from '../../science/cavities/types.ts';
import { checkSize } from '../../science/waves/checks.ts';
import { gridOf } from '../../science/waves/ground.ts';
import type { Grid } from '../../science/waves/model.ts';
import type { Spread } from './shooting.ts';
import type { DesignSurvey } from './survey.ts';

export interface Design {
  survey: DesignSurvey;
  spread: Spread;
  grid: Grid;
  wavelength: number;
  radii: number[];
  /** The depth of the middle of the survey, far enough down that the surface plays no part. */
  level: number;
}

/** Cavities are placed at random over the spacing, no nearer to a hole than this share of it. */
export const NEAREST_HOLE = 0.3;
const LARGEST_RADIUS = 0.2;
/** For the shear wavelength at the source's frequency. A Ricker wavelet reaches two and a half times higher. */
const CELLS_PER_WAVELENGTH = 12;
const CELLS_PER_RADIUS = 1.5;

const SENSORS: Record<SourceDirection, Sensor[]> = {
  vertical: ['vertical'],
  horizontal: ['inline'],
  crossline: ['crossline'],
  explosive: ['pressure'],
};

export function designOf(survey: DesignSurvey): Design {
  const { holeSpacing, frequency, direction, ground } = survey;
  const velocity = direction === 'vertical' || direction === 'crossline' ? ground.vs : ground.vp;
  const wavelength = velocity / frequency;
  if (holeSpacing < 3 * wavelength) {
    throw refusal(
      'frequency',
      `The holes are only ${(holeSpacing / wavelength).toFixed(1)} wavelengths apart, too few for a shadow to form`,
      `Use at least ${Math.ceil((3 * velocity) / holeSpacing)} Hz`,
    );
  }
  const radii = [...new Set(survey.radii ?? usualRadii(wavelength, holeSpacing))].sort((a, b) => a - b);
  if (radii[radii.length - 1] > LARGEST_RADIUS * holeSpacing) {
    throw refusal(
      'radii',
      'A cavity that large would reach a hole',
      `Keep the radii to ${(LARGEST_RADIUS * holeSpacing).toPrecision(3)} m or less`,
    );
  }
  const { sourceSpan = 0.3 * holeSpacing, receiverSpan = 1.6 * holeSpacing } = survey;
  const margin = wavelength;
  const depth = Math.max(sourceSpan + 2 * radii[radii.length - 1], receiverSpan) + 2 * margin;
  const level = depth + 10 * wavelength;
  const cell = Math.min(ground.vs / frequency / CELLS_PER_WAVELENGTH, radii[0] / CELLS_PER_RADIUS);
  const grid = gridOf({ width: holeSpacing + 2 * margin, depth, cell }, -margin, level - depth / 2);
  checkSize(grid, 'fd');
  const along = (span: number, count: number): number[] =>
    Array.from({ length: count }, (_, at) => level + span * (at / (count - 1) - 0.5));
  const spread: Spread = {
    holeSpacing,
    sourceDepths: along(sourceSpan, survey.sources),
    receiverDepths: along(receiverSpan, survey.receivers),
    source: { direction, wavelet: 'ricker', frequency },
    sensors: SENSORS[direction],
    duration: (1.25 * Math.hypot(holeSpacing, (sourceSpan + receiverSpan) / 2)) / velocity + 4 / frequency,
  };
  return { survey, spread, grid, wavelength, radii, level };
}

function usualRadii(wavelength: number, holeSpacing: number): number[] {
  const unit = Math.min(wavelength, 0.6 * LARGEST_RADIUS * holeSpacing);
  return [0.1, 0.2, 0.35, 0.6, 1].map((share) => Number((share * unit).toPrecision(2)));
}

function refusal(setting: string, reason: string, remedy: string): InputError {
  return new InputError({ file: 'survey.json', place: setting, reason, remedy, setting });
}
