import { writeAgs } from '../../formats/ags/writer.ts';
import type { HoleLog } from '../../presentation/content.ts';
import type { Presenter } from '../../study-kit/presenter.ts';
import { warningsFor } from '../../study-kit/record.ts';
import type { StoredResult } from '../../study-kit/study.ts';

/** AGS 4.2, in the dictionary's own units whatever the reader's. */
export function agsText(result: StoredResult, presenter: Presenter, logs: readonly HoleLog[], today: Date): string {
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
    ...logs.flatMap((log) => presenter.ags?.(result, log) ?? []),
  ]);
}
