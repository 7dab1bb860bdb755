import { evenly } from '../../../core/subsample.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { clean, type Clock } from '../input/records/clean.ts';
import type { RecordSettings } from '../input/records/fields.ts';
import type { Station } from '../input/records/prepare.ts';
import { project } from '../input/records/stack.ts';
import type { PreparedRecords } from '../picking/pick-records.ts';
import type { Blow, Gather } from './gather.ts';
import { RADIAL, TRANSVERSE, VERTICAL } from './response/response.ts';
import { bandLimit, spectrumOf, usualFrequency, within } from './spectra.ts';

/** Weighting the traces by exp(−DECAY·t/window) keeps what rings on after the window out of the fit. */
const DECAY = 1.5;
const MOST_FREQUENCIES = 64;

type Prepared = NonNullable<PreparedRecords[Wave]>;

export interface GatherSettings extends RecordSettings {
  sourceOffset: number;
  /** Of the S-wave at any depth, in seconds. */
  latestArrival: number;
  isWanted(wave: Wave, depth: number): boolean;
}

/** The spectra of the stacked shear blows, and of the vertical blows on the vertical and the radial. */
export function gatherRecords(shear: Prepared, vertical: Prepared | undefined, settings: GatherSettings): Gather {
  const [sStations, pStations] = [
    shear.stations.filter(({ depth }) => settings.isWanted('s', depth)),
    vertical?.stations.filter(({ depth }) => settings.isWanted('p', depth)) ?? [],
  ];
  const depths = [...new Set([...sStations, ...pStations].map(({ depth }) => depth))].sort((a, b) => a - b);
  const sampling = samplingFor(
    { ...shear, stations: sStations },
    vertical && { ...vertical, stations: pStations },
    settings,
  );
  const blowAt = ({ depth }: Station, wave: Wave, clock: Clock, traces: [number, Float64Array][]): Blow => ({
    wave,
    receiver: depths.indexOf(depth),
    traces: traces.map(([component, samples]) => ({ component, spectrum: spectrumOf(samples, clock, sampling) })),
  });
  const blows = sStations.map((station) => blowAt(station, 's', shear.clock, [[TRANSVERSE, inRecordUnits(station)]]));
  if (vertical) {
    const radials = radialTraces(vertical, pStations, sStations, settings);
    for (const station of pStations) {
      const blow = blowAt(station, 'p', vertical.clock, [[VERTICAL, inRecordUnits(station)]]);
      const radial = radials.get(station);
      // Some crews leave the horizontals off for vertical blows.
      if (radial?.samples.some((value) => value !== 0)) {
        blow.traces.push({ component: RADIAL, spectrum: spectrumOf(radial.samples, radial.clock, sampling) });
      }
      blows.push(blow);
    }
  }
  return { ...sampling, offset: settings.sourceOffset, depths, blows };
}

/** The usual frequency of a wave's records, to two figures. */
export function frequencyOf(wave: Prepared | undefined): number | null {
  const traces = evenly(wave?.stations ?? [], 15, 'middles').map(({ samples }) => samples);
  return (wave && Number(usualFrequency(traces, wave.clock).toPrecision(2))) || null;
}

const inRecordUnits = ({ samples, strength }: Station): Float64Array => samples.map((value) => value * strength);

function samplingFor(
  shear: Prepared,
  vertical: Prepared | undefined,
  { latestArrival, bandPass }: GatherSettings,
): Pick<Gather, 'window' | 'frequencies' | 'decay' | 'reference'> {
  const waves = vertical?.stations.length ? [shear, vertical] : [shear];
  const seen = ({ stations, clock }: Prepared, end: number): Float64Array[] =>
    evenly(stations, 15, 'middles').map(({ samples }) => within(samples, clock, { start: 0, end }));
  const dominant = usualFrequency(seen(shear, 3 * latestArrival), shear.clock);
  const recorded = waves.map(({ clock }) => clock.startTime + clock.count * clock.sampleInterval);
  const window = { start: -0.25 / dominant, end: Math.min(1.7 * latestArrival + 6 / dominant, ...recorded) };
  const step = 1 / (window.end - window.start);
  const limits = waves.map((wave) => bandLimit(seen(wave, window.end).slice(0, 8), wave.clock));
  const nyquist = waves.map(({ clock }) => 0.45 / clock.sampleInterval);
  const highest = Math.min(Math.max(...limits), 4 * dominant, bandPass?.high || Infinity, ...nyquist);
  const lowest = Math.max(dominant / 6, bandPass?.low ?? 0);
  const count = Math.max(0, Math.min(MOST_FREQUENCIES, Math.floor((highest - lowest) / step) + 1));
  const frequencies = Array.from({ length: count }, (_, f) => (Math.ceil(lowest / step) + f) * step);
  return { window, frequencies, decay: DECAY * step, reference: Number(dominant.toPrecision(2)) };
}

/** The radial is square to the shear blows' motion at the same place of the tool. */
function radialTraces(
  vertical: Prepared,
  stations: readonly Station[],
  shear: readonly Station[],
  settings: RecordSettings,
): Map<Station, { samples: Float64Array; clock: Clock }> {
  const pairs = stations.flatMap((station) => {
    const isHere = ({ depth, setup }: { depth: number; setup: number }): boolean =>
      depth === station.depth && setup === station.setup;
    const angle = shear.find(isHere)?.angle;
    const recordings = vertical.recordings
      .filter((recording) => isHere(recording) && station.records.includes(recording.name))
      .flatMap((recording) => (recording.across ? { ...recording, along: recording.across } : []));
    return angle === undefined || recordings.length === 0 ? [] : { station, angle, recordings, isHere };
  });
  if (pairs.length === 0) return new Map();
  const { recordings, clock } = clean(
    pairs.flatMap((pair) => pair.recordings),
    settings,
  );
  return new Map(
    pairs.flatMap(({ station, angle, isHere }) => {
      const blows = recordings.filter((recording) => isHere(recording) && !recording.isPartial);
      const radials = blows.map(({ along }) => project(along, angle + Math.PI / 2));
      const samples = radials[0]?.map((_, i) => radials.reduce((total, each) => total + each[i], 0) / radials.length);
      return samples ? [[station, { samples, clock }] as const] : [];
    }),
  );
}
