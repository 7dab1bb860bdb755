import type { Row } from '../../formats/ags/dictionary.ts';
import type { Wave } from '../../science/picking/types.ts';
import type { Vs30 } from '../../science/site/types.ts';
import type { Interval } from '../../science/travel-times/types.ts';
import { intervalRemark, WAVE_CODES } from '../ags/seismic.ts';
import type { ProfileLayer } from './types.ts';

/** Each wave of a hole is one test. */
export function setupOf(hole: string, wave: Wave): Pick<Row<'ISTG'>, 'LOCA_ID' | 'ISTG_TESN'> {
  return { LOCA_ID: hole, ISTG_TESN: WAVE_CODES[wave].code };
}

export function vs30Remark(wave: Wave, { value, low, high, extrapolated }: Vs30): string | null {
  if (wave !== 's' || value === null) return null;
  return `Vs30 ${value.toFixed(1)} m/s${extrapolated ? ', extrapolated' : ''}. ${intervalRemark(low, high)}`.trim();
}

export function stepRow(hole: string, wave: Wave, { top, bottom, velocity }: Interval): Row<'ISTA'> {
  return {
    ...setupOf(hole, wave),
    ISTA_TOP: top,
    ISTA_BASE: bottom,
    ISTA_DPTH: (top + bottom) / 2,
    ISTA_WVTY: WAVE_CODES[wave],
    ISTA_WVL: velocity,
    ISTA_IVAL: velocity === null ? 'Y' : 'N',
  };
}

export function layerRows(hole: string, wave: Wave, layers: readonly ProfileLayer[], method: string): Row<'ISTA'>[] {
  return layers.map((layer) => ({
    ...stepRow(hole, wave, layer),
    ISTA_ANYN: 'Recommended',
    ISTA_WVLM: method,
    ISTA_REM: intervalRemark(layer.low, layer.high),
  }));
}
