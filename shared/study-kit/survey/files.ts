import { InputError } from '../../core/errors.ts';
import { checkLimit } from '../../core/limits.ts';
import { suggest } from '../../core/suggest.ts';
import type { InputFile } from '../../formats/types.ts';
import type { SurveyFiles } from '../study.ts';

/** Forward slashes, composed letters (macOS stores them apart), and no empty or "." steps. */
export function plainPath(path: string): string {
  const steps = path.normalize().split(/[/\\]/);
  return steps.filter((step) => step !== '' && step !== '.').join('/');
}

/** Whether a path is absolute, climbs out with "..", or is no path at all. */
export function leavesSurvey(path: string): boolean {
  return /^([/\\]|[a-z]:[/\\]|[a-z]+:\/\/)|(^|[/\\])\.\.([/\\]|$)|\0/i.test(path.trim());
}

const fold = (path: string): string => plainPath(path.trim()).toLowerCase();
const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/**
 * The files of one survey, loaded on demand. `load` only ever receives one of `names`, so nothing that a survey or a
 * field sheet says can reach any other file.
 */
export function surveyFiles(names: readonly string[], load: (name: string) => Promise<Uint8Array>): SurveyFiles {
  checkLimit('fileCount', names.length);
  const exact = new Set(names);
  const byPath = groupBy(names, fold);
  const byBaseName = groupBy(names, (name) => baseName(fold(name)));

  // A bare name finds its file in a subfolder, since field sheets seldom give the folder.
  const matches = (name: string): string[] => {
    if (exact.has(name)) return [name];
    return leavesSurvey(name) ? [] : (byPath.get(fold(name)) ?? byBaseName.get(fold(name)) ?? []);
  };

  return {
    names,
    has: (name) => matches(name).length > 0,
    async read(name) {
      const found = matches(name);
      if (found.length !== 1) throw notFound(name, found, names);
      const bytes = await load(found[0]);
      checkLimit('fileBytes', bytes.length, { file: found[0] });
      return { name: found[0], bytes };
    },
  };
}

export function filesInMemory(files: readonly InputFile[]): SurveyFiles {
  const contents = new Map(files.map((file) => [file.name, file.bytes]));
  return surveyFiles([...contents.keys()], async (name) => contents.get(name) as Uint8Array);
}

function notFound(file: string, found: string[], names: readonly string[]): InputError {
  if (leavesSurvey(file)) {
    const remedy = 'Put the file in the survey folder and give its name from there';
    return new InputError({ file, reason: 'This path leads outside the survey', remedy });
  }
  if (found.length) {
    const reason = `The name fits ${found.length} files: ${found.slice(0, 5).join(', ')}`;
    return new InputError({ file, reason, remedy: 'Give the folder and letter case of the one you mean' });
  }
  const near = suggest(file, names);
  const remedy = near ? `Add it, or did you mean "${near}"?` : 'Add it, or correct its name';
  return new InputError({ file, reason: 'The survey has no such file', remedy });
}

function groupBy(names: readonly string[], keyOf: (name: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const group = groups.get(keyOf(name));
    if (group) group.push(name);
    else groups.set(keyOf(name), [name]);
  }
  return groups;
}
