import { KINDS, loadStudy } from '../../shared/app/registry.ts';
import { outlineOf, type Outline } from '../../shared/app/survey/outline.ts';

interface Field extends Outline {
  type?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  required?: string[];
}

const HEAD = '| Field | Takes | Default | Meaning |\n| --- | --- | --- | --- |';

/** The page of every kind's fields. A field that an earlier kind has in the same words is linked, not repeated. */
export async function surveyFieldsPage(): Promise<string> {
  const rowsByKind = new Map<string, Map<string, string>>();
  for (const kind of Object.keys(KINDS)) {
    const fields = fieldsOf(outlineOf((await loadStudy(kind)).schema)).filter(({ name }) => name !== 'kind');
    rowsByKind.set(kind, new Map(fields.map((field) => [field.name, rowsOf(field, '', 1).join('\n')])));
  }
  const all = [...rowsByKind.values()];
  const common = [...all[0].values()].filter((rows) => all.every((other) => [...other.values()].includes(rows)));
  const firstKindWith = new Map<string, string>();
  const sections = [...rowsByKind].map(([kind, fields]) => {
    const own: string[] = [];
    const shared = new Map<string, string[]>();
    for (const [name, rows] of fields) {
      if (common.includes(rows)) continue;
      const first = firstKindWith.get(rows);
      if (first) shared.set(first, [...(shared.get(first) ?? []), code(name)]);
      else own.push(rows);
      firstKindWith.set(rows, first ?? kind);
    }
    const links = [...shared].map(([first, names]) => `As for [${first}](#${first}): ${names.join(', ')}.`);
    return [`## ${kind}`, KINDS[kind].summary, [HEAD, ...own].join('\n'), ...links];
  });
  return `${[
    '# Survey fields',
    '<!-- Written by `npm run docs` from the schemas. -->',
    'Put these in `survey.json` beside its `kind`, pass them to `borewave run --set`, or fill them in on the site. Values are in SI units, and angles in degrees. The site serves the same as `survey.schema.json`, for editors.',
    '## Every kind',
    [HEAD, ...common].join('\n'),
    ...sections.flat(),
  ].join('\n\n')}\n`;
}

interface Named {
  name: string;
  field: Field;
  isRequired: boolean;
}

const formsOf = (field: Field): Field[] => (field.anyOf ?? field.oneOf)?.flatMap(formsOf) ?? [field];

function fieldsOf(parent: Field): Named[] {
  const forms = formsOf(parent);
  return Object.entries(Object.fromEntries(forms.flatMap(({ properties = {} }) => Object.entries(properties))))
    .filter(([, field]) => !field.hidden)
    .map(([name, field]) => ({ name, field, isRequired: forms.every(({ required }) => required?.includes(name)) }));
}

/** Fields of an object get rows of their own, down to `levels` deep. Deeper ones are only named. */
function rowsOf({ name, field, isRequired }: Named, prefix: string, levels: number): string[] {
  const inner = levels > 0 && formsOf(field).length === 1 ? fieldsOf(field) : [];
  const preset = field.default === undefined || inner.length > 0 ? '' : code(JSON.stringify(field.default));
  const takes = inner.length > 0 ? 'the fields below' : takesOf(field);
  const cells = [code(prefix + name), takes, isRequired ? 'required' : preset, field.description ?? field.title ?? ''];
  return [
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`,
    ...inner.flatMap((child) => rowsOf(child, `${prefix}${name}.`, levels - 1)),
  ];
}

function takesOf(field: Field): string {
  const forms = formsOf(field).map((form): string => {
    const choices = form.enum ?? (form.const === undefined ? undefined : [form.const]);
    if (choices) return choices.map((choice) => code(String(choice))).join(', ');
    if (form.type === 'array') return form.items ? `list of ${takesOf({ unit: field.unit, ...form.items })}` : 'list';
    if (form.type === 'object') return form.properties ? code(`{${Object.keys(form.properties).join(', ')}}`) : 'map';
    if (form.type === 'string') return field.file || form.file ? 'file' : 'text';
    return form.type === 'boolean' ? 'true or false' : (form.unit ?? field.unit ?? form.type ?? '');
  });
  return [...new Set(forms)].join(' or ');
}

const code = (text: string): string => `\`${text}\``;
