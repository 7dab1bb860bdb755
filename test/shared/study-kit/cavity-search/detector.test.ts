import { beforeAll, describe, expect, it } from 'vitest';
import { Random } from '../../../../shared/core/random.ts';
import { clamp, extent } from '../../../../shared/core/statistics.ts';
import type { Gather } from '../../../../shared/science/cavities/gather.ts';
import { flatteningWarnings } from '../../../../shared/study-kit/gathers/flattening.ts';
import { detectCavity, examine } from '../../../../shared/study-kit/cavity-search/detector.ts';
import type { Findings } from '../../../../shared/study-kit/cavity-search/findings.ts';
import { measure } from '../../../../shared/study-kit/cavity-search/records/measure.ts';
import { codesOf } from '../../../support/log-surveys.ts';
import { SMALL_SITE, survey } from '../../studies/crosshole/surveys.ts';

const [CAVITY] = SMALL_SITE.cavities;
const detect = (gathers: Gather[], stated = {}) => detectCavity(gathers, stated, SMALL_SITE.holeSpacing, 3);

let shaded: Gather[];
let intact: Gather[];
beforeAll(() => {
  shaded = survey({ ...SMALL_SITE, pointSource: true });
  intact = survey({ ...SMALL_SITE, cavities: [], pointSource: true });
});

function expectCavity({ cavities }: Findings) {
  expect(cavities).toHaveLength(1);
  expect(Math.abs(cavities[0].x - CAVITY.x)).toBeLessThan(0.3);
  expect(Math.abs(cavities[0].depth - CAVITY.depth)).toBeLessThan(0.1);
  expect(Math.abs(cavities[0].radius / CAVITY.radius - 1)).toBeLessThan(0.1);
}

/** Replaces these receivers' traces with faint noise. */
function deadened(gathers: Gather[], receivers: number[]): Gather[] {
  const random = new Random('dead');
  return gathers.map(({ source, stations }) => ({
    source,
    stations: stations.map((station, at) => {
      const signal = station.signals.vertical!;
      const samples = signal.samples.map(() => random.normal(0, Math.abs(signal.samples[3])));
      return receivers.includes(at) ? { ...station, signals: { vertical: { ...signal, samples } } } : station;
    }),
  }));
}

describe('with nothing stated', () => {
  it('finds a cavity, inside its region, and improves on the shadow estimate', () => {
    const findings = detect(shaded);
    expectCavity(findings);
    const [{ region, radius }] = findings.cavities;
    for (const key of ['x', 'depth', 'radius'] as const) {
      expect(region![key].low).toBeLessThan(CAVITY[key]);
      expect(region![key].high).toBeGreaterThan(CAVITY[key]);
    }
    expect(Math.abs(radius - CAVITY.radius)).toBeLessThan(Math.abs(findings.shadowEstimate!.radius - CAVITY.radius));
  });

  it('finds none in intact ground, and sees its 3-D spreading', () => {
    expect(detect(intact)).toMatchObject({ verdict: 'clear', cavities: [], shadowEstimate: null, warnings: [] });
    expect(measure(intact, {}).conditions.extraDecay).toBeCloseTo(0.5, 1);
  });

  it.each([
    ['vertical', ['vertical', 'inline'], 's'],
    ['horizontal', ['vertical', 'inline'], 'p'],
    ['explosive', ['vertical', 'inline'], 'p'],
    ['crossline', ['vertical', 'crossline'], 's'],
    ['vertical', ['pressure'], 'p'],
  ] as const)('recognises a %s source on %j', (direction, sensors, wave) => {
    const gathers = survey({
      ...SMALL_SITE,
      direction,
      sensors: [...sensors],
      sourceDepths: [30],
      cellsPerWavelength: 10,
    });
    expect(measure(gathers, {}).conditions).toMatchObject({ direction, wave });
  });
});

describe('velocities', () => {
  it('are within 2% where the wavelet is stated', () => {
    const { velocities } = measure(intact, { source: { wavelet: 'ricker', frequency: 1000 } });
    expect(velocities.length).toBeGreaterThan(4);
    for (const { vp, vs } of velocities) {
      expect(Math.abs(vs! / SMALL_SITE.vs - 1)).toBeLessThan(0.02);
      expect(Math.abs(vp! / SMALL_SITE.vp - 1)).toBeLessThan(0.04);
    }
  });

  it('bring a warning where the stated ground is wrong', () => {
    expect(codesOf(measure(intact, { ground: { vs: 1500 } }))).toContain('velocity-mismatch');
    expect(() => measure(intact, { ground: { vs: 20 } })).toThrow(/wavelengths long/);
  });
});

