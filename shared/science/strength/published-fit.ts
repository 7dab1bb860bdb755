import { IN_SI } from '../../core/units.ts';

/** Pascals in one kgf/cm². */
export const KGF_PER_CM2 = IN_SI['kgf/cm²'];

/** Pascals. */
export interface Strength {
  ucs: number;
  low: number;
  high: number;
}

/** The RER of the specimens behind the published fit. */
export const PUBLISHED_RANGE = [0.43, 0.83] as const;
export const PUBLISHED_DIAMETER = 0.076;
/** On the paper's own field cores, which took no part in its fit. The tests recompute these from its table. */
export const PUBLISHED_BIAS = { medianRatio: 1.5, within: 11, count: 13 } as const;

export const PUBLISHED_BIAS_TEXT =
  `On that paper’s own ${PUBLISHED_BIAS.count} field cores it reads ${PUBLISHED_BIAS.medianRatio} times too high at ` +
  `the median, and ${PUBLISHED_BIAS.within} of them lie within its bounds.`;

/**
 * ln UCS = 7.098·RER + 2.173 in kgf/cm², between 6.235·RER + 2.176 and 8.591·RER + 1.744 (Lee, Heo, Song, Song and Kim
 * 2004, equations 3 to 5). It is for one tool in 76 mm holes, and RER from 0.43 to 0.83. The three lines cross below
 * RER 0.29, so the bounds are the outermost of them.
 */
export function publishedStrength(rer: number): Strength {
  const lines = [7.098 * rer + 2.173, 6.235 * rer + 2.176, 8.591 * rer + 1.744].map((ln) => KGF_PER_CM2 * Math.exp(ln));
  return { ucs: lines[0], low: Math.min(...lines), high: Math.max(...lines) };
}
