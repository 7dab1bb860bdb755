const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Safe as text or as a quoted attribute, in HTML and XML. */
export function escapeMarkup(text: string): string {
  // XML has no way to write most control characters.
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]).replace(/[^\P{Cc}\t\n]/gu, ' ');
}

/** Markup that is already safe. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | undefined | false | readonly Content[];

/** A template that escapes all it is given except Markup, so that users' text cannot become a tag by oversight. */
export function markup(template: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(template.reduce((whole, piece, i) => whole + flatten(contents[i - 1]) + piece));
}

function flatten(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.text;
  return typeof content === 'object' ? content.map(flatten).join('') : escapeMarkup(String(content));
}
