import { fileStem, uniqueNames } from '../../core/safe-names.ts';
import { checkFormat } from '../../core/stored-format.ts';
import type { InputFile } from '../../formats/types.ts';
import type { DataTable, Presentation } from '../../presentation/content.ts';
import type { Paper } from '../../presentation/report/style.ts';
import { figureSvg } from '../../presentation/report/svg-text.ts';
import { Units, type UnitSystem } from '../../presentation/units.ts';
import { deliverables, loadPdf } from '../deliverables/deliverables.ts';
import { projectReport } from '../deliverables/pdf/project-report.ts';
import type { Printing, Report, Survey } from '../deliverables/report-content.ts';
import { tableCsv, workbook } from '../deliverables/spreadsheets.ts';
import { inParallel } from '../jobs/in-parallel.ts';
import { loadPresenter } from '../registry.ts';
import { memberName } from './assemble.ts';
import { PROJECT_FORMATS, type ProjectFormat } from './formats.ts';
import { byName } from './names.ts';
import type { OpenedProject, ProjectSource } from './open.ts';
import { presentProject } from './presenter.ts';
import { siteResponseTables } from './site-response.ts';
import { USUAL_SUITE, type SuiteOptions } from './suite.ts';

export interface ProjectOptions {
  units?: UnitSystem;
  paper?: Paper;
  /** The holes of the section, in order. */
  section?: readonly string[];
  suite?: SuiteOptions;
  /** All, by default. */
  formats?: readonly ProjectFormat[];
}

type NamedSurvey = Survey & { name: string };

interface Content {
  project: OpenedProject;
  presentation: Presentation;
  options: ProjectOptions;
  units: Units;
  surveys(): Promise<NamedSurvey[]>;
}

const textFile = (name: string, text: string): InputFile => ({ name, bytes: new TextEncoder().encode(text) });
const tablesOf = ({ sections }: Presentation): DataTable[] => sections.flatMap(({ tables = [] }) => tables);
const csvFiles = (folder: string, tables: DataTable[], units: Units): InputFile[] =>
  tables.map((table) => textFile(`${folder}/${table.id}.csv`, tableCsv(table, units)));

const printing = ({ units, options: { paper = 'A4' } }: Content): Printing => ({ units, paper });

async function reportOf({ project: { result, details }, presentation, units, surveys }: Content): Promise<Report> {
  return projectReport({ details, presentation, surveys: await surveys(), warnings: result.warnings }, units);
}

const WRITERS: Record<ProjectFormat, (content: Content) => InputFile[] | Promise<InputFile[]>> = {
  pdf: async (content) => [await (await loadPdf()).reportPdf(await reportOf(content), printing(content))],
  async 'pdf-logs'(content) {
    const { project, surveys } = content;
    return (await loadPdf()).logPdfs({ details: project.details, surveys: await surveys() }, printing(content));
  },
  'site-response': ({ project, options, units }) =>
    csvFiles('site-response', siteResponseTables(project.result, options.suite ?? USUAL_SUITE), units),
  async xlsx({ presentation, units }) {
    const tables = tablesOf(presentation);
    return tables.length > 0 ? [{ name: 'tables.xlsx', bytes: await workbook(tables, units) }] : [];
  },
  csv: ({ presentation, units }) => csvFiles('tables', tablesOf(presentation), units),
  svg: ({ presentation }) =>
    presentation.sections
      .flatMap(({ figures = [] }) => figures)
      .map((figure) => textFile(`figures/${figure.id}.svg`, figureSvg(figure, figure.span === 'full' ? 960 : 520))),
  json: ({ project }) => [textFile('result.json', `${JSON.stringify(project.result)}\n`)],
  async surveys({ options: { units }, surveys }) {
    const all = await surveys();
    const folders = uniqueNames(all.map(({ name }) => fileStem(name)));
    const files: InputFile[] = [];
    for (const [i, { result, loadPart }] of all.entries()) {
      const own = await deliverables(result, { loadPart, units, formats: ['json', 'xlsx', 'las', 'ags'] });
      files.push(...own.map(({ name, bytes }) => ({ name: `surveys/${folders[i]}/${name}`, bytes })));
    }
    return files;
  },
};

/** The files that `borewave run` writes for a project, and that its page downloads. */
export async function projectDeliverables(
  source: ProjectSource,
  project: OpenedProject,
  options: ProjectOptions = {},
): Promise<InputFile[]> {
  const units = new Units(options.units);
  const presentation = presentProject(project.result, units, options.section);
  let loading: Promise<NamedSurvey[]> | undefined;
  const content = { project, presentation, options, units, surveys: () => (loading ??= loadSurveys(source, project)) };
  const files: InputFile[] = [];
  for (const format of options.formats ?? (Object.keys(PROJECT_FORMATS) as ProjectFormat[])) {
    files.push(...(await WRITERS[format](content)));
  }
  return files;
}

/** In order of hole, and for one hole newest first, so that a repeated log is numbered as in the table of holes. */
function loadSurveys(source: ProjectSource, { members }: OpenedProject): Promise<NamedSurvey[]> {
  const jobs = members
    .map(({ job }) => job)
    .filter(({ state }) => state === 'done')
    .sort((a, b) => byName(memberName(a), memberName(b)) || byName(b.createdAt, a.createdAt));
  return inParallel(jobs, 6, async (job): Promise<NamedSurvey> => {
    const result = await source.result(job.id);
    checkFormat(result, result.name);
    const presenter = await loadPresenter(result.kind);
    const { id, revision } = job;
    return { name: memberName(job), result, presenter, revision, loadPart: (name) => source.part(id, name) };
  });
}
