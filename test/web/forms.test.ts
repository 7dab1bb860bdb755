import { expect, test } from 'vitest';
import { KINDS, loadStudy } from '../../shared/app/registry.ts';
import { outlineOf } from '../../shared/app/survey/outline.ts';
import { Units } from '../../shared/presentation/units.ts';
import { changesBetween } from '../../web/forms/changes.ts';
import { controlOf, variantsOf } from '../../web/forms/controls.ts';
import { fromText, toText } from '../../web/forms/typed.ts';

const [metric, us] = [new Units('metric'), new Units('us')];
const lengths = { type: 'array', items: { type: 'number' }, unit: 'm' };

test('lengths typed in feet are stored in metres and shown again as typed', () => {
  const stored = fromText('10, 32.5', 'numbers', lengths, us);
  expect(stored).toEqual([3.048, 9.906]);
  expect(toText(stored, 'numbers', lengths, us)).toBe('10, 32.5');
});

test('a comma that may be a decimal mark is never read as a number or a list', () => {
  expect(fromText('2,5', 'number', { type: 'number' }, metric)).toBe('2,5');
  expect(fromText('2,5', 'numbers', lengths, metric)).toEqual(['2,5']);
});

test('a revision names each setting that changed', () => {
  const before = { seed: 1, ground: { vp: 900, vs: 500 }, hole: 'A' };
  expect(changesBetween(before, { ground: { vs: 450, vp: 900 }, seed: 1, site: 'Quay' })).toEqual({
    changes: { ground: { vs: 450, vp: 900 }, hole: null, site: 'Quay' },
    notes: ['Changed ground.vs from 500 to 450', 'Removed hole, which was "A"', 'Set site to "Quay"'],
  });
});

test.each(Object.keys(KINDS))('every field of the %s form has a title, help and a proper control', async (kind) => {
  const lacking = (schema, path: string): string[] =>
    variantsOf(schema).flatMap((variant) => [
      ...(variant.items ? lacking(variant.items, path) : []),
      ...Object.entries(variant.properties ?? {}).flatMap(([key, field]) => {
        if (field.hidden || 'const' in field) return [];
        const complete = field.title && field.description && controlOf(field) !== 'json';
        return [...(complete ? [] : [path + key]), ...lacking(field, `${path}${key}.`)];
      }),
    ]);
  expect(lacking(outlineOf((await loadStudy(kind)).schema), '')).toEqual([]);
});
