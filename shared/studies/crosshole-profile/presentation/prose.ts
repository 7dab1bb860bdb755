import type { Units } from '../../../presentation/units.ts';
import { DEGREE } from '../../../science/cavities/section.ts';
import { errorsOf } from '../realize.ts';
import type { CrossholeHole, CrossholeProfileResult } from '../result.ts';
import type { CrossholeProfileSurvey } from '../survey.ts';

export function methodsOf(result: CrossholeProfileResult, survey: CrossholeProfileSurvey, units: Units): string[] {
  const [hole] = result.holes;
  const { position, lean, trigger } = errorsOf(survey, hole.surveyed);
  const isAssumed = [hole.s, hole.p].some((wave) => wave && !wave.delay.fitted);
  const sentences = [
    result.picked &&
      'The blows at each depth are stacked, opposed ones turned over. Each onset is placed by Akaike’s criterion: the P-wave’s at the first motion, and the S-wave’s at its main pulse or at a head wave before it.',
    'A direct velocity is distance over time. An interval velocity is the difference of two receivers’ distances over that of their times, as in ASTM D4428. Both read high where a head wave from a faster layer comes first.',
    'The recommended profile is a stack of flat layers whose direct and head waves fit the times at all depths at once. With two receivers the trigger’s delay is fitted too. A boundary is kept where it improves the fit by more than the Bayesian information criterion charges for it, and times far off the fit carry little weight.',
    result.realizations > 0 &&
      `Intervals are the central 90% of ${result.realizations.toLocaleString('en-US')} realizations. Each disturbs the times by their errors, the top of each hole by ${units.format('length', position)} and its lean by ${Number((lean / DEGREE).toFixed(2))}°${isAssumed ? `, and the trigger by ${units.format('time', trigger, 2)}` : ''} (standard deviations), and fits the layers again.`,
    hole.siteClass !== null &&
      'Vs30 is 30 m over the vertical travel time through the layers. The first layer is continued up to the surface, and the realizations vary that part by 30%. A class’s probability is its share of the realizations.',
  ];
  return sentences.filter((sentence) => sentence !== false);
}

export function limitsOf({ siteClass, elastic }: CrossholeHole): string[] {
  const sentences = [
    'The ground is taken to be flat layers, the same between all the holes, with source and receivers level. The intervals do not cover dip, anisotropy or grout.',
    'A slow bed between two levels is not seen, and one much thinner than the spacing of the holes is hidden by head waves. A gradient is shown as steps.',
    siteClass !== null &&
      'The class limits come from secondary sources: check them against the edition of the code that governs.',
    elastic.some(({ density }) => density !== null) &&
      'The moduli hold at very small strain, and their intervals take the density as exact.',
  ];
  return sentences.filter((sentence) => sentence !== false);
}
