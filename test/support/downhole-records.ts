import { travelTime } from '../../shared/science/travel-times/rays.ts';

import { Random } from '../../shared/core/random.ts';
import { inverseSpectrum, spectrum, transformSize } from '../../shared/science/signal/spectrum.ts';
import { ALLUVIUM, depthsTo, randomLayers, velocityAt } from './downhole-sites.ts';

const TURN = 2 * Math.PI;

/** Of cycles since the onset. */
export const WAVELETS = {
  sine: (u: number) => (u < 1 ? Math.sin(TURN * u) : 0),
  damped: (u: number) => Math.exp(-1.2 * u) * Math.sin(TURN * u),
  ringing: (u: number) => 2.5 * u * Math.exp(-u) * Math.sin(TURN * u),
  berlage: (u: number) => 12 * u * u * Math.exp(-2.5 * u) * Math.sin(TURN * u),
  ricker: (u: number) => (1 - 2 * (Math.PI * (u - 1)) ** 2) * Math.exp(-((Math.PI * (u - 1)) ** 2)),
};

export const PLAIN_SURVEY = {
  seed: 1,
  layers: ALLUVIUM,
  depths: depthsTo(20),
  sourceOffset: 2,
  wavelet: 'damped' as keyof typeof WAVELETS,
  frequency: 80,
  damping: 0.01,
  sampleInterval: 2.5e-4,
  startTime: -0.01,
  /** Standard deviation of white noise, hum's amplitude and swell's, as shares of the deepest shear wave. */
  noise: 0.02,
  hum: 0,
  humFrequency: 50,
  swell: 0,
  /** Standard deviation of each blow's trigger time. */
  jitter: 0,
  turns: false,
  blows: ['left', 'right'] as ('left' | 'right' | 'vertical')[],
  /** A second receiver this far below the first, on channels 4 to 6. */
  below: 0,
};

export type SyntheticSettings = typeof PLAIN_SURVEY;

export interface SyntheticRecord {
  file: string;
  depth: number;
  blow: string;
  /** Vertical, then the two horizontals. */
  channels: Float64Array[];
  sampleInterval: number;
  startTime: number;
}

/**
 * Ray synthetics with constant-Q damping, whose velocities hold at the wavelet's frequency. Beside the direct wave
 * they have a P-wave and an SV-wave that do not reverse, a reflection and a tube wave.
 */
export function syntheticRecords(changes: Partial<SyntheticSettings> = {}) {
  const settings = { ...PLAIN_SURVEY, ...changes };
  const { layers, depths, sourceOffset, frequency, sampleInterval, startTime } = settings;
  const random = new Random('records', settings.seed);
  const pLayers = layers.map((layer) => ({ ...layer, velocity: layer.velocity * (layer.top === 0 ? 2 : 3.2) }));
  const sTime = (depth: number) => travelTime(layers, sourceOffset, depth);
  const pTime = (depth: number) => travelTime(pLayers, sourceOffset, depth);
  const deepest = depths.at(-1)! + settings.below;
  const count = Math.ceil((1.3 * sTime(deepest) + 8 / frequency - startTime) / sampleInterval);
  const pulse = pulses(settings, count);
  const spreading = (depth: number) => 1 / Math.hypot(sourceOffset, depth);
  const faintest = Math.max(...pulse(sTime(deepest), 1).map(Math.abs)) * spreading(deepest);

  const receive = (depth: number, blow: string, angle: number, late: number, force: number) => {
    const [s, p] = [pulse(sTime(depth) + late, 1), pulse(pTime(depth) + late, 1.6)];
    const echo = pulse(sTime(depth) + late + 2 / frequency + (2 * (deepest - depth)) / velocityAt(layers, depth), 1);
    const tube = pulse(pTime(depth) + late + 1 / frequency + depth / 700, 0.7);
    const slant = sourceOffset * spreading(depth);
    const push = { left: 1, right: -1 }[blow] ?? 0;
    const down = push === 0 ? 1 : 0.25;
    const gain = force * spreading(depth);
    const transverse = s.map((value, i) => gain * push * (value + 0.2 * echo[i]));
    const radial = s.map((value, i) => gain * down * (slant * p[i] + 0.5 * value));
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [
      p.map((value, i) => gain * down * (Math.sqrt(1 - slant ** 2) * value + 1.5 * slant * s[i] + 0.8 * tube[i])),
      transverse.map((value, i) => cos * value - sin * radial[i]),
      transverse.map((value, i) => sin * value + cos * radial[i]),
    ];
  };
  const disturb = (samples: Float64Array) => {
    const [humPhase, swellPhase, offset] = [random.uniform(0, TURN), random.uniform(0, TURN), random.normal()];
    return samples.map((value, i) => {
      const mains = TURN * settings.humFrequency * i * sampleInterval + humPhase;
      const hum = settings.hum * (Math.sin(mains) + 0.3 * Math.sin(3 * mains));
      const swell = settings.swell * Math.sin((TURN * frequency * i * sampleInterval) / 13 + swellPhase);
      return value + faintest * (random.normal(0, settings.noise) + hum + swell + offset);
    });
  };

  const records: SyntheticRecord[] = [];
  for (const depth of depths) {
    const angle = settings.turns ? random.uniform(0, TURN) : 0.4;
    for (const blow of settings.blows) {
      const [late, force] = [random.normal(0, settings.jitter), random.uniform(0.7, 1.3)];
      const receivers = settings.below ? [depth, depth + settings.below] : [depth];
      const channels = receivers.flatMap((own) => receive(own, blow, angle, late, force)).map(disturb);
      records.push({ file: `${1001 + records.length}.sg2`, depth, blow, channels, sampleInterval, startTime });
    }
  }
  return { records, sTime, pTime, settings };
}

