import type { Figure, Section } from '../content.ts';

const SIXTHS = { third: 2, half: 3, full: 6 };

/** How much of a row a figure takes. */
export function sixthsOf({ ownPage, span = 'half' }: Figure): number {
  return SIXTHS[ownPage ? 'full' : span];
}

/** Rows are explicit so that a page can break between them but never through one. */
export function intoRows(figures: readonly Figure[]): Figure[][] {
  const rows: Figure[][] = [];
  let room = 0;
  for (const figure of figures) {
    const size = sixthsOf(figure);
    if (size > room) {
      rows.push([]);
      room = SIXTHS.full;
    }
    rows[rows.length - 1].push(figure);
    room -= size;
  }
  return rows;
}

/** The first row of figures, which goes beside the answer, and the sections without it. `from` is its section's index. */
export function leadingRow(sections: readonly Section[]): { lead: Figure[]; from: number; rest: Section[] } {
  const [lead = []] = intoRows(sections.flatMap(({ figures = [] }) => figures.filter(({ ownPage }) => !ownPage)));
  const from = sections.findIndex(({ figures }) => figures?.includes(lead[0]));
  const rest = sections.map((section) => ({
    ...section,
    figures: section.figures?.filter((each) => !lead.includes(each)),
  }));
  return { lead, from, rest };
}

export function hasContent({ paragraphs, facts, figures, tables }: Section): boolean {
  return [paragraphs, facts, figures, tables].some((items) => items?.length);
}
