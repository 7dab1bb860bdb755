import { InputError } from '../../../core/errors.ts';
import { sum } from '../../../core/statistics.ts';
import type { Table } from '../../../formats/types.ts';
import type { StudyResult } from '../../study.ts';
import { given, ofColumns, unusedWarning } from '../../survey/unused.ts';
import type { ProfileHole } from '../types.ts';
import { analyseStated, type StatedOptions } from './analyse.ts';
import { readProfiles } from './read.ts';
import type { StatedSettings } from './types.ts';

const MANY_HOLES = 25;
/** Realizations times the squares of the holes' counts of layers: a few minutes' work. */
const MOST_WORK = 2e10;
const MOST_HOLES = 5000;
// prettier-ignore
const OPTIONAL = ['wave', 'depthIs', 'groundLevel', 'casingHeight', 'receiverSpacing', 'receiverAboveTip', 'worksheet', 'encoding'];

export interface StatedProfiles extends Required<StudyResult> {
  holes: ProfileHole[];
  realizations: number;
}

type Options = Omit<StatedOptions, 'realizations'> & { realizations?: number };

/** The holes of a file of finished velocities. Their realizations need no fit, so they are drawn here at once. */
export function statedProfiles(tables: readonly Table[], settings: StatedSettings, options: Options): StatedProfiles {
  const { file } = tables[0];
  const { holes, reading, warnings, usedSettings } = readProfiles(tables, settings);
  const unused = [...given(settings, OPTIONAL), ...ofColumns(settings)].filter((field) => !usedSettings.has(field));
  const realizations = options.realizations ?? (holes.length > MANY_HOLES ? 250 : 1000);
  const work = realizations * sum(holes.map(({ s = [] }) => Math.min(250, s.length + 10) ** 2));
  if (holes.length > MOST_HOLES || work > MOST_WORK) {
    const reason = `${holes.length} profiles with ${realizations} realizations each are more than one survey can take`;
    throw new InputError({
      file,
      reason,
      remedy: `Split the file into parts of at most ${MOST_HOLES} profiles, or set fewer "realizations"`,
    });
  }
  const analyses = holes.map((hole) => analyseStated(hole, { ...options, realizations }, file));
  const ofHoles = analyses.flatMap(({ hole: { id }, warnings: own }) =>
    holes.length > 1
      ? own.map((warning) => ({ ...warning, hole: id, message: `Hole ${id}: ${warning.message}` }))
      : own,
  );
  const percent = (share: number): string => `${Number((100 * share).toFixed(1))}%`;
  const { s, p } = options.errors;
  const basis = analyses.some(({ isAssumed }) => isAssumed)
    ? `Where the table gives no uncertainty, a standard deviation of ${s === p ? percent(s) : `${percent(s)} in Vs and ${percent(p)} in Vp`} is assumed. It is not a measured one.`
    : 'The uncertainty of each velocity is the table’s own. Low and high were taken to bound 90%.';
  return {
    holes: analyses.map(({ hole }) => hole),
    realizations,
    reading: [...reading, basis],
    warnings: [...warnings, ...unusedWarning(unused, 'profiles'), ...ofHoles],
  };
}
