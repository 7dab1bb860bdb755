import { extent, median } from '../../../../core/statistics.ts';
import type { ColumnReader } from '../../../../formats/columns.ts';
import { termsOf } from '../../../../formats/vocabulary/words.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import type { Wave } from '../../../../science/picking/types.ts';
import { WAVE_TITLES } from '../../../../science/travel-times/velocity-limits.ts';
import { metres } from '../../../../science/travel-times/wording.ts';
import type { Account } from './account.ts';
import { groundLevel } from './depths.ts';

/** In metres, between two distances that were each written to 0.1 m. */
const ROUNDING = 0.11;
/** In metres. A source that moves more than this up or down is in a hole of its own. */
const LEVEL_GROUND = 1.5;

/** Where each row's receiver is. `drops` are the depths below the source. */
export interface Stations {
  holes: readonly (string | undefined)[];
  drops: Float64Array;
}

/** The hole of each row. A blank takes the name above it, as under a spreadsheet's merged cell. */
export function holesOf(reader: ColumnReader, { table, settings }: Account): (string | undefined)[] {
  const unnamed = Array.from<undefined>({ length: table.rowCount });
  if (!reader.has('hole')) return unnamed;
  const names = reader.texts('hole').map((name) => name.trim());
  const numbersRows =
    /^id$/i.test(reader.column('hole').name) && names.length > 1 && new Set(names).size === names.length;
  if (numbersRows && settings.columns?.hole === undefined) return unnamed;
  let last: string | undefined;
  return names.map((name) => (last = name || last));
}

/** The source's depth for each row: the survey's, its hole's in a column, or that in a title. */
export function sourceDepthsOf(reader: ColumnReader, account: Account, holes: Stations['holes']): Float64Array {
  const { table, settings } = account;
  const depths = new Float64Array(table.rowCount);
  if (settings.sourceDepth !== undefined) return depths.fill(settings.sourceDepth);
  if (reader.has('sourceDepth')) {
    const written = reader.numbers('sourceDepth');
    for (const rows of groups([...depths.keys()], (row) => holes[row] ?? '')) {
      const known = rows.map((row) => written[row]).filter(Number.isFinite);
      const [least, most] = extent(known);
      if (most - least > LEVEL_GROUND) {
        const reason = `The source moves from ${metres(least)} to ${metres(most)} deep, so this is no downhole test`;
        throw account.question('kind', reason, 'Set "kind" to crosshole-profile or tomography');
      }
      const usual = median(known) || 0;
      for (const row of rows) depths[row] = usual;
    }
    if (depths.some(Boolean))
      account.say(`The source's depth is from ${account.quoted(reader.column('sourceDepth'))}.`);
    return depths;
  }
  const { sourceDepth, sourceLevel } = table.facts ?? {};
  const depth =
    (sourceDepth && Math.abs(account.length(sourceDepth, 'sourceDepth'))) ??
    (sourceLevel && (groundLevel(account) ?? NaN) - account.length(sourceLevel, 'sourceDepth'));
  if (sourceLevel && Number.isNaN(depth)) {
    const sentence = `The source was taken to be on the ground, since "${sourceLevel.text}" comes with no ground level.`;
    account.assume('note-unused', 'caution', sentence, 'If it is not, set "groundLevel" or "sourceDepth".');
  }
  if (!depth) return depths;
  const place = `${metres(Math.abs(depth))} ${depth > 0 ? 'below' : 'above'} the ground`;
  account.say(`The source is ${place}, from "${(sourceDepth ?? sourceLevel)?.text}".`);
  return depths.fill(depth);
}

export function hasOffset(reader: ColumnReader, { table, settings }: Pick<Account, 'table' | 'settings'>): boolean {
  const { offset, sOffset, pOffset } = table.facts ?? {};
  const roles = ['offset', 'sOffset', 'pOffset', 'slantDistance', 'sourceX'];
  return (
    (settings.sourceOffset ?? offset ?? sOffset ?? pOffset) !== undefined || roles.some((role) => reader.has(role))
  );
}

