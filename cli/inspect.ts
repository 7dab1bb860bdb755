import { once } from 'node:events';
import { InvalidArgumentError, type Command } from 'commander';
import { summarize } from '../shared/app/inspection/inspection-text.ts';
import { inspectFile, type Inspection } from '../shared/app/inspection/inspection.ts';
import { InputError } from '../shared/core/errors.ts';
import type { TableSettings, WaveformSettings } from '../shared/formats/settings.ts';
import { isFolder, readInput } from './disk-files.ts';
import { oneOf } from './options.ts';
import { print, printColumns, printJson, say } from './terminal.ts';

interface InspectOptions extends WaveformSettings, TableSettings {
  json?: boolean;
  samples?: boolean;
  timeUnit?: string;
  firstBreaks: boolean;
}

export function registerInspect(program: Command): void {
  program
    .command('inspect')
    .description('show what SEG-2, SEG-Y, SU, LAS, AGS, GEF, sgt, CSV, text or workbook files hold')
    .argument('<files...>')
    .option('--json', 'print one line of JSON for each file')
    .option('--samples', "add each trace's raw samples or each column's values")
    .option('--no-first-breaks', 'skip picking, which takes most of the time on a large file')
    .option('--sample-interval <seconds>', 'override the sample interval', seconds(1e-10, 1))
    .option('--delay <seconds>', "override the first sample's time; negative for a pre-trigger", seconds(-1000, 1000))
    .option('--header-unit <unit>', 'override the unit of header positions', oneOf('m', 'ft', 'cm', 'mm', 'in'))
    .option('--time-unit <unit>', 'the unit of the times in text traces: s, ms or us')
    .option('--encoding <name>', 'the text encoding, such as windows-1252 or cp949')
    .option('--decimal <mark>', 'the decimal mark: point or comma', oneOf('point', 'comma'))
    .option('--worksheet <name>', 'the sheet to read in a workbook')
    .action(async (paths: string[], options: InspectOptions) => {
      for (const path of paths) await inspectPath(path, options);
    });
}

/** An unreadable file sets the exit status, but the other files are still shown. */
async function inspectPath(path: string, options: InspectOptions): Promise<void> {
  try {
    if (await isFolder(path)) {
      throw new InputError({
        file: path,
        reason: 'This is a folder',
        remedy: 'Name the files in it, or use borewave run',
      });
    }
    const settings = { ...options, units: options.timeUnit ? { time: options.timeUnit } : undefined };
    const inspection = await inspectFile({ name: path, bytes: await readInput(path) }, settings);
    if (options.json) await printInspection(inspection);
    else printSummary(inspection);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (options.json) printJson({ file: path, error: error.message });
    say(error.message);
    process.exitCode = 2;
  }
}

/** Writes one line a piece at a time, since a large file's samples would not fit in one string. */
async function printInspection({ traces, columns, ...rest }: Inspection): Promise<void> {
  let pending = JSON.stringify(rest).slice(0, -1);
  const flush = async (): Promise<void> => {
    // A reader that has left, such as `head`, gives an error in place of a drain.
    if (!process.stdout.destroyed && !process.stdout.write(pending))
      await once(process.stdout, 'drain').catch(() => []);
    pending = '';
  };
  for (const [key, items] of Object.entries({ traces, columns })) {
    if (!items) continue;
    let separator = '';
    pending += `,"${key}":[`;
    for (const item of items) {
      pending += separator + JSON.stringify(item);
      separator = ',';
      if (pending.length > 65_536) await flush();
    }
    pending += ']';
  }
  pending += '}\n';
  await flush();
}

function printSummary(inspection: Inspection): void {
  const { title, rows, notes } = summarize(inspection);
  print(title);
  printColumns(rows.map((row) => ['', ...row]));
  for (const note of notes) print(`  ${note}`);
  for (const { message } of inspection.warnings) say(`Warning: ${message}`);
}

function seconds(least: number, most: number): (text: string) => number {
  return (text) => {
    if (text.trim() && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number of seconds from ${least} to ${most}.`);
  };
}
