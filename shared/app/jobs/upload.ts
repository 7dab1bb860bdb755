import { checkLimit } from '../../core/limits.ts';
import { PROJECT_FILE } from '../project/layout.ts';
import { inBatches } from './in-parallel.ts';
import type { UploadFile, UploadProgress } from './job.ts';
import type { Requester } from './requests.ts';

/** Addresses are signed for a few files at a time and used at once, since they soon expire. */
const FILES_AT_ONCE = 6;

const isSurveyFile = ({ path }: UploadFile): boolean => /(^|\/)survey\.json$/i.test(path);

/** One file that is not survey.json becomes a job of its own, under its own name. */
export async function uploadSurvey(
  api: Requester,
  name: string,
  files: readonly UploadFile[],
  onProgress?: UploadProgress,
): Promise<string> {
  checkLimit('fileCount', files.length, { file: name });
  for (const { path, content } of files) checkLimit('fileBytes', content.size, { file: path });
  const lone = files.length === 1 && !isSurveyFile(files[0]);
  const reserved = await api.post('/surveys', { name: lone ? files[0].path.replace(/.*\//, '') : name });
  const { survey } = (await reserved.json()) as { survey: string };

  const sign = async (batch: readonly UploadFile[]): Promise<string[]> => {
    const wanted = batch.map(({ path, content }) => ({ path: lone ? undefined : path, size: content.size }));
    return ((await (await api.post('/uploads', { survey, files: wanted })).json()) as { urls: string[] }).urls;
  };
  const total = files.reduce((sum, { content }) => sum + content.size, 0);
  let sent = 0;
  const send = async (file: UploadFile, url: string): Promise<void> => {
    let own = 0;
    const report = (bytes: number): void => {
      [sent, own] = [sent + bytes - own, bytes];
      onProgress?.(total > 0 ? sent / total : 1, { sent, total });
    };
    await api.put(async (tries) => (tries === 0 ? url : (await sign([file]))[0]), file.content, report);
    report(file.content.size);
  };

  // project.json says what the folder is, and a survey.json that its survey is whole.
  const turnOf = (file: UploadFile): number => (file.path === PROJECT_FILE ? 0 : isSurveyFile(file) ? 2 : 1);
  const turns = [0, 1, 2].map((turn) => files.filter((file) => turnOf(file) === turn));
  for (const batch of turns.flatMap((turn) => inBatches(turn, FILES_AT_ONCE))) {
    const urls = await sign(batch);
    await Promise.all(batch.map((file, index) => send(file, urls[index])));
  }
  return survey;
}

/** "12.3 of 45.0 MB" */
export function sentText({ sent, total }: Parameters<UploadProgress>[1]): string {
  const [unit, size] = total < 1e6 ? ['kB', 1e3] : ['MB', 1e6];
  return `${(sent / size).toFixed(1)} of ${(total / size).toFixed(1)} ${unit}`;
}
