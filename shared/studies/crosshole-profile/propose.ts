import { hasColumns } from '../../formats/columns.ts';
import type { OpenedFile, Table } from '../../formats/types.ts';
import { growthWithDepth } from '../../study-kit/profile/growth.ts';
import type { Proposal } from '../../study-kit/study.ts';
import { columnsOf, hasTimes, TIME_ROLES, withPairs } from './input/columns.ts';
import { isLevel, SHEET_COLUMNS } from './input/shots.ts';

const kind = 'crosshole-profile';
/** A table with more columns is an image or a set of traces. */
const WIDEST = 200;

export function propose(files: readonly OpenedFile[]): Proposal | undefined {
  const sheet = files.find(({ table }) => table && saysCrosshole(table) && hasColumns(table, SHEET_COLUMNS));
  if (sheet) return { survey: { kind, sheet: sheet.name }, confidence: 0.97 };
  const timed = files.find(({ tables, waveforms }) => !waveforms && tables?.some(isCrossholeTable));
  if (timed) return { survey: { kind, times: timed.name }, confidence: 0.92 };
  const records = files.filter(({ waveforms }) => waveforms);
  const traces = records.flatMap(({ waveforms }) => waveforms?.traces.filter(({ auxiliary }) => !auxiliary) ?? []);
  if (traces.length === 0 || !traces.every(isLevel)) return undefined;
  return { survey: { kind, records: records.map(({ name }) => name) }, confidence: 0.92 };
}

const saysCrosshole = ({ facts }: Table): boolean => facts?.method?.value === 'crosshole';

function isCrossholeTable(table: Table): boolean {
  if (table.columns.length > WIDEST || (table.facts?.method && !saysCrosshole(table))) return false;
  const columns = columnsOf(table, withPairs(table, {}));
  const [depths, sources] = ['depth', 'sourceDepth'].map((role) => columns.get(role)?.numbers);
  if (!depths || !hasTimes(columns)) return false;
  const gaps = Array.from(sources ?? [], (depth, row) => Math.abs(depth - depths[row])).filter(Number.isFinite);
  if (gaps.some((gap) => gap > 0)) return false;
  if (saysCrosshole(table) || gaps.length > 1) return true;
  // The rows of several downhole surveys, taken together, can show any trend.
  const hole = columns.get('hole');
  if (hole && new Set(Array.from(depths, (_, row) => hole.text(row)).filter(Boolean)).size > 1) return false;
  const distance = columns.get('nearDistance') ?? columns.get('distance');
  const [times] = TIME_ROLES.flatMap(([role]) => columns.get(role) ?? []);
  // Near and far times with no distances are a suspension log's, unless the headings number the receivers.
  const isNumbered = !table.facts?.receiverSpacing && /r\s?1\b/i.test(times.heading);
  const growth = (valueAt: (row: number) => number): number => growthWithDepth(depths, valueAt);
  // From a source at the surface, both the distances to two receivers and the times would grow with depth.
  if (distance && columns.has('farDistance') && !(growth((row) => distance.numbers[row]) >= 1.3)) return true;
  const slant = growth((row) => Math.hypot(depths[row], distance?.numbers[row] || 0));
  return (!!distance || isNumbered) && slant > 2 && growth((row) => times.numbers[row]) < 1.05;
}