/** A wave's source offset for each row: the survey's, a column's, a title's, or what slant distances imply. */
export function offsetsOf(reader: ColumnReader, account: Account, stations: Stations, wave: Wave): Float64Array {
  const { facts = {}, rowCount } = account.table;
  const stated = account.setting('sourceOffset');
  if (stated !== undefined) {
    account.say(`The source offset is ${metres(stated)}, as set.`);
    return new Float64Array(rowCount).fill(stated);
  }
  const role = [`${wave}Offset`, 'offset'].find((each) => reader.has(each));
  if (role) return fromColumn(reader, account, stations, role);
  const own = facts[`${wave}Offset`];
  // "Distance to the borehole" can only be the source's in a downhole table.
  const fact = own ?? facts.offset ?? (reader.has('slantDistance') ? undefined : facts.holeSpacing);
  if (fact) {
    const offset = Math.abs(account.length(fact, 'sourceOffset'));
    const sentence = `The ${own ? `${WAVE_TITLES[wave]} ` : ''}source offset is ${metres(offset)}, from "${fact.text}".`;
    if (fact !== facts.holeSpacing) account.say(sentence);
    else account.assume('offset-assumed', 'caution', sentence, 'If that is another distance, set "sourceOffset".');
    return new Float64Array(rowCount).fill(offset);
  }
  if (reader.has('slantDistance')) return fromColumn(reader, account, stations, 'slantDistance');
  if (reader.has('sourceX') && reader.has('receiverX')) {
    account.say('The source offset is from the positions of the source and the receiver.');
    return fromPositions(reader, rowCount);
  }
  throw account.question(
    'sourceOffset',
    'Neither the table nor the survey gives the distance from the source to the hole',
    'Set "sourceOffset" in metres (0 for a source at the hole), or add a column headed "offset"',
  );
}

function fromPositions(reader: ColumnReader, rowCount: number): Float64Array {
  const along = (role: string): Float64Array => (reader.has(role) ? reader.numbers(role) : new Float64Array(rowCount));
  const [sx, sy, rx, ry] = ['sourceX', 'sourceY', 'receiverX', 'receiverY'].map(along);
  return sx.map((x, row) => Math.hypot(x - rx[row], sy[row] - ry[row]));
}

/** A blank takes its hole's value. */
function fromColumn(reader: ColumnReader, account: Account, stations: Stations, role: string): Float64Array {
  const { holes, drops } = stations;
  const column = reader.column(role);
  const isSlant = role === 'slantDistance';
  const written = reader.numbers(role, isSlant ? {} : { plausible: [-2000, 2000] }).map(Math.abs);
  const reaches = isSlant && written.every((distance, row) => !(distance < drops[row] - ROUNDING));
  if (isSlant && !reaches && termsOf(column.name).has('slant')) {
    const reason = `Some of ${account.quoted(column)} are shorter than the depth, which no slant distance can be`;
    throw account.question('sourceOffset', reason, 'Set "sourceOffset" in metres');
  }
  const offsets = horizontalOffsets(written, stations, reaches);
  if (offsets.some((offset, row) => offset >= 0 && offset !== written[row])) {
    const sentence = `${account.quoted(column)} holds slant distances, so the horizontal offset was worked out from them.`;
    account.assume('slant-distances', 'note', sentence, 'Set "sourceOffset" to give it exactly.');
  } else account.say(`The source offset is from ${account.quoted(column)}.`);
  const known = new Map<string | undefined, number>();
  for (let row = offsets.length - 1; row >= 0; row--) if (offsets[row] >= 0) known.set(holes[row], offsets[row]);
  return offsets.map((offset, row) => {
    if (offset >= 0) known.set(holes[row], offset);
    return known.get(holes[row]) ?? NaN;
  });
}

/**
 * A heading such as "source distance" may stand over the slant distance R. That shows in a hole whose distances grow
 * with the drop D just so that √(R² − D²) stays the same, to within their rounding. The top row gives it best.
 */
function horizontalOffsets(distances: Float64Array, { holes, drops }: Stations, areSlant: boolean): Float64Array {
  const offsets = distances.slice();
  const across = (row: number): number => Math.sqrt(Math.max(0, distances[row] ** 2 - drops[row] ** 2));
  const known = [...drops.keys()].filter((row) => (areSlant ? drops[row] >= 0 : drops[row] > 0) && distances[row] >= 0);
  for (const rows of groups(known, (row) => holes[row] ?? '')) {
    const [nearest, farthest] = extent(rows.map((row) => distances[row]));
    const grows = rows.length >= 3 && farthest - nearest >= 10 * ROUNDING;
    const offset = across(rows.reduce((a, b) => (drops[b] < drops[a] ? b : a)));
    const isFixed = rows.every((row) => Math.abs(Math.hypot(drops[row], offset) - distances[row]) <= ROUNDING);
    const isSlant = areSlant && (rows.length === 1 || farthest > nearest);
    if (isSlant || (grows && isFixed)) for (const row of rows) offsets[row] = isFixed ? offset : across(row);
  }
  return offsets;
}
