import type { DepthCurve, HoleLog } from '../../presentation/content.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { VELOCITY_TITLES } from '../../science/travel-times/velocity-limits.ts';
import type { ProfileHole } from './types.ts';

const ELASTIC_CURVES = [
  { name: 'poissonRatio', mnemonic: 'PR', title: 'Poisson’s ratio', quantity: 'ratio' },
  { name: 'shearModulus', mnemonic: 'G0', title: 'Shear modulus G0', quantity: 'modulus' },
  { name: 'youngModulus', mnemonic: 'E', title: 'Young’s modulus E', quantity: 'modulus' },
  { name: 'bulkModulus', mnemonic: 'K', title: 'Bulk modulus K', quantity: 'modulus' },
] as const;

export function logOf(hole: ProfileHole): HoleLog {
  const velocities = WAVES.map((wave): DepthCurve => ({
    mnemonic: VELOCITY_TITLES[wave].toUpperCase(),
    title: VELOCITY_TITLES[wave],
    quantity: 'velocity',
    points:
      hole[wave]?.layers.map(({ top, bottom, velocity, low, high }) => ({
        depth: top,
        bottom,
        value: velocity,
        low,
        high,
      })) ?? [],
  }));
  const damping: DepthCurve = {
    mnemonic: 'DAMP',
    title: 'Damping ratio',
    quantity: 'percent',
    points: (hole.s?.layers ?? []).map(({ top, bottom, damping = null, dampingLow, dampingHigh }) => ({
      depth: top,
      bottom,
      value: damping,
      low: dampingLow,
      high: dampingHigh,
    })),
  };
  const constants = ELASTIC_CURVES.map(({ name, ...curve }): DepthCurve => ({
    ...curve,
    points: hole.elastic.map((layer) => ({ depth: layer.top, bottom: layer.bottom, ...layer[name] })),
  }));
  return {
    hole: hole.id,
    curves: [...velocities, damping, ...constants].filter(({ points }) => points.some(({ value }) => value !== null)),
  };
}
