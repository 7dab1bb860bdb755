import type { UploadFile } from '../../shared/app/jobs/job.ts';
import { layoutOf } from '../../shared/app/project/layout.ts';
import { prepareProject, type ProjectUpload } from '../../shared/app/project/prepare-upload.ts';
import { isBundle, plainPaths, tidyPaths, unpackBundle } from '../../shared/app/survey/bundle.ts';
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

/**
 * Opens a zip, drops system files and a wrapping folder, and sets the survey file apart. A folder of surveys is a
 * project, unless the drop is `adding` to a survey.
 */
export async function takeIn(dropped: readonly UploadFile[], adding = false): Promise<Intake | ProjectUpload> {
  checkLimit('fileCount', dropped.length, { file: 'The drop' });
  for (const { path, content } of dropped) checkLimit('fileBytes', content.size, { file: path });
  let files = renamed(dropped, plainPaths);
  const [top, ...below] = dropped[0].path.split('/');
  const name = below.length ? top : top.replace(/\.\w+$/, '');

  if (files.length === 1) {
    const lone = await read(files[0]);
    if (isBundle(lone)) files = unpackBundle(lone, plainPaths).map(asUpload);
  }
  const project = adding ? undefined : await asProject(name, dropped, files);
  if (project) return project;
  files = renamed(files, tidyPaths);

  const named = files.filter(({ path }) => /(^|\/)survey\.json$/i.test(path));
  // One at the top makes the folders below it parts of that survey.
  const own = named.find(({ path }) => !path.includes('/'));
  if (named.length > 1 && !own) {
    const reason = `There are ${named.length} surveys here`;
    throw new InputError({ file: name, reason, remedy: 'Start over, and drop them by themselves to make a project' });
  }
  const surveyLike = files.filter(({ path }) => /\.json$/i.test(path));
  const file = own ?? named[0] ?? (surveyLike.length === 1 ? surveyLike[0] : undefined);
  const draft = file && parseSurvey(await read(file));
  // Any other JSON file counts only if it says what kind of survey it is.
  if (!draft || !(named.length || 'kind' in draft)) return { name, data: files };
  return {
    name,
    data: files.filter((each) => each !== file),
    survey: { draft, file: { ...file, path: 'survey.json' } },
  };
}

/** Files that are dropped together with a site's folder, such as its soil log, count as inside it. */
function asProject(
  name: string,
  dropped: readonly UploadFile[],
  files: UploadFile[],
): Promise<ProjectUpload | undefined> {
  const { root, folders } = layoutOf(
    dropped.map(({ path }) => path),
    '',
  );
  const [folder] = folders.keys();
  if (folders.size !== 1 || root.length === 0) return prepareProject(folders.size > 1 ? 'Project' : name, files);
  return prepareProject(
    folder,
    files.map((file) => (file.path.includes('/') ? file : { ...file, path: `${folder}/${file.path}` })),
  );
}

function renamed(files: readonly UploadFile[], tidier: typeof tidyPaths): UploadFile[] {
  const names = tidier(files.map((file) => file.path));
  return files.flatMap(({ path, content }) => (names.has(path) ? [{ path: names.get(path) ?? path, content }] : []));
}

export function asSurveyFiles(files: readonly UploadFile[]): SurveyFiles {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return surveyFiles([...byPath.keys()], async (path) => (await read(byPath.get(path) as UploadFile)).bytes);
}

async function read({ path, content }: UploadFile): Promise<InputFile> {
  return { name: path, bytes: new Uint8Array(await content.arrayBuffer()) };
}
