import { InputError, type Warning } from '../../../core/errors.ts';
import { NORMAL_90 } from '../../../core/normal.ts';
import { Random } from '../../../core/random.ts';
import { sum } from '../../../core/statistics.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { elasticLayers, type DensitySettings } from '../../../science/site/elastic.ts';
import { VS30_DEPTH } from '../../../science/site/vs30.ts';
import { groundOf } from '../../../science/travel-times/rays.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { listOf, metres } from '../../../science/travel-times/wording.ts';
import { withSiteIntervals } from '../intervals.ts';
import { siteOf } from '../site.ts';
import type { ProfileHole, ProfileLayer, RealizedGround } from '../types.ts';
import { completeLayers, DEEPEST_START, type BoundedLayer } from './layers.ts';
import type { StatedHole } from './types.ts';

/** The errors of any two layers of one survey are taken to correlate this much. */
const CORRELATION = 0.5;
/** Gaps are warned of where they add up to the first of these, in metres of the top 30, and gravely from the second. */
const GAPS = [1.5, 5];
/** Saturated soil has Vp near water's, which Vs in shallow ground seldom is. */
const WATER = [1400, 1900];
/** In metres. A log is read at closer steps than this. */
const LONGEST_READING = 1.1;

export interface StatedOptions extends DensitySettings {
  seed: number;
  realizations: number;
  /** One standard deviation of ln(velocity), for layers that state none. */
  errors: Record<Wave, number>;
}

export interface StatedAnalysis {
  hole: ProfileHole;
  /** Whether any interval rests on `errors`. */
  isAssumed: boolean;
  warnings: Warning[];
}

/** Vs30, the classes and the moduli of a profile that is taken as it is given. */
export function analyseStated(stated: StatedHole, options: StatedOptions, file: string): StatedAnalysis {
  const [s, p] = WAVES.map((wave) => stated[wave] && completeLayers(stated[wave], options.errors[wave]));
  checkWaves(s, p, file);
  const start = s?.[0].top ?? 0;
  const given = (s ?? []).flatMap(({ bottom, density }) => (density ? [{ bottom, density }] : []));
  const isSet = options.density !== undefined || options.densityLayers !== undefined;
  const elastic = (s ? elasticLayers(s, p ?? [], isSet ? options : { densityLayers: given }) : [])
    .filter(({ bottom }) => bottom > start)
    .map((layer) => ({ ...layer, top: Math.max(layer.top, start) }));
  const waveOf = (layers?: BoundedLayer[]): { layers: ProfileLayer[] } | null =>
    layers
      ? { layers: layers.map(({ top, bottom, velocity, low, high }) => ({ top, bottom, velocity, low, high })) }
      : null;
  const { warnings, ...site } = siteOf(start > 0 ? undefined : s, 0, elastic, lastReading(s ?? []));
  const hole = { id: stated.id, ...site, s: waveOf(s), p: waveOf(p), elastic };
  const [sGrounds, pGrounds] = [s, p].map((layers, index) => {
    const random = new Random(options.seed, stated.id, index);
    return layers ? Array.from({ length: options.realizations }, () => realize(layers, random)) : [];
  });
  return {
    hole: options.realizations > 0 ? withSiteIntervals(hole, sGrounds, pGrounds) : hole,
    isAssumed: [s, p].some((layers) => layers?.some(({ basis }) => basis === 'assumed')),
    warnings: [...(s ? shearWarnings(s, p !== undefined) : []), ...warnings],
  };
}

/** The thickness that a log's last reading stands for. Zero for layers, which someone has already judged. */
function lastReading(layers: readonly BoundedLayer[]): number {
  const thicknesses = layers.slice(-3).map(({ top, bottom }) => bottom - top);
  return thicknesses.length === 3 && Math.max(...thicknesses) < LONGEST_READING ? thicknesses[2] : 0;
}

/** Lognormal on each side of the velocity, so that an uneven interval is kept. A gap's error is its own. */
function realize(layers: readonly BoundedLayer[], random: Random): RealizedGround {
  const shared = random.normal();
  const slowness = layers.map(({ velocity, low, high, basis }) => {
    const correlation = basis === 'gap' ? 0 : CORRELATION;
    const deviate = Math.sqrt(correlation) * shared + Math.sqrt(1 - correlation) * random.normal();
    return (velocity / (deviate > 0 ? high : low)) ** (Math.abs(deviate) / NORMAL_90) / velocity;
  });
  return { boundaries: groundOf(layers).boundaries, slowness, deviate: random.normal() };
}

function checkWaves(s: BoundedLayer[] | undefined, p: BoundedLayer[] | undefined, file: string): void {
  const isSlower = ({ top, bottom, velocity }: BoundedLayer): boolean =>
    (p?.find((layer) => layer.bottom > (top + bottom) / 2)?.velocity ?? Infinity) < velocity;
  if (!s || s.filter(isSlower).length <= s.length / 2) return;
  const reason = 'Vs is above Vp in most layers, so their columns look swapped';
  throw new InputError({
    file,
    reason,
    remedy: 'Exchange their headings, or set "columns.vs" and "columns.vp"',
    setting: 'columns.vs',
  });
}

function shearWarnings(layers: readonly BoundedLayer[], hasVp: boolean): Warning[] {
  const [{ top }] = layers;
  if (top > DEEPEST_START) {
    const message = `Vs starts at ${metres(top)}, which leaves too much of the top 30 m unmeasured. There is no Vs30 or site class.`;
    return [{ code: 'vs30-unresolved', severity: 'critical', depth: top, message }];
  }
  const warnings: Warning[] = [];
  const gaps = layers.filter((layer) => layer.basis === 'gap' && layer.top < VS30_DEPTH);
  const missing = sum(gaps.map((gap) => Math.min(VS30_DEPTH, gap.bottom) - gap.top));
  if (missing >= GAPS[0]) {
    const spans = listOf(gaps.map((gap) => `${metres(gap.top)} to ${metres(gap.bottom)}`));
    const message = `Vs is not given from ${spans}. It was filled in from the layers beside, with an error of 30%. Ground near the surface is usually slower than that below.`;
    warnings.push({
      code: 'profile-gap',
      severity: missing >= GAPS[1] ? 'critical' : 'caution',
      depth: gaps[0].top,
      message,
    });
  }
  const jump = layers.findIndex(
    ({ velocity }, k) => k > 0 && velocity >= WATER[0] && velocity > 2.5 * layers[k - 1].velocity,
  );
  const isLikeWater = ({ velocity, top: own }: BoundedLayer): boolean =>
    own > VS30_DEPTH || (velocity >= WATER[0] && velocity <= 1.1 * WATER[1]);
  if (
    !hasVp &&
    jump > 0 &&
    layers[jump].top < 20 &&
    layers[jump].velocity <= WATER[1] &&
    layers.slice(jump).every(isLikeWater)
  ) {
    const message = `At ${metres(layers[jump].top)} the velocity jumps to ${Math.round(layers[jump].velocity)} m/s and stays near that of water, as Vp does at the water table. Unless that is rock, these are not shear velocities and the class is far too good.`;
    warnings.push({ code: 'probably-p-wave', severity: 'critical', depth: layers[jump].top, message });
  }
  return warnings;
}
