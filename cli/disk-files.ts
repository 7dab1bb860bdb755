import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, onceFree } from '../infra/embedded/file-errors.ts';
import { InputError, messageOf } from '../shared/core/errors.ts';
import { checkLimit, LIMITS } from '../shared/core/limits.ts';

const NOT_INPUT = /^(\.|(node_modules|borewave-out|borewave-data)$)/;

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file or folder',
  ENOTDIR: 'There is no such file or folder',
  EACCES: 'You may not read it',
  EPERM: 'You may not read it',
  EBUSY: 'Another program holds it open',
};

function unreadable(path: string): (cause: unknown) => never {
  return (cause) => {
    const reason = REASONS[codeOf(cause)] ?? messageOf(cause);
    throw new InputError({ file: path, reason, remedy: 'Check the path and its permissions' }, { cause });
  };
}

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(unreadable(path))).isDirectory();
}

export async function readInput(path: string): Promise<Uint8Array> {
  checkLimit('fileBytes', (await stat(path).catch(unreadable(path))).size, { file: path });
  const bytes = await onceFree(() => readFile(path)).catch(unreadable(path));
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The nearest files first. It stops once it has more than a survey may hold, as in a home folder. */
export async function pathsUnder(folder: string): Promise<string[]> {
  const paths: string[] = [];
  const folders = [''];
  let visited = 0;
  for (const inner of folders) {
    if (Math.max(paths.length, ++visited) > LIMITS.fileCount) break;
    const entries = await readdir(join(folder, inner), { withFileTypes: true }).catch((cause: unknown) =>
      // If the survey needs a file from a folder that is closed to us, it is reported as missing.
      inner && ['EACCES', 'EPERM'].includes(codeOf(cause)) ? [] : unreadable(join(folder, inner))(cause),
    );
    for (const entry of entries.filter(({ name }) => !NOT_INPUT.test(name))) {
      if (entry.isDirectory()) folders.push(`${inner}${entry.name}/`);
      else if (entry.isFile() || entry.isSymbolicLink()) paths.push(inner + entry.name);
    }
  }
  return paths;
}