describe('awkward surveys', () => {
  it('measures acceleration, which has a higher frequency', () => {
    expectCavity(detect(shaded, { motion: 'acceleration' }));
    const [slow, fast] = (['displacement', 'acceleration'] as const).map(
      (motion) => measure(intact, { motion }).acoustics.pulse,
    );
    // From a Ricker line force, displacement goes as f^1.5·exp(−f²), and acceleration as f^3.5·exp(−f²).
    expect(fast.frequency / slow.frequency).toBeCloseTo(Math.sqrt(3.5 / 1.5), 0.5);
  });

  it('takes no run of dead channels for a shadow', () => {
    const { findings, measurement } = examine(deadened(intact, [10, 11, 12, 13]), {}, SMALL_SITE.holeSpacing, 3);
    expect(findings.verdict).toBe('clear');
    expect(codesOf(measurement)).toContain('bad-traces');
  });

  it('does not call the ground clear where a shadow could fall between the receivers', () => {
    const gapped = intact.map(({ source, stations }) => ({ source, stations: stations.toSpliced(7, 11) }));
    const { findings } = examine(gapped, {}, SMALL_SITE.holeSpacing, 0);
    expect([findings.verdict, codesOf(findings)]).toEqual(['inconclusive', ['string-gaps']]);
  });

  it.each([
    ['clipped', (value: number, peak: number) => clamp(value, -0.1 * peak, 0.1 * peak)],
    ['normalised', (value: number, _: number, own: number) => value / own],
  ])('does not call the ground clear from %s records', (_, change) => {
    const peakOf = (samples: ArrayLike<number>) => Math.max(...extent(samples).map(Math.abs));
    const shotsWith = (alter: typeof change) =>
      intact.map(({ source, stations }) => {
        const traces = stations.map(({ signals }) => signals.vertical!.samples);
        const peak = Math.max(...traces.map(peakOf));
        return traces.map((samples) => {
          const own = peakOf(samples);
          const trace = { scale: 1, samples: samples.map((value) => alter(value, peak, own)) };
          return { source, sensor: 'vertical', trace } as never;
        });
      });
    expect(flatteningWarnings(shotsWith((value: number) => value))).toEqual([]);
    const { findings } = examine(intact, {}, SMALL_SITE.holeSpacing, 0, flatteningWarnings(shotsWith(change)));
    expect([findings.verdict, codesOf(findings)]).toEqual(['inconclusive', ['amplitudes-flattened']]);
  });

  it('gives no cavity whose shadow fell on no receiver', () => {
    const findings = detect(shaded.map(({ source, stations }) => ({ source, stations: stations.toSpliced(7, 12) })));
    expect(findings).toMatchObject({ verdict: 'inconclusive', cavities: [] });
    expect(codesOf(findings)).toContain('string-gaps');
  });

  it('finds the cavity past dead channels', () => {
    expectCavity(detect(deadened(shaded, [2, 9, 16])));
  });

  it('reports no cavity in layered ground', () => {
    const layers = [
      { bottom: 29.3, factor: 1 },
      { bottom: 30.8, factor: 1.25 },
    ];
    const findings = detect(survey({ ...SMALL_SITE, cavities: [], layers }));
    expect(findings).toMatchObject({ cavities: [], shadowEstimate: null });
  });

  it('gives a warning and no cavity for two sources', () => {
    const findings = detect(shaded.slice(0, 2));
    expect(findings).toMatchObject({ verdict: 'inconclusive', cavities: [] });
    expect(codesOf(findings)).toContain('too-few-sources');
  });

  it('gives a warning and no cavity where the shadow runs off the string', () => {
    const findings = detect(shaded.map(({ source, stations }) => ({ source, stations: stations.slice(0, 15) })));
    expect(findings).toMatchObject({ verdict: 'inconclusive', cavities: [] });
    expect(codesOf(findings)).toContain('shadow-off-string');
  });

  it('does not call the ground clear where the string lies wholly in the shadow', () => {
    const findings = detect(shaded.map(({ source, stations }) => ({ source, stations: stations.slice(9, 17) })));
    expect(findings).toMatchObject({ verdict: 'inconclusive', cavities: [] });
    expect(codesOf(findings)).toContain('short-string');
  });
});
