import { readFileSync } from 'node:fs';
import { readWaveforms } from '../../shared/formats/waveforms.ts';
import { travelTime } from '../../shared/science/travel-times/rays.ts';
import type { SyntheticRecord } from './downhole-records.ts';
import { ALLUVIUM, layered } from './downhole-sites.ts';
import { examplePath } from './paths.ts';

export const ALLUVIUM_P = layered([4, 340], [10, 1500], [18, 1600], [25, 1750], [30, 2200]);
export const THREE_LAYERS = layered([3, 200], [6, 300], [9, 250]);

export const alluviumS = (depth: number) => travelTime(ALLUVIUM, 2, depth);
export const threeLayerS = (depth: number) => travelTime(THREE_LAYERS, 3, depth);

const open = (example: string, name: string) =>
  readWaveforms({ name, bytes: new Uint8Array(readFileSync(examplePath(example, name))) });

/** The exact wavenumber synthetics of the alluvium example, as records that a test may spoil. */
export function alluviumRecords(): Promise<SyntheticRecord[]> {
  const rows = readFileSync(examplePath('downhole-alluvium', 'sheet.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
  return Promise.all(
    rows.map(async (row) => {
      const [file, depth, blow] = row.split(',');
      const { traces } = await open('downhole-alluvium', file);
      const channels = traces.map(({ samples }) => Float64Array.from(samples));
      const { sampleInterval, startTime } = traces[0];
      return { file, depth: Number(depth), blow, channels, sampleInterval, startTime };
    }),
  );
}

/** The same for the three-layer example, with one horizontal channel. */
export async function threeLayerRecords(): Promise<SyntheticRecord[]> {
  const { traces } = await open('downhole-three-layer', 'traces.csv');
  return traces.map(({ label, samples, sampleInterval, startTime, channel }) => {
    const [depth, , blow] = label!.split(' ');
    const channels = [Float64Array.from(samples)];
    return { file: `${channel}.sg2`, depth: Number(depth), blow, channels, sampleInterval, startTime };
  });
}

/** A copy in which each channel of the chosen records is replaced. */
export function spoil(
  records: SyntheticRecord[],
  chosen: (record: SyntheticRecord) => boolean,
  change: (samples: Float64Array, record: SyntheticRecord, channel: number) => Float64Array,
) {
  return records.map((record) =>
    chosen(record) ? { ...record, channels: record.channels.map((samples, k) => change(samples, record, k)) } : record,
  );
}

export const at = (depth: number, blow?: string) => (record: SyntheticRecord) =>
  record.depth === depth && (blow ?? record.blow) === record.blow;

export const everywhere = () => true;

export function swapBlows(records: SyntheticRecord[], ...depths: number[]) {
  const other = { left: 'right', right: 'left' };
  return records.map((own) => (depths.includes(own.depth) ? { ...own, blow: other[own.blow] ?? own.blow } : own));
}
