import { InputError } from '../../../core/errors.ts';
import type { Table } from '../../../formats/types.ts';
import { fullName } from '../../../formats/vocabulary/meaning.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';
import { metres } from '../../../science/travel-times/wording.ts';
import { measureIn } from '../reading.ts';
import { PLACE_ROLES } from './columns.ts';
import type { Place } from './spans.ts';
import type { DepthMeaning } from './types.ts';
import { numbersOf, settingOf, type Source } from './velocities.ts';

const LEVELS = { plausible: [-11_000, 9000] } as const;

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
  const [tops, bottoms] = boundsOf(source);
  const thicknesses = lengthsOf(source, 'thickness');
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

/** Elevations of tops and bottoms are used only where the table has no depths or thicknesses. */
function boundsOf(source: Source): (Float64Array | undefined)[] {
  const { reader } = source;
  const isLevel = (role: string): boolean =>
    reader.has(role) && termsOf(fullName(reader.column(role))).has('elevation');
  const hasDepths = PLACE_ROLES.some((role) => reader.has(role) && !isLevel(role));
  return ['top', 'bottom'].map((role) =>
    isLevel(role) ? (hasDepths ? undefined : belowGround(source, role)) : depthsOf(source, role),
  );
}

function oneDepth(source: Source, tops?: Float64Array, bottoms?: Float64Array): [Float64Array?, DepthMeaning?] {
  if (tops ?? bottoms) return tops ? [tops, 'top'] : [bottoms, 'bottom'];
  const middles = depthsOf(source, 'middleDepth');
  if (middles) return [middles, 'middle'];
  const isOfTip = source.table.facts?.depthsOf?.value === 'tip' || source.settings.receiverAboveTip !== undefined;
  const depths =
    (isOfTip && !source.reader.has('tipDepth') ? belowTip(source, 'depth') : undefined) ??
    depthsOf(source, 'depth') ??
    belowTip(source, 'tipDepth') ??
    (source.reader.has('thickness') ? undefined : belowGround(source, 'elevation'));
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

/** Depths below the ground, where the heading, a note or the survey says that they are from a casing. */
function depthsOf(source: Source, role: string): Float64Array | undefined {
  const { reader, table, settings } = source;
  const written = lengthsOf(source, role);
  const terms = written && termsOf(fullName(reader.column(role)));
  const isNoted = terms?.has('casing') || (table.facts?.depthsOf?.value === 'casing' && !terms?.has('ground'));
  if (!written || (settings.casingHeight === undefined && !isNoted)) return written;
  const height = settingOf(source, 'casingHeight') ?? measureIn(table.facts?.casingHeight, reader, role);
  if (height === undefined) {
    const reason = 'The depths are from the top of a casing or platform, whose height is not given';
    const remedy = 'Set "kind" to profile and "casingHeight" in metres above the ground, or to 0';
    throw new InputError({ file: table.file, reason, remedy, setting: 'casingHeight' });
  }
  source.reading.push(`The depths are from a casing or platform ${metres(height)} above the ground.`);
  return written.map((depth) => Math.max(0, depth - height));
}

function belowTip(source: Source, role: string): Float64Array | undefined {
  const { reader, table } = source;
  if (!reader.has(role) || termsOf(reader.column(role).name).has('receiver')) return undefined;
  const tips = lengthsOf(source, role);
  if (!tips) return undefined;
  const height = settingOf(source, 'receiverAboveTip') ?? measureIn(table.facts?.receiverAboveTip, reader, role);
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

function belowGround(source: Source, role: string): Float64Array | undefined {
  const { reader, table } = source;
  const levels = numbersOf(source, role, LEVELS);
  if (!levels) return undefined;
  const ground = settingOf(source, 'groundLevel') ?? measureIn(table.facts?.groundLevel, reader, role, LEVELS);
  if (ground === undefined) {
    const reason = 'The table gives elevations, but no ground level';
    throw new InputError({ file: table.file, reason, remedy: 'Set "groundLevel" in metres', setting: 'groundLevel' });
  }
  source.reading.push(`The elevations were taken from a ground level of ${metres(ground)}.`);
  // Sums of decimals leave dust, which could put the first top above the ground.
  return levels.map((level) => Number((ground - level).toFixed(9)));
}
