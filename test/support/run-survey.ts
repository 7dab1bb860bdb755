import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { runStudy } from '../../shared/app/run.ts';
import { parseSurvey } from '../../shared/app/survey/parse.ts';
import type { InputFile } from '../../shared/formats/types.ts';
import type { StudyResult } from '../../shared/study-kit/study.ts';
import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
import { filesInMemory } from '../../shared/study-kit/survey/files.ts';

/** The files of a folder, of a survey file's folder, or the one file named. */
export function filesAt(path: string): InputFile[] {
  if (basename(path) === 'survey.json') return filesAt(dirname(path));
  if (statSync(path).isFile()) return [{ name: basename(path), bytes: new Uint8Array(readFileSync(path)) }];
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(path, name)).isFile())
    .sort()
    .map((name) => ({ name: name.replaceAll('\\', '/'), bytes: new Uint8Array(readFileSync(join(path, name))) }));
}

/** Runs a folder or a file on this thread. `overrides` replace top-level survey fields; undefined removes one. */
export async function runSurvey<Result extends StudyResult = StudyResult>(path: string, overrides: SurveyDraft = {}) {
  const files = filesAt(path);
  const surveyFile = files.find(({ name }) => name === 'survey.json' || (files.length === 1 && name.endsWith('.json')));
  const draft = surveyFile ? parseSurvey(surveyFile) : await proposed(files);
  const fields = Object.entries({ ...draft, ...overrides }).filter(([, value]) => value !== undefined);
  return runStudy<Result>(Object.fromEntries(fields), files);
}

async function proposed(files: InputFile[]) {
  const { proposeSurvey } = await import('../../shared/app/survey/propose.ts');
  return proposeSurvey(filesInMemory(files));
}
