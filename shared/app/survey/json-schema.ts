import { KINDS, loadStudy } from '../registry.ts';
import { outlineOf } from './outline.ts';

/**
 * The JSON Schema of survey.json, over every kind. `kind` selects one definition with if/then, so that an editor
 * reports the faults of that kind alone.
 */
export async function surveyJsonSchema(): Promise<object> {
  const kinds = Object.keys(KINDS);
  const definitions: Record<string, object> = {};
  for (const kind of kinds) {
    const { title, summary } = KINDS[kind];
    const outline = Object.entries(outlineOf((await loadStudy(kind)).schema)).filter(([key]) => key !== '$schema');
    definitions[kind] = { ...Object.fromEntries(outline), title, description: summary };
  }
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'Borewave survey',
    description: 'The settings of one survey. Values are in SI units, and angles in degrees.',
    type: 'object',
    required: ['kind'],
    properties: { kind: { description: 'The kind of study.', enum: kinds } },
    allOf: kinds.map((kind) => ({
      if: { required: ['kind'], properties: { kind: { const: kind } } },
      then: { $ref: `#/$defs/${kind}` },
    })),
    $defs: definitions,
  };
}
