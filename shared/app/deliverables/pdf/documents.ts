import { fileStem, uniqueNames } from '../../../core/safe-names.ts';
import type { InputFile } from '../../../formats/types.ts';
import { logSheet } from '../../../presentation/pdf/log/sheet.ts';
import { withFooters } from '../../../presentation/pdf/page-frame.ts';
import { writePdf } from '../../../presentation/pdf/write.ts';
import type { Printing, Report } from '../report-content.ts';
import { logSheets } from './log-sheets.ts';
import { reportPages } from './report-pages.ts';

export async function reportPdf(report: Report, printing: Printing): Promise<InputFile> {
  const pages = withFooters(await reportPages(report, printing), report.title, report.revision, printing.paper);
  return { name: 'report.pdf', bytes: await writePdf(pages, report.title, printing.paper) };
}

export async function logPdfs(
  report: Pick<Report, 'surveys' | 'details'>,
  { units, paper }: Printing,
): Promise<InputFile[]> {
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
