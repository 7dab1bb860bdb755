import { InputError, type Warning } from '../../../core/errors.ts';
import { NORMAL_90 } from '../../../core/normal.ts';
import type { ColumnReader, UnitClues } from '../../../formats/columns.ts';
import type { Table } from '../../../formats/types.ts';
import { waveIn } from '../../../formats/vocabulary/meaning.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { isPossible, VELOCITY_TITLES, WAVE_TITLES } from '../../../science/travel-times/velocity-limits.ts';
import { metres } from '../../../science/travel-times/wording.ts';
import { measureIn } from '../reading.ts';
import type { StatedLayer, StatedSettings } from './types.ts';

/** That of the usual suspension probe, in metres. */
const USUAL_SPACING = 1;

export type RowVelocity = Pick<StatedLayer, 'velocity' | 'low' | 'high'>;

/** One table while it is read. */
export interface Source {
  table: Table;
  reader: ColumnReader;
  settings: StatedSettings;
  /** The roles whose columns were used. */
  used: string[];
  /** The settings that had an effect. */
  usedSettings: Set<string>;
  reading: string[];
  warnings: Warning[];
}

/** A setting, which is thereby known to have had an effect. */
export function settingOf<Name extends keyof StatedSettings>(source: Source, name: Name): StatedSettings[Name] {
  source.usedSettings.add(name);
  return source.settings[name];
}

export function numbersOf({ reader, used }: Source, role: string, clues?: UnitClues): Float64Array | undefined {
  if (!reader.has(role) || !reader.column(role).numbers.some(Number.isFinite)) return undefined;
  used.push(role);
  return reader.numbers(role, clues);
}

/** Each row's wave, where one column of velocities holds both or names neither. */
export function wavesOfRows(source: Source): (Wave | undefined)[] | undefined {
  const { reader, table } = source;
  if (!reader.has('velocity') || reader.has('vs') || reader.has('vp')) return undefined;
  if (reader.has('wave')) {
    source.used.push('wave');
    let last: Wave | undefined;
    return reader.texts('wave').map((cell) => (last = cell.trim() === '' ? last : waveIn(termsOf(cell))));
  }
  const wave = settingOf(source, 'wave') ?? table.facts?.wave?.value;
  const sentence = `The velocities were taken as ${VELOCITY_TITLES[wave ?? 's']}.`;
  source.reading.push(sentence);
  if (!wave)
    source.warnings.push({
      code: 'wave-assumed',
      severity: 'caution',
      message: `${table.file} names no wave. ${sentence} If they are Vp, set "wave" to "p".`,
    });
  return new Array<Wave>(table.rowCount).fill(wave ?? 's');
}

/** Each wave's velocity in each row, from a column of velocities, of slownesses, or of times at two receivers. */
export function readVelocities(
  source: Source,
  waves: readonly (Wave | undefined)[] | undefined,
): Record<Wave, (RowVelocity | undefined)[]> {
  const [s, p] = WAVES.map((wave) => {
    const role = waves ? 'velocity' : `v${wave}`;
    const values = numbersOf(source, role) ?? slownessesOf(source, wave)?.map((slowness) => 1 / slowness);
    if (!values) return [];
    if (wave === 's') warnOfAverages(source, role);
    const [lows, highs, errors] = ['Low', 'High', 'Error'].map((end) => numbersOf(source, role + end));
    const isOwn = (row: number): boolean => !Number.isNaN(values[row]) && (!waves || waves[row] === wave);
    const impossible = [...values.keys()].filter((row) => isOwn(row) && !isPossible(wave, values[row]));
    if (impossible.length > 0) {
      const message = `${source.table.file}: ${impossible.length} of the values of ${VELOCITY_TITLES[wave]}, the first on line ${source.table.lineOf(impossible[0])}, are impossible for ground and were left out.`;
      source.warnings.push({ code: 'impossible-values', severity: 'caution', message });
    }
    return Array.from(values, (velocity, row): RowVelocity | undefined => {
      if (!isOwn(row) || !isPossible(wave, velocity)) return undefined;
      const spread = Math.exp((NORMAL_90 * (errors?.[row] ?? NaN)) / velocity);
      const [low, high] = [lows?.[row] ?? velocity / spread, highs?.[row] ?? velocity * spread];
      return { velocity, ...(low > 0 && low <= velocity && high >= velocity && { low, high }) };
    });
  });
  return { s, p };
}

/** An average from the surface down is below the velocity at its depth wherever the ground stiffens. */
function warnOfAverages({ reader, table, warnings }: Source, role: string): void {
  if (!reader.has(role) || reader.has('top') || reader.has('thickness')) return;
  const { name, heading } = reader.column(role);
  if (!termsOf(name).has('mean')) return;
  const message = `${table.file}: "${heading}" was read as the velocity at each depth. If it is an average from the surface down, Vs30 is its value at 30 m, and the one given here is wrong.`;
  warnings.push({ code: 'average-velocities', severity: 'critical', message });
}

/** A suspension probe gives (far time − near time) / spacing at the midpoint of its receivers. */
function slownessesOf(source: Source, wave: Wave): Float64Array | undefined {
  const { table, reader } = source;
  if (!reader.has(`${wave}NearTime`) || !reader.has(`${wave}FarTime`)) {
    // In a cone report "dt" is an interval time.
    const isSonic =
      reader.has(`${wave}Slowness`) &&
      (table.format.startsWith('las') || /\/|^$/.test(reader.column(`${wave}Slowness`).unit));
    return isSonic ? numbersOf(source, `${wave}Slowness`) : undefined;
  }
  const [near, far] = ['Near', 'Far'].map((end) => numbersOf(source, `${wave}${end}Time`));
  if (!near || !far) return undefined;
  const gains = far.map((time, row) => Number((time - near[row]).toPrecision(9)));
  if (gains.filter((gain) => gain < 0).length > gains.filter((gain) => gain > 0).length) {
    const reason = `The ${WAVE_TITLES[wave]} reaches the far receiver before the near one, so their columns look swapped`;
    throw new InputError({
      file: table.file,
      reason,
      remedy: 'Exchange their headings',
      setting: `columns.${wave}NearTime`,
    });
  }
  const unitRole = ['depth', 'middleDepth', 'top'].find((role) => reader.has(role));
  const stated =
    settingOf(source, 'receiverSpacing') ?? (unitRole && measureIn(table.facts?.receiverSpacing, reader, unitRole));
  const spacing = stated || USUAL_SPACING;
  const sentence = `Each velocity is the receivers’ spacing, ${metres(spacing)}, over the far time less the near.`;
  if (source.reading.includes(sentence)) return gains.map((gain) => gain / spacing);
  source.reading.push(sentence);
  if (!stated) {
    const message = `${table.file} does not give the spacing of the receivers. It was taken as ${metres(spacing)}, and the velocities are in proportion to it. Set "receiverSpacing".`;
    source.warnings.push({ code: 'spacing-assumed', severity: 'critical', message });
  }
  return gains.map((gain) => gain / spacing);
}
