import type { Spread } from '../../../core/spread.ts';
import type { Cell, DataTable } from '../../../presentation/content.ts';
import type { Quantity } from '../../../presentation/units.ts';
import { farthestOf, type CaseResult, type ReadingsPart } from '../result.ts';
import { shiftQuantity } from './wording.ts';

type Columns = DataTable['columns'];

const STATISTICS = {
  mean: 'mean',
  standardError: 'standard error',
  sd: 'SD',
  min: 'least',
  p5: '5th percentile',
  p16: '16th percentile',
  median: 'median',
  p84: '84th percentile',
  p95: '95th percentile',
  max: 'greatest',
} satisfies Partial<Record<keyof Spread, string>>;

const MOST_SHOWN_ROWS = 120;
const MOST_EXPORTED_READINGS = 500_000;

function caseColumns(cases: readonly CaseResult[]): Columns {
  const settings = Object.keys(cases[0].settings).map((title) => ({ title }));
  return [...settings, { title: 'Length a', quantity: 'length' }, { title: 'COV', quantity: 'percent' }];
}

const caseCells = ({ settings, correlationLength, cov }: CaseResult): Cell[] => [
  ...Object.values(settings),
  correlationLength,
  cov,
];

const PLACE_COLUMNS: Columns = [
  { title: 'x', quantity: 'length' },
  { title: 'Depth', quantity: 'length' },
];

/** Every receiver where that is few enough rows to read, and otherwise the farthest. */
export function summaryTable(cases: readonly CaseResult[]): DataTable {
  const quantity = shiftQuantity(cases);
  const time = (title: string): Columns[number] => ({ title, quantity, decimals: quantity === 'time' ? 3 : 1 });
  const all = cases.length * cases[0].receivers.length <= MOST_SHOWN_ROWS / 3;
  const rows = cases.flatMap((result) =>
    (all ? result.receivers : [result.receivers[farthestOf(result.receivers)]]).map(
      ({ distance, wave, shift, amplitudeRatio, cycleSkips }) => [
        ...[...caseCells(result), distance, wave.toUpperCase()],
        ...[shift.mean, shift.standardError, shift.p16, shift.median, shift.p84],
        ...[amplitudeRatio.median, cycleSkips],
      ],
    ),
  );
  return {
    id: 'summary',
    title: all ? 'Each case and receiver' : 'Each case, at the farthest receiver',
    note: 'The exported statistics have every receiver and percentile.',
    columns: [
      ...[...caseColumns(cases), { title: 'Distance', quantity: 'length' as const }, { title: 'Wave' }],
      ...['Mean shift', 'Its standard error', '16th percentile', 'Median', '84th percentile'].map(time),
      ...[{ title: 'Median amplitude ratio', decimals: 2 }, { title: 'Cycle skips' }],
    ],
    rows,
    exportOnly: rows.length > MOST_SHOWN_ROWS,
  };
}

export function statisticsTable(cases: readonly CaseResult[]): DataTable {
  const columnsFor = (name: string, quantity?: Quantity): Columns =>
    Object.values(STATISTICS).map((statistic) => ({ title: `${name} ${statistic}`, quantity }));
  const cellsOf = (spread: Spread): Cell[] => Object.keys(STATISTICS).map((key) => spread[key as keyof Spread]);
  return {
    id: 'statistics',
    title: 'Statistics of each case and receiver',
    columns: [
      ...[
        ...caseColumns(cases),
        ...PLACE_COLUMNS,
        { title: 'Wave' },
        { title: 'Realizations' },
        { title: 'Cycle skips' },
      ],
      ...[...columnsFor('Shift', shiftQuantity(cases)), ...columnsFor('Amplitude ratio')],
    ],
    rows: cases.flatMap((result) =>
      result.receivers.map(({ x, depth, wave, shift, amplitudeRatio, cycleSkips }) => [
        ...[...caseCells(result), x, depth, wave.toUpperCase(), shift.count, cycleSkips],
        ...[...cellsOf(shift), ...cellsOf(amplitudeRatio)],
      ]),
    ),
    exportOnly: true,
  };
}

/** Its headings are those that a heterogeneity estimate reads. It is left out where a spreadsheet could not hold it. */
export function readingsTables(cases: readonly CaseResult[], readings: ReadingsPart): DataTable[] {
  if (readings.length * readings[0].shifts.length > MOST_EXPORTED_READINGS) return [];
  const rows = cases.flatMap((result, caseIndex) => {
    const { shifts, amplitudeRatios, skipped } = readings[caseIndex];
    return Array.from(shifts, (shift, i) => {
      const { x, depth } = result.receivers[i % result.receivers.length];
      return [
        ...caseCells(result),
        1 + Math.floor(i / result.receivers.length),
        x,
        depth,
        shift,
        amplitudeRatios[i],
        skipped[i],
      ];
    });
  });
  const columns = [
    ...[...caseColumns(cases), { title: 'Realization' }, ...PLACE_COLUMNS],
    ...[{ title: 'Shift', quantity: shiftQuantity(cases) }, { title: 'Amplitude ratio' }, { title: 'Cycle skip' }],
  ];
  return [{ id: 'readings', title: 'Every realization', columns, rows, exportOnly: true }];
}
