import { findSurvey } from '../../shared/app/jobs/find-survey.ts';
import { runStudy } from '../../shared/app/run.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import type { DownholeResult } from '../../shared/studies/downhole/result.ts';
import type { StoredResult, StudyResult } from '../../shared/study-kit/study.ts';
import { filesInMemory } from '../../shared/study-kit/survey/files.ts';

/** Runs files that have no survey.json, as the command does with `--set`, and without realizations. */
export async function dropFiles<Result = DownholeResult>(files: InputFile[], set: Record<string, unknown> = {}) {
  const survey = { ...(await findSurvey(filesInMemory(files), files[0].name, set)), ...set };
  const quick = survey.kind === 'downhole' ? { realizations: 0 } : {};
  return (await runStudy({ ...survey, ...quick }, files)).result as StoredResult<Result & StudyResult>;
}
