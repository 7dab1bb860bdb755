import type { Section } from '../../shared/presentation/content.ts';

export interface ResultTab {
  /** As it stands in the page's address. */
  id: string;
  title: string;
  sections: Section[];
}

/** The summary holds the first section, and each other section has a tab of its own. */
export function resultTabs(sections: readonly Section[], viewTitle: string | undefined): ResultTab[] {
  const own = (id: string, title: string): ResultTab => ({ id, title, sections: [] });
  const titles = new Set(sections.slice(1).map(({ title }) => title));
  return [
    { id: 'summary', title: 'Summary', sections: sections.slice(0, 1) },
    ...(viewTitle ? [own('view', viewTitle)] : []),
    ...[...titles].map((title) => ({
      id: title,
      title,
      sections: sections.slice(1).filter((section) => section.title === title),
    })),
    own('methods', 'Methods and limits'),
    own('provenance', 'Provenance'),
  ];
}
