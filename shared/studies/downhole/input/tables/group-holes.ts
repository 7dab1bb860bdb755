import { InputError, type Warning } from '../../../../core/errors.ts';
import { median } from '../../../../core/statistics.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import type { TrueInterval } from '../../../../science/picking/types.ts';
import { SAME_DEPTH } from '../../../../science/travel-times/edits.ts';
import { USUAL_PICK_ERROR } from '../../../../science/travel-times/layers/problem.ts';
import { WAVES, type TimePick } from '../../../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../../../science/travel-times/velocity-limits.ts';
import type { HoleTimes } from '../../analyse-hole.ts';
import type { WaveTimes } from '../../analyse-wave.ts';
import { doubtsAbout, objectionTo } from './checks.ts';
import { holeNamer } from './hole-namer.ts';
import type { PickRow, PickTable } from './read-picks.ts';

/** The work of a layer search grows faster than this, and no receiver string has more levels. */
const MOST_PICKS = 5000;

/** Gathers the rows of tables by hole and wave, and checks their physics. The names are as for `holeNamer`. */
export function groupHoles(
  tables: readonly PickTable[],
  defaultName?: string,
  statedName?: string,
): { holes: HoleTimes[]; warnings: Warning[] } {
  const rowsOf = new Map<string, PickRow[]>();
  const nameOf = holeNamer(tables, defaultName, statedName);
  for (const table of tables) {
    for (const hole of table.holes) rowsOf.set(nameOf(table, hole), rowsOf.get(nameOf(table, hole)) ?? []);
    for (const row of table.rows) rowsOf.get(nameOf(table, row.hole))?.push(row);
  }
  const faults = [...rowsOf.values()].map(faultOf);
  const objections = [...rowsOf.values()].map((rows, at) => (faults[at] ? undefined : objectionTo(rows)));
  const objection = objections.find(Boolean);
  if (objection && objections.every((each, at) => each ?? faults[at])) throw objection;
  const warnings: Warning[] = [];
  const holes = [...rowsOf].map(([id, rows], at): HoleTimes => {
    const { reason, remedy, setting } = objections[at]?.problem ?? {};
    // One hole that looks like P among others that do not is more likely in rock.
    const fault =
      faults[at] ?? (reason && setting !== 'wave' ? `${reason.replace(/^The/, 'the')}. ${remedy}` : undefined);
    if (!fault) {
      const prefix = rowsOf.size > 1 ? `Hole ${id}: ` : '';
      for (const doubt of doubtsAbout(rows))
        warnings.push({ ...doubt, message: prefix + doubt.message, ...(prefix && { hole: id }) });
      return holeOf(id, rows);
    }
    const file = rows.at(0)?.file ?? tables[0].account.table.file;
    const message = `Hole ${id} has no profile from ${file}, as ${fault}.`;
    warnings.push({ code: 'unusable-times', hole: id, message, severity: 'critical' });
    return holeOf(id, []);
  });
  return { holes, warnings };
}

function holeOf(id: string, rows: readonly PickRow[]): HoleTimes {
  const hole: HoleTimes = { id, s: null, p: null, flags: [] };
  for (const wave of WAVES) {
    const ofWave = rows.filter((row) => row.wave === wave);
    if (ofWave.length === 0) continue;
    const other = ofWave.find(({ file }) => file !== ofWave[0].file);
    if (other) {
      throw new InputError({
        file: other.file,
        reason: `Both this table and ${ofWave[0].file} hold ${WAVE_TITLES[wave]} times of hole ${id}`,
        remedy: 'Leave one out, or set "wave" to s',
        setting: 'pPicks',
      });
    }
    hole[wave] = timesOf(ofWave);
    hole.files = { ...hole.files, [wave]: ofWave[0].file };
  }
  return hole;
}

function faultOf(rows: readonly PickRow[]): string | undefined {
  if (rows.length === 0) return 'none of its rows has a usable depth and time';
  if (groups(rows, ({ file }) => file).some(({ length }) => length > MOST_PICKS))
    return `it has ${rows.length} picks, over the limit of ${MOST_PICKS}. If they are of several holes, set "columns.hole"`;
  return rows.some(({ offset }) => Number.isNaN(offset))
    ? 'its source offset is blank. Fill it in, or set "sourceOffset"'
    : undefined;
}

function timesOf(rows: readonly PickRow[]): WaveTimes {
  const offsets = rows.map(({ offset }) => offset).sort((a, b) => a - b);
  const sourceOffset = offsets[offsets.length >> 1];
  const usualError = median(rows.flatMap(({ error }) => error ?? []));
  const given = rows
    .map(({ depth, time, error = usualError, relativeError, offset }): TimePick => ({
      depth,
      time,
      ...(error > 0 && { error }),
      ...(relativeError !== undefined && { relativeError }),
      ...(offset !== sourceOffset && { offset }),
    }))
    .sort((a, b) => a.depth - b.depth);
  const { sourceDepth } = rows[0];
  const source = { sourceOffset, ...(sourceDepth !== 0 && { sourceDepth }) };
  return { ...source, onsetError: 0, picks: { given }, unedited: given, trueIntervals: trueIntervalsOf(rows) };
}

/** Blows that were each recorded at two depths. A column that only says left or right pairs nothing. */
function trueIntervalsOf(rows: readonly PickRow[]): TrueInterval[] {
  const shots = groups(
    rows.filter(({ shot }) => shot),
    ({ shot = '' }) => shot,
  );
  if (shots.some((shot) => shot.length > 2)) return [];
  return shots.flatMap((shot) => {
    const [upper, lower] = shot.toSorted((a, b) => a.depth - b.depth);
    if (!lower || lower.depth - upper.depth < SAME_DEPTH) return [];
    const error = Math.hypot(upper.error ?? USUAL_PICK_ERROR, lower.error ?? USUAL_PICK_ERROR);
    return [{ top: upper.depth, bottom: lower.depth, time: lower.time - upper.time, error }];
  });
}
