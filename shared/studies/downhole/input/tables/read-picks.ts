import { InputError } from '../../../../core/errors.ts';
import { ColumnReader } from '../../../../formats/columns.ts';
import { matchColumns } from '../../../../formats/tables/match.ts';
import type { ColumnSpec, Table } from '../../../../formats/types.ts';
import { termsOf } from '../../../../formats/vocabulary/words.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import type { Wave } from '../../../../science/picking/types.ts';
import { SAME_DEPTH } from '../../../../science/travel-times/edits.ts';
import type { TimePick } from '../../../../science/travel-times/types.ts';
import { listOf } from '../../../../science/travel-times/wording.ts';
import { Account } from './account.ts';
import { chooseTimes, type ChosenTimes } from './choose-times.ts';
import { clockShift } from './clock.ts';
import { PICK_COLUMNS, RARE_COLUMNS, TIME_COLUMNS } from './columns.ts';
import { withCorrection } from './correction.ts';
import { depthsOf } from './depths.ts';
import type { PickTableSettings } from './fields.ts';
import { hasOffset, holesOf, offsetsOf, sourceDepthsOf } from './geometry.ts';
import { totalTimes, type IntervalRow } from './interval-times.ts';
import { errorsOf, readTimes, relativeErrorsOf } from './read-times.ts';
import { joinSpellings } from './spellings.ts';
import { warnOfUnreadNotes } from './unread-notes.ts';
import { waveOfRows } from './waves.ts';

export interface PickRow extends TimePick {
  file: string;
  /** Undefined where the table names no holes. */
  hole: string | undefined;
  wave: Wave;
  isWaveAssumed: boolean;
  /** NaN where the table gives this hole none, and 0 for a time corrected to the vertical. */
  offset: number;
  /** Set for a corrected time: the offset that the table's notes give, or 0. */
  notedOffset?: number;
  sourceDepth: number;
  shot?: string;
}

export interface PickTable {
  account: Account;
  /** Every hole that the table names, in order, with or without a usable pick. */
  holes: (string | undefined)[];
  /** The one hole's name is from a title or a sheet, and not from a column. */
  isNamedByNotes?: boolean;
  rows: PickRow[];
}

/** What all the time columns of a table share. */
interface Frame {
  reader: ColumnReader;
  account: Account;
  depths: Float64Array;
  /** The tops of intervals, or the depths of an upper receiver. */
  tops?: Float64Array;
  holes: (string | undefined)[];
  sourceDepths: Float64Array;
}

const STATION_COLUMNS = [...PICK_COLUMNS.filter((spec) => !TIME_COLUMNS.includes(spec)), ...RARE_COLUMNS];

export function stationReader(table: Table, settings: PickTableSettings): ColumnReader {
  // A column that may never be needed is no cause to refuse the table for having two.
  const matches = matchColumns(table, STATION_COLUMNS, settings);
  const isSpare = (spec: ColumnSpec): boolean => RARE_COLUMNS.includes(spec) || spec.role === 'slantDistance';
  const specs = STATION_COLUMNS.filter((spec) => !(isSpare(spec) && matches.get(spec.role)?.rivals));
  return new ColumnReader(table, specs, settings);
}

/** The picks in a table, in SI. A row without a time is no pick; one with an impossible depth or time is left out with a warning. */
export function readPicks(table: Table, settings: PickTableSettings): PickTable {
  const account = new Account(table, settings);
  const reader = stationReader(table, settings);
  const chosen = chooseTimes(account, hasOffset(reader, account));
  const { depths, shift } = depthsOf(reader, account);
  const holes = joinSpellings(holesOf(reader, account), depths, table.file, account.warnings);
  const needsTops = reader.has('top') && chosen.some(({ form, end }) => form === 'interval' || end);
  const tops = needsTops ? reader.numbers('top').map((top) => top - shift) : undefined;
  const frame = { reader, account, depths, tops, holes, sourceDepths: sourceDepthsOf(reader, account, holes) };
  const sources: string[] = [];
  const skipped = new Set<number>();
  const drops = depths.map((depth, row) => depth - frame.sourceDepths[row]);
  const rows = chosen.flatMap((times) => picksOf(withCorrection(times, drops, account), frame, sources, skipped));
  if (rows.length === 0) {
    const remedy = 'Give depths below the surface, and times after the blow';
    throw new InputError({ file: table.file, reason: 'No row has both a depth and a time above zero', remedy });
  }
  if (skipped.size > 0) {
    const lines = `${skipped.size > 1 ? 'lines' : 'line'} ${listOf([...skipped].map(String))}`;
    const message = `A pick needs a depth and a time above zero, so ${lines} of ${table.file} went unused.`;
    account.warnings.push({ code: 'picks-skipped', message, severity: 'caution' });
  }
  warnOfUnreadNotes(account);
  account.reading.unshift(`Depths are from ${[account.quoted(reader.column('depth')), ...sources].join('; ')}.`);
  account.warnings.unshift(...reader.warnings);
  for (const { role } of STATION_COLUMNS.filter((spec) => reader.wasRead(spec.role)))
    account.usedSettings.add(`columns.${role}`).add(`units.${role}`);
  return { account, holes: [...new Set(holes.filter((_, row) => !Number.isNaN(depths[row])))], rows };
}

