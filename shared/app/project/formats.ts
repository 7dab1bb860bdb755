/** Apart from the writers, so that a page can offer them without loading them. */
export const PROJECT_FORMATS = {
  pdf: 'Report (PDF)',
  'pdf-logs': 'Logs (PDF)',
  'site-response': 'Site-response profiles (CSV)',
  xlsx: 'Tables (xlsx)',
  csv: 'Tables (CSV)',
  svg: 'Figures (SVG)',
  json: 'Result (JSON)',
  surveys: 'Each survey’s JSON, xlsx, LAS and AGS',
} as const;

export type ProjectFormat = keyof typeof PROJECT_FORMATS;
