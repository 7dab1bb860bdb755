import { execFileSync } from 'node:child_process';

/** Each page's text as a reader's search sees it, by Poppler's pdftotext, which shares no code with the writer. */
export function pagesOf({ bytes }: { bytes: Uint8Array }): string[] {
  const text = execFileSync('pdftotext', ['-raw', '-', '-'], { input: bytes, encoding: 'utf8' });
  return text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));
}
