import { pickGather } from '../../science/picking/pick-gather.ts';
import { averageVelocity, VS30_DEPTH } from '../../science/site/vs30.ts';
import { fitLayers } from '../../science/travel-times/layers/fit-layers.ts';
import { groundOf, verticalTime, type LayeredGround } from '../../science/travel-times/rays.ts';
import type { Ground } from '../../science/waves/model.ts';
import { simulate } from '../../science/waves/simulate.ts';
import type { SurveySection } from './section.ts';

/** The time-averaged Vs over each of the mean ground's layers, and over the top 30 m. */
export interface Velocities {
  layers: number[];
  vs30: number;
}

/** Fires the blow, and picks and fits its records as the downhole study would a field crew's. */
export function surveyIn(ground: Ground, section: SurveySection, boundaries: 'given' | 'automatic'): Velocities {
  const { source, receivers, duration, sampleInterval, sourceOffset, layers } = section;
  const neededUntil = receivers.map(() => duration);
  const recording = simulate({ ground, source, receivers, duration, timeStep: sampleInterval, neededUntil });
  const traces = recording.traces.map(({ depth, vy }) => ({ depth, samples: vy }));
  const { recommended } = pickGather({ wave: 's', sourceOffset, sampleInterval, startTime: 0, traces });
  const layerBottoms = boundaries === 'given' ? layers.map((layer) => layer.bottom) : undefined;
  const fit = fitLayers(recommended, { sourceOffset, layerBottoms, file: 'the simulated records' });
  return velocitiesOf(groundOf(fit.layers), section);
}

/** What is really there, in the column of cells that the hole passes through. Below the last receiver is the mean ground. */
export function alongHole(ground: Ground, section: SurveySection): Velocities {
  const { receivers, layers } = section;
  const { x, depth: deepest } = receivers[receivers.length - 1];
  const column = Math.floor(x / ground.cell);
  const rows = Math.ceil(deepest / ground.cell);
  const cells = Array.from({ length: rows }, (_, row) => {
    const index = row * ground.columns + column;
    const velocity = Math.sqrt(ground.shearModulus[index] / ground.density[index]);
    return { top: row * ground.cell, bottom: (row + 1) * ground.cell, velocity };
  });
  const below = layers.filter((layer, i) => layer.bottom > rows * ground.cell || i === layers.length - 1);
  return velocitiesOf(groundOf([...cells, ...below]), section);
}

function velocitiesOf(profile: LayeredGround, { layers }: SurveySection): Velocities {
  return {
    layers: layers.map(
      ({ top, bottom }) => (bottom - top) / (verticalTime(profile, bottom) - verticalTime(profile, top)),
    ),
    vs30: averageVelocity(profile, VS30_DEPTH),
  };
}
