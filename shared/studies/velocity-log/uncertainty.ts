import { Random } from '../../core/random.ts';
import { median, sum } from '../../core/statistics.ts';
import { evenly } from '../../core/subsample.ts';
import { byMethod, inputsOf, METHODS, type InputName, type Inputs, type Method } from './equations.ts';
import { denserRoot } from './inversion.ts';
import { INPUT_NAMES, type Band, type Contribution, type LogRow } from './result.ts';
import type { Station } from './rows.ts';
import type { VelocityLogSurvey } from './survey.ts';

/** Standard deviation over value. */
type Spreads = Record<InputName, number>;

export interface Plan {
  seed: number;
  /** The rows that get a band. */
  sites: { row: number; inputs: Inputs; spreads: Spreads }[];
  /** Those of the sites at which each input is also varied alone. */
  probes: number[];
}

export interface Sample {
  /** Void ratios by site, then method. */
  together: Float32Array;
  /** By probe, then method, then input. */
  alone: Float32Array;
}

const MOST_DRAWS = 2e6;
const MOST_PROBES = 9;
const STIFFEST_POISSON = 0.499;

export function planBands(stations: readonly Station[], survey: VelocityLogSurvey): Plan {
  const solved = stations.flatMap(({ reading, row, inputs }, index) => {
    if (!inputs || METHODS.every((method) => row.voidRatio[method] === null)) return [];
    const stated = (error: number | null, name: 'vp' | 'vs'): number =>
      error === null ? survey.uncertainty[name] : error / inputs[name];
    const spreads = { ...survey.uncertainty, vp: stated(reading.vpError, 'vp'), vs: stated(reading.vsError, 'vs') };
    return { row: index, inputs, spreads };
  });
  const sites = evenly(solved, MOST_DRAWS / survey.realizations);
  const chosen = [...sites.keys()].filter((site) => stations[sites[site].row].row.voidRatio[survey.method] !== null);
  return { seed: survey.seed, sites, probes: evenly(chosen.length ? chosen : [...sites.keys()], MOST_PROBES) };
}

/** One draw of each input serves every depth, so the band is smooth. It is a band for each depth, not for their mean. */
export function realize({ seed, sites, probes }: Plan, index: number): Sample {
  const random = new Random(seed, 'velocity-log', index);
  const draws = drawsOf(() => random.normal());
  const singles = INPUT_NAMES.map((varied) => drawsOf((name) => (name === varied ? draws[name] : 0)));
  const together = new Float32Array(sites.length * METHODS.length);
  sites.forEach((site, i) => {
    const varied = vary(site, draws);
    METHODS.forEach((method, m) => (together[i * METHODS.length + m] = denserRoot(method, varied)));
  });
  const alone = probes.flatMap((site) => {
    const varied = singles.map((single) => vary(sites[site], single));
    return METHODS.flatMap((method) => varied.map((inputs) => denserRoot(method, inputs)));
  });
  return { together, alone: Float32Array.from(alone) };
}

function drawsOf(draw: (name: InputName) => number): Record<InputName, number> {
  return Object.fromEntries(INPUT_NAMES.map((name) => [name, draw(name)])) as Record<InputName, number>;
}

/** Lognormal, with the stated value as the median. */
function vary({ inputs, spreads }: Plan['sites'][number], draws: Record<InputName, number>): Inputs {
  const factor = (name: InputName): number => Math.exp(draws[name] * Math.sqrt(Math.log1p(spreads[name] ** 2)));
  return {
    vp: inputs.vp * factor('vp'),
    vs: inputs.vs * factor('vs'),
    density: inputs.density && inputs.density * factor('density'),
    fluidModulus: inputs.fluidModulus * factor('fluidModulus'),
    fluidDensity: inputs.fluidDensity * factor('fluidDensity'),
    grainModulus: inputs.grainModulus * factor('grainModulus'),
    grainDensity: inputs.grainDensity * factor('grainDensity'),
    skeletonModulus: inputs.skeletonModulus && inputs.skeletonModulus * factor('skeletonModulus'),
    skeletonPoisson: scalePoisson(inputs.skeletonPoisson, factor('skeletonPoisson')),
    maxVoidRatio: inputs.maxVoidRatio,
  };
}

/** The same as multiplying for a factor near 1, but on the odds ν/(½ − ν), since a skeleton at ½ is infinitely stiff. */
function scalePoisson(ratio: number, factor: number): number {
  const odds = (ratio / (0.5 - ratio)) * factor ** (1 / (1 - 2 * ratio));
  return Math.min(STIFFEST_POISSON, 0.5 - 0.5 / (1 + odds));
}

export function withBands(rows: readonly LogRow[], { sites }: Plan, samples: readonly Sample[]): LogRow[] {
  const banded = [...rows];
  sites.forEach(({ row }, site) => {
    const band = byMethod((method): Band | null => {
      if (rows[row].voidRatio[method] === null) return null;
      const at = site * METHODS.length + METHODS.indexOf(method);
      const [low, high] = ends(samples.map(({ together }) => together[at])).map(finiteOrNull);
      return { low, high };
    });
    banded[row] = { ...rows[row], band };
  });
  return banded;
}

export function contributions(
  rows: readonly LogRow[],
  plan: Plan,
  samples: readonly Sample[],
): Record<Method, Contribution[]> {
  return byMethod((method) => {
    const probes = [...plan.probes.keys()].filter(
      (probe) => rows[plan.sites[plan.probes[probe]].row].voidRatio[method] !== null,
    );
    const names = new Set(probes.flatMap((probe) => inputsOf(method, plan.sites[plan.probes[probe]].inputs)));
    const effects = [...names].map((input) => {
      const bands = probes.map((probe) => {
        const at = (probe * METHODS.length + METHODS.indexOf(method)) * INPUT_NAMES.length + INPUT_NAMES.indexOf(input);
        return ends(samples.map(({ alone }) => alone[at]));
      });
      // Porosity, unlike void ratio, stays finite where a band is open.
      const variance = sum(bands.map(([low, high]) => (1 / (1 + low) - 1 / (1 + high)) ** 2));
      return { input, variance, halfBand: finiteOrNull(median(bands.map(([low, high]) => (high - low) / 2))) };
    });
    const total = sum(effects.map(({ variance }) => variance));
    return effects
      .map(({ input, halfBand, variance }) => ({ input, halfBand, share: total && variance / total }))
      .sort((a, b) => b.share - a.share);
  });
}

/** The 5th and 95th percentiles, without interpolation since values may be infinite. */
function ends(values: readonly number[]): [number, number] {
  const sorted = Float64Array.from(values).sort();
  const tail = Math.max(0, Math.round(0.05 * (sorted.length + 1)) - 1);
  return [sorted[tail], sorted[sorted.length - 1 - tail]];
}

function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? Number(value.toPrecision(6)) : null;
}
