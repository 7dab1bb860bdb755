import { InputError } from '../../core/errors.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import type { SurveyDraft } from '../../study-kit/survey/fields.ts';
import { surveyFiles } from '../../study-kit/survey/files.ts';
import { findSurvey, readSurveyFile } from '../jobs/find-survey.ts';
import { parseSurvey } from '../survey/parse.ts';
import {
  isHoleFolder,
  isNamedAsProject,
  isNamedAsSurvey,
  isProjectPath,
  isSurveyPath,
  layoutOf,
  type Layout,
} from './layout.ts';
import { isSameProject, projectName } from './names.ts';

/** Files by their exact paths. A project may have more than a survey can. */
export interface Folder {
  paths: readonly string[];
  load(path: string): Promise<Uint8Array>;
}

export interface ProjectFolder {
  /** The paths of each survey's files, by its folder. */
  surveys: Map<string, string[]>;
  /** The files in no survey, which may hold the project's details. */
  others: string[];
}

const SURVEYS_ASKED = 20;

/** Splits an upload that has arrived whole into its surveys. Undefined where it is one survey. */
export async function findSurveys(upload: Folder): Promise<ProjectFolder | undefined> {
  const layout = layoutOf(upload.paths);
  if (!(await isProject(upload, layout))) return undefined;
  const found: ProjectFolder = { surveys: new Map(), others: [] };
  const visit = async ({ root, folders }: Layout): Promise<void> => {
    found.others.push(...root);
    for (const [folder, paths] of folders) {
      const inner = layoutOf(paths);
      if (isNamedAsProject(inner)) await visit(inner);
      else if (isNamedAsSurvey(folder, paths) || (await standsAlone(upload, paths))) found.surveys.set(folder, paths);
      else found.others.push(...paths);
    }
  };
  await visit(layout);
  return found.surveys.size > 0 ? found : undefined;
}

/** Without survey files it turns on what the guess for the whole would use, since a survey may spread over folders. */
async function isProject(upload: Folder, layout: Layout): Promise<boolean> {
  const { root, folders } = layout;
  if (folders.size === 0 || root.some(isSurveyPath)) return false;
  const surveys = upload.paths.filter(isSurveyPath).length;
  if (surveys === 0 && (await hasSurveyFile(upload, root))) return false;
  if (isNamedAsProject(layout)) return true;
  if (surveys > 0 || folders.size < 2) return false;

  const holes = [...folders].filter(([folder]) => isHoleFolder(folder));
  const inHoles = new Set(holes.flatMap(([, paths]) => paths));
  if (holes.length > 1 && inHoles.size === upload.paths.length) return true;
  const used = await filesUsed(upload, upload.paths);
  if (holes.length > 1) return used.every((path) => inHoles.has(path));
  if (![...folders.values()].some((paths) => used.every((path) => paths.includes(path)))) return false;
  let alone = 0;
  for (const paths of folders.values()) if ((await standsAlone(upload, paths)) && ++alone > 1) return true;
  return false;
}

async function hasSurveyFile(upload: Folder, root: readonly string[]): Promise<boolean> {
  const draft = await unlessRefused(readSurveyFile(filesAt(upload, root)));
  return draft?.kind !== undefined && draft.kind !== 'project';
}

async function standsAlone(upload: Folder, paths: readonly string[]): Promise<boolean> {
  return (await unlessRefused(findSurvey(filesAt(upload, paths), ''))) !== undefined;
}

/** The files that the guessed survey names. */
async function filesUsed(upload: Folder, paths: readonly string[]): Promise<string[]> {
  const draft = await unlessRefused(findSurvey(filesAt(upload, paths), ''));
  const all = new Set(paths);
  return Object.values<unknown>({ ...draft, passedOver: undefined })
    .flat()
    .filter((value): value is string => typeof value === 'string' && all.has(value));
}

function filesAt({ load }: Folder, paths: readonly string[]): SurveyFiles {
  return surveyFiles(paths, load);
}

/** The name in project.json, or the `project` on which the surveys agree, or undefined. */
export async function statedName({ paths, load }: Folder): Promise<string | undefined> {
  const read = (name: string): Promise<SurveyDraft | undefined> =>
    unlessRefused(load(name).then((bytes) => parseSurvey({ name, bytes })));
  const own = layoutOf(paths).root.find(isProjectPath);
  const name = own && projectName((await read(own))?.name);
  if (name) return name;
  const drafts = await Promise.all(paths.filter(isSurveyPath).sort().slice(0, SURVEYS_ASKED).map(read));
  const stated = drafts.flatMap((draft) => projectName(draft?.project) ?? []);
  return stated.every((each) => isSameProject(each, stated[0])) ? stated[0] : undefined;
}

export function unlessRefused<Value>(work: Promise<Value>): Promise<Value | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}
