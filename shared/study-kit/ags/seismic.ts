import type { Code, Row } from '../../formats/ags/dictionary.ts';
import type { StoredResult } from '../study.ts';

export const WAVE_CODES: Record<'s' | 'p', Code> = {
  s: { code: 'S', meaning: 'Shear wave' },
  p: { code: 'P', meaning: 'Compression wave' },
};

export function crew({ provenance: { settings } }: StoredResult): Row<'ISTG'> {
  return { ISTG_RORD: settings.equipment, ISTG_OPER: settings.operator };
}

export function intervalRemark(low: number | null, high: number | null): string {
  return low === null || high === null ? '' : `90% interval ${low.toFixed(1)} to ${high.toFixed(1)} m/s.`;
}
