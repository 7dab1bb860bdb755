import type { DataTable, Section } from '../../../presentation/content.ts';
import { figureRow } from '../../../presentation/pdf/figure-blocks.ts';
import { heightOf, TEXT_WIDTH, type Block } from '../../../presentation/pdf/flow.ts';
import { logSheet } from '../../../presentation/pdf/log/sheet.ts';
import { readLogo } from '../../../presentation/pdf/logo.ts';
import { letterhead, textHeight, textPages } from '../../../presentation/pdf/page-frame.ts';
import { isPrintable, tableBlocks } from '../../../presentation/pdf/table-blocks.ts';
import { BODY, factRows, heading, NOTE, paragraph, signOff } from '../../../presentation/pdf/text-blocks.ts';
import type { Page } from '../../../presentation/pdf/write.ts';
import { hasContent, intoRows, leadingRow } from '../../../presentation/report/figure-rows.ts';
import { groupWarnings } from '../../../study-kit/warnings/ranking.ts';
import { standardSentences, type Printing, type Report } from '../report-content.ts';
import { appendix } from './appendix.ts';
import { logSheets } from './log-sheets.ts';
import { criticalPanel, warningSection } from './warning-blocks.ts';

/** With more holes than this, the logs are files of their own and the report does not repeat them. */
const MOST_LOGS = 30;
/** In points: a smaller figure could not be read, so it goes to the next page instead. */
const LEAST_FIGURE = 190;
/** What a row of figures leaves on its page for a heading. */
const HEADING_ROOM = 45;

/** The answer and the profile, the logs, the other results, the warnings, and a short appendix. */
export async function reportPages(report: Report, printing: Printing): Promise<Page[]> {
  const { units, paper } = printing;
  const groups = groupWarnings(report.warnings, units);
  const sheets = logSheets(report, units);
  const { printed, leftOut } = forPrint(report.presentation.sections);
  const { blocks, later } = firstPage(report, printed, criticalPanel(groups), printing);
  const logs: Page[] = [];
  for (const { hole, load } of sheets.length <= MOST_LOGS ? sheets : [])
    logs.push({ shapes: logSheet(await load(), paper, units), bookmarks: [`Log of ${hole}`] });
  const elsewhere = `Each of the ${sheets.length} holes has its log, with its own warnings, in a PDF of its own.`;
  const after = [
    ...(sheets.length > MOST_LOGS ? [heading('Logs'), ...paragraph(elsewhere)] : []),
    ...later,
    ...warningSection(groups),
    ...(await appendix(report, leftOut, units)),
  ];
  return [...textPages(blocks, paper), ...logs, ...textPages(after, paper)];
}

/** Without the cross-checks and the tables that are too long to read, whose titles come back. */
function forPrint(sections: readonly Section[]): { printed: Section[]; leftOut: string[] } {
  return {
    printed: sections
      .filter(({ workings }) => !workings)
      .map((section) => ({ ...section, tables: section.tables?.filter(isPrintable) })),
    leftOut: sections.flatMap(({ title, workings, tables = [] }) =>
      workings ? title : tables.filter((table) => !isPrintable(table)).map((table) => table.title),
    ),
  };
}

/** Takes the leading figures, then the tables that fit, then whole sections while they fit. The rest is for `later`. */
function firstPage(
  report: Report,
  sections: readonly Section[],
  warnings: Block[],
  printing: Printing,
): { blocks: Block[]; later: Block[] } {
  const { units, paper } = printing;
  const { details, description, presentation } = report;
  const logo = readLogo(details.logo ?? '');
  const notes = [
    ...standardSentences(report.surveys),
    ...(details.logo && !logo ? ['The logo is left out, as it could not be read as a PNG or JPEG.'] : []),
  ];
  const blocks = [
    letterhead({ ...report, firm: details.firm, logo }),
    ...(description ? paragraph(description, BODY, { mostLines: 5 }) : []),
    ...factRows(report.particulars),
    ...factRows(presentation.headline, true),
    ...warnings,
  ];
  const foot = [...notes.flatMap((note) => paragraph(note, NOTE)), signOff(report.revision, TEXT_WIDTH)];
  const room = (): number => textHeight(paper) - heightOf([...blocks, ...foot]) - 0.01;
  const { lead, from, rest } = leadingRow(sections);
  if (lead.length > 0) blocks.push(figureRow(lead, Math.max(LEAST_FIGURE, room() - 10)));

  const placed = new Set<DataTable>();
  const tables = rest.flatMap(({ tables = [] }, i) =>
    tables.filter((table) => i === from || table.holeColumn !== undefined),
  );
  for (const table of tables.sort((a, b) => Number(a.holeColumn === undefined) - Number(b.holeColumn === undefined))) {
    const printed = tableBlocks(table, units);
    if (heightOf(printed) > room()) continue;
    blocks.push(...printed);
    placed.add(table);
  }
  const later = rest
    .map((section) => ({ ...section, tables: section.tables?.filter((table) => !placed.has(table)) }))
    .filter(hasContent)
    .map((section) => sectionBlocks(section, printing));
  while (later.length > 0 && heightOf(later[0]) <= room()) blocks.push(...(later.shift() ?? []));
  return { blocks: [...blocks, { height: Math.max(0, room()), shapes: [] }, ...foot], later: later.flat() };
}

function sectionBlocks(section: Section, { units, paper }: Printing): Block[] {
  const { title, paragraphs = [], facts = [], figures = [], tables = [] } = section;
  const opening = [heading(title), ...paragraphs.flatMap((words) => paragraph(words)), ...factRows(facts)];
  const body = [
    ...intoRows(figures).map((row) => figureRow(row, textHeight(paper) - HEADING_ROOM)),
    ...tables.flatMap((table) =>
      tableBlocks(
        table.title === title && tables.length + figures.length === 1 ? { ...table, title: '' } : table,
        units,
      ),
    ),
  ];
  return [...(body.length > 0 ? opening.map((block) => ({ ...block, keepWithNext: true })) : opening), ...body];
}
