import { openAsBlob } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { findSurvey, readSurveyFile } from '../shared/app/jobs/find-survey.ts';
import { inParallel } from '../shared/app/jobs/in-parallel.ts';
import { isSurveyPath, layoutOf, withoutOutputs } from '../shared/app/project/layout.ts';
import type { ProjectUpload } from '../shared/app/project/prepare-upload.ts';
import { isBundle, plainPaths, tidyPaths, unpackBundle } from '../shared/app/survey/bundle.ts';
import { applyOverrides, checkSurvey, parseSurvey } from '../shared/app/survey/parse.ts';
import { InputError } from '../shared/core/errors.ts';
import { checkLimit, LIMITS } from '../shared/core/limits.ts';
import type { InputFile } from '../shared/formats/types.ts';
import type { SurveyFiles } from '../shared/study-kit/study.ts';
import type { SurveyDraft } from '../shared/study-kit/survey/fields.ts';
import { filesInMemory, surveyFiles } from '../shared/study-kit/survey/files.ts';
import { isFolder, pathsUnder, readInput } from './disk-files.ts';

/** A survey as the inbox wants it: a checked survey.json, last, after the files that it names. */
export interface Submission {
  name: string;
  files: InputFile[];
}

interface Source {
  name: string;
  draft: SurveyDraft;
  /** For messages. */
  surveyFile?: string;
  files(): Promise<SurveyFiles>;
}

export async function readSubmission(path: string, assignments: string[] = []): Promise<Submission | ProjectUpload> {
  const source = await openSource(path, assignments);
  if ('surveys' in source) return source;
  const draft = applyOverrides(source.draft, assignments);
  const { study, survey } = await checkSurvey(draft, source.surveyFile);
  const available = await source.files();
  const named = await inParallel(await study.inputs(survey, available), 8, (name) => available.read(name));
  const files = [...new Map(named.map((file) => [file.name, file])).values()];
  const bytes = new TextEncoder().encode(JSON.stringify(draft, null, 2));
  return { name: source.name, files: [...files, { name: 'survey.json', bytes }] };
}

async function openSource(path: string, assignments: string[]): Promise<Source | ProjectUpload> {
  const name = basename(resolve(path)) || 'survey';
  if (await isFolder(path)) {
    const paths = withoutOutputs(await pathsUnder(path));
    const project = await asProject(name, paths, (inner) => openAsBlob(join(path, inner)), assignments);
    return project ?? withDraft(name, filesIn(path, paths), assignments);
  }
  const file = { name, bytes: await readInput(path) };
  if (/\.json$/i.test(name)) return besideSurveyFile(file, dirname(resolve(path)));
  if (!isBundle(file)) return withDraft(name, filesInMemory([file]), assignments);
  const members = new Map(unpackBundle(file, plainPaths).map((member) => [member.name, member.bytes]));
  const bytesOf = (inner: string): Uint8Array<ArrayBuffer> => members.get(inner) as Uint8Array<ArrayBuffer>;
  const open = async (inner: string): Promise<Blob> => new Blob([bytesOf(inner)]);
  const project = await asProject(name.replace(/\.zip$/i, ''), [...members.keys()], open, assignments);
  const files = [...tidyPaths(members.keys())].map(([inner, tidy]) => ({ name: tidy, bytes: bytesOf(inner) }));
  return project ?? withDraft(name, filesInMemory(files), assignments);
}

/** A file that cannot be read is left out, and the survey that needs it says so. */
async function asProject(
  name: string,
  paths: string[],
  open: (path: string) => Promise<Blob>,
  assignments: string[],
): Promise<ProjectUpload | undefined> {
  const plain = plainPaths(paths, name);
  const { root, folders } = layoutOf([...plain.values()]);
  if (folders.size === 0 || root.some(isSurveyPath)) return undefined;
  checkLimit('fileCount', plain.size, { file: name });
  const files = await inParallel([...plain], 8, async ([original, path]) => {
    try {
      const content = await open(original);
      await content.slice(0, 1).arrayBuffer();
      return content.size > LIMITS.fileBytes ? [] : [{ path, content }];
    } catch {
      return [];
    }
  });
  return (await import('../shared/app/project/prepare-upload.ts')).prepareProject(name, files.flat(), assignments);
}

function filesIn(folder: string, paths: string[]): SurveyFiles {
  const originals = new Map([...tidyPaths(paths, folder)].map(([path, name]) => [name, path]));
  checkLimit('fileCount', originals.size, { file: folder });
  return surveyFiles([...originals.keys()].sort(), (name) => readInput(join(folder, originals.get(name) as string)));
}

function besideSurveyFile(file: InputFile, folder: string): Source {
  return {
    name: file.name === 'survey.json' ? basename(folder) || 'survey' : file.name.replace(/\.json$/i, '') || 'survey',
    draft: parseSurvey(file),
    surveyFile: file.name,
    files: async () => filesIn(folder, (await pathsUnder(folder)).slice(0, LIMITS.fileCount)),
  };
}

async function withDraft(name: string, files: SurveyFiles, assignments: string[]): Promise<Source> {
  if (files.names.length === 0) {
    throw new InputError({ file: name, reason: 'The folder holds no files', remedy: 'Give the folder of a survey' });
  }
  const draft = (await readSurveyFile(files)) ?? (await guess(name, files, assignments));
  return { name, draft, files: async () => files };
}

/** What --set says helps the guess. Where it gives the kind, the guess is only a help. */
async function guess(name: string, files: SurveyFiles, assignments: string[]): Promise<SurveyDraft> {
  const helps = /^\s*((columns|units)\.)?[a-z]\w*\s*=/i;
  const stated = applyOverrides(
    {},
    assignments.filter((assignment) => helps.test(assignment)),
  );
  const { kind } = stated;
  if (kind === undefined) return findSurvey(files, name, stated);
  const guessed = await findSurvey(files, name, stated).catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
  return guessed?.kind === kind ? guessed : {};
}
