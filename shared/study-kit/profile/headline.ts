import type { Fact } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import { SITE_CODE_NAMES, SITE_CODES } from '../../science/site/site-class.ts';
import { chances } from './tables.ts';
import type { ProfileHole } from './types.ts';

export function headline({ vs30, siteClass, s, p }: ProfileHole, units: Units): Fact[] {
  if (!siteClass) {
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
  return [
    {
      label: vs30.extrapolated ? 'Vs30, extrapolated' : 'Vs30',
      value: units.format('velocity', vs30.value, 1),
      detail: [interval, extrapolation].filter(Boolean).join('. ') || undefined,
    },
    ...SITE_CODE_NAMES.map((code) => ({
      label: SITE_CODES[code].title,
      value: siteClass[code].class,
      detail: siteClass[code].probabilities ? `Probability: ${chances(siteClass[code])}` : undefined,
    })),
  ];
}
