import { InputError, type Warning } from '../../../../core/errors.ts';
import { median } from '../../../../core/statistics.ts';
import { ColumnReader } from '../../../../formats/columns.ts';
import type { TableSettings } from '../../../../formats/settings.ts';
import type { Table } from '../../../../formats/types.ts';
import type { Wave } from '../../../../science/picking/types.ts';
import { SAME_DEPTH } from '../../../../science/travel-times/edits.ts';
import type { TimePick } from '../../../../science/travel-times/types.ts';
import { isPossible } from '../../../../science/travel-times/velocity-limits.ts';
import { listOf } from '../../../../science/travel-times/wording.ts';
import { BLOW_TIME_ROLES, ONE_WAVE_COLUMNS, PICK_COLUMNS, waveNamedBy, waveOf } from './columns.ts';
import { depthsOf, holesOf, horizontalOffsets, offsetsOf } from './geometry.ts';
import { joinSpellings } from './spellings.ts';

export interface PickTableSettings extends TableSettings {
  wave?: Wave;
  sourceOffset?: number;
}

export interface PickRow extends TimePick {
  /** Undefined where the table names no holes. */
  hole: string | undefined;
  wave: Wave;
  /** NaN where the table gives this hole none. */
  offset: number;
  shot?: string;
}

export interface PickTable {
  file: string;
  /** Every hole that the table names, in order, with or without a usable pick. */
  holes: (string | undefined)[];
  rows: PickRow[];
  warnings: Warning[];
}

/** The picks in a table, in SI. A row without a time is no pick; one with an impossible depth or time is left out with a warning. */
export function readPicks(table: Table, settings: PickTableSettings): PickTable {
  const reader = readerOf(table, settings);
  const warnings: Warning[] = [];
  const depths = depthsOf(reader, table, warnings);
  const holes = joinSpellings(holesOf(reader, table, settings), depths, table.file, warnings);
  const distances = offsetsOf(reader, table, { holes, depths }, settings.sourceOffset);
  const offsets = horizontalOffsets(distances, depths, holes, table.file, warnings);
  const shots = reader.has('shot') ? reader.texts('shot') : undefined;
  const relativeErrors = relativeErrorsOf(reader);
  const rows: PickRow[] = [];
  const skipped = new Set<number>();
  for (const { role, waveAt } of timeColumns(reader, table, settings, warnings)) {
    const accept = (times: Float64Array): boolean => {
      const velocities = times.map((time, row) => Math.hypot(depths[row], offsets[row] || 0) / time);
      const velocity = median(velocities.filter(Number.isFinite));
      return isPossible('s', velocity) || isPossible('p', velocity);
    };
    const times = reader.numbers(role, { accept });
    const errors = errorsOf(reader, role, times);
    times.forEach((time, row) => {
      if (Number.isNaN(time)) return;
      if (!(time > 0 && depths[row] >= SAME_DEPTH)) return void skipped.add(table.lineOf(row));
      const pick: PickRow = { hole: holes[row], wave: waveAt(row), depth: depths[row], time, offset: offsets[row] };
      if (errors && errors[row] > 0) pick.error = errors[row];
      if (relativeErrors && relativeErrors[row] > 0) pick.relativeError = relativeErrors[row];
      if (shots) pick.shot = shots[row];
      rows.push(pick);
    });
  }
  if (rows.length === 0) {
    throw new InputError({
      file: table.file,
      reason: 'No row has both a depth and a time above zero',
      remedy: 'Give depths below the surface, and times after the blow',
    });
  }
  if (skipped.size > 0) {
    const lines = `${skipped.size > 1 ? 'lines' : 'line'} ${listOf([...skipped].map(String))}`;
    warnings.push({
      code: 'picks-skipped',
      message: `A pick needs a depth and a time above zero, so ${lines} of ${table.file} went unused.`,
    });
  }
  const named = holes.filter((_, row) => !Number.isNaN(depths[row]));
  return { file: table.file, holes: [...new Set(named)], rows, warnings: [...reader.warnings, ...warnings] };
}

function readerOf(table: Table, settings: PickTableSettings): ColumnReader {
  const unit = settings.units?.time;
  const units = { ...(unit && { leftTime: unit, rightTime: unit }), ...settings.units };
  const byWave = new ColumnReader(table, PICK_COLUMNS, { ...settings, units });
  const isHeaded = ['sTime', 'pTime', ...BLOW_TIME_ROLES].some((role) => byWave.has(role));
  return isHeaded ? byWave : new ColumnReader(table, ONE_WAVE_COLUMNS, settings);
}

interface TimeColumn {
  role: string;
  waveAt(row: number): Wave;
}

function timeColumns(
  reader: ColumnReader,
  table: Table,
  settings: PickTableSettings,
  warnings: Warning[],
): TimeColumn[] {
  const stated = settings.columns?.time !== undefined;
  const headed = (['s', 'p'] as const).filter((wave) => !stated && reader.has(`${wave}Time`));
  if (headed.join() === 'p' && reader.has('time')) {
    return [
      { role: 'time', waveAt: () => 's' },
      { role: 'pTime', waveAt: () => 'p' },
    ];
  }
  const blows = reader.has('time') || reader.has('sTime') ? [] : BLOW_TIME_ROLES.filter((role) => reader.has(role));
  const ofOneWave = [
    ...blows.map((role): TimeColumn => ({ role, waveAt: () => 's' })),
    ...headed.map((wave): TimeColumn => ({ role: `${wave}Time`, waveAt: () => wave })),
  ];
  if (ofOneWave.length > 0) return ofOneWave;
  if (reader.has('wave')) return [{ role: 'time', waveAt: (row) => waveInRow(reader, table, row) }];
  const wave = settings.wave ?? waveNamedBy(table) ?? 's';
  if (!settings.wave && wave === 'p') {
    warnings.push({
      code: 'wave-inferred',
      message: `${table.file} was taken to hold P-wave times, by its name. If it does not, set "wave" to s.`,
    });
  }
  return [{ role: 'time', waveAt: () => wave }];
}

function waveInRow(reader: ColumnReader, table: Table, row: number): Wave {
  const text = reader.column('wave').text(row);
  const wave = waveOf(text);
  if (wave) return wave;
  throw new InputError({
    file: table.file,
    place: `line ${table.lineOf(row)}`,
    reason: `"${text.slice(0, 40)}" is not a known wave`,
    remedy: 'Write S or P',
  });
}

/** Errors with no unit of their own are in that of the times. */
function errorsOf(reader: ColumnReader, timeRole: string, times: Float64Array): Float64Array | undefined {
  if (!reader.has('error')) return undefined;
  const written = reader.column('error').numbers;
  const row = times.findIndex((time) => time > 0);
  if (row < 0) return undefined;
  const factor = times[row] / reader.column(timeRole).numbers[row];
  const accept = (errors: Float64Array): boolean =>
    errors.every((error, i) => !(Math.abs(error / written[i] / factor - 1) > 1e-6));
  return reader.numbers('error', { accept });
}

/** As multiples of their median, since their scale means nothing. */
function relativeErrorsOf(reader: ColumnReader): Float64Array | undefined {
  if (!reader.has('relativeError')) return undefined;
  const errors = reader.numbers('relativeError');
  const usual = median(errors.filter((error) => error > 0));
  return errors.map((error) => error / usual);
}
