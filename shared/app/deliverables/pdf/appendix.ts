import type { Block } from '../../../presentation/pdf/flow.ts';
import { tableBlocks } from '../../../presentation/pdf/table-blocks.ts';
import { bullets, heading, NOTE, paragraph, SMALL, subheading } from '../../../presentation/pdf/text-blocks.ts';
import type { Units } from '../../../presentation/units.ts';
import { historyTable, settingsTable } from '../../../study-kit/record.ts';
import { sha256 } from '../../../study-kit/steps.ts';
import type { StoredResult } from '../../../study-kit/study.ts';
import { standardSentences, type Report, type Survey } from '../report-content.ts';

/** Past these, a list gives way to a summary. */
const MOST = { surveysInFull: 12, filesListed: 6, settingLines: 14, sentences: 40 };
const FINE = { ...NOTE, size: 7 };
const LIST_HASH = 'the SHA-256 of their own SHA-256 hashes, sorted and joined';

/** `leftOut` names the sections and tables that are not printed. */
export async function appendix(
  { presentation, surveys }: Report,
  leftOut: readonly string[],
  units: Units,
): Promise<Block[]> {
  const inFull = surveys.length <= MOST.surveysInFull;
  const records = inFull
    ? surveys.map((survey) => record(survey, surveys.length > 1, units))
    : [register(surveys, units)];
  return [
    heading('Appendix: method and record'),
    ...list('Methods', [...standardSentences(surveys), ...presentation.methods]),
    ...list('Limits', presentation.limits),
    ...list('Only in the HTML report or the exported tables', leftOut.length > 0 ? [`${leftOut.join('; ')}.`] : []),
    ...(await Promise.all(records)).flat(),
  ];
}

function list(title: string, sentences: readonly string[]): Block[] {
  const more = sentences.length - MOST.sentences;
  const rest = more > 0 ? [`And ${more} more, in each survey’s HTML report.`] : [];
  return sentences.length > 0
    ? [...subheading(title), ...bullets([...sentences.slice(0, MOST.sentences), ...rest])]
    : [];
}

async function record({ result, revision }: Survey, isOneOfSeveral: boolean, units: Units): Promise<Block[]> {
  const title = isOneOfSeveral ? `${result.name}, revision ${revision}` : 'Input and settings';
  const settings = settingsTable(result).rows.map(([name, value]) => `${name}: ${value}`);
  const history = historyTable(result);
  const { inputs } = result.provenance;
  const hashes =
    inputs.length <= MOST.filesListed
      ? inputs.map(({ name, bytes, sha256: hash }) => `${name}, ${bytes} bytes, SHA-256 ${hash}`)
      : [
          `${inputs.length} input files, listed in the exported tables. Together, as ${LIST_HASH}: ${await inputsHash(result)}`,
        ];
  return [
    ...subheading(title),
    ...(result.reading?.length
      ? paragraph(result.reading.join(' '), SMALL, { gap: 2, mostLines: MOST.sentences })
      : []),
    ...paragraph(`Settings, in SI units. ${settings.join('  ·  ')}`, FINE, { gap: 2, mostLines: MOST.settingLines }),
    ...hashes.flatMap((line) => paragraph(line, FINE, { gap: 2 })),
    ...(history.rows.length > 0 ? tableBlocks(history, units) : []),
  ];
}

/** A line for each of many surveys. */
async function register(surveys: readonly Survey[], units: Units): Promise<Block[]> {
  const rows = await Promise.all(
    surveys.map(async ({ result, revision }) => {
      const { softwareVersion, seed, settings } = result.provenance;
      const counts = [revision, settings.history?.length ?? 0, seed].map(String);
      return [result.name, ...counts, softwareVersion, await inputsHash(result)];
    }),
  );
  const columns = ['Survey', 'Revision', 'Edits', 'Seed', 'Borewave', 'Input files'].map((title) => ({ title }));
  const note = `Input files are given as ${LIST_HASH}. Each survey’s own report has its settings and edits.`;
  return tableBlocks({ id: 'surveys', title: 'Surveys', columns, rows, note, holeColumn: 0 }, units);
}

function inputsHash({ provenance: { inputs } }: StoredResult): Promise<string> {
  const hashes = inputs.map((input) => input.sha256).sort();
  return sha256(new TextEncoder().encode(hashes.join('')));
}
