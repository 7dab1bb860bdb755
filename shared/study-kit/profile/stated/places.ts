import { InputError } from '../../../core/errors.ts';
import type { Table } from '../../../formats/types.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';
import { metres } from '../../../science/travel-times/wording.ts';
import { measureIn } from '../reading.ts';
import type { Place } from './spans.ts';
import type { DepthMeaning } from './types.ts';
import { numbersOf, type Source } from './velocities.ts';

/** The table with the words that end a profile, such as "half-space" for a thickness, counted as blank cells. */
export function withOpenEnds(table: Table): Table {
  const isOpen = (cell: string): boolean => /^$|^[-–—∞>]|\+$/.test(cell.trim()) || termsOf(cell).has('halfSpace');
  const columns = table.columns.map((column) => {
    const terms = termsOf(column.name);
    const isExtent =
      (['thickness', 'bottom', 'to', 'depth'] as const).some((term) => terms.has(term)) || /^h$/i.test(column.name);
    const isSound = (value: number, row: number): boolean => !Number.isNaN(value) || isOpen(column.text(row));
    return isExtent && column.firstTextRow !== undefined && column.numbers.every(isSound)
      ? { ...column, firstTextRow: undefined }
      : column;
  });
  return { ...table, columns };
}

/** Where each row is, below the ground, and what the table itself says its one depth is. */
export function readPlaces(source: Source): { places: Place[]; meaning?: DepthMeaning } {
  const { table, settings } = source;
  const [tops, bottoms, thicknesses] = ['top', 'bottom', 'thickness'].map((role) => lengthsOf(source, role));
  const [depths, meaning] = tops && bottoms ? [] : oneDepth(source, tops, bottoms);
  const places = Array.from({ length: table.rowCount }, (_, row) => ({
    depth: depths?.[row] ?? NaN,
    top: (bottoms && tops?.[row]) ?? NaN,
    bottom: (tops && bottoms?.[row]) ?? NaN,
    thickness: thicknesses?.[row] ?? NaN,
    line: table.lineOf(row),
  }));
  return { places, meaning: settings.depthIs ?? meaning };
}

function oneDepth(source: Source, tops?: Float64Array, bottoms?: Float64Array): [Float64Array?, DepthMeaning?] {
  if (tops ?? bottoms) return tops ? [tops, 'top'] : [bottoms, 'bottom'];
  const middles = lengthsOf(source, 'middleDepth');
  if (middles) return [middles, 'middle'];
  const depths = lengthsOf(source, 'depth') ?? belowTip(source) ?? belowGround(source);
  const terms = source.table.columns.map(({ name }) => termsOf(name));
  // A cone report puts each interval's time and velocity on the row of its lower end.
  const isOfIntervals = terms.some((own) => (own.has('interval') && own.has('time')) || own.has('slant'));
  return [depths, source.table.facts?.method?.value === 'suspension' ? 'middle' : isOfIntervals ? 'bottom' : undefined];
}

/** Depths that are all negative count down from the surface. */
function lengthsOf({ reader, used }: Source, role: string): Float64Array | undefined {
  if (!reader.has(role)) return undefined;
  const column = reader.column(role);
  if (!column.numbers.some(Number.isFinite)) return undefined;
  used.push(role);
  const isDownward = column.numbers.some((value) => value > 0);
  const numbers = reader.numbers(role, isDownward ? {} : { plausible: [-10_000, 0] });
  return isDownward ? numbers : numbers.map(Math.abs);
}

function belowTip(source: Source): Float64Array | undefined {
  const { reader, table, settings } = source;
  const tips = numbersOf(source, 'tipDepth');
  if (!tips) return undefined;
  const height = settings.receiverAboveTip ?? measureIn(table.facts?.receiverAboveTip, reader, 'tipDepth');
  const sentence = `The depths are those of the cone’s tip, and the receiver was taken as ${metres(Math.abs(height ?? 0))} above it.`;
  source.reading.push(sentence);
  if (height === undefined)
    source.warnings.push({
      code: 'tip-depth',
      severity: 'caution',
      message: `${sentence} If it is higher, set "receiverAboveTip".`,
    });
  return tips.map((depth) => depth - Math.abs(height ?? 0));
}

function belowGround(source: Source): Float64Array | undefined {
  const { reader, table, settings } = source;
  const levels = reader.has('thickness') ? undefined : numbersOf(source, 'elevation');
  if (!levels) return undefined;
  const ground = settings.groundLevel ?? measureIn(table.facts?.groundLevel, reader, 'elevation');
  if (ground === undefined) {
    const reason = 'The table gives elevations, but no ground level';
    throw new InputError({ file: table.file, reason, remedy: 'Set "groundLevel" in metres', setting: 'groundLevel' });
  }
  source.reading.push(`The elevations were taken from a ground level of ${metres(ground)}.`);
  return levels.map((level) => ground - level);
}
