import { InputError, type Warning } from '../../../core/errors.ts';
import { extent, median, robustDeviation } from '../../../core/statistics.ts';
import type { Position } from '../../../core/trace.ts';
import { ColumnReader } from '../../../formats/columns.ts';
import { titleOf } from '../../../formats/tables/match.ts';
import type { Table } from '../../../formats/types.ts';
import { waveIn } from '../../../formats/vocabulary/meaning.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';
import { pathLength } from '../../../science/cavities/section.ts';
import type { Holes } from '../../../study-kit/gathers/holes.ts';
import { measureIn } from '../../../study-kit/profile/reading.ts';
import type { TomographySurvey } from '../survey.ts';
import { ENDS, type Arrivals } from './arrivals.ts';
import { isSeismic } from './checks.ts';
import { columnsByOrder, TIME_COLUMNS } from './columns.ts';
import { refuseSwappedPositions, refuseSwappedTime } from './swaps.ts';

interface Context {
  table: Table;
  survey: TomographySurvey;
  reader: ColumnReader;
  reading: string[];
  warnings: Warning[];
}

/** A row for each ray. Rows with a blank are kept, as NaN, to be counted where they are left out. */
export function readTimes(table: Table, survey: TomographySurvey, holes: Holes): Arrivals {
  const byOrder = columnsByOrder(table, survey);
  const reader = new ColumnReader(table, TIME_COLUMNS, { ...survey, columns: byOrder ?? survey.columns });
  const context: Context = { table, survey, reader, reading: [], warnings: [] };
  const { reading, warnings } = context;
  const timeRole = timeRoleOf(context);
  refuseSwappedTime(table, reader, timeRole);
  const depths = depthsOf(context);
  const xs = xsOf(context, depths);
  const [sources, receivers] = ENDS.map((end, side) => {
    const ys = reader.has(`${end}Y`) ? reader.numbers(`${end}Y`) : undefined;
    const nominal = Array.from(depths[side], (depth, row): Position => ({
      x: xs[side][row],
      y: ys?.[row] ?? 0,
      depth,
    }));
    if (survey[`${end}Deviation`]) refuseDoubleDeviation(table, end, nominal);
    return nominal.map((position) => (Number.isNaN(position.depth) ? position : holes[end](position)));
  });
  const speeds = (times: Float64Array): Float64Array =>
    times.map((time, row) => pathLength(sources[row], receivers[row]) / time);
  const times = reader.numbers(timeRole, {
    accept: (values) => isSeismic(median(speeds(values).filter(Number.isFinite))),
  });
  if (reader.has('sourceX') && reader.has('receiverX'))
    refuseSwappedPositions(table, [xs[0], depths[0], xs[1], depths[1]], times);
  const errors = errorsOf(context, timeRole, times);
  const wanted = rowsOfWave(context);
  const arrivals = sources
    .map((source, row) => ({ source, receiver: receivers[row], time: times[row], error: errors?.[row] }))
    .filter((_, row) => wanted(row));

  const used = TIME_COLUMNS.filter(
    ({ role }) => reader.has(role) && (role === timeRole || !/^(t|[ps]T)ime$/.test(role)),
  );
  const named = used.map((spec) => {
    const column = reader.column(spec.role);
    return `the ${titleOf(spec)} is ${column.heading ? `"${column.heading}"` : `column ${table.columns.indexOf(column) + 1}`}`;
  });
  reading.unshift(`In ${table.file}, ${named.join(', ')}.`);
  if (byOrder) {
    const message = `${table.file} has no headings, so its columns were taken in the usual order: ${named.join(', ')}. If that is wrong, set "columns".`;
    warnings.push({ code: 'column-guessed', severity: 'caution', message });
  }
  return { file: table.file, arrivals, reading, warnings: [...warnings, ...reader.warnings, ...holes.warnings] };
}

function timeRoleOf({ table, survey: { wave }, reader }: Context): string {
  if (wave && reader.has(`${wave}Time`)) return `${wave}Time`;
  const waves = ['pTime', 'sTime'].filter((role) => reader.has(role));
  if (reader.has('time') || waves.length === 0) return 'time';
  if (waves.length === 1 && !wave) return waves[0];
  throw whichWave(table, wave);
}

function rowsOfWave({ table, survey: { wave }, reader }: Context): (row: number) => boolean {
  if (!reader.has('wave')) return () => true;
  const waves = reader.texts('wave').map((text) => waveIn(termsOf(text)));
  if (wave ? waves.some(Boolean) && !waves.includes(wave) : waves.includes('p') && waves.includes('s'))
    throw whichWave(table, wave);
  return (row) => !wave || (waves[row] ?? wave) === wave;
}

