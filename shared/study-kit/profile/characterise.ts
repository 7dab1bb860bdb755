import type { Warning } from '../../core/errors.ts';
import { continuedGround, footSlowness, stiffeningGround } from '../../science/site/extrapolation.ts';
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
  problem: { depths: ArrayLike<number> };
}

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
  const extrapolated = explored < VS30_DEPTH - SAME_DEPTH;
  const ground = continuedGround(layering, explored);
  const fitted = averageVelocity(stiffeningGround(layering, explored), VS30_DEPTH);
  const warnings: Warning[] = [];
  if (extrapolated) {
    const kds =
      explored < 20 && kdsBedrock(layering, explored) === null
        ? ' Bedrock was not reached, and the KDS class takes it to be deeper than 20 m.'
        : '';
    const message = `the picks end at ${metres(explored)}, so Vs30 and the site classes are extrapolated at constant velocity: the ${Math.round(1 / footSlowness(layering, explored))} m/s of the last few metres is continued to 30 m. If the ground stiffens as it usually does, Vs30 is ${Math.round(fitted)} m/s.${kds}`;
    warnings.push({
      code: 'vs30-extrapolated',
      message,
      severity: explored < 25 ? 'critical' : 'caution',
      depth: explored,
    });
  }
  return {
    vs30: {
      ...NO_VS30,
      value: averageVelocity(ground, VS30_DEPTH),
      extrapolated,
      method: extrapolated ? 'constant-velocity' : null,
      ...(extrapolated && { fitted }),
    },
    siteClass: byCode((rule) => ({ class: rule.classify(ground, explored), probabilities: null })),
    warnings,
  };
}