function picksOf(times: ChosenTimes, frame: Frame, sources: string[], skipped: Set<number>): PickRow[] {
  const { reader, account, holes, sourceDepths } = frame;
  const { table } = account;
  const { column, form, end } = times;
  if (end && !frame.tops) {
    const reason = `${account.quoted(column)} is of one of two receivers, but the table does not give both their depths`;
    throw account.question(
      'columns.time',
      reason,
      'Head the depths "Top" and "Bottom", or set "columns.time" to the times at its depths',
    );
  }
  const depths = end === 'top' && frame.tops ? frame.tops : frame.depths;
  const wave = waveOfRows(times, reader, account);
  sources.push(`${wave.subject} from ${account.quoted(column)}${wave.grounds}`);
  const drops = depths.map((depth, row) => depth - sourceDepths[row]);
  const isVertical = times.isCorrected;
  if (isVertical) account.say('The times are already corrected to the vertical, so no source offset was applied.');
  const ofWave = new Map<Wave, Float64Array>();
  const offsets = drops.map((_, row) => {
    if (isVertical) return 0;
    if (Number.isNaN(column.numbers[row]) && form !== 'interval') return NaN;
    const own = ofWave.get(wave.at(row)) ?? offsetsOf(reader, account, { holes, drops }, wave.at(row));
    ofWave.set(wave.at(row), own);
    return own[row];
  });
  const paths = drops.map((drop, row) => Math.hypot(drop, offsets[row] || 0));
  const steps = paths.map((path, row) => Math.abs(path - paths[row - 1]));
  const written = readTimes(times, form === 'interval' ? steps : paths, account);
  const timed = written.findIndex((time) => Math.abs(time) > 0);
  const timeFactor = written[timed] / column.numbers[timed];
  const seconds =
    form === 'interval' ? summed(written, offsets, wave.at, frame) : fromBlow(written, paths, timeFactor, frame);
  const [errors, relativeErrors] = [timed < 0 ? undefined : errorsOf(reader, timeFactor), relativeErrorsOf(reader)];
  const shots = reader.has('shot') ? reader.texts('shot') : undefined;
  const noted = table.facts?.offset;
  return [...seconds].flatMap((time, row): PickRow[] => {
    if (Number.isNaN(time)) return [];
    if (!(time > 0 && depths[row] >= SAME_DEPTH)) {
      skipped.add(table.lineOf(row));
      return [];
    }
    const place = { file: table.file, hole: holes[row], depth: depths[row], sourceDepth: sourceDepths[row] };
    const pick: PickRow = { ...place, wave: wave.at(row), isWaveAssumed: wave.isAssumed, time, offset: offsets[row] };
    if (isVertical) pick.notedOffset = noted && !noted.rival ? account.length(noted, 'sourceOffset') : 0;
    if (errors && errors[row] > 0) pick.error = errors[row];
    if (relativeErrors && relativeErrors[row] > 0) pick.relativeError = relativeErrors[row];
    if (shots ?? end) pick.shot = shots?.[row] ?? String(row);
    return [pick];
  });
}

function fromBlow(
  times: Float64Array,
  paths: Float64Array,
  timeFactor: number,
  { account, holes }: Frame,
): Float64Array {
  const timed = [...times.keys()].filter((row) => times[row] > 0 && paths[row] > 0);
  const top = timed
    .filter((row) => holes[row] === holes[timed[0]])
    .sort((a, b) => paths[a] - paths[b])
    .slice(0, 3)
    .map((row) => ({ distance: paths[row], time: times[row] }));
  const shift = (account.clockShift ??= clockShift(account, top, timeFactor));
  // A zero stands for no pick, whatever the clock.
  return shift ? times.map((time) => (time ? time + shift : 0)) : times;
}

function summed(gains: Float64Array, offsets: Float64Array, waveAt: (row: number) => Wave, frame: Frame): Float64Array {
  const { reader, account, depths, tops, holes, sourceDepths } = frame;
  const fact = account.table.facts?.receiverSpacing;
  const spacing = fact && account.length(fact, 'receiverSpacing');
  if (termsOf(reader.column('depth').name).has('middle')) {
    const reason = 'The interval times are listed against the middles of their intervals, whose ends are not given';
    throw account.question(
      'kind',
      reason,
      'Head their ends "Top" and "Bottom", or set "kind" to profile to use the velocities',
    );
  }
  const span = tops
    ? 'each top and bottom'
    : spacing
      ? `each depth and a receiver ${spacing} m above it`
      : 'successive depths';
  account.say(`The times are intervals between ${span}, and were summed from the top.`);
  const times = gains.map(() => NaN);
  const placed = [...depths.keys()].filter((row) => depths[row] > 0);
  for (const rows of groups(placed, (row) => `${holes[row]} ${waveAt(row)}`)) {
    const intervals = rows.map((row): IntervalRow => ({
      row,
      top: tops?.[row] ?? (spacing ? depths[row] - spacing : undefined),
      bottom: depths[row],
      gain: gains[row] || NaN,
      rayTo: (depth) => Math.hypot(depth - sourceDepths[row], offsets[row]),
    }));
    for (const [row, time] of totalTimes(intervals, waveAt(rows[0]), account)) times[row] = time;
  }
  return times;
}
