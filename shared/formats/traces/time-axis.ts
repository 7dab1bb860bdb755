import type { InputProblem, Warning } from '../../core/errors.ts';
import type { TableSettings, WaveformSettings } from '../settings.ts';
import { splitHeading } from '../tables/headings.ts';
import { parseEither } from '../text/numbers.ts';
import type { Table } from '../types.ts';
import { unitFactor } from '../units.ts';

/** The times of a text trace, as written. */
export interface WrittenTimes {
  first: number;
  step: number;
  unit: string;
}

export interface Timing {
  /** NaN where `untimed` says why. */
  sampleInterval: number;
  startTime: number;
  warning?: Warning;
  untimed?: InputProblem;
}

/** Seismic recorders sample within this range. It spans less than 1,000, so at most one of s, ms and µs fits. */
const USUAL_INTERVAL = [9.9e-6, 4.01e-3];
const POSSIBLE_INTERVAL = [1e-10, 0.0201];

const INTERVAL_KEY =
  /^(sampl\w*[ _]?(interval|period|time)|dt|delta[ _]?t|(x|time)?[ _]?(increment|step)|interval|샘플링?\s?간격)$/;
const RATE_KEY = /^(sampl\w*[ _]?(rate|freq\w*)|fs|샘플링\s?주파수)$/;
const START_KEY = /^(delay|start|x[ _]?(zero|origin)|t0|pre-?[ _]?trigger( time)?)$/;

/** The position of the first time that breaks an even rise, or -1. Times may be rounded to nearly a whole step. */
export function firstUnevenStep(times: ArrayLike<number>): number {
  const step = (times[times.length - 1] - times[0]) / (times.length - 1);
  let drifting = -1;
  for (let at = 1; at < times.length; at++) {
    if (!(Math.abs(times[at] - times[at - 1] - step) < 0.7 * step)) return at;
    if (drifting < 0 && Math.abs(times[at] - times[0] - at * step) > 0.75 * step) drifting = at;
  }
  return drifting;
}

/** Turns written times into seconds. With none, or with mere sample numbers, the lines above the header must give them. */
export function timing(
  table: Table,
  times: WrittenTimes | undefined,
  settings: TableSettings & WaveformSettings,
): Timing {
  const noted = notedTiming(table.metadata);
  const unit = settings.units?.time ?? times?.unit;
  const countsSamples = !unit && times?.step === 1 && (times.first === 0 || times.first === 1);
  if (!times || countsSamples) {
    const sampleInterval = settings.sampleInterval ?? noted.sampleInterval;
    if (sampleInterval) return { sampleInterval, startTime: noted.startTime };
    const remedy = `Set "sampleInterval" in seconds${times ? ', or "units.time" if the numbers are times' : ''}`;
    return untimed(table, 'The traces have no times or sample interval', remedy, 'sampleInterval');
  }

  const interval = settings.sampleInterval ?? (unit ? undefined : noted.sampleInterval);
  const factor = unit ? unitFactor('time', unit) : interval && interval / times.step;
  const inSeconds = (toSeconds: number): Timing => {
    const [sampleInterval, startTime] = [times.step, times.first].map((time) =>
      Number((time * toSeconds).toPrecision(12)),
    );
    return { sampleInterval, startTime };
  };
  const step = Number(times.step.toPrecision(6));
  const setUnit = 'Set "units.time" to s, ms or µs';
  if (factor && (interval || isWithin(times.step * factor, POSSIBLE_INTERVAL))) return inSeconds(factor);
  if (unit) {
    const reason = factor
      ? `A sample every ${step} ${unit} is not physically possible`
      : `"${unit}" is not a unit of time`;
    return untimed(table, reason, setUnit, 'units.time');
  }
  const fits = (each: string): boolean => isWithin(times.step * (unitFactor('time', each) as number), USUAL_INTERVAL);
  const inferred = times.step < USUAL_INTERVAL[0] ? 's' : ['s', 'ms', 'µs'].find(fits);
  if (!inferred) return untimed(table, `The times, in steps of ${step}, have no unit`, setUnit, 'units.time');
  const message = `${table.file} states no unit for its times. Their step of ${step} suits a seismic record only in ${inferred}; if that is wrong, set "units.time".`;
  return { ...inSeconds(unitFactor('time', inferred) as number), warning: { code: 'unit-inferred', message } };
}

export function notedTiming(metadata: Table['metadata']): { sampleInterval?: number; startTime: number } {
  const find = (pattern: RegExp): { key: string; value: number; unit: string } | undefined => {
    for (const [key, text] of Object.entries(metadata)) {
      const { name, unit } = splitHeading(key);
      const [, number = '', rest = ''] = /^([-+]?[\d.,]+(?:e[-+]?\d+)?)\s*(\S*)/i.exec(text) ?? [];
      const value = parseEither(number);
      if (pattern.test(name) && Number.isFinite(value))
        return { key, value, unit: unit || (/^\D/.test(rest) ? rest : '') };
    }
    return undefined;
  };
  const [interval, rate, start] = [INTERVAL_KEY, RATE_KEY, START_KEY].map(find);
  const seconds = (entry: typeof interval): number | undefined => {
    const factor = entry && unitFactor('time', entry.unit || 's');
    return entry && factor && Number((entry.value * factor).toPrecision(12));
  };
  const prefix = /^([kM]?)(hz|sa?\/s|sps)?$/i.exec(rate?.unit ?? '-')?.[1].toLowerCase();
  // Seismographs often say "sample rate" for the interval.
  const fromRate =
    rate && prefix !== undefined ? 1 / (rate.value * (prefix ? (prefix === 'k' ? 1e3 : 1e6) : 1)) : seconds(rate);
  const sampleInterval = [seconds(interval), fromRate].find(
    (value, at) =>
      value && isWithin(value, at === 0 && !interval?.unit ? [1e-10, USUAL_INTERVAL[1]] : POSSIBLE_INTERVAL),
  );
  const delay = start?.unit || Math.abs(start?.value ?? 0) < 1 ? (seconds(start) ?? 0) : 0;
  return { sampleInterval, startTime: start?.key.startsWith('pre') ? 0 - Math.abs(delay) : delay };
}

function untimed(table: Table, reason: string, remedy: string, setting: string): Timing {
  return { sampleInterval: NaN, startTime: 0, untimed: { file: table.file, reason, remedy, setting } };
}

function isWithin(value: number, [low, high]: number[]): boolean {
  return value >= low && value <= high;
}
