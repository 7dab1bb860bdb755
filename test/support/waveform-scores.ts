import { mean, sum } from '../../shared/core/statistics.ts';
import type { DownholeResult, Layer } from '../../shared/studies/downhole/result.ts';
import { dampingOver, velocityOver } from '../../shared/studies/downhole/waveform/layering.ts';
import { dispersionExponent, type Ground } from '../../shared/studies/downhole/waveform/response/ground.ts';

export interface Truth {
  layers: Ground;
  referenceFrequency: number;
}

/** One survey against its truth, which is taken at the result's frequency. */
export function scoreSurvey({ holes: [hole], warnings }: DownholeResult, truth: Truth) {
  const ground = truth.layers.map((layer) => {
    const factor = ((hole.frequency ?? NaN) / truth.referenceFrequency) ** dispersionExponent(layer.damping);
    return { ...layer, vs: layer.vs * factor, vp: layer.vp * factor };
  });
  const asGround = (layers: Layer[]) =>
    layers.map(({ top, velocity, damping }) => ({
      top,
      vs: velocity,
      vp: velocity,
      density: NaN,
      damping: damping ?? NaN,
    }));
  const [s, p] = (['s', 'p'] as const).map((wave) => {
    const layers = hole[wave]?.layers ?? [];
    const windows = Array.from({ length: 10 }, (_, i) => ({ top: 3 * i, bottom: 3 * i + 3 }));
    const end = layers.at(-1)?.bottom ?? 0;
    return {
      errors: windows.map((span) =>
        span.bottom > end + 1e-6
          ? Infinity
          : velocityOver(asGround(layers), wave, span) / velocityOver(ground, wave, span) - 1,
      ),
      layers: layers.map((layer) => {
        const actual = velocityOver(ground, wave, layer);
        const holds = actual >= (layer.low ?? NaN) && actual <= (layer.high ?? NaN);
        return {
          thickness: layer.bottom - layer.top,
          holds,
          isWild: !holds && Math.abs(layer.velocity / actual - 1) > 0.25,
        };
      }),
    };
  });
  const top30 = { top: 0, bottom: 30 };
  const vs30 = velocityOver(ground, 's', top30);
  const dampings = (hole.s?.layers ?? []).flatMap(({ top, bottom, dampingLow, dampingHigh }) => {
    const actual = dampingOver(ground, { top, bottom });
    return dampingLow && dampingHigh
      ? { thickness: bottom - top, holds: actual >= dampingLow && actual <= dampingHigh }
      : [];
  });
  return {
    s,
    p,
    dampings,
    vs30Error: (hole.vs30.value ?? NaN) / vs30 - 1,
    vs30Holds: vs30 >= (hole.vs30.low ?? NaN) && vs30 <= (hole.vs30.high ?? NaN),
    dampingError: dampingOver(asGround(hole.s?.layers ?? []), top30) / dampingOver(ground, top30) - 1,
    isFitted: hole.s?.method === 'waveform',
    warnsOfDelay: warnings.some(({ code }) => code === 'top-delay'),
  };
}

/** Shares, from 0 to 1, over many surveys. A value that is missing counts as a miss. */
export function summarizeScores(scores: ReturnType<typeof scoreSurvey>[]) {
  const share = (flags: boolean[]) => mean(flags.map(Number));
  const byThickness = <Each extends { thickness: number }>(layers: Each[], counts: (layer: Each) => boolean) =>
    sum(layers.filter(counts).map(({ thickness }) => thickness)) / sum(layers.map(({ thickness }) => thickness));
  const [sLayers, pLayers] = [scores.flatMap(({ s }) => s.layers), scores.flatMap(({ p }) => p.layers)];
  return {
    fitted: share(scores.map(({ isFitted }) => isFitted)),
    vsWithin5: share(scores.flatMap(({ s }) => s.errors.map((error) => Math.abs(error) <= 0.05))),
    vs30Within1: share(scores.map(({ vs30Error }) => Math.abs(vs30Error) <= 0.01)),
    worstVs30: Math.max(...scores.map(({ vs30Error }) => Math.abs(vs30Error))),
    vs30Holds: share(scores.map(({ vs30Holds }) => vs30Holds)),
    vsHolds: byThickness(sLayers, ({ holds }) => holds),
    vpWithin10: share(scores.flatMap(({ p }) => p.errors.map((error) => Math.abs(error) <= 0.1))),
    vpHolds: byThickness(pLayers, ({ holds }) => holds),
    vpWild: byThickness(pLayers, ({ isWild }) => isWild),
    dampingWithinFifth: share(scores.map(({ dampingError }) => Math.abs(dampingError) <= 0.2)),
    dampingHolds: byThickness(
      scores.flatMap(({ dampings }) => dampings),
      ({ holds }) => holds,
    ),
    delayWarnings: share(scores.map(({ warnsOfDelay }) => warnsOfDelay)),
  };
}
