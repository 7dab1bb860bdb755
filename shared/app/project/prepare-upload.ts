import { InputError } from '../../core/errors.ts';
import type { SurveyDraft } from '../../study-kit/survey/fields.ts';
import type { UploadFile } from '../jobs/job.ts';
import { applyOverrides, parseSurvey } from '../survey/parse.ts';
import { mayHoldDetails } from './details/detail-files.ts';
import { findSurveys, statedName, unlessRefused, type Folder } from './find-surveys.ts';
import { isProjectPath, isSurveyPath, layoutOf, PROJECT_FILE, withoutOutputs } from './layout.ts';

export interface ProjectUpload {
  /** Of the folder. The project takes the name that this gets in the inbox, unless it states one of its own. */
  name: string;
  /** The folder of each survey. */
  surveys: string[];
  files: UploadFile[];
}

const jsonFile = (path: string, value: SurveyDraft): UploadFile => ({
  path,
  content: new Blob([`${JSON.stringify(value, null, 2)}\n`]),
});

/**
 * A folder of surveys as the inbox wants it, or undefined where it is one survey. It gets a project.json, and each survey
 * a survey.json: one without a kind asks for the rest to be inferred. `assignments` apply to every survey.
 */
export async function prepareProject(
  folderName: string,
  dropped: readonly UploadFile[],
  assignments: string[] = [],
): Promise<ProjectUpload | undefined> {
  const { wrapper } = layoutOf(dropped.map(({ path }) => path));
  const contents = new Map(dropped.map(({ path, content }) => [path.slice(wrapper.length), content]));
  const fileAt = (path: string): UploadFile => ({ path, content: contents.get(path) as Blob });
  const load = async (path: string): Promise<Uint8Array> => new Uint8Array(await fileAt(path).content.arrayBuffer());
  const read = async (name: string): Promise<SurveyDraft> => parseSurvey({ name, bytes: await load(name) });
  const upload: Folder = { paths: withoutOutputs([...contents.keys()]).sort(), load };
  const found = await findSurveys(upload);
  if (!found) return undefined;

  const own = found.others.find((path) => isProjectPath(path) && !path.includes('/'));
  const name = await statedName(upload);
  const files = [jsonFile(PROJECT_FILE, { ...(own && (await read(own))), name })];
  files.push(...found.others.filter((path) => path !== own && mayHoldDetails(path)).map(fileAt));
  for (const [folder, paths] of found.surveys) {
    const given =
      paths.find((path) => path.toLowerCase() === `${folder}/survey.json`.toLowerCase()) ?? paths.find(isSurveyPath);
    const changed = given && assignments.length === 0 ? undefined : given ? await unlessRefused(read(given)) : {};
    const path = given ?? `${folder}/survey.json`;
    files.push(...paths.filter((each) => each !== given).map(fileAt));
    files.push(changed ? jsonFile(path, applyOverrides(changed, assignments)) : fileAt(path));
  }
  if (assignments.some((assignment) => /^\s*hole\s*=/.test(assignment))) {
    const remedy = 'Name each hole by its folder, or in its survey.json';
    throw new InputError({ file: folderName, reason: '--set would give every survey the same hole', remedy });
  }
  return { name: folderName, surveys: [...found.surveys.keys()], files };
}
