import { InputError, type Warning } from '../../../core/errors.ts';
import { openTables } from '../../../formats/table.ts';
import type { InputFile, Table } from '../../../formats/types.ts';
import type { ProjectDetails } from '../../../study-kit/profile/details.ts';
import { parseSurvey } from '../../survey/parse.ts';
import { isLogoPath } from './detail-files.ts';
import { detailsFromAgs } from './from-ags.ts';
import { detailsFromTable, NoDetailsError } from './from-table.ts';
import { logoFrom } from './logo.ts';
import { mergeDetails } from './merge.ts';
import { note, type DetailsReading } from './reading.ts';
import { checkDetails } from './schema.ts';

/** Adds what a project.json, AGS file, table or logo holds. `hole` is for a table that names none. */
export async function addDetails(
  details: ProjectDetails,
  file: InputFile,
  hole?: string,
): Promise<{ details: ProjectDetails; holes: string[]; notes: Warning[] }> {
  const readings = await readFile(file, hole);
  const client = details.client ?? readings.find((reading) => reading.client)?.client;
  const merged = readings
    .map((reading) => reading.details)
    .reduce(mergeDetails, client ? { ...details, client } : details);
  const holes = [...new Set(readings.flatMap((reading) => Object.keys(reading.details.holes ?? {})))];
  return { details: checkDetails(merged, file.name), holes, notes: readings.flatMap(({ notes }) => notes) };
}

/** `path` is within the project's folder. A subfolder whose table holds no details may be a hole that was missed. */
export function unreadNote(error: InputError, path: string): Warning {
  if (error instanceof NoDetailsError && path.includes('/')) {
    const message = `${path} was not used, as a survey or as details of holes. If its folder is a survey, put a survey.json in it: {} will do.`;
    return { code: 'details-not-read', severity: 'caution', message };
  }
  const severity = error instanceof NoDetailsError ? 'note' : 'caution';
  return { code: 'details-not-read', severity, message: `A file beside the surveys was not used. ${error.message}` };
}

async function readFile(file: InputFile, hole: string | undefined): Promise<DetailsReading[]> {
  if (isLogoPath(file.name)) return [{ details: { logo: logoFrom(file) }, notes: [] }];
  if (/\.json$/i.test(file.name)) {
    const fields = Object.entries(parseSurvey(file)).filter(
      ([field]) => !['$schema', 'kind', 'description'].includes(field),
    );
    return [{ details: checkDetails(Object.fromEntries(fields), file.name), notes: [] }];
  }
  const { ags, tables = [] } = await openTables(file);
  if (!ags) return readTables(tables, hole);
  const reading = detailsFromAgs(ags);
  if (Object.keys(reading.details.holes ?? {}).length > 0) return [reading];
  throw new NoDetailsError({
    file: file.name,
    reason: 'It has no rows in LOCA, GEOL or ISPT',
    remedy: 'Export those groups',
  });
}

/** A workbook may have sheets about other things. */
function readTables(tables: readonly Table[], hole: string | undefined): DetailsReading[] {
  const passedOver: InputError[] = [];
  const readings = tables.flatMap((table) => {
    try {
      return [detailsFromTable(table, hole)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof NoDetailsError)) {
        const { problem } = error;
        throw problem.setting
          ? new InputError({
              ...problem,
              remedy: 'Give each column one heading, with its unit, and only numbers under it',
            })
          : error;
      }
      passedOver.push(error);
      return [];
    }
  });
  if (readings.length === 0) throw passedOver[0];
  const notes =
    passedOver.length > 0
      ? [note(`${tables[0].file}: ${passedOver.length} of its ${tables.length} tables hold no details of holes.`)]
      : [];
  return [...readings, { details: {}, notes }];
}
