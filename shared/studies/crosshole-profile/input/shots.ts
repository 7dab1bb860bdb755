import { InputError, type Warning } from '../../../core/errors.ts';
import type { Trace } from '../../../core/trace.ts';
import { ColumnReader } from '../../../formats/columns.ts';
import { readTable } from '../../../formats/table.ts';
import type { ColumnSpec } from '../../../formats/types.ts';
import { waveIn } from '../../../formats/vocabulary/meaning.ts';
import { columnFor } from '../../../formats/vocabulary/roles.ts';
import { termsOf } from '../../../formats/vocabulary/words.ts';
import { readWaveforms } from '../../../formats/waveforms.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { columnsRead, measureIn } from '../../../study-kit/profile/reading.ts';
import type { SurveyFiles } from '../../../study-kit/study.ts';
import type { CrossholeProfileSurvey } from '../survey.ts';
import { tidyDepth, type Arrivals, type StatedDistance } from './arrivals.ts';

export const SHEET_COLUMNS: readonly ColumnSpec[] = [
  columnFor('file', { optional: false, aliases: ['file', 'record'] }),
  columnFor('depth', { optional: false }),
  columnFor('wave', { aliases: ['wave', 'blow'] }),
  columnFor('nearDistance'),
  columnFor('farDistance'),
  columnFor('distance'),
];

/** One blow. */
export interface Shot {
  file: string;
  depth: number;
  /** Where the blow was meant for one wave. */
  wave?: Wave;
  traces: Trace[];
}

export interface Shots extends Pick<Arrivals, 'file' | 'distances' | 'hole' | 'holeSpacing' | 'reading' | 'warnings'> {
  shots: Shot[];
}

/** A sheet's records, with no traces yet. */
export async function readSheet(name: string, survey: CrossholeProfileSurvey, files: SurveyFiles): Promise<Shots> {
  const table = await readTable(await files.read(name), survey);
  const reader = new ColumnReader(table, SHEET_COLUMNS, survey);
  const depths = Array.from(reader.numbers('depth'), (depth) => tidyDepth(depth));
  const waves = reader.has('wave') ? reader.texts('wave') : [];
  const shots = reader.texts('file').flatMap((cell, row): Shot[] => {
    if (cell.trim() === '') return [];
    if (depths[row] >= 0)
      return [{ file: cell.trim(), depth: depths[row], wave: waveIn(termsOf(waves[row] ?? '')), traces: [] }];
    const place = `line ${table.lineOf(row)}`;
    throw new InputError({
      file: name,
      place,
      reason: `The record ${cell} has no depth`,
      remedy: 'Give its depth below the surface',
    });
  });
  const distances = ['distance', 'nearDistance', 'farDistance']
    .filter((role) => reader.has(role))
    .flatMap((role) =>
      Array.from(reader.numbers(role), (distance, row) => ({
        receiver: Number(role === 'farDistance'),
        depth: depths[row],
        distance,
      })),
    )
    .filter(({ distance, depth }) => distance > 0 && depth >= 0);
  return {
    file: name,
    shots,
    distances,
    hole: table.facts?.hole?.value,
    holeSpacing: measureIn(table.facts?.holeSpacing, reader, 'depth'),
    reading: columnsRead(
      table,
      reader,
      SHEET_COLUMNS,
      SHEET_COLUMNS.map(({ role }) => role),
    ),
    warnings: reader.warnings,
  };
}

export async function readShots(survey: CrossholeProfileSurvey, files: SurveyFiles): Promise<Shots> {
  const warnings: Warning[] = [];
  const tracesOf = async (name: string): Promise<Trace[]> => {
    const record = await readWaveforms(await files.read(name), survey);
    warnings.push(...record.warnings.filter(({ code }) => warnings.every((known) => known.code !== code)));
    return record.traces.filter(({ auxiliary }) => !auxiliary);
  };
  if (survey.sheet !== undefined) {
    const sheet = await readSheet(survey.sheet, survey, files);
    for (const shot of sheet.shots) shot.traces = await tracesOf(shot.file);
    return { ...sheet, warnings: [...sheet.warnings, ...warnings] };
  }
  const shots: Shot[] = [];
  for (const file of survey.records ?? []) shots.push(...levelShots(file, await tracesOf(file)));
  const reading = ['The depths are those of the trace headers. Only traces level with their source were used.'];
  return { file: survey.records?.[0] ?? '', shots, distances: shots.flatMap(headerDistances), reading, warnings };
}

export function isLevel({ source, receiver }: Trace): boolean {
  return !!source && !!receiver && source.depth > 0 && Math.abs(source.depth - receiver.depth) < 0.05;
}

export function distanceOf({ source, receiver }: Trace): number {
  return source && receiver ? Math.round(1e3 * Math.hypot(receiver.x - source.x, receiver.y - source.y)) / 1e3 : 0;
}

/** The blows of a record whose headers place them, each with its traces from the nearest to the farthest. */
function levelShots(file: string, traces: readonly Trace[]): Shot[] {
  const shots = new Map<string, Shot>();
  for (const trace of traces.filter(isLevel)) {
    const depth = tidyDepth(trace.receiver?.depth ?? 0);
    const key = `${trace.shot} ${depth}`;
    const shot = shots.get(key) ?? { file, depth, traces: [] };
    shots.set(key, shot);
    shot.traces.push(trace);
  }
  if (shots.size === 0) {
    const reason = 'No trace header puts a receiver at the depth of its source';
    throw new InputError({ file, reason, remedy: 'Add a "sheet" of record file and depth', setting: 'sheet' });
  }
  for (const shot of shots.values()) shot.traces.sort((a, b) => distanceOf(a) - distanceOf(b));
  return [...shots.values()];
}

function headerDistances({ depth, traces }: Shot): StatedDistance[] {
  const distances = [...new Set(traces.map(distanceOf))].filter((distance) => distance > 0);
  return distances.map((distance, receiver) => ({ receiver, depth, distance }));
}
