import type { Warning } from '../../../core/errors.ts';
import { fileStem, uniqueNames } from '../../../core/safe-names.ts';
import { checkFormat } from '../../../core/stored-format.ts';
import type { InputFile } from '../../../formats/types.ts';
import type { Presentation } from '../../../presentation/content.ts';
import { logSheet } from '../../../presentation/pdf/log/sheet.ts';
import { withFooters } from '../../../presentation/pdf/page-frame.ts';
import { writePdf } from '../../../presentation/pdf/write.ts';
import type { Paper } from '../../../presentation/report/style.ts';
import { Units, type UnitSystem } from '../../../presentation/units.ts';
import type { PartLoader } from '../../../study-kit/presenter.ts';
import type { ProjectDetails } from '../../../study-kit/profile/details.ts';
import type { StoredResult } from '../../../study-kit/study.ts';
import { loadPresenter } from '../../registry.ts';
import type { Printing, Report } from '../report-content.ts';
import { logSheets } from './log-sheets.ts';
import { projectReport } from './project-report.ts';
import { reportPages } from './report-pages.ts';

export interface ProjectContent {
  details: ProjectDetails;
  /** The project's own headline, table of holes, plan, section and design profile. */
  presentation: Presentation;
  members: readonly { result: StoredResult; loadPart: PartLoader; revision?: number }[];
  failures?: readonly { name: string; message: string }[];
  /** Of the project as a whole. Its members' own are added. */
  warnings?: readonly Warning[];
}

/** `report.pdf`, and `logs/HOLE.pdf` for each hole. */
export async function projectPdfs(
  project: ProjectContent,
  options: { units?: UnitSystem; paper?: Paper } = {},
): Promise<InputFile[]> {
  const printing = { units: new Units(options.units), paper: options.paper ?? 'A4' };
  const surveys = await Promise.all(
    project.members.map(async ({ result, loadPart, revision = 1 }) => {
      checkFormat(result, result.name);
      return { result, loadPart, revision, presenter: await loadPresenter(result.kind) };
    }),
  );
  const report = await projectReport({ ...project, surveys }, printing.units);
  return [await reportPdf(report, printing), ...(await logPdfs(report, printing))];
}

export async function reportPdf(report: Report, printing: Printing): Promise<InputFile> {
  const pages = withFooters(await reportPages(report, printing), report.title, report.revision, printing.paper);
  return { name: 'report.pdf', bytes: await writePdf(pages, report.title, printing.paper) };
}

export async function logPdfs(report: Report, { units, paper }: Printing): Promise<InputFile[]> {
  const sheets = logSheets(report, units);
  const names = uniqueNames(sheets.map(({ hole }) => fileStem(hole)));
  const files: InputFile[] = [];
  for (const [i, { load }] of sheets.entries()) {
    const sheet = await load();
    const title = `${sheet.project}: ${sheet.hole}`;
    const pages = withFooters([{ shapes: logSheet(sheet, paper, units), bookmarks: [] }], title, sheet.revision, paper);
    files.push({ name: `logs/${names[i]}.pdf`, bytes: await writePdf(pages, title, paper) });
  }
  return files;
}
