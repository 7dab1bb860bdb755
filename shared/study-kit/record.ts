import type { Warning } from '../core/errors.ts';
import type { DataTable, Fact } from '../presentation/content.ts';
import type { Units } from '../presentation/units.ts';
import type { StoredResult } from './study.ts';
import { groupWarnings, withHole } from './warnings/ranking.ts';

const PARTICULARS = {
  project: 'Project',
  site: 'Site',
  hole: 'Hole',
  date: 'Survey date',
  operator: 'Operator',
  equipment: 'Equipment',
} as const;

/** Who surveyed what, where and when. A value is empty where the survey does not say. */
export function particulars(result: StoredResult, hole?: string): Fact[] {
  const stated = { ...result.provenance.settings, ...(hole === undefined ? {} : { hole }) };
  return Object.entries(PARTICULARS).map(([key, label]) => ({
    label,
    value: stated[key as keyof typeof PARTICULARS] ?? '',
  }));
}

/** Those on one hole and on the whole survey, or with no hole, all of them. */
export function warningsFor(result: StoredResult, hole?: string): Warning[] {
  return result.warnings.filter((warning) => hole === undefined || (warning.hole ?? hole) === hole);
}

/** Every warning, the gravest first. */
export function warningTable(result: StoredResult, units: Units, hole?: string): DataTable {
  const rows = groupWarnings(warningsFor(result, hole), units).flatMap(({ title, severity, items }) =>
    items.map((item) => [item.code, withHole(item), severity, title, item.hole ?? null, item.depth ?? null]),
  );
  const columns = ['Code', 'Message', 'Severity', 'Subject', 'Hole'].map((title) => ({ title }));
  return { id: 'warnings', title: 'Warnings', columns: [...columns, { title: 'Depth', quantity: 'length' }], rows };
}

export function historyTable(result: StoredResult): DataTable {
  const rows = (result.provenance.settings.history ?? []).map(({ time, author, change, reason = '' }) => [
    time.replace(/T(\d\d:\d\d).*Z$/, ' $1 UTC'),
    author,
    change,
    reason,
  ]);
  return textTable('manual-edits', 'Manual edits', ['When', 'Who', 'Change', 'Reason'], rows);
}

/** All that is needed to make the result again. */
export function provenanceTables(result: StoredResult): DataTable[] {
  const hashes = result.provenance.inputs.map(({ name, bytes, sha256 }) => [name, String(bytes), sha256]);
  const files = textTable('input-files', 'Input files', ['File', 'Bytes', 'SHA-256'], hashes);
  return [settingsTable(result), ...(hashes.length > 0 ? [files] : [])];
}

export function settingsTable(result: StoredResult): DataTable {
  const { softwareVersion, seed, settings } = result.provenance;
  const shownElsewhere = new Set([...Object.keys(PARTICULARS), 'name', 'description', 'history', 'seed', '$schema']);
  const rows = [
    ['Software', `Borewave ${softwareVersion}, result format ${result.formatVersion}`],
    ['seed', String(seed)],
    ...Object.entries(settings).flatMap(([key, value]) => (shownElsewhere.has(key) ? [] : settingRows(key, value))),
  ];
  return textTable('settings', 'Version, seed and settings (SI units)', ['Setting', 'Value'], rows);
}

function settingRows(path: string, value: unknown): string[][] {
  if (value === undefined) return [];
  if (typeof value !== 'object' || value === null) return [[path, String(value)]];
  if (!Array.isArray(value)) return Object.entries(value).flatMap(([key, item]) => settingRows(`${path}.${key}`, item));
  return value.length ? [[path, value.map(inline).join(', ')]] : [];
}

function inline(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  const fields = Object.entries(value).map(([key, item]) => `${key} ${inline(item)}`);
  return `(${fields.join(', ')})`;
}

function textTable(id: string, title: string, headings: string[], rows: string[][]): DataTable {
  return { id, title, columns: headings.map((heading) => ({ title: heading })), rows };
}
