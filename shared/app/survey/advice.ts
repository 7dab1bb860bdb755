import type * as z from 'zod';
import type { InputProblem } from '../../core/errors.ts';
import { suggest } from '../../core/suggest.ts';
import { fieldPaths, outlinesAt, type FieldPath, type Outline } from './outline.ts';

type Issue = z.core.$ZodIssue;
type Advice = Pick<InputProblem, 'reason' | 'remedy'>;

const TYPES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'a group of fields in { }',
  record: 'a group of fields in { }',
};

/** Turns the validator's issues into advice on the first, naming any other fields at fault. */
export function adviseOn(issues: readonly Issue[], outline: Outline, draft: unknown, file: string): InputProblem {
  // A misspelt field also shows as a missing one, and the spelling is the better lead.
  const all = issues
    .flatMap(narrowUnion)
    .sort((a, b) => Number(b.code === 'unrecognized_keys') - Number(a.code === 'unrecognized_keys'));
  const [setting, ...others] = new Set(all.map(settingOf));
  const { reason, remedy } = advise(all[0], outline, valueAt(draft, all[0].path));
  const more = others.filter(Boolean).slice(0, 6).join(', ');
  return {
    file,
    ...(setting && { place: setting, setting }),
    reason,
    remedy: more ? `${remedy.replace(/(?<![.?])$/, '.')} Also check ${more}` : remedy,
  };
}

function settingOf(issue: Issue): string {
  return [...issue.path, ...(issue.code === 'unrecognized_keys' ? [issue.keys[0]] : [])].map(String).join('.');
}

/** Where a value has the shape of one alternative, that alternative's issues say the most. */
function narrowUnion(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const isMismatch = ({ code, path }: Issue): boolean =>
    !path.length && ['invalid_type', 'invalid_value'].includes(code);
  const distance = (branch: Issue[]): number =>
    branch.reduce((total, inner) => total + (inner.code === 'unrecognized_keys' ? inner.keys.length : 1), 0);
  const [nearest] = issue.errors.filter((branch) => !branch.some(isMismatch)).sort((a, b) => distance(a) - distance(b));
  return nearest?.flatMap((inner) => narrowUnion({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

function advise(issue: Issue, outline: Outline, value: unknown): Advice {
  const field = outlinesAt(outline, issue.path).find((form) => form.description ?? form.title);
  if (issue.code === 'unrecognized_keys') return unknownField(issue.keys[0], issue.path, outline);
  if (value === undefined && issue.code !== 'custom') {
    const about = field?.description ?? field?.title;
    return {
      reason: 'This field is missing',
      remedy: `Add it${field?.unit ? `, in ${field.unit}` : ''}${about ? `: ${about}` : ''}`,
    };
  }
  switch (issue.code) {
    case 'too_big':
    case 'too_small':
      return outOfRange(issue, value, field?.unit);
    case 'invalid_value':
      return notAChoice(value, issue.values.map(String));
    case 'invalid_type':
      return wrongType(value, [issue], field?.unit);
    case 'invalid_union':
      if ('options' in issue && issue.options) return notAChoice(value, issue.options.map(String));
      return wrongType(value, issue.errors.flat(), field?.unit);
    default:
      return { reason: issue.message, remedy: 'Correct the survey and run it again' };
  }
}

function unknownField(key: string, parent: FieldPath, outline: Outline): Advice {
  const reason = `"${key}" is not a field of ${parent.length ? parent.join('.') : 'this kind of survey'}`;
  const fields = outlinesAt(outline, parent).flatMap((form) => Object.entries(form.properties ?? {}));
  const names = fields.map(([name]) => name);
  const elsewhere = fieldPaths(outline).find((path) => path.at(-1) === key);
  const meant = suggest(key, names) ?? elsewhere?.join('.');
  if (meant) return { reason, remedy: `Did you mean "${meant}"?` };
  const shown = new Set(fields.filter(([, field]) => !field.hidden).map(([name]) => name));
  return { reason, remedy: `Remove it, or use one of ${[...shown].join(', ')}` };
}

function outOfRange(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall, value: unknown, unit?: string): Advice {
  const [limit, inclusive, exclusive] =
    issue.code === 'too_big' ? [issue.maximum, 'at most', 'less than'] : [issue.minimum, 'at least', 'more than'];
  const bound = `${issue.exact ? 'exactly' : issue.inclusive === false ? exclusive : inclusive} ${limit}`;
  if (Array.isArray(value)) return { reason: `The list has ${value.length} entries`, remedy: `Give ${bound}` };
  if (typeof value === 'string') {
    return value
      ? { reason: `The text has ${value.length} characters`, remedy: `Give ${bound}` }
      : { reason: 'This field is empty', remedy: 'Fill it in' };
  }
  const reason = `${show(value)} is too ${issue.code === 'too_big' ? 'large' : 'small'}`;
  return { reason, remedy: unit ? `Give a value in ${unit}, ${bound}` : `Give a value of ${bound}` };
}

function notAChoice(value: unknown, choices: string[]): Advice {
  const meant = typeof value === 'string' ? suggest(value, choices) : undefined;
  const remedy = `Use ${choices.length > 1 ? 'one of ' : ''}${choices.join(', ')}`;
  return {
    reason: `${show(value)} is not a choice here`,
    remedy: meant ? `Did you mean "${meant}"? ${remedy}` : remedy,
  };
}

function wrongType(value: unknown, issues: Issue[], unit?: string): Advice {
  const forms = issues.flatMap((issue) => {
    if (issue.code === 'invalid_value') return issue.values.map(show);
    return issue.code === 'invalid_type' ? [TYPES[issue.expected] ?? issue.expected] : [];
  });
  const wanted = [...new Set(forms)].join(' or ') || 'a valid value';
  const reason = `${value === null ? 'An empty value (null)' : show(value)} is not ${wanted}`;
  if (typeof value === 'string' && /\d/.test(value) && wanted.includes('number')) {
    return {
      reason,
      remedy: `Write the number alone${unit ? `, in ${unit}` : ''}, with a decimal point and no quotes`,
    };
  }
  return { reason, remedy: `Give ${wanted}${unit ? `, in ${unit}` : ''}` };
}

function show(value: unknown): string {
  if (Array.isArray(value)) return 'A list';
  if (typeof value === 'object' && value !== null) return 'A group of fields';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

function valueAt(draft: unknown, path: FieldPath): unknown {
  return path.reduce<unknown>((value, step) => (value as Record<PropertyKey, unknown> | undefined)?.[step], draft);
}
