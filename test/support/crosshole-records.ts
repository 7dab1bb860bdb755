import { Random } from '../../shared/core/random.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import type { VelocityLayer } from '../../shared/science/travel-times/types.ts';
import { firstArrival, velocityAt, type CrossholeSite } from './crosshole-sites.ts';
import { recordFile, textFile } from './downhole-files.ts';
import { WAVELETS } from './downhole-records.ts';

const SAMPLE_INTERVAL = 4e-5;
const START_TIME = -4e-3;
export const RECORD_DELAY = 3e-4;
const RECORD_SPACING = 3;

/**
 * Synthetic SEG-2 records of an up and a down blow at each depth, on two turning three-component receivers. A head wave
 * has a third of the direct wave's height, and the P-wave, which the blows do not reverse, leaks onto the vertical.
 */
export function crossholeRecords({ s, p, depths }: CrossholeSite, seed: number, noise = 0.01): InputFile[] {
  const random = new Random('crosshole records', seed);
  const wavelet = WAVELETS[(['damped', 'berlage', 'sine'] as const)[seed % 3]];
  const frequency = random.uniform(200, 400);
  const motion = (layers: VelocityLayer[], distance: number, depth: number, hertz: number): number[] => {
    const [first, direct] = [firstArrival(layers, distance, depth), distance / velocityAt(layers, depth)];
    return Array.from({ length: 1500 }, (_, i) => {
      const pulse = (arrival: number): number => {
        const cycles = (START_TIME + i * SAMPLE_INTERVAL - arrival - RECORD_DELAY) * hertz;
        return cycles > 0 ? wavelet(cycles) : 0;
      };
      return pulse(direct) + (first < direct - 1e-9 ? pulse(first) / 3 : 0);
    });
  };
  const records = depths.flatMap((depth) => {
    const receivers = [1, 2].map((count) => ({
      shear: motion(s, count * RECORD_SPACING, depth, frequency),
      pressure: motion(p, count * RECORD_SPACING, depth, 4 * frequency),
      turn: random.uniform(0, 2 * Math.PI),
    }));
    return [1, -1].map((sign) => {
      const channels = receivers.flatMap(({ shear, pressure, turn }) =>
        [
          [sign, 0.05],
          [0.1 * sign, 0.3 * Math.cos(turn)],
          [0.1 * sign, 0.3 * Math.sin(turn)],
        ].map(([ofS, ofP]) =>
          Float64Array.from(shear, (value, i) => ofS * value + ofP * pressure[i] + random.normal(0, noise)),
        ),
      );
      const blow = sign > 0 ? 'up' : 'down';
      return {
        file: `${Math.round(100 * depth)}-${blow}.dat`,
        depth,
        blow,
        channels,
        sampleInterval: SAMPLE_INTERVAL,
        startTime: START_TIME,
      };
    });
  });
  const rows = records.map(({ file, depth, blow }) => [file, depth, blow].join(','));
  const sheet = [
    'Crosshole test (synthetic)',
    `Hole spacing: ${RECORD_SPACING} m`,
    'File,Depth (m),Blow',
    ...rows,
  ].join('\n');
  return [textFile('sheet.csv', sheet), ...records.map((record) => recordFile(record as never))];
}
