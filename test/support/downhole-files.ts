import { mean } from '../../shared/core/statistics.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import type { RecordSettings } from '../../shared/studies/downhole/input/records/fields.ts';
import { pickRecords } from '../../shared/studies/downhole/picking/pick-records.ts';
import { filesInMemory } from '../../shared/study-kit/survey/files.ts';
import type { SyntheticRecord } from './downhole-records.ts';

export const textFile = (name: string, text: string): InputFile => ({ name, bytes: new TextEncoder().encode(text) });

/** A SEG-2 file of 32-bit floats. `extra` adds header strings to every trace. */
export function recordFile({ file, channels, sampleInterval, startTime }: SyntheticRecord, extra: string[] = []) {
  const strings = [`SAMPLE_INTERVAL ${sampleInterval}`, `DELAY ${startTime}`, ...extra];
  const headerSize = 256;
  const traceSize = headerSize + 4 * channels[0].length;
  const firstTrace = 36 + 4 * channels.length;
  const bytes = Buffer.alloc(firstTrace + channels.length * traceSize);
  [0x3a55, 1, 4 * channels.length, channels.length].forEach((word, i) => bytes.writeUInt16LE(word, 2 * i));
  bytes.set([1, 0, 0, 1, 10, 0], 8);
  channels.forEach((samples, k) => {
    const start = firstTrace + k * traceSize;
    bytes.writeUInt32LE(start, 32 + 4 * k);
    [0x4422 + (headerSize << 16), 4 * samples.length, samples.length, 4].forEach((word, i) =>
      bytes.writeUInt32LE(word, start + 4 * i),
    );
    let at = start + 32;
    for (const text of strings) {
      bytes.writeUInt16LE(text.length + 3, at);
      at += bytes.write(text, at + 2) + 3;
    }
    bytes.set(new Uint8Array(Float32Array.from(samples).buffer), start + headerSize);
  });
  return { name: file, bytes: new Uint8Array(bytes) };
}

export function sheetAndRecords(records: SyntheticRecord[]): InputFile[] {
  const rows = records.map(({ file, depth, blow }) => `${file},${depth},${blow}`);
  return [textFile('sheet.csv', ['file,depth_m,blow', ...rows].join('\n')), ...records.map((own) => recordFile(own))];
}

export const SHEET_SURVEY = { sheet: 'sheet.csv', sourceOffset: 2, channels: { vertical: 1, h1: 2, h2: 3 } };

export function pickSynthetic(records: SyntheticRecord[], survey: Partial<RecordSettings> = {}) {
  return pickRecords({ ...SHEET_SURVEY, ...survey }, filesInMemory(sheetAndRecords(records)));
}

type Timed = { depth: number; time: number }[];

export const errorsOf = (picks: Timed, truth: (depth: number) => number) =>
  picks.map(({ depth, time }) => time - truth(depth));

/** The mean absolute error of the time between neighbouring depths, as Bang, Lee, Kim and Kim (2007) report it. */
export function intervalError(picks: Timed, truth: (depth: number) => number) {
  const errors = errorsOf(picks, truth);
  return mean(errors.slice(1).map((error, i) => Math.abs(error - errors[i])));
}