function whichWave({ file }: Table, wave: string | undefined): InputError {
  const reason = wave ? `The table has no ${wave.toUpperCase()}-wave times` : 'The table holds both P and S times';
  return new InputError({ file, reason, remedy: 'Set "wave" to the one to image', setting: 'wave' });
}

function depthsOf({ reader, reading }: Context): Float64Array[] {
  const byElevation = ENDS.every((end) => !reader.has(`${end}Depth`) && reader.has(`${end}Elevation`));
  const values = ENDS.map((end) => reader.numbers(end + (byElevation ? 'Elevation' : 'Depth')));
  const all = values.flatMap((each) => [...each]).filter(Number.isFinite);
  if (!byElevation && !(median(all) < 0)) return values;
  const datum = Math.max(0, extent(all)[1]);
  reading.push(`The vertical positions are positive up, and depth is measured from ${datum} m on their scale.`);
  return values.map((each) => each.map((level) => Number((datum - level).toFixed(9))));
}

function xsOf(context: Context, depths: Float64Array[]): Float64Array[] {
  const { table, survey, reader, reading, warnings } = context;
  const sources = reader.has('sourceX') ? reader.numbers('sourceX') : new Float64Array(table.rowCount);
  if (reader.has('receiverX')) {
    const receivers = reader.numbers('receiverX');
    const [, widest] = extent(receivers.map((x, row) => Math.abs(x - sources[row])));
    if (survey.holeSpacing && !reader.has('receiverY') && Math.abs(Math.log(widest / survey.holeSpacing)) > 0.1) {
      const message = `The hole spacing is given as ${survey.holeSpacing} m, but the table's sensors are up to ${widest.toFixed(2)} m apart. The table's positions were used: check both.`;
      warnings.push({ code: 'spacing-contradicted', severity: 'critical', message });
    }
    return [sources, receivers];
  }
  const spacing = survey.holeSpacing ?? spacingInTable(context, depths);
  reading.push(`The receiver hole's collar is ${Number(spacing.toFixed(3))} m from the source hole's.`);
  return [sources, sources.map(() => spacing)];
}

/** A column of distances may be level or along the straight ray. The reading that gives one spacing is taken. */
function spacingInTable({ table, reader }: Context, [sources, receivers]: Float64Array[]): number {
  const level = reader.has('distance') ? reader.numbers('distance') : new Float64Array();
  const slant = level.map((length, row) => Math.sqrt(length ** 2 - (sources[row] - receivers[row]) ** 2));
  const steady = [level, slant]
    .map((values) => values.filter(Number.isFinite))
    .toSorted((a, b) => robustDeviation(a) - robustDeviation(b))
    .find((values) => values.length > 0.9 * table.rowCount && robustDeviation(values) < 0.01 * median(values));
  if (steady) return median(steady);
  const titled = measureIn(
    table.facts?.holeSpacing,
    reader,
    reader.has('sourceDepth') ? 'sourceDepth' : 'sourceElevation',
  );
  if (titled) return titled;
  const remedy = 'Set "holeSpacing", or add columns for the source x and the receiver x';
  throw new InputError({
    file: table.file,
    reason: 'The table does not give the spacing of the holes',
    remedy,
    setting: 'holeSpacing',
  });
}

/** An error column without a unit shares that of the times. */
function errorsOf({ survey, reader, table }: Context, timeRole: string, times: Float64Array): Float64Array | undefined {
  if (!reader.has('error')) return undefined;
  const { unit, numbers } = reader.column('error');
  if (unit || survey.units?.error) return reader.numbers('error');
  const written = reader.column(timeRole).numbers;
  const row = Array.from({ length: table.rowCount }).findIndex((_, at) => times[at] > 0);
  return numbers.map((value) => (value * times[row]) / written[row]);
}

function refuseDoubleDeviation({ file }: Table, end: string, positions: readonly Position[]): void {
  const [least, greatest] = extent(positions.flatMap(({ x, depth }) => (depth > 0 ? x : [])));
  if (!(greatest - least > 0.01)) return;
  const reason = `The ${end} x already varies down the hole, so the deviation would count twice`;
  throw new InputError({
    file,
    reason,
    remedy: 'Drop the deviation table, or give the collar’s x',
    setting: `${end}Deviation`,
  });
}
