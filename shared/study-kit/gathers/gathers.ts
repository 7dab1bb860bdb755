import { InputError, type Warning } from '../../core/errors.ts';
import { extent, median } from '../../core/statistics.ts';
import type { Position, Trace } from '../../core/trace.ts';
import type { Waveforms } from '../../formats/types.ts';
import type { Gather, Signal, Station } from '../../science/cavities/gather.ts';
import { dot } from '../../science/signal/correlation.ts';
import { listDepths } from '../cavity-search/records/record-warnings.ts';
import type { GatherSurvey } from './fields.ts';
import type { Holes } from './holes.ts';
import { flatteningWarnings, isClipped } from './flattening.ts';
import { layOut, type PlacedTrace } from './layout.ts';

export interface Records {
  gathers: Gather[];
  holeSpacing: number;
  /** What has been done to the traces that could have erased a shadow. */
  damage: Warning[];
  warnings: Warning[];
}

const FEWEST_SAMPLES = 16;

/** Sorts traces into one gather for each source position. Repeats are stacked, and blank traces left out. */
export function gatherTraces(files: readonly Waveforms[], survey: GatherSurvey, holes: Holes): Records {
  const { traces, holeSpacing, warnings } = layOut(files, survey);
  const live = traces.filter(({ trace }) => isLive(trace));
  if (live.length === 0) {
    throw new InputError({
      file: files[0].file,
      reason: 'Every trace is blank',
      remedy: 'Check that these are the field records',
    });
  }
  const report = (code: string, found: PlacedTrace[], text: string): void => {
    const where = `receivers at ${listDepths(found.map(({ receiver }) => receiver.depth))}`;
    if (found.length > 0) warnings.push({ code, message: `${text}: ${found.length} (${where}).` });
  };
  report(
    'dead-traces',
    traces.filter(({ trace }) => !isLive(trace)),
    'Traces left out as blank or not numbers',
  );
  report(
    'clipped-traces',
    live.filter(({ trace }) => isClipped(trace)),
    'Clipped traces, which read too weak and may hide or mimic a shadow',
  );
  const shots = groupByPlace(live, 'source');
  const repeated = shots.filter((shot) => shot.some(({ record }) => record !== shot[0].record));
  if (repeated.length > 0) {
    warnings.push({
      code: 'records-merged',
      message: `Several records share the sources at ${listDepths(repeated.map(([{ source }]) => source.depth))}. They are taken as shots of equal strength, and repeats at one receiver are stacked with their polarity matched.`,
    });
  }
  const gathers = shots.map((shot) => ({
    source: holes.source(shot[0].source),
    stations: groupByPlace(shot, 'receiver').map((station) => stationOf(station, holes, files[0].file)),
  }));
  return { gathers, holeSpacing, damage: flatteningWarnings(shots), warnings };
}

function groupByPlace(traces: readonly PlacedTrace[], end: 'source' | 'receiver'): PlacedTrace[][] {
  const keyOf = ({ x, y, depth }: Position): string => [x, y, depth].map((value) => Math.round(1000 * value)).join();
  const groups = new Map<string, PlacedTrace[]>();
  for (const trace of traces) {
    const group = groups.get(keyOf(trace[end])) ?? [];
    group.push(trace);
    groups.set(keyOf(trace[end]), group);
  }
  return [...groups.values()].sort(([a], [b]) => a[end].depth - b[end].depth);
}

function stationOf(traces: readonly PlacedTrace[], holes: Holes, file: string): Station {
  const signals: Station['signals'] = {};
  for (const sensor of new Set(traces.map((trace) => trace.sensor))) {
    const repeats = traces.filter((trace) => trace.sensor === sensor);
    if (repeats.some(({ record, trace }, at) => at > 0 && record === repeats[0].record && !trace.component)) {
      throw new InputError({
        file,
        reason: `One record has several unnamed channels at ${repeats[0].receiver.depth} m`,
        remedy: 'Name the component of each in channels, such as ["vertical", "inline", "crossline"]',
        setting: 'channels',
      });
    }
    signals[sensor] = stacked(repeats.map(({ trace }) => signalOf(trace)));
  }
  return { receiver: holes.receiver(traces[0].receiver), signals };
}

function signalOf({ samples, scale, sampleInterval, startTime }: Trace): Signal {
  const offset = median(samples);
  return { samples: Float64Array.from(samples, (value) => (value - offset) * scale), sampleInterval, startTime };
}

/** A repeat on another time axis cannot be added, so the first stands for it. */
function stacked([first, ...rest]: readonly Signal[]): Signal {
  const alike = rest.filter(
    (signal) =>
      signal.sampleInterval === first.sampleInterval &&
      signal.startTime === first.startTime &&
      signal.samples.length === first.samples.length,
  );
  const signs = alike.map(({ samples }) => Math.sign(dot(first.samples, samples)));
  const samples = first.samples.map(
    (value, i) =>
      alike.reduce((total, signal, at) => total + signs[at] * signal.samples[i], value) / (alike.length + 1),
  );
  return { ...first, samples };
}

function isLive({ samples, scale, auxiliary }: Trace): boolean {
  const [least, greatest] = extent(samples);
  return (
    !auxiliary && samples.length >= FEWEST_SAMPLES && scale !== 0 && greatest > least && samples.every(Number.isFinite)
  );
}
