import { InputError, type Warning } from '../../../core/errors.ts';
import { median } from '../../../core/statistics.ts';
import type { Gather } from '../../../science/cavities/gather.ts';
import { stackPulse, type Pulse } from '../../../science/cavities/pulse.ts';
import type { Acoustics } from '../../../science/cavities/scattering/simulator.ts';
import { inSection } from '../../../science/cavities/section.ts';
import type { Conditions, Origin, Point, VelocityRow } from '../../../science/cavities/types.ts';
import { measureAmplitudes } from './amplitudes.ts';
import { recordedFrequency, traceRays, type Ray } from './arrivals.ts';
import type { Amplitude } from './bad-traces.ts';
import { choosePolarisation, type Polarisation } from './polarisation.ts';
import { recordWarnings } from './record-warnings.ts';
import { MOTIONS, type Stated } from './stated.ts';
import { timePulse, type Timing } from './timing.ts';
import { raySpeeds, velocityRows, withoutEchoes, type Speeds } from './velocities.ts';

/** One source's shadow curve. Amplitudes and noise are ratios to the cavity-free reference. */
export interface MeasuredFan {
  source: Point;
  receivers: Point[];
  ratios: number[];
  noise: number[];
  travelTimes: number[];
}

export interface Measurement {
  conditions: Conditions;
  acoustics: Acoustics;
  /** The standard deviation of the logarithm of each of its velocities. */
  uncertainty: Record<'vp' | 'vs', number>;
  fans: MeasuredFan[];
  /** The same rays, with their traces. */
  amplitudes: Amplitude[][];
  velocities: VelocityRow[];
  warnings: Warning[];
}

export class NoArrivalsError extends InputError {}

/** Rays dimmer than this have gone round something, so their times say little of the ground. */
const [CLEAR_RAY, DARK_RAY] = [0.8, 0.6];
/** Relative standard deviations of a velocity. */
const UNCERTAINTY: Record<Origin, number> = { stated: 0.02, measured: 0.02, assumed: 0.12 };
const USUAL_VP_OVER_VS = Math.sqrt(3);

/** From records to shadow curves and velocities. A first pass finds the shadows, and a second times the rays outside them. */
export function measure(gathers: readonly Gather[], stated: Stated): Measurement {
  const polarisation = choosePolarisation(gathers, stated);
  const { wave, sensor, direction } = polarisation;
  const recorded = stated.recordedMotion ?? 'velocity';
  const order = MOTIONS.indexOf(stated.motion ?? recorded) - MOTIONS.indexOf(recorded);
  const frequency = recordedFrequency(gathers, sensor, order);
  const rays = traceRays(gathers, polarisation, frequency, order);
  const strong = strongestThird(rays);
  const roughTiming = timePulse(strong, wave, frequency, stated);
  const roughSpeeds = raySpeeds(strong, wave, roughTiming);
  if (roughSpeeds[wave].length === 0) throw noArrivals(sensor);
  const pulse = pulseOf(strong, frequency);
  const rough = { wave, sensor, direction, pulse, ...groundOf(roughSpeeds, polarisation, stated).velocities };
  const firstLook = measureAmplitudes(rays, rough, roughTiming.delays.main, stated);

  const unfit = new Set([...firstLook.fans.flatMap(shadowedRays), ...firstLook.bad, ...firstLook.cutShort]);
  const lit = rays.filter((ray) => ray.main && !unfit.has(ray));
  const clear = lit.length > 0 ? lit : strong;
  const timing = timePulse(clear, wave, frequency, stated);
  const speeds = raySpeeds(clear, wave, timing);
  if (speeds[wave].length === 0) throw noArrivals(sensor);
  const dark = firstLook.fans.flat().filter(({ ratio }) => ratio < DARK_RAY);
  const second = wave === 's' ? 'p' : 's';
  speeds[second] = withoutEchoes(speeds[second], new Set(dark.map(({ ray }) => ray.gather)));
  const { velocities, origins } = groundOf(speeds, polarisation, stated);
  const acoustics = { ...rough, ...velocities };
  const amplitudes = measureAmplitudes(rays, acoustics, timing.delays.main, stated);
  const conditions: Conditions = {
    ...{ wave, sensor, direction, frequency, ...velocities },
    origins: { ...origins, direction: polarisation.origin },
    pulseDelay: timing.delays.main,
    delayEstimates: timing.estimates,
    extraDecay: amplitudes.extraDecay,
  };
  const rows = velocityRows(speeds, timing);
  return {
    conditions,
    acoustics,
    uncertainty: { vp: uncertaintyOf(origins.vp, speeds.p, timing), vs: uncertaintyOf(origins.vs, speeds.s, timing) },
    fans: measuredFans(amplitudes.fans, timing.delays.main),
    amplitudes: amplitudes.fans,
    velocities: rows,
    warnings: [...timing.warnings, ...recordWarnings({ conditions, stated, speeds, rows, amplitudes })],
  };
}

