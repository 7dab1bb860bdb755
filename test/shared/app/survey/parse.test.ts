import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { adviseOn } from '../../../../shared/app/survey/advice.ts';
import { outlineOf } from '../../../../shared/app/survey/outline.ts';
import { applyOverrides, checkSurvey, parseSurvey } from '../../../../shared/app/survey/parse.ts';
import { checkLimit, LIMITS } from '../../../../shared/core/limits.ts';
import { fileOf, rawBytes, refusalOf } from '../../formats/fixtures.ts';

const parse = (content: string | Uint8Array) => parseSurvey(fileOf(content, 'survey.json'));

describe('the survey file', () => {
  it.each([
    ['a byte-order mark', '\ufeff{"name": "심도"}'],
    ['UTF-16', Buffer.from('\ufeff{"name": "심도"}', 'utf16le')],
    ['CP949', rawBytes('{"name": "\xbd\xc9\xb5\xb5"}')],
    ['comments and a trailing comma', '// BH-1\n{ /* "x": 1 */ "name": "심도", }'],
    ['a code fence', '```json\n{"name": "심도"}\n```'],
  ])('may have %s', (_, content) => expect(parse(content)).toEqual({ name: '심도' }));

  it('reads any JSON object as JSON.parse does', () => {
    fc.assert(
      fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), (value) => {
        const text = JSON.stringify(value, null, 1);
        expect(parse(text)).toEqual(JSON.parse(text));
      }),
      { seed: 1 },
    );
  });

  it.each([
    ['{\n"a": 1\n"b": 2}', /line 3.*comma/],
    ['{\n"a": 1,5\n}', /line 2.*decimals with a point/],
    ['{\n“a”: 1}', /line 2.*straight double quotes/],
    ['{"a": 1,\n"a": 2}', /line 2.*twice/],
    ['{"a":\n"raw\\1.dat"}', /line 2.*paths with \//],
    ['{"a": [1', /last line/],
    ['[1]', /group of fields/],
    [' ', /empty/],
    [rawBytes('{"name": "\xcb\xe8\xe1\xe8"}'), /Save it as UTF-8/],
  ])('refuses %j', async (text, message) => expect((await refusalOf(() => parse(text))).message).toMatch(message));
});

describe('advice', () => {
  const metres = z.number().positive().max(100).meta({ title: 'Depth', description: 'Below the ground.', unit: 'm' });
  const schema = z.strictObject({
    ground: z.strictObject({ density: z.number().optional() }).optional(),
    wave: z.enum(['shear', 'pressure']).optional(),
    receivers: z
      .array(z.strictObject({ depth: metres }))
      .min(1)
      .optional(),
    cov: z.union([z.number(), z.array(z.number().max(1))]).optional(),
  });

  it.each([
    [{ ground: { densty: 1 } }, 'ground.densty', 'Did you mean "density"?'],
    [{ receivers: [{ depth: 1 }, { Depht: 1 }] }, 'receivers.1.Depht', 'Did you mean "depth"?'],
    [{ density: 1 }, 'density', 'Did you mean "ground.density"?'],
    [{ colour: 1 }, 'colour', 'use one of ground, wave, receivers, cov'],
    [{ receivers: [{}] }, 'receivers.0.depth', 'missing. Add it, in m: Below the ground.'],
    [{ receivers: [{ depth: 500 }] }, 'receivers.0.depth', '500 is too large. Give a value in m, at most 100'],
    [{ receivers: [{ depth: 0 }] }, 'receivers.0.depth', 'more than 0'],
    [{ receivers: [{ depth: '2 m' }] }, 'receivers.0.depth', 'Write the number alone, in m'],
    [{ receivers: [] }, 'receivers', 'Give at least 1'],
    [{ wave: 'Sheer' }, 'wave', 'Did you mean "shear"?'],
    [{ cov: [0.1, 2] }, 'cov.1', '2 is too large'],
    [{ cov: true }, 'cov', 'true is not a number or a list'],
    [{ wave: 1, cov: null }, 'wave', 'Also check cov'],
  ])('on %j', (draft, setting, words) => {
    const problem = adviseOn(schema.safeParse(draft).error!.issues, outlineOf(schema), draft, 'survey.json');
    expect([problem.setting, `${problem.reason}. ${problem.remedy}`]).toEqual([
      setting,
      expect.stringContaining(words),
    ]);
  });
});

describe('checking a survey', () => {
  const picks = { kind: 'downhole', picks: 'picks.csv' };

  it('fills in defaults, whatever the case of its kind', async () => {
    expect((await checkSurvey({ ...picks, kind: ' Downhole' })).survey).toMatchObject({ ...picks, seed: 1 });
  });

  it.each([
    [{}, 'kind', /Set "kind" to one of/],
    [{ Kind: 'downhole' }, 'Kind', /Did you mean "kind"/],
    [{ kind: 'down hole' }, 'kind', /Did you mean "downhole"/],
    [{ ...picks, source_offset: 2 }, 'source_offset', /Did you mean "sourceOffset"/],
    [{ ...picks, units: { tiem: 'ms' } }, 'units.tiem', /Did you mean "time"/],
    [{ ...picks, picks: '../picks.csv' }, 'picks', /outside the survey/],
  ])('refuses %j', async (draft, setting, message) => {
    expect(await refusalOf(() => checkSurvey(draft))).toMatchObject({
      setting,
      message: expect.stringMatching(message),
    });
  });
});

describe('overrides', () => {
  it('set nested fields on a copy, as JSON or text', () => {
    const draft = { ground: { vs: 1, vp: 2 }, receivers: [{ depth: 1 }] };
    expect(
      applyOverrides(draft, ['ground.vs=250', 'receivers[0].depth=3', 'units.time=ms', 'name=a=b', 'layers=[1,2]']),
    ).toEqual({
      ground: { vs: 250, vp: 2 },
      receivers: [{ depth: 3 }],
      units: { time: 'ms' },
      name: 'a=b',
      layers: [1, 2],
    });
    expect(draft.ground.vs).toBe(1);
  });

  it.each(['seed', '=1', 'a..b=1', '__proto__.x=1', 'seed.x=1', 'list.9=1', 'list.length=0'])(
    'refuse %s',
    async (assignment) => {
      expect((await refusalOf(() => applyOverrides({ seed: 1, list: [1] }, [assignment]))).file).toBe(
        `--set ${assignment}`,
      );
    },
  );
});

it('allows a value at its limit, and refuses one past it or unknown', async () => {
  checkLimit('gridCells', LIMITS.gridCells);
  expect(await refusalOf(() => checkLimit('gridCells', 1e9, { setting: 'ground.cell' }))).toMatchObject({
    setting: 'ground.cell',
    reason: 'The number of grid cells is 1,000,000,000, over the limit of 16,000,000',
  });
  await refusalOf(() => checkLimit('totalSeconds', NaN));
});
