import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf } from '../infra/embedded/file-errors.ts';
import { loadPresenter } from '../shared/app/registry.ts';
import { messageOf, type Warning } from '../shared/core/errors.ts';
import { fileStem } from '../shared/core/safe-names.ts';
import type { InputFile } from '../shared/formats/types.ts';
import { Units } from '../shared/presentation/units.ts';
import type { PartLoader } from '../shared/study-kit/presenter.ts';
import type { ProjectDetails } from '../shared/study-kit/profile/details.ts';
import { warningsFor } from '../shared/study-kit/record.ts';
import type { StoredResult } from '../shared/study-kit/study.ts';
import { warningLines } from '../shared/study-kit/warnings/digest.ts';
import { groupWarnings } from '../shared/study-kit/warnings/ranking.ts';
import type { OutputOptions } from './options.ts';
import { CommandError, print, printColumns, printJson, say } from './terminal.ts';

export const DEFAULT_OUT = 'borewave-out';

export function writesFiles({ out, json }: OutputOptions): boolean {
  return out !== undefined || !json;
}

export function loadExports(): Promise<typeof import('../shared/app/deliverables/deliverables.ts')> {
  return import('../shared/app/deliverables/deliverables.ts');
}

/** What `run` and `download` do with a finished result. */
export async function deliver(
  survey: string,
  result: StoredResult,
  loadPart: PartLoader,
  options: OutputOptions,
  titles: { details?: ProjectDetails; revision?: number } = {},
): Promise<void> {
  if (options.json) {
    sayWarnings(result, options);
    printJson(result);
  }
  if (!writesFiles(options)) return;
  const { units, paper, hole } = options;
  const folder = outFolder(survey, options);
  // First, so that a long run's numbers are safe whatever becomes of the report.
  await writeAll(folder, [{ name: 'result.json', bytes: new TextEncoder().encode(`${JSON.stringify(result)}\n`) }]);
  const files = await (await loadExports()).deliverables(result, { loadPart, units, paper, hole, ...titles });
  await writeAll(folder, files);
  if (!options.json) {
    await printHeadline(result, loadPart, options);
    sayWarnings(result, options);
  }
  sayWritten(folder, files);
}

export function sayWritten(folder: string, files: readonly InputFile[]): void {
  const logs = files.filter(({ name }) => /^logs\/.*\.pdf$/.test(name));
  say(`Wrote ${files.length} files. The report is ${join(folder, 'report.pdf')}`);
  if (logs.length === 1) say(`The log is ${join(folder, logs[0].name)}`);
  if (logs.length > 1) say(`The ${logs.length} logs, a PDF page for each hole, are in ${join(folder, 'logs')}`);
}

export function outFolder(survey: string, { out }: OutputOptions): string {
  return out ?? join(DEFAULT_OUT, fileStem(survey.replace(/\.[a-z]\w{1,3}$/i, '')));
}

function sayWarnings(result: StoredResult, options: OutputOptions): void {
  for (const sentence of result.reading ?? []) say(`Read as: ${sentence}`);
  sayRanked(warningsFor(result, options.hole), options);
}

export function sayRanked(warnings: readonly Warning[], { units }: OutputOptions): void {
  for (const line of warningLines(groupWarnings(warnings, new Units(units)))) say(line);
}

async function printHeadline(
  result: StoredResult,
  loadPart: PartLoader,
  { units, hole }: OutputOptions,
): Promise<void> {
  const presenter = await loadPresenter(result.kind);
  const { headline } = await presenter.present(result, { units: new Units(units), loadPart, hole, whole: true });
  print(result.name);
  printColumns(headline.map(({ label, value, detail = '' }) => [`  ${label}`, value, detail]));
}

export async function writeAll(folder: string, files: InputFile[]): Promise<void> {
  try {
    for (const { name, bytes } of files) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), bytes);
    }
  } catch (error) {
    throw cannotWrite(folder, error);
  }
}

export function cannotWrite(folder: string, error: unknown): CommandError {
  const reason = codeOf(error) === 'ENOSPC' ? 'the disk is full' : messageOf(error);
  return new CommandError(1, `Cannot write to ${folder}: ${reason}. Choose another folder with --out.`);
}
