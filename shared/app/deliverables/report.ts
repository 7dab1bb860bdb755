import type { Presentation } from '../../presentation/content.ts';
import { Markup, markup } from '../../presentation/markup.ts';
import { bulletList, factList, sectionBlock, tableBlock } from '../../presentation/report/blocks.ts';
import { reportStyle, type Paper } from '../../presentation/report/style.ts';
import type { Units } from '../../presentation/units.ts';
import { historyTable, particulars, provenanceTables, warningsFor } from '../../study-kit/record.ts';
import type { StoredResult } from '../../study-kit/study.ts';
import { groupWarnings, withHole } from '../../study-kit/warnings/ranking.ts';
import { kindOf } from '../registry.ts';

export interface ReportContent {
  result: StoredResult;
  presentation: Presentation;
  /** Each hole in full, after the summary of a result that has a few. */
  holePresentations: { hole: string; presentation: Presentation }[];
  hole?: string;
  units: Units;
  paper: Paper;
}

/** One self-contained page: no script, and nothing to fetch. */
export function reportHtml({ result, presentation, holePresentations, hole, units, paper }: ReportContent): string {
  const title = hole === undefined ? result.name : `${result.name}: ${hole}`;
  const { description } = result.provenance.settings;
  const stated = particulars(result, hole).map((fact) => ({ ...fact, value: fact.value || 'Not stated' }));
  const warnings = groupWarnings(warningsFor(result, hole), units).flatMap(({ items }) => items.map(withHole));
  const history = historyTable(result);
  const all = [presentation, ...holePresentations.map((each) => each.presentation)];
  const holes = holePresentations.map(({ hole: name, presentation: { headline, sections } }) => [
    markup`<h2>Hole ${name}</h2>`,
    factList(headline, 'headline'),
    sections.map((section) => sectionBlock({ ...section, title: `${name}: ${section.title}` }, units)),
  ]);

  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${title}</title><style>${new Markup(reportStyle(paper))}</style></head>
<body><header><p>${kindOf(result.kind).title} report</p><h1>${title}</h1></header><main>
${!!description && markup`<p>${description}</p>`}
${factList(stated)}
<h2>Summary</h2>${factList(presentation.headline, 'headline')}
<h2>Warnings</h2>${warnings.length ? bulletList(warnings, 'warnings') : markup`<p>None.</p>`}
${presentation.sections.map((section) => sectionBlock(section, units))}
${holes}
<h2>Methods</h2>${bulletList([...new Set(all.flatMap((each) => each.methods))])}
<h2>Limits</h2>${bulletList([...new Set(all.flatMap((each) => each.limits))])}
<h2>Revision history</h2>${history.rows.length ? tableBlock(history, units) : markup`<p>No edits were saved. Any made in the survey file are listed with its settings below.</p>`}
<table class="signatures"><caption>Sign-off</caption>
<tr><th>Role</th><th>Name</th><th>Signature</th><th>Date</th></tr>
<tr><td>Prepared by</td><td></td><td></td><td></td></tr>
<tr><td>Checked by</td><td></td><td></td><td></td></tr></table>
<h2>Provenance</h2>${provenanceTables(result).map((table) => tableBlock(table, units))}
</main></body></html>
`.text;
}
