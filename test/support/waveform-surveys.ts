import { Random } from '../../shared/core/random.ts';
import { peakOf } from '../../shared/science/signal/filters.ts';
import { inverseSpectrum } from '../../shared/science/signal/spectrum.ts';
import { LayeredResponse } from '../../shared/studies/downhole/waveform/response/response.ts';
import { SHEET_SURVEY, sheetAndRecords } from './downhole-files.ts';
import type { SyntheticRecord } from './downhole-records.ts';
import { randomGround, SITE_KINDS } from './waveform-sites.ts';

const [SAMPLE_INTERVAL, SIZE, KEPT, START] = [5e-4, 1024, 768, -0.02];
const DECAY = 4 / (SIZE * SAMPLE_INTERVAL);
const REFERENCE = 100;
const FREQUENCIES = Array.from({ length: 240 }, (_, f) => f / (SIZE * SAMPLE_INTERVAL));

type Complex = [number, number];
/** A function of the Laplace variable s. */
type Filter = (s: Complex) => Complex;

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const over = (a: Complex, [c, d]: Complex): Complex => times(a, [c / (c * c + d * d), -d / (c * c + d * d)]);
const chain =
  (...filters: Filter[]): Filter =>
  (s) =>
    filters.reduce<Complex>((all, each) => times(all, each(s)), [1, 0]);
const delay =
  (seconds: number): Filter =>
  ([a, b]) => [Math.exp(-a * seconds) * Math.cos(b * seconds), -Math.exp(-a * seconds) * Math.sin(b * seconds)];
const derivative =
  (hertz: number): Filter =>
  ([a, b]) => [a / (2 * Math.PI * hertz), b / (2 * Math.PI * hertz)];
const oscillator =
  (hertz: number, damping: number): Filter =>
  (s) => {
    const x = derivative(hertz)(s);
    const [real, imaginary] = times(x, [x[0] + 2 * damping, x[1]]);
    return over([1, 0], [real + 1, imaginary]);
  };

function survey(seed: number, random: Random) {
  const isRough = Math.floor(seed / SITE_KINDS.length) % 2 === 1;
  const kind = SITE_KINDS[seed % SITE_KINDS.length];
  return {
    isRough,
    kind,
    ground: randomGround(kind, isRough, random),
    offset: Number(random.uniform(1.5, 3.5).toFixed(1)),
    spacing: [1, 1, 1.5, 2][random.integer(4)],
    deepest: 30,
    frequency: random.uniform(40, 80) * (kind === 'stiff' ? 1.4 : 1),
    ringing: random.uniform(0.2, 0.5),
    geophone: [10, 14, 28][random.integer(3)],
    tubeSpeed: random.uniform() < 0.5 ? random.uniform(450, 900) : 0,
    /** Of the deepest shear wave's peak over the noise. */
    clarity: 15 * 8 ** random.uniform(),
    jitter: random.uniform(5e-5, 3e-4),
    blows: ['left', 'right', 'vertical'],
  };
}

export type SurveySettings = ReturnType<typeof survey>;

/**
 * A synthetic field survey: the exact waves of a ringing plank through a geophone, with noise, hum, trigger jitter, a
 * turning tool and often a tube wave. In rough ones the blows differ, and the tool tilts and rings.
 */
