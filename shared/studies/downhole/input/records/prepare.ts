import { median, robustDeviation } from '../../../../core/statistics.ts';
import { evenly } from '../../../../core/subsample.ts';
import type { GatherTrace } from '../../../../science/picking/gather.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import type { RecordFlag } from '../../../../science/picking/types.ts';
import { bandPass, type Band } from '../../../../science/signal/filters.ts';
import { usualPeriod } from '../../../../science/signal/levels.ts';
import { clarityOf, measureBlow, strongestMotion, type MeasuredBlow } from './blows.ts';
import type { CleanRecording, Clock } from './clean.ts';
import { flagOn } from './flags.ts';
import { combine, stackBlows, type Stack } from './stack.ts';
import { placeBlows, screenBlows, statedDirection, type PlacedBlow } from './station.ts';

export interface Station extends Stack, GatherTrace {
  samples: Float64Array;
  scale: number;
  setup: number;
  records: string[];
}

export interface Prepared {
  /** Down the hole. */
  stations: Station[];
  /** The tool turned freely between depths. */
  turns: boolean;
  flags: RecordFlag[];
}

/** One trace for each receiver at each place of the tool, from one wave's cleaned recordings. */
export function prepare(recordings: readonly CleanRecording[], clock: Clock, band?: Band): Prepared {
  const flags: RecordFlag[] = [];
  const sorted = recordings.toSorted((a, b) => a.depth - b.depth || a.setup - b.setup);
  const period = strongestPeriod(sorted, clock, band);
  const measured = groups(
    sorted.map((recording) => measureBlow(recording, period)),
    ({ recording }) => `${recording.depth} ${recording.setup}`,
  );
  const screened = measured.map((blows) => screenBlows(blows, flags));
  flagNoisy(screened, flags);
  const trustLabels = isRuledByUnreversedMotion(screened, period);
  const placed = screened.map((blows) => placeBlows(blows, period, trustLabels, flags));
  const jitter = triggerJitter(placed);
  let lastAngle = 0;
  const stations = placed.map((given, index): Station => {
    const { blows, uncertainty } = settleTrigger(placed, index, Math.max(period / 4, 5 * jitter), flags);
    const stack = stackBlows(blows, period, lastAngle);
    lastAngle = stack.angle;
    const { depth, setup } = given[0].recording;
    const timingError = clock.sampleInterval * Math.hypot(jitter / Math.sqrt(blows.length), uncertainty);
    return { ...stack, depth, setup, timingError, records: blows.map(({ recording }) => recording.name) };
  });
  flagUnpaired(stations, flags);
  const swings = stations.slice(1).map(({ angle }, i) => Math.abs(angle - stations[i].angle));
  return { stations, turns: swings.filter((swing) => swing > Math.PI / 4).length > swings.length / 8, flags };
}

function strongestPeriod(recordings: readonly CleanRecording[], clock: Clock, band?: Band): number {
  const strongest = evenly(recordings, 7, 'middles').map(({ along }) => {
    const seen = along.map((samples) => (band ? bandPass(samples, clock.sampleInterval, band) : samples));
    const strengths = seen.map((samples) => strongestMotion([samples], 8).strength);
    return seen[strengths.indexOf(Math.max(...strengths))];
  });
  return usualPeriod(strongest);
}

/** A record that is kept, but is far noisier than those above and below it. */
function flagNoisy(stations: readonly MeasuredBlow[][], flags: RecordFlag[]): void {
  stations.forEach((blows, index) => {
    const usual = median(
      stations
        .slice(Math.max(0, index - 2), index + 3)
        .flat()
        .map(clarityOf),
    );
    for (const blow of blows.filter((own) => clarityOf(own) < Math.min(12, usual / 4))) {
      flags.push(flagOn(blow.recording, 'noisy', `Its signal is only ${clarityOf(blow).toFixed(1)} times its noise.`));
    }
  });
}

/** Whether a tube wave or the like outweighs the shear wave. If next to nothing reverses, the labels are wrong instead. */
function isRuledByUnreversedMotion(stations: readonly MeasuredBlow[][], period: number): boolean {
  const ratios = evenly(stations, 15, 'middles').flatMap((blows) => {
    const pair = [1, -1].map((direction) => blows.find((blow) => statedDirection(blow) === direction));
    if (!pair[0] || !pair[1]) return [];
    const scaled = pair.map((blow) => blow?.filtered.map((samples) => samples.map((value) => value / blow.strength)));
    return strongestMotion(combine(scaled, -1), period).strength / strongestMotion(combine(scaled, 1), period).strength;
  });
  return ratios.length > 0 && median(ratios) > 0.12 && median(ratios) < 1.2;
}

/** One standard deviation of a blow's trigger time, in samples, from the lags between blows at one station. */
function triggerJitter(stations: readonly PlacedBlow[][]): number {
  const gaps = stations.flatMap((blows) => blows.slice(1).map(({ lag }, i) => lag - blows[i].lag));
  return gaps.length > 0 ? robustDeviation([...gaps, ...gaps.map((gap) => -gap)]) / Math.SQRT2 : 0;
}

/** Blows that triggered late or early are moved onto the others. Of only two, the one that suits the next depths is believed. */
function settleTrigger(
  stations: readonly PlacedBlow[][],
  index: number,
  tolerance: number,
  flags: RecordFlag[],
): { blows: PlacedBlow[]; uncertainty: number } {
  let blows = stations[index];
  let uncertainty = 0;
  if (blows.length === 2 && Math.abs(blows[0].lag - blows[1].lag) > tolerance) {
    const expected = peakFromNeighbours(stations, index);
    const miss = ({ lag }: PlacedBlow): number => Math.abs(blows[0].peak + lag - blows[0].lag - expected);
    const believed = miss(blows[1]) < miss(blows[0]) ? blows[1] : blows[0];
    uncertainty = Math.abs(believed.lag) / 2;
    blows = blows.map((blow) => ({ ...blow, lag: blow.lag - believed.lag }));
  }
  for (const { recording, lag } of blows.filter((blow) => Math.abs(blow.lag) > tolerance)) {
    const message = `Its wave comes ${lag > 0 ? 'later' : 'earlier'} than the other blows' at its depth, and was moved onto them.`;
    flags.push(flagOn(recording, 'trigger', message));
  }
  return { blows, uncertainty };
}

function peakFromNeighbours(stations: readonly PlacedBlow[][], index: number): number {
  const first = Math.max(0, Math.min(index - 1, stations.length - 3));
  const [a, b] = stations
    .slice(first, first + 3)
    .filter((blows) => blows !== stations[index])
    .map(([blow]) => blow);
  const [own] = stations[index];
  if (!b || a.recording.depth === b.recording.depth) return a?.peak ?? own.peak;
  const share = (own.recording.depth - a.recording.depth) / (b.recording.depth - a.recording.depth);
  return a.peak + share * (b.peak - a.peak);
}

function flagUnpaired(stations: readonly Station[], flags: RecordFlag[]): void {
  const lone = stations.filter(({ left, right }) => !left || !right);
  if (lone.length >= stations.length / 2) return;
  for (const { depth } of lone) {
    flags.push({
      code: 'unpaired',
      wave: 's',
      depth,
      message: 'Only one blow direction is left here, and it was picked alone.',
    });
  }
}
