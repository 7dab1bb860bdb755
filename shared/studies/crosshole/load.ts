import { readTable } from '../../formats/table.ts';
import { readWaveforms } from '../../formats/waveforms.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import { readHoles } from './input/deviation.ts';
import { readEdges } from './input/edge-table.ts';
import { gatherTraces } from './input/gathers.ts';
import type { CrossholeSurvey } from './survey.ts';

export async function loadEdges(
  survey: CrossholeSurvey,
  files: SurveyFiles,
  name: string,
  holeSpacing: number,
): Promise<ReturnType<typeof readEdges>> {
  const holes = await readHoles(survey, files);
  const edges = readEdges(await readTable(await files.read(name), survey), survey, holeSpacing, holes);
  return { ...edges, warnings: [...edges.warnings, ...holes.warnings] };
}

export async function loadGathers(
  survey: CrossholeSurvey,
  files: SurveyFiles,
): Promise<ReturnType<typeof gatherTraces>> {
  const holes = await readHoles(survey, files);
  const names = [survey.traces ?? []].flat();
  const waveforms = await Promise.all(names.map(async (name) => readWaveforms(await files.read(name), survey)));
  const laidOut = gatherTraces(waveforms, survey, holes);
  return { ...laidOut, warnings: [laidOut, holes, ...waveforms].flatMap((part) => part.warnings) };
}
