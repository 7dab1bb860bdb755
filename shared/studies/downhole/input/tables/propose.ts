import { InputError } from '../../../../core/errors.ts';
import { extent } from '../../../../core/statistics.ts';
import type { OpenedFile, Table } from '../../../../formats/types.ts';
import { meaningOf } from '../../../../formats/vocabulary/meaning.ts';
import { termsOf } from '../../../../formats/vocabulary/words.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import type { Proposal } from '../../../../study-kit/study.ts';
import { rayOf } from './checks.ts';
import { mayShareHole } from './file-names.ts';
import { hasOffset } from './geometry.ts';
import { growsWithDepth } from './physics.ts';
import { holdsPicks } from './read-file.ts';
import { readPicks, stationReader } from './read-picks.ts';
import { timeColumnsOf } from './time-columns.ts';
import { waveNamedBy } from './waves.ts';

/** More are the azimuths of an image, or traces. */
const MOST_TIME_COLUMNS = 24;
const MOST_LAYERS = 12;
const LAYER_HEADING = /^(depth )?top$|^thickness$/;
/** Answers that let a table be read far enough to judge its physics. */
const ANY_GEOMETRY = { groundLevel: 9000, casingHeight: 0, corrected: false, delay: 0 };

/** A downhole survey for every file of depths and times: one, a pair whose names say S and P, or one for each hole. */
export function proposePicks(files: readonly OpenedFile[]): Proposal | undefined {
  const found = files.flatMap((file) => {
    const tables = isBelowOnePoint(file) ? (file.tables ?? []).filter((table) => holdsPicks(table)) : [];
    const confidence = Math.max(0, ...tables.slice(0, 20).map(confidenceIn));
    return confidence > 0 ? [{ name: file.name, confidence, isOfP: tables.every(isOfP) }] : [];
  });
  // A table that is probably something else does not join those that are picks.
  const likely = found.filter(({ confidence }) => confidence > 0.1);
  const used = likely.length ? likely : found;
  if (used.length === 0) return undefined;
  const ofP = used.find((file) => file.isOfP);
  const main = used.find((file) => file !== ofP) ?? used[0];
  const others = used.filter((file) => file !== main).map(({ name }) => name);
  const isPair = others.length === 1 && others[0] === ofP?.name && mayShareHole(main.name, ofP.name);
  const more = isPair ? { pPicks: others[0] } : others.length > 0 && { morePicks: others };
  return { survey: { kind: 'downhole', picks: main.name, ...more }, confidence: main.confidence };
}

function isOfP(table: Table): boolean {
  const waves = timeColumnsOf(table).map(({ wave }) => wave ?? waveNamedBy(table)?.wave);
  return waves.every((wave) => wave === 'p');
}

/** The receivers of a .sgt file may lie along the ground, or in several holes. */
function isBelowOnePoint({ sgt }: OpenedFile): boolean {
  if (!sgt) return true;
  const [x, y, depth] = (['x', 'y', 'depth'] as const).map((axis) => {
    const [least, most] = extent(sgt.rays.map(({ receiver }) => receiver[axis]));
    return most - least;
  });
  return Math.hypot(x, y) < 0.2 * depth;
}

/** A few layers with their velocities, whose times were worked out from those. */
function isLayerSummary(table: Table): boolean {
  const meanings = table.columns.map(({ name }) => meaningOf(name));
  const isOfLayers = meanings.some((meaning) => LAYER_HEADING.test(meaning)) && meanings.includes('s velocity');
  return isOfLayers && table.rowCount <= MOST_LAYERS && timeColumnsOf(table).every(({ end }) => !end);
}

/**
 * Many tables have a depth and a time; an offset, or times that need none, make this one sure. A table that names
 * another method is never proposed. One whose times are not downhole is proposed last of all, for the error that says so.
 */
function confidenceIn(table: Table): number {
  const times = timeColumnsOf(table);
  if (times.length > MOST_TIME_COLUMNS) return 0;
  if ((table.facts?.method?.value ?? 'downhole') !== 'downhole' || times.some(({ isNearOrFar }) => isNearOrFar))
    return 0;
  if (isLayerSummary(table)) return 0.3;
  try {
    const isPlaced = hasOffset(stationReader(table, {}), { table, settings: {} });
    const { rows } = readPicks(table, { ...ANY_GEOMETRY, ...(!isPlaced && { sourceOffset: 0 }) });
    const series = groups(rows, ({ hole, wave }) => `${hole} ${wave}`);
    if (!series.some((picks) => growsWithDepth(picks.map(rayOf)))) return 0.05;
    if (isPlaced || times.some(({ form }) => form === 'vertical')) return 0.85;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.problem.setting === 'kind') return 0.05;
  }
  // With no offset, a table of fitted times, of layers or of intervals is better read for its velocities.
  const isWorked =
    table.columns.some(({ name }) => termsOf(name).has('fitted') || LAYER_HEADING.test(meaningOf(name))) ||
    times.every(({ form }) => form === 'interval');
  return isWorked ? 0.3 : 0.6;
}
