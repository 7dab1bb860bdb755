import type { Grid } from './grid.ts';
import { Inversion, robustLoss, type Fit, type Picks } from './inversion.ts';
import type { Regularisation } from './roughness.ts';
import { buried, startingModel } from './starting-model.ts';

interface Pilot extends Fit {
  regularisation: Regularisation;
}

interface Trial extends Pilot {
  degreesOfFreedom: number;
  /** −2·ln(likelihood), less a constant. */
  misfit: number;
}

export interface BestFit extends Trial {
  /** Metres of ray in each cell, outliers aside. */
  coverage: Float64Array;
  isOutlier: boolean[];
}

const MOST_DOUBLINGS = 6;
/** The influence matrix leaves out what a sharp fit spends on placing its boundaries. Calibrated on synthetic sections. */
const BOUNDARY_FREEDOM = 1.4;
/** A fit is not made closer than this share of the errors that the survey states. */
const LEAST_OF_STATED = 0.8;
/** A pick this many standard errors off has a quarter of a good pick's weight. */
export const OUTLIER_DEVIATIONS = 5;

/** Total variation at a weak strength. It leads every fit, as it is convex and the logarithm is not. */
export function pilotRegularisation(rayCount: number): Regularisation {
  return { strength: Math.min(rayCount / 11, 2 * Math.sqrt(rayCount)), penalty: 'absolute' };
}

export function sharpened(convex: Regularisation): Regularisation {
  return { ...convex, strength: 2 * convex.strength, penalty: 'logarithm' };
}

/** A fit on the rough side, whose residuals show the picks' errors. */
export function pilotFit(inversion: Inversion): Pilot {
  const { grid, picks } = inversion;
  const start = startingModel(grid, picks);
  // From the surface alone, a steady gradient and a staircase give the same times, so the gradient is not penalised.
  const isGraded = picks.rays.every(({ source, receiver }) =>
    [source, receiver].every((end) => buried(grid, end).depth < grid.cell),
  );
  const convex = { ...pilotRegularisation(picks.times.length), ...(isGraded && { reference: start }) };
  const { model } = inversion.refine(start, convex, { iterations: 9 });
  const regularisation = sharpened(convex);
  return { ...inversion.refine(model, regularisation, { iterations: 5 }), regularisation };
}

/**
 * The section that the times support. The strength of the regularisation is doubled for as long as
 * misfit + ln(picks) × degrees of freedom falls (Schwarz 1978). Sharp boundaries would turn gradual change into steps, so
 * a smooth section is taken where it should predict new times better: by misfit + 2 × degrees of freedom (Akaike 1974).
 */
export function fitTomogram(grid: Grid, picks: Picks): BestFit {
  const inversion = new Inversion(grid, picks);
  const count = picks.times.length;
  const pilot = pilotFit(inversion);
  const unspent = Math.max(0.25, 1 - inversion.degreesOfFreedom(pilot, pilot.regularisation) / count);
  const errors = pilot.errors.map((error, ray) =>
    Math.max(error / Math.sqrt(unspent), LEAST_OF_STATED * (picks.errors?.[ray] ?? 0)),
  );
  const deviations = ({ predicted }: Fit): Float64Array =>
    errors.map((error, ray) => (picks.times[ray] - predicted[ray]) / error);
  const fitWith = (start: Fit, regularisation: Regularisation, iterations: number): Trial => {
    const fit = inversion.refine(start.model, regularisation, { iterations, errors });
    const degreesOfFreedom = inversion.degreesOfFreedom(fit, regularisation);
    const misfit = deviations(fit).reduce((total, value) => total + robustLoss(value), 0);
    return { ...fit, regularisation, degreesOfFreedom, misfit };
  };
  const simplest = (first: Trial): Trial => {
    let best = first;
    for (let doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
      const next = fitWith(best, { ...best.regularisation, strength: 2 * best.regularisation.strength }, 4);
      if (!isBetter(next, best, Math.log(count))) break;
      best = next;
    }
    return fitWith(best, best.regularisation, 6);
  };
  const sharp = simplest(fitWith(pilot, pilot.regularisation, 4));
  const smooth = fitWith(
    sharp,
    { ...sharp.regularisation, strength: sharp.regularisation.strength / 2, penalty: 'square' },
    5,
  );
  const charged = { ...sharp, degreesOfFreedom: BOUNDARY_FREEDOM * sharp.degreesOfFreedom };
  const best = isBetter(smooth, charged, 2) ? simplest(smooth) : sharp;
  const isOutlier = Array.from(deviations(best), (value) => Math.abs(value) > OUTLIER_DEVIATIONS);
  return { ...best, isOutlier, coverage: coverageOf(inversion, best.model, isOutlier) };
}

function isBetter(one: Trial, other: Trial, costOfFreedom: number): boolean {
  return one.misfit - other.misfit < costOfFreedom * (other.degreesOfFreedom - one.degreesOfFreedom);
}

function coverageOf({ tracer }: Inversion, model: Float64Array, isOutlier: readonly boolean[]): Float64Array {
  const { cells, values, starts, order } = tracer.trace(model).sensitivity;
  const spent = new Float64Array(model.length);
  order.forEach((ray, row) => {
    if (isOutlier[ray]) return;
    for (let k = 2 * starts[row]; k < 2 * starts[row + 1]; k += 2) spent[cells[k]] += values[k + 1];
  });
  return spent.map((time, at) => time / Math.exp(model[at]));
}
