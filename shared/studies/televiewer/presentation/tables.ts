import type { DataTable } from '../../../presentation/content.ts';
import type { StrengthQuantity } from '../../../study-kit/strength/wording.ts';
import { STEEPEST_WEIGHTED_DIP } from '../intervals.ts';
import type { TeleviewerResult } from '../result.ts';

type Columns = DataTable['columns'];

const MOST_ROWS_SHOWN = 150;
const length = (title: string, decimals = 2): Columns[number] => ({ title, quantity: 'length', decimals });
const small = (title: string): Columns[number] => ({ title, quantity: 'smallLength', decimals: 2 });
const angle = (title: string): Columns[number] => ({ title, quantity: 'angle', decimals: 0 });
const strengths = (quantity: StrengthQuantity): Columns =>
  ['UCS', 'UCS low', 'UCS high'].map((title) => ({ title, quantity, decimals: 0 }));

export function fractureTable({ fractures }: TeleviewerResult): DataTable {
  return {
    id: 'fractures',
    title: 'Fractures',
    note: 'Coverage is the share of the wall that shows the fracture. The beam widens it, so the width is an upper limit.',
    exportOnly: fractures.length > MOST_ROWS_SHOWN,
    columns: [
      length('Depth', 3),
      angle('Dip'),
      angle('Dip direction'),
      { title: 'Coverage', quantity: 'percent', decimals: 0 },
      small('Apparent width'),
      { title: 'Origin' },
    ],
    rows: fractures.map(({ depth, dip, dipDirection, coverage, width, origin }) => [
      depth,
      dip,
      dipDirection,
      coverage,
      width,
      origin,
    ]),
  };
}

export function intervalTable({ intervals }: TeleviewerResult, strength: StrengthQuantity): DataTable {
  return {
    id: 'intervals',
    title: 'Medians and fracture frequency by interval',
    note: `The corrected frequency weights each fracture by 1/cos(dip), up to a dip of ${STEEPEST_WEIGHTED_DIP}°.`,
    exportOnly: intervals.length > MOST_ROWS_SHOWN,
    columns: [
      length('Top'),
      length('Bottom'),
      small('Radius'),
      { title: 'RER', decimals: 3 },
      ...strengths(strength),
      { title: 'Fractures', decimals: 0 },
      ...['Frequency', 'Corrected'].map((title) => ({ title, quantity: 'perLength' as const, decimals: 1 })),
    ],
    rows: intervals.map((each) => [
      each.top,
      each.bottom,
      each.radius,
      each.rer,
      each.ucs,
      each.ucsLow,
      each.ucsHigh,
      each.fractureCount,
      each.fractureFrequency,
      each.correctedFrequency,
    ]),
  };
}

export function rowTable({ rows }: TeleviewerResult, strength: StrengthQuantity): DataTable {
  const acoustic = rows[0].impedance !== undefined;
  const acousticColumns: Columns = [{ title: 'Impedance', quantity: 'impedance' }, { title: 'Reflection coefficient' }];
  return {
    id: 'televiewer-log',
    title: 'Every depth',
    exportOnly: true,
    columns: [
      length('Depth', 3),
      ...['Radius', 'Eccentricity', 'Distance to the nearest wall'].map(small),
      angle('Window azimuth'),
      { title: 'Window amplitude' },
      { title: 'RER' },
      ...strengths(strength),
      { title: 'Outside the calibration' },
      ...(acoustic ? acousticColumns : []),
    ],
    rows: rows.map((row) => [
      row.depth,
      row.radius,
      row.eccentricity,
      row.wallDistance,
      row.windowAzimuth,
      row.amplitude,
      row.rer,
      row.ucs,
      row.ucsLow,
      row.ucsHigh,
      row.outsideCalibration === null ? null : row.outsideCalibration ? 'yes' : 'no',
      ...(acoustic ? [row.impedance ?? null, row.reflectionCoefficient ?? null] : []),
    ]),
  };
}
