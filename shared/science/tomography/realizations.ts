import type { Random } from '../../core/random.ts';
import { clamp, median, quantiles, standardDeviation } from '../../core/statistics.ts';
import { interpolate, overCells, type Grid } from './grid.ts';
import type { Inversion } from './inversion.ts';
import { enclosedExcess } from './slow-zones.ts';
import type { BestFit } from './tomogram.ts';

/** The best fit, as far as realizations need it. */
export type Centre = Pick<BestFit, 'model' | 'errors' | 'regularisation' | 'coverage'>;

// The sizes of the disturbances were calibrated on synthetic sections, so that nine intervals in ten hold.
/** How far boundaries are moved before the refit, as a share of the root of the section's area. */
const DISPLACEMENT = 0.03;
/** Spatial variability, as a standard deviation of ln v: the least, and a multiple of the best fit's lateral variation. */
const LEAST_VARIABILITY = 0.008;
/** Sharp boundaries flatten the variation between them, which a smooth fit shows nearly in full. */
const LATERAL_MULTIPLE = { sharp: 2.5, smooth: 0.6 };
/** Where no ray passes it is this share of the section's own spread, and it halves at SPARSE of the usual coverage. */
const UNSEEN_SHARE = 0.4;
const LEAST_SPREAD = 0.3;
const SPARSE = 0.05;
/** A weaker regularisation lets the refit undo the disturbances that the rays do see. */
const WEAKENING = 0.25;
const WAVES = 40;
/** An enclosed slow zone is deepened by up to this multiple of its excess over a threshold, and this much, in ln v. */
const DEEPENING = { multiple: 30, threshold: 0.015, most: 1.2 };

/**
 * One section that fits the times about as well as the best, as ln slowness: randomised maximum likelihood (Oliver and
 * others 1996). The picks get fresh noise, the boundaries are displaced, and a random field is added that the
 * regularisation does not oppose. The refit removes what the rays can see of all this, and leaves what they cannot.
 */
export function realizeSection(
  inversion: Inversion,
  centre: Centre,
  triggerError: number,
  random: Random,
): Float64Array {
  const { grid, picks } = inversion;
  const { model, errors, regularisation } = centre;
  const size = grid.cell * Math.sqrt(model.length);
  const displaced = (values: Float64Array, distance: number): Float64Array => {
    const [across, down] = [0, 1].map(() => randomField(grid, random, size / 2, 2 * size));
    return overCells(grid, (x, depth, at) =>
      interpolate(grid, values, x + distance * across[at], depth + distance * down[at]),
    );
  };
  const variability = variabilityOf(grid, centre);
  // First arrivals go round a slow zone, so the best fit shows only the least contrast that turns them aside.
  const hidden = enclosedExcess(grid, model).map((excess) =>
    clamp(DEEPENING.multiple * (excess - DEEPENING.threshold), 0, DEEPENING.most),
  );
  const share = clamp(random.uniform(-1.5, 1.5), 0, 1);
  const field = randomField(grid, random, size / 6, 2 * size).map(
    (value, at) => value * variability[at] + share * hidden[at],
  );
  const start = displaced(model, DISPLACEMENT * size).map((value, at) => value + field[at]);
  const reference = field.map((value, at) => value + (regularisation.reference?.[at] ?? 0));
  const delay = random.normal(0, triggerError);
  const times = picks.times.map((time, ray) => time + delay + random.normal(0, errors[ray]));
  const strength = WEAKENING * regularisation.strength * Math.exp(random.normal(0, 0.5));
  const refit = inversion.refine(
    start,
    { ...regularisation, strength, reference },
    { iterations: 4, times, errors, trustsLastStep: true },
  );
  // The grid cannot say where in a cell a boundary lies.
  return displaced(refit.model, grid.cell / 2);
}

/** Rays between two holes see change along the section least well, so ground that shows some is taken to hide more. */
function variabilityOf({ columns, rows }: Grid, { model, coverage, regularisation }: Centre): Float64Array {
  const levels = Array.from({ length: rows }, (_, row) => median(model.subarray(row * columns, (row + 1) * columns)));
  const [lateral] = quantiles(
    model.map((value, at) => Math.abs(value - levels[Math.floor(at / columns)])),
    [0.68],
  );
  const unseen = UNSEEN_SHARE * Math.max(LEAST_SPREAD, standardDeviation(model));
  const sparse = SPARSE * median(coverage.filter(Boolean));
  const multiple = LATERAL_MULTIPLE[regularisation.penalty === 'square' ? 'smooth' : 'sharp'];
  return coverage.map((length) => Math.hypot(LEAST_VARIABILITY, multiple * lateral, unseen / (1 + length / sparse)));
}

/** A field of unit variance at every scale between two wavelengths: plane waves, spread evenly in their logarithm. */
function randomField({ columns, rows, cell }: Grid, random: Random, shortest: number, longest: number): Float64Array {
  const field = new Float64Array(columns * rows);
  const cos = new Float64Array(columns);
  const sin = new Float64Array(columns);
  for (let wave = 0; wave < WAVES; wave++) {
    const wavenumber = (2 * Math.PI * cell) / (shortest * (longest / shortest) ** random.uniform());
    const [angle, phase] = [random.uniform(0, Math.PI), random.uniform(0, 2 * Math.PI)];
    const [across, downward] = [wavenumber * Math.cos(angle), wavenumber * Math.sin(angle)];
    for (let column = 0; column < columns; column++) {
      cos[column] = Math.cos(column * across);
      sin[column] = Math.sin(column * across);
    }
    for (let row = 0; row < rows; row++) {
      const a = Math.cos(phase + row * downward);
      const b = Math.sin(phase + row * downward);
      for (let column = 0, at = row * columns; column < columns; column++, at++)
        field[at] += a * cos[column] - b * sin[column];
    }
  }
  return field.map((value) => value * Math.sqrt(2 / WAVES));
}
