import { InputError } from '../../core/errors.ts';
import { openFile } from '../../formats/open.ts';
import type { OpenedFile } from '../../formats/types.ts';
import type { Proposal, SurveyFiles } from '../../study-kit/study.ts';
import type { SurveyDraft } from '../../study-kit/survey/fields.ts';
import { KINDS, loadStudy } from '../registry.ts';

/**
 * Guesses a survey for files that came without one, by asking every study. Photos, notes and other unreadable files
 * are passed over, but if no file can be read, the first one's error is thrown, as it says more than "unknown kind".
 */
export async function proposeSurvey(files: SurveyFiles): Promise<SurveyDraft | undefined> {
  const opened = await openAll(files);
  let best: Proposal | undefined;
  for (const kind of Object.keys(KINDS)) {
    const proposal = (await loadStudy(kind)).propose?.(opened);
    if (proposal && proposal.confidence > (best?.confidence ?? 0)) best = proposal;
  }
  if (!best && opened.length === 1 && opened[0].tracesError) throw opened[0].tracesError;
  return best?.survey;
}

async function openAll(files: SurveyFiles): Promise<OpenedFile[]> {
  const opened: OpenedFile[] = [];
  const refusals: InputError[] = [];
  // Sorted, so that the proposal does not depend on the order of arrival.
  for (const name of files.names.toSorted()) {
    try {
      opened.push(await openFile(await files.read(name)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      opened.push({ name });
    }
  }
  if (refusals.length && refusals.length === opened.length) throw refusals[0];
  return opened;
}