export function measuredFans(fans: readonly Amplitude[][], delay: number): MeasuredFan[] {
  return fans.map((fan) => ({
    source: inSection(fan[0].ray.source),
    receivers: fan.map(({ ray }) => inSection(ray.receiver)),
    ratios: fan.map(({ ratio }) => ratio),
    noise: fan.map(({ noise }) => noise),
    travelTimes: fan.map(({ time }) => time - delay),
  }));
}

/** The dim rays, and all between the darkest of them, since the bright middle of a W has gone round the cavity too. */
function shadowedRays(fan: readonly Amplitude[]): Ray[] {
  const dark = fan.map(({ ratio }) => ratio < DARK_RAY);
  const [first, last] = [dark.indexOf(true), dark.lastIndexOf(true)];
  return fan.filter(({ ratio }, at) => ratio < CLEAR_RAY || (at > first && at < last)).map(({ ray }) => ray);
}

/** Of each source's rays with an arrival. They stand for the unshadowed ones until the shadows are known. */
function strongestThird(rays: readonly Ray[]): Ray[] {
  const strength = ({ main, envelope }: Ray): number => (main?.signalToNoise ?? 0) * envelope.noise;
  return [...new Set(rays.map(({ gather }) => gather))].flatMap((gather) => {
    const heard = rays.filter((ray) => ray.gather === gather && ray.main).sort((a, b) => strength(b) - strength(a));
    return heard.slice(0, Math.ceil(heard.length / 3));
  });
}

function pulseOf(rays: readonly Ray[], frequency: number): Pulse {
  const stride = Math.ceil(rays.length / 40);
  const arrivals = rays.flatMap(({ signal, main }, at) =>
    main && at % stride === 0 ? [{ signal, time: main.time }] : [],
  );
  return stackPulse(arrivals, frequency);
}

function groundOf(
  speeds: Speeds,
  { wave }: Polarisation,
  { ground }: Stated,
): { velocities: Record<'vp' | 'vs', number>; origins: Record<'vp' | 'vs', Origin> } {
  const known = (given: number | undefined, seen: Speeds['p']): [number, Origin] | null => {
    if (given) return [given, 'stated'];
    return seen.length > 0 ? [median(seen.map(({ velocity }) => velocity)), 'measured'] : null;
  };
  let [p, s] = [known(ground?.vp, speeds.p), known(ground?.vs, speeds.s)];
  const main = (wave === 'p' ? p : s)?.[0] ?? 0;
  const possible = p && s && p[0] > 1.3 * s[0];
  if (!s || (wave === 'p' && !possible)) s = [main / USUAL_VP_OVER_VS, 'assumed'];
  if (!p || (wave === 's' && !possible)) p = [main * USUAL_VP_OVER_VS, 'assumed'];
  return { velocities: { vp: p[0], vs: s[0] }, origins: { vp: p[1], vs: s[1] } };
}

function uncertaintyOf(origin: Origin, speeds: Speeds['p'], { deviation }: Timing): number {
  const fromTiming = origin === 'measured' ? deviation / median(speeds.map(({ travelTime }) => travelTime)) : 0;
  return Math.hypot(UNCERTAINTY[origin], fromTiming);
}

function noArrivals(sensor: string): InputError {
  return new NoArrivalsError({
    file: 'survey.json',
    place: 'traces',
    reason: `No wave stands clear of the noise on the ${sensor} traces after the source has fired`,
    remedy: 'Check the component, the delay and the stated source, or stack more shots',
    setting: 'traces',
  });
}
