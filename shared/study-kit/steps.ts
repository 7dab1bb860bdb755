import { checkLimit } from '../core/limits.ts';
import { FORMAT_VERSION, SOFTWARE_VERSION } from '../core/version.ts';
import type { InputFile } from '../formats/types.ts';
import type { Planned, Provenance, StoredResult, Study, StudyResult, SurveyFiles } from './study.ts';
import type { CommonSurvey, SurveyDraft } from './survey/fields.ts';

/** What the pipeline adds to a study's own result. */
export type Stamp = Omit<StoredResult, keyof StudyResult>;

export interface PlannedStudy extends Planned<unknown, StudyResult> {
  stamp: Stamp;
}

/** Plans a checked survey, recording the hash of every file that the study reads. */
export async function planStudy(
  study: Study,
  survey: CommonSurvey & SurveyDraft,
  files: SurveyFiles,
  fallbackName: string,
  memory?: number,
): Promise<PlannedStudy> {
  const inputs = new Map<string, Provenance['inputs'][number]>();
  const read = async (name: string): Promise<InputFile> => {
    const file = await files.read(name);
    if (!inputs.has(file.name)) {
      inputs.set(file.name, { name: file.name, bytes: file.bytes.length, sha256: await sha256(file.bytes) });
    }
    return file;
  };
  const planned = await study.plan(survey, { names: files.names, has: (name) => files.has(name), read }, memory);
  checkLimit('realizations', planned.realizations, { setting: 'realizations' });
  if (planned.realizations > 0) checkLimit('totalSeconds', planned.realizations * planned.secondsEach);
  const provenance: Provenance = {
    softwareVersion: SOFTWARE_VERSION,
    seed: survey.seed,
    inputs: [...inputs.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
    settings: survey,
  };
  const name = survey.name || fallbackName;
  return { ...planned, stamp: { formatVersion: FORMAT_VERSION, kind: survey.kind, name, provenance } };
}

export function stamped({ provenance, ...heading }: Stamp, result: StudyResult): StoredResult {
  return { ...heading, ...result, ...heading, provenance };
}

export async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
