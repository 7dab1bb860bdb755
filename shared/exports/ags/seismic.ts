import type { CrossholeResult } from '../../crosshole/result.ts';
import {
  REDUCTION_NAMES,
  REDUCTION_TITLES,
  WAVES,
  type DownholeResult,
  type WaveResult,
} from '../../downhole/result.ts';
import type { StoredResult } from '../../studies/study.ts';
import type { Code, Groups, Row } from './dictionary.ts';

const WAVE_CODES: Record<'s' | 'p', Code> = {
  s: { code: 'S', meaning: 'Shear wave' },
  p: { code: 'P', meaning: 'Compression wave' },
};

type Setup = Pick<Row<'ISTG'>, 'LOCA_ID' | 'ISTG_TESN'>;

/** A setup for each wave, with its recommended times as signals, and the layers and every reduction as analyses. */
export function downholeGroups(result: StoredResult<DownholeResult>, id: string): Groups[] {
  const hole = result.holes.find((each) => each.id === id);
  return WAVES.flatMap((name): Groups[] => {
    const wave = hole?.[name];
    if (!wave) return [];
    const setup = { LOCA_ID: id, ISTG_TESN: WAVE_CODES[name].code };
    const { value, low, high, extrapolated } = hole.vs30;
    const vs30 = `Vs30 ${value?.toFixed(1)} m/s${extrapolated ? ', extrapolated' : ''}. ${interval(low, high)}`;
    const general: Row<'ISTG'> = {
      ...setup,
      ...crew(result),
      ISTG_TYPE: { code: 'DST', meaning: 'Down-hole test in borehole' },
      ISTG_RECC: wave.trueIntervals.length ? { code: 'DUAL', meaning: 'Dual' } : null,
      ISTG_SHOF: wave.sourceOffset,
      ISTG_REM: name === 's' && value !== null ? vs30.trim() : null,
    };
    return [{ ISTG: [general], ISTA: analyses(setup, WAVE_CODES[name], wave), ...signals(setup, wave) }];
  });
}

export function crossholeGroups(result: StoredResult<CrossholeResult>, id: string): Groups[] {
  const setup = { LOCA_ID: id, ISTG_TESN: '1' };
  const type = { code: 'CST', meaning: 'Cross-hole test in borehole' };
  const cavities = result.cavities.map(
    ({ x, depth, radius }) =>
      `Cavity ${x.toFixed(2)} m from the source hole, ${depth.toFixed(2)} m deep, of radius ${radius.toFixed(2)} m.`,
  );
  const rows = result.velocities.flatMap((row, index) =>
    WAVES.filter((wave) => row[`v${wave}`] !== null).map((wave) => ({
      ...setup,
      ISTA_TOP: row.top,
      ISTA_BASE: row.bottom,
      ISTA_ANYN: `${WAVE_CODES[wave].code}${index + 1}`,
      ISTA_DPTH: row.depth,
      ISTA_WVTY: WAVE_CODES[wave],
      ISTA_WVL: row[`v${wave}`],
      ISTA_WVLM: 'Straight rays between the holes',
      ISTA_IVAL: 'N',
      ISTA_REM: interval(row[`v${wave}Low`], row[`v${wave}High`]),
    })),
  );
  const general = { ...setup, ...crew(result), ISTG_TYPE: type, ISTG_SHOF: result.holeSpacing };
  return [{ ISTG: [{ ...general, ISTG_REM: cavities.join(' ') }], ISTA: rows }];
}

function crew({ provenance: { settings } }: StoredResult): Row<'ISTG'> {
  return { ISTG_RORD: settings.equipment, ISTG_OPER: settings.operator };
}

function interval(low: number | null, high: number | null): string {
  return low === null || high === null ? '' : `90% interval ${low.toFixed(1)} to ${high.toFixed(1)} m/s.`;
}

function signals(setup: Setup, wave: WaveResult): Groups {
  const signal = (index: number): Row<'ISTS'> => ({ ...setup, ISTS_SGLN: String(index + 1) });
  return {
    ISTS: wave.recommended.map((_, index) => ({ ...signal(index), ISTS_REM: 'All blows at one depth' })),
    ISTR: wave.recommended.map(({ depth, time, error, offset, quality, status }, index) => ({
      ...signal(index),
      ISTR_DPTH: depth,
      ISTR_REF: '1',
      ISTR_SSD: Math.hypot(depth, offset ?? wave.sourceOffset),
      ISTR_QUAL: quality?.toFixed(2),
      ISTR_QUAM: quality === undefined ? null : 'Automatic, from 0 (worthless) to 1',
      ISTR_REM: `Arrival ${(time * 1e3).toFixed(3)} ms, standard error ${(error * 1e3).toFixed(3)} ms, ${status}`,
    })),
  };
}

function analyses(setup: Setup, code: Code, wave: WaveResult): Row<'ISTA'>[] {
  const timeAt = (depth: number): number | null => {
    const pick = wave.recommended.find((each) => each.depth === depth && ['used', 'moved'].includes(each.status));
    return pick ? pick.time * 1e3 : null;
  };
  const step = ({ top, bottom, velocity }: { top: number; bottom: number; velocity: number | null }): Row<'ISTA'> => ({
    ...setup,
    ISTA_TOP: top,
    ISTA_BASE: bottom,
    ISTA_DPTH: (top + bottom) / 2,
    ISTA_WVTY: code,
    ISTA_WATT: timeAt(top),
    ISTA_WATB: timeAt(bottom),
    ISTA_WVL: velocity,
    ISTA_IVAL: velocity === null ? 'Y' : 'N',
  });
  const layers = wave.layers.map((layer) => ({
    ...step(layer),
    ISTA_ANYN: 'Recommended',
    ISTA_WVLM: 'Layers fitted along Snell rays',
    ISTA_REM: interval(layer.low, layer.high),
  }));
  const reductions = REDUCTION_NAMES.flatMap((name) =>
    wave.profiles[name].map((each) => ({
      ...step(each),
      ISTA_ANYN: REDUCTION_TITLES[name],
      ISTA_WVLM: `${REDUCTION_TITLES[name]} method, for comparison`,
      ISTA_REM: each.flag,
    })),
  );
  return [...layers, ...reductions];
}
