import { InputError } from '../../core/errors.ts';
import type { DerivedSurvey, StoredResult } from '../../study-kit/study.ts';
import type { DownholeResult } from '../downhole/result.ts';

/** A starting point for soil, which varies far more quickly down than across. The user should put in their own. */
const USUAL_HETEROGENEITY = { cov: 0.3, correlationLength: 10, verticalCorrelationLength: 1, exponent: 2 };

const rounded = (value: number): number => Number(value.toPrecision(6));

/** Takes the S-wave layers of one hole as the mean ground, and its source offset and picked depths as the geometry. */
export function deriveSurvey(source: StoredResult, holeName: string | undefined): DerivedSurvey {
  const { holes = [] } = source as Partial<DownholeResult>;
  const hole = holes.length === 1 ? holes[0] : holes.find(({ id }) => id === holeName);
  if (!hole)
    throw new InputError({
      file: source.name,
      reason: 'No downhole profile is chosen',
      remedy: 'Open one hole of a downhole result',
    });
  if (!hole.s)
    throw new InputError({
      file: source.name,
      reason: `Hole ${hole.id} has no S-wave profile`,
      remedy: 'Choose a hole with S-wave times',
    });
  const { project, site, hole: statedHole } = source.provenance.settings;
  const name = holes.length > 1 ? `${source.name}, hole ${hole.id}` : source.name;
  const depths = hole.s.recommended.filter((pick) => pick.status !== 'rejected').map((pick) => rounded(pick.depth));
  const survey = {
    kind: 'site-variability',
    name: `Spatial variability at ${name}`,
    description: `The layers and geometry are those of ${name}.`,
    project,
    site,
    hole: holes.length > 1 ? hole.id : statedHole,
    layers: hole.s.layers.map(({ bottom, velocity }) => ({ bottom: rounded(bottom), velocity: rounded(velocity) })),
    sourceOffset: hole.s.sourceOffset,
    receiverDepths: [...new Set(depths)],
    heterogeneity: USUAL_HETEROGENEITY,
  };
  return { survey, files: [] };
}
