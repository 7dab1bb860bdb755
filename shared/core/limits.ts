import { InputError, type InputProblem } from './errors.ts';

/** The most that one survey may ask for. docs/input-files.md states each. */
export const LIMITS = {
  fileBytes: 530e6,
  fileCount: 10_000,
  unpackedBytes: 2e9,
  surveyBytes: 20e6,
  traces: 1e6,
  tableRows: 20e6,
  tableColumns: 200_000,
  tableCells: 120e6,
  workbookCells: 12e6,
  gridCells: 16e6,
  realizations: 1e6,
  /** Estimated seconds on one core, over all realizations. */
  totalSeconds: 3.6e6,
} as const;

export type Limit = keyof typeof LIMITS;

const count = (value: number): string => (value < 1e15 ? Math.ceil(value).toLocaleString('en-US') : String(value));
const megabytes = (value: number): string => `${count(value / 1e6)} MB`;
const coreHours = (value: number): string => `${count(value / 3600)} core-hours`;

const WORDING: Record<Limit, [subject: string, show: (value: number) => string, remedy: string]> = {
  fileBytes: ['The size of the file', megabytes, 'Split it into smaller files'],
  fileCount: ['The number of files', count, 'Split the survey, or leave out files that it does not use'],
  unpackedBytes: ['The unpacked size', megabytes, 'Split the survey, or leave out files that it does not use'],
  surveyBytes: ['The size of the survey file', megabytes, 'Keep bulk data in tables that the survey names'],
  traces: ['The number of traces', count, 'Split it into smaller files'],
  tableRows: ['The number of lines', count, 'Split it into smaller files'],
  tableColumns: ['The number of columns', count, 'Export fewer columns'],
  tableCells: ['The number of cells', count, 'Export fewer rows or columns'],
  workbookCells: ['The number of cells in the workbook', count, 'Save the sheet as CSV'],
  gridCells: ['The number of grid cells', count, 'Use a larger cell or a smaller model'],
  realizations: ['The number of realizations', count, 'Ask for fewer realizations or cases'],
  totalSeconds: ['The estimated work', coreHours, 'Use fewer realizations, a larger cell or a shorter duration'],
};

/** Refuses a value past its limit. Call it before allocating. The file is survey.json unless another is given. */
export function checkLimit(limit: Limit, value: number, where: Partial<Omit<InputProblem, 'reason'>> = {}): void {
  if (value <= LIMITS[limit]) return;
  const [subject, show, remedy] = WORDING[limit];
  throw new InputError({
    file: 'survey.json',
    remedy,
    ...where,
    reason: `${subject} is ${show(value)}, over the limit of ${show(LIMITS[limit])}`,
  });
}
