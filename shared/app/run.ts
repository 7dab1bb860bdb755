import type { InputFile } from '../formats/types.ts';
import { decode, encode } from '../study-kit/codec.ts';
import { resultJson } from '../study-kit/result-json.ts';
import { planStudy, stamped, type Stamp } from '../study-kit/steps.ts';
import type { Output, StoredResult, Study, StudyResult } from '../study-kit/study.ts';
import type { SurveyDraft } from '../study-kit/survey/fields.ts';
import { filesInMemory } from '../study-kit/survey/files.ts';
import { checkSurvey } from './survey/parse.ts';

export interface StudyRun<Result extends StudyResult = StudyResult> {
  result: StoredResult<Result>;
  parts: Record<string, unknown>;
  overview?: StoredResult<Result>;
}

/** Runs a survey on this thread, one realization after another. The numbers are those that the pipeline gives. */
export async function runStudy<Result extends StudyResult = StudyResult>(
  draft: SurveyDraft,
  files: InputFile[] = [],
): Promise<StudyRun<Result>> {
  const { study, survey } = await checkSurvey(draft);
  const planned = await planStudy(study, survey, filesInMemory(files), survey.kind);
  const output = planned.realizations > 0 ? realizeAll(study, planned) : planned;
  return {
    result: asStored(planned.stamp, output.result),
    parts: copy({ ...planned.parts, ...output.parts }),
    ...(output.overview && { overview: asStored<Result>(planned.stamp, output.overview) }),
  };
}

function realizeAll(
  study: Study,
  planned: { plan: unknown; result: StudyResult; realizations: number },
): Output<StudyResult> {
  const plan = copy(planned.plan);
  const samples = Array.from({ length: planned.realizations }, (_, index) => ({
    index,
    sample: copy(study.realize(plan, index)),
  }));
  return study.summarize(copy(planned.plan), copy(planned.result), samples);
}

/** Values go through their stored form, as they do between the pipeline's functions. */
function copy<Value>(value: Value): Value {
  return decode(encode(value));
}

function asStored<Result extends StudyResult>(stamp: Stamp, result: StudyResult): StoredResult<Result> {
  return JSON.parse(resultJson(stamped(stamp, result))) as StoredResult<Result>;
}
