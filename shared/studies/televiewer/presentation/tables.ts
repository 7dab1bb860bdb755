import type { DataTable } from '../../../presentation/content.ts';
import type { StrengthQuantity } from '../../../study-kit/strength/wording.ts';
import { STEEPEST_WEIGHTED_DIP } from '../intervals.ts';
import { apparentPlane } from '../orientation.ts';
import type { TeleviewerResult } from '../result.ts';

type Columns = DataTable['columns'];

export const MOST_ROWS_SHOWN = 150;
export const length = (title: string, decimals = 2): Columns[number] => ({ title, quantity: 'length', decimals });
const small = (title: string): Columns[number] => ({ title, quantity: 'smallLength', decimals: 2 });
export const angle = (title: string): Columns[number] => ({ title, quantity: 'angle', decimals: 0 });
const strengths = (quantity: StrengthQuantity): Columns =>
  ['UCS', 'UCS low', 'UCS high'].map((title) => ({ title, quantity, decimals: 0 }));

export function fractureTable({ fractures }: TeleviewerResult): DataTable {
  return {
    id: 'fractures',
    title: 'Fractures',
    note: 'Apparent values are as on the image. Coverage is the share of the wall that shows the fracture. The beam widens it, so the width is an upper limit.',
    exportOnly: fractures.length > MOST_ROWS_SHOWN,
    columns: [
      length('Depth', 3),
      angle('Dip'),
      angle('Dip direction'),
      { title: 'Coverage', quantity: 'percent', decimals: 0 },
      small('Apparent width'),
      { title: 'Origin' },
      angle('Apparent dip'),
      angle('Apparent direction'),
      { title: 'Set', decimals: 0 },
    ],
    rows: fractures.map((each) => [
      each.depth,
      each.dip,
      each.dipDirection,
      each.coverage,
      each.width,
      each.origin,
      apparentPlane(each).dip,
      apparentPlane(each).dipDirection,
      each.set ?? null,
    ]),
  };
}

export function intervalTable({ intervals }: TeleviewerResult, strength: StrengthQuantity): DataTable {
  return {
    id: 'intervals',
    title: 'Medians and fracture frequency by interval',
    note: `The corrected frequency weights each fracture by 1/cos(apparent dip), up to ${STEEPEST_WEIGHTED_DIP}°. RQD is estimated from the picks, not measured on core.`,
    exportOnly: intervals.length > MOST_ROWS_SHOWN,
    columns: [
      length('Top'),
      length('Bottom'),
      small('Radius'),
      { title: 'RER', decimals: 3 },
      ...strengths(strength),
      { title: 'Fractures', decimals: 0 },
      ...['Frequency', 'Corrected'].map((title) => ({ title, quantity: 'perLength' as const, decimals: 1 })),
      { title: 'Estimated RQD', quantity: 'percent', decimals: 0 },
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
      each.rqd ?? null,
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
      { title: 'Relative amplitude' },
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
      row.relativeAmplitude ?? null,
    ]),
  };
}
