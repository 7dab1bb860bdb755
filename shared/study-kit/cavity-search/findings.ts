import type { Warning } from '../../core/errors.ts';
import { FEWEST_SOURCES, type ShadowEstimate, type ShadowProblem } from '../../science/cavities/shadows/estimate.ts';
import type { Cavity, Circle, Layering, Refinement, Shadow, ShadowStatus } from '../../science/cavities/types.ts';
import { listDepths } from './records/record-warnings.ts';

/** The part of a result that says whether there is a cavity. */
export interface Findings {
  /** Only `clear` says that nothing was seen. An empty `cavities` may also be `inconclusive`. */
  verdict: 'cavity' | 'clear' | 'inconclusive';
  shadowEstimate: Circle | null;
  cavities: Cavity[];
  refinement: Refinement | null;
  shadows: Shadow[];
  warnings: Warning[];
}

const PROBLEMS: Record<Exclude<ShadowProblem, 'too-few'>, string> = {
  parallel:
    'the rays through them are nearly parallel, so they do not fix a distance. Spread the sources over more depth',
  scattered: 'the rays through them do not meet at one place. Layers, or more than one cavity, can do that',
  outside: 'the rays through them meet at a hole or beyond it. That points to a layer, a washout or poor coupling',
};

/** What the geometric method finds on its own. `blind` says why the survey could have missed a shadow, if it could. */
export function shadowFindings({ circle, problem, shadows }: ShadowEstimate, blind: readonly Warning[]): Findings {
  const warnings = [...blind, ...droppedShadows(shadows)];
  const nothing = { shadowEstimate: null, cavities: [], refinement: null, shadows, warnings };
  if (circle) {
    warnings.push({
      code: 'unrefined',
      message:
        'This is the shadow estimate alone. Waves bend round a cavity, so it tends to lie too near the source and can come out half as wide again. A stiff layer can mimic it.',
    });
    return {
      ...nothing,
      verdict: 'cavity',
      shadowEstimate: circle,
      cavities: [{ ...circle, method: 'shadow', region: null }],
    };
  }
  if (problem === 'too-few' && !blind.some(({ code }) => code === 'too-few-sources')) {
    warnings.push(
      tooFewSources(
        shadows.filter(({ status }) => status === 'used').length,
        'cast a whole shadow within 32° of level',
      ),
    );
  } else if (problem && problem !== 'too-few') {
    warnings.push({ code: 'shadows-inconsistent', message: `There are shadows, but ${PROBLEMS[problem]}.` });
  }
  return { ...nothing, verdict: problem || blind.length > 0 ? 'inconclusive' : 'clear' };
}

export function tooFewSources(count: number, what: string): Warning {
  return {
    code: 'too-few-sources',
    message: `Too few sources: ${count} ${what}, and ${FEWEST_SOURCES} at different depths are needed. A cavity can be neither located nor ruled out.`,
  };
}

export const LAYERING_MISFIT = 'layering-misfit';
/** Set on simulated surveys: intact level layers leave less, and a cavity a quarter of a wavelength in radius more. */
const MOST_LAYERING_MISFIT = 0.06;

/** Layers can keep most of the waves from a cavity, so its shadow may be faint, and they have to explain nearly all. */
export function layeringMisfit(layering: Layering | undefined): Warning[] {
  if (!layering || layering.misfit <= MOST_LAYERING_MISFIT) return [];
  const [explained, misfit] = [layering.explained, layering.misfit].map((share) => `${(100 * share).toFixed(0)}%`);
  const message = `Level layers explain ${explained} of the pattern in the amplitudes, but leave a misfit of ${misfit}, which could hide a small cavity. Contrasts of density, dipping layers or spatial variability can leave as much.`;
  return [{ code: LAYERING_MISFIT, message }];
}

export function singleEdges(shadows: readonly Shadow[]): Warning {
  const open = shadows.filter(({ status }) => status === 'open').map(({ source }) => source.depth);
  return {
    code: 'shadow-off-string',
    message: `The shadow runs off the end of the receiver string for the sources at ${listDepths(open)}. Too few middle rays remain, so the shadow estimate is the circle that the recorded edges graze. Extend the string to catch both edges.`,
  };
}

export function* droppedShadows(shadows: readonly Shadow[]): Generator<Warning> {
  const reasons: [ShadowStatus, string, string][] = [
    ['open', 'shadow-off-string', 'runs off the end of the receiver string. Extend the string to catch both edges'],
    ['steep', 'steep-rays', 'lies over 32° from level'],
    ['stray', 'stray-shadows', 'points away from where the others meet. There may be a second cavity, or a layer'],
  ];
  for (const [status, code, reason] of reasons) {
    const depths = shadows.filter((shadow) => shadow.status === status).map(({ source }) => source.depth);
    if (depths.length === 0) continue;
    yield {
      code,
      message: `The shadow estimate leaves out the sources at ${listDepths(depths)}: the shadow ${reason}.`,
    };
  }
}
