import { InputError, type Warning } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import type { Component, Trace } from '../../core/trace.ts';
import type { WaveformSettings } from '../settings.ts';
import type { InputFile, Waveforms } from '../types.ts';
import { unitFactor } from '../units.ts';
import { decodeSamples, SAMPLE_FORMATS, viewOf } from './samples.ts';
import { applyScalar, placeTraces } from './segy-geometry.ts';
import { findTraceLayout, sampleSpans, segyFormatCode, TRACE_HEADER, type Layout } from './segy-layout.ts';

/** Trace identification codes. 15 to 17 are the rotated components. */
const COMPONENTS: Record<number, Component | undefined> = {
  ...{ 11: 'pressure', 12: 'vertical', 13: 'crossline', 14: 'inline' },
  ...{ 15: 'vertical', 16: 'crossline', 17: 'inline' },
};
const TIME_SCALARS = new Set([1, 10, 100, 1000, 10_000]);

/** Reads SEG-Y revisions 0 to 2, and Seismic Unix files, which are the same traces with no file headers. */
export function readSegy(file: InputFile, settings: WaveformSettings): Waveforms {
  const layout = findTraceLayout(file.bytes);
  if (!layout) throw refusal(file);
  checkLimit('traces', layout.traceCount, { file: file.name });
  const view = viewOf(file.bytes);
  const fileInterval = layout.kind === 'segy' ? binaryInterval(view, layout) : undefined;
  const spans = sampleSpans(view, layout);
  const starts = spans.map(({ at }) => at - layout.headerSize);
  const traces = decodeSamples(file.bytes, spans, layout.format, layout.little).map((samples, index) =>
    readTrace(view, layout, starts[index], samples, fileInterval, index),
  );

  const isFeet = layout.kind === 'segy' && view.getInt16(3254, layout.little) === 2;
  const toMetres = unitFactor('length', settings.headerUnit ?? (isFeet ? 'ft' : 'm')) as number;
  const warnings = [
    ...judgeLayout(file.name, view, layout, traces[0]),
    ...(settings.sampleInterval ? [] : judgeInterval(file.name, traces, fileInterval)),
    ...placeTraces(traces, { view, layout, starts, toMetres }, file.name),
  ];
  return { file: file.name, format: layout.kind, traces, warnings };
}

interface FileInterval {
  seconds: number;
  /** Revision 2's double outranks the whole microseconds of a trace header. */
  isPrecise: boolean;
}

function binaryInterval(view: DataView, { revision, little }: Layout): FileInterval | undefined {
  const precise = revision === 2 ? view.getFloat64(3272, little) : 0;
  if (isCredible(precise)) return { seconds: precise / 1e6, isPrecise: true };
  const whole = view.getInt16(3216, little);
  return whole > 0 ? { seconds: whole / 1e6, isPrecise: false } : undefined;
}

function isCredible(microseconds: number): boolean {
  return microseconds > 1e-4 && microseconds < 1e7;
}

function readTrace(
  view: DataView,
  { little, kind, headerSize, start }: Layout,
  at: number,
  samples: Trace['samples'],
  fileInterval: FileInterval | undefined,
  index: number,
): Trace {
  const precise = headerSize > TRACE_HEADER ? view.getFloat64(at + TRACE_HEADER + 144, little) : 0;
  // If the first trace header lacks the interval, the writer did not fill this field in, and it may hold anything.
  const isUnused = fileInterval && (fileInterval.isPrecise || view.getInt16(start + 116, little) <= 0);
  const whole = isUnused ? 0 : view.getInt16(at + 116, little);
  const microseconds = isCredible(precise) ? precise : whole;
  // SU keeps other things from byte 181 on, and so do many revision 0 files.
  const timeScalar = kind === 'segy' ? view.getInt16(at + 214, little) : 0;
  const code = view.getInt16(at + 28, little);
  const weight = kind === 'segy' ? view.getInt16(at + 168, little) : 0;
  const channel = view.getInt32(at + 12, little);
  return {
    samples,
    scale: weight > 0 && weight < 64 ? 2 ** -weight : 1,
    sampleInterval: microseconds > 0 ? microseconds / 1e6 : (fileInterval?.seconds ?? NaN),
    startTime:
      applyScalar(view.getInt16(at + 108, little), TIME_SCALARS.has(Math.abs(timeScalar)) ? timeScalar : 1) / 1000,
    channel: channel > 0 ? channel : index + 1,
    shot: view.getInt32(at + 8, little) || view.getInt32(at + 16, little) || undefined,
    component: COMPONENTS[code],
    auxiliary: (code >= 2 && code <= 10) || undefined,
    source: undefined,
    receiver: undefined,
  };
}

