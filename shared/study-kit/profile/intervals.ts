import { band } from '../../core/statistics.ts';
import { byConstant, elasticConstants } from '../../science/site/elastic.ts';
import { footOfLayers, realizedContinuation } from '../../science/site/extrapolation.ts';
import { byCode } from '../../science/site/site-class.ts';
import type { Bounds, ElasticLayer } from '../../science/site/types.ts';
import { averageVelocity, VS30_DEPTH } from '../../science/site/vs30.ts';
import { Stations } from '../../science/travel-times/layers/stations.ts';
import { layerAt, type LayeredGround } from '../../science/travel-times/rays.ts';
import type { MeasuredHole, MeasuredWave, ProfileHole, ProfileLayer, RealizedGround } from './types.ts';

const MOST_BAND_STEPS = 120;
/**
 * A fitted boundary clings to a receiver, where the misfit has a kink, and may stand for two close ones. Realizations
 * show neither, so each end of its interval moves out by this share of the receiver spacing, set on random sites.
 */
const BOUNDARY_MARGIN = 0.2;

type Grounds = readonly RealizedGround[];

/** Fills in a hole's 90% intervals and class probabilities from the realizations of its two waves. */
export function withIntervals<Hole extends MeasuredHole>(hole: Hole, sGrounds: Grounds, pGrounds: Grounds): Hole {
  return {
    ...withSiteIntervals(hole, sGrounds, pGrounds),
    s: hole.s && waveIntervals(hole.s, sGrounds),
    p: hole.p && waveIntervals(hole.p, pGrounds),
  };
}

/** Only those of Vs30, the classes and the moduli. */
export function withSiteIntervals<Hole extends ProfileHole>(hole: Hole, sGrounds: Grounds, pGrounds: Grounds): Hole {
  const elastic = hole.elastic.map((layer) => elasticIntervals(layer, sGrounds, pGrounds));
  return { ...hole, ...siteIntervals(hole, sGrounds), elastic };
}

const middleOf = ({ top, bottom }: { top: number; bottom: number }): number => (top + bottom) / 2;

const velocityAt = ({ boundaries, slowness }: LayeredGround, depth: number): number =>
  1 / slowness[layerAt(boundaries, depth)];

/** The central 90%, stretched in the rare case that it leaves out the estimate itself. */
function around(value: number, realized: readonly number[]): { low: number; high: number } {
  const { low, high } = band(realized);
  return { low: Math.min(low, value), high: Math.max(high, value) };
}

/** Realizations differ in their number of layers, so a layer's interval is that of the velocity at its middle. */
function waveIntervals(wave: MeasuredWave, grounds: Grounds): MeasuredWave {
  const velocities = (depth: number): number[] => grounds.map((ground) => velocityAt(ground, depth));
  const stations = new Stations(wave.recommended.map(({ depth }) => depth));
  const margin = wave.boundaries === 'given' ? 0 : BOUNDARY_MARGIN;
  const layers = wave.layers.map((layer, k): ProfileLayer => {
    const next = wave.layers.at(k + 1);
    const depths = next && grounds.map((ground, i) => boundaryBetween(ground, middleOf(layer), middleOf(next), i));
    const boundary = depths && around(layer.bottom, depths);
    const bounds = around(layer.velocity, velocities(middleOf(layer)));
    const spacing = stations.spacingAt(layer.bottom);
    const bottomLow = boundary ? Math.max(layer.top, boundary.low - margin * spacing) : null;
    const bottomHigh = boundary ? Math.min(next.bottom, boundary.high + margin * spacing) : null;
    return { ...layer, ...bounds, bottomLow, bottomHigh };
  });
  const height = layers[layers.length - 1].bottom / Math.min(MOST_BAND_STEPS, 3 * wave.recommended.length);
  const steps = layers.flatMap(({ top, bottom, velocity }) => {
    const count = Math.ceil((bottom - top) / height);
    return Array.from({ length: count }, (_, i) => {
      const step = { top: top + ((bottom - top) * i) / count, bottom: top + ((bottom - top) * (i + 1)) / count };
      return { ...step, ...around(velocity, velocities(middleOf(step))) };
    });
  });
  return { ...wave, layers, band: steps };
}

/** The strongest boundary between two depths. Realizations that have none there count at either end in turn. */
function boundaryBetween({ boundaries, slowness }: LayeredGround, above: number, below: number, turn: number): number {
  let depth = turn % 2 === 0 ? above : below;
  let strongest = -1;
  boundaries.forEach((boundary, k) => {
    const contrast = Math.abs(slowness[k] - slowness[k + 1]);
    if (boundary > above && boundary < below && contrast > strongest) [depth, strongest] = [boundary, contrast];
  });
  return depth;
}

function siteIntervals({ s, vs30, siteClass }: ProfileHole, grounds: Grounds): Pick<ProfileHole, 'vs30' | 'siteClass'> {
  if (!s || !siteClass || vs30.value === null) return { vs30, siteClass };
  const foot = footOfLayers(s.layers, vs30.lastInterval);
  const continued = grounds.map((ground) => realizedContinuation(ground, foot, ground.deviate));
  return {
    vs30: {
      ...vs30,
      ...around(
        vs30.value,
        continued.map((ground) => averageVelocity(ground, VS30_DEPTH)),
      ),
    },
    siteClass: byCode((rule, code) => {
      const classes = continued.map((ground) => rule.classify(ground, foot.depth));
      const shares = rule.classes.map(
        (name) => [name, classes.filter((each) => each === name).length / classes.length] as const,
      );
      return { class: siteClass[code].class, probabilities: Object.fromEntries(shares) };
    }),
  };
}

/** A realization whose Vp is too low for its Vs counts as Poisson's ratio 0, the least that is possible. */
function elasticIntervals(layer: ElasticLayer, sGrounds: Grounds, pGrounds: Grounds): ElasticLayer {
  const depth = middleOf(layer);
  const realized = sGrounds.map((ground, i) => {
    const vs = velocityAt(ground, depth);
    const vp = layer.vp === null ? null : Math.max(velocityAt(pGrounds[i], depth), Math.SQRT2 * vs);
    return elasticConstants(vs, vp, layer.density);
  });
  const estimates = byConstant((name) => {
    const { value } = layer[name];
    const bounds: Bounds =
      value === null
        ? layer[name]
        : around(
            value,
            realized.flatMap((constants) => constants[name] ?? []),
          );
    return { value, low: bounds.low, high: bounds.high };
  });
  return { ...layer, ...estimates };
}
