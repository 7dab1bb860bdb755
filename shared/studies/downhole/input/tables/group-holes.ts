import { InputError, type Warning } from '../../../../core/errors.ts';
import { median } from '../../../../core/statistics.ts';
import type { TrueInterval } from '../../../../science/picking/types.ts';
import { SAME_DEPTH } from '../../../../science/travel-times/edits.ts';
import { USUAL_PICK_ERROR } from '../../../../science/travel-times/layers/problem.ts';
import { WAVES, type TimePick } from '../../../../science/travel-times/types.ts';
import { WAVE_TITLES } from '../../../../science/travel-times/velocity-limits.ts';
import type { HoleTimes } from '../../analyse-hole.ts';
import type { WaveTimes } from '../../analyse-wave.ts';
import { holeNamedBy } from './file-names.ts';
import type { PickRow, PickTable } from './read-picks.ts';

/** The work of a layer search grows faster than this, and no receiver string has more levels. */
const MOST_PICKS = 5000;

/**
 * Gathers the rows of tables by hole and wave. Rows that name no hole belong to the only hole that is named, or to
 * `defaultName`. Without that name the tables are of separate holes, each named after its file.
 */
export function groupHoles(
  tables: readonly PickTable[],
  defaultName?: string,
): { holes: HoleTimes[]; warnings: Warning[] } {
  const named = new Set(tables.flatMap(({ holes }) => holes.filter((hole) => hole !== undefined)));
  const common = defaultName !== undefined && named.size === 1 ? [...named][0] : defaultName;
  const holes = new Map<string, HoleTimes>();
  const warnings: Warning[] = [];
  for (const { file, holes: names, rows } of tables) {
    const unnamed = common ?? holeNamedBy(file);
    const byHole = groupBy(rows, (row) => row.hole ?? unnamed);
    for (const id of new Set(names.map((name) => name ?? unnamed))) {
      const hole = holes.get(id) ?? { id, s: null, p: null, flags: [] };
      holes.set(id, hole);
      const own = byHole.get(id) ?? [];
      const fault = faultOf(own);
      if (fault)
        warnings.push({
          code: 'unusable-times',
          hole: id,
          message: `Hole ${id} has no profile from ${file}, as ${fault}.`,
        });
      for (const wave of fault ? [] : WAVES) {
        const ofWave = own.filter((row) => row.wave === wave);
        if (ofWave.length === 0) continue;
        if (hole[wave]) {
          throw new InputError({
            file,
            reason: `Both this table and ${hole.files?.[wave]} hold ${WAVE_TITLES[wave]} times of hole ${id}`,
            remedy: 'Leave one out, or set "wave" to s',
            setting: 'pPicks',
          });
        }
        hole[wave] = timesOf(ofWave);
        hole.files = { ...hole.files, [wave]: file };
      }
    }
  }
  return { holes: [...holes.values()], warnings };
}

function faultOf(rows: readonly PickRow[]): string | undefined {
  if (rows.length === 0) return 'none of its rows has a usable depth and time';
  if (rows.length > MOST_PICKS)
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
  return { sourceOffset, onsetError: 0, picks: { given }, unedited: given, trueIntervals: trueIntervalsOf(rows) };
}

/** Blows that were each recorded at two depths. A column that only says left or right pairs nothing. */
function trueIntervalsOf(rows: readonly PickRow[]): TrueInterval[] {
  const shots = [
    ...groupBy(
      rows.filter(({ shot }) => shot),
      ({ shot }) => shot,
    ).values(),
  ];
  if (shots.some((shot) => shot.length > 2)) return [];
  return shots.flatMap((shot) => {
    const [upper, lower] = shot.toSorted((a, b) => a.depth - b.depth);
    if (!lower || lower.depth - upper.depth < SAME_DEPTH) return [];
    const error = Math.hypot(upper.error ?? USUAL_PICK_ERROR, lower.error ?? USUAL_PICK_ERROR);
    return [{ top: upper.depth, bottom: lower.depth, time: lower.time - upper.time, error }];
  });
}

function groupBy<Key>(rows: readonly PickRow[], keyOf: (row: PickRow) => Key): Map<Key, PickRow[]> {
  const groups = new Map<Key, PickRow[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return groups;
}
