import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { InputFile } from '../../shared/formats/types.ts';
import { runStudy } from '../../shared/studies/run.ts';
import type { StudyResult } from '../../shared/studies/study.ts';
import type { SurveyDraft } from '../../shared/survey/fields.ts';
import { filesInMemory } from '../../shared/survey/files.ts';
import { parseSurvey } from '../../shared/survey/parse.ts';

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
  const { proposeSurvey } = await import('../../shared/survey/propose.ts');
  return proposeSurvey(filesInMemory(files));
}
