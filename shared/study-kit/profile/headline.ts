import type { Fact } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import { SITE_CODE_NAMES, SITE_CODES } from '../../science/site/site-class.ts';
import { classVerdicts } from './class-verdict.ts';
import type { HoleDetails } from './details.ts';
import type { ProfileHole } from './types.ts';

export function headline(hole: ProfileHole, units: Units, details?: HoleDetails): Fact[] {
  const { vs30, s, p } = hole;
  const verdicts = classVerdicts(hole, details);
  if (!verdicts) {
    const layers = (s ?? p)?.layers;
    const detail = s ? 'No pick lies in the top 30 m' : 'No usable S-wave times';
    const extent = layers && {
      label: `${s ? 'Vs' : 'Vp'} layers`,
      value: String(layers.length),
      detail: `To ${units.format('length', layers[layers.length - 1].bottom)}`,
    };
    return [{ label: 'Vs30', value: '–', detail }, ...(extent ? [extent] : [])];
  }
  const interval =
    vs30.low !== null && `90%: ${units.number('velocity', vs30.low, 1)} to ${units.format('velocity', vs30.high, 1)}`;
  const extrapolation =
    vs30.extrapolated && `Constant velocity below ${units.format('length', s?.layers.at(-1)?.bottom)}`;
  const fitted = vs30.fitted !== undefined && `${units.format('velocity', vs30.fitted, 0)} with the usual stiffening`;
  return [
    {
      label: vs30.extrapolated ? 'Vs30, extrapolated' : 'Vs30',
      value: units.format('velocity', vs30.value, 1),
      detail: [interval, extrapolation, fitted].filter(Boolean).join('. ') || undefined,
    },
    ...SITE_CODE_NAMES.map((code) => ({
      label: SITE_CODES[code].title,
      value: verdicts[code].class,
      detail: verdicts[code].qualifier,
    })),
  ];
}
