import { headingOf, numericColumns, shownCell } from '../cells.ts';
import type { DataTable, Fact, Figure, Section } from '../content.ts';
import { Markup, markup } from '../markup.ts';
import type { Units } from '../units.ts';
import { intoRows, sixthsOf } from './figure-rows.ts';
import { FIGURE_GAP, PAGE_WIDTH } from './style.ts';
import { figureSvg } from './svg-text.ts';

const LONG_WORD = /\S{24}/;

export function factList(facts: readonly Fact[], className = ''): Markup {
  const items = facts.map(
    ({ label, value, detail }) =>
      markup`<div><dt>${label}</dt><dd class="value">${value}</dd>${!!detail && markup`<dd class="detail">${detail}</dd>`}</div>`,
  );
  return markup`${items.length > 0 && markup`<dl class="${className}">${items}</dl>`}`;
}

export function bulletList(lines: readonly string[], className = ''): Markup {
  return markup`<ul class="${className}">${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;
}

export function sectionBlock(section: Section, units: Units): Markup {
  return markup`<h2>${section.title}</h2>
${section.paragraphs?.map((paragraph) => markup`<p>${paragraph}</p>`)}
${factList(section.facts ?? [])}
${intoRows(section.figures ?? []).map(figureRow)}
${section.tables?.map((table) => tableBlock(table, units))}`;
}

export function tableBlock(table: DataTable, units: Units): Markup {
  if (table.exportOnly)
    return markup`<p class="note">${table.title}: ${table.rows.length} rows, in the CSV and xlsx exports.</p>`;
  const align = numericColumns(table).map((numeric) => (numeric ? 'number' : ''));
  const headings = table.columns.map((column, i) => markup`<th class="${align[i]}">${headingOf(column, units)}</th>`);
  const rows = table.rows.map((row) => {
    const cells = table.columns.map((column, i) => {
      const text = shownCell(row[i], column, units);
      return markup`<td class="${LONG_WORD.test(text) ? 'long' : align[i]}">${text}</td>`;
    });
    return markup`<tr>${cells}</tr>\n`;
  });
  const size = `${table.columns.length > 8 ? 'wide' : ''} ${table.rows.length <= 12 ? 'short' : ''}`;
  return markup`<table id="${table.id}" class="${size}"><caption>${table.title}</caption>
<thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table>
${!!table.note && markup`<p class="note">${table.note}</p>`}`;
}

export function figureRow(row: readonly Figure[]): Markup {
  return markup`<div class="row ${row[0].ownPage ? 'own-page' : ''}">${row.map(figureBlock)}</div>`;
}

function figureBlock(figure: Figure): Markup {
  const width = Math.floor(((PAGE_WIDTH + FIGURE_GAP) * sixthsOf(figure)) / 6 - FIGURE_GAP);
  return markup`<figure><b>${figure.title}</b>${new Markup(figureSvg(figure, width))}
${!!figure.caption && markup`<figcaption class="note">${figure.caption}</figcaption>`}</figure>`;
}
