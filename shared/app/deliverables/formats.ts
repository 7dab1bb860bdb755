import type { Presenter } from '../../study-kit/presenter.ts';

/** Apart from the writers, so that a page can offer them without loading them. */
export const EXPORT_FORMATS = {
  pdf: 'Report (PDF)',
  'pdf-logs': 'Logs (PDF)',
  report: 'Report (HTML)',
  json: 'Result (JSON)',
  xlsx: 'Tables (xlsx)',
  csv: 'Tables (CSV)',
  svg: 'Figures (SVG)',
  las: 'Logs (LAS 2.0)',
  ags: 'AGS 4.2',
  segy: 'Traces (SEG-Y)',
  model: 'Model files',
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export function formatsOf(presenter: Presenter): ExportFormat[] {
  return [
    ...(['pdf', 'report', 'json', 'xlsx', 'csv', 'svg'] as const),
    ...(presenter.logs ? (['pdf-logs', 'las', 'ags'] as const) : []),
    ...(presenter.gather ? (['segy'] as const) : []),
    ...(presenter.files ? (['model'] as const) : []),
  ];
}
