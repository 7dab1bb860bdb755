import type { Cell, DataTable } from '../../../presentation/content.ts';
import { PICKER_NAMES, PICKER_TITLES, type Wave } from '../../../science/picking/types.ts';
import { SAME_DEPTH } from '../../../science/travel-times/edits.ts';
import { REDUCTION_NAMES, REDUCTION_TITLES, WAVES, type Profiles } from '../../../science/travel-times/types.ts';
import { VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { lengthColumn, SPAN, timeColumn, velocityColumn } from '../../../study-kit/profile/tables.ts';
import type { HoleResult, WaveResult } from '../result.ts';

/** One row a receiver interval, with what each reduction gives at its middle. */
function reductionRows(profiles: Profiles): Cell[][] {
  return profiles.refractedRay.map(({ top, bottom }) => {
    const found = REDUCTION_NAMES.map((name) => profiles[name].find((step) => (top + bottom) / 2 <= step.bottom));
    const flags = new Set(found.flatMap((step) => step?.flag ?? []));
    return [top, bottom, ...found.map((step) => step?.velocity ?? null), [...flags].join('; ')];
  });
}

const REDUCTION_COLUMNS = [
  ...SPAN,
  ...REDUCTION_NAMES.map((name) => velocityColumn(REDUCTION_TITLES[name])),
  { title: 'Flag' },
];

export function reductionsTable(wave: Wave, { profiles }: WaveResult): DataTable {
  return {
    id: `${wave}-reductions`,
    title: `${VELOCITY_TITLES[wave]} by the five reductions`,
    columns: REDUCTION_COLUMNS,
    rows: reductionRows(profiles),
  };
}

export function pickerReductionsTable(wave: Wave, { profilesByPicker }: WaveResult): DataTable {
  return {
    id: `${wave}-reductions-by-picker`,
    title: `${VELOCITY_TITLES[wave]} by every picker and reduction`,
    columns: [{ title: 'Picker' }, ...REDUCTION_COLUMNS],
    rows: PICKER_NAMES.flatMap((name) => {
      const profiles = profilesByPicker[name];
      return profiles ? reductionRows(profiles).map((row) => [PICKER_TITLES[name], ...row]) : [];
    }),
    exportOnly: true,
  };
}

export function picksTable(wave: Wave, { recommended }: WaveResult): DataTable {
  const rated = recommended.some(({ quality }) => quality !== undefined);
  return {
    id: `${wave}-picks`,
    title: `${WAVE_TITLES[wave]} picks`,
    columns: [
      lengthColumn('Depth'),
      ...['Time', 'Error', 'Fitted time', 'Residual'].map(timeColumn),
      ...(rated ? [{ title: 'Quality', decimals: 2 }] : []),
      { title: 'Status' },
    ],
    rows: recommended.map(({ depth, time, error, fitted, quality = null, status }) => [
      depth,
      time,
      error,
      fitted,
      time - fitted,
      ...(rated ? [quality] : []),
      status,
    ]),
  };
}

export function pickerTimesTable(wave: Wave, { picks, recommended }: WaveResult): DataTable {
  const pickers = PICKER_NAMES.filter((name) => picks[name]?.length);
  return {
    id: `${wave}-picks-by-picker`,
    title: `${WAVE_TITLES[wave]} times by picker`,
    columns: [lengthColumn('Depth'), ...pickers.map((name) => timeColumn(PICKER_TITLES[name]))],
    rows: recommended.map(({ depth }) => [
      depth,
      ...pickers.map((name) => picks[name]?.find((pick) => Math.abs(pick.depth - depth) < SAME_DEPTH)?.time ?? null),
    ]),
    exportOnly: true,
  };
}

export function allPicksTable(holes: readonly HoleResult[]): DataTable {
  return {
    id: 'picks',
    title: 'Picks of every hole',
    columns: [
      { title: 'Hole' },
      { title: 'Wave' },
      lengthColumn('Depth'),
      ...['Time', 'Error', 'Fitted time'].map(timeColumn),
      { title: 'Status' },
    ],
    rows: holes.flatMap((hole) =>
      WAVES.flatMap(
        (wave) =>
          hole[wave]?.recommended.map(({ depth, time, error, fitted, status }) => [
            hole.id,
            WAVE_TITLES[wave],
            depth,
            time,
            error,
            fitted,
            status,
          ]) ?? [],
      ),
    ),
    exportOnly: true,
  };
}
