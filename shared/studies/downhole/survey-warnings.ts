import type { Warning } from '../../core/errors.ts';
import { listOf } from '../../science/travel-times/wording.ts';
import type { HoleResult } from './result.ts';
import type { DownholeSurvey } from './survey.ts';

/** With fewer, the ends of a 90% interval rest on a handful of realizations. */
const FEW_REALIZATIONS = 100;

/** What concerns the survey as a whole, and so is said once however many holes it has. */
export function surveyWarnings(survey: DownholeSurvey, holes: readonly HoleResult[], realizations: number): Warning[] {
  const messages = {
    'files-unused': unusedFiles(survey),
    'not-derived': notDerived(holes),
    'few-realizations': fewRealizations(realizations),
    'edit-unmatched': unmatchedEdits(survey, holes),
  };
  return Object.entries(messages).flatMap(([code, message]): Warning[] =>
    message ? [{ code, message, severity: code === 'not-derived' ? 'note' : 'caution' }] : [],
  );
}

function unusedFiles({ passedOver = [], ...survey }: DownholeSurvey): string | undefined {
  const used = new Set<unknown>(Object.values(survey).flat());
  const unused = passedOver.filter((name) => !used.has(name));
  if (unused.length === 0) return undefined;
  return `Nothing here comes from ${listOf(unused)}. To use such a table, run it as a survey of its own.`;
}

function notDerived(holes: readonly HoleResult[]): string | undefined {
  const where = (lacking: readonly HoleResult[]): string =>
    lacking.length === holes.length ? '' : ` for hole ${listOf(lacking.map(({ id }) => id))}`;
  const withoutS = holes.filter(({ s, p }) => p && !s);
  const withoutP = holes.filter(({ s, p }) => s && !p);
  const sentences = [
    withoutS.length > 0 && `With no S-wave profile${where(withoutS)}, there is no Vs30, site class or modulus.`,
    withoutP.length > 0 && `With no P-wave profile${where(withoutP)}, there is no Poisson's ratio, E or K.`,
    holes.some(({ elastic }) => elastic.some(({ density }) => density === null)) &&
      'The moduli need a density: set "density".',
  ];
  return sentences.filter(Boolean).join(' ');
}

function fewRealizations(count: number): string | undefined {
  if (count === 0) return 'No realizations were asked for, so there are no intervals or class probabilities.';
  return count < FEW_REALIZATIONS
    ? `With only ${count} realizations the intervals are rough, and mostly too narrow.`
    : undefined;
}

function unmatchedEdits(
  { edits = [], boundaryEdits = [] }: DownholeSurvey,
  holes: readonly HoleResult[],
): string | undefined {
  const known = new Set(holes.map(({ id }) => id));
  const unknown = new Set(
    [...edits, ...boundaryEdits].flatMap(({ hole }) => (hole === undefined || known.has(hole) ? [] : [hole])),
  );
  return unknown.size > 0
    ? `The survey has no hole ${listOf([...unknown])}, so the edits for it did nothing.`
    : undefined;
}
