import { median, quantiles } from '../../core/statistics.ts';
import { fitCircle, wallRadius } from './circle.ts';
import { fitTrace, traceAmplitude, traceDepth, type Trace, type WallPoint } from './fractures/trace.ts';
import { compassOf, rowOf, usualSpacing, type Compass, type WallImage } from './image.ts';

/** Metres. An oval hole keeps its shape over this length, which tells it from the shallow edge of a washout. */
const STRETCH = 0.25;
const ROWS_TRIED = 12;
const LEAST_ON_OVAL = 0.8;

/**
 * For each row, how far an oval wall lies outside its mean circle in each column. Undefined where the hole is round.
 * A circle alone would cling to one side of an oval, and take the rest for a washout.
 */
export function findOvals(distance: WallImage, tolerance: number): (Float32Array | undefined)[] {
  const compass = compassOf(distance);
  const rows = distance.depths.length;
  const size = Math.max(ROWS_TRIED, Math.round(STRETCH / usualSpacing(distance.depths)));
  const stretches = Array.from({ length: Math.ceil(rows / size) }, (_, stretch) => {
    const first = Math.max(0, Math.min(stretch * size, rows - size));
    const tried = Array.from(
      { length: ROWS_TRIED },
      (_, i) => first + Math.floor((i * Math.min(size, rows)) / ROWS_TRIED),
    );
    const ovals = tried.map((row) => ovalOf(rowOf(distance, row), compass, tolerance)).filter((oval) => oval !== null);
    const [cosine, sine] = [0, 1].map((part) => median(ovals.map((oval) => oval[part])));
    if (ovals.length < ROWS_TRIED / 2 || Math.hypot(cosine, sine) < 0.7 * tolerance) return undefined;
    const shape = { depth: 0, north: 0, east: 0, bend: [cosine, sine] } as const;
    return Float32Array.from(compass.east, (east, column) => traceDepth(shape, east, compass.north[column]));
  });
  return Array.from(distance.depths, (_, row) => stretches[Math.floor(row / size)]);
}

/** The second harmonic of one turn's distances, if two harmonics explain them. They are fitted as a trace's depths are. */
function ovalOf(distances: Float32Array, compass: Compass, tolerance: number): Trace['bend'] | null {
  const echoes = Array.from(distances, (depth, column) => ({ depth, column })).filter(({ depth }) => depth > 0);
  const misfit = (fit: Trace, { depth, column }: WallPoint): number =>
    Math.abs(depth - traceDepth(fit, compass.east[column], compass.north[column]));
  let fit = fitTrace(echoes, compass, 'free');
  for (let pass = 0; fit && pass < 2; pass++) {
    const last = fit;
    const [limit] = quantiles(
      echoes.map((echo) => misfit(last, echo)),
      [LEAST_ON_OVAL],
    );
    if (pass && limit > 2 * tolerance) return null;
    fit = fitTrace(
      echoes.filter((echo) => misfit(last, echo) <= limit),
      compass,
      'free',
    );
  }
  if (!fit || echoes.filter((echo) => misfit(fit, echo) <= tolerance).length < LEAST_ON_OVAL * distances.length)
    return null;
  // Two harmonics also come near a shallow washout, but a circle follows the rest of that wall more closely.
  const close = tolerance / 2;
  if (countOnCircle(distances, compass, close) > echoes.filter((echo) => misfit(fit, echo) <= close).length)
    return null;
  // An offset e in a round hole has a second harmonic of its own, e²/4R along the offset.
  const radius = fit.depth + traceAmplitude(fit) ** 2 / (4 * fit.depth);
  return [
    fit.bend[0] - (fit.north ** 2 - fit.east ** 2) / (4 * radius),
    fit.bend[1] - (fit.north * fit.east) / (2 * radius),
  ];
}

function countOnCircle(distances: Float32Array, compass: Compass, tolerance: number): number {
  const circle = fitCircle(distances, compass, tolerance);
  if (!circle) return 0;
  const radii = distances.map((distance, i) => wallRadius(distance, compass.east[i], compass.north[i], circle));
  return radii.filter((radius) => Math.abs(radius - circle.radius) <= tolerance).length;
}
