import { readTable } from '../../formats/table.ts';
import { readHoles } from '../../study-kit/gathers/holes.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import { readEdges } from './input/edge-table.ts';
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
