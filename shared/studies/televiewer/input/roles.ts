import { median } from '../../../core/statistics.ts';
import { unitFactor } from '../../../formats/units.ts';
import type { ColumnGroup } from './column-groups.ts';

export type Role = 'amplitude' | 'travelTime';

export const ROLE_TITLES: Record<Role, string> = { amplitude: 'amplitude', travelTime: 'travel time' };

const NAMES: Record<Role, RegExp> = {
  amplitude: /amplit|(?<![a-z])[a-z]?amp(?!le)|energy|reflect|진폭/i,
  travelTime: /time|travel|transit|(?<![a-z])(tt|twt|tof(?![a-z]))|주시|시간/i,
};
const SAMPLED_ROWS = 300;
/** Amplitudes differ from their neighbours by more than this share, and travel times by much less. */
const SPECKLE = 0.011;

/** From the columns' names and unit, or else the file's name. */
export function roleByName({ stem, columns }: ColumnGroup, file: string): Role | undefined {
  const named = (text: string): Role | undefined => {
    const roles = (Object.keys(NAMES) as Role[]).filter((role) => NAMES[role].test(text));
    return roles.length === 1 ? roles[0] : undefined;
  };
  const timed = unitFactor('time', columns[0].unit) === undefined ? undefined : 'travelTime';
  return named(stem) ?? timed ?? named(file.replace(/^.*[\\/]/, ''));
}

/** Defects make an echo weaker but later, so the two images have opposite tails. Failing that, amplitude is the noisier. */
export function roleByContent({ columns }: ColumnGroup): Role {
  const rows = columns[0].numbers.length;
  const bends: number[] = [];
  let [low, high] = [0, 0];
  for (let row = 0; row < rows; row += Math.ceil(rows / SAMPLED_ROWS)) {
    const values = columns.map(({ numbers }) => numbers[row]).filter((value) => value > 0);
    const middle = median(values);
    low += values.filter((value) => value < 0.55 * middle).length;
    high += values.filter((value) => value > 1.45 * middle).length;
    for (let i = 2; i < values.length; i++)
      bends.push(Math.abs(values[i - 2] - 2 * values[i - 1] + values[i]) / values[i - 1]);
  }
  if (low > 2 * high + 0.002 * bends.length) return 'amplitude';
  return median(bends) / 1.65 > SPECKLE ? 'amplitude' : 'travelTime';
}

export function roleOf(group: ColumnGroup, file: string): Role {
  return roleByName(group, file) ?? roleByContent(group);
}