/** The wavelet, `pitch` times higher, after travelling for a time. */
function pulses({ wavelet, frequency, damping, sampleInterval, startTime }: SyntheticSettings, count: number) {
  const size = transformSize(2 * count);
  const sources = new Map<number, ReturnType<typeof spectrum>>();
  return (time: number, pitch: number) => {
    if (time - startTime > count * sampleInterval) return new Float64Array(count);
    const own = pitch * frequency;
    if (!sources.has(pitch)) {
      sources.set(pitch, spectrum(new Float64Array(size).map((_, i) => WAVELETS[wavelet](own * i * sampleInterval))));
    }
    const source = sources.get(pitch)!;
    const [real, imaginary] = [new Float64Array(size / 2 + 1), new Float64Array(size / 2 + 1)];
    for (let k = 1; k < size / 2; k++) {
      const f = k / (size * sampleInterval);
      const phase = -TURN * f * (time * (f / own) ** ((-2 * damping) / Math.PI) - startTime);
      const gain = Math.exp(-TURN * f * damping * Math.abs(time));
      real[k] = gain * (source.real[k] * Math.cos(phase) - source.imaginary[k] * Math.sin(phase));
      imaginary[k] = gain * (source.real[k] * Math.sin(phase) + source.imaginary[k] * Math.cos(phase));
    }
    return inverseSpectrum({ real, imaginary, size }, count);
  };
}

/** A site and a way of surveying it, all drawn at random. */
export function randomSurvey(seed: number): SyntheticSettings {
  const random = new Random('survey', seed);
  const oneOf = <T>(...choices: T[]) => choices[random.integer(choices.length)];
  const spacing = oneOf(0.5, 1, 1, 1.5, 2, 3);
  const depths = depthsTo(Math.max(14, spacing * (10 + random.integer(15))), spacing);
  const frequency = 35 * 5 ** random.uniform();
  return {
    ...PLAIN_SURVEY,
    seed,
    depths,
    frequency,
    layers: randomLayers(random, depths.at(-1)!),
    sourceOffset: random.uniform(1, 4),
    wavelet: oneOf(...(Object.keys(WAVELETS) as (keyof typeof WAVELETS)[])),
    damping: random.uniform(0.002, 0.02),
    sampleInterval: 1 / (frequency * oneOf(16, 30, 60)),
    startTime: oneOf(0, -0.01, -0.02),
    noise: 0.01 * 20 ** random.uniform(),
    hum: oneOf(0, 0, 0.2, 1),
    humFrequency: oneOf(50, 60, 59.9),
    swell: oneOf(0, 0, 0, 0.5),
    jitter: oneOf(0, 0, 1e-4),
    turns: oneOf(true, false),
    blows: oneOf<SyntheticSettings['blows']>(
      ['left', 'right', 'vertical'],
      ['left', 'right', 'vertical'],
      ['left', 'vertical'],
      ['left', 'left', 'right', 'right'],
    ),
  };
}
