import type { UploadFile, UploadProgress } from '../../shared/app/jobs/job.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { service } from '../shell/connection.ts';
import { go, link } from '../shell/route.ts';

export function asUpload({ name, bytes }: InputFile): UploadFile {
  return { path: name, content: new Blob([bytes as Uint8Array<ArrayBuffer>]) };
}

export function surveyFile(survey: SurveyDraft): UploadFile {
  return { path: 'survey.json', content: new Blob([`${JSON.stringify(survey, null, 2)}\n`]) };
}

/** Uploads a survey and opens its job, or a project and opens its page. */
export async function submit(name: string, files: readonly UploadFile[], onProgress?: UploadProgress): Promise<void> {
  const survey = await service.upload(name, files, onProgress);
  const folders = files.filter(({ path }) => /\/survey\.json$/i.test(path)).map(({ path }) => path.split('/')[0]);
  const surveys = folders.length > 0 ? String(new Set(folders).size) : undefined;
  go(link('survey', { name: survey, surveys }), { replace: location.hash === link('new') });
}
