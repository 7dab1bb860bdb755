import { InputError, type Warning } from '../../../core/errors.ts';
import type { TableSettings } from '../../../formats/settings.ts';
import type { Column, Table } from '../../../formats/types.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';

const ELEVATION = /elev|altitude|height|level|(?<![a-z])(el|rl|m?asl|maod)(?![a-z])|표고|고도/i;

/** An image whose first column grows upward is upside down, and every fracture in it dips the opposite way. */
export function checkDownward(
  { file }: Table,
  { heading }: Column,
  depths: Float64Array,
  { columns }: Pick<TableSettings, 'columns'>,
): Warning[] {
  if (ELEVATION.test(heading) && !termsOf(heading).has('depth') && columns?.depth === undefined) {
    throw new InputError({
      file,
      reason: `"${heading}" is an elevation, which would turn every dip direction by 180°`,
      remedy: 'Export the image against depth, positive down, or name its column of depths under columns',
      setting: 'columns.depth',
    });
  }
  const [negative, positive] = [-1, 1].map((sign) => depths.filter((depth) => sign * depth > 0).length);
  const message = `${file}: most depths are negative, and were taken to grow downward all the same. If they are heights, the image is upside down and every dip direction is off by 180°: export depths positive down.`;
  return negative > positive ? [{ code: 'negative-depths', message }] : [];
}