export function waveformSurvey(seed: number, changes: Partial<SurveySettings> = {}) {
  const random = new Random('waveform survey', seed);
  const settings = { ...survey(seed, random), ...changes };
  const { ground, offset, spacing, deepest, isRough, tubeSpeed } = settings;
  const depths = Array.from({ length: Math.round(deepest / spacing) }, (_, i) =>
    Number(((i + 1) * spacing).toFixed(3)),
  );
  const layout = { offset, depths, frequencies: FREQUENCIES, decay: DECAY, reference: REFERENCE };
  const speeds = { slowest: Math.min(...ground.map(({ vs }) => vs)), fastest: Math.max(...ground.map(({ vp }) => vp)) };
  const response = new LayeredResponse(layout, speeds, 2.5).of(ground);
  const motion = (receiver: number, component: number, filter: Filter) =>
    traceOf((s, f) => {
      const at = 2 * ((3 * receiver + component) * FREQUENCIES.length + f);
      return times(filter(s), [response[at], response[at + 1]]);
    });
  const pulse = (hertz: number) =>
    chain(
      oscillator(hertz, settings.ringing),
      oscillator(1.8 * hertz, 0.8),
      derivative(hertz),
      derivative(settings.geophone),
      derivative(settings.geophone),
      oscillator(settings.geophone, 0.6),
    );
  const usual = pulse(settings.frequency);
  const noise = peakOf(motion(depths.length - 1, 0, usual)) / settings.clarity;
  const tubeSize = (random.uniform(0.5, 3) * peakOf(motion(depths.length >> 1, 1, usual))) / peakOf(traceOf(usual));
  const [pitch, downward, hum] = [random.uniform(1, 1.6), random.uniform(0.1, 0.4), random.uniform(0, 2) * noise];
  const records: SyntheticRecord[] = [];
  depths.forEach((depth, receiver) => {
    const bearing = random.uniform(0, 2 * Math.PI);
    const [tiltAcross, tiltAlong] = [0, 0].map(() => (isRough ? random.normal(0, 0.05) : 0));
    const coupling = isRough ? oscillator(random.uniform(180, 400), random.uniform(0.15, 0.35)) : chain();
    for (const blow of settings.blows) {
      const hertz =
        settings.frequency * (blow === 'vertical' ? pitch : 1) * Math.exp(isRough ? random.normal(0, 0.07) : 0);
      const source = chain(pulse(hertz), delay(random.normal(0, settings.jitter)));
      const force = Math.exp(random.normal(0, 0.2));
      const [push, press] = { left: [1, downward], right: [-1, downward] }[blow] ?? [0, 1];
      const [across, down, along] = [0, 1, 2].map((c) =>
        motion(receiver, c, c === 1 ? source : chain(source, coupling)),
      );
      const tube = traceOf(chain(source, delay(offset / ground[0].vp + depth / (tubeSpeed || 1))));
      const tubeShare = tubeSpeed ? tubeSize * Math.exp(-0.01 * depth) : 0;
      const channels = [0, 1, 2].map((channel) => {
        const [phase, turn] = [random.uniform(0, 2 * Math.PI), bearing + (channel * Math.PI) / 2];
        let drift = 0;
        return down.map((_, i) => {
          const [t, z, r] = [
            push * across[i],
            press * (down[i] + tubeShare * tube[i]),
            press * (along[i] + 0.15 * tubeShare * tube[i]),
          ];
          const seen =
            channel === 0
              ? z + tiltAcross * t + tiltAlong * r
              : Math.cos(turn) * (t - tiltAcross * z) + Math.sin(turn) * (r - tiltAlong * z);
          drift = 0.8 * drift + 0.6 * random.normal();
          return force * seen + noise * drift + hum * Math.sin(100 * Math.PI * i * SAMPLE_INTERVAL + phase);
        });
      });
      records.push({
        file: `${1001 + records.length}.dat`,
        depth,
        blow,
        channels,
        sampleInterval: SAMPLE_INTERVAL,
        startTime: START,
      });
    }
  });
  return {
    settings,
    records,
    survey: { ...SHEET_SURVEY, kind: 'downhole', name: `${settings.kind}-${seed}`, sourceOffset: offset },
    files: sheetAndRecords(records),
    truth: { layers: ground, referenceFrequency: REFERENCE },
  };
}

function traceOf(valueAt: (s: Complex, f: number) => Complex) {
  const [real, imaginary] = [0, 0].map(() => new Float64Array(SIZE / 2 + 1));
  FREQUENCIES.forEach((hertz, f) => {
    const s: Complex = [DECAY, 2 * Math.PI * hertz];
    const taper = Math.sin((Math.PI / 2) * Math.min(1, 3 * (1 - f / FREQUENCIES.length))) ** 2;
    [real[f], imaginary[f]] = times(times(valueAt(s, f), delay(-START)(s)), [taper, 0]);
  });
  return inverseSpectrum({ real, imaginary, size: SIZE }, KEPT).map(
    (value, i) => value * Math.exp(DECAY * i * SAMPLE_INTERVAL),
  );
}
