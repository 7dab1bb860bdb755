import type { Warning } from '../../../core/errors.ts';
import type { Wave } from '../../../science/picking/types.ts';
import { elasticLayers } from '../../../science/site/elastic.ts';
import { VS30_DEPTH } from '../../../science/site/vs30.ts';
import { groundOf } from '../../../science/travel-times/rays.ts';
import { WAVES } from '../../../science/travel-times/types.ts';
import { characterise } from '../../../study-kit/profile/characterise.ts';
import { withIntervals } from '../../../study-kit/profile/intervals.ts';
import type { RealizedGround } from '../../../study-kit/profile/types.ts';
import type { Output } from '../../../study-kit/study.ts';
import { withHonestVp } from '../honest-vp.ts';
import { FITTED_TRACES_PART, type DownholeResult, type HoleResult, type WaveformFit } from '../result.ts';
import { drawGrounds } from './draws.ts';
import { isSound, type Failure, type Outcome } from './fit/outcome.ts';
import { deepestOf } from './gather.ts';
import { fittedTraces, misfitByDepth } from './misfit.ts';
import type { WaveformPlan } from './plan.ts';
import { dampingIn, fittedWave, type Fitted, type FittedWave } from './profile.ts';
import { reasonsAgainst } from './verdict.ts';
import { warningsAfterFit } from './warnings.ts';

export type Grounds = Record<Wave, RealizedGround[]>;

/** The result of one hole's picks, with the waveform fit recommended for each wave that it serves better. */
export function withWaveformFit(
  picked: DownholeResult,
  pickGrounds: Grounds,
  { plan, outcomes, seed }: { plan: WaveformPlan; outcomes: readonly (Outcome | Failure)[]; seed: number },
): Output<DownholeResult> {
  const [hole] = picked.holes;
  const { gather } = plan;
  const sound = outcomes.filter(isSound).sort((a, b) => a.score - b.score);
  const best = sound.at(0);
  const misfit = best ? misfitByDepth(gather, best) : [];
  const reasons = reasonsAgainst(plan, best ?? outcomes[0], misfit);
  const fitted = best &&
    WAVES.some((wave) => !reasons[wave]) && { best: best.ground, draws: drawGrounds(sound, plan, seed), seed };
  const explored = Math.min(VS30_DEPTH, deepestOf(gather, 's'));
  const waveformFit: WaveformFit = {
    state: 'finished',
    reasons,
    ...(best && {
      band: { low: gather.frequencies[0], high: gather.frequencies[gather.frequencies.length - 1] },
      misfit,
      tubeWaveSpeed: best.tubeSpeed,
      triggerJitter: best.jitter.s,
    }),
    ...(fitted &&
      !reasons.s && { meanDamping: { bottom: explored, ...dampingIn({ top: 0, bottom: explored }, fitted) } }),
  };
  const { hole: recommended, site } = fitted
    ? refitted(hole, pickGrounds, plan, fitted, reasons)
    : { hole, site: undefined };
  const final = { ...recommended, waveformFit };
  return {
    result: { ...picked, holes: [final], warnings: warningsAfterFit(picked.warnings, plan.pickWarnings, final, site) },
    parts: best ? { [FITTED_TRACES_PART]: fittedTraces(gather, best) } : {},
  };
}

function refitted(
  hole: HoleResult,
  pickGrounds: Grounds,
  plan: WaveformPlan,
  fitted: Fitted,
  reasons: WaveformFit['reasons'],
): { hole: HoleResult; site: Warning[] } {
  const [s, p] = WAVES.map((wave): FittedWave | undefined =>
    reasons[wave] ? undefined : fittedWave(wave, hole[wave], plan, fitted),
  );
  const [sWave, pWave] = [s?.result ?? hole.s, p?.result ?? hole.p];
  const layers = sWave?.layers ?? [];
  const { bottom } = layers[layers.length - 1];
  const depths = [...plan.gather.depths.filter((depth) => depth < bottom), bottom];
  const { warnings: site, ...characterised } = characterise({ layering: groundOf(layers), problem: { depths } });
  const elastic = elasticLayers(layers, pWave?.layers ?? [], plan);
  const bare: HoleResult = {
    ...hole,
    ...characterised,
    s: sWave,
    p: pWave,
    elastic,
    ...(s && { pickVs30: hole.vs30 }),
  };
  // A wave that stays with its picks keeps their realizations, repeated to match the fit's draws.
  const kept = (wave: Wave, grounds = pickGrounds[wave]): RealizedGround[] =>
    fitted.draws.map((_, i) => grounds[i % grounds.length] ?? { ...groundOf(hole[wave]?.layers ?? []), deviate: 0 });
  const stations = { recommended: plan.gather.depths.map((depth) => ({ depth })) };
  const [averaged, fine] = (['averaged', 'fine'] as const).map((grounds) =>
    withIntervals(
      { ...bare, s: sWave && { ...sWave, ...stations }, p: pWave && { ...pWave, ...stations } },
      s?.[grounds] ?? kept('s'),
      p?.[grounds] ?? kept('p'),
    ),
  );
  // Velocities are averages over the layers, but the band and the boundaries' intervals show what lies within them.
  const [sFinal, pFinal] = WAVES.map((wave) => {
    const [own, mean, detail] = [bare[wave], averaged[wave], fine[wave]];
    if (!own || !mean || !detail || reasons[wave]) return own;
    const isGiven = own.boundaries === 'given';
    const withBounds = mean.layers.map((layer, k) => {
      const { bottomLow, bottomHigh } = isGiven ? layer : detail.layers[k];
      return { ...layer, bottomLow, bottomHigh };
    });
    return { ...own, layers: withBounds, band: (isGiven ? mean : detail).band };
  });
  const { vs30, siteClass } = s ? averaged : hole;
  return { hole: withHonestVp({ ...bare, vs30, siteClass, elastic: averaged.elastic, s: sFinal, p: pFinal }), site };
}
