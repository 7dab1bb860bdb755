import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { KINDS } from '../../../../shared/app/registry.ts';
import { surveyJsonSchema } from '../../../../shared/app/survey/json-schema.ts';
import { proposeSurvey } from '../../../../shared/app/survey/propose.ts';
import { filesInMemory } from '../../../../shared/study-kit/survey/files.ts';
import { examplePath, surveyExamples } from '../../../support/paths.ts';
import { fileOf, refusalOf } from '../../formats/fixtures.ts';

describe('the JSON Schema', async () => {
  const schema = JSON.parse(JSON.stringify(await surveyJsonSchema()));

  it('selects one definition for each kind, and has no loose reference', () => {
    const kinds = Object.keys(KINDS);
    expect(schema.properties.kind.enum).toEqual(kinds);
    expect(kinds.map((kind) => schema.$defs[kind].properties.kind.const)).toEqual(kinds);
    expect(JSON.stringify(schema).match(/(?<="\$ref":")[^"]+/g)).toEqual(kinds.map((kind) => `#/$defs/${kind}`));
  });

  it.each(surveyExamples())('accepts the example %s, but not with a stray field', (name) => {
    const survey = JSON.parse(readFileSync(examplePath(name, 'survey.json'), 'utf8'));
    const validator = z.fromJSONSchema(schema.$defs[survey.kind]);
    expect([validator.safeParse(survey).error, validator.safeParse({ ...survey, sead: 1 }).success]).toEqual([
      undefined,
      false,
    ]);
  });
});

describe('a proposal', () => {
  const propose = (files: Record<string, string>) =>
    proposeSurvey(filesInMemory(Object.entries(files).map(([name, text]) => fileOf(text, name))));

  it('comes from the study that knows the columns, past unreadable files', async () => {
    expect(await propose({ 'a.pdf': '%PDF', 'b.csv': 'depth_m,time_ms\n1,5\n2,9' })).toMatchObject({
      kind: 'downhole',
      picks: 'b.csv',
    });
    expect(await propose({ 'b.csv': 'depth_m,vp_m_s,vs_m_s\n1,1500,200' })).toMatchObject({ kind: 'velocity-log' });
  });

  it('is absent for an unknown table, and an error if nothing can be read', async () => {
    expect(await propose({ 'a.csv': 'apples,pears\n1,2' })).toBeUndefined();
    expect((await refusalOf(() => propose({ 'a.pdf': '%PDF' }))).reason).toMatch(/PDF/);
  });
});
