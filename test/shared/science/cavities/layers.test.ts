import { describe, expect, it } from 'vitest';
import { LayeredSimulator } from '../../../../shared/science/cavities/layers/simulator.ts';
import { dampedSpectra, sourceFactor } from '../../../../shared/science/cavities/layers/spectra.ts';
import type { LayeredGround } from '../../../../shared/science/cavities/layers/stack.ts';
import type { Sensor, SourceDirection } from '../../../../shared/science/cavities/types.ts';
import { range, SMALL_SITE, survey } from '../../studies/crosshole/surveys.ts';

const { vp, vs } = SMALL_SITE;
const GROUND: LayeredGround = { boundaries: [28.2, 30.6], vs: [0.8 * vs, 1.25 * vs, vs], vpOverVs: vp / vs };
const UNIFORM: LayeredGround = { ...GROUND, boundaries: [], vs: [vs] };
const receivers = range(25, 35, 15).map((depth) => ({ x: 8, depth }));
const FAN = { source: { x: 0, depth: 29.5 }, receivers };

function simulatorOf(direction: SourceDirection, sensor: Sensor) {
  const wave = sensor === 'pressure' || direction === 'horizontal' ? 'p' : 's';
  return new LayeredSimulator({ wave, direction, sensor, vp, vs }, [FAN]);
}

/** Relative, once the source's spectrum is fitted. */
function error(recorded: Float64Array, modelled: Float64Array): number {
  const factor = sourceFactor(recorded, modelled, [0, recorded.length]);
  const share = (Math.hypot(...factor) * Math.hypot(...modelled)) / Math.hypot(...recorded);
  return Math.sqrt(Math.max(0, 1 - share ** 2));
}

describe('the field in level layers', () => {
  it.each([
    ['vertical', 'vertical'],
    ['vertical', 'inline'],
    ['horizontal', 'inline'],
    ['explosive', 'pressure'],
    ['crossline', 'crossline'],
  ] as const)('agrees with finite differences for a %s source and %s traces', (direction, sensor) => {
    const [{ stations }] = survey({
      ...SMALL_SITE,
      ...{ direction, sensors: [sensor], cavities: [], noise: 0, holeSpacing: 8, cellsPerWavelength: 20 },
      sourceDepths: [FAN.source.depth],
      receiverDepths: receivers.map(({ depth }) => depth),
      layers: GROUND.boundaries.map((bottom, at) => ({ bottom, factor: GROUND.vs[at] / vs })),
    });
    const simulator = simulatorOf(direction, sensor);
    const traces = stations.map(({ signals }) => ({ signal: signals[sensor]!, from: -0.01, to: 0.1 }));
    const [recorded] = dampedSpectra([{ ...FAN, traces }], [1000], simulator.alpha);
    expect(error(recorded, simulator.responses(GROUND, [1000])[0])).toBeLessThan(0.05);
    expect(error(recorded, simulator.responses(UNIFORM, [1000])[0])).toBeGreaterThan(0.3);
  });

  it('is unchanged by boundaries without contrast, even at the source or far away', () => {
    const simulator = simulatorOf('vertical', 'vertical');
    const split = { ...UNIFORM, boundaries: [-900, 26, 29.5, 35], vs: range(vs, vs, 5) };
    const [whole, parted] = [UNIFORM, split].map((ground) => simulator.responses(ground, [1000])[0]);
    expect(error(whole, parted)).toBeLessThan(1e-6);
  });
});
