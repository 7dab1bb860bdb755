import { expect, test } from 'vitest';
import { Random } from '../../../../../shared/core/random.ts';
import { extent, median } from '../../../../../shared/core/statistics.ts';
import { pickGather } from '../../../../../shared/science/picking/pick-gather.ts';
import type { Wave } from '../../../../../shared/science/picking/types.ts';
import { alluviumRecords, alluviumS, at, spoil } from '../../../../support/downhole-cases.ts';
import { errorsOf, pickSynthetic } from '../../../../support/downhole-files.ts';
import { syntheticRecords, WAVELETS } from '../../../../support/downhole-records.ts';
import { depthsTo } from '../../../../support/downhole-sites.ts';

const INTERVAL = 1e-4;
const PERIOD = 0.012;

const lobe = (cycles: number) => (cycles > 0 && cycles < 0.5 ? Math.sin(2 * Math.PI * cycles) : 0);

/** The errors, in periods, of the picks of a wave whose shape depends on distance. `shape` takes cycles since the onset. */
function errorsFor(wave: Wave, velocity: number, noise: number, shape: (cycles: number, distance: number) => number) {
  const random = new Random(3);
  const timeAt = (depth: number) => 0.012 + Math.hypot(2, depth) / velocity;
  const traces = depthsTo(18).map((depth) => ({
    depth,
    samples: new Float64Array(2000).map(
      (_, i) => shape((i * INTERVAL - timeAt(depth)) / PERIOD, Math.hypot(2, depth)) + random.normal(0, noise),
    ),
  }));
  const { recommended } = pickGather({ wave, sourceOffset: 2, sampleInterval: INTERVAL, startTime: 0, traces });
  return errorsOf(recommended, timeAt).map((error) => error / PERIOD);
}

const afterLobe = (share: number, cycles: number) => WAVELETS.sine(Math.max(0, cycles)) - share * lobe(cycles + 0.5);

test('near-field motion, which fades with distance, is not taken for the start of the shear wave', () => {
  const errors = errorsFor('s', 250, 0.002, (cycles, distance) => afterLobe(0.5 / distance, cycles));
  expect(Math.abs(median(errors))).toBeLessThan(0.15);
});

test('a faint first lobe that keeps its height down the hole is the start', () => {
  const errors = errorsFor('s', 250, 0.002, (cycles) => afterLobe(0.13, cycles - 0.5));
  expect(Math.abs(median(errors))).toBeLessThan(0.05);
});

test('a P-wave whose body narrows with distance is timed by its onset', () => {
  const errors = errorsFor('p', 1500, 0.03, (cycles, distance) => lobe(cycles / (1.6 - 0.25 * Math.log(distance))));
  const [least, greatest] = extent(errors);
  expect(greatest - least).toBeLessThan(0.05);
});

test('a reversed P-wave is a wiring fault only where its ray is steep', async () => {
  const { records } = syntheticRecords({ depths: depthsTo(12), blows: ['vertical'], sourceOffset: 2 });
  const flaggedAfter = async (depth: number) => {
    const { flags } = await pickSynthetic(spoil(records, at(depth), (samples) => samples.map((value) => -value)));
    return flags.filter(({ code }) => code === 'swapped').map((flag) => flag.depth);
  };
  expect([await flaggedAfter(2), await flaggedAfter(8)]).toEqual([[], [8]]);
});

test('the error that all depths share covers the dispersion of damped ground', async () => {
  const shear = (await alluviumRecords()).filter(({ blow }) => blow !== 'vertical');
  const { recommended, onsetError } = (await pickSynthetic(shear)).s!;
  expect(Math.abs(median(errorsOf(recommended, alluviumS)))).toBeLessThan(1.2 * onsetError);
});
