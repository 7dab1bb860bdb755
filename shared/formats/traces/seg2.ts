import { InputError, type Warning } from '../../core/errors.ts';
import type { Component, Position, RawSamples, Trace } from '../../core/trace.ts';
import type { WaveformSettings } from '../settings.ts';
import type { InputFile, Waveforms } from '../types.ts';
import { unitFactor } from '../units.ts';
import { decodeSamples, SAMPLE_FORMATS, viewOf, type SampleFormat, type Span } from './samples.ts';
import { numbersIn, readKeywords, type Keywords } from './seg2-strings.ts';

interface Block extends Span {
  /** Where its header starts. */
  start: number;
  format: SampleFormat;
}

const FIXED_PART = 32;
const { int16, int32, float20, float32, float64 } = SAMPLE_FORMATS;
const FORMAT_OF_CODE = [undefined, int16, int32, float20, float32, float64];
const COMPONENTS: [RegExp, Component][] = [
  [/VERTICAL|^Z$/i, 'vertical'],
  [/CROSS_?LINE|TRANSVERSE|^SH_|^Y$/i, 'crossline'],
  [/IN_?LINE|RADIAL|^SV_|^X$/i, 'inline'],
  [/HYDROPHONE/i, 'pressure'],
];

/** The block ID 3A55 in either byte order, then a revision number, which tells it from text that starts "U:". */
export function isSeg2(bytes: Uint8Array): boolean {
  const id = (bytes[0] << 8) | bytes[1];
  return (id === 0x553a || id === 0x3a55) && bytes[2] < 9 && bytes[3] < 9;
}

/** Reads SEG-2 (Pullan 1990). */
export function readSeg2(file: InputFile, settings: WaveformSettings): Waveforms {
  const { bytes } = file;
  const view = viewOf(bytes);
  const little = bytes[0] === 0x55;
  const blocks = findBlocks(file, view, little);
  const firstTrace = blocks.reduce((least, block) => Math.min(least, block.start), Infinity);
  const stringsStart = FIXED_PART + Math.max(view.getUint16(4, little), 4 * blocks.length);
  const shared = readKeywords(bytes.subarray(stringsStart, Math.min(firstTrace, stringsStart + 65_536)), little);
  const toMetres = unitFactor('length', settings.headerUnit ?? shared.get('UNITS') ?? '') ?? 1;

  const headers = blocks.map(({ start, at }) => readKeywords(bytes.subarray(start + FIXED_PART, at), little));
  const traces = decodeBlocks(bytes, blocks, little).map((samples, index) =>
    describeTrace(samples, (keyword) => headers[index].get(keyword) ?? shared.get(keyword), index, toMetres),
  );
  const warnings = [
    ...(settings.delay === undefined ? settleDelay(file.name, traces, shared) : []),
    ...judgeHeaders(file.name, headers),
  ];
  return { file: file.name, format: 'seg2', traces, warnings };
}

/** Checks that every trace lies within the file before any sample is allocated. */
function findBlocks(file: InputFile, view: DataView, little: boolean): Block[] {
  const size = view.byteLength;
  const count = size < FIXED_PART ? 0 : view.getUint16(6, little);
  if (!count) throw damaged(file, 'byte 6', 'The SEG-2 file has no traces');
  if (FIXED_PART + 4 * count > size) throw damaged(file, 'byte 6', `The file is too short for its ${count} traces`);
  let total = 0;
  return Array.from({ length: count }, (_, index) => {
    const place = `trace ${index + 1} of ${count}`;
    const start = view.getUint32(FIXED_PART + 4 * index, little);
    if (start + FIXED_PART > size) throw damaged(file, place, 'The file ends before this trace');
    const dataStart = start + view.getUint16(start + 2, little);
    if (view.getUint16(start, little) !== 0x4422 || dataStart < start + FIXED_PART) {
      throw damaged(file, place, `There is no trace header at byte ${start}`);
    }
    const code = view.getUint8(start + 12);
    const format = FORMAT_OF_CODE[code];
    if (!format) throw damaged(file, place, `The sample code is ${code}, and SEG-2 has only 1 to 5`);
    const samples = view.getUint32(start + 8, little);
    const dataEnd = dataStart + (format === float20 ? 2 * (samples + Math.ceil(samples / 4)) : samples * format.size);
    if (dataEnd > size) throw damaged(file, place, `The file ends within this trace's ${samples} samples`);
    if ((total += dataEnd - start) > size) throw damaged(file, place, 'The traces overlap');
    return { start, at: dataStart, count: samples, format };
  });
}

