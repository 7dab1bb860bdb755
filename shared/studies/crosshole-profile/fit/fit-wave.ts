import { sum } from '../../../core/statistics.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { Fitter } from './fitter.ts';
import { Levels } from './levels.ts';
import { MOST_LAYERS, type FittedModel, type Observation, type Problem } from './problem.ts';
import { errorOf, firstDelay, firstScatter, freedomOf, scatterAbout, type Scatter } from './scatter.ts';
import { boundariesAtJumps, criterion, layersFrom, searchLayers } from './search.ts';

/** First arrivals are what the standard asks for, so direct ones must score better by this much. */
const DIRECT_HANDICAP = 2;
/** The odds of two fits are exp(difference in score / this). The errors are estimates, so it is twice the textbook's 2. */
const SCORE_SCALE = 4;
const LEAST_SHARE = 0.02;
const ROUNDS = 3;

export interface FitSettings {
  wave: Wave;
  /** Left out, the times decide. */
  arrivals?: 'first' | 'direct';
  /** Left out, it is fitted where there are two receivers, and is otherwise 0. */
  triggerDelay?: number;
  pickError?: number;
  /** The user's own. */
  boundaries?: readonly number[];
  /** Another wave's, as a second place for the search to start. */
  likelyBoundaries?: readonly number[];
  fitsSpacing?: boolean;
}

export interface WaveFit {
  problem: Problem;
  model: FittedModel;
  /** The degrees of freedom behind the errors. Null where they were stated. */
  freedom: number | null;
  /** −2·ln(likelihood) with the charge for its layers, to compare fits of the same times. */
  score: number;
  /** The fit as the other kind of arrival, with its probability, where the times do not rule it out. */
  rival?: { fit: WaveFit; share: number };
}

type Reading = Omit<Observation, 'error'>;

/** The layers, the trigger's delay and the errors that best explain one wave's times, which come sorted by level. */
export function fitWave(readings: readonly Reading[], settings: FitSettings): WaveFit {
  if (settings.arrivals) return fitAs(readings, settings, settings.arrivals === 'first');
  const [first, direct] = [true, false].map((headWaves) => fitAs(readings, settings, headWaves));
  const lead = direct.score + DIRECT_HANDICAP - first.score;
  const [best, other] = lead >= 0 ? [first, direct] : [direct, first];
  const share = 1 / (1 + Math.exp(Math.abs(lead) / SCORE_SCALE));
  return share < LEAST_SHARE ? best : { ...best, rival: { fit: other, share } };
}

function fitAs(readings: readonly Reading[], settings: FitSettings, headWaves: boolean): WaveFit {
  const { wave, pickError, boundaries, likelyBoundaries, triggerDelay, fitsSpacing = false } = settings;
  const observations = readings.map(({ level, distance, time, receiver, trusted }) => ({
    level,
    distance,
    time,
    receiver,
    trusted,
    error: 0,
  }));
  const levels = new Levels(observations);
  const pairs = levels.depths.filter((_, level) => levels.intervalSlowness(level) !== undefined).length;
  const fitsDelay = triggerDelay === undefined && pairs >= Math.min(3, levels.depths.length);
  const problem = { wave, observations, headWaves, fitsDelay, fitsSpacing, pinned: boundaries !== undefined };
  const fitter = new Fitter(problem, Math.max(MOST_LAYERS, (boundaries?.length ?? 0) + 1));
  const delay = fitsDelay ? firstDelay(levels) : (triggerDelay ?? 0);
  const weigh = (scatter: Scatter): void => {
    for (const each of observations) each.error = pickError ?? errorOf(scatter, each.time);
  };
  const first = firstScatter(levels, delay);
  weigh(first);
  const improve = boundaries ? fitter.refine.bind(fitter) : searchLayers.bind(null, fitter);
  const starts = boundaries ? [boundaries] : [boundariesAtJumps(fitter, delay), likelyBoundaries ?? []];
  let model = starts
    .map((start) => improve(layersFrom(fitter, start, delay)))
    .reduce((best, other) => (criterion(fitter, other) < criterion(fitter, best) ? other : best));
  for (let round = 1; round < ROUNDS && pickError === undefined; round++) {
    weigh(scatterAbout(fitter, model, first));
    model = improve(model);
  }
  const score = criterion(fitter, model) + 2 * sum(observations.map(({ error }) => Math.log(error)));
  return { problem, model, freedom: pickError === undefined ? freedomOf(fitter, model) : null, score };
}
