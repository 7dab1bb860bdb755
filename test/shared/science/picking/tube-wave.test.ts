import { expect, test } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { pickGatherInDetail } from '../../../../shared/science/picking/pick-gather.ts';
import { travelTime } from '../../../../shared/science/travel-times/rays.ts';
import type { VelocityLayer } from '../../../../shared/science/travel-times/types.ts';
import { depthsTo, layered } from '../../../support/downhole-sites.ts';

const [INTERVAL, PERIOD] = [4e-4, 0.012];
const pulse = (time: number) => (time > 0 ? Math.sin((2 * Math.PI * time) / PERIOD) * Math.exp(-150 * time) : 0);

/** A P-wave that falls as distance⁻², and a steady tube wave at 600 m/s that is `share` times as high at 30 m. */
function picked(layers: VelocityLayer[], share: number) {
  const random = new Random('tube');
  const traces = depthsTo(30, 1.5).map((depth) => {
    const [time, scale] = [travelTime(layers, 2, depth), (30 / Math.hypot(2, depth)) ** 2];
    const samples = Float64Array.from({ length: 500 }, (_, i) => {
      const now = i * INTERVAL - 0.02;
      return pulse(now - time) + (share * pulse(now - 0.004 - depth / 600) + random.normal(0, 0.01)) / scale;
    });
    return { depth, samples, scale };
  });
  return pickGatherInDetail({ wave: 'p', sourceOffset: 2, sampleInterval: INTERVAL, startTime: -0.02, traces });
}

test('a tube wave that outruns the P-wave is recognised, and no pick is left on it', () => {
  const layers = layered([16, 280], [30, 1600]);
  const {
    tubeWave,
    picked: { recommended },
  } = picked(layers, 2);
  expect(Math.abs(tubeWave!.velocity / 600 - 1)).toBeLessThan(0.05);
  expect(tubeWave!.hidden.map(({ depth }) => depth)).toContain(18);
  expect(recommended.length).toBeGreaterThan(2);
  for (const { depth, time } of recommended)
    expect(Math.abs(time - travelTime(layers, 2, depth))).toBeLessThan(PERIOD / 8);
});

test('one that comes well after the P-wave costs no pick', () => {
  const {
    tubeWave,
    picked: { recommended },
  } = picked(layered([30, 1700]), 1);
  expect(tubeWave!.hidden).toEqual([]);
  expect(recommended).toHaveLength(20);
});

test('a P-wave at a tube wave’s speed is not taken for one, since it fades', () => {
  expect(picked(layered([30, 600]), 0).tubeWave).toBeUndefined();
});
