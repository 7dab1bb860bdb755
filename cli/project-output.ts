import { openProject, type ProjectSource } from '../shared/app/project/open.ts';
import { presentProject } from '../shared/app/project/presenter.ts';
import { someOf } from '../shared/app/project/project-warnings.ts';
import type { ProjectResult } from '../shared/app/project/result.ts';
import { USUAL_SUITE } from '../shared/app/project/suite.ts';
import type { InputFile } from '../shared/formats/types.ts';
import { Units } from '../shared/presentation/units.ts';
import type { OutputOptions } from './options.ts';
import { outFolder, sayRanked, sayWritten, writeAll, writesFiles } from './output.ts';
import { CommandError, print, printColumns, printJson, say } from './terminal.ts';

export function refuseHole({ hole }: OutputOptions): void {
  if (hole !== undefined)
    throw new CommandError(2, '--hole is for one survey. For one hole of a project, give its own folder or job.');
}

/** What `run` and `download` do with a project. It counts as done if any of its surveys is. */
export async function deliverProject(
  source: ProjectSource,
  name: string,
  folderName: string,
  options: OutputOptions,
): Promise<void> {
  const project = await openProject(source, name);
  const { result, members } = project;
  if (!members.some(({ job }) => job.state === 'done')) {
    const causes = result.failures.map((failure) => `\n${failure.name}: ${failure.message}`).join('');
    const isOurs = members.some(({ job: { failure } }) => failure && !failure.problem);
    throw new CommandError(isOurs ? 1 : 2, `No survey of ${name} has a result.${causes}`);
  }
  const { units, paper, suite: count = USUAL_SUITE.count, suiteSeed: seed = USUAL_SUITE.seed } = options;
  const section = sectionIn(result, options.section);
  if (options.json) printJson(result);
  else {
    print(result.name);
    const { headline } = presentProject(result, new Units(units));
    printColumns(headline.map(({ label, value, detail = '' }) => [`  ${label}`, value, detail]));
  }
  sayRanked(
    result.warnings.filter(({ code }) => code !== 'survey-left-out'),
    options,
  );
  for (const failure of result.failures) say(`Left out, ${failure.name}: ${failure.message}`);
  if (!writesFiles(options)) return;

  const { projectDeliverables } = await import('../shared/app/project/deliverables.ts');
  const folder = outFolder(folderName, options);
  const written: InputFile[] = [];
  // The numbers come first, so that they are safe whatever becomes of the report.
  for (const formats of [
    ['json', 'site-response', 'csv', 'xlsx', 'surveys'],
    ['svg', 'pdf', 'pdf-logs'],
  ] as const) {
    const files = await projectDeliverables(source, project, {
      units,
      paper,
      section,
      suite: { count, seed },
      formats,
    });
    await writeAll(folder, files);
    written.push(...files);
  }
  sayWritten(folder, written);
}

function sectionIn({ holes }: ProjectResult, typed: string | undefined): string[] | undefined {
  const [names, chosen] = [holes.map(({ id }) => id), typed?.split(',').map((name) => name.trim())];
  const unknown = chosen?.find((name) => !names.includes(name));
  if (unknown === undefined) return chosen;
  // A long run is not thrown away for a slip in one figure's option.
  say(
    `--section names "${unknown}", which has no result, so the section leaves it out. The holes are ${someOf(names)}.`,
  );
  return chosen;
}
