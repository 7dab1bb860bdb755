import type { Method } from '../engine.ts';
import type { SpeedRange } from '../ground.ts';
import type { WaveModel } from '../model.ts';
import { absorbersFor } from './absorber.ts';
import { unrelaxedFactor } from './damping.ts';
import { Domain } from './domain.ts';
import { StaggeredGrid } from './staggered-grid.ts';
import { INNER, OUTER } from './surface.ts';

const SAFETY = 0.95;

/**
 * In uniform ground the limit is Δt = h/(√2·(9/8 + 1/24)·Vp). Elsewhere Gershgorin's theorem bounds the highest
 * frequency by the stiffest cell's, raised where a light node is tied to the moduli of a heavy neighbour.
 */
function stableStep({ ground, source }: WaveModel, speeds: SpeedRange): number {
  const { fastestBulk, fastestS, densityContrast, mostDamping } = speeds;
  const reach = INNER - OUTER;
  const arms = (inner: number): number => (INNER * inner - OUTER * densityContrast) / reach;
  const shear = fastestS ** 2 * arms(Math.min(2, (1 + densityContrast) / 2));
  const squared = source.direction === 'transverse' ? shear : shear + fastestBulk ** 2 * arms(1);
  return (SAFETY * ground.cell) / (reach * Math.sqrt(2 * squared * unrelaxedFactor(mostDamping)));
}

export const finiteDifferences: Method = {
  stableStep,
  *engines(model, speeds, timeStep) {
    for (const absorber of absorbersFor(model, speeds, timeStep)) {
      yield new StaggeredGrid(new Domain(model, absorber.cells, speeds, timeStep), absorber);
    }
  },
};
