import { Random } from '../../core/random.ts';
import type { Circle } from '../../science/cavities/types.ts';
import { scaleStiffness, stiffnessFactors } from '../../science/random-fields/stiffness.ts';
import { uniformGround } from '../../science/waves/ground.ts';
import type { Ground } from '../../science/waves/model.ts';
import { detectCavity } from '../../study-kit/cavity-search/detector.ts';
import { NoArrivalsError } from '../../study-kit/cavity-search/records/measure.ts';
import { USUAL_STRIPS } from '../../study-kit/cavity-search/refinement/starts.ts';
import type { CrossholeResult } from '../crosshole/result.ts';
import { NEAREST_HOLE, type Design } from './layout.ts';
import { roughen, shoot } from './shooting.ts';

/** One simulated survey, and what the analysis made of it. */
export interface Trial {
  truth: Circle | null;
  verdict: CrossholeResult['verdict'];
  found: Circle | null;
}

/** A radius of 0 is intact ground. The random numbers depend on seed, radius and repeat alone. */
export function runTrial(design: Design, radius: number, repeat: number): Trial {
  const { survey, spread, level } = design;
  const random = new Random(survey.seed, 'crosshole-design', radius, repeat);
  const reach = (level - spread.sourceDepths[0]) / 2;
  const centre = {
    x: survey.holeSpacing * random.uniform(NEAREST_HOLE, 1 - NEAREST_HOLE),
    depth: level + random.uniform(-reach, reach),
  };
  const truth = radius > 0 ? { ...centre, radius } : null;
  const ground = {
    ...variableGround(design, random),
    voids: truth ? [{ shape: 'circle' as const, ...truth }] : undefined,
  };
  const gathers = roughen(shoot(ground, spread), survey, random);
  const stated = {
    ground: survey.ground,
    source: { direction: survey.direction, wavelet: 'ricker' as const, frequency: survey.frequency },
  };
  try {
    const { verdict, cavities } = detectCavity(gathers, stated, survey.holeSpacing, survey.refine ? USUAL_STRIPS : 0);
    const found = cavities.map(({ x, depth, radius: size }) => ({ x, depth, radius: size })).at(0) ?? null;
    return { truth, verdict, found };
  } catch (error) {
    // Records drowned in noise are an outcome of the design, not a fault in it.
    if (error instanceof NoArrivalsError) return { truth, verdict: 'inconclusive', found: null };
    throw error;
  }
}

function variableGround({ survey, grid, wavelength }: Design, random: Random): Ground {
  const { cov, correlationLength = wavelength, verticalLength } = survey.ground;
  const ground = uniformGround(grid, survey.ground);
  if (cov === 0) return ground;
  scaleStiffness(ground, stiffnessFactors(grid, { cov, correlationLength, verticalLength, exponent: 2 }, random));
  return ground;
}
