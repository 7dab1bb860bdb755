import { median } from '../../core/statistics.ts';
import { readTable } from '../../formats/table.ts';
import { milliseconds } from '../../science/travel-times/wording.ts';
import { readHoles } from '../../study-kit/gathers/holes.ts';
import { loadGathers } from '../../study-kit/gathers/load.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import { checked } from './input/checks.ts';
import { pickGathers } from './input/gather-picks.ts';
import { inPlane, type Section } from './input/plane.ts';
import { spacingWarnings } from './input/spacing-check.ts';
import { readTimes } from './input/time-table.ts';
import type { TomographySurvey } from './survey.ts';

export async function loadSection(survey: TomographySurvey, files: SurveyFiles): Promise<Section> {
  const { times, traces, triggerDelay } = survey;
  const read = times
    ? readTimes(await readTable(await files.read(times), survey), survey, await readHoles(survey, files))
    : pickGathers(await loadGathers(survey, files), survey, [traces ?? []].flat()[0]);
  const arrivals = read.arrivals.map((arrival) => ({
    ...arrival,
    time: arrival.time > 0 ? arrival.time - triggerDelay : NaN,
  }));
  const section = inPlane(checked({ ...read, arrivals }));
  const delay = triggerDelay
    ? `A trigger delay of ${milliseconds(triggerDelay)} was taken off every time.`
    : `The trigger is taken to have no delay. Each 0.1 ms of one would make the velocities about ${Number((0.01 / median(section.picks.times)).toPrecision(2))}% too low.`;
  return {
    ...section,
    reading: [...section.reading, delay],
    warnings: [...spacingWarnings(section), ...section.warnings],
  };
}
