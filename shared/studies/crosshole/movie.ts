import { extent } from '../../core/statistics.ts';
import { velocityOf } from '../../science/cavities/scattering/simulator.ts';
import type { Conditions } from '../../science/cavities/types.ts';
import { indexOfMaximum } from '../../science/signal/correlation.ts';
import { estimateSeconds, stableStep } from '../../science/waves/cost.ts';
import { buildGround, gridOf } from '../../science/waves/ground.ts';
import type { Grid, Material, Source } from '../../science/waves/model.ts';
import { frameTimes, packMovie, type Movie } from '../../science/waves/movie.ts';
import { simulate } from '../../science/waves/simulate.ts';
import { COMPONENTS, forceOf } from '../../study-kit/cavity-search/grid-solver.ts';
import type { Output } from '../../study-kit/study.ts';
import type { CrossholeResult } from './result.ts';

/** The part `movie`. */
export interface CrossholeMovie {
  movie: Movie;
  source: Source;
}

const FRAMES = 48;
const CELLS_PER_WAVELENGTH = 10;
/** A picture is not worth more than this: a section of many wavelengths is shown at a lower frequency. */
const MOST_SECONDS = 0.4;

/** Adds a finite-difference movie of one shot through the ground and the cavity, as the analysis found them. */
export function withMovie(result: CrossholeResult): Output<CrossholeResult> {
  const { conditions, curves, holeSpacing } = result;
  if (!conditions || curves.length === 0) return { result };
  const cavity = result.cavities.at(0);
  const sources = curves.map(({ source }) => source);
  const level = cavity?.depth ?? sources[Math.floor(sources.length / 2)].depth;
  const shot = curves[indexOfMaximum(sources.map(({ depth }) => -Math.abs(depth - level)))];
  const points = [shot.source, ...shot.receivers];
  const margin = 0.08 * holeSpacing;
  const [left, right] = extent(points.map(({ x }) => x));
  const [top, bottom] = extent(points.map(({ depth }) => depth));
  const section = { width: right - left + 2 * margin, depth: bottom - top + 2 * margin };
  const crossing = (1.2 * section.width) / velocityOf(conditions);
  const gridAt = (cell: number): Grid => gridOf({ ...section, cell }, left - margin, top - margin);
  const layers = layersOf(conditions);
  const [slowest, fastest] = [Math.min(...layers.map(({ vs }) => vs)), Math.max(...layers.map(({ vp }) => vp))];
  let cell = Math.min(slowest / conditions.frequency / CELLS_PER_WAVELENGTH, margin / 4);
  while (estimateSeconds({ ...gridAt(cell), steps: crossing / stableStep(cell, fastest) }) > MOST_SECONDS) cell *= 1.1;
  const frequency = Math.min(conditions.frequency, slowest / cell / CELLS_PER_WAVELENGTH);
  const duration = crossing + 1.5 / frequency;
  const source: Source = { ...shot.source, direction: forceOf(conditions.direction), wavelet: 'ricker', frequency };
  const { snapshots } = simulate({
    ground: {
      ...buildGround({ ...section, cell, ...layers[layers.length - 1], layers }, left - margin, top - margin),
      voids: cavity && [{ shape: 'circle', x: cavity.x, depth: cavity.depth, radius: cavity.radius }],
    },
    source,
    receivers: [],
    duration,
    top: 'absorbing',
    pressure: conditions.sensor === 'pressure',
    snapshots: { field: COMPONENTS[conditions.sensor], times: frameTimes(duration, FRAMES), maxPixels: 220 },
  });
  if (!snapshots) throw new Error('The solver returned no snapshots');
  const movie: CrossholeMovie = { movie: packMovie(snapshots), source };
  return { result: { ...result, hasMovie: true }, parts: { movie } };
}

/** Uniform ground is one layer. */
function layersOf(conditions: Conditions): (Material & { bottom: number })[] {
  const usual = velocityOf(conditions);
  return (conditions.layering?.layers ?? [{ bottom: Infinity, velocity: usual }]).map(({ bottom, velocity }) => {
    const factor = velocity / usual;
    return { bottom, vp: factor * conditions.vp, vs: factor * conditions.vs, density: 2000 };
  });
}
