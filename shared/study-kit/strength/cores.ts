import { InputError, type Warning } from '../../core/errors.ts';
import { ColumnReader, hasColumns } from '../../formats/columns.ts';
import { rowsPassedOver } from '../../formats/passed-over.ts';
import type { TableSettings } from '../../formats/settings.ts';
import type { ColumnSpec, Table } from '../../formats/types.ts';
import { acousticsOf } from '../../science/strength/acoustics.ts';
import { readMeasured } from '../logs/read-log.ts';
import type { Core, CoreUse } from './calibration.ts';
import { select, type Selection } from './selection.ts';

const STRENGTH_COLUMN: ColumnSpec = {
  role: 'ucs',
  title: 'Uniaxial compressive strength',
  quantity: 'pressure',
  aliases: [
    'ucs',
    'uniaxial compressive strength',
    'unconfined compressive strength',
    'compressive strength',
    'strength',
    'sigma c',
    'σc',
    'qu',
    '일축압축강도',
    '압축강도',
    '강도',
  ],
  plausible: [1e5, 1e9],
};

const PREDICTOR_COLUMNS: readonly ColumnSpec[] = [
  {
    role: 'rer',
    title: 'Reflected energy ratio',
    quantity: 'ratio',
    aliases: ['rer', 'reflected energy ratio', '반사에너지율'],
    plausible: [0, 1],
    optional: true,
  },
  {
    role: 'vp',
    title: 'P-wave velocity',
    quantity: 'velocity',
    aliases: ['vp', 'p-wave velocity', 'p velocity', 'velocity', 'p파 속도', '탄성파 속도'],
    plausible: [300, 9000],
    optional: true,
  },
  {
    role: 'density',
    title: 'Density',
    quantity: 'density',
    aliases: ['density', 'bulk density', 'dry density', 'rho', 'rhob', 'unit weight', '밀도', '단위중량'],
    plausible: [800, 6000],
    optional: true,
  },
];

export const CORE_COLUMNS: readonly ColumnSpec[] = [
  STRENGTH_COLUMN,
  ...PREDICTOR_COLUMNS,
  {
    role: 'rockType',
    title: 'Rock type',
    aliases: ['rock type', 'rock', 'lithology', 'material', 'specimen type', 'type', '암종', '암석'],
    optional: true,
  },
  { role: 'use', title: 'Use', aliases: ['use', 'include', 'used', '사용'], optional: true },
];

const USES: Record<CoreUse, readonly string[]> = {
  fit: ['', 'fit', 'yes', 'y', 'true', '1', 'use', 'used', 'include', 'included', '사용', '예'],
  check: ['check', 'field', 'test', 'validation', '현장', '검증'],
  excluded: ['excluded', 'exclude', 'no', 'n', 'false', '0', 'omit', 'out', 'rejected', 'outlier', '제외', '아니오'],
};

export function readCores(table: Table, settings: TableSettings & Selection): { cores: Core[]; warnings: Warning[] } {
  const reader = new ColumnReader(table, CORE_COLUMNS, settings);
  const impossible: Warning[] = [];
  // One slip, such as 65 for 0.65, would otherwise decide the whole fit.
  const [ucs, rer, vp, density] = [STRENGTH_COLUMN, ...PREDICTOR_COLUMNS].map((spec) =>
    readMeasured(reader, table, spec, impossible).map((value) => value || null),
  );
  const [types, uses] = ['rockType', 'use'].map((role) => (reader.has(role) ? reader.texts(role) : []));
  const cores = ucs.flatMap((strength, i): Core[] => {
    if (strength === null) return [];
    const use = useOf(uses[i] ?? '', table, i);
    const rockType = plainWords(types[i] ?? '') || null;
    return [
      { row: i + 1, rockType, ucs: strength, rer: rer[i], ...acousticsOf(vp[i], density[i]), listedUse: use, use },
    ];
  });
  checkSelection(cores, settings, table.file);
  const untested = ucs.map((strength) => strength === null);
  const lost = rowsPassedOver(table, untested, 'cores-without-strength', 'have no strength');
  return { cores: select(cores, settings), warnings: [...reader.warnings, ...impossible, ...lost] };
}

/** So that "Granite" and " granite" are one rock. */
export function plainWords(text: string): string {
  return text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

function useOf(text: string, table: Table, row: number): CoreUse {
  const use = (Object.keys(USES) as CoreUse[]).find((name) => USES[name].includes(plainWords(text).replace(/\.$/, '')));
  if (use) return use;
  throw new InputError({
    file: table.file,
    place: `line ${table.lineOf(row)}`,
    reason: `"${text}" does not say whether to use the core`,
    remedy: 'Write fit, excluded, or check for a core that only tests the fit',
  });
}

function checkSelection(cores: readonly Core[], selection: Selection, file: string): void {
  for (const setting of ['leaveOut', 'include'] as const) {
    const unknown = selection[setting]?.find((row) => !cores.some((core) => core.row === row));
    if (unknown === undefined) continue;
    throw new InputError({
      file: 'survey.json',
      place: setting,
      reason: `${file} has no core in row ${unknown}`,
      remedy: 'Count the rows below the heading from 1',
      setting,
    });
  }
}

export function isCoreTable(table: Table): boolean {
  return PREDICTOR_COLUMNS.some((predictor) => hasColumns(table, [STRENGTH_COLUMN, { ...predictor, optional: false }]));
}
