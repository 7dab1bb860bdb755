import type { Presentation } from '../../presentation/content.ts';
import { Markup, markup } from '../../presentation/markup.ts';
import { bulletList, factList, figureRow, sectionBlock, tableBlock } from '../../presentation/report/blocks.ts';
import { hasContent, leadingRow } from '../../presentation/report/figure-rows.ts';
import { reportStyle } from '../../presentation/report/style.ts';
import type { Units } from '../../presentation/units.ts';
import { historyTable, provenanceTables } from '../../study-kit/record.ts';
import { digestOf } from '../../study-kit/warnings/digest.ts';
import {
  groupHeading,
  groupWarnings,
  SEVERITIES,
  SEVERITY_TITLES,
  withHole,
  type WarningGroup,
} from '../../study-kit/warnings/ranking.ts';
import { standardSentences, type Printing, type Report, type Survey } from './report-content.ts';

const LOGO = /^data:image\/(png|jpeg);base64,[\w+/=]+$/;

/** One self-contained page: no script, and nothing to fetch. Each of `holes` follows the summary in full. */
export function reportHtml(
  report: Report,
  holes: readonly { hole: string; presentation: Presentation }[],
  { units, paper }: Printing,
): string {
  const { title, description, details, presentation, surveys } = report;
  const { lead, rest } = leadingRow(presentation.sections);
  const groups = groupWarnings(report.warnings, units);
  const critical = groups.filter(({ severity }) => severity === 'critical');
  const all = [presentation, ...holes.map((each) => each.presentation)];
  const holeSections = holes.map(({ hole, presentation: { headline, sections } }) => [
    markup`<h2>Hole ${hole}</h2>`,
    factList(headline, 'headline'),
    sections.map((section) => sectionBlock({ ...section, title: `${hole}: ${section.title}` }, units)),
  ]);

  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${title}</title><style>${new Markup(reportStyle(paper))}</style></head>
<body><header>${LOGO.test(details.logo ?? '') && markup`<img alt="Logo" src="${details.logo}">`}
<p>${[details.firm, report.label, `Revision ${report.revision}`].filter(Boolean).join(' · ')}</p><h1>${title}</h1></header><main>
${!!description && markup`<p>${description}</p>`}
${factList(report.particulars)}
${factList(presentation.headline, 'headline')}
${warningBlocks(critical, 1)}
${lead.length > 0 && figureRow(lead)}
${rest.filter(hasContent).map((section) => sectionBlock(section, units))}
${holeSections}
<h2>Warnings</h2>${groups.length > 0 ? warningBlocks(groups) : markup`<p>None.</p>`}
<table class="signatures"><caption>Sign-off</caption>
<tr><th>Role</th><th>Name</th><th>Signature</th><th>Date</th></tr>
${['Prepared by', 'Checked by', 'Approved by'].map((role) => markup`<tr><td>${role}</td><td></td><td></td><td></td></tr>`)}</table>
<h2 id="appendix">Appendix: method and record</h2>
<h3>Methods</h3>${bulletList([...standardSentences(surveys), ...new Set(all.flatMap((each) => each.methods))])}
<h3>Limits</h3>${bulletList([...new Set(all.flatMap((each) => each.limits))])}
${surveys.map((survey) => recordBlock(survey, units))}
</main></body></html>
`.text;
}

function warningBlocks(groups: readonly WarningGroup[], most?: number): Markup[] {
  return SEVERITIES.flatMap((severity) => {
    const lists = groups
      .filter((group) => group.severity === severity)
      .map(
        (group) =>
          markup`<p>${groupHeading(group)}</p>${bulletList(most === undefined ? group.items.map(withHole) : digestOf(group, most))}`,
      );
    if (lists.length === 0) return [];
    return markup`<div class="warnings ${severity}"><h3>${SEVERITY_TITLES[severity]}</h3>${lists}</div>`;
  });
}

function recordBlock({ result }: Survey, units: Units): Markup {
  const history = historyTable(result);
  return markup`${!!result.reading?.length && markup`<h3>How the input was read</h3>${bulletList(result.reading ?? [])}`}
<h3>Revision history</h3>${history.rows.length ? tableBlock(history, units) : markup`<p>No edits were saved. Any made in the survey file are listed with its settings below.</p>`}
<h3>Provenance</h3>${provenanceTables(result).map((table) => tableBlock(table, units))}`;
}
