import type { Warning } from '../../../core/errors.ts';
import type { ProjectDetails, Stratum } from '../../../study-kit/profile/details.ts';

export interface DetailsReading {
  details: ProjectDetails;
  /** For a project that has none yet. */
  client?: string;
  /** What was assumed or left out. */
  notes: Warning[];
}

export function note(message: string, severity: Warning['severity'] = 'note'): Warning {
  return { code: 'project-details', severity, message };
}

export function byHole<Row>(rows: readonly Row[], holeOf: (row: Row) => string): Map<string, Row[]> {
  const holes = new Map<string, Row[]>();
  for (const row of rows) {
    const name = holeOf(row).trim().slice(0, 200);
    if (holes.has(name)) holes.get(name)?.push(row);
    else if (name) holes.set(name, [row]);
  }
  return holes;
}

/** Sorts a soil log. A missing bottom is the next top, and a stratum with no thickness of its own is left out. */
export function inOrder(strata: readonly Stratum[], where: string, notes: Warning[]): Stratum[] {
  const sorted = strata.toSorted((a, b) => a.top - b.top);
  const kept: Stratum[] = [];
  const misfits: number[] = [];
  sorted.forEach((stratum, i) => {
    const top = Math.max(stratum.top, kept.at(-1)?.bottom ?? 0);
    const bottom = Number.isNaN(stratum.bottom) ? sorted[i + 1]?.top : stratum.bottom;
    if (bottom > top) kept.push({ ...stratum, top, bottom });
    if (!(bottom > top) || top > stratum.top + 1e-6) misfits.push(stratum.top);
  });
  if (misfits.length > 0) {
    const message = `${where}: strata that overlap the one above or have no thickness were trimmed or left out, the first at ${misfits[0].toFixed(2)} m.`;
    notes.push({ ...note(message, 'caution'), depth: misfits[0] });
  }
  return kept;
}

/** Reads an N value as logs write it: 12, N=12 (2,3/3,3,3,3), >50, 50/75mm, 50 for 3", 12/30 (a full drive, in cm), WOH. */
export function blowsIn(written: string): { blows: number; refusal?: true } | undefined {
  const text = written.normalize('NFKC').trim();
  if (/^(wo[hr]|자침|自沈)/i.test(text)) return { blows: 0 };
  const [, over, count, rest] = /^(?:[a-z]{0,3}\s*=?\s*)(>|≥)?\s*(\d+(?:\.\d+)?)(.*)$/i.exec(text) ?? [];
  // Several counts in a row are the increments, which do not say which of them make N.
  if (count === undefined || /^\s*[,-]\s*\d|^\s*\/\s*\d+\s*[/,]/.test(rest)) return undefined;
  const blows = Number(count);
  const [, driven, unit] = /(?:^\s*\/|\bfor\b)\s*(\d+(?:\.\d+)?)\s*(mm|cm|in|")?/i.exec(rest) ?? [];
  const fullDrives = { mm: [300], cm: [30], in: [12], '"': [12] }[unit?.toLowerCase()] ?? [30, 300];
  const isShort = driven !== undefined && !fullDrives.includes(Number(driven));
  return over || isShort || /^\s*(\+|r)/i.test(rest) ? { blows, refusal: true } : { blows };
}
