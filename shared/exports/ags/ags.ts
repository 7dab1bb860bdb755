import type { CrossholeResult } from '../../crosshole/result.ts';
import type { DownholeResult } from '../../downhole/result.ts';
import type { HoleLog } from '../../presentation/presenter.ts';
import { warningsFor } from '../../presentation/record.ts';
import type { StoredResult } from '../../studies/study.ts';
import type { Groups } from './dictionary.ts';
import { crossholeGroups, downholeGroups } from './seismic.ts';
import { wirelineGroups } from './wireline.ts';
import { writeAgs } from './writer.ts';

/** AGS 4.2, in the dictionary's own units whatever the reader's. */
export function agsText(result: StoredResult, logs: readonly HoleLog[], today: Date): string {
  const { settings, softwareVersion } = result.provenance;
  const project = { PROJ_ID: settings.project || result.name, PROJ_NAME: result.name, PROJ_LOC: settings.site };
  const transmission = {
    TRAN_ISNO: '1',
    TRAN_DATE: today.toISOString().slice(0, 10),
    TRAN_PROD: `Borewave ${softwareVersion}`,
    TRAN_STAT: 'Draft',
    TRAN_DESC: `Results of a ${result.kind} study`,
    TRAN_AGS: '4.2',
    TRAN_RECV: 'Not stated',
    TRAN_DLIM: '|',
    TRAN_RCON: '+',
  };
  const locations = logs.map(({ hole }) => ({
    LOCA_ID: hole,
    LOCA_REM: warningsFor(result, hole)
      .map((warning) => warning.message)
      .join(' '),
  }));
  return writeAgs([
    { PROJ: [{ ...project, PROJ_MEMO: settings.description }], TRAN: [transmission], LOCA: locations },
    ...logs.flatMap((log) => testGroups(result, log)),
  ]);
}

function testGroups(result: StoredResult, log: HoleLog): Groups[] {
  if (result.kind === 'downhole') return downholeGroups(result as StoredResult<DownholeResult>, log.hole);
  if (result.kind === 'crosshole') return crossholeGroups(result as StoredResult<CrossholeResult>, log.hole);
  return wirelineGroups(result, log);
}
