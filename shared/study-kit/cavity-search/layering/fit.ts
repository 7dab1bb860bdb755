import { clamp, extent, median } from '../../../core/statistics.ts';
import type { RecordedFan } from '../../../science/cavities/layers/spectra.ts';
import type { LayeredGround } from '../../../science/cavities/layers/stack.ts';
import { wavelengthOf, type Acoustics, type Fan } from '../../../science/cavities/scattering/simulator.ts';
import { indexOfMaximum } from '../../../science/signal/correlation.ts';
import type { MeasuredFan } from '../records/measure.ts';
import { adjusted, VP_OVER_VS, type Section } from './adjust.ts';
import { pruned, withRatio } from './layer-edits.ts';
import { PhaseMisfit } from './phase-misfit.ts';
import { straightRayFactors } from './straight-rays.ts';

/** Low, middle and whole, in multiples of the recorded frequency. A low band cannot skip a cycle; a high one sees detail. */
const BANDS = [
  [0.35, 0.5],
  [0.45, 0.75],
  [0.5, 0.8, 1.2],
];
/** The first layers are this many wavelengths thick, unless that makes too many. */
const FIRST_THICKNESS = 0.7;
const MOST_LAYERS = 24;
/** The envelopes' velocities are off by as much as the pulse's delay is, and usually too low. */
const SCALES = [0.94, 1, 1.06, 1.12];
/** The second wave's phase has many false hollows, so Vp/Vs is scanned. */
const RATIOS = [...Array.from({ length: 13 }, (_, at) => 1.45 * 1.04 ** at), 2.5, 2.8, 3.3, 4];

export function sectionOf(acoustics: Acoustics, fans: readonly Fan[]): Section {
  const wavelength = wavelengthOf(acoustics);
  const [top, bottom] = extent(
    fans.flatMap(({ source, receivers }) => [source, ...receivers].map(({ depth }) => depth)),
  );
  const spacing = median(fans.map(({ source, receivers }) => receivers[0].x - source.x));
  return { top, bottom, wave: acoustics.wave, wavelength, wavelengths: spacing / wavelength };
}

/**
 * The level layers that the travel times show. Thin layers of one thickness are fitted first, at low frequencies. Then
 * the boundaries that the times do not need are taken out, and the rest are set free as the frequencies rise.
 */
export function fitLayers(
  acoustics: Acoustics,
  section: Section,
  recorded: readonly RecordedFan[],
  timed: readonly MeasuredFan[],
): LayeredGround {
  const [low, middle, whole] = BANDS.map((band) => {
    const frequencies = band.map((multiple) => multiple * acoustics.pulse.frequency);
    return new PhaseMisfit(acoustics, recorded, frequencies);
  });
  const scanned = (misfit: PhaseMisfit, ground: LayeredGround): LayeredGround =>
    acoustics.sensor === 'crossline'
      ? ground
      : best(misfit, [ground, ...RATIOS.map((ratio) => withRatio(ground, ratio, section.wave))]);
  let ground = scanned(low, best(low, startingGrounds(acoustics, section, timed)));
  ground = scanned(low, adjusted(low, section, ground, 'velocities', 4));
  ground = pruned(adjusted(middle, section, ground, 'velocities', 2), section, middle.cost, 1.06);
  ground = scanned(middle, adjusted(middle, section, ground, 'all', 3));
  ground = adjusted(whole, section, pruned(ground, section, whole.cost, 1.03), 'all', 4);
  return pruned(ground, section, whole.cost, 1.015);
}

function startingGrounds(acoustics: Acoustics, section: Section, timed: readonly MeasuredFan[]): LayeredGround[] {
  const { top, bottom, wave, wavelength } = section;
  const count = clamp(Math.round((bottom - top) / (FIRST_THICKNESS * wavelength)), 2, MOST_LAYERS);
  const boundaries = Array.from({ length: count - 1 }, (_, at) => top + ((bottom - top) * (at + 1)) / count);
  const factors = straightRayFactors(acoustics, timed, boundaries);
  const vpOverVs = acoustics.vp / acoustics.vs;
  return SCALES.map((scale) => {
    const vs = factors.map((factor) => scale * factor * acoustics.vs);
    return withRatio({ boundaries, vs, vpOverVs }, clamp(vpOverVs, VP_OVER_VS.least, VP_OVER_VS.most), wave);
  });
}

function best(misfit: PhaseMisfit, grounds: readonly LayeredGround[]): LayeredGround {
  return grounds[indexOfMaximum(grounds.map((ground) => -misfit.cost(ground)))];
}
