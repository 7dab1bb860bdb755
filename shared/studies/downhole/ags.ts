import type { Groups, Row } from '../../formats/ags/dictionary.ts';
import type { Wave } from '../../science/picking/types.ts';
import { REDUCTION_NAMES, REDUCTION_TITLES, WAVES } from '../../science/travel-times/types.ts';
import { crew } from '../../study-kit/ags/seismic.ts';
import { layerRows, setupOf, stepRow, vs30Remark } from '../../study-kit/profile/ags.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import type { DownholeResult, Layer, WaveResult } from './result.ts';

type Setup = Pick<Row<'ISTG'>, 'LOCA_ID' | 'ISTG_TESN'>;

const BY_RAYS = 'Layers fitted along Snell rays';

/** A setup for each wave, with its recommended times as signals, and the layers and every reduction as analyses. */
export function downholeGroups(result: StoredResult<DownholeResult>, id: string): Groups[] {
  const hole = result.holes.find((each) => each.id === id);
  return WAVES.flatMap((name): Groups[] => {
    const wave = hole?.[name];
    if (!wave) return [];
    const setup = setupOf(id, name);
    const general: Row<'ISTG'> = {
      ...setup,
      ...crew(result),
      ISTG_TYPE: { code: 'DST', meaning: 'Down-hole test in borehole' },
      ISTG_RECC: wave.trueIntervals.length ? { code: 'DUAL', meaning: 'Dual' } : null,
      ISTG_SHOF: wave.sourceOffset,
      ISTG_REM: vs30Remark(name, hole.vs30),
    };
    return [{ ISTG: [general], ISTA: analyses(id, name, wave, hole.frequency), ...signals(setup, wave) }];
  });
}

/** The dictionary has no heading for damping in this group. */
function dampingRemark({ damping, dampingLow, dampingHigh }: Layer): string {
  if (typeof damping !== 'number') return '';
  const [value, low, high] = [damping, dampingLow, dampingHigh].map((ratio) => (100 * (ratio ?? damping)).toFixed(2));
  return `Damping ratio ${value}%, 90% interval ${low} to ${high}%.`;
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

function analyses(id: string, waveName: Wave, wave: WaveResult, frequency?: number | null): Row<'ISTA'>[] {
  const timeAt = (depth: Row<'ISTA'>['ISTA_TOP']): number | null => {
    const pick = wave.recommended.find((each) => each.depth === depth && ['used', 'moved'].includes(each.status));
    return pick ? pick.time * 1e3 : null;
  };
  const method = wave.method === 'waveform' ? `Layers fitted to whole waveforms, at ${frequency} Hz` : BY_RAYS;
  const layers = layerRows(id, waveName, wave.layers, method).map((row, k) => ({
    ...row,
    ISTA_REM: [row.ISTA_REM, dampingRemark(wave.layers[k])].filter(Boolean).join(' '),
  }));
  const picked = layerRows(id, waveName, wave.pickProfile?.layers ?? [], `${BY_RAYS}, for comparison`).map((row) => ({
    ...row,
    ISTA_ANYN: 'Picks',
  }));
  const reductions = REDUCTION_NAMES.flatMap((name) =>
    wave.profiles[name].map((each) => ({
      ...stepRow(id, waveName, each),
      ISTA_ANYN: REDUCTION_TITLES[name],
      ISTA_WVLM: `${REDUCTION_TITLES[name]} method, for comparison`,
      ISTA_REM: each.flag,
    })),
  );
  return [...layers, ...picked, ...reductions].map((row) => ({
    ...row,
    ISTA_WATT: timeAt(row.ISTA_TOP),
    ISTA_WATB: timeAt(row.ISTA_BASE),
  }));
}
