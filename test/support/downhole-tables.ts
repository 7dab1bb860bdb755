import { runStudy } from '../../shared/app/run.ts';
import type { TimePick } from '../../shared/science/travel-times/types.ts';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';

export const textFile = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });

/** A pick table of the holes named by the keys. */
export function pickTable(holes: Record<string, TimePick[]>, offset = 2) {
  const stated = Object.values(holes).some((picks) => picks.some(({ error }) => error));
  const rows = Object.entries(holes).flatMap(([id, picks]) =>
    picks.map((pick) => [id, pick.offset ?? offset, pick.depth, pick.time, ...(stated ? [pick.error] : [])].join()),
  );
  return [`hole,offset (m),depth (m),time (s)${stated ? ',error (s)' : ''}`, ...rows].join('\n');
}

/** Without realizations unless the settings ask for them. */
export function runTable(text: string, settings: object = {}, name = 'picks.csv') {
  const survey = { kind: 'downhole', picks: name, realizations: 0, ...settings };
  return runStudy<DownholeResult>(survey, [textFile(name, text)]);
}

export async function runPicks(picks: TimePick[], settings: object = {}) {
  const { result } = await runTable(pickTable({ A: picks }), settings);
  return { ...result.holes[0], s: result.holes[0].s!, codes: result.warnings.map(({ code }) => code) };
}
