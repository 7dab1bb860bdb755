import type { UploadFile } from '../../shared/app/jobs/job.ts';
import { go, link } from '../shell/route.ts';

/** Every file in a drop, with folders opened. The entries must be taken before the event handler returns. */
export async function droppedFiles(transfer: DataTransfer): Promise<UploadFile[]> {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (entries.length === 0) return chosenFiles(transfer.files);
  return (await Promise.all(entries.map(filesUnder))).flat();
}

export function chosenFiles(list: FileList | null): UploadFile[] {
  return [...(list ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, content: file }));
}

async function filesUnder(entry: FileSystemEntry): Promise<UploadFile[]> {
  if (entry.isFile) {
    const content = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), content }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: UploadFile[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

let handedOver: UploadFile[] = [];

/** Carries a drop to the page that makes a study of it. */
export function handOver(files: UploadFile[]): void {
  handedOver = files;
  go(link('new'));
}

export function takeHandedOver(): UploadFile[] {
  return handedOver.splice(0);
}