function judgeLayout(file: string, view: DataView, layout: Layout, first: Trace): Warning[] {
  const warnings: Warning[] = [];
  if (layout.leftOver) {
    const message = `${file} ends with ${layout.leftOver} bytes that are no whole trace, so it may be cut short. Its ${layout.traceCount} whole traces were read.`;
    warnings.push({ code: 'file-cut-short', message });
  }
  const inTrace = view.getUint16(layout.start + 114, layout.little);
  if (inTrace && layout.sampleCount && layout.isUniform && inTrace !== layout.sampleCount % 65_536) {
    const message = `${file} gives ${layout.sampleCount} samples a trace in its file header but ${inTrace} in its trace headers. ${first.samples.length} fits the size of the file.`;
    warnings.push({ code: 'sample-count-conflict', message });
  }
  if (layout.format === SAMPLE_FORMATS.ibm && unnormalisedShare(view, layout, first.samples.length) > 0.03) {
    const message = `Many IBM samples in ${file} are not normalised. They were read as declared, but IEEE samples under the wrong format code look the same, so check the waveforms.`;
    warnings.push({ code: 'suspect-sample-format', message });
  }
  return warnings;
}

/** A true IBM float nearly always has a first hex digit above zero; one IEEE float in 16 does not. */
function unnormalisedShare(view: DataView, layout: Layout, count: number): number {
  let unnormalised = 0;
  for (let index = 0; index < count; index++) {
    const fraction = view.getUint32(layout.start + layout.headerSize + 4 * index, layout.little) & 0xffffff;
    if (fraction > 0 && fraction < 0x100000) unnormalised++;
  }
  return unnormalised / count;
}

function judgeInterval(file: string, traces: Trace[], stated: FileInterval | undefined): Warning[] {
  const other = traces.find((trace) => stated && Math.abs(trace.sampleInterval - stated.seconds) >= 1e-6 - 1e-12);
  if (!stated || !other) return [];
  const [inFile, inTrace] = [stated.seconds, other.sampleInterval].map((seconds) =>
    Number((seconds * 1e6).toPrecision(9)),
  );
  const message = `${file} gives a sample interval of ${inFile} µs in its file header but ${inTrace} µs in its trace headers, which were used. Set "sampleInterval" to override them.`;
  return [{ code: 'sample-interval-conflict', message }];
}

function refusal(file: InputFile): InputError {
  const code = segyFormatCode(file.bytes)?.code;
  const again = 'Copy or export it again';
  const refuse = (reason: string, remedy: string, place?: string): InputError =>
    new InputError({ file: file.name, place, reason, remedy });
  if (code === undefined) {
    return refuse(
      'This is no SEG-2, SEG-Y, SU, LAS, xlsx or text file, or it is damaged',
      `${again} in one of those formats`,
    );
  }
  if ([4, 13, 14].includes(code)) {
    return refuse(`SEG-Y sample format ${code} is obsolete or undefined`, `${again} with IEEE samples`, 'byte 3225');
  }
  if (file.bytes.length < 3600 + TRACE_HEADER) return refuse('The SEG-Y file has headers but no traces', again);
  return refuse(
    'The sample counts in this SEG-Y file do not fit its size, so it is cut short or damaged',
    again,
    'byte 3221',
  );
}
