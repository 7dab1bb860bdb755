import { InputError, type Warning } from '../../../core/errors.ts';
import { ColumnReader } from '../../../formats/columns.ts';
import { rowsPassedOver } from '../../../formats/passed-over.ts';
import { readTables } from '../../../formats/table.ts';
import type { InputFile, Table } from '../../../formats/types.ts';
import { waveIn } from '../../../formats/vocabulary/meaning.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { listOf, milliseconds } from '../../../science/travel-times/wording.ts';
import { columnsRead, measureIn } from '../../../study-kit/profile/reading.ts';
import type { CrossholeProfileSurvey } from '../survey.ts';
import { tidyDepth, type Arrivals } from './arrivals.ts';
import { columnsOf, hasTimes, TIME_COLUMNS, TIME_ROLES, withPairs } from './columns.ts';
import { refuseSwappedColumns } from './swaps.ts';

/** In a table with a row for each receiver, a row this much farther than another at its depth is the far one's. */
const FARTHER = 1.2;
/** A source this far above or below its receiver, in metres, is not level with it. */
const OFF_LEVEL = 0.15;

/** The times of one set of holes, from every table of a file that has some: there may be a sheet for each wave. */
export async function readTimes(file: InputFile, survey: CrossholeProfileSurvey): Promise<Arrivals> {
  const all = await readTables(file, survey);
  const timed = all.filter((table) => hasTimes(columnsOf(table, withPairs(table, survey))));
  const parts = (timed.length > 0 ? timed : all.slice(0, 1)).map((table) => readOne(table, survey));
  const holes = [...new Set(parts.flatMap(({ hole }) => hole ?? []))];
  if (holes.length > 1) throw severalSets(file.name, holes);
  return {
    ...parts[0],
    arrivals: parts.flatMap(({ arrivals }) => arrivals),
    depths: parts.flatMap(({ depths }) => depths),
    distances: parts.flatMap(({ distances }) => distances),
    receivers: Math.max(...parts.map(({ receivers }) => receivers)),
    reading: parts.flatMap(({ reading }) => reading),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
}

function readOne(table: Table, survey: CrossholeProfileSurvey): Arrivals {
  const reader = new ColumnReader(table, TIME_COLUMNS, withPairs(table, survey));
  const numbers = (role: string): Float64Array | undefined => (reader.has(role) ? reader.numbers(role) : undefined);
  const depths = Array.from(reader.numbers('depth'), (depth) => tidyDepth(depth));
  checkLevel(table, depths, numbers('sourceDepth'));
  const present = TIME_ROLES.filter(([role]) => reader.has(role));
  const roles = present.filter(
    ([, wave, receiver]) =>
      receiver !== undefined || !present.some((other) => other[1] === wave && other[2] !== undefined),
  );
  if (roles.length === 0) {
    const remedy = 'Head the columns as "S time R1" and "S time R2", or set "columns.sNearTime" and its like';
    throw new InputError({
      file: table.file,
      reason: 'No column is known to hold times',
      remedy,
      setting: 'columns.sNearTime',
    });
  }
  refuseSwappedColumns(
    table,
    reader,
    roles.map(([role]) => role),
  );
  const single = numbers('distance');
  const near = numbers('nearDistance') ?? single;
  const between = numbers('receiverSpacing');
  const far = numbers('farDistance') ?? (between && near?.map((distance, row) => distance + between[row]));
  const rowReceivers = receiversOfRows(depths, single);
  const holes = holesOfTable(reader, rowReceivers);
  if (holes.length > 1) throw severalSets(table.file, holes);
  const usual = survey.wave ?? table.facts?.wave?.value ?? 's';
  const waves = reader.has('wave') ? wavesOfRows(table, reader.texts('wave')) : undefined;
  const preTrigger = survey.delay === undefined ? table.facts?.preTrigger : undefined;
  const shift = survey.delay ?? -Math.abs(measureIn(preTrigger, reader, roles[0][0]) ?? 0);
  const arrivals = roles.flatMap(([role, wave, receiver]) =>
    Array.from(reader.numbers(role), (time, row) => ({
      wave: wave ?? waves?.[row] ?? usual,
      receiver: receiver ?? rowReceivers[row],
      depth: depths[row],
      time: time > 0 ? time + shift : NaN,
    })).filter(({ depth, time }) => depth >= 0 && time > 0),
  );
  const distances = depths.flatMap((depth, row) =>
    [
      { receiver: rowReceivers[row], depth, distance: near?.[row] ?? NaN },
      { receiver: 1, depth, distance: far?.[row] ?? NaN },
    ].filter(({ distance }) => distance > 0 && depth >= 0),
  );
  const unplaced = depths.map((depth) => !(depth >= 0));
  const warnings: Warning[] = rowsPassedOver(table, unplaced, 'rows-without-depth', 'have no depth below the surface');
  const used = [
    'depth',
    ...roles.map(([role]) => role),
    'wave',
    'nearDistance',
    'farDistance',
    'distance',
    'receiverSpacing',
  ];
  const isUnnamed = !waves && roles.some(([, wave]) => !wave);
  return {
    file: table.file,
    arrivals,
    depths: depths.filter((depth) => depth >= 0),
    receivers: arrivals.some(({ receiver }) => receiver > 0) ? 2 : 1,
    distances,
    hole: table.facts?.hole?.value ?? holes.at(0),
    holeSpacing: measureIn(table.facts?.holeSpacing, reader, 'depth'),
    flags: [],
    reading: [
      ...columnsRead(table, reader, TIME_COLUMNS, used),
      ...(isUnnamed
        ? [`The headings name no wave, so the times were taken as ${usual.toUpperCase()}. If they are not, set "wave".`]
        : []),
      ...(shift
        ? [
            `${milliseconds(shift)} was added to every time${preTrigger ? `, as the file says "${preTrigger.text}"` : ''}.`,
          ]
        : []),
    ],
    warnings: [...reader.warnings, ...warnings],
  };
}

function severalSets(file: string, holes: readonly string[]): InputError {
  const reason = `The file holds the tests of several sets of holes: ${listOf(holes)}`;
  return new InputError({ file, reason, remedy: 'Give each a file of its own, or choose its "worksheet"' });
}

/** A column of holes may also tell the far receiver's rows from the near one's, so only the near one's count. */
function holesOfTable(reader: ColumnReader, rowReceivers: readonly number[]): string[] {
  const names = reader.has('hole')
    ? reader.texts('hole').filter((name, row) => name.trim() && rowReceivers[row] === 0)
    : [];
  return [...new Set(names)];
}

function receiversOfRows(depths: readonly number[], distances: Float64Array | undefined): number[] {
  const least = new Map<number, number>();
  distances?.forEach((distance, row) => {
    if (distance < (least.get(depths[row]) ?? Infinity)) least.set(depths[row], distance);
  });
  return depths.map((depth, row) => Number((distances?.[row] ?? 0) > FARTHER * (least.get(depth) ?? Infinity)));
}

function wavesOfRows(table: Table, cells: readonly string[]): (Wave | undefined)[] {
  let last: Wave | undefined;
  return cells.map((cell, row) => {
    if (cell.trim() === '') return last;
    last = waveIn(termsOf(cell));
    if (last) return last;
    const reason = `"${cell.slice(0, 40)}" is not a wave`;
    throw new InputError({ file: table.file, place: `line ${table.lineOf(row)}`, reason, remedy: 'Write S or P' });
  });
}

function checkLevel(table: Table, depths: readonly number[], sources: Float64Array | undefined): void {
  const row = sources?.findIndex((depth, i) => Math.abs(depth - depths[i]) > OFF_LEVEL) ?? -1;
  if (row < 0) return;
  throw new InputError({
    file: table.file,
    place: `line ${table.lineOf(row)}`,
    reason: 'The source and the receiver are at different depths, and a crosshole profile needs them level',
    remedy: 'Set "kind" to "tomography" for rays at an angle',
    setting: 'kind',
  });
}
