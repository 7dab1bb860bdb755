import type { PartLoader } from '../../study-kit/presenter.ts';
import type { Output } from '../../study-kit/study.ts';
import type { DownholeResult, HoleResult, WaveResult } from './result.ts';

const holePart = (index: number): string => `hole-${index + 1}`;

/** The named hole in full, from a whole result or an overview. With no name, the only hole. */
export async function loadHole(
  result: DownholeResult,
  loadPart: PartLoader,
  id?: string,
): Promise<HoleResult | undefined> {
  const index = result.holes.length === 1 ? 0 : result.holes.findIndex((hole) => hole.id === id);
  if (index < 0) return undefined;
  return result.abridged ? loadPart<HoleResult>(holePart(index)) : result.holes[index];
}

/** Gives a result of many holes an overview and a part for each hole, so that a page loads only what it shows. */
export function splitByHole(result: DownholeResult): Output<DownholeResult> {
  if (result.holes.length === 1) return { result };
  const holes = result.holes.map((hole) => ({ ...hole, s: abridge(hole.s), p: abridge(hole.p), elastic: [] }));
  return {
    result,
    overview: { ...result, holes, abridged: true },
    parts: Object.fromEntries(result.holes.map((hole, index) => [holePart(index), hole])),
  };
}

function abridge(wave: WaveResult | null): WaveResult | null {
  if (!wave) return null;
  const profiles = { direct: [], interval: [], modifiedInterval: [], refractedRay: [], meanRefractedRay: [] };
  const emptied = { picks: {}, unedited: [], recommended: [], trueIntervals: [], profilesByPicker: {}, band: [] };
  return { ...wave, ...emptied, profiles };
}
