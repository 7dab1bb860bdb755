import { uniqueNames } from '../../core/safe-names.ts';
import { extent } from '../../core/statistics.ts';
import { toAscii } from '../../formats/text/ascii.ts';
import type { DepthCurve, HoleLog } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import type { StoredResult } from '../../study-kit/study.ts';

const NULL = '-999.25';
const LAYER_STEP = { metric: 0.1, us: 0.25 };

type Point = DepthCurve['points'][number];

/** LAS 2.0, unwrapped. Layers are sampled at an even step; measured depths are kept as they are. */
export function lasText(log: HoleLog, result: StoredResult, units: Units): string {
  const depths = depthsOf(log.curves, units);
  const mnemonics = uniqueNames(
    log.curves.map((curve) => curve.mnemonic),
    '_',
  );
  const columns = log.curves.flatMap((curve, index) => {
    const points = pointsAt(curve, depths);
    const column = (key: 'value' | 'low' | 'high', suffix: string, remark: string): Column => ({
      mnemonic: mnemonics[index] + suffix,
      unit: lasUnit(units.symbol(curve.quantity)),
      title: curve.title + remark,
      values: points.map((point) => units.value(curve.quantity, point?.[key] ?? NaN)),
    });
    const bounded = curve.points.some((point) => typeof point.low === 'number');
    const bounds = bounded ? [column('low', '_LO', ', lower bound'), column('high', '_HI', ', upper bound')] : [];
    return [column('value', '', ''), ...bounds];
  });
  const unit = lasUnit(units.symbol('length'));
  const shownDepths = depths.map((depth) => units.value('length', depth));
  columns.unshift({ mnemonic: 'DEPT', unit, title: 'Depth', values: shownDepths });

  const { settings, softwareVersion, seed } = result.provenance;
  return [
    '~Version',
    entry('VERS', '', '2.0', 'CWLS log ASCII standard, version 2.0'),
    entry('WRAP', '', 'NO', 'One line per depth'),
    '~Well',
    entry('STRT', unit, number(shownDepths[0]), 'First depth'),
    entry('STOP', unit, number(shownDepths[depths.length - 1]), 'Last depth'),
    entry('STEP', unit, number(evenStep(shownDepths)), 'Step, or 0 where it varies'),
    entry('NULL', '', NULL, 'No value'),
    entry('COMP', '', '', 'Company'),
    entry('WELL', '', log.hole, 'Well'),
    entry('FLD', '', settings.project ?? '', 'Field or project'),
    entry('LOC', '', settings.site ?? '', 'Location'),
    entry('PROV', '', '', 'Province'),
    entry('SRVC', '', settings.operator ?? '', 'Service company'),
    entry('DATE', '', settings.date ?? '', 'Log date'),
    entry('UWI', '', '', 'Unique well identifier'),
    '~Curve',
    ...columns.map((column) => entry(column.mnemonic, column.unit, '', column.title.replaceAll(':', ','))),
    '~Other',
    `Derived by Borewave ${softwareVersion}, ${result.kind} study, seed ${seed}. See the report for methods and warnings.`,
    '~ASCII',
    ...depths.map((_, row) => columns.map((column) => number(column.values[row]).padStart(14)).join(' ')),
    '',
  ].join('\r\n');
}

interface Column {
  mnemonic: string;
  unit: string;
  title: string;
  values: number[];
}

function isStepped(curve: DepthCurve): boolean {
  return curve.points.some((point) => point.bottom !== undefined);
}

function depthsOf(curves: readonly DepthCurve[], units: Units): number[] {
  const measured = curves.filter((curve) => !isStepped(curve));
  if (measured.length === 0) {
    const edges = curves.flatMap((curve) => curve.points.flatMap(({ depth, bottom }) => [depth, bottom ?? depth]));
    const step = units.toSi('length', LAYER_STEP[units.system]);
    const [top, bottom] = extent(edges).map((depth) => depth / step);
    const first = Math.ceil(top - 1e-6);
    return Array.from({ length: Math.floor(bottom + 1e-6) - first + 1 }, (_, i) => (first + i) * step);
  }
  // A depth that a curve repeats gets as many rows.
  const repeats = new Map<number, number>();
  for (const curve of measured)
    for (const [depth, points] of byDepth(curve)) repeats.set(depth, Math.max(repeats.get(depth) ?? 0, points.length));
  return [...repeats].flatMap(([depth, count]) => Array<number>(count).fill(depth)).sort((a, b) => a - b);
}

function byDepth(curve: DepthCurve): Map<number, Point[]> {
  const groups = new Map<number, Point[]>();
  for (const point of curve.points) groups.set(point.depth, [...(groups.get(point.depth) ?? []), point]);
  return groups;
}

function pointsAt(curve: DepthCurve, depths: readonly number[]): (Point | undefined)[] {
  if (isStepped(curve)) {
    const holds = (point: Point, depth: number): boolean =>
      point.depth - 1e-9 <= depth && depth <= (point.bottom ?? point.depth) + 1e-9;
    return depths.map((depth) => curve.points.findLast((point) => holds(point, depth)));
  }
  const groups = byDepth(curve);
  return depths.map((depth) => groups.get(depth)?.shift());
}

/** The standard allows a step only where every depth, as written, is a whole number of steps. */
function evenStep(depths: readonly number[]): number {
  const written = depths.map((depth) => Number(number(depth)));
  const step = Number(((written[written.length - 1] - written[0]) / (written.length - 1)).toFixed(9));
  const first = Math.round(written[0] / step);
  return step > 0 && written.every((depth, i) => Math.abs(depth - (first + i) * step) < 1e-9) ? step : 0;
}

const DECIMAL = new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: 12 });

/** The standard allows no exponents. */
function number(value: number): string {
  return Number.isFinite(value) ? DECIMAL.format(value + 0) : NULL;
}

function lasUnit(symbol: string): string {
  return symbol.replace('³', '3').replace('²', '2').replace('µ', 'u').replace('°', 'deg').toUpperCase();
}

function entry(mnemonic: string, unit: string, value: string, description: string): string {
  return `${`${mnemonic}.${unit}`.padEnd(18)} ${plain(value).padEnd(20)} : ${plain(description)}`;
}

/** Latin letters drop their accents, since other programs would show an escape as it stands. */
function plain(text: string): string {
  const unaccented = text.normalize('NFD').replace(/(?<=[a-z])\p{M}+/giu, '');
  return toAscii(unaccented.normalize().replaceAll('ß', 'ss'));
}
