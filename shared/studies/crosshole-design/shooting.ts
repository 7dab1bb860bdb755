import type { Random } from '../../core/random.ts';
import { extent } from '../../core/statistics.ts';
import type { Gather, Signal } from '../../science/cavities/gather.ts';
import type { Sensor, SourceDirection } from '../../science/cavities/types.ts';
import type { Ground, Pulse, WaveModel } from '../../science/waves/model.ts';
import { simulate } from '../../science/waves/simulate.ts';
import { COMPONENTS, forceOf } from '../../study-kit/cavity-search/grid-solver.ts';

/** Sources in a plumb hole at x = 0, and one string of receivers in another. */
export interface Spread {
  holeSpacing: number;
  sourceDepths: readonly number[];
  receiverDepths: readonly number[];
  source: Pulse & { direction: SourceDirection };
  sensors: readonly Sensor[];
  duration: number;
}

const SAMPLES_PER_PERIOD = 16;

/** The records of a survey shot through this ground by one of the grid solvers, free of noise. */
export function shoot(ground: Ground, spread: Spread, solver: WaveModel['solver'] = 'fd'): Gather[] {
  const { direction, frequency } = spread.source;
  return spread.sourceDepths.map((depth) => {
    const { traces, sampleInterval } = simulate({
      ground,
      source: { ...spread.source, direction: forceOf(direction), x: 0, depth },
      receivers: spread.receiverDepths.map((at) => ({ x: spread.holeSpacing, depth: at })),
      duration: spread.duration,
      top: 'absorbing',
      pressure: spread.sensors.includes('pressure'),
      solver,
    });
    const stride = Math.max(1, Math.floor(1 / (SAMPLES_PER_PERIOD * frequency * sampleInterval)));
    const recorded = (samples: Float32Array): Signal => ({
      samples: Float64Array.from(samples.filter((_, i) => i % stride === 0)),
      sampleInterval: stride * sampleInterval,
      startTime: 0,
    });
    const stations = traces.map((trace) => ({
      receiver: { x: trace.x, y: 0, depth: trace.depth },
      signals: Object.fromEntries(spread.sensors.map((sensor) => [sensor, recorded(trace[COMPONENTS[sensor]])])),
    }));
    return { source: { x: 0, y: 0, depth }, stations };
  });
}

/**
 * What the field adds. `noise` is the standard deviation of white noise over each shot's largest sample, and `coupling`
 * that of the logarithm of each receiver's gain. Shots differ in strength.
 */
export function roughen(
  gathers: readonly Gather[],
  { noise, coupling }: { noise: number; coupling: number },
  random: Random,
): Gather[] {
  const gains = gathers[0].stations.map(() => Math.exp(random.normal(0, coupling)));
  return gathers.map(({ source, stations }) => {
    const strength = Math.exp(random.normal(0, 0.2));
    const extremes = stations.flatMap(({ signals }) =>
      Object.values(signals).flatMap(({ samples }) => extent(samples)),
    );
    const level = noise * extent(extremes.map(Math.abs))[1];
    const roughened = stations.map(({ receiver, signals }, at) => {
      const entries = Object.entries(signals).map(([sensor, signal]) => {
        const samples = signal.samples.map((value) => strength * (gains[at] * value + random.normal(0, level)));
        return [sensor, { ...signal, samples }];
      });
      return { receiver, signals: Object.fromEntries(entries) };
    });
    return { source, stations: roughened };
  });
}
