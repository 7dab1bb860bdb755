import { zipSync } from 'fflate';
import type { InputFile } from '../../shared/formats/types.ts';

/** Saves one file as it is, or several as a zip. `stem` starts the name either way. */
export function download(stem: string, files: readonly InputFile[], zipName: string): void {
  if (files.length === 0) throw new Error('This result has nothing to export in that format.');
  const [name, bytes] =
    files.length === 1
      ? [files[0].name.replace(/.*\//, ''), files[0].bytes]
      : [`${zipName}.zip`, zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes])), { level: 3 })];
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }));
  anchor.download = `${stem}-${name}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
