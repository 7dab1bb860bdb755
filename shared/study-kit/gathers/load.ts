import { readWaveforms } from '../../formats/waveforms.ts';
import type { SurveyFiles } from '../study.ts';
import type { GatherSurvey } from './fields.ts';
import { gatherTraces } from './gathers.ts';
import { readHoles } from './holes.ts';

export async function loadGathers(survey: GatherSurvey, files: SurveyFiles): Promise<ReturnType<typeof gatherTraces>> {
  const holes = await readHoles(survey, files);
  const names = [survey.traces ?? []].flat();
  const waveforms = await Promise.all(names.map(async (name) => readWaveforms(await files.read(name), survey)));
  const laidOut = gatherTraces(waveforms, survey, holes);
  return { ...laidOut, warnings: [laidOut, holes, ...waveforms].flatMap((part) => part.warnings) };
}
