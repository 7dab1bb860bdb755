import { checkLimit } from '../../core/limits.ts';
import { PROJECT_FILE } from '../project/layout.ts';
import { inBatches } from './in-parallel.ts';
import type { UploadFile } from './job.ts';
import type { Requester } from './requests.ts';

/** Addresses are signed for a few files at a time and used at once, since they soon expire. */
const FILES_AT_ONCE = 6;

const isSurveyFile = ({ path }: UploadFile): boolean => /(^|\/)survey\.json$/i.test(path);

/** One file that is not survey.json becomes a job of its own, under its own name. */
export async function uploadSurvey(
  api: Requester,
  name: string,
  files: readonly UploadFile[],
  onProgress?: (fraction: number) => void,
): Promise<string> {
  checkLimit('fileCount', files.length, { file: name });
  for (const { path, content } of files) checkLimit('fileBytes', content.size, { file: path });
  const lone = files.length === 1 && !isSurveyFile(files[0]);
  const reserved = await api.post('/surveys', { name: lone ? files[0].path.replace(/.*\//, '') : name });
  const { survey } = (await reserved.json()) as { survey: string };

  const total = files.reduce((sum, { content }) => sum + content.size + 1, 0);
  let sent = 0;
  // project.json says what the folder is, and a survey.json that its survey is whole.
  const turnOf = (file: UploadFile): number => (file.path === PROJECT_FILE ? 0 : isSurveyFile(file) ? 2 : 1);
  const turns = [0, 1, 2].map((turn) => files.filter((file) => turnOf(file) === turn));
  for (const batch of turns.flatMap((turn) => inBatches(turn, FILES_AT_ONCE))) {
    const wanted = batch.map(({ path, content }) => ({ path: lone ? undefined : path, size: content.size }));
    const { urls } = (await (await api.post('/uploads', { survey, files: wanted })).json()) as { urls: string[] };
    await Promise.all(
      batch.map(async ({ content }, index) => {
        await api.put(urls[index], content);
        sent += content.size + 1;
        onProgress?.(sent / total);
      }),
    );
  }
  return survey;
}
