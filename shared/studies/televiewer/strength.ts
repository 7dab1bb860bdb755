import { predictStrength } from '../../science/strength/fit.ts';
import { PUBLISHED_RANGE, publishedStrength } from '../../science/strength/published-fit.ts';
import type { Calibration } from '../../study-kit/strength/calibration.ts';
import type { Rock } from './input/rock.ts';
import type { TeleviewerRow } from './result.ts';

type RowStrength = Pick<TeleviewerRow, 'ucs' | 'ucsLow' | 'ucsHigh' | 'outsideCalibration'>;

const NONE: RowStrength = { ucs: null, ucsLow: null, ucsHigh: null, outsideCalibration: null };

/** By the rock type's own fit, else by the overall fit to the cores, else by the published one. */
export function strengthAt(rer: number | null, rock: Rock, calibration: Calibration | null): RowStrength {
  // No wall returns more than the full scale, so such a reading only shows that the full scale is wrong.
  const x = { ...rock, rer: rer !== null && rer <= 1 ? rer : null }[calibration?.predictor ?? 'rer'];
  if (x === null) return NONE;
  const fit =
    calibration && (calibration.rockTypes.find(({ rockType }) => rockType === rock.rockType)?.fit ?? calibration.fit);
  const { ucs, low, high } = fit ? predictStrength(fit, x) : publishedStrength(x);
  const [least, greatest] = fit?.range ?? PUBLISHED_RANGE;
  return {
    ucs: Math.round(ucs),
    ucsLow: Math.round(low),
    ucsHigh: Math.round(high),
    outsideCalibration: x < least || x > greatest,
  };
}
