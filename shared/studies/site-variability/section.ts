import type { Heterogeneity } from '../../science/random-fields/stiffness.ts';
import { travelTime } from '../../science/travel-times/rays.ts';
import type { VelocityLayer } from '../../science/travel-times/types.ts';
import { CELLS_NEEDED } from '../../science/waves/checks.ts';
import type { GroundSpec } from '../../science/waves/ground.ts';
import type { Point, Pulse, Source } from '../../science/waves/model.ts';
import { highestFrequency } from '../../science/waves/wavelet.ts';
import { heterogeneityOf } from '../../study-kit/random-fields/fields.ts';
import type { VariabilitySurvey } from './survey.ts';

/** The vertical section through the source and the hole, and how a downhole survey is simulated in it. */
export interface SurveySection {
  layers: VelocityLayer[];
  sourceOffset: number;
  ground: GroundSpec;
  source: Source;
  receivers: Point[];
  heterogeneity: Heterogeneity;
  duration: number;
  sampleInterval: number;
}

/** SH travel times depend on neither, so long as they are the same everywhere and physically possible. */
const DENSITY = 1900;
const VP_OVER_VS = 2;

const SAMPLES_A_PERIOD = 80;

/**
 * A force sin²(πt/T) with T = 0.6/f, whose waves are strongest near f. It starts smoothly, as a hammer on a plank does:
 * with a half-sine's corner the onsets are picked early, and the top layer reads about 5% fast.
 */
function blowAt(frequency: number): Pulse {
  const steps = 100;
  const samples = Array.from({ length: steps + 1 }, (_, i) => Math.sin((Math.PI * i) / steps) ** 2);
  return { wavelet: { sampleInterval: 0.6 / frequency / steps, samples }, frequency };
}

export function sectionOf(survey: VariabilitySurvey): SurveySection {
  const { sourceOffset, frequency } = survey;
  const layers = survey.layers.map((layer, i) => ({ top: survey.layers[i - 1]?.bottom ?? 0, ...layer }));
  const depths = [...new Set(survey.receiverDepths)].sort((a, b) => a - b);
  const deepest = depths[depths.length - 1];
  const heterogeneity = heterogeneityOf(
    survey.heterogeneity,
    survey.heterogeneity.cov,
    survey.heterogeneity.correlationLength,
  );
  const pulse = blowAt(frequency);
  const slowest = Math.min(...layers.map((layer) => layer.velocity));
  const forWaves = slowest / highestFrequency(pulse) / CELLS_NEEDED.fd;
  const forField = Math.min(heterogeneity.correlationLength, heterogeneity.verticalLength) / 2;
  const cell = survey.cell ?? 0.99 * Math.min(forWaves, Math.max(forField, forWaves / 2));
  const latest = Math.max(...depths.map((depth) => travelTime(layers, sourceOffset, depth)));
  // The wave feels the ground within the first Fresnel zone, whose radius is √(λL)/2.
  const wavelength = Math.hypot(deepest, sourceOffset) / latest / frequency;
  const margin = cell * Math.ceil(Math.max(10, Math.sqrt(wavelength * deepest) / 2 / cell));
  const material = ({ velocity }: VelocityLayer): Pick<GroundSpec, 'vp' | 'vs' | 'density'> => ({
    vp: VP_OVER_VS * velocity,
    vs: velocity,
    density: DENSITY,
  });
  const ground = {
    width: sourceOffset + 2 * margin,
    depth: deepest + margin / 2,
    cell,
    ...material(layers[layers.length - 1]),
    layers: layers.slice(0, -1).map((layer) => ({ bottom: layer.bottom, ...material(layer) })),
  };
  return {
    ...{ layers, sourceOffset, ground, heterogeneity },
    source: { x: margin, depth: 0, direction: 'transverse', ...pulse },
    receivers: depths.map((depth) => ({ x: margin + sourceOffset, depth })),
    duration: latest * (1 + heterogeneity.cov) + 2.5 / frequency,
    sampleInterval: 1 / (SAMPLES_A_PERIOD * frequency),
  };
}