/** Each trace has a sample code of its own, though they seldom differ. */
function decodeBlocks(bytes: Uint8Array, blocks: Block[], little: boolean): RawSamples[] {
  const decoded = new Map<Block, RawSamples>();
  for (const format of new Set(blocks.map((block) => block.format))) {
    const alike = blocks.filter((block) => block.format === format);
    decodeSamples(bytes, alike, format, little).forEach((samples, index) => decoded.set(alike[index], samples));
  }
  return blocks.map((block) => decoded.get(block) as RawSamples);
}

function describeTrace(
  samples: RawSamples,
  text: (keyword: string) => string | undefined,
  index: number,
  toMetres: number,
): Trace {
  const number = (keyword: string): number | undefined => numbersIn(text(keyword))[0];
  const position = (keyword: string): Position | undefined => {
    const [x, y = 0, elevation = 0] = numbersIn(text(keyword)).map((value) => value * toMetres);
    return x === undefined ? undefined : { x, y, depth: 0 - elevation };
  };
  const sensor = text('RECEIVER') ?? text('REGISTRATION_DIRECTION') ?? '';
  return {
    samples,
    scale: number('DESCALING_FACTOR') || 1,
    sampleInterval: number('SAMPLE_INTERVAL') ?? NaN,
    startTime: number('DELAY') ?? 0,
    channel: number('CHANNEL_NUMBER') ?? index + 1,
    shot: number('SHOT_SEQUENCE_NUMBER'),
    component: COMPONENTS.find(([pattern]) => pattern.test(sensor))?.[1],
    auxiliary: /DEAD|TEST|UPHOLE|TIME_?BREAK/i.test(text('TRACE_TYPE') ?? '') || undefined,
    source: position('SOURCE_LOCATION'),
    receiver: position('RECEIVER_LOCATION'),
  };
}

/** A pre-trigger is a negative DELAY, but the Summit X writes it as a positive one. */
function settleDelay(file: string, traces: Trace[], shared: Keywords): Warning[] {
  const delay = traces.find((trace) => trace.startTime > 0)?.startTime;
  if (delay === undefined) return [];
  if (!/SUMMIT\s*X/i.test(shared.get('INSTRUMENT') ?? '')) {
    const message = `${file} says that recording began ${delay} s after the trigger. If that was a pre-trigger, set "delay" to ${-delay}.`;
    return [{ code: 'positive-delay', message }];
  }
  for (const trace of traces) trace.startTime = 0 - Math.abs(trace.startTime);
  const message = `${file} comes from a Summit X, whose DELAY of ${delay} s means a pre-trigger, so it starts at ${-delay} s. Set "delay" to override this.`;
  return [{ code: 'delay-reversed', message }];
}

function judgeHeaders(file: string, headers: Keywords[]): Warning[] {
  const warnings: Warning[] = [];
  const unscaled = headers.filter((header) => !numbersIn(header.get('DESCALING_FACTOR'))[0]).length;
  if (unscaled > 0 && unscaled < headers.length) {
    const message = `${file} gives no descaling factor for ${unscaled} of its ${headers.length} traces, so their amplitudes cannot be compared with the rest.`;
    warnings.push({ code: 'missing-scale', message });
  }
  const unclear = headers.map((header) => header.get('DELAY')).find((delay) => delay && !numbersIn(delay).length);
  if (unclear) {
    const message = `${file} gives "${unclear.slice(0, 20)}" as its DELAY, which was taken as 0. Set "delay" if that is wrong.`;
    warnings.push({ code: 'suspect-delay', message });
  }
  return warnings;
}

function damaged(file: InputFile, place: string, reason: string): InputError {
  return new InputError({ file: file.name, place, reason, remedy: 'Copy it from the recorder again' });
}
