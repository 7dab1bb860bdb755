import type { Warning } from '../../core/errors.ts';
import {
  continuedGround,
  footSlowness,
  lastSlowness,
  stiffeningGround,
  type Foot,
} from '../../science/site/extrapolation.ts';
import { byCode, kdsBedrock } from '../../science/site/site-class.ts';
import type { Vs30 } from '../../science/site/types.ts';
import { averageVelocity, VS30_DEPTH } from '../../science/site/vs30.ts';
import { SAME_DEPTH } from '../../science/travel-times/edits.ts';
import type { LayeredGround } from '../../science/travel-times/rays.ts';
import { metres } from '../../science/travel-times/wording.ts';
import type { ProfileHole } from './types.ts';

const NO_VS30: Vs30 = { value: null, low: null, high: null, extrapolated: false, method: null };

export interface Site extends Pick<ProfileHole, 'vs30' | 'siteClass'> {
  /** Each message is a clause, to follow the name of the hole. */
  warnings: Warning[];
}

/** Layers, and the depths at which they were measured, down the hole. */
export interface MeasuredGround {
  layering: LayeredGround;
  problem: { depths: readonly number[] };
  /** The stretch that rests on the last measurement alone, if it is not that between the last two depths. */
  lastInterval?: number;
}

/** An outvoted last layer is mentioned if it would move Vs30 by this share. */
const NOTABLE_CHANGE = 0.02;

/** Vs30 and the site classes of an S-wave profile. */
export function characterise(fit: MeasuredGround | undefined): Site {
  if (!fit) return { vs30: NO_VS30, siteClass: null, warnings: [] };
  const { layering, problem } = fit;
  const [first, explored] = [problem.depths[0], problem.depths[problem.depths.length - 1]];
  if (first > VS30_DEPTH + SAME_DEPTH) {
    const message = `the first pick is at ${metres(first)}, so nothing parts the top 30 m from the ground below. There is no Vs30 or site class.`;
    return {
      vs30: NO_VS30,
      siteClass: null,
      warnings: [{ code: 'vs30-unresolved', message, severity: 'critical', depth: first }],
    };
  }
  const lastButOne = problem.depths.findLast((depth) => depth < explored - SAME_DEPTH) ?? 0;
  const extrapolated = explored < VS30_DEPTH - SAME_DEPTH;
  const foot = { depth: explored, lastInterval: extrapolated ? (fit.lastInterval ?? explored - lastButOne) : 0 };
  const ground = continuedGround(layering, foot);
  const value = averageVelocity(ground, VS30_DEPTH);
  const siteClass = byCode((rule) => ({ class: rule.classify(ground, explored), probabilities: null }));
  if (!extrapolated) return { vs30: { ...NO_VS30, value }, siteClass, warnings: [] };
  const fitted = averageVelocity(stiffeningGround(layering, foot), VS30_DEPTH);
  return {
    vs30: { ...NO_VS30, value, extrapolated, method: 'constant-velocity', fitted, lastInterval: foot.lastInterval },
    siteClass,
    warnings: [extrapolationWarning(layering, foot, value, fitted)],
  };
}

function extrapolationWarning(layering: LayeredGround, foot: Foot, value: number, fitted: number): Warning {
  const { depth } = foot;
  const byLastLayer = averageVelocity(continuedGround(layering, { depth, lastInterval: 0 }), VS30_DEPTH);
  const sentences = [
    `the picks end at ${metres(depth)}, so Vs30 and the site classes are extrapolated at constant velocity: the ${Math.round(1 / footSlowness(layering, foot))} m/s at the foot of the hole is continued to 30 m.`,
    Math.abs(byLastLayer / value - 1) > NOTABLE_CHANGE &&
      `The last layer, at ${Math.round(1 / lastSlowness(layering, foot))} m/s, is too thin to be trusted alone; if it goes on, Vs30 is ${Math.round(byLastLayer)} m/s.`,
    `If the ground stiffens as it usually does, Vs30 is ${Math.round(fitted)} m/s.`,
    depth < 20 &&
      kdsBedrock(layering, depth) === null &&
      'Bedrock was not reached, and the KDS class takes it to be deeper than 20 m.',
  ];
  const message = sentences.filter(Boolean).join(' ');
  return { code: 'vs30-extrapolated', message, severity: depth < 25 ? 'critical' : 'caution', depth };
}
