import type { Code, Groups, Row } from '../../formats/ags/dictionary.ts';
import { REDUCTION_NAMES, REDUCTION_TITLES, WAVES } from '../../science/travel-times/types.ts';
import { WAVE_CODES, crew, intervalRemark } from '../../study-kit/ags/seismic.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import type { DownholeResult, WaveResult } from './result.ts';

type Setup = Pick<Row<'ISTG'>, 'LOCA_ID' | 'ISTG_TESN'>;

/** A setup for each wave, with its recommended times as signals, and the layers and every reduction as analyses. */
export function downholeGroups(result: StoredResult<DownholeResult>, id: string): Groups[] {
  const hole = result.holes.find((each) => each.id === id);
  return WAVES.flatMap((name): Groups[] => {
    const wave = hole?.[name];
    if (!wave) return [];
    const setup = { LOCA_ID: id, ISTG_TESN: WAVE_CODES[name].code };
    const { value, low, high, extrapolated } = hole.vs30;
    const vs30 = `Vs30 ${value?.toFixed(1)} m/s${extrapolated ? ', extrapolated' : ''}. ${intervalRemark(low, high)}`;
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
    ISTA_REM: intervalRemark(layer.low, layer.high),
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
