import type { UploadFile } from '../../shared/app/jobs/job.ts';
import { isBundle, tidyPaths, unpackBundle } from '../../shared/app/survey/bundle.ts';
import { parseSurvey } from '../../shared/app/survey/parse.ts';
import { InputError } from '../../shared/core/errors.ts';
import { checkLimit } from '../../shared/core/limits.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import type { SurveyFiles } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { surveyFiles } from '../../shared/study-kit/survey/files.ts';
import { asUpload } from './submit.ts';

export interface Intake {
  /** From the folder, zip or first file. */
  name: string;
  data: UploadFile[];
  /** The survey that came with them, and its file. */
  survey?: { draft: SurveyDraft; file: UploadFile };
}

/** Opens a zip, drops system files and a wrapping folder, and sets the survey file apart. */
export async function takeIn(dropped: readonly UploadFile[]): Promise<Intake> {
  checkLimit('fileCount', dropped.length, { file: 'The drop' });
  for (const { path, content } of dropped) checkLimit('fileBytes', content.size, { file: path });
  const tidy = tidyPaths(dropped.map((file) => file.path));
  let files = dropped.flatMap(({ path, content }) =>
    tidy.has(path) ? [{ path: tidy.get(path) ?? path, content }] : [],
  );
  const [top, ...below] = dropped[0].path.split('/');
  const name = below.length ? top : top.replace(/\.\w+$/, '');

  if (files.length === 1) {
    const lone = await read(files[0]);
    if (isBundle(lone)) files = unpackBundle(lone).map(asUpload);
  }

  const named = files.filter(({ path }) => /(^|\/)survey\.json$/i.test(path));
  if (named.length > 1) {
    const reason = `There are ${named.length} surveys here`;
    throw new InputError({ file: name, reason, remedy: 'Drop the folder of one survey at a time' });
  }
  const surveyLike = files.filter(({ path }) => /\.json$/i.test(path));
  const file = named[0] ?? (surveyLike.length === 1 ? surveyLike[0] : undefined);
  const draft = file && parseSurvey(await read(file));
  // Any other JSON file counts only if it says what kind of survey it is.
  if (!draft || !(named.length || 'kind' in draft)) return { name, data: files };
  return {
    name,
    data: files.filter((each) => each !== file),
    survey: { draft, file: { ...file, path: 'survey.json' } },
  };
}

export function asSurveyFiles(files: readonly UploadFile[]): SurveyFiles {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return surveyFiles([...byPath.keys()], async (path) => (await read(byPath.get(path) as UploadFile)).bytes);
}

async function read({ path, content }: UploadFile): Promise<InputFile> {
  return { name: path, bytes: new Uint8Array(await content.arrayBuffer()) };
}
