import type { Warning } from '../../../../core/errors.ts';
import { readTables } from '../../../../formats/table.ts';
import { groups } from '../../../../science/picking/receivers.ts';
import { listOf } from '../../../../science/travel-times/wording.ts';
import type { SurveyFiles } from '../../../../study-kit/study.ts';
import type { HoleTimes } from '../../analyse-hole.ts';
import type { DownholeSurvey } from '../../survey.ts';
import { groupHoles } from './group-holes.ts';
import { placeOf, readPickFile } from './read-file.ts';
import type { PickTable } from './read-picks.ts';

export interface TableTimes {
  holes: HoleTimes[];
  warnings: Warning[];
  reading: string[];
  /** The settings that had an effect, such as "delay" and "units.time". */
  usedSettings: Set<string>;
}

const MOST_SENTENCES = 40;

/** The times of every hole in a survey's pick tables, and how they were read. */
export async function loadTables(survey: DownholeSurvey, files: SurveyFiles, defaultName: string): Promise<TableTimes> {
  const { picks, pPicks, morePicks = [], wave, hole } = survey;
  const sources = [
    { name: picks, wave },
    { name: pPicks, wave: 'p' as const },
    ...morePicks.map((name) => ({ name, wave })),
  ];
  const tables: PickTable[] = [];
  const warnings: Warning[] = [];
  const usedSettings = new Set<string>();
  for (const { name, wave: ofFile } of sources) {
    if (name === undefined) continue;
    const found = await readTables(await files.read(name), survey);
    const file = readPickFile(found, { ...survey, wave: ofFile });
    tables.push(...file.read);
    warnings.push(...file.read.flatMap(({ account }) => account.warnings), ...file.warnings);
    for (const { account } of file.read) for (const setting of account.usedSettings) usedSettings.add(setting);
    for (const setting of found[0].sheet === undefined ? ['encoding', 'decimal'] : ['worksheet', 'decimal'])
      usedSettings.add(setting);
  }
  const grouped = groupHoles(tables, morePicks.length ? undefined : defaultName, hole);
  const distinct = groups(
    [...warnings, ...tables.flatMap(methodWarning), ...(survey.deviation ? [] : tables.flatMap(inclinationWarning))],
    ({ message }) => message,
  ).map(([first]) => first);
  return {
    holes: grouped.holes,
    warnings: [...distinct, ...grouped.warnings],
    reading: readingOf(tables),
    usedSettings,
  };
}

function methodWarning({ account: { table } }: PickTable): Warning[] {
  const method = table.facts?.method;
  if (!method || method.value === 'downhole') return [];
  const message = `${table.file} says "${method.text}", but was read as a downhole test, as the survey asks.`;
  return [{ code: 'other-method', message, severity: 'critical' }];
}

function inclinationWarning({ account: { table } }: PickTable): Warning[] {
  const note = table.facts?.inclined;
  if (!note) return [];
  const message = `${table.file} says "${note.text}", but the hole was taken as vertical. Give its course in a "deviation" table.`;
  return [{ code: 'hole-inclined', message, severity: 'critical' }];
}

/** A sentence that holds for every table is said once. Any other starts with the tables that it is about. */
function readingOf(tables: readonly PickTable[]): string[] {
  const files = groups(tables, ({ account }) => account.table.file);
  const shared = new Set(files.filter(({ length }) => length > 1).map(([{ account }]) => account.table.file));
  const labelOf = ({ account: { table } }: PickTable): string => {
    if (!shared.has(table.file)) return table.file;
    return files.length > 1 ? `${placeOf(table)} of ${table.file}` : placeOf(table);
  };
  const said = tables.flatMap((table) => table.account.reading.map((sentence) => ({ sentence, table })));
  const sentences = groups(said, ({ sentence }) => sentence).map((alike) => {
    const { sentence } = alike[0];
    const places = listOf(alike.map(({ table }) => labelOf(table)));
    return alike.length === tables.length ? sentence : `For ${places}: ${sentence}`;
  });
  const opening =
    tables.length > files.length ? [`${tables.length} tables were read: ${listOf(tables.map(labelOf))}.`] : [];
  const more = sentences.length - MOST_SENTENCES;
  return [
    ...opening,
    ...sentences.slice(0, MOST_SENTENCES),
    ...(more > 0 ? [`${more} more such lines are not shown.`] : []),
  ];
}
