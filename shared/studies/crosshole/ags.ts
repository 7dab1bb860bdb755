import type { Groups } from '../../formats/ags/dictionary.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import { WAVE_CODES, crew, intervalRemark } from '../../study-kit/ags/seismic.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import type { CrossholeResult } from './result.ts';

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
      ISTA_REM: intervalRemark(row[`v${wave}Low`], row[`v${wave}High`]),
    })),
  );
  const general = { ...setup, ...crew(result), ISTG_TYPE: type, ISTG_SHOF: result.holeSpacing };
  return [{ ISTG: [{ ...general, ISTG_REM: cavities.join(' ') }], ISTA: rows }];
}
