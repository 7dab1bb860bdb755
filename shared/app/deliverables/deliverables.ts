import { InputError } from '../../core/errors.ts';
import { fileStem, uniqueNames } from '../../core/safe-names.ts';
import { checkFormat } from '../../core/stored-format.ts';
import { segyBytes } from '../../formats/traces/segy-writer.ts';
import type { InputFile } from '../../formats/types.ts';
import type { DataTable, Presentation } from '../../presentation/content.ts';
import type { Paper } from '../../presentation/report/style.ts';
import { figureSvg } from '../../presentation/report/svg-text.ts';
import { Units, type UnitSystem } from '../../presentation/units.ts';
import type { PartLoader } from '../../study-kit/presenter.ts';
import type { ProjectDetails } from '../../study-kit/profile/details.ts';
import { historyTable, provenanceTables, warningTable } from '../../study-kit/record.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { loadPresenter } from '../registry.ts';
import { agsText } from './ags.ts';
import { formatsOf, type ExportFormat } from './formats.ts';
import { lasText } from './las.ts';
import { reportHtml } from './report.ts';
import { logsOf, surveyReport, type Survey } from './report-content.ts';
import { tableCsv, workbook } from './spreadsheets.ts';

export interface DeliverableOptions {
  loadPart: PartLoader;
  units?: UnitSystem;
  paper?: Paper;
  /** One hole of several. */
  hole?: string;
  /** All that apply to the kind, by default. */
  formats?: readonly ExportFormat[];
  /** Client, firm, logo, and each hole's position and soil log, for the reports and the printed logs. */
  details?: ProjectDetails;
  /** Printed in the title blocks: 1 by default. */
  revision?: number;
}

/** Past this many holes a report is a summary, and each hole's own report is asked for by name. */
const MOST_HOLES_IN_FULL = 20;
const FIGURE_WIDTHS = { third: 360, half: 520, full: 960 };

interface Source extends Survey {
  presentation: Presentation;
  /** Each hole in full, after the summary of a result that has a few. */
  holePresentations: { hole: string; presentation: Presentation }[];
  details: ProjectDetails;
  units: Units;
  paper: Paper;
}

/** The PDF writer and its fonts are loaded only for a PDF. */
export const loadPdf = (): Promise<typeof import('./pdf/documents.ts')> => import('./pdf/documents.ts');

const WRITERS: Record<ExportFormat, (source: Source) => InputFile[] | Promise<InputFile[]>> = {
  pdf: async (source) => [await (await loadPdf()).reportPdf(surveyReport(source), source)],
  'pdf-logs': async (source) => (await loadPdf()).logPdfs(surveyReport(source), source),
  report: (source) => [textFile('report.html', reportHtml(surveyReport(source), source.holePresentations, source))],
  json: ({ result }) => [textFile('result.json', `${JSON.stringify(result)}\n`)],
  xlsx: async (source) => [{ name: 'tables.xlsx', bytes: await workbook(tablesOf(source), source.units) }],
  csv: (source) =>
    named(tablesOf(source), ({ id }) => id).map(([name, table]) =>
      textFile(`tables/${name}.csv`, tableCsv(table, source.units)),
    ),
  svg: (source) =>
    named(
      itemsOf(source, (section) => section.figures),
      ({ id }) => id,
    ).map(([name, figure]) => textFile(`figures/${name}.svg`, figureSvg(figure, FIGURE_WIDTHS[figure.span ?? 'half']))),
  las: (source) =>
    named(
      logsOf(source).filter((log) => log.curves.length > 0),
      ({ hole }) => hole,
    ).map(([name, log]) => textFile(`logs/${name}.las`, lasText(log, source.result, source.units))),
  ags(source) {
    const logs = logsOf(source);
    return logs.length ? [textFile('result.ags', agsText(source.result, source.presenter, logs, new Date()))] : [];
  },
  model: ({ result, presenter, units }) =>
    (presenter.files?.(result, units) ?? []).map(({ name, text }) => textFile(name, text)),
  segy({ result, presenter }) {
    const gather = presenter.gather?.(result);
    return gather ? [{ name: 'traces.sgy', bytes: segyBytes(gather, result.provenance.softwareVersion) }] : [];
  },
};

/** The files that `borewave run --out` writes and the site downloads. */
export async function deliverables(result: StoredResult, options: DeliverableOptions): Promise<InputFile[]> {
  const { loadPart, hole, paper = 'A4', details = {}, revision = 1 } = options;
  checkFormat(result, result.name);
  const presenter = await loadPresenter(result.kind);
  const units = new Units(options.units);
  const holes = presenter.holes?.(result) ?? [];
  if (hole !== undefined && !holes.includes(hole)) throw noSuchHole(result, hole, holes);

  const present = (name?: string): Promise<Presentation> =>
    presenter.present(result, { units, loadPart, hole: name, whole: true });
  const inFull = hole === undefined && holes.length > 1 && holes.length <= MOST_HOLES_IN_FULL ? holes : [];
  const holePresentations = await Promise.all(
    inFull.map(async (name) => ({ hole: name, presentation: await present(name) })),
  );
  const survey = { result, presenter, loadPart, revision, hole };
  const source = { ...survey, presentation: await present(hole), holePresentations, details, units, paper };

  const files: InputFile[] = [];
  for (const format of options.formats ?? formatsOf(presenter)) files.push(...(await WRITERS[format](source)));
  return files;
}

function itemsOf<Item extends { id: string }>(
  { presentation, holePresentations }: Source,
  pick: (section: Presentation['sections'][number]) => Item[] | undefined,
): Item[] {
  const items = ({ sections }: Presentation): Item[] => sections.flatMap((section) => pick(section) ?? []);
  const ofHoles = holePresentations.flatMap((each) =>
    items(each.presentation).map((item) => ({ ...item, id: fileStem(`${each.hole}-${item.id}`) })),
  );
  return [...items(presentation), ...ofHoles];
}

function tablesOf(source: Source): DataTable[] {
  const { result, presentation, hole } = source;
  const summary: DataTable = {
    id: 'summary',
    title: 'Summary',
    columns: [{ title: 'Result' }, { title: 'Value' }, { title: 'Detail' }],
    rows: presentation.headline.map(({ label, value, detail }) => [label, value, detail ?? null]),
  };
  const record = [warningTable(result, source.units, hole), historyTable(result), ...provenanceTables(result)];
  return [summary, ...itemsOf(source, (section) => section.tables), ...record.filter(({ rows }) => rows.length > 0)];
}

function named<Item>(items: readonly Item[], nameOf: (item: Item) => string): [string, Item][] {
  return uniqueNames(items.map((item) => fileStem(nameOf(item)))).map((name, i) => [name, items[i]]);
}

function textFile(name: string, text: string): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

function noSuchHole(result: StoredResult, hole: string, holes: readonly string[]): InputError {
  const some = `${holes.slice(0, 10).join(', ')}${holes.length > 10 ? '…' : ''}`;
  return new InputError({
    file: result.name,
    reason: `there is no hole "${hole}"`,
    remedy: holes.length ? `Choose one of ${some}` : 'Leave the hole out: this kind of result has no list of holes',
  });
}
